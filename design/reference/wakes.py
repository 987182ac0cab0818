"""Which turbines stand in whose wakes, what those met a while ago, and what a wake costs.

A few turbines are surveyed at each step, in turn, so no step's work grows with all the pairs.
"""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.models.wake import deficit_per_thrust, rotor_cover, wake_radius, wind_frame
from windmpc.design.reference.estimate import GUST, Estimate
from windmpc.design.reference.governor import wind_power
from windmpc.design.reference.screen import Readings

PAST_WIND, PAST_CT = range(2)
_SLOTS = tuning.WAKE_HISTORY // 2


class Wakes:
    """`sources`, `along` and `cover` are (turbines, its strongest wakes)."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, n = config, len(config.x)
        self.sources = np.zeros((n, tuning.WAKE_SOURCES), int)
        self.along = np.ones((n, tuning.WAKE_SOURCES))  # m from the source
        self.cover = np.zeros((n, tuning.WAKE_SOURCES))  # fades as a wake drops out of the list
        self.rest = np.zeros(n)  # the strength of all wakes on a turbine, over that of these
        self._price = np.zeros(n)  # wind that a wake takes from turbines that need it, per Ct
        self.cost = np.zeros(n)  # the mean of that
        self.ct = np.zeros(n)  # at the arrival of this step's set-points
        self.speed = 0.0  # m/s at which the wakes travel
        self._past = np.zeros((_SLOTS, 2, n), np.float32)  # means over two steps, newest first
        self._next, self._full = 0, True  # `_full`: whether the newest has both of its steps

    def _survey(self, i: int, along: Floats, across: Floats, needs: Floats, power: Floats) -> None:
        """Find the wakes on turbine i, and the price of its own.

        A deep wake hides those from further upstream, and a watt given up frees more of it the
        weaker the turbine's own wind is.
        """
        radius, behind = self._config.rotor_radius, along[i] - along
        distance = np.maximum(np.abs(behind), radius)
        cover = rotor_cover(across[i] - across, wake_radius(distance, radius), radius)
        cover *= np.minimum(distance / radius - 1, 1)
        strengths = cover * deficit_per_thrust(distance, radius)
        cast = strengths * (behind < 0)
        if self._config.deep_wakes > 0:
            cast *= (cast / max(cast.max(), tuning.TINY)) ** 2 * power / power[i]
        self._price[i] = needs @ cast

        # Each fades as the next one's strength nears its own, so nothing jumps when two swap.
        strengths = np.r_[strengths * (behind > 0), np.zeros(tuning.WAKE_SOURCES + 1)]
        order = np.argsort(-strengths, kind="stable")[: tuning.WAKE_SOURCES + 1]
        kept, sources = strengths[order[:-1]], order[:-1] % len(along)
        fade = (kept > 0) * (1 - (strengths[order[-1]] / np.where(kept > 0, kept, 1)) ** 2)
        self.sources[i], self.along[i] = sources, distance[sources]
        self.cover[i] = cover[sources] * fade
        self.rest[i] = strengths.sum() / max(kept @ fade, tuning.TINY)

    def remember(self, turbines: Estimate, age: int) -> None:
        """Add this step's wind and Ct to the history. The first step's fill it."""
        now, self._full = np.array([turbines.x[GUST], self.ct]), not age or not self._full
        if not age:
            self._past[:] = now
        elif self._full:
            self._past[0] = (self._past[0] + now) / 2
        else:
            self._past = np.roll(self._past, 1, axis=0)
            self._past[0] = now

    def follow_wakes(self, readings: Readings, turbines: Estimate, age: int) -> None:
        """`age` is the number of steps before this one."""
        config, n, most = self._config, len(self.ct), tuning.NEEDLESS_POWER
        along, across = wind_frame(config.x, config.y, readings.direction)
        power = wind_power(config, turbines.mean_wind, most)
        needs = np.where(readings.running, np.minimum(most - power, 1.0), 0.0)
        self.speed = max(float(turbines.mean_wind.max()), tuning.LEAST_MEAN_WIND)
        for _ in range(min(n, tuning.WAKE_SURVEYS) if age else n):
            self._survey(self._next, along, across, needs, power + tuning.PRICED_POWER)
            self._next = (self._next + 1) % n
        self.cost = self.cost + (self._price - self.cost) / (tuning.WAKE_COST_TIME if age else 1)

    def past(self, signal: int, seconds: Floats) -> Floats:
        """A signal of each of `sources`, some seconds before the last that is remembered."""
        back = np.clip((seconds - self._full + 0.5) / 2, 0, _SLOTS - 2)
        whole = back.astype(int)
        newer, older = self._past[[whole, whole + 1], signal, self.sources].astype(float)
        return np.asarray(newer + (back - whole) * (older - newer))
