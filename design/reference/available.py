"""The wind and power that each turbine would have if the farm were released.

A turbine's wind is the free wind times exp(−far − depth·near), where `far` and `near` add up the Ct
of the turbines upstream with weights that fall slowly and steeply with the distance. `depth` is
regressed on the turbines' mean winds.
"""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.models.wake import deficit_per_thrust
from windmpc.design.reference.estimate import Estimate
from windmpc.design.reference.governor import released_ct, wind_power
from windmpc.design.reference.wakes import PAST_CT, Wakes


def _fading(x: Floats) -> Floats:
    """exp(−x), to 1 % for |x| under 0.8."""
    return np.asarray(((4 - np.clip(x, -2, 2)) / (4 + np.clip(x, -2, 2))) ** 2)


class Available:
    """The turbines of the released farm."""

    def __init__(self, config: FarmConfig) -> None:
        self._config = config
        self.wind, self._ct, self._most, self._lacks = np.zeros((4, len(config.x)))
        # Means for the regression: of `near`, and of the logarithm of the wind without `far`.
        self._near, self._level = np.zeros((2, len(config.x)))

    def _depth(self, age: int) -> float:
        weight, prior = min(age + tuning.GUST_TIME, tuning.DEPTH_MEMORY), tuning.DEPTH_PRIOR
        near = self._near - self._near.mean()
        product = prior * tuning.FIRST_DEPTH - weight * near @ self._level
        return float(np.clip(product / (weight * near @ near + prior), 0, tuning.MOST_DEPTH))

    def released_power(self, wind: Floats) -> Floats:
        """What the released turbines give in some winds."""
        # Gusts round the knee of the power curve off, over as much on each side of rated power.
        power, width = wind_power(self._config, wind, tuning.AMPLE_POWER), tuning.AMPLE_POWER - 1
        power -= np.maximum(power - (1 - width), 0) ** 2 / (4 * width)
        return np.asarray(np.clip(power - self._lacks, 0, self._most))

    def release(self, wakes: Wakes, turbines: Estimate, most: Floats, age: int) -> float:
        """Their sum. `most` is a limit that is not the wind's; 0 for a turbine not steered."""
        config, wind, depth = self._config, turbines.governor.wind, self._depth(age)
        ct = np.where(most > 0, released_ct(config, self.wind if age else wind), wakes.ct)
        self._ct += (ct - self._ct) / min(age + 1, tuning.RELEASED_CT_TIME)

        radius, past = config.rotor_radius, wakes.past(PAST_CT, wakes.along / wakes.speed)
        far = tuning.FAR_WAKE_GAIN * wakes.rest[:, None] * deficit_per_thrust(wakes.along, radius)
        near = np.minimum(tuning.NEAR_WAKE * radius / wakes.along, 1) ** 3
        far, near = wakes.cover * [far, near]
        typical = max(float(turbines.mean_wind.mean()), tuning.LEAST_MEAN_WIND)
        level = 2 * (wind - typical) / (wind + typical) + np.sum(far * past, axis=1)
        time = min(age + 1, tuning.DEPTH_MEMORY)
        self._near += (np.sum(near * past, axis=1) - self._near) / time
        self._level += (level - self._level) / time

        rise = self._ct[wakes.sources] - past
        self.wind = wind * _fading(np.sum((far + depth * near) * rise, axis=1))
        self._most, self._lacks = most, np.maximum(-turbines.governor.ceiling, 0)
        return float(self.released_power(self.wind).sum())
