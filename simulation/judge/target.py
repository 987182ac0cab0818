"""Promise 1: the target is the grid functions' closed form."""

from collections.abc import Iterator

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.simulation.judge.closed_form import targets
from windmpc.simulation.judge.evidence import Evidence
from windmpc.simulation.judge.finding import Check, mw

ROUNDING = 1e-6  # of the rating


def bracket(seen: Evidence, restarts: Bools) -> tuple[Floats, Floats]:
    """The least and the most target. They differ where it rests on the farm's measured power."""
    low, high = seen.measured()
    high = np.minimum(high, seen.log.available)
    ends = [
        targets(seen.farm, seen.log, power, restarts, curtailed)[0]
        for power in (low, high)
        for curtailed in (False, True)
    ]
    return np.min(ends, axis=0), np.max(ends, axis=0)


def check_target(seen: Evidence) -> Iterator[Check]:
    (low, high), target = bracket(seen, seen.restarts), seen.log.target
    right = target.clip(low, high)
    yield Check(
        np.ones(seen.steps, bool),
        ~(abs(target - right) <= ROUNDING * seen.rating),
        lambda k: f"the target is {mw(target[k])}, and the grid functions give {mw(right[k])}",
    )
