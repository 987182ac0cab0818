"""One extended Kalman filter for each turbine, at the time of its measurements.

Its state is the turbine's, the rotor-effective wind, and the anemometer's gain. The rotor's motion
shows the wind, so any of the signals may be noisy, held between updates, or missing.

Whatever depends on the controller's own set-points is continuous in them, so that two controllers
on the same inputs cannot be driven apart by a last-digit difference.
"""

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.governor import Governor
from windmpc.design.reference.model import BLADES, GENERATOR, ROTOR, linearise, run
from windmpc.design.reference.screen import PITCH, POWER, SPEEDS, WIND, Readings
from windmpc.design.reference.wind import WindFilter

GUST, GAIN = 3, 4  # rows of the unknowns, after the turbine's state


def fresh(readings: Readings, config: FarmConfig) -> Bools:
    """The signals that are good and no older than their delay.

    A value that has not changed may be an old one, until the next update is due.
    """
    due = readings.unchanged >= config.refresh
    due &= readings.moved.any(axis=0) | due.all(axis=0)
    return np.asarray(readings.usable & (readings.moved | due))


class Estimate:
    """`x` is (unknowns, turbines), and `covariance` (turbines, unknowns, unknowns)."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, n = config, len(config.x)
        self.x, self.covariance = np.zeros((5, n)), np.zeros((n, 5, 5))
        self.power = np.zeros(n)  # over the last second: measured, or else modelled
        self.governor = Governor(config)
        self.counted_on = np.zeros(n)  # what could surely be held in the last second
        self._was_running = np.zeros(n, bool)
        self._speeds = np.array([config.rated_speed / config.gear_ratio, config.rated_speed])

    @property
    def variances(self) -> Floats:
        """Of the unknowns, in the shape of `x`."""
        return np.asarray(np.maximum(self.covariance.diagonal(axis1=1, axis2=2).T, 0))

    def update_estimate(
        self, readings: Readings, asked: Floats, due: Floats, owed: Floats, age: int
    ) -> None:
        """Move on by a second, in which the turbines gave `asked` unless that is measured.

        They should have given `due`, and surely `owed` whatever the delay.
        """
        config, before = self._config, self.x[:GUST].copy()
        seen = fresh(readings, config) if age else readings.usable
        metered, steady = seen[POWER], readings.running & self._was_running
        self.power = np.where(metered, readings.power, asked)
        if age:
            modelled = self._predict(np.clip(self.power, 0, 1), metered)
            self.power = np.where(metered, self.power, modelled)
        else:
            self._start(np.where(seen[WIND], readings.wind, config.design_wind))
        self._restart(readings, ~steady)
        self._measure(readings, seen)
        x, governor = self.x, self.governor
        governor.schedule(
            x[GUST], np.where(readings.usable[PITCH], x[BLADES], tuning.HIGHEST_PITCH)
        )
        least = np.minimum(x[:GUST], before) - tuning.SURELY * np.sqrt(self.variances[:GUST])
        self.counted_on = governor.holdable(
            config.hold_margin, least[BLADES], least[GENERATOR], tuning.PITCH_FADE
        )
        pitch, speed = np.maximum(x[BLADES], before[BLADES]), (x[GENERATOR] + before[GENERATOR]) / 2
        telling = steady & metered & readings.usable[SPEEDS].any(axis=0)
        governor.learn_torque(pitch, speed, self.power, owed, telling)
        governor.learn_ceiling(self.power, np.minimum(due, self.counted_on), telling)
        most = config.hold_margin * (governor.supply + governor.ceiling)
        self.counted_on = np.clip(most, 0, self.counted_on)
        self._follow_wind(age)
        self.power = self.power * readings.running
        self._was_running = readings.running

    def _assume(self, k: int, where: Bools, value: Floats, deviation: float) -> None:
        """Forget one unknown, and take it to be `value` give or take `deviation`."""
        self.covariance[where, k, :] = self.covariance[where, :, k] = 0.0
        self.covariance[where, k, k] = deviation**2
        self.x[k, where] = value[where]

    def _start(self, wind: Floats) -> None:
        every = np.ones(len(wind), bool)
        self._assume(GUST, every, wind, tuning.FIRST_WIND_DOUBT)
        self._assume(GAIN, every, np.ones(len(wind)), tuning.FIRST_GAIN_DOUBT)
        self.variance = (self._config.design_intensity * wind) ** 2
        self.mean_wind = self.recent_wind = self.governor.wind = wind
        self.filter = WindFilter(wind)

    def _restart(self, readings: Readings, where: Bools) -> None:
        """A stopped turbine is not modelled, so its state is what it reports."""
        rotor, generator = tuning.FIRST_SPEED_DOUBT * self._speeds
        self._assume(BLADES, where, np.maximum(readings.pitch, 0), tuning.FIRST_PITCH_DOUBT)
        self._assume(ROTOR, where, readings.rotor_speed, rotor)
        self._assume(GENERATOR, where, readings.generator_speed, generator)
        self.governor.settled = np.where(where, self.x[BLADES], self.governor.settled)
        self.governor.integral = np.where(where, np.clip(self.power, 0, 1), self.governor.integral)

    def _off_the_table(self) -> Floats:
        """0..1: how far each rotor is from where its table can be trusted."""
        config, x = self._config, self.x
        ratio = x[ROTOR] * config.rotor_radius / np.maximum(x[GUST], tuning.LEAST_MEAN_WIND)
        outside = np.abs(ratio - np.clip(ratio, tuning.TABLE_LEAST_RATIO, tuning.TABLE_MOST_RATIO))
        slow = np.maximum(config.cut_in + 1 - x[GUST], 0)
        return np.asarray(
            np.clip(outside + slow + np.maximum(x[BLADES] - tuning.TABLE_MOST_PITCH, 0), 0, 1)
        )

    def _predict(self, power: Floats, measured: Bools) -> Floats:
        """Returns the mean power."""
        config, x = self._config, self.x
        noise = np.outer(
            [tuning.PITCH_DRIFT, *tuning.SPEED_DRIFT * self._speeds, 0, tuning.GAIN_DRIFT],
            np.ones(len(power)),
        )
        noise[ROTOR] += self._off_the_table() * tuning.OFF_TABLE_DRIFT * self._speeds[0]
        noise[GUST] = config.wind_drift * np.maximum(self.mean_wind, config.cut_in)
        slopes = np.zeros_like(self.covariance)
        model = linearise(config, x[:GUST], self.governor.floor, power, x[GUST])
        slopes[:, :GUST, :GAIN] = model.change[..., [0, 1, 2, 4]]
        slopes[:, GUST, GUST], slopes[:, GAIN, GAIN] = tuning.WIND_MEMORY, 1.0
        spread = slopes @ self.covariance @ slopes.swapaxes(1, 2)
        self.covariance = (spread + spread.swapaxes(1, 2)) / 2 + noise.T[:, None] ** 2 * np.eye(5)
        x[:GUST], power = run(config, x[:GUST], self.governor, x[GUST], power, measured)
        x[GUST] = self.mean_wind + tuning.WIND_MEMORY * (x[GUST] - self.mean_wind)
        return power

    def _correct(self, where: Bools, slopes: Floats, error: Floats, deviation: float) -> None:
        """Take in a measurement that is `error` above what `slopes` times the unknowns foretold."""
        cross = np.einsum("irc,ci->ri", self.covariance, slopes)
        gain = where * cross / (deviation**2 + np.sum(slopes * cross, axis=0))
        self.x += gain * error
        self.covariance -= np.einsum("ri,ci->irc", gain, cross)

    def _measure(self, readings: Readings, seen: Bools) -> None:
        x, slopes = self.x, np.zeros_like(self.x)
        slopes[GUST], slopes[GAIN] = x[GAIN], x[GUST]
        noise = tuning.WIND_NOISE + tuning.NACELLE_SHARE * self._config.anemometer_noise
        self._correct(seen[WIND], slopes, readings.wind - x[GAIN] * x[GUST], noise)
        state = readings.pitch, readings.rotor_speed, readings.generator_speed
        for s, noise in enumerate([tuning.PITCH_NOISE, *tuning.SPEED_NOISE * self._speeds]):
            slopes = np.outer(np.eye(5)[s], np.ones(len(readings.wind)))
            self._correct(seen[PITCH + s], slopes, state[s] - x[s], noise)

        # What is not seen for long is still known to be in its range.
        most = [
            tuning.HIGHEST_PITCH,
            *tuning.HIGHEST_SPEED * self._speeds,
            tuning.HIGHEST_WIND,
            tuning.MOST_GAIN,
        ]
        self.x = np.clip(x.T, [0, 0, 0, 0, tuning.LEAST_GAIN], most).T
        doubts = np.array(
            [
                tuning.FIRST_PITCH_DOUBT,
                *tuning.MOST_SPEED_DOUBT * self._speeds,
                tuning.FIRST_WIND_DOUBT,
                tuning.FIRST_GAIN_DOUBT,
            ]
        )
        shrink = doubts / np.maximum(np.sqrt(self.variances.T), doubts)
        self.covariance *= shrink[:, None] * shrink[..., None]

    def _follow_wind(self, age: int) -> None:
        wind = self.x[GUST].copy()
        self.recent_wind = self.recent_wind + (wind - self.recent_wind) / tuning.STORM_TIME
        self.mean_wind = self.mean_wind + (wind - self.mean_wind) / min(age + 1, tuning.WIND_TIME)
        self.variance = (
            self.variance + ((wind - self.mean_wind) ** 2 - self.variance) / tuning.WIND_TIME
        )
        self.innovation = self.filter.wind_update(wind)
