"""Promise 2: the meter keeps under an export limit."""

import math
from collections.abc import Iterator

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.simulation.judge.evidence import Evidence
from windmpc.simulation.judge.finding import Check, mw
from windmpc.simulation.judge.flags import found_within
from windmpc.simulation.judge.windows import earlier, highest, lately, lowest

SURGE = 0.05  # of the power


def limits(seen: Evidence) -> Floats:
    """The lower of the farm file's limit and the last good live one. A restart forgets that."""
    live, grid = seen.log.export_limit, seen.farm.grid
    known = (live >= 0) | seen.restarts
    last = live[np.maximum.accumulate(np.where(known, np.arange(seen.steps), 0))]
    design = math.inf if grid is None or grid.export_limit_mw is None else grid.export_limit_mw
    return np.minimum(np.where(last >= 0, last, math.inf), 1e6 * design)


def reachable(seen: Evidence, limit: Floats) -> Floats:
    """The limit, but where it has fallen, what the turbines can have come down to."""
    ramp = min(seen.ramp, 1.0)
    before = np.r_[seen.rating, limit.clip(max=seen.rating)]
    falling = (
        earlier(before, back)[1:] * (1 - back * ramp) for back in range(1, math.ceil(1 / ramp))
    )
    most = before[1:]
    for level in falling:
        most = np.maximum(most, level)
    # Three lags leave 5 % of a step, which is more than the band.
    return highest(np.r_[seen.rating, most], seen.answered + math.ceil(seen.lag) + 2)[1:]


def check_limit(seen: Evidence) -> Iterator[Check]:
    limit = limits(seen)
    if np.isinf(limit).all():
        return
    allowed = reachable(seen, limit)

    # The others make up for a turbine that cannot be steered only once that has been found.
    time = found_within(seen) + seen.loop + 1 / seen.ramp
    faulty = seen.hit(seen.matching("link", "stuck"))
    astray = (seen.run.power * lately(faulty, time)).sum(axis=1)
    begins = (faulty & ~earlier(faulty, 1)).any(axis=1) | seen.restarts
    begins[0] = True
    is_new = lately(begins | (allowed < earlier(allowed, 1) - seen.band / 2), time)
    unmetered = seen.during("meter", after=time) | (not seen.farm.site.meter)
    is_new |= seen.during("link", "power", after=time) & unmetered
    allowed = np.maximum(allowed, astray) + astray - lowest(astray, time) * ~is_new

    # A turbine that a gust speeds up gives more than its set-point, until that can be answered.
    power, setpoints = seen.run.power, seen.run.setpoints
    each = (power - highest(setpoints, seen.answered)).clip(0).sum(axis=1)
    together = power.sum(axis=1) - highest(setpoints.sum(axis=1), seen.answered)
    beyond = np.minimum(np.maximum(each, together), SURGE * seen.power.clip(0))
    allowed += beyond - lowest(beyond, seen.loop)

    yield Check(
        np.isfinite(limit) & ~seen.is_misled,
        seen.power > allowed + seen.band,
        lambda k: f"the farm gives {mw(seen.power[k])} under a limit of {mw(limit[k])}",
    )
