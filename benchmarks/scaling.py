"""The whole step at 80 and 250 turbines, in turns with another release and with Clarabel.

python -m windmpc.benchmarks.scaling --release PYTHON [--steps N] [--seed N]

PYTHON is an interpreter in which the other release is installed. All meet the same inputs.
Clarabel reports wall time and the others processor time, so keep the machine idle.
"""

import argparse
import os
import pickle
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from time import thread_time

import numpy as np
import tomli_w

from windmpc.benchmarks.recording import Step, grid_farm, record_steps, spied_reference
from windmpc.benchmarks.solvers import Rival
from windmpc.bindings.controller import Controller
from windmpc.codegen.lanes import runnable_lanes
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand

TURN = 10  # steps that each takes at a time, so that a change in the machine's speed meets them all
Timer = Callable[[Sequence[Step]], list[float]]

_WORKER = """
import pickle, sys, time, windmpc
step = windmpc.Controller(windmpc.Farm.load(sys.argv[1])).step
def timed(inputs):
    start = time.thread_time()
    step(**inputs)
    return time.thread_time() - start
while steps := pickle.load(sys.stdin.buffer):
    pickle.dump([timed(inputs) for inputs in steps], sys.stdout.buffer)
    sys.stdout.flush()
"""


def hard_cases(turbines: int) -> dict[str, Farm]:
    """The grid as it is, near rated power, short of wind, and with a tight ramp."""
    grid = grid_farm(turbines)

    def at(speed: float, share: float) -> Farm:
        wind = replace(grid.wind, speed=speed)
        return replace(grid, wind=wind, demand=Demand.constant(share * turbines))

    return {
        "60 % at 12 m/s": grid,
        "92 % at 15 m/s": at(15.0, 4.6e6),
        "60 % at 10 m/s": at(10.0, 3e6),
        "Ramp 0.1 MW/s": grid.with_controller(ramp_mw_per_s=0.1),
    }


def _ours(farm: Farm, lanes: str) -> Timer:
    os.environ["WINDMPC_LANES"] = lanes
    controller = Controller(farm)
    del os.environ["WINDMPC_LANES"]

    def timed(inputs: Step) -> float:
        start = thread_time()
        controller.step(**inputs)
        return thread_time() - start

    return lambda steps: [timed(inputs) for inputs in steps]


def _clarabel(farm: Farm) -> Timer:
    """Its own time for the last stage of each turn."""
    (reference, solved), rival = spied_reference(farm), Rival("clarabel", farm)

    def timer(steps: Sequence[Step]) -> list[float]:
        for inputs in steps:
            reference.step(**inputs)
        return [rival.solve(solved[-1][0])[0]]

    return timer


def _farm_file(farm: Farm, path: Path) -> Path:
    tables = {
        "farm": {"x": farm.x.tolist(), "y": farm.y.tolist()},
        "wind": {"speed": farm.wind.speed},
        "demand": {"power_mw": farm.demand.nominal / 1e6},
        "controller": farm.controller.model_dump(include={"ramp_mw_per_s"}, exclude_none=True),
    }
    path.write_text(tomli_w.dumps(tables), "utf-8")
    return path


def in_turns(timers: dict[str, tuple[Timer, list[Step]]]) -> dict[str, float]:
    """Each one's median, in ms."""
    times: dict[str, list[float]] = {name: [] for name in timers}
    for start in range(0, min(len(steps) for _, steps in timers.values()), TURN):
        for name, (timer, steps) in timers.items():
            times[name] += timer(steps[start : start + TURN])
    return {name: 1e3 * float(np.median(seconds)) for name, seconds in times.items()}


def compare(farm: Farm, large: Farm, python: str, steps: int, seed: int) -> dict[str, float]:
    recorded, builds = record_steps(farm, steps, seed), list(runnable_lanes())
    with tempfile.TemporaryDirectory() as scratch:
        command = [python, "-P", "-c", _WORKER, str(_farm_file(farm, Path(scratch) / "farm.toml"))]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as worker:

            def release(steps: Sequence[Step]) -> list[float]:
                assert worker.stdin and worker.stdout
                pickle.dump(list(steps), worker.stdin)
                worker.stdin.flush()
                return list(pickle.load(worker.stdout)) if steps else []

            timers = {"release": (release, recorded), "clarabel": (_clarabel(farm), recorded)}
            timers |= {lanes: (_ours(farm, lanes), recorded) for lanes in builds}
            timers["large"] = _ours(large, builds[0]), record_steps(large, steps, seed)
            medians = in_turns(timers)
            release([])
    return medians


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--release", required=True, metavar="PYTHON")
    parser.add_argument("--steps", type=int, default=150)
    parser.add_argument("--seed", type=int, default=0)
    arguments, builds = parser.parse_args(), list(runnable_lanes())
    print(
        f"| 80 turbines | ms | Release over {' | '.join(builds)} | Clarabel over it | 250 over 80 |"
    )
    print("|---|" + "--:|" * (len(builds) + 3))
    for (name, farm), large in zip(hard_cases(80).items(), hard_cases(250).values(), strict=True):
        ms = compare(farm, large, arguments.release, arguments.steps, arguments.seed)
        ours = ms[builds[0]]
        ratios = [
            *(ms["release"] / ms[lanes] for lanes in builds),
            ms["clarabel"] / ours,
            ms["large"] / ours,
        ]
        print(f"| {name} | {ours:.2f} | {' | '.join(f'{r:.1f}' for r in ratios)} |", flush=True)


if __name__ == "__main__":
    main()
