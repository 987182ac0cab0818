"""Promise 3: a farm that says that it meets its target does, and so does one with wind to spare."""

from collections.abc import Iterator

import numpy as np

from windmpc.design.arrays import Bools
from windmpc.design.farm.episode_table import TURBINE_FAULTS
from windmpc.design.interface.signals import Status
from windmpc.simulation.judge.evidence import Evidence
from windmpc.simulation.judge.finding import Check, mw
from windmpc.simulation.judge.flags import found_within
from windmpc.simulation.judge.windows import earlier, highest, lately, lowest, mean, throughout

WINDOW, SPARE_WINDOW = 10, 60  # s
SPARE, SPARE_TIME = 0.7, 120  # the target's share of the wind's power; s


def check_tracking(seen: Evidence) -> Iterator[Check]:
    target, status = seen.log.target, seen.run.status
    # The power answers one of the last targets, or with a forecast demand, the next.
    ahead, time = earlier(target, -1), seen.answered + 2

    def compare(applies: Bools, window: int, why: str) -> Check:
        power = mean(seen.power, window)
        right = power.clip(mean(lowest(ahead, time), window), mean(highest(ahead, time), window))
        return Check(
            applies & ~seen.is_misled,
            abs(power - right) > seen.band,
            lambda k: f"the farm's mean is {mw(power[k])} for a target of {mw(right[k])}, {why}",
        )

    good = (status == Status.OPTIMAL) | ((status == Status.DEGRADED) & ~seen.log.limited)
    good &= (status == Status.OPTIMAL) | ~seen.is_hidden
    # With no meter to trust, a frozen power is believed until it has been found.
    unmetered = seen.during("meter", after=seen.loop) | (not seen.farm.site.meter)
    frozen = seen.hit(seen.matching("link", "power"))
    began = np.asarray((frozen & ~earlier(frozen, 1)).any(axis=1))
    good &= ~(lately(began, found_within(seen)) & unmetered)
    applies = earlier(throughout(good, time + WINDOW + seen.seen), -seen.seen)
    applies[-seen.seen :] = False
    yield compare(applies, WINDOW, "and neither the status nor `limited` says so")

    rated = seen.rating / seen.farm.turbines
    least = 1e6 * seen.farm.controller.min_power_mw * seen.running.sum(axis=1)
    spare = (target <= SPARE * seen.run.available.sum(axis=1)) & (target >= least)
    spare &= (seen.running == earlier(seen.running, 1)).all(axis=1)
    spare &= ~seen.during(*TURBINE_FAULTS, "power", "meter")
    steady = highest(target, SPARE_TIME) - lowest(target, SPARE_TIME) <= seen.ramp * rated
    applies = throughout(spare, SPARE_TIME) & steady & np.bool_(seen.is_described)
    yield compare(applies, SPARE_WINDOW, "with wind to spare")
