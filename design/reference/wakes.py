"""What the turbines do to each other: the cost of a wake, and the preview that it gives."""

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.models.wake import deficit_per_thrust, rotor_cover, wake_radius, wind_frame
from windmpc.design.reference.governor import wind_power


def price_wakes(config: FarmConfig, direction: float, mean_wind: Floats, running: Bools) -> Floats:
    """The wind that each turbine's wake takes from turbines that need it, per unit of Ct."""
    distance, cover = _wake_cover(config, direction)
    most = tuning.NEEDLESS_POWER
    need = running * np.minimum(most - wind_power(config, mean_wind, most), 1.0)
    return np.asarray(need @ (cover * deficit_per_thrust(distance, config.rotor_radius)))


def _wake_cover(config: FarmConfig, direction: float) -> tuple[Floats, Floats]:
    """How far turbine i is behind turbine j, and how much of it j's wake covers, as [i, j]."""
    radius = config.rotor_radius
    along, across = wind_frame(config.x, config.y, direction)
    distance = np.maximum(along[:, None] - along, radius)
    cover = rotor_cover(across[:, None] - across, wake_radius(distance, radius), radius)
    return distance, cover * np.minimum(distance / radius - 1, 1)


class Preview:
    """What upstream turbines met a while ago is about to arrive.

    The trends of the upstream wind and of its wake (mean wind times Ct), delayed by the travel
    time, are inputs to each turbine's wind model. How much each is worth is learnt from that
    turbine's forecast errors. Arrays are (signal, turbine).
    """

    def __init__(self, config: FarmConfig) -> None:
        self._config = config
        shape = 2, len(config.x)
        self._history = np.zeros((tuning.PREVIEW_HISTORY, *shape))  # newest first
        self._trend, self._product, self._energy = np.zeros((3, *shape))
        self._steps = 0

    def look_upstream(
        self, wind: Floats, mean: Floats, ct: Floats, error: Floats, direction: float
    ) -> Floats:
        """What to add to each step of the forecast. `ct` is the last step's."""
        self._history = np.roll(self._history, 1, axis=0)
        # Ct is first known on the second step, so the whole history is filled until then.
        self._history[: tuning.PREVIEW_HISTORY if self._steps < 2 else 1] = wind, mean * ct
        self._steps += 1

        # The error that there would have been without each signal, regressed on that signal.
        unexplained = error + self._gains() * self._trend
        self._product += (self._trend * unexplained - self._product) / tuning.PREVIEW_MEMORY
        self._energy += (self._trend**2 - self._energy) / tuning.PREVIEW_MEMORY
        self._trend = self._gather(direction, max(float(mean.max()), tuning.LEAST_MEAN_WIND))
        return np.asarray(
            np.clip(
                np.sum(self._gains() * self._trend, axis=0), -tuning.MOST_PUSH, tuning.MOST_PUSH
            )
        )

    def _gains(self) -> Floats:
        return np.asarray(self._product / (self._energy + tuning.PREVIEW_PRIOR))

    def _gather(self, direction: float, speed: float) -> Floats:
        radius, oldest = (
            self._config.rotor_radius,
            tuning.PREVIEW_HISTORY - 2 * tuning.PREVIEW_WINDOW - 1,
        )
        distance, cover = _wake_cover(self._config, direction)
        age = np.clip(distance / speed - tuning.PREVIEW_WINDOW - tuning.PREVIEW_LEAD, 0, oldest)
        # The nearest turbine in line counts most. Every factor fades, so no weight ever jumps.
        cover *= np.minimum((oldest - age) / tuning.PREVIEW_FADE, 1)
        weight = cover * (radius / distance) ** 3

        kernel = np.repeat([1.0, -1.0], tuning.PREVIEW_WINDOW) / tuning.PREVIEW_WINDOW**2
        trends = np.lib.stride_tricks.sliding_window_view(self._history, len(kernel), 0) @ kernel
        whole, sources = age.astype(int), np.arange(len(age))
        newer, older = trends[whole, :, sources], trends[whole + 1, :, sources]
        delayed = newer + (age - whole)[..., None] * (older - newer)
        return np.asarray(
            np.einsum("ij,ijs->si", weight * cover, delayed)
            / (weight.sum(1) + tuning.PREVIEW_LEAST_WEIGHT)
        )
