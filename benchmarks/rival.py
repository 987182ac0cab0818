"""Tune `pi-share` for one farm: of the settings within 5 % of its least error, the least shaft DEL.

python -m windmpc.benchmarks.rival FARM [--seeds N]
"""

import argparse
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import product

from windmpc.design.farm.description import Farm
from windmpc.simulation.baselines import baseline
from windmpc.simulation.study import Contender, Figures, mean_figures, run_study

TUNING_SEEDS = range(100, 104)  # those that the controller's defaults were tuned on
TOLERANCE = 1.05  # of the least error
GRID = {
    "pi_share_smoothing": (1, 1.5, 2, 3, 4, 5, 7, 10, 14, 20, 30, 45, 70, 100, 200, 500),
    "pi_share_integral": (
        0.005,
        0.01,
        0.02,
        0.04,
        0.07,
        0.1,
        0.15,
        0.2,
        0.3,
        0.45,
        0.7,
        1,
        1.4,
        1.8,
    ),
    "pi_share_proportional": (0, 0.2, 0.4, 0.6, 0.8, 0.9, 1, 1.2, 1.5, 2),
    "pi_share_wait": (0, 0.5, 1, 1.5, 2, 3, 4, 6, 8),
    "pi_share_headroom": (0.5, 0.9, 1, 1.2, 10),
}
Point = tuple[int, ...]  # an index into each row of the grid
_START: Point = 7, 4, 4, 1, 2
# The error may have another valley, mostly at short smoothing, which one of these would show.
_PROBES: list[Point] = list(product((1, 4, 7, 10), (2, 5, 8), (4,), (2,), (2,)))


def with_gains(farm: Farm, gains: dict[str, float]) -> Farm:
    return replace(farm, baselines=farm.baselines.model_copy(update=gains))


def tune_rival(farm: Farm, seeds: Sequence[int]) -> dict[str, float]:
    """The `[baselines]` keys. It descends to the least error, and from there to the least load."""
    seen: dict[Point, Figures] = {}

    def measure(points: list[Point]) -> None:
        new = [point for point in points if point not in seen]
        make = partial(baseline, "pi-share")
        rows = {str(point): Contender(with_gains(farm, _gains(point)), make) for point in new}
        runs = run_study(rows, seeds) if new else {}
        seen.update({point: mean_figures(runs[str(point)]) for point in new})

    def descend(cost: Callable[[Point], float], smoother: bool) -> None:
        while not set(around := list(_around(min(seen, key=cost), smoother))) <= set(seen):
            measure(around)

    def load(point: Point) -> float:
        least = min(figures["farm_error"] for figures in seen.values())
        allowed = seen[point]["farm_error"] <= TOLERANCE * least
        return seen[point]["del_shaft"] if allowed else float("inf")

    for points in ([_START], _PROBES):
        measure(points)
        descend(lambda point: seen[point]["farm_error"], smoother=False)
    descend(load, smoother=True)
    return _gains(min(seen, key=load))


def _gains(point: Point) -> dict[str, float]:
    return {key: float(row[index]) for (key, row), index in zip(GRID.items(), point, strict=True)}


def _around(point: Point, smoother: bool) -> Iterator[Point]:
    """One move along any row; and if `smoother`, each of those with more smoothing too."""
    for extra, axis, move in product(range(1 + smoother), range(len(point)), (-1, 0, 1)):
        moved = [point[0] + extra, *point[1:]]
        moved[axis] += move
        if all(0 <= index < len(row) for index, row in zip(moved, GRID.values(), strict=True)):
            yield tuple(moved)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("farm", metavar="FARM")
    parser.add_argument("--seeds", type=int, default=len(TUNING_SEEDS))
    arguments = parser.parse_args()
    seeds = range(TUNING_SEEDS[0], TUNING_SEEDS[0] + arguments.seeds)
    print("[baselines]")
    for key, value in tune_rival(Farm.load(arguments.farm), seeds).items():
        print(f"{key} = {value}")


if __name__ == "__main__":
    main()
