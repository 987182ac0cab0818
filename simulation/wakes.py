"""Dynamic, meandering wakes for any layout and wind direction."""

from typing import Protocol

import numpy as np

from windmpc.design.arrays import Floats, Ints
from windmpc.design.farm.description import Farm
from windmpc.design.models.wake import deficit_per_thrust, wake_radius, wind_frame
from windmpc.simulation.jit import jit
from windmpc.simulation.turbines import CT, Turbines
from windmpc.simulation.wind import HISTORY, SLOWEST, FreeWind

WIDEST_MEANDER = 0.3  # metres aside per metre downwind
TURN = 0.1  # degrees of change in direction after which the geometry is renewed


class Wakes(Protocol):
    """A wake model, called once a second."""

    def advance(self, free: FreeWind, turbines: Turbines) -> Floats:
        """The share of the free wind that reaches each rotor in the coming second."""


class DynamicWakes:
    """Each rotor sheds its Ct once a second. That travels at the mean speed, and drifts aside
    with the eddies larger than two diameters that were at the rotor when it left."""

    def __init__(self, farm: Farm) -> None:
        self._farm = farm
        self._shed = np.zeros((farm.turbines, HISTORY, 2))  # Ct and lateral speed
        self._time = 0
        self._aligned = np.inf
        self._factor = np.ones(farm.turbines)

    def advance(self, free: FreeWind, turbines: Turbines) -> Floats:
        if abs(free.direction - self._aligned) > TURN:
            self._align(free.direction)
        _advance(
            self._factor,
            self._shed,
            self._time,
            turbines.state[CT],
            free.lateral,
            max(free.mean, SLOWEST),
            self._pairs,
            self._geometry,
            self._farm.turbine.rotor_radius,
        )
        self._time += 1
        return self._factor

    def _align(self, direction: float) -> None:
        """List the (source, target) pairs that a wake can join."""
        rotor = self._farm.turbine.rotor_radius
        along, across = wind_frame(self._farm.x, self._farm.y, direction)
        source, target = np.nonzero(along - along[:, None] > 1.0)
        distance, offset = along[target] - along[source], across[target] - across[source]
        radius = wake_radius(distance, rotor)
        near = np.abs(offset) < radius + rotor + WIDEST_MEANDER * distance
        deficit = deficit_per_thrust(distance, rotor)
        self._pairs = np.column_stack([source, target])[near].astype(np.int32)
        self._geometry = np.column_stack([distance, offset, radius, deficit])[near]
        self._aligned = direction


@jit
def _advance(
    factor: Floats,
    shed: Floats,
    time: int,
    ct: Floats,
    lateral: Floats,
    speed: float,
    pairs: Ints,
    geometry: Floats,
    rotor: float,
) -> None:
    smoothing = 1.0 - np.exp(-2.0 * np.pi * speed / (4.0 * rotor))
    for i in range(len(factor)):
        drift = shed[i, (time - 1) % HISTORY, 1]
        shed[i, time % HISTORY, 0] = min(max(ct[i], 0.0), 1.0)
        shed[i, time % HISTORY, 1] = drift + smoothing * (lateral[i] - drift)
        factor[i] = 1.0
    for p in range(len(pairs)):
        source, target = pairs[p, 0], pairs[p, 1]
        distance, offset = geometry[p, 0], geometry[p, 1]
        # The newest Ct is the last second's, so it is already one step old.
        age = min(max(int(distance / speed - 0.5), 0), HISTORY - 1, time)
        slot = (time - age) % HISTORY
        centre = distance * min(max(shed[source, slot, 1] / speed, -WIDEST_MEANDER), WIDEST_MEANDER)
        cover = (geometry[p, 2] + rotor - abs(offset - centre)) / (2.0 * rotor)
        if cover > 0.0:
            factor[target] *= 1.0 - min(cover, 1.0) * geometry[p, 3] * shed[source, slot, 0]
