"""A simulated week of changing wind and demand with random faults, on one controller.

python -m windmpc.benchmarks.soak [FARM] [--steps N] [--seed N]
"""

import argparse
import json
import sys
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import psutil

from windmpc.bindings.controller import Controller
from windmpc.design.errors import InputError, ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.farm.episode_table import MEASUREMENTS
from windmpc.design.interface.signals import Dispatcher, Status
from windmpc.design.models.demand import Demand
from windmpc.hil_tests.faults import BAD_VALUES
from windmpc.simulation.plant import Plant

WEEK = 604_800
FAULT_RATE = 1 / 300  # new faults a second
LONGEST_FAULT = 120  # s
MEMORY_SLACK = 2_000_000  # bytes; over a week, a leak of 4 bytes a step exceeds it


def changing(farm: Farm, steps: int, rng: np.random.Generator) -> Farm:
    """The farm in weather from calm to beyond cut-out, with a demand from zero to rated."""
    times = np.arange(0.0, steps + 1800, 1800)
    speed = np.minimum(1.1 * farm.wind.speed * rng.weibull(2.0, len(times)), 35.0)
    direction = farm.wind.direction + np.cumsum(rng.normal(0, 20, len(times)))
    weather = tuple(map(tuple, np.column_stack([times, speed, direction]).tolist()))

    seconds = np.arange(0.0, steps, 4)
    level = rng.uniform(-0.05, 1.05, int(seconds[-1]) // 600 + 1)[seconds.astype(int) // 600]
    regulation = 0.05 * np.sin(seconds / 23) + 0.03 * np.sin(seconds / 7.3)
    power = np.clip(level + regulation, 0, 1) * farm.rating
    power[0] = farm.demand.nominal  # which keeps the design
    moved = replace(farm, demand=Demand(seconds, power), wind=replace(farm.wind, record=None))
    return moved.with_simulation(weather=weather)


@dataclass
class _Fault:
    signal: str  # a measurement, "demand", or "online" for a trip
    turbine: int
    until: int
    value: float
    frozen: bool = False


class RandomFaults:
    """Trips, frozen sensors and impossible values that last up to two minutes and may overlap."""

    def __init__(self, plant: Plant, rng: np.random.Generator) -> None:
        self._plant, self._rng = plant, rng
        self._active: list[_Fault] = []
        self.started: Counter[str] = Counter()

    def measure(self) -> tuple[dict[str, Any], bool, bool]:
        """The plant's reading; whether it was left healthy; whether it must be flagged."""
        now = self._plant.time
        for fault in self._active:
            if fault.until == now and fault.signal == "online":
                self._plant.set_online(fault.turbine, True)
        self._active = [fault for fault in self._active if fault.until > now]
        if self._rng.random() < FAULT_RATE:
            self._start(now)
        reading, impossible = self._plant.measure(), False
        spoiling = [fault for fault in self._active if fault.signal != "online"]
        for fault in sorted(spoiling, key=lambda fault: not fault.frozen):
            if fault.signal == "demand":
                reading["demand"], impossible = fault.value, True
            else:
                reading[fault.signal][fault.turbine] = fault.value
                impossible |= not fault.frozen and bool(reading["online"][fault.turbine])
        return reading, not spoiling, impossible

    def _start(self, now: int) -> None:
        rng = self._rng
        kind = str(rng.choice(["trip", "frozen", "impossible", "demand"]))
        signal, turbine = str(rng.choice(MEASUREMENTS)), int(rng.integers(len(self._plant.wind)))
        fault = _Fault(signal, turbine, now + int(rng.integers(1, LONGEST_FAULT + 1)), 0.0)
        if kind == "trip":
            fault.signal = "online"
            self._plant.set_online(turbine, False)
        elif kind == "frozen":
            fault.value, fault.frozen = float(self._plant.measure()[signal][turbine]), True
        elif kind == "impossible":
            fault.value = float(rng.choice(BAD_VALUES))
        else:
            fault.signal, fault.value = "demand", float(rng.choice([np.nan, np.inf, -1e6]))
        self._active.append(fault)
        self.started[kind] += 1


def soak(farm: Farm, controller: Dispatcher, steps: int = WEEK, seed: int = 0) -> dict[str, Any]:
    """Counts of all that must not happen. Memory growth is taken after the first tenth."""
    rng = np.random.default_rng(seed)
    plant = Plant(changing(farm, steps, rng), seed, steps)
    faults, rated = RandomFaults(plant, rng), farm.fleet.rated_power
    statuses: Counter[str] = Counter()
    bad = unflagged = needless = most_iterations = settled_memory = 0
    for k in range(steps):
        if k == steps // 10:
            settled_memory = _resident_bytes()
        reading, healthy, impossible = faults.measure()
        result = controller.step(**reading)
        safe = (result.setpoints >= 0) & (result.setpoints <= rated)
        bad += not safe.all()
        unflagged += impossible and result.status < Status.DEGRADED
        needless += healthy and result.status == Status.FALLBACK
        statuses[result.status.name] += 1
        most_iterations = max(most_iterations, result.iterations)
        plant.advance(np.where(safe, result.setpoints, 0.0))
    growth = _resident_bytes() - settled_memory
    return {
        "farm": farm.name,
        "steps": steps,
        "seed": seed,
        "faults": dict(faults.started),
        "statuses": dict(statuses),
        "most_iterations": most_iterations,
        "bad_setpoints": bad,
        "impossible_inputs_not_flagged": unflagged,
        "fallbacks_on_healthy_input": needless,
        "memory_growth_bytes": growth,
        "passed": bad == unflagged == needless == 0 and growth < MEMORY_SLACK,
    }


def _resident_bytes() -> int:
    return int(psutil.Process().memory_info().rss)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("farm", nargs="?", default="row5", metavar="FARM")
    parser.add_argument("--steps", type=int, default=WEEK, help="seconds of simulated time")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    if arguments.steps < 10 or arguments.seed < 0:
        parser.error("--steps must be at least 10, and --seed at least 0")
    try:
        farm = Farm.load(arguments.farm)
        result = soak(farm, Controller(farm), arguments.steps, arguments.seed)
    except (InputError, ToolchainError) as error:
        parser.exit(2, f"error: {error}\n")
    print(json.dumps(result, indent=2))
    return int(not result["passed"])


if __name__ == "__main__":
    sys.exit(main())
