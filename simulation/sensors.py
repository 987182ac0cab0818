"""What the turbines measure: their state, biased, noisy and rounded."""

import math
from typing import Protocol

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.draws import Draws
from windmpc.simulation.jit import jit
from windmpc.simulation.motion import GENERATOR_SPEED, PITCH, POWER, ROTOR_SPEED
from windmpc.simulation.site import Site

SIGNALS = "wind", "pitch", "rotor_speed", "generator_speed", "power"
SPEED_NOISE = 0.1  # encoders are better than anemometers: their share of `noise`
PITCH_NOISE = 5.0  # degrees per unit of `noise`
NACELLE_TIME = 2.0  # s over which the wind at the nacelle differs from the rotor's in one way
_MEMORY = math.exp(-1 / NACELLE_TIME)
_RENEWAL = math.sqrt(1 - _MEMORY**2)


class Sensed(Protocol):
    """Turbines of any plant. `state` has the rows of `Turbines.state`, up to the power."""

    state: Floats
    running: Bools


class Sensors:
    """Call `sample` once a second. `nacelle` draws the anemometers' own errors.

    Where `[simulation]` gives them none, the sensors have the errors of the farm's calibration.
    """

    def __init__(self, farm: Farm, rng: np.random.Generator, nacelle: np.random.Generator) -> None:
        settings, n = farm.simulation, farm.turbines
        bias = settings.anemometer_bias * nacelle.uniform(-1, 1, n)
        offset = settings.pitch_offset * nacelle.spawn(1)[0].uniform(-1, 1, n)
        known_gain, known_offset, _ = farm.sensor_errors
        is_drawn = settings.anemometer_error or settings.anemometer_bias
        self._gain = 1 + settings.anemometer_error + bias if is_drawn else known_gain.copy()
        self._offset = offset if settings.pitch_offset else known_offset.copy()
        self._noise, self._spread = float(settings.noise), float(Site.of(farm).anemometer_noise)
        self._eddy = nacelle.standard_normal(n)
        self._shocks, self._eddy_shocks = Draws(rng, (len(SIGNALS), n)), Draws(nacelle, (n,))
        rpm = 0.1 * np.pi / 30
        steps = np.array(np.broadcast_arrays(0.1, 0.1, rpm, rpm * farm.fleet.gear_ratio, 1e3))
        self.resolution: Floats = steps * settings.rounding
        """The step to which SCADA rounds each of `SIGNALS` of each turbine, or zero."""

    def sample(self, wind: Floats, turbines: Sensed) -> Floats:
        """A row for each of `SIGNALS`."""
        values = np.empty((len(SIGNALS), len(wind)))
        _sense(values, wind, self._gain, self._offset, turbines.state)
        if self._spread:
            _add_eddies(values, self._eddy, self._spread, self._eddy_shocks.take())
        if self._noise:
            _add_noise(values, self._noise, self._shocks.take())
        return values


@jit
def _sense(values: Floats, wind: Floats, gain: Floats, offset: Floats, state: Floats) -> None:
    for i in range(len(wind)):
        values[0, i] = wind[i] * gain[i]
        for row, source in enumerate((PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER), 1):
            values[row, i] = state[source, i]
        values[1, i] += offset[i]


@jit
def _add_eddies(values: Floats, eddy: Floats, spread: float, shocks: Floats) -> None:
    for i in range(len(eddy)):
        eddy[i] = _MEMORY * eddy[i] + _RENEWAL * shocks[i]
        values[0, i] = max(values[0, i] + spread * eddy[i], 0.0)


@jit
def _add_noise(values: Floats, noise: float, shocks: Floats) -> None:
    for i in range(values.shape[1]):
        for row, share in enumerate((1.0, 0.0, SPEED_NOISE, SPEED_NOISE, 1.0)):
            values[row, i] *= 1 + noise * share * shocks[row, i]
        values[1, i] += noise * PITCH_NOISE * shocks[1, i]
