"""Dynamic, meandering wakes for any layout and wind direction."""

from typing import Protocol

import numpy as np

from windmpc.design.arrays import Floats, Ints
from windmpc.design.farm.description import Farm
from windmpc.design.models.wake import deficit_per_thrust, wake_radius, wind_frame
from windmpc.simulation.jit import jit
from windmpc.simulation.motion import CT
from windmpc.simulation.structure import Fit
from windmpc.simulation.turbines import Turbines
from windmpc.simulation.wind import HISTORY, SLOWEST, FreeWind

WIDEST_MEANDER = 0.3  # metres aside per metre downwind
LEAST_GROWTH = 0.01  # metres of a Gaussian wake's width per metre, from its own turbulence
MOST_GROWTH = 0.1
MOST_CT = 0.9  # beyond it momentum theory fails
DEEPEST = 0.2  # the least share of the wind that wakes leave
FAINT = 3.0  # widths off a Gaussian wake's centre, where 1 % of it is left
TURN = 0.1  # degrees of change in direction after which the geometry is renewed


class Wakes(Protocol):
    """A wake model, called once a second."""

    def advance(self, free: FreeWind, turbines: Turbines) -> Floats:
        """The share of the free wind that reaches each rotor in the coming second."""


class DynamicWakes:
    """Each rotor sheds its Ct once a second. That travels at the mean speed, and drifts aside
    with the eddies larger than two diameters that were at the rotor when it left.

    With a `fit`, the wakes are Gaussian (Bastankhah and Porté-Agel, 2014), and their squares add
    up. They widen with the turbulence, and with the wakes that their source stood in. Mixing smears
    out the quick changes of Ct. Without, they have FOWLTY's law, which the controller has too.
    """

    def __init__(self, farm: Farm, fit: Fit | None = None) -> None:
        self._farm, self._fit = farm, fit
        self._shed = np.zeros((farm.turbines, HISTORY, 3))  # Ct, lateral speed, own deficit
        self._time = 0
        self._aligned = np.inf
        self._factor = np.ones(farm.turbines)

    def advance(self, free: FreeWind, turbines: Turbines) -> Floats:
        if abs(free.direction - self._aligned) > TURN:
            self._align(free.direction)
        speed, shape = max(free.mean, SLOWEST), (0.0, 0.0, 1.0, 0.0, 0.0)
        if fit := self._fit:
            growth = min(LEAST_GROWTH + fit.wake_growth * free.spread / speed, MOST_GROWTH)
            shape = growth, fit.wake_start, fit.meander, fit.wake_smear, fit.waked_growth
        _advance(
            self._factor,
            self._shed,
            self._time,
            turbines.state[CT],
            free.lateral,
            speed,
            self._pairs,
            self._geometry,
            self._farm.fleet.rotor_radius,
            self._farm.simulation.wake_depth,
            *shape,
        )
        self._time += 1
        return self._factor

    def _align(self, direction: float) -> None:
        """List the (source, target) pairs that a wake can join."""
        rotors, heights = self._farm.fleet.rotor_radius, self._farm.fleet.hub_height
        along, across = wind_frame(self._farm.x, self._farm.y, direction)
        source, target = np.nonzero(along - along[:, None] > 1.0)
        distance, offset = along[target] - along[source], across[target] - across[source]
        rotor, larger = rotors[source], np.maximum(rotors[source], rotors[target])
        radius, above = wake_radius(distance, rotor), heights[target] - heights[source]
        reach = FAINT * (larger + MOST_GROWTH * distance / 2) if self._fit else radius + larger
        near = np.abs(offset) < reach + WIDEST_MEANDER * distance
        deficit = deficit_per_thrust(distance, rotor)
        self._pairs = np.column_stack([source, target])[near].astype(np.int32)
        self._geometry = np.column_stack([distance, offset, radius, deficit, above])[near]
        self._aligned = direction


@jit
def gaussian_deficit(
    ct: float, behind: float, aside: float, growth: float, start: float, size: float = 1.0
) -> float:
    """The share of the wind that a rotor lacks, `behind` and `aside` diameters from the source.

    It is `size` times as large as the source.
    """
    left = np.sqrt(1.0 - min(ct, MOST_CT))
    width = growth * behind + start * np.sqrt((1.0 + left) / (2.0 * left))
    width = max(width, np.sqrt(0.125))  # the near wake has the depth of momentum theory
    centre = 1.0 - np.sqrt(1.0 - min(ct, MOST_CT) / (8.0 * width**2))
    spread = width**2 + size**2 / 16  # with the variance of a disc, for the mean over the rotor
    return float(centre * width**2 / spread * np.exp(-(aside**2) / (2.0 * spread)))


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
    rotors: Floats,
    depth: float,
    growth: float,
    start: float,
    meander: float,
    smear: float,
    waked_growth: float,
) -> None:
    for i in range(len(factor)):
        smoothing = 1.0 - np.exp(-2.0 * np.pi * speed / (4.0 * rotors[i]))
        lag = 2.0 * rotors[i] * smear / speed  # s, of the filter that smears Ct
        kept = lag / (1.0 + lag) * (time > 0)
        last, drift, _ = shed[i, (time - 1) % HISTORY]
        shed[i, time % HISTORY, 0] = (1.0 - kept) * min(max(ct[i], 0.0), 1.0) + kept * last
        shed[i, time % HISTORY, 1] = drift + smoothing * (lateral[i] - drift)
        shed[i, time % HISTORY, 2] = 1.0 - factor[i]
        factor[i] = 1.0
    for p in range(len(pairs)):
        source, target = pairs[p, 0], pairs[p, 1]
        distance, offset = geometry[p, 0], geometry[p, 1]
        # The newest Ct is the last second's, so it is already one step old.
        age = min(max(int(distance / speed - 0.5), 0), HISTORY - 1, time)
        slot = (time - age) % HISTORY
        thrust, drift = shed[source, slot, 0], meander * shed[source, slot, 1] / speed
        aside = abs(offset - distance * min(max(drift, -WIDEST_MEANDER), WIDEST_MEANDER))
        aside, rotor, size = (
            np.hypot(aside, geometry[p, 4]),
            rotors[source],
            rotors[target] / rotors[source],
        )
        if growth > 0.0:
            waked = shed[source, slot, 2]
            own = min(growth + waked_growth * waked, MOST_GROWTH)
            if aside < FAINT * (rotor * max(size, 1.0) + own * distance):
                behind = distance / (2.0 * rotor)
                deficit = gaussian_deficit(thrust, behind, aside / (2.0 * rotor), own, start, size)
                deficit *= (
                    depth * (1.0 - waked) * min(behind, 1.0)
                )  # one abreast is not in the wake
                factor[target] = max(1.0 - np.hypot(1.0 - factor[target], deficit), DEEPEST)
        elif aside < geometry[p, 2] + rotors[target]:
            cover = (geometry[p, 2] + rotors[target] - aside) / (2.0 * rotors[target])
            cover = min(cover, (geometry[p, 2] / rotors[target]) ** 2, 1.0)
            factor[target] *= max(1.0 - depth * cover * geometry[p, 3] * thrust, DEEPEST)
