"""The grid functions: from the demand to the target. Powers are at the meter, per rated power.

In rising priority: the demand or its fallback, the gradient, the reserve, the response to
frequency, and the export limit.
"""

from dataclasses import dataclass

import numpy as np

from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected, SetBy
from windmpc.design.reference.screen import Readings


@dataclass(frozen=True)
class Supply:
    """What the farm gives, and could."""

    delivered: float
    safe: float  # it can surely hold this for a second
    likely: float  # and this probably
    available: float
    firm: float


class Grid:
    """`target`, `set_by` and `short` are the last step's results."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, self._size = config, len(config.x)
        self._frequency, self._reserve = config.nominal_hz, config.reserve / config.rated_power
        self._without_demand = self._without_frequency = 0  # steps
        self._base = 0.0  # the target before the response to frequency
        self._response = 0.0
        self._crossed = 0.0  # the power when the frequency left its thresholds
        self._easing = False  # towards a new goal, after a function has taken over or let go
        self._building = True  # a reserve that has been ordered, but is not yet there
        self._limit = (
            config.export_limit / config.rated_power if config.export_limit >= 0 else np.inf
        )
        self._room = np.inf  # by how much the demand could rise before a function holds it back
        self.target, self.set_by, self.short = 0.0, SetBy.DEMAND, False

    def _screen_frequency(self, readings: Readings) -> None:
        nominal = self._config.nominal_hz
        if nominal == 0:
            return
        if abs(readings.frequency - nominal) <= tuning.FREQUENCY_RANGE * nominal:
            self._frequency, self._without_frequency = readings.frequency, 0
            return
        readings.rejected |= Rejected.FREQUENCY
        self._without_frequency += 1
        if self._without_frequency > tuning.FREQUENCY_PATIENCE:
            fade = tuning.FREQUENCY_FADE
            self._frequency -= float(np.clip(self._frequency - nominal, -fade, fade))

    def _screen_reserve(self, readings: Readings) -> None:
        config, given = self._config, readings.reserve
        if given is None or not config.reads_reserve > 0:
            given = config.reserve
        if not 0 <= given < np.inf:
            readings.rejected |= Rejected.RESERVE
            return
        reserve = min(given / config.rated_power, tuning.HIGHEST_DEMAND * self._size)
        # One that looks like kW or MW may be meant, so it is obeyed.
        if 0 < reserve <= self._size / tuning.KILO:
            readings.rejected |= Rejected.RESERVE
        self._building |= reserve > self._reserve
        self._reserve = reserve

    def _falling_back(self) -> bool:
        config = self._config
        return config.fallback_demand >= 0 and self._without_demand > config.fallback_after

    def _order(self, readings: Readings) -> float:
        """The demand, or its fallback."""
        config, before = self._config, self._falling_back()
        self._without_demand = 0 if readings.has_demand else self._without_demand + 1
        self._easing |= before != self._falling_back()
        self.set_by = SetBy.FALLBACK_DEMAND if self._falling_back() else SetBy.DEMAND
        if not self._falling_back():
            return readings.demand
        return min(config.fallback_demand / config.rated_power, tuning.HIGHEST_DEMAND * self._size)

    def _rate(self, gradient: float) -> float:
        if gradient > 0:
            return gradient * self._size
        return tuning.HANDOVER * self._size if self._easing else np.inf

    def _ramp(self, goal: float, cap: float, supply: Supply) -> None:
        """Move the base. A ramp starts from what the farm gives, not from a demand beyond that."""
        config = self._config
        start = min(self._base, max(supply.likely, supply.delivered) - min(self._response, 0))
        highest = (start if config.gradient_up > 0 else self._base) + self._rate(config.gradient_up)
        base = max(min(goal, highest), start - self._rate(config.gradient_down))
        self._building &= base > cap
        self._base = min(base, np.inf if self._building else cap, self._limit)
        self._easing &= self._base != goal
        if abs(self._base - goal) > tuning.ROUNDING:
            self.set_by, self._room = SetBy.GRADIENT, -np.inf

    def _beyond(self) -> float:
        """Hz above `over_hz`, or (negative) below `under_hz`."""
        config, hertz = self._config, self._frequency
        return hertz - float(np.clip(hertz, config.under_hz, config.over_hz))

    def _respond(self, supply: Supply) -> float:
        """The target with the response to frequency."""
        config, size, base = self._config, self._size, self._base
        if config.nominal_hz == 0:
            return base
        band, most = config.sensitive_dead_band, config.sensitive_range
        error = self._frequency - config.nominal_hz
        outside = (error - np.clip(error, -band, band)) / config.nominal_hz
        sensitive = -size * float(np.clip(outside / config.sensitive_droop, -most, most))
        reference = self._crossed if config.droop_on_actual > 0 else size
        limited = -reference * self._beyond() / config.nominal_hz / config.droop
        self._response = sensitive + limited
        if sensitive != 0:
            self.set_by = SetBy.FREQUENCY_SENSITIVE
        if self._beyond() != 0:
            self.set_by = SetBy.OVER_FREQUENCY if self._beyond() > 0 else SetBy.UNDER_FREQUENCY
        # A cut must come off what the wind gives, not off a demand beyond it.
        anchored = max(min(base, supply.available), base + tuning.ANCHOR_SLOPE * min(sensitive, 0))
        return max(anchored + self._response, 0.0)

    def set_target(self, readings: Readings, supply: Supply, age: int) -> None:
        """`age` is the number of steps before this one."""
        before = np.sign(self._beyond())
        self._screen_frequency(readings)
        self._screen_reserve(readings)
        order, side = self._order(readings), np.sign(self._beyond())
        cap = max(supply.firm - self._reserve, 0.0) if self._reserve > 0 else np.inf
        self.short = self._reserve > supply.firm
        if cap < order:
            self.set_by = SetBy.RESERVE
        goal = min(order, cap, self._limit)
        if not age:
            self._base = max(supply.delivered, 0.0)

        if side != before:
            base = self._base if age else goal
            lacking = np.clip((base - supply.safe) / (tuning.POWER_BAND * self._size), 0, 1)
            gap = max(base + min(self._response, 0) - supply.delivered, 0)
            self._crossed = max(base - float(lacking) * gap, 0.0)
            self._easing |= bool(before > 0)
        if side > 0:
            goal = min(goal, self._crossed)
            self._base = min(self._base, self._crossed)
        self._room = -np.inf if self._falling_back() else min(cap, self._limit) - order
        self._ramp(goal, cap, supply)
        self.target = self._respond(supply)
        if self.target >= self._limit and max(self.target, min(order, cap)) > self._limit:
            self.target, self.set_by = self._limit, SetBy.EXPORT_LIMIT

    def look_ahead(self, change: float) -> float:
        """The target if the demand changes so, as far as the demand alone moves it."""
        if self._room < 0 or self._beyond() > 0:
            return self.target
        config, size = self._config, self._size
        change = min(change, self._room, config.gradient_up * size or np.inf)
        change = max(change, -config.gradient_down * size or -np.inf)
        return float(np.clip(self.target + change, 0, self._limit))
