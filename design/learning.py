"""Correct each turbine's model from its measurements. See `windmpc_turbine.c`.

Whatever depends on the controller's own set-points is continuous in them, so that two controllers
on the same inputs cannot be driven apart by a last-digit difference.
"""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.config import FarmConfig
from windmpc.design.rotor_model import aerodynamics, curve_power, wind_power
from windmpc.design.screening import STATE, Readings
from windmpc.design.signals import Rejected

_WIND_TIME = 200.0  # s over which mean wind and turbulence intensity are taken
_STATE_AND_POWER = STATE | Rejected.POWER


class Learner:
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

    def believed(self, now: Readings) -> Readings:
        """A turbine that was last seen held down is still taken to be so while its meter is out."""
        out = now.rejected & Rejected.POWER != 0
        self._known_power = np.where(out, self._known_power, now.power)
        return replace(
            now, power=now.power - self._evidence * np.maximum(now.power - self._known_power, 0)
        )

    def stopped(self, now: Readings) -> Bools:
        """Which turbines say that they are running, but give nothing."""
        return np.asarray((self._evidence > 0.5) & (now.power < 0.01))

    def learn(self, now: Readings, last: Readings, asked: Floats, counted_on: Floats) -> None:
        """Compare a step's power with what was `asked` for and what was `counted_on`."""
        steady = now.running & last.running
        trusted = now.trusted(_STATE_AND_POWER) & last.trusted(_STATE_AND_POWER)
        with_wind = trusted & now.trusted(Rejected.WIND) & last.trusted(Rejected.WIND)
        self.wind_gain = np.clip(self.wind_gain + with_wind * self._wind_step(now, last), 0.8, 1.25)
        curve_step = trusted * self._curve_step(now, last, asked)
        self.curve_gain = np.clip(self.curve_gain + curve_step, 0.8, 1.25)

        # A turbine that gives far less than it should has tripped or derated without saying so.
        # Its ceiling stays just high enough to keep showing that, and lifts once the power is back.
        evidence = np.clip((0.88 * np.minimum(asked, counted_on) - now.power) / 0.01 - 1, 0, 1)
        seen = (np.maximum(now.power, 0) + 0.03) / 0.88
        ceiling = evidence * seen + (1 - evidence) * (self.ceiling + 0.15)
        self._evidence = steady * evidence
        self.ceiling = np.where(steady, np.minimum(ceiling, 1), 1.0)

    def follow_wind(self, now: Readings) -> None:
        """Update the corrected wind and its statistics."""
        self._steps += 1
        self.wind = self.wind_gain * now.wind
        self.recent_wind = self.recent_wind + (self.wind - self.recent_wind) / 10
        self.mean_wind = self.mean_wind + (self.wind - self.mean_wind) / min(
            self._steps, _WIND_TIME
        )
        square = (self.wind - self.mean_wind) ** 2
        self.variance = self.variance + (square - self.variance) / _WIND_TIME

    def _wind_step(self, now: Readings, last: Readings) -> Floats:
        """The rotor's energy balance over the last second shows how much wind there really was."""
        config = self._config
        speed, pitch = (now.rotor_speed + last.rotor_speed) / 2, (now.pitch + last.pitch) / 2
        wind = np.maximum(self.wind_gain * last.wind, 1.0)
        ratio = speed * config.rotor_radius / wind
        valid = (wind >= config.cut_in + 1) & (pitch <= 25) & (ratio >= 3) & (ratio <= 12)
        taken = now.power * config.rated_power / config.efficiency
        taken += config.inertia * speed * (now.rotor_speed - last.rotor_speed)
        modelled = aerodynamics(config, wind, np.where(valid, speed, 1.0), pitch)[0] * speed
        slope = 3 * np.maximum(wind_power(config, wind), 0.05) * config.rated_power
        return np.asarray(valid * 0.02 * np.clip((taken - modelled) / slope, -0.2, 0.2))

    def _curve_step(self, now: Readings, last: Readings, asked: Floats) -> Floats:
        """At fine pitch, power short of its set-point is on the torque curve; other, under it."""
        config = self._config
        speed = (now.generator_speed + last.generator_speed) / 2
        relative = speed / config.rated_speed
        valid = (np.maximum(now.pitch, last.pitch) <= 0.3) & (relative >= 0.4) & (relative <= 0.95)
        error = now.power / np.where(valid, curve_power(config, speed), 1.0) - self.curve_gain
        weight = np.where(error > 0, 1.0, np.clip((asked - now.power) / 0.01 - 0.5, 0, 1))
        return np.asarray(valid * 0.2 * weight * np.clip(error, -0.05, 0.05))
