"""The shape of one turbine's wake, as SimWindFarm's derivative FOWLTY has it."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning


def wind_frame(x: Floats, y: Floats, direction: float) -> tuple[Floats, Floats]:
    """Positions as (downwind, crosswind) metres, for wind from `direction` degrees."""
    sine, cosine = np.sin(np.radians(direction)), np.cos(np.radians(direction))
    return -x * sine - y * cosine, x * cosine - y * sine


def wake_radius(distance: Floats, rotor_radius: float | Floats) -> Floats:
    """√(R² + xR/2), x metres behind a rotor of radius R."""
    return np.asarray(np.sqrt(rotor_radius**2 + distance * rotor_radius * tuning.WAKE_GROWTH))


def deficit_per_thrust(distance: Floats, rotor_radius: float | Floats) -> Floats:
    """The share of the wind that is missing inside the wake, divided by Ct."""
    return tuning.WAKE_DEFICIT / (1 + distance / (tuning.WAKE_HALVING * rotor_radius))


def rotor_cover(offset: Floats, radius: Floats, rotor_radius: float) -> Floats:
    """The share of a rotor's diameter inside a wake whose centre is `offset` metres aside."""
    return np.clip((radius + rotor_radius - np.abs(offset)) / (2 * rotor_radius), 0.0, 1.0)
