"""Paper mode: reject bad inputs, and stand in for them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Bools, Floats, Ints
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import Config
from windmpc.design.interface.signals import Rejected

# The measured signals, in the order of their `Rejected` bits.
_SIGNALS = "wind", "pitch", "rotor_speed", "generator_speed", "power"
_WIND, _PITCH, _ROTOR, _GENERATOR, _POWER = range(len(_SIGNALS))
_BITS = 1 << np.arange(len(_SIGNALS))
_LOWEST = 0, tuning.LOWEST_PITCH, *[tuning.LOWEST_SPEED] * 2, tuning.LOWEST_POWER
_HIGHEST = (
    tuning.HIGHEST_WIND,
    tuning.HIGHEST_PITCH,
    *[tuning.HIGHEST_SPEED] * 2,
    tuning.HIGHEST_POWER,
)


@dataclass(frozen=True)
class Readings:
    """Inputs that are safe to compute with. Powers are per rated power."""

    demand: float
    export_limit: float
    wind: Floats
    pitch: Floats
    rotor_speed: Floats
    generator_speed: Floats
    available: Floats  # negative where the turbine gives no usable estimate
    running: Bools
    rejected: Ints


def design_point(config: Config, turbines: int) -> Readings:
    """What stands in for inputs that are bad from the start."""
    ones = np.ones(turbines)
    return Readings(
        demand=min(config.design_demand / config.rated_power, tuning.HIGHEST_DEMAND * turbines),
        export_limit=np.inf,
        wind=config.design_wind * ones,
        pitch=config.design_pitch * ones,
        rotor_speed=config.rated_speed / config.gear_ratio * ones,
        generator_speed=config.rated_speed * ones,
        available=-ones,
        running=ones > 0,
        rejected=np.zeros(turbines, np.int32),
    )


def screen(config: Config, record: NDArray[np.void], last: Readings) -> Readings:
    """Screen one input struct. `last` is the result of the step before."""
    rated, gear, turbines = config.rated_power, config.gear_ratio, len(last.wind)
    demand, direction = float(record["demand"]), float(record["direction"])
    bad_demand = not 0 <= demand < np.inf
    bad_direction = (
        bool(record["has_direction"])
        and not tuning.LOWEST_DIRECTION <= direction <= tuning.HIGHEST_DIRECTION
    )
    limit = float(record["export_limit"]) / rated if record["has_export_limit"] == 1 else np.inf
    doubtful_limit = not (limit == 0 or limit > turbines / tuning.KILO)
    bad_online = (record["online"] != 0) & (record["online"] != 1)
    running = np.where(bad_online, last.running, record["online"] == 1)
    given, has_available = record["available"], bool(record["has_available"])
    good_available = (given >= 0) & (given < np.inf) & has_available

    raw = np.array([record[name] for name in _SIGNALS])
    good = _good_signals(config, raw, last)
    bits = _BITS @ ~good | Rejected.AVAILABLE * (~good_available & has_available)
    bits = bits * running | Rejected.ONLINE * bad_online
    bits |= Rejected.DEMAND * bad_demand | Rejected.DIRECTION * bad_direction
    bits |= Rejected.EXPORT_LIMIT * doubtful_limit

    # A lost wind drifts to the mean of the good ones, and a lost speed follows from the other.
    others = raw[_WIND, good[_WIND] & running]
    drift = tuning.LOST_WIND_RATE * (others.mean() - last.wind) if others.size else 0.0
    has_rotor, has_generator = speeds = good[[_ROTOR, _GENERATOR]]
    rotor, generator = np.where(speeds, np.maximum(raw[[_ROTOR, _GENERATOR]], 0.0), 0.0)
    return Readings(
        demand=last.demand if bad_demand else min(demand / rated, tuning.HIGHEST_DEMAND * turbines),
        export_limit=limit if limit >= 0 else last.export_limit,
        wind=np.where(good[_WIND], raw[_WIND], last.wind + drift),
        pitch=np.where(good[_PITCH], raw[_PITCH], last.pitch),
        rotor_speed=np.select(
            [has_rotor, has_generator], [rotor, generator / gear], last.rotor_speed
        ),
        generator_speed=np.select(
            [has_generator, has_rotor], [generator, rotor * gear], last.generator_speed
        ),
        available=np.where(good_available, np.minimum(given / rated, 1.0), -1.0),
        running=running,
        rejected=bits.astype(np.int32),
    )


def _good_signals(config: Config, raw: Floats, last: Readings) -> Bools:
    """Those in range. Of two speeds that contradict each other, the one that jumped is wrong."""
    gear, speed = config.gear_ratio, config.rated_speed
    with np.errstate(all="ignore"):
        value = raw.T / [1, 1, speed / gear, speed, config.rated_power]
        good: Bools = ((value >= _LOWEST) & (value <= _HIGHEST)).T
        gap = np.abs(raw[_ROTOR] * gear - raw[_GENERATOR])
        rotor_jump = np.abs(raw[_ROTOR] - last.rotor_speed) * gear
        rotor_jumped = rotor_jump > np.abs(raw[_GENERATOR] - last.generator_speed)
    clash = good[_ROTOR] & good[_GENERATOR] & (gap > tuning.SPEED_CLASH * speed)
    good[_ROTOR] &= ~(clash & rotor_jumped)
    good[_GENERATOR] &= ~(clash & ~rotor_jumped)
    return good
