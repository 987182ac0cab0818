"""What the controller is told: the turbines' state, biased, noisy and late."""

from collections import deque
from typing import Any

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.turbines import GENERATOR_SPEED, PITCH, POWER, ROTOR_SPEED, Turbines

SPEED_NOISE = 0.1  # encoders are better than anemometers: their share of `noise`
PITCH_NOISE = 5.0  # degrees per unit of `noise`


class Sensors:
    """`sample` once a second, then `read` as often as wanted."""

    def __init__(self, farm: Farm, rng: np.random.Generator) -> None:
        self._settings, self._turbine, self._rng = farm.simulation, farm.turbine, rng
        self._queue: deque[tuple[Floats, Any, float]] = deque(maxlen=farm.simulation.delay + 1)
        self._rows = np.array([PITCH, PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER])
        self._relative = farm.simulation.noise * np.array([[1, 0, SPEED_NOISE, SPEED_NOISE, 1]]).T

    def sample(self, wind: Floats, direction: float, turbines: Turbines) -> None:
        values = turbines.state.take(self._rows, axis=0)
        np.multiply(wind, 1 + self._settings.anemometer_error, out=values[0])
        if self._settings.noise:
            shocks = self._rng.standard_normal(values.shape)
            values *= 1 + self._relative * shocks
            values[1] += self._settings.noise * PITCH_NOISE * shocks[1]
        self._queue.append((values, turbines.running.copy(), direction % 360))

    def update_running(self, turbines: Turbines) -> None:
        """Put a trip or a return into the newest sample."""
        self._queue[-1][1][:] = turbines.running

    def read(self) -> dict[str, Any]:
        """Fresh arrays, which the caller may change."""
        values, running, direction = self._queue[0]
        values = values.copy()
        reading = {
            "wind": values[0],
            "pitch": values[1],
            "rotor_speed": values[2],
            "generator_speed": values[3],
            "power": values[4],
            "online": running.copy(),
            "direction": direction,
        }
        if self._settings.report_available:
            turbine = self._turbine
            # A running turbine rides through a gust beyond cut-out.
            wind = np.minimum(values[0], turbine.cut_out)
            reading["available"] = turbine.available_power(wind) * running
        return reading
