"""The power that the grid asks of the farm, over time."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Floats


@dataclass(frozen=True, eq=False)
class Demand:
    """`power[j]` (W) holds from `times[j]` (s, rising from 0) until the next time."""

    times: Floats
    power: Floats
    base: float | None = None  # W; set when the demand is a base plus a regulation signal
    end: float | None = None  # s; set when the demand is known only until then

    @classmethod
    def constant(cls, power: float) -> Self:
        return cls(np.zeros(1), np.array([power], float))

    @property
    def nominal(self) -> float:
        """The demand that the controller is designed around."""
        return float(self.power[0]) if self.base is None else self.base

    def series(self, steps: int) -> Floats:
        """The demand at 0, 1, … steps − 1 seconds."""
        return self.at(np.arange(steps))

    def at(self, times: ArrayLike) -> Floats:
        """The demand at some seconds from 0. The last value holds for ever."""
        return self.power[np.searchsorted(self.times, np.asarray(times), side="right") - 1]
