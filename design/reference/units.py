"""Find inputs in the wrong unit, where the physics can tell, and reject them.

Speeds in rpm are out of range, and a meter in kW is beyond belief, so neither is handled here.
"""

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.reference.governor import wind_power
from windmpc.design.reference.model import aerodynamics
from windmpc.design.reference.response import Span
from windmpc.design.reference.screen import (
    PITCH,
    POWER,
    SPEEDS,
    WIND,
    Readings,
)

# Ways to read a turbine's wind and pitch: as they are; the wind in km/h, or in knots or mph; the
# pitch in radians; and km/h with radians.
_WIND_UNITS = np.array([1, tuning.KM_PER_HOUR, tuning.KNOTS_OR_MPH, 1, tuning.KM_PER_HOUR])
_PITCH_UNITS = np.array([1, 1, 1, tuning.RADIAN, tuning.RADIAN])


def check_demand(readings: Readings, last: float, tiny: int) -> int:
    """`last` is the last demand that was used. Returns the steps for which it has stood in."""
    most = tuning.HIGHEST_DEMAND * len(readings.wind) / tuning.KILO
    if not (0 < readings.demand <= most and (tiny or last > tuning.UNIT_JUMP * most)):
        return 0
    if tiny < tuning.DEMAND_PATIENCE:
        readings.demand, tiny = last, tiny + 1
    readings.rejected |= Rejected.DEMAND
    return tiny


def _in_thousands(power: Floats, expected: Span) -> Bools:
    """Whether kW or MW would make the power what is expected."""
    scaled = np.outer([tuning.KILO, tuning.KILO**2], power)
    low, high = (
        (1 - tuning.UNIT_TOLERANCE) * expected.low,
        (1 + tuning.UNIT_TOLERANCE) * expected.high,
    )
    fits = ((scaled >= low) & (scaled <= high)).any(axis=0)
    return np.asarray(fits & (expected.low > tuning.TELLING_POWER))


class Units:
    """What has been found about the turbines' units."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, n = config, len(config.x)
        self._misfits = np.zeros((len(_WIND_UNITS), n))  # of the rotor's power by each reading
        self._found = np.zeros(n, int)  # the reading that is taken to be right
        self._tiny = np.zeros((2, n), bool)  # whether power and available were last in kW or MW

    def check_units(self, readings: Readings, expected: Span, age: int) -> None:
        """`expected` is what the turbines' power should be, `age` the number of earlier steps."""
        config, on = self._config, readings.running
        shown = _in_thousands(readings.power, expected)
        tiny = self._stays_tiny(0, on & readings.usable[POWER], readings.power, shown)
        readings.reject(POWER, tiny)
        readings.power = np.where(tiny, expected.value, readings.power)
        self._check_balance(readings, np.clip(readings.power, 0, 1), age)
        storm = readings.wind > tuning.PARKING_WIND * config.cut_out
        working = (readings.power > tuning.TELLING_POWER) & (
            readings.pitch < tuning.TABLE_MOST_PITCH
        )
        readings.reject(WIND, on & storm & working)
        shown = wind_power(config, readings.wind) > tuning.TELLING_POWER
        tiny = self._stays_tiny(1, on, readings.available, shown)
        readings.rejected[tiny] |= Rejected.AVAILABLE
        readings.available = np.where(tiny, -1.0, readings.available)

    def _stays_tiny(self, row: int, where: Bools, power: Floats, shown: Bools) -> Bools:
        """Whether a power is in kW or MW. Once that was `shown`, it holds while it stays tiny."""
        tiny = (
            (power > 0) & (power <= tuning.HIGHEST_POWER / tuning.KILO) & (shown | self._tiny[row])
        )
        self._tiny[row, where] = tiny[where]
        return np.asarray(tiny & where)

    def _check_balance(self, readings: Readings, power: Floats, age: int) -> None:
        """The rotor must take from the wind about what the generator gives."""
        config, usable, misfits = self._config, readings.usable, self._misfits
        telling = readings.running & (power > tuning.TELLING_POWER) & usable[WIND] & usable[PITCH]
        telling &= usable[SPEEDS].any(axis=0)
        telling &= (
            readings.rotor_speed * config.gear_ratio > tuning.MODEL_LEAST_SPEED * config.rated_speed
        )
        speed = np.where(telling, readings.rotor_speed, 1.0)
        could_be_radians = (readings.pitch > 0) & (
            readings.pitch * tuning.RADIAN < tuning.HIGHEST_PITCH
        )
        best, each = np.zeros(len(power), int), np.arange(len(power))
        for k, (wind_unit, pitch_unit) in enumerate(zip(_WIND_UNITS, _PITCH_UNITS, strict=True)):
            # As they are, they are wrong only if they give too much, even for a high anemometer.
            wind = (
                readings.wind
                / wind_unit
                / np.where(could_be_radians | (k > 0), 1, tuning.MOST_GAIN)
            )
            pitch = readings.pitch * pitch_unit
            torque = aerodynamics(config, np.maximum(wind, tuning.MODEL_LEAST_WIND), speed, pitch)[
                0
            ]
            excess = config.efficiency * torque * speed / config.rated_power - power
            misfit = np.maximum(excess, -excess if k else 0) / (power + tuning.MISFIT_FLOOR)
            # Less wind can fit as well as more pitch, but a real pitch does not stay that small.
            if k and pitch_unit == 1:
                misfit += could_be_radians * tuning.BAD_MISFIT
            misfit[pitch > tuning.HIGHEST_PITCH] = tuning.WORST_MISFIT
            change = np.minimum(misfit, tuning.WORST_MISFIT) - misfits[k]
            misfits[k] += telling * change / min(age + 1, tuning.MISFIT_TIME)
            best[misfits[k] < misfits[best, each] - tuning.ROUNDING] = k
        # A unit stays until another fits far better; the right one has the benefit of the doubt.
        better = misfits[best, each] < tuning.BETTER_FIT * np.minimum(misfits[self._found, each], 1)
        doubted = (self._found > 0) | (misfits[0] > tuning.BAD_MISFIT * (1 + 1 / (age + 1)))
        self._found = np.where(telling & better & doubted, best, self._found)
        readings.reject(WIND, readings.running & (_WIND_UNITS[self._found] != 1))
        readings.reject(PITCH, readings.running & (_PITCH_UNITS[self._found] != 1))
