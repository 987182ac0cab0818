"""The power that the released farm can hold for `firm_time`.

The turbines' winds give a forecast of the farm's sum and its spread. The miss, by which the lowest
available power of that time falls under the forecast, is counted in spreads; its mean and deviation
are learnt. The firm power lies `factor` deviations beyond that mean.
"""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.available import Available

# Gauss-Hermite quadrature with five points.
_NODES = np.array([-tuning.OUTER_NODE, -tuning.INNER_NODE, 0, tuning.INNER_NODE, tuning.OUTER_NODE])
_SIDE = tuning.OUTER_WEIGHT, tuning.INNER_WEIGHT
_WEIGHTS = np.array([*_SIDE, 1 - 2 * sum(_SIDE), *_SIDE[::-1]])


@dataclass
class _Promise:
    """A forecast that is waiting for its time to end."""

    forecast: float
    spread: float
    firm: float
    lowest: float
    left: float  # steps


class Firm:
    """What has been learnt of the released winds, and of the misses."""

    def __init__(self, config: FarmConfig) -> None:
        self._config = config
        self._time = config.firm_time + config.loop_delay + config.power_lag
        self._kept = tuning.GUST_TIME / (tuning.GUST_TIME + self._time)  # of the present gust
        self._miss = tuning.FIRST_MISS * (1 - self._kept)
        self._miss_variance, self._samples = tuning.FIRST_MISS_DEVIATION**2, tuning.FIRST_PROMISES
        self._factor = float(config.firm_factors[1])
        self._promises: list[_Promise] = []
        self._due = 0.0  # steps until the next promise is noted

    def _follow_winds(self, wind: Floats, age: int) -> None:
        if not age:
            self._mean, self._variance = wind, (self._config.design_intensity * wind) ** 2
            # The mean square of the sum of the gusts, and the sum of their mean squares.
            self._apart = float(self._variance.sum())
            self._together = tuning.FIRST_CORRELATION * self._apart
        self._mean = self._mean + (wind - self._mean) / min(age + 1, tuning.WIND_TIME)
        gusts, time = wind - self._mean, min(age + tuning.WIND_TIME, tuning.FIRM_MEMORY)
        self._variance += (gusts**2 - self._variance) / tuning.WIND_TIME
        self._together += (float(gusts.sum()) ** 2 - self._together) / time
        self._apart += (float(gusts @ gusts) - self._apart) / time

    def _forecast(self, available: Available) -> tuple[float, float, float, float]:
        """The forecast, its spread, and two variances that no miss can show.

        One is of the wind's estimate and the turbines' scatter, and one of the dips.
        """
        n, centre = len(self._mean), self._mean + self._kept * (available.wind - self._mean)
        deviation = np.sqrt((1 - self._kept**2) * self._variance)
        powers = available.released_power(centre + np.outer(_NODES, deviation))
        means = _WEIGHTS @ powers
        correlation = np.clip(self._together / max(self._apart, tuning.TINY), 1, n)
        variance = correlation * np.sum(_WEIGHTS @ (powers - means) ** 2)
        doubt = powers[2] - available.released_power((1 - tuning.WIND_DOUBT) * centre)
        spread = np.sqrt(variance + (tuning.MISS_FLOOR * n) ** 2)
        errors = doubt.sum() ** 2 + tuning.SCATTER**2 * means @ means
        in_lull = available.released_power(centre - tuning.DIP_REACH * deviation)
        near_rated = np.clip((means - 1) / (tuning.AMPLE_POWER - 1) + 1, 0, 1)
        dips = tuning.DIP**2 * near_rated @ np.clip((powers[2] - in_lull) / tuning.DIP, 0, 1)
        return float(means.sum()), float(spread), float(errors), float(dips)

    def _learn(self, promise: _Promise) -> None:
        error = (promise.forecast - promise.lowest) / promise.spread - self._miss
        error = float(np.clip(error, -tuning.WILDEST_MISS, tuning.WILDEST_MISS))
        broken = np.clip(
            (promise.firm - promise.lowest) / (tuning.BROKEN_BY * promise.spread), 0, 1
        )
        self._samples = min(self._samples + 1, tuning.MOST_PROMISES)
        self._miss += error / self._samples
        self._miss_variance += (error**2 - self._miss_variance) / self._samples
        least, _, most = self._config.firm_factors
        change = tuning.CALIBRATION_RATE * (broken - self._config.firm_misses)
        self._factor = float(np.clip(self._factor + change, least, most))

    def find_firm(self, available: Available, power: float, age: int) -> float:
        """`power` is the released turbines' sum now, and `age` the number of steps before this."""
        for promise in self._promises:
            promise.lowest, promise.left = min(promise.lowest, power), promise.left - 1
        if self._promises and self._promises[0].left <= 0:
            self._learn(self._promises.pop(0))
        self._follow_winds(available.wind, age)
        forecast, spread, errors, dips = self._forecast(available)
        margin = self._miss * spread + self._factor * np.sqrt(
            self._miss_variance * spread**2 + errors
        )
        # A dip seldom comes at the bottom of a lull, so the two add as squares.
        margin = np.sqrt(max(margin, 0) ** 2 + self._config.firm_factors[1] ** 2 * dips)
        firm = float(np.clip(forecast - margin, 0, power))
        self._due -= 1
        if self._due <= 0:
            self._promises.append(_Promise(forecast, spread, firm, power, self._time))
            self._due = self._time / tuning.PROMISES
        return firm
