"""Farm mode's bounds on the set-points. Powers are per rated power."""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.reference.estimate import Estimate
from windmpc.design.reference.model import curve_power
from windmpc.design.reference.screen import STATE, Readings


@dataclass(frozen=True)
class Capacity:
    """What the turbines can hold for the next second."""

    tiers: Floats  # three rows: safely, probably and at best
    counted_on: Floats  # safely, by the model alone
    delivers: Floats  # probably, if asked, whatever it ought to
    least: Floats  # the minimum power, where it applies


@dataclass(frozen=True)
class Bounds:
    """This step's bounds, which are zero for a stopped turbine."""

    low: Floats
    high: Floats
    target: float
    safe: float  # what the farm can surely hold for a second
    likely: float  # what it probably can
    room: tuple[float, float]  # 0..1: how free the farm is to go down and to go up


def find_tiers(
    config: FarmConfig, readings: Readings, turbines: Estimate, storm: Floats, drift: Floats
) -> Capacity:
    """What each turbine can hold for a second in which its state moves by `drift`."""

    def holdable(gain: Floats, pitch: Floats, speed: Floats) -> Floats:
        """What the torque curve allows, or rated power while the blades are pitched at speed."""
        curve = np.clip(gain * curve_power(config, speed), 0, 1)
        fast = tuning.HOLDING_SLOPE * (speed / config.rated_speed - tuning.HOLDING_SPEED)
        pitched = np.clip(pitch / tuning.PITCH_FADE, 0, 1) * np.clip(fast, 0, 1)
        return np.asarray(curve + (1 - curve) * pitched)

    pitch, speed, falling = readings.pitch, readings.generator_speed, np.minimum(drift, 0)
    least_pitch = (pitch + falling[:, 0]) * readings.trusted(Rejected.PITCH)
    safe = holdable(config.hold_margin * turbines.curve_gain, least_pitch, speed + falling[:, 2])
    likely = holdable(
        tuning.LIKELY_GAIN * turbines.curve_gain, pitch, speed + np.maximum(drift[:, 2], 0)
    )
    top = storm * np.where(readings.available < 0, 1.0, readings.available)
    tiers = np.minimum([safe, likely], np.minimum(top, turbines.ceiling))
    # Asking for much more would gain nothing, unless the speed behind the estimate is in doubt.
    estimated = (readings.available < 0) & readings.trusted(STATE)
    best = np.where(
        estimated, np.minimum(tuning.TOP_GAIN * tiers[1] + tuning.TOP_HEADROOM, top), top
    )
    least = np.minimum(config.min_power / config.rated_power, top)
    return Capacity(
        np.vstack([tiers, best]), np.minimum(safe, top), np.minimum(likely, turbines.ceiling), least
    )


def bound_setpoints(
    config: FarmConfig, held: Capacity, previous: Floats, running: Bools, request: float
) -> Bounds:
    """Open the tiers of capacity one after the other.

    A higher tier opens only as far as the request needs it. So the farm gives all that it has, yet
    the set-points never add up to more than the request.
    """
    ramp, most = config.ramp / config.rated_power, previous + config.ramp / config.rated_power
    tiers = held.tiers
    low = np.where(running, np.clip(held.least, previous - ramp, most), 0.0)
    # The others make up for what a limit forces on a turbine that cannot deliver it.
    request += np.maximum(low - held.delivers, 0).sum()
    safe = float(np.sum(running * np.minimum(tiers[0], most)))
    tiers = np.where(running, np.clip(tiers, low, most), 0.0)
    sums = tiers.sum(axis=1)
    parts = np.clip((request - sums[:-1]) / np.maximum(np.diff(sums), tuning.TINY), 0, 1)
    down, up = np.clip(
        np.array([request - low.sum(), sums[0] - request]) / (tuning.ROOM_BAND * len(low)), 0, 1
    )
    return Bounds(
        low=low,
        high=tiers[0] + parts @ np.diff(tiers, axis=0),
        target=float(np.clip(request, low.sum(), sums[2])),
        safe=safe,
        likely=float(sums[1]),
        room=(float(down), float(up)),
    )


def bound_plan(
    config: FarmConfig, bounds: Bounds, previous: Floats, running: Bools, wanted: Floats
) -> tuple[Floats, Floats, Floats]:
    """(lower, upper, total) of the running turbines. Beyond the first step the ramp widens them."""
    reach = np.arange(len(wanted) + 1) * config.ramp / config.rated_power
    low = bounds.low[running, None]
    least = np.minimum(config.min_power / config.rated_power, low)
    lower = np.maximum(low - reach[:-1], least) - tuning.EDGE
    upper = np.minimum(previous[running, None] + reach[1:], 1.0) + tuning.EDGE
    upper[:, 0] = bounds.high[running] + tuning.EDGE
    inset = tuning.INSET * np.sum(upper - lower, axis=0)
    total = np.clip(wanted, lower.sum(axis=0) + inset, upper.sum(axis=0) - inset)
    total[0] = bounds.target
    return lower, upper, total
