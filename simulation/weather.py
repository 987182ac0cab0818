"""The mean wind over time, and a measured record's departures from it."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm

AVERAGING = 600  # s, the window that splits a record into mean and turbulence


class Weather:
    """Slow quantities at any whole second, those before and after the run included."""

    def __init__(self, farm: Farm, steps: int) -> None:
        wind, settings = farm.wind, farm.simulation
        rows = settings.weather or ((0.0, wind.speed, wind.direction),)
        self._times, self._speed, self._direction = np.array(rows, float).T
        self._turn, self._steps = settings.direction_change, steps
        self._intensity = wind.turbulence_intensity
        self._factor = settings.turbulence_factor
        self._record = wind.record
        if wind.record is None:
            return
        self._mean = _moving_mean(wind.record)
        self._spread = np.sqrt(np.maximum(_moving_mean((wind.record - self._mean) ** 2), 0.0))

    def direction(self, seconds: Floats) -> Floats:
        """Degrees, not wrapped."""
        turned = self._turn * np.clip(seconds / self._steps, 0.0, 1.0)
        return np.asarray(np.interp(seconds, self._times, self._direction) + turned)

    def speed(self, seconds: Floats) -> tuple[Floats, Floats]:
        """(mean, standard deviation) of the free wind, m/s."""
        if self._record is None:
            mean = np.interp(seconds, self._times, self._speed)
            return mean, self._factor * self._intensity * mean
        index = _mirrored(seconds, len(self._record))
        return self._mean[index], self._factor * self._spread[index]

    def measured(self, seconds: Floats) -> Floats | None:
        """The record less its mean, if there is a record."""
        if self._record is None:
            return None
        index = _mirrored(seconds, len(self._record))
        return np.asarray(self._factor * (self._record[index] - self._mean[index]))


def _mirrored(seconds: Floats, length: int) -> np.ndarray:
    """Indices into a record that is reflected at both ends."""
    index = seconds.astype(int) % (2 * length)
    return np.asarray(np.minimum(index, 2 * length - 1 - index))


def _moving_mean(values: Floats) -> Floats:
    total = np.concatenate([[0.0], np.cumsum(values)])
    index = np.arange(len(values))
    low = np.maximum(index - AVERAGING // 2, 0)
    high = np.minimum(index + AVERAGING // 2, len(values))
    return np.asarray((total[high] - total[low]) / (high - low))
