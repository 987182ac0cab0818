"""The shape of one turbine's wake, as SimWindFarm's derivative FOWLTY has it."""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning

# Of the step's far and near wake. FOWLTY's are 1.04 and 0, and a Gaussian one's about 0 and 2.6.
USUAL_DEPTHS = 0.9, 0.45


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


@dataclass(frozen=True, eq=False)
class WakeLaws:
    """The step's two wakes: the share of each row's wind that each column takes, per Ct."""

    far: Floats
    near: Floats

    def __call__(self, ct: Floats) -> tuple[Floats, Floats]:
        """The far and the near wake on each turbine, at depths of 1. The last axis is turbines."""
        levelled, near = ct * (1 + tuning.WAKE_LEVELLING * (tuning.USUAL_CT - ct)), 0 * ct
        squares = self.near.T**2
        for _ in range(4):  # each pass settles one more row, and the later ones hardly differ
            near = np.sqrt((levelled / (1 + tuning.WAKE_MIXING * near)) ** 2 @ squares)
        return ct @ self.far.T, near


def wake_laws(x: Floats, y: Floats, direction: float, radius: Floats, height: Floats) -> WakeLaws:
    along, across = wind_frame(x, y, direction)
    behind = np.maximum(along[:, None] - along, 0)
    apart = np.hypot(across[:, None] - across, height[:, None] - height)
    wake, own = wake_radius(behind, radius), radius[:, None]
    cover = np.clip((wake + own - apart) / (2 * own), 0, np.minimum((wake / own) ** 2, 1))
    cover *= (behind / radius - 1).clip(0, 1)
    far, core = cover * deficit_per_thrust(behind, radius), (1 - (apart / wake) ** 2).clip(0) ** 4
    return WakeLaws(far.astype(np.float32), (core * far).astype(np.float32))


def mean_depth(far: float, near: float) -> float:
    """Of wakes with these two depths, over the built-in plant's."""
    return (far + tuning.NEAR_AS_FAR * near) / 1.04


def rotor_cover(offset: Floats, radius: Floats, rotor_radius: float) -> Floats:
    """The share of a rotor's diameter inside a wake whose centre is `offset` metres aside."""
    return np.clip((radius + rotor_radius - np.abs(offset)) / (2 * rotor_radius), 0.0, 1.0)
