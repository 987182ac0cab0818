"""Promise 1: the target is the grid functions' closed form."""

from collections.abc import Iterator

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.simulation.judge.closed_form import targets
from windmpc.simulation.judge.evidence import Evidence
from windmpc.simulation.judge.finding import Check, mw
from windmpc.simulation.judge.windows import earlier

ROUNDING = 1e-6  # of the rating


def _readings(seen: Evidence) -> Iterator[Floats]:
    """The equations do not rise with the power everywhere, so its bounds may miss a target."""
    reported = seen.run.reported
    if "meter" in reported:
        yield reported["meter"]
    if "power" in reported:
        yield (1 - (seen.farm.site.losses or 0)) * reported["power"].sum(axis=1)


def _ends(seen: Evidence, restarts: Bools) -> Iterator[Floats]:
    """The targets differ where they rest on the farm's measured power."""
    low, high = seen.measured()
    high = np.minimum(high, seen.log.available)
    for power in (high, low, (high + low) / 2, earlier(seen.power, 1), *_readings(seen)):
        measured = np.nan_to_num(power).clip(low, high)
        for curtailed in (True, False):
            yield targets(seen.farm, seen.log, measured, restarts, curtailed)


def bracket(seen: Evidence, restarts: Bools) -> tuple[Floats, Floats]:
    """The least and the most target."""
    ends = list(_ends(seen, restarts))
    return np.min(ends, axis=0), np.max(ends, axis=0)


def check_target(seen: Evidence) -> Iterator[Check]:
    target, ends = seen.log.target, []
    for end in _ends(seen, seen.restarts):
        ends.append(end)
        right = target.clip(np.min(ends, axis=0), np.max(ends, axis=0))
        wrong = ~(abs(target - right) <= ROUNDING * seen.rating)
        if not wrong.any():
            break
    yield Check(
        np.ones(seen.steps, bool),
        wrong,
        lambda k: f"the target is {mw(target[k])}, and the grid functions give {mw(right[k])}",
    )
