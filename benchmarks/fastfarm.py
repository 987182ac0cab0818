"""windmpc over `pi-share` in FAST.Farm, and the built-in plant beside it, printed as Markdown.

python -m windmpc.benchmarks.fastfarm FOLDER [--seeds N] [--flexible-seeds N]

It takes about a processor hour. Each run's figures are kept in FOLDER, so it can be stopped.
"""

import argparse
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from windmpc.benchmarks.envelope import (
    FIRST_SEED,
    RIVAL,
    figures,
    figures_of,
    free_power,
    rival_gains,
)
from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.conditions import behind_usual_links, in_wind, regulating
from windmpc.simulation.intervals import ratio
from windmpc.simulation.loop import record
from windmpc.simulation.openfast.rotor_wind import rotor_winds
from windmpc.simulation.plant import Plant
from windmpc.simulation.rival import with_gains
from windmpc.simulation.study import on_cores
from windmpc.simulation.year.journal import Journal

SECONDS, SHARE = 400, 0.8


@dataclass(frozen=True)
class Case:
    speed: int
    flexible: bool
    rows: int = 1  # of three turbines

    def __str__(self) -> str:
        kind = "flexible" if self.flexible else "rigid"
        return f"{self.speed} m/s, {kind}" + f", {3 * self.rows} turbines" * (self.rows > 1)

    def farm(self) -> Farm:
        """On the built-in plant, which also gives the free power and the rival's tuning."""
        farm = behind_usual_links(Farm.load("fastfarm"))
        places = np.arange(3 * self.rows, dtype=np.float64)
        farm = in_wind(replace(farm, x=630.0 * (places % 3), y=378.0 * (places // 3)), self.speed)
        farm = farm.with_simulation(plant="builtin", flexible=True, duration=SECONDS)
        farm = with_gains(farm, rival_gains(farm.turbine.name, self.speed))
        return regulating(farm.with_controller(backend="block"), free_power(farm), SHARE)


CASES = (
    *(Case(speed, True) for speed in (8, 12, 14, 16, 18)),
    *(Case(speed, False) for speed in (8, 12, 14, 18)),
    Case(12, False, rows=3),
)


def _in_fastfarm(job: tuple[Farm, bool, int]) -> list[float]:
    farm, is_ours, seed = job
    return figures_of(farm, Controller if is_ours else RIVAL, seed)


def _in_own_plant(farm: Farm, seed: int) -> list[list[float]]:
    """Of both dispatchers, with the turbulence and the sensors that FAST.Farm has for this seed."""
    wind = rotor_winds(farm, seed)
    plants = ((Plant(farm, seed, wind=wind), make(farm)) for make in (Controller, RIVAL))
    return [figures(record(farm, *pair)) for pair in plants]


def measure(journal: Journal, seeds: dict[Case, range]) -> dict[Case, Floats]:
    """By dispatcher (ours, then the rival), seed and figure."""
    jobs: dict[str, tuple[Farm, bool, int]] = {}
    for case, own in seeds.items():
        farm = case.farm().with_simulation(plant="fastfarm", flexible=case.flexible)
        checksum = Controller(farm).checksum
        for is_ours, name in ((True, f"windmpc {checksum}"), (False, "pi-share")):
            jobs |= {f"{case}, {name}, seed {seed}": (farm, is_ours, seed) for seed in own}
    found = iter(journal.results(jobs, partial(on_cores, _in_fastfarm, jobs=None)))
    return {
        case: np.array([[next(found) for _ in own] for _ in range(2)])
        for case, own in seeds.items()
    }


def _text(values: Floats, decimals: int = 2) -> str:
    return " / ".join(f"{value:.{decimals}f}" for value in values)


def print_ratios(found: dict[Case, Floats]) -> None:
    print("| Case | Seeds | windmpc | `pi-share` | Ratio |\n|---|--:|--:|--:|--:|")
    for case, runs in found.items():
        ours, theirs = runs.mean(axis=1)[:, :3] / [1e3, 1e6, 1e3]
        cells = _text(ours, 1), _text(theirs, 1), _text(ours / theirs)
        print(f"| {case} | {runs.shape[1]} | {' | '.join(cells)} |")
    means = np.array([runs.mean(axis=1) for runs in found.values()])
    logs = [ratio(means[None, :, 0, k], means[None, :, 1, k]).value for k in range(3)]
    print(f"| Geometric mean | | | | {_text(np.array(logs))} |\n")


def print_plants(found: dict[Case, Floats], seeds: dict[Case, range]) -> None:
    """The built-in plant's tower and shaft DELs over FAST.Farm's, and both plants' ratios."""
    print("| Case | DELs with windmpc | With `pi-share` | Its ratio | FAST.Farm's ratio |")
    print("|---|" + "--:|" * 4)
    for case in (case for case in found if case.flexible):
        farm, theirs = case.farm(), found[case].mean(axis=1)[:, :3]
        own = np.mean([_in_own_plant(farm, seed) for seed in seeds[case]], axis=0)[:, :3]
        cells = *(own / theirs)[:, 1:], own[0] / own[1], theirs[0] / theirs[1]
        print(f"| {case} | {' | '.join(map(_text, cells))} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--flexible-seeds", type=int, default=2)
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    counts = {True: arguments.flexible_seeds, False: arguments.seeds}
    seeds = {
        case: range(FIRST_SEED, FIRST_SEED + (counts[case.flexible] if case.rows == 1 else 1))
        for case in CASES
        if counts[case.flexible]
    }
    found = measure(Journal(arguments.folder / "figures.jsonl"), seeds)
    print_ratios(found)
    print_plants(found, seeds)


if __name__ == "__main__":
    main()
