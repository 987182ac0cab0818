"""The wind and power that each turbine would have if the farm were released.

A turbine's wind is the free wind times exp(−far − depth·near), where `far` and `near` add up the Ct
of the turbines upstream with weights that fall slowly and steeply with the distance. `depth` is
regressed on each turbine's wind over what its sources met one travel time earlier, in which the
large eddies cancel.
"""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.models.wake import deficit_per_thrust
from windmpc.design.reference.estimate import GUST, Estimate
from windmpc.design.reference.governor import released_ct, wind_power
from windmpc.design.reference.wakes import PAST_CT, PAST_WIND, Wakes


def _fading(x: Floats) -> Floats:
    """exp(−x), to 1 % for |x| under 0.8."""
    return np.asarray(((4 - np.clip(x, -2, 2)) / (4 + np.clip(x, -2, 2))) ** 2)


class Available:
    """The turbines of the released farm."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, n = config, len(config.x)
        self.wind, self._most, self._lacks = np.zeros((3, n))
        self._kept = np.ones(n)  # that wind over the present one
        self._far, self._near = np.zeros((2, n))  # of the present wakes
        # Means over `_seconds`, of how much more a turbine has than its sources: of `near`, and of
        # the logarithm of the wind without `far`.
        self._more, self._seconds = np.zeros((2, n)), np.zeros(n)

    def _depth(self) -> float:
        energy, product = self._more @ (self._seconds * self._more[0])
        depth = (tuning.DEPTH_PRIOR * tuning.FIRST_DEPTH - product) / (tuning.DEPTH_PRIOR + energy)
        return float(np.clip(depth, 0, tuning.MOST_DEPTH))

    def _compare(self, wakes: Wakes, wind: Floats, met: Floats, near: Floats, age: int) -> None:
        """Each turbine with its sources."""
        known = np.clip(min(age, tuning.WAKE_HISTORY) - wakes.along / wakes.speed, 0, 1)
        more_near, more_far = (x[:, None] - x[wakes.sources] for x in (self._near, self._far))
        ratio = 2 * (wind[:, None] - met) / np.maximum(wind[:, None] + met, tuning.LEAST_MEAN_WIND)
        weights, seen = known * near, np.minimum(np.sum(known * wakes.cover, axis=1), 1)
        more = np.sum(weights * [more_near, ratio + more_far], axis=2)
        more /= weights.sum(axis=1) + tuning.TINY
        self._seconds = np.minimum(self._seconds + seen, tuning.DEPTH_MEMORY)
        self._more += seen / np.maximum(self._seconds, tuning.TINY) * (more - self._more)

    def released_power(self, wind: Floats) -> Floats:
        """What the released turbines give in some winds."""
        # Gusts round the knee of the power curve off, over as much on each side of rated power.
        power, width = wind_power(self._config, wind, tuning.AMPLE_POWER), tuning.AMPLE_POWER - 1
        power -= np.maximum(power - (1 - width), 0) ** 2 / (4 * width)
        return np.asarray(np.clip(power - self._lacks, 0, self._most))

    def release(self, wakes: Wakes, turbines: Estimate, most: Floats, age: int) -> float:
        """Their sum. `most` is a limit that is not the wind's; 0 for a turbine not steered."""
        config, radius, depth = self._config, self._config.rotor_radius, self._depth()
        ct, met = (wakes.past(signal, wakes.along / wakes.speed) for signal in (PAST_CT, PAST_WIND))
        far = tuning.FAR_WAKE_GAIN * wakes.rest[:, None] * deficit_per_thrust(wakes.along, radius)
        near = np.minimum(tuning.NEAR_WAKE * radius / wakes.along, 1) ** 3
        far, near = wakes.cover * [far, near]
        self._compare(wakes, turbines.x[GUST], met, near, age)
        self._far, self._near = np.sum([far * ct, near * ct], axis=2)

        rise = (most > 0)[wakes.sources] * (
            released_ct(config, self._kept[wakes.sources] * met) - ct
        )
        self._kept = _fading(np.sum((far + depth * near) * rise, axis=1))
        self.wind = self._kept * turbines.governor.wind
        self._most, self._lacks = most, np.maximum(-turbines.governor.ceiling, 0)
        return float(self.released_power(self.wind).sum())
