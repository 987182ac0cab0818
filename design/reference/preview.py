"""What upstream turbines met a while ago is about to arrive.

The trends of the upstream wind and of its wake (mean wind times Ct), delayed by the travel time,
are inputs to each turbine's wind model. How much each is worth is learnt from that turbine's
forecast errors.
"""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.estimate import Estimate
from windmpc.design.reference.wakes import PAST_CT, PAST_WIND, Wakes


def _trend(wakes: Wakes, signal: int, age: Floats) -> Floats:
    """The change per second over the two windows that end `age` steps ago."""
    window = tuning.PREVIEW_WINDOW
    means = [wakes.past(signal, age + k + 0.5) for k in range(0, 2 * window, 2)]
    newer, older = np.split(np.array(means), 2)
    return np.asarray(2 * np.sum(newer - older, axis=0) / window**2)


class Preview:
    """Arrays are (signal, turbine)."""

    def __init__(self, config: FarmConfig) -> None:
        self._config = config
        self._trend, self._product, self._energy = np.zeros((3, 2, len(config.x)))

    def look_upstream(self, wakes: Wakes, turbines: Estimate) -> Floats:
        """What to add to each step of the forecast."""
        if not self._config.wake_preview > 0:
            return np.zeros(len(wakes.ct))
        # The error that there would have been without each signal, regressed on that signal.
        unexplained = turbines.innovation + self._gains() * self._trend
        self._product += (self._trend * unexplained - self._product) / tuning.PREVIEW_MEMORY
        self._energy += (self._trend**2 - self._energy) / tuning.PREVIEW_MEMORY
        self._trend = self._gather(wakes, turbines.mean_wind)
        push = np.sum(self._gains() * self._trend, axis=0)
        return np.asarray(np.clip(push, -tuning.MOST_PUSH, tuning.MOST_PUSH))

    def _gains(self) -> Floats:
        return np.asarray(self._product / (self._energy + tuning.PREVIEW_PRIOR))

    def _gather(self, wakes: Wakes, mean_wind: Floats) -> Floats:
        oldest = tuning.WAKE_HISTORY - 3 * tuning.PREVIEW_WINDOW
        age = np.maximum(wakes.along / wakes.speed - tuning.PREVIEW_WINDOW - tuning.PREVIEW_LEAD, 0)
        # The nearest turbine in line counts most. Every factor fades, so no weight ever jumps.
        cover = wakes.cover * np.clip((oldest - age) / tuning.PREVIEW_FADE, 0, 1)
        weight = cover * (self._config.rotor_radius / wakes.along) ** 3
        wake = _trend(wakes, PAST_CT, age) * mean_wind[wakes.sources]
        trends = np.sum(weight * cover * [_trend(wakes, PAST_WIND, age), wake], axis=2)
        return np.asarray(trends / (weight.sum(axis=1) + tuning.PREVIEW_LEAST_WEIGHT))
