"""Farm mode's bounds on the power that is planned. Powers are per rated power."""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.forecast import Arrival
from windmpc.design.reference.model import BLADES, GENERATOR
from windmpc.design.reference.screen import SPEEDS, Readings


@dataclass(frozen=True)
class Capacity:
    """What the turbines can do when the set-points arrive."""

    tiers: Floats  # three rows: what they can hold for a second safely, probably and at best
    first: Floats  # what they may be asked at any time: the safe tier, overdrawn
    doubtful: Floats  # the part of that overdraft which they are using
    delivers: Floats  # probably, if asked, whatever they ought to
    least: Floats  # the set-point's own limits
    most: Floats


@dataclass(frozen=True)
class Bounds:
    """This step's bounds, which are zero for a turbine that is not steered."""

    low: Floats
    high: Floats
    target: float
    safe: float  # what the farm can surely hold for a second
    likely: float  # what it probably can


def find_tiers(
    config: FarmConfig, readings: Readings, arrival: Arrival, storm: Floats, drift: Floats
) -> Capacity:
    """What each turbine can hold for a second in which its state moves by `drift`."""
    lull, state = arrival.lull + np.minimum(drift, 0), arrival.state
    safe = arrival.in_lull.holdable(
        config.hold_margin, lull[BLADES], lull[GENERATOR], tuning.PITCH_FADE
    )
    speed = state[GENERATOR] + np.maximum(drift[GENERATOR], 0)
    likely = arrival.governor.holdable(tuning.LIKELY_GAIN, state[BLADES], speed, tuning.PITCH_FADE)
    capped = (readings.available >= 0) & (config.available_caps > 0)
    top = storm * np.where(capped, readings.available, 1.0)
    # Asking for much more would gain nothing, unless the speed behind the estimate is in doubt.
    late = config.loop_delay + config.refresh + config.power_lag
    estimated = ~capped & readings.usable[SPEEDS].any(axis=0)
    best = np.where(estimated, tuning.TOP_GAIN * likely + tuning.TOP_HEADROOM * late**2, top)
    tiers = np.minimum([np.minimum(safe, likely), likely, best], top)
    first = np.minimum(config.overdraw * tiers[0], tiers[1])
    doubtful = np.clip(arrival.power, tiers[0], first) - tiers[0]
    least = np.minimum(config.min_power / config.rated_power, top)
    return Capacity(tiers, first, doubtful, likely, least, top)


def bound_setpoints(
    config: FarmConfig, held: Capacity, previous: Floats, steered: Bools, request: float
) -> Bounds:
    """Open the tiers of capacity one after the other.

    A higher tier opens only as far as the request needs it. So the farm gives all that it has, yet
    the set-points never add up to more than the request.
    """
    ramp, most = config.ramp / config.rated_power, previous + config.ramp / config.rated_power
    low = np.where(steered, np.clip(held.least, previous - ramp, most), 0.0)
    # The others make up for what a limit forces on a turbine that cannot deliver it.
    request += np.maximum(low - held.delivers, 0).sum()
    safe = float(np.sum(steered * np.minimum(held.tiers[0], most)))
    tiers = np.where(steered, np.clip([held.first, *held.tiers[1:]], low, most), 0.0)
    sums = tiers.sum(axis=1)
    parts = np.clip((request - sums[:-1]) / np.maximum(np.diff(sums), tuning.TINY), 0, 1)
    return Bounds(
        low=low,
        high=tiers[0] + parts @ np.diff(tiers, axis=0),
        target=float(np.clip(request, low.sum(), sums[2])),
        safe=safe,
        likely=float(sums[1]),
    )


def bound_plan(
    config: FarmConfig, bounds: Bounds, previous: Floats, steered: Bools, wanted: Floats
) -> tuple[Floats, Floats, Floats]:
    """(lower, upper, total) of the steered turbines. Beyond the first step the ramp widens them."""
    reach = np.arange(len(wanted) + 1) * config.ramp / config.rated_power
    low = bounds.low[steered, None]
    least = np.minimum(config.min_power / config.rated_power, low)
    lower = np.maximum(low - reach[:-1], least) - tuning.EDGE
    upper = np.minimum(previous[steered, None] + reach[1:], 1.0) + tuning.EDGE
    upper[:, 0] = bounds.high[steered] + tuning.EDGE
    inset = tuning.INSET * np.sum(upper - lower, axis=0)
    total = np.clip(wanted, lower.sum(axis=0) + inset, upper.sum(axis=0) - inset)
    total[0] = bounds.target
    return lower, upper, total
