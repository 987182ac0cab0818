"""A turbine's own controller: the least pitch that it keeps, and the most torque that it gives.

Powers are per rated power. Members are replaced, never changed in place, so `copy` is enough.
"""

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig

LEAST_PITCH, POWER_SHARE, RELEASED_CT = range(3)  # the columns of the config's wind table


def _scheduled(config: FarmConfig, column: int, wind: Floats) -> Floats:
    winds = tuning.SCHEDULE_STEP * np.arange(len(config.wind_table))
    return np.asarray(np.interp(wind, winds, config.wind_table[:, column]))


def wind_power(config: FarmConfig, wind: Floats, most: float = 1.0) -> Floats:
    """Power per rated at the best Cp allowed, up to `most`. It fades in just under cut-in."""
    power = config.efficiency * config.swept_pressure * config.best_cp * wind**3
    power *= _scheduled(config, POWER_SHARE, wind)
    return np.clip(power / config.rated_power, 0, most) * np.clip(
        (wind - config.cut_in) / tuning.CUT_IN_FADE + 1, 0, 1
    )


def released_ct(config: FarmConfig, wind: Floats) -> Floats:
    """The thrust coefficient of a turbine that gives all that it can."""
    return _scheduled(config, RELEASED_CT, wind)


class Governor:
    """One array entry for each turbine."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, n = config, len(config.x)
        self.wind = np.zeros(n)  # filtered, as behind the turbine's schedules
        self.floor = np.zeros(n)  # the least pitch in that wind
        self.gain = np.ones(n)  # corrects the torque curve, if the turbine has one
        self.ceiling = np.ones(n)  # beyond `supply`: a limit that only measurements show
        self.supply = np.zeros(n)  # the power in the filtered wind
        self.integral = np.zeros(n)  # of the torque loop, if it has that: the power at rated speed
        self.settled = np.zeros(n)  # the pitch that the inflow has caught up with

    def schedule(self, wind: Floats, seen: Floats) -> None:
        """Take in a second's wind. The floor is no higher than a pitch that has been `seen`."""
        self.wind = self.wind + (wind - self.wind) / tuning.SCHEDULE_TIME
        self.floor = np.minimum(_scheduled(self._config, LEAST_PITCH, self.wind), seen)
        self.supply = wind_power(self._config, self.wind, tuning.AMPLE_POWER)
        self.ceiling = np.minimum(self.ceiling + tuning.CEILING_RISE, 1)

    def _curve_power(self, speed: Floats) -> Floats:
        """The power that the torque curve allows."""
        config, (start, slope) = self._config, self._config.torque_ramp
        curve = np.maximum(config.torque_gain * speed**2, slope * (speed - start))
        torque = np.minimum(curve, slope * np.maximum(speed - config.min_speed, 0))
        return np.asarray(config.efficiency * torque * np.maximum(speed, 0) / config.rated_power)

    def _overspeed(self, pitch: Floats, speed: Floats) -> Floats:
        """How far the speed is above the torque loop's reference."""
        config = self._config
        best = np.minimum(config.best_speed * self.wind, config.rated_speed)
        bias = config.torque_bias * np.maximum(pitch - self.floor, 0)
        return np.asarray(speed - np.maximum(best - bias, config.min_speed))

    def _relative(self, speed: Floats) -> Floats:
        return np.maximum(speed / self._config.rated_speed, tuning.MODEL_LEAST_SPEED)

    def _loop_power(self, pitch: Floats, speed: Floats) -> Floats:
        """What the torque loop would give if it were not capped."""
        torque = self.integral + self._config.torque_kp * self._overspeed(pitch, speed)
        return np.asarray(self._relative(speed) * torque)

    def holdable(self, margin: float, pitch: Floats, speed: Floats, fade: float) -> Floats:
        """The most power that the turbine gives in this state, times `margin`.

        With a torque curve, that fades into rated power over `fade` degrees above the floor.
        """
        most = self.supply + self.ceiling
        if self._config.torque_kp > 0:
            return np.clip(margin * np.minimum(self._loop_power(pitch, speed), most), 0, 1)
        curve = np.clip(margin * self.gain * self._curve_power(speed), 0, 1)
        fast = tuning.HOLDING_SLOPE * (speed / self._config.rated_speed - tuning.HOLDING_SPEED)
        pitched = np.clip((pitch - self.floor) / fade, 0, 1)
        curve += (1 - curve) * pitched * np.clip(fast, 0, 1)
        return np.asarray(np.clip(margin * most, 0, curve))

    def integrate(self, pitch: Floats, speed: Floats, power: Floats, time: float) -> None:
        """Move the torque loop and the inflow on by `time` s, in which `power` was asked for."""
        self.settled = self.settled + time * (pitch - self.settled) / self._config.inflow_time
        change = time * self._config.torque_ki * self._overspeed(pitch, speed)
        self.integral = np.clip(self.integral + change, 0, power / self._relative(speed))

    def learn_ceiling(self, power: Floats, due: Floats, where: Bools) -> None:
        """Take in a second's measured power, of which `due` was asked for and could be held.

        Only a power near the wind's can be such a limit. Any other shortfall is a stray's or the
        trim's.
        """
        error = power - self.supply - self.ceiling
        lacking = np.clip((due - power - tuning.FOLLOWING_BAND) / tuning.POWER_BAND, 0, 1)
        share = power / np.clip(self.supply, tuning.LEAST_SUPPLY, 1)
        near = np.clip((share - tuning.FAR_SHARE) / (tuning.NEAR_SHARE - tuning.FAR_SHARE), 0, 1)
        weight = np.where(error > 0, 1.0, lacking * near)
        self.ceiling = self.ceiling + where * weight * error

    def learn_torque(
        self, pitch: Floats, speed: Floats, power: Floats, owed: Floats, where: Bools
    ) -> None:
        """Take in a second's measured power, of which `owed` was surely asked for.

        Power that falls short of that is all that the turbine gives, and any other power is at
        most that. A torque curve holds only while the blades rest.
        """
        lacking = np.clip((owed - power) / tuning.POWER_BAND - tuning.CURVE_DEAD_BAND, 0, 1)
        if self._config.torque_kp > 0:
            error = power - self._loop_power(pitch, speed)
            near = np.clip(2 + error / tuning.LOOP_DOUBT, 0, 1)
            step = where * np.where(error > 0, 1.0, lacking * near) * error
            self.integral = self.integral + step / self._relative(speed)
            return
        relative, most = speed / self._config.rated_speed, tuning.CURVE_GAIN_ERROR
        outside = relative - np.clip(relative, tuning.CURVE_LEAST_SPEED, tuning.CURVE_MOST_SPEED)
        valid = np.clip(1 - (pitch - self.floor) / tuning.FINE_PITCH, 0, 1)
        valid *= where * np.clip(1 - tuning.HOLDING_SLOPE * np.abs(outside), 0, 1)
        error = power / np.maximum(self._curve_power(speed), tuning.TINY) - self.gain
        step = np.where(error > 0, 1.0, lacking) * np.clip(error, -most, most)
        gain = self.gain + tuning.CURVE_GAIN_RATE * valid * step
        self.gain = np.clip(gain, tuning.LEAST_GAIN, tuning.MOST_GAIN)
