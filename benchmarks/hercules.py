"""windmpc against hycon's controller at its best gain, in Hercules, printed as Markdown.

python -m windmpc.benchmarks.hercules [--seeds N] [--first-seed N] [--regulation FARM]

Hercules's rotor model needs NumPy under 2.4.
"""

import argparse
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from windmpc.bindings.controller import Controller
from windmpc.bindings.hercules import HerculesController
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.simulation.conditions import in_wind, regulating, released
from windmpc.simulation.hercules import COMPONENT, RESPONSES, Model, run_hercules
from windmpc.simulation.intervals import ratio
from windmpc.simulation.study import on_cores

GAINS = 1, 2, 4, 8, 12, 16, 24, 40  # of hycon's controller
SKIPPED = 60  # s, in which the turbines come down from their start


@dataclass(frozen=True)
class Case:
    model: Model
    turbines: int
    speed: float
    share: float
    dt: float

    def __str__(self) -> str:
        return (
            f"{self.model.capitalize()} model, {self.turbines} turbines, {self.speed:g} m/s,"
            f" {100 * self.share:g} %, steps of {self.dt:g} s"
        )

    def farm(self) -> Farm:
        """In rows of up to five, five diameters apart; the wind is 20° off the rows."""
        places = np.arange(self.turbines, dtype=np.float64)
        farm = replace(Farm.load("row5"), x=630.0 * (places % 5), y=630.0 * (places // 5))
        farm = in_wind(farm, self.speed, direction=250).with_site(**RESPONSES[self.model])
        return farm.with_controller(backend="block").with_simulation(duration=890)


CASES = (
    Case("filter", 3, 9, 0.6, 1.0),
    Case("filter", 10, 9, 0.7, 0.5),
    Case("filter", 3, 11, 0.85, 1.0),
    Case("rotor", 3, 9, 0.8, 1.0),
    Case("rotor", 3, 10, 0.6, 0.5),
)


def _hycon(gain: float, interface: Any) -> Any:
    from hycon.controllers import WindFarmPowerTrackingController  # pyright: ignore

    return WindFarmPowerTrackingController(interface, COMPONENT, {"proportional_gain": gain})


def _windmpc(farm: Farm, interface: Any) -> HerculesController:
    return HerculesController(interface, COMPONENT, {"farm": farm})


def errors(case: Case, farm: Farm, job: tuple[float | None, int]) -> Floats:
    """RMS, of all seconds and of those with enough wind. A job is hycon's gain, and a seed."""
    gain, seed = job
    make = partial(_windmpc, farm) if gain is None else partial(_hycon, gain)
    run = run_hercules(farm, make, case.model, seed, case.dt)
    kept = slice(round(SKIPPED / case.dt), None)
    squares, enough = (run.power - run.demand)[kept] ** 2, (run.available > run.demand)[kept]
    return np.sqrt([squares.mean(), np.mean(squares * enough)])


def asked(case: Case, signal: Demand | None) -> Farm:
    """For the case's share of the free power, on the shipped signal or on one within ±1."""
    free = released(case.farm())
    power = float(run_hercules(free, partial(_hycon, 1), case.model, 100, case.dt).power.mean())
    if signal is None:
        return regulating(free, power, case.share)
    return replace(free, demand=replace(signal, power=power * (case.share + 0.1 * signal.power)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=6)
    parser.add_argument("--first-seed", type=int, default=7000)
    parser.add_argument("--regulation", metavar="FARM", help="for the shape of its demand")
    arguments = parser.parse_args()
    seeds, signal = range(arguments.first_seed, arguments.first_seed + arguments.seeds), None
    if arguments.regulation:
        signal = Farm.load(arguments.regulation).demand
        swing = signal.power - signal.nominal
        signal = replace(signal, power=swing / np.abs(swing).max(), base=None)
    print("| Case | hycon's best gain | Its error | windmpc | Ratio |\n|---|--:|--:|--:|--:|")
    for case in CASES:
        farm = asked(case, signal)
        Controller(farm)  # built here once, not by every worker
        jobs = [(gain, seed) for gain in (None, *GAINS) for seed in seeds]
        found = np.array(list(on_cores(partial(errors, case, farm), jobs, None)))
        ours, *theirs = found.reshape(-1, len(seeds), 2)
        best = int(np.argmin([each[:, 0].mean() for each in theirs]))
        cells = ("{:.0f} ({:.0f})".format(*x.mean(axis=0) / 1e3) for x in (theirs[best], ours))
        found_ratio = ratio(ours[:, 0], theirs[best][:, 0]).text()
        print(f"| {case} | {GAINS[best]} | {' | '.join(cells)} | {found_ratio} |", flush=True)


if __name__ == "__main__":
    main()
