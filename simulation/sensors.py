"""What the turbines measure: their state, biased, noisy and rounded."""

import math
from typing import Protocol

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.site import Site
from windmpc.simulation.turbines import GENERATOR_SPEED, PITCH, POWER, ROTOR_SPEED

SIGNALS = "wind", "pitch", "rotor_speed", "generator_speed", "power"
SPEED_NOISE = 0.1  # encoders are better than anemometers: their share of `noise`
PITCH_NOISE = 5.0  # degrees per unit of `noise`
NACELLE_TIME = 2.0  # s over which the wind at the nacelle differs from the rotor's in one way


class Sensed(Protocol):
    """Turbines of any plant. `state` has the rows of `Turbines.state`, up to the power."""

    state: Floats
    running: Bools


class Sensors:
    """Call `sample` once a second. `nacelle` draws the anemometers' own errors."""

    def __init__(self, farm: Farm, rng: np.random.Generator, nacelle: np.random.Generator) -> None:
        settings, n = farm.simulation, farm.turbines
        self._settings, self._rng, self._nacelle = settings, rng, nacelle
        self._rows = np.array([PITCH, PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER])
        self._relative = settings.noise * np.array([[1, 0, SPEED_NOISE, SPEED_NOISE, 1]]).T
        bias = settings.anemometer_bias * nacelle.uniform(-1, 1, n)
        self._gain = 1 + settings.anemometer_error + bias
        self._spread = Site.of(farm).anemometer_noise
        self._eddy = nacelle.standard_normal(n)
        rpm = 0.1 * np.pi / 30
        self._resolution = np.array([[0.1, 0.1, rpm, rpm * farm.turbine.gear_ratio, 1e3]]).T

    def sample(self, wind: Floats, turbines: Sensed) -> Floats:
        """A row for each of `SIGNALS`."""
        values = turbines.state.take(self._rows, axis=0)
        np.multiply(wind, self._gain, out=values[0])
        if self._spread:
            memory = math.exp(-1 / NACELLE_TIME)
            shocks = self._nacelle.standard_normal(len(wind))
            self._eddy = memory * self._eddy + math.sqrt(1 - memory**2) * shocks
            values[0] = np.maximum(values[0] + self._spread * self._eddy, 0.0)
        if self._settings.noise:
            shocks = self._rng.standard_normal(values.shape)
            values *= 1 + self._relative * shocks
            values[1] += self._settings.noise * PITCH_NOISE * shocks[1]
        return values

    def rounded(self, values: Floats) -> Floats:
        """The rows as SCADA passes them on."""
        if not self._settings.rounding:
            return values
        return np.asarray(np.rint(values / self._resolution) * self._resolution)
