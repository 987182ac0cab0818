"""Tune `pi-share`: of the settings within 5 % of its least error, the one with the least loads."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from windmpc.design.farm.description import Farm
from windmpc.simulation.intervals import log_figure
from windmpc.simulation.study import Figures

Gains = dict[str, float]
"""Keys of `[baselines]`, without their `pi_share_`."""
Measure = Callable[[Sequence[Gains]], Sequence[Sequence[Figures]]]
"""For each setting, its mean figures at each demand."""
Point = tuple[int, ...]  # an index into each row of the grid

TOLERANCE = 1.05  # of the least error
GRID = {
    "smoothing": (1, 1.5, 2, 3, 4, 5, 7, 10, 14, 20, 30, 45, 70, 100, 200, 500),
    "integral": (0.005, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2, 0.3, 0.45, 0.7, 1, 1.4, 1.8),
    "proportional": (0, 0.2, 0.4, 0.6, 0.8, 0.9, 1, 1.2, 1.5, 2),
    "wait": (0, 0.5, 1, 1.5, 2, 3, 4, 6, 8),
    "headroom": (0.5, 0.9, 1, 1.2, 10),
}
# The error may have several valleys, and one of these starts is near each that has been seen.
_STARTS: list[Point] = [
    (7, 4, 7, 0, 0),
    (7, 4, 4, 1, 2),
    (1, 11, 0, 2, 2),
    *product((1, 4, 7, 10), (2, 5, 8), (4,), (2,), (2,)),
]


def with_gains(farm: Farm, gains: Mapping[str, float]) -> Farm:
    keys = {f"pi_share_{key}": value for key, value in gains.items()}
    return replace(farm, baselines=farm.baselines.model_copy(update=keys))


def tune_rival(measure: Measure) -> Gains:
    """It descends to the least error, and from there to the least loads.

    Figures count by their geometric mean over the demands, and so do the tower and the shaft.
    """
    error: dict[Point, float] = {}
    loads: dict[Point, float] = {}

    def visit(points: Sequence[Point]) -> bool:
        new = [point for point in dict.fromkeys(points) if point not in error]
        for point, demands in zip(new, measure([_gains(point) for point in new]), strict=True):
            keys = "del_shaft", "del_tower" if "del_tower" in demands[0] else "del_thrust"
            error[point] = float(np.mean([log_figure(each, "farm_error") for each in demands]))
            loads[point] = float(np.mean([log_figure(e, key) for e in demands for key in keys]))
        return bool(new)

    def gentlest() -> Point:
        most = min(error.values()) + np.log(TOLERANCE)
        return min((point for point in error if error[point] <= most), key=loads.__getitem__)

    visit(_STARTS)
    while visit(list(_around(min(error, key=error.__getitem__), smoother=False))):
        pass
    while visit(list(_around(gentlest(), smoother=True))):
        pass
    return _gains(gentlest())


def _gains(point: Point) -> Gains:
    return {key: float(row[index]) for (key, row), index in zip(GRID.items(), point, strict=True)}


def _around(point: Point, smoother: bool) -> Iterator[Point]:
    """One move along any row; and if `smoother`, each of those with more smoothing too."""
    for extra, axis, move in product(range(1 + smoother), range(len(point)), (-1, 0, 1)):
        moved = [point[0] + extra, *point[1:]]
        moved[axis] += move
        if all(0 <= index < len(row) for index, row in zip(moved, GRID.values(), strict=True)):
            yield tuple(moved)
