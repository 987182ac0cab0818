"""windmpc over `pi-share` in every wind and at every demand, printed as Markdown.

python -m windmpc.benchmarks.envelope [--seeds N] [--first-seed N] [--margins NAME ...]
python -m windmpc.benchmarks.envelope --tune-rival > benchmarks/envelope.json

Five turbines stand in a row along the wind, five diameters apart, behind the links of `site`. The
JSON file has each wind's free power and the rival's tuning for it.
"""

import argparse
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from windmpc.benchmarks.rival import tuned_for
from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.farm.builtin_turbines import TURBINES
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher
from windmpc.simulation.baselines import baseline
from windmpc.simulation.conditions import behind_usual_links, in_wind, regulating, released
from windmpc.simulation.intervals import ratio
from windmpc.simulation.loop import Run, simulate
from windmpc.simulation.metrics import fatigue, tracking_errors
from windmpc.simulation.rival import Gains, with_gains
from windmpc.simulation.study import on_cores

SPEEDS = 6, 8, 10, 12, 14, 18, 22  # m/s
SHARES = 0.4, 0.75, 0.9  # of the free power
FIGURES = "error", "tower", "shaft", "error with enough wind"
SECONDS = 600
FIRST_SEED = 8000  # of the figures in the manual; nothing was tuned on them
SPACING = 5  # diameters
RIVAL_SEEDS, FREE_SEEDS = range(100, 103), range(100, 112)

Make = Callable[[Farm], Dispatcher]
RIVAL: Make = partial(baseline, "pi-share")


@dataclass(frozen=True)
class Cell:
    turbine: str
    speed: float
    share: float

    def farm(self) -> Farm:
        known = _rivals()[f"{self.turbine} {self.speed}"]
        farm = with_gains(row_of(self.turbine, self.speed), known["gains"])
        return regulating(farm, known["free"], self.share)


CELLS = [Cell(*each) for each in product(TURBINES, SPEEDS, SHARES)]


def row_of(name: str, speed: float) -> Farm:
    turbine = TURBINES[name]()
    x = 2 * SPACING * turbine.rotor_radius * np.arange(5.0)
    farm = behind_usual_links(replace(Farm.load("row5"), turbine=turbine, x=x, y=0 * x))
    farm = farm.with_simulation(duration=SECONDS, wake_model=None).with_controller(backend="block")
    return in_wind(farm, speed)


def figures_of(farm: Farm, make: Make, seed: int) -> list[float]:
    return figures(simulate(farm, make(farm), seed))


def figures(run: Run) -> list[float]:
    """Its `FIGURES`. The thrust stands in for a tower that the plant does not have."""
    errors = tracking_errors(run)
    loads = "thrust" if run.tower_moment is None else "tower_moment", "shaft_torque"
    return [errors[0], *(float(fatigue(run, load).mean()) for load in loads), errors[1]]


def measure(make: Make, seeds: Sequence[int], **controller: object) -> Floats:
    """By seed, cell and figure."""
    farms = [cell.farm().with_controller(**controller) for cell in CELLS]
    return np.stack(list(on_cores(partial(_over_seeds, make, seeds), farms, None)), axis=1)


def _over_seeds(make: Make, seeds: Sequence[int], farm: Farm) -> Floats:
    return np.array([figures_of(farm, make, seed) for seed in seeds])


def _rivals() -> dict[str, Any]:
    known: dict[str, Any] = json.loads(Path(__file__).with_suffix(".json").read_text("utf-8"))
    return known


def rival_gains(turbine: str, speed: float) -> Gains:
    """For the nearest wind that it was tuned in."""
    gains: Gains = _rivals()[f"{turbine} {min(SPEEDS, key=lambda s: abs(s - speed))}"]["gains"]
    return gains


def free_power(farm: Farm, seeds: Sequence[int] = FREE_SEEDS) -> float:
    free = released(farm)
    powers = [simulate(free, baseline("scheduler", free), s).delivered.mean() for s in seeds]
    return round(float(np.mean(powers)), -4)


def _tune_rival(wind: tuple[str, float]) -> str:
    farm = row_of(*wind)
    free = free_power(farm)
    gains = tuned_for([regulating(farm, free, share) for share in SHARES], RIVAL_SEEDS, jobs=1)
    return f' "{wind[0]} {wind[1]}": {json.dumps({"free": free, "gains": gains})}'


def print_cells(ours: Floats, theirs: Floats) -> None:
    ratios = dict(zip(CELLS, ours.mean(axis=0) / theirs.mean(axis=0), strict=True))
    print("| Turbine | m/s |", *(f"{100 * share:g} % |" for share in SHARES))
    print("|---|--:|" + "--:|" * len(SHARES))
    for name, speed in product(TURBINES, SPEEDS):
        cells = (ratios[Cell(name, speed, share)][:3] for share in SHARES)
        print(f"| `{name}` | {speed} |", *(" / ".join(f"{x:.2f}" for x in c) + " |" for c in cells))
    print()


def means_row(title: str, ours: Floats, theirs: Floats) -> str:
    """Each figure's geometric mean over the cells, and the worst cell's of the first three."""
    means = (ratio(ours[..., k], theirs[..., k]).text(3) for k in range(len(FIGURES)))
    worst = (ours.mean(axis=0) / theirs.mean(axis=0))[:, :3].max(axis=0)
    return f"| {title} | {' | '.join(means)} | {' / '.join(f'{x:.2f}' for x in worst)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--first-seed", type=int, default=FIRST_SEED)
    parser.add_argument("--margins", nargs="*", default=[], choices=["gaussian", "none"])
    parser.add_argument("--tune-rival", action="store_true")
    arguments = parser.parse_args()
    if arguments.tune_rival:
        rows = list(on_cores(_tune_rival, list(product(TURBINES, SPEEDS)), None))
        print("{", ",\n".join(rows), "}", sep="\n")
        return
    seeds = range(arguments.first_seed, arguments.first_seed + arguments.seeds)
    Controller(CELLS[0].farm())  # built here once, not by every worker
    theirs, ours = measure(RIVAL, seeds), measure(Controller, seeds)
    print_cells(ours, theirs)
    print("| |", *(f"{name.capitalize()} |" for name in FIGURES), "Worst cell |")
    print("|---|" + "--:|" * (len(FIGURES) + 1))
    print(means_row("All", ours, theirs))
    for name in TURBINES:
        own = [cell.turbine == name for cell in CELLS]
        print(means_row(f"`{name}`", ours[:, own], theirs[:, own]), flush=True)
    for margin in arguments.margins:
        print(means_row(margin, measure(Controller, seeds, margin=margin), theirs), flush=True)


if __name__ == "__main__":
    main()
