"""Promise 6: an episode is forgotten, and a restart breaks no order."""

from collections.abc import Iterator

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface.signals import SetBy
from windmpc.simulation.judge.evidence import MODEL_ERROR, Evidence
from windmpc.simulation.judge.finding import Check, mw
from windmpc.simulation.judge.target import bracket
from windmpc.simulation.judge.windows import earlier, highest, lately, lowest, mean, throughout
from windmpc.simulation.loop import Run

RECOVERY_TIME, WINDOW = 120, 30  # s
AVAILABLE_BAND, FIRM_BAND = 0.05, 0.15  # of the rating
WAKE_CHANGE = 0.03  # of the wind, in the mean over the turbines
STORM_MARGIN = 2  # m/s
WEATHER_TIME = 300  # s
RESTART_TIME = 30  # s


def _disturbed(seen: Evidence) -> Bools:
    return seen.during(*({episode.kind for episode in seen.episodes} - {"jitter"}))


def has_recovered(seen: Evidence) -> Bools:
    """The seconds that end a window which starts two minutes or more after every episode."""
    disturbed = _disturbed(seen)
    return (disturbed.cumsum() > 0) & ~lately(disturbed, RECOVERY_TIME + WINDOW)


def _check_forgetting(seen: Evidence, twin: Run) -> Iterator[Check]:
    """Wakes, stopped turbines and rotor speeds may outlast an episode, as may a ramp."""
    assert twin.log is not None
    log, settling = seen.log, WINDOW + seen.loop + 1 / seen.ramp
    applies = has_recovered(seen) & ~seen.is_misled
    applies &= throughout((seen.running == twin.running).all(axis=1), RECOVERY_TIME + WINDOW)
    winds = abs(seen.run.available - twin.available).sum(axis=1)
    winds = highest(mean(winds, WINDOW), settling)
    orders = highest(abs(log.target - twin.log.target), settling)

    def compare(name: str, ours: Floats, theirs: Floats, band: Floats, when: Bools) -> Check:
        now, usual = mean(ours, WINDOW), mean(theirs, WINDOW)
        return Check(
            when,
            abs(now - usual) > band,
            lambda k: f"long after an episode, {name} is {mw(now[k])}; without it, {mw(usual[k])}",
        )

    power = seen.power, seen.power_of(twin)
    stored = (
        seen.fleet.each(lambda own: own.inertia)
        / 2
        * abs(seen.run.rotor_speed**2 - twin.rotor_speed**2)
    )
    rotors = highest(stored.sum(axis=1), settling) / WINDOW
    yield compare("the farm's power", *power, seen.band + orders + winds + rotors, applies)
    # What a farm could give is known less well when it is curtailed otherwise, and an
    # anemometer's error is learnt only as the wind allows.
    usual, plant = mean(twin.log.available, WINDOW), seen.farm.simulation
    unlearnt = 3 * (abs(plant.anemometer_error) + plant.anemometer_bias) * usual
    model = np.minimum(orders + winds + unlearnt, MODEL_ERROR * usual)
    band = AVAILABLE_BAND * seen.rating + model
    # Near cut-out, it is a guess whether a turbine is about to stop.
    stormy = mean((seen.run.wind - seen.fleet.cut_out).max(axis=1), 10) > -STORM_MARGIN
    # The episode's wakes may be on their way until the wind has crossed the farm.
    waked = abs(seen.run.wind - twin.wind).sum(axis=1) > WAKE_CHANGE * twin.wind.sum(axis=1)
    waked &= lately(_disturbed(seen), seen.crossing(twin))
    applies = applies & ~lately(stormy, WINDOW + seen.loop) & ~lately(waked, RECOVERY_TIME)
    yield compare("`available`", log.available, twin.log.available, band, applies)
    band = FIRM_BAND * seen.rating + model
    # `firm` rightly stays cautious for longer after a change of the weather.
    calmed = ~seen.during("wind", after=WEATHER_TIME + WINDOW)
    yield compare("`firm`", log.firm, twin.log.firm, band, applies & calmed)
    yield compare("`firm`", np.maximum(log.firm, twin.log.firm), twin.log.firm, band, applies)


def _check_restarts(seen: Evidence) -> Iterator[Check]:
    """Against the targets of a controller that had not been restarted."""
    log, (least, most) = seen.log, seen.measured()
    low, high = bracket(seen, np.zeros(seen.steps, bool))
    last = np.maximum.accumulate(np.where(seen.restarts, np.arange(seen.steps), 0))
    applies = lately(seen.restarts, RESTART_TIME) & (last > seen.loop) & ~seen.is_hidden[last]
    applies &= ~seen.during("frequency", after=RESTART_TIME) | ~lately(
        np.isnan(log.frequency), RESTART_TIME + seen.loop
    )
    # The farm's power tells of the orders only once it has answered them.
    settling = seen.loop + 1 / seen.ramp
    moved = highest(log.target, settling) - lowest(log.target, settling)
    band = seen.band + earlier(moved, 1)[last] + (most - least)[last]
    allowed = np.maximum(high, most[last])
    yield Check(
        applies,
        np.minimum(log.target, log.available) > allowed + band,
        lambda k: (
            f"after a restart the target is {mw(log.target[k])}, and the order that stood allows"
            f" {mw(allowed[k])}"
        ),
    )
    cuts = earlier(log.set_by, 1)[last] == SetBy.OVER_FREQUENCY
    kept = np.minimum(low, least[last])
    is_lost = ~((log.demand >= 0) & (log.reserve >= 0) & (log.export_limit >= 0))
    yield Check(
        applies & cuts & ~is_lost[last],
        log.target < kept - band,
        lambda k: f"after a restart the target is cut to {mw(log.target[k])}, from {mw(kept[k])}",
    )


def check_recovery(seen: Evidence, twin: Run | None) -> Iterator[Check]:
    if seen.restarts.any():
        yield from _check_restarts(seen)
    if twin is not None:
        yield from _check_forgetting(seen, twin)
