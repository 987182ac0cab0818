"""Correct each turbine's model from its measurements.

Whatever depends on the controller's own set-points is continuous in them, so that two controllers
on the same inputs cannot be driven apart by a last-digit difference.
"""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.reference.model import aerodynamics, curve_power, wind_power
from windmpc.design.reference.screen import STATE, Readings
from windmpc.design.reference.wind import WindFilter

_STATE_AND_POWER = STATE | Rejected.POWER


class Estimate:
    """What has been learnt about the turbines, one array entry each."""

    def __init__(self, config: FarmConfig, first: Readings) -> None:
        self._config = config
        ones = np.ones(len(first.wind))
        self.wind_gain = ones  # corrects the anemometer and the rotor table
        self.curve_gain = ones  # corrects the torque curve
        self.ceiling = ones  # power that a turbine was seen not to exceed, for no known reason
        self.wind = self.mean_wind = self.recent_wind = first.wind
        self.variance = (config.design_intensity * first.wind) ** 2
        self._evidence = 0 * ones  # 0..1: that the ceiling held the turbine down in the last step
        self._known_power = first.power
        self._steps = 0
        self.filter = WindFilter(first.wind)
        self.innovation = 0 * ones

    def believe_power(self, now: Readings) -> Readings:
        """A turbine that was last seen held down is still taken to be so while its meter is out."""
        out = now.rejected & Rejected.POWER != 0
        self._known_power = np.where(out, self._known_power, now.power)
        return replace(
            now, power=now.power - self._evidence * np.maximum(now.power - self._known_power, 0)
        )

    def learn(self, now: Readings, last: Readings, asked: Floats, counted_on: Floats) -> None:
        """Compare a step's power with what was `asked` for and what was `counted_on`."""
        steady = now.running & last.running
        trusted = now.trusted(_STATE_AND_POWER) & last.trusted(_STATE_AND_POWER)
        with_wind = trusted & now.trusted(Rejected.WIND) & last.trusted(Rejected.WIND)
        gains = tuning.LEAST_GAIN, tuning.MOST_GAIN
        self.wind_gain = np.clip(
            self.wind_gain + with_wind * self._learn_wind_gain(now, last), *gains
        )
        curve_step = trusted * self._learn_curve_gain(now, last, asked)
        self.curve_gain = np.clip(self.curve_gain + curve_step, *gains)
        self._learn_ceiling(now.power, np.minimum(asked, counted_on), steady)
        # It says that it is running, but gives nothing.
        stopped = (self._evidence > tuning.SURE_EVIDENCE) & (now.power < tuning.RESTING_POWER)
        now.rejected[stopped] |= Rejected.ONLINE

        self._steps += 1
        self.wind = self.wind_gain * now.wind
        self.recent_wind = self.recent_wind + (self.wind - self.recent_wind) / tuning.STORM_TIME
        self.mean_wind = self.mean_wind + (self.wind - self.mean_wind) / min(
            self._steps, tuning.WIND_TIME
        )
        square = (self.wind - self.mean_wind) ** 2
        self.variance = self.variance + (square - self.variance) / tuning.WIND_TIME
        self.innovation = self.filter.wind_update(self.wind)

    def _learn_ceiling(self, power: Floats, expected: Floats, steady: Bools) -> None:
        """A turbine that gives far less than it should has tripped or derated without saying so.

        Its ceiling stays just high enough to keep showing that, and lifts once the power is back.
        """
        evidence = np.clip(
            (tuning.HELD_DOWN_SHARE * expected - power) / tuning.POWER_BAND - 1, 0, 1
        )
        seen = (np.maximum(power, 0) + tuning.CEILING_HEADROOM) / tuning.HELD_DOWN_SHARE
        ceiling = evidence * seen + (1 - evidence) * (self.ceiling + tuning.CEILING_LIFT)
        self._evidence = steady * evidence
        self.ceiling = np.where(steady, np.minimum(ceiling, 1), 1.0)

    def _learn_wind_gain(self, now: Readings, last: Readings) -> Floats:
        """The rotor's energy balance over the last second shows how much wind there really was."""
        config = self._config
        speed, pitch = (now.rotor_speed + last.rotor_speed) / 2, (now.pitch + last.pitch) / 2
        wind = np.maximum(self.wind_gain * last.wind, tuning.LEAST_MEAN_WIND)
        ratio = speed * config.rotor_radius / wind
        valid = (wind >= config.cut_in + 1) & (pitch <= tuning.BALANCE_PITCH)
        valid &= (ratio >= tuning.BALANCE_LEAST_RATIO) & (ratio <= tuning.BALANCE_MOST_RATIO)
        taken = now.power * config.rated_power / config.efficiency
        taken += config.inertia * speed * (now.rotor_speed - last.rotor_speed)
        modelled = aerodynamics(config, wind, np.where(valid, speed, 1.0), pitch)[0] * speed
        slope = (
            3
            * np.maximum(wind_power(config, wind), tuning.BALANCE_LEAST_POWER)
            * config.rated_power
        )
        return np.asarray(
            valid
            * tuning.WIND_GAIN_RATE
            * np.clip((taken - modelled) / slope, -tuning.WIND_GAIN_ERROR, tuning.WIND_GAIN_ERROR)
        )

    def _learn_curve_gain(self, now: Readings, last: Readings, asked: Floats) -> Floats:
        """At fine pitch, power short of its set-point is on the torque curve; other, under it."""
        config = self._config
        speed = (now.generator_speed + last.generator_speed) / 2
        relative = speed / config.rated_speed
        valid = np.maximum(now.pitch, last.pitch) <= tuning.FINE_PITCH
        valid &= (relative >= tuning.CURVE_LEAST_SPEED) & (relative <= tuning.CURVE_MOST_SPEED)
        error = now.power / np.where(valid, curve_power(config, speed), 1.0) - self.curve_gain
        weight = np.where(
            error > 0,
            1.0,
            np.clip((asked - now.power) / tuning.POWER_BAND - tuning.CURVE_DEAD_BAND, 0, 1),
        )
        return np.asarray(
            valid
            * tuning.CURVE_GAIN_RATE
            * weight
            * np.clip(error, -tuning.CURVE_GAIN_ERROR, tuning.CURVE_GAIN_ERROR)
        )
