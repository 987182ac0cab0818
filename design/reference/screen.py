"""Reject bad inputs and stand in for them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Bools, Floats, Ints
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import Config, FarmConfig
from windmpc.design.interface.signals import Rejected

# The rows of the measured signals, in the order of their `Rejected` bits.
WIND, PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER = range(5)
SPEEDS = slice(ROTOR_SPEED, POWER)
_BITS = 1 << np.arange(5)
_LOWEST = 0, tuning.LOWEST_PITCH, *[tuning.LOWEST_SPEED] * 2, tuning.LOWEST_POWER
_HIGHEST = (
    tuning.HIGHEST_WIND,
    tuning.HIGHEST_PITCH,
    *[tuning.HIGHEST_SPEED] * 2,
    tuning.HIGHEST_POWER,
)


@dataclass
class Readings:
    """Inputs that are safe to compute with. Powers are per rated power."""

    demand: float
    direction: float
    wind: Floats
    pitch: Floats
    rotor_speed: Floats
    generator_speed: Floats
    power: Floats
    available: Floats  # negative where the turbine gives no usable estimate
    running: Bools
    rejected: Ints
    has_demand: bool  # whether `demand` came in this step
    # These three are as they came.
    meter: float  # W
    frequency: float  # Hz
    reserve: float | None  # W
    # A row for each signal.
    usable: Bools  # that the site has it, and that it is good
    moved: Bools  # that it changed in this step
    unchanged: Floats  # steps

    def reject(self, signals: int | slice, where: Bools) -> None:
        """Take usable signals of some turbines to be bad."""
        found = np.zeros_like(self.usable)
        found[signals] = self.usable[signals] & where
        self.usable &= ~found
        self.rejected |= _BITS @ found


class Screen:
    """Keeps the last good value of each input and counts repeats."""

    def __init__(self, config: Config, turbines: int) -> None:
        self._config = config
        missing = self._rest_pitch = self._rest_speed = 0.0
        refresh = 1.0
        if isinstance(config, FarmConfig):
            missing, refresh, self._rest_pitch = config.missing, config.refresh, config.rest_pitch
            self._rest_speed = config.min_speed / config.rated_speed
        self._missing = (int(missing) & _BITS != 0)[:, None]
        self._frozen_steps = np.full((5, 1), config.frozen_steps * refresh)
        # A link that updates slowly rounds too, and a rounded speed can rest for long.
        self._frozen_steps[SPEEDS] *= tuning.COARSE_PATIENCE if refresh > 1 else 1
        self.screen_reset(turbines)

    def screen_reset(self, turbines: int) -> None:
        """Start from the design point."""
        config = self._config
        ones = np.ones(turbines)
        self._last = Readings(
            demand=min(config.design_demand / config.rated_power, tuning.HIGHEST_DEMAND * turbines),
            direction=config.design_direction,
            wind=config.design_wind * ones,
            pitch=config.design_pitch * ones,
            rotor_speed=config.rated_speed / config.gear_ratio * ones,
            generator_speed=config.rated_speed * ones,
            power=0 * ones,
            available=-ones,
            running=ones > 0,
            rejected=np.zeros(turbines, np.int32),
            has_demand=False,
            meter=np.nan,
            frequency=np.nan,
            reserve=None,
            usable=np.zeros((5, turbines), bool),
            moved=np.zeros((5, turbines), bool),
            unchanged=np.zeros((5, turbines)),
        )
        self._raw = np.zeros((5, turbines))
        self._repeats = np.zeros((5, turbines))

    def screen(self, record: NDArray[np.void], sent: Floats | None) -> Readings:
        """Screen one input struct. `sent` is the last set-points, or None on the first step."""
        config, last = self._config, self._last
        rated, gear, turbines = config.rated_power, config.gear_ratio, len(last.wind)
        demand, direction = float(record["demand"]), float(record["direction"])
        bad_demand = not 0 <= demand < np.inf
        bad_direction = (
            bool(record["has_direction"])
            and not tuning.LOWEST_DIRECTION <= direction <= tuning.HIGHEST_DIRECTION
        )
        demand = (
            last.demand if bad_demand else min(demand / rated, tuning.HIGHEST_DEMAND * turbines)
        )
        if bad_direction or not record["has_direction"]:
            direction = last.direction
        bad_online = (record["online"] != 0) & (record["online"] != 1)
        running = np.where(bad_online, last.running, record["online"] == 1)
        if sent is None:
            sent = np.full(turbines, min(demand / max(running.sum(), 1), 1.0))

        names = "wind", "pitch", "rotor_speed", "generator_speed", "power"
        raw = np.array([record[name] for name in names])
        units = np.array([[1, 1, config.rated_speed / gear, config.rated_speed, rated]]).T
        with np.errstate(all="ignore"):
            value = raw / units
            in_range = (value.T >= _LOWEST) & (value.T <= _HIGHEST)
            # A signal may rest at the end of its range, power at its set-point, and the whole
            # state while the rotor is held at rated speed.
            moved = (raw != self._raw) & ~self._missing
            moving = moved[SPEEDS].any(axis=0)
            near_rated = last.generator_speed > tuning.PITCHING_SPEED * config.rated_speed
            lively = [
                value[0] > tuning.CALM_WIND,
                (value[1] > self._rest_pitch + tuning.RESTING_PITCH)
                & (value[1] < tuning.PARKED_PITCH)
                & near_rated
                & moving,
                *(
                    (value[2:4] > self._rest_speed + tuning.RESTING_SPEED)
                    & ((np.abs(value[2:4] - 1) > tuning.HELD_SPEED) | moving)
                ),
                (value[4] > tuning.RESTING_POWER)
                & (np.abs(np.minimum(value[4], 1) - sent) > tuning.RESTING_POWER),
            ]
            self._repeats = np.where(moved, 0, self._repeats + (lively & running))
            self._raw = raw
            frozen = (config.frozen_steps > 0) & (self._repeats >= self._frozen_steps)
            good = in_range.T & ~frozen & ~self._missing
            # Of two speeds that contradict each other, the one that jumped is wrong.
            clash = (
                good[2]
                & good[3]
                & (np.abs(raw[2] * gear - raw[3]) > tuning.SPEED_CLASH * config.rated_speed)
            )
            rotor_jump = np.abs(raw[2] - last.rotor_speed) * gear
            rotor_jumped = rotor_jump > np.abs(raw[3] - last.generator_speed)
            good[2:4] &= ~(clash & [rotor_jumped, ~rotor_jumped])

        healthy = good[0] & running
        drawn = (
            last.wind + tuning.LOST_WIND_RATE * (raw[0, healthy].mean() - last.wind)
            if healthy.any()
            else last.wind
        )
        rotor, generator = np.where(good[2:4], np.maximum(raw[2:4], 0.0), 0.0)
        given = record["available"]
        good_available = (given >= 0) & (given < np.inf) & bool(record["has_available"])
        bits = _BITS @ ~(good | self._missing)
        bits |= Rejected.AVAILABLE * (~good_available & bool(record["has_available"]))
        bits = bits * running | Rejected.ONLINE * bad_online
        bits |= Rejected.DEMAND * bad_demand | Rejected.DIRECTION * bad_direction
        self._last = Readings(
            demand=demand,
            direction=direction,
            wind=np.where(good[0], raw[0], drawn),
            pitch=np.where(good[1], raw[1], last.pitch),
            rotor_speed=np.select(good[2:4], [rotor, generator / gear], last.rotor_speed),
            generator_speed=np.select(
                good[3:1:-1], [generator, rotor * gear], last.generator_speed
            ),
            power=np.where(good[4], value[4], sent),
            available=np.where(good_available, np.minimum(given / rated, 1.0), -1.0),
            running=running,
            rejected=bits.astype(np.int32),
            has_demand=not bad_demand,
            meter=float(record["meter"]),
            frequency=float(record["frequency"]),
            reserve=float(record["reserve"]) if record["has_reserve"] else None,
            usable=good,
            moved=moved,
            unchanged=np.where(moved, 0, last.unchanged + 1),
        )
        return self._last
