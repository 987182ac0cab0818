"""Promise 5: a released farm gives all that it has, answers a cut, and knows its power."""

import math
from collections.abc import Iterator

import numpy as np

from windmpc.design.arrays import Bools
from windmpc.design.farm.episode_table import MEASUREMENTS
from windmpc.simulation.judge.evidence import Evidence
from windmpc.simulation.judge.finding import Check, mw
from windmpc.simulation.judge.windows import earlier, lately, lowest, mean, throughout
from windmpc.simulation.loop import Run

ENERGY = 0.995  # of an uncontrolled farm's
ENERGY_TIME = 300  # s, the least that it is taken over
SAME_WIND = 0.002  # of the wind, in the mean over the turbines
SETTLING = 60  # s after a release
REACTION_TIME = 3  # s, beyond the set-point's delay
FIRST_SHARE, FIRST_DROP = 0.1, 0.02  # of the cut, and of the power: the lesser counts as reacting
LEAST_CUT = 0.12  # of the power; a smaller cut counts only if it is 4 % of the rating
UNWIND_TIME = 2  # s
MEAN_TIME = 60  # s


def is_released(seen: Evidence) -> Bools:
    """The target has long been the rating, or far beyond the wind, and all turbines are well."""
    wind = seen.run.available.sum(axis=1)
    beyond = seen.log.target >= np.minimum(1.25 * wind + 0.1 * seen.rating, seen.rating)
    faults = seen.during("link", "stuck", "derating", "ice", "meter", *MEASUREMENTS)
    capped = seen.farm.simulation.report_available and seen.farm.site.available == "limit"
    return throughout(beyond & ~faults & (not capped), SETTLING + seen.loop + 1 / seen.ramp)


def _check_energy(seen: Evidence, released: Bools, free: Run) -> Check:
    # A turbine that starts is asked for power only once it has been heard to run.
    starts = np.asarray((seen.running & ~earlier(seen.running, 1)).any(axis=1))
    counted = released & (seen.running == free.running).all(axis=1)
    counted &= ~lately(starts, seen.loop + 1 / seen.ramp)
    # The wakes of the time before the release are no loss of the released farm.
    other_wind = abs(seen.run.wind - free.wind).sum(axis=1) > SAME_WIND * free.wind.sum(axis=1)
    counted &= ~(other_wind & lately(~released, seen.crossing(free)))
    ours, theirs = (run.power.sum(axis=1)[counted].sum() for run in (seen.run, free))
    enough = counted.sum() >= ENERGY_TIME and theirs > seen.band * counted.sum()
    last = np.arange(seen.steps) == np.flatnonzero(counted).max(initial=0)
    return Check(
        counted & enough,
        last & (ours < ENERGY * theirs),
        lambda _: (
            f"released, the farm has given {ours / theirs:.2%} of an uncontrolled one's energy"
        ),
    )


def _unwinds_in_time(seen: Evidence, free: Run) -> Bools:
    """Whether the turbines can fall through the room that gusts need; see docs/promises.md."""
    site, rated = seen.site, seen.fleet.rated_power
    response = site.measurement_delay + site.setpoint_delay + site.refresh + site.power_lag
    intensity = seen.farm.wind.turbulence_intensity
    power = free.power / rated
    gust = intensity * (0.6 + 5 * intensity) * math.sqrt(response)
    room = np.minimum(0.02 + gust * (1 + gust**2) * power, 1 - power)
    fall = np.minimum(seen.ramp, (power + room) / max(site.power_lag_down, 1e-9) / 2)
    return np.asarray(room.mean(axis=1) <= UNWIND_TIME * fall.mean(axis=1))


def _check_reaction(seen: Evidence, released: Bools, free: Run) -> Check:
    site, uncut = seen.site, seen.power_of(free)
    time = math.ceil(site.setpoint_delay) + REACTION_TIME
    least = 1e6 * seen.farm.controller.min_power_mw * seen.running.sum(axis=1)
    # Wakes and rotors carry a run's past, so the two farms may differ before the cut.
    uncut = uncut + earlier(seen.power - uncut, time)
    cut = lowest(uncut - np.maximum(seen.log.target, least), time)
    applies = earlier(released, time) & ~earlier(released, time - 1)
    applies &= (cut >= np.minimum(2 * seen.band, LEAST_CUT * uncut)) & (uncut >= 2 * seen.band)
    applies &= throughout((seen.running == free.running).all(axis=1), time)
    applies &= throughout(_unwinds_in_time(seen, free), time + seen.seen)
    applies &= ~seen.during("link", "stuck", "power", "restart", after=time)
    return Check(
        applies,
        uncut - seen.power < np.minimum(FIRST_SHARE * cut, FIRST_DROP * uncut),
        lambda k: f"{time} s after a cut of {mw(cut[k])}, the released farm has not reacted",
    )


def check_released(seen: Evidence, free: Run | None) -> Iterator[Check]:
    available, (least, _) = seen.log.available, seen.measured()
    yield Check(
        ~seen.is_hidden & (seen.running >= earlier(seen.running, 1)).all(axis=1),
        available < least,
        lambda k: f"`available` is {mw(available[k])} while {mw(seen.power[k - 1])} are delivered",
    )
    told = mean(available, MEAN_TIME)
    given = mean(lowest(seen.power, seen.seen + 1), MEAN_TIME)
    yield Check(
        throughout(~seen.is_hidden, MEAN_TIME),
        told < given - seen.band / 4,
        lambda k: f"in a minute, `available` is {mw(told[k])} while {mw(given[k])} are delivered",
    )
    if free is not None:
        released = is_released(seen)
        yield _check_energy(seen, released, free)
        yield _check_reaction(seen, released, free)
