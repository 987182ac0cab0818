"""The farm in FAST.Farm's frame, where the wind blows along x, and the grids around it."""

import math
from dataclasses import dataclass

import numpy as np

from windmpc.design.farm.description import Farm
from windmpc.design.models.wake import wind_frame

HUB_HEIGHT = 90.0  # m
ROTOR_SETTLING = 45  # s for a rotor and ROSCO's filters to forget how they started
WAKE_SPEED = 0.75  # of the free wind, at least
MEANDERING = 1.5  # rotor diameters of room on either side of a hub
BOTTOM, TOP = 10.0, 200.0  # m; the lowest nodes, and the least height of the highest


@dataclass(frozen=True)
class Resolution:
    """Spacings in metres, and time steps in seconds, which divide one second."""

    rotor_spacing: float = 16.0  # of the turbulence, and of the grid around each rotor
    farm_spacing: float = 24.0  # of the grid that moves the wakes
    wake_spacing: float = 10.0  # between the rings of a wake
    wind_step: float = 0.2
    rigid_step: float = 0.1
    flexible_step: float = 0.025


@dataclass(frozen=True)
class Axis:
    """Evenly spaced nodes, in metres."""

    first: float
    spacing: float
    count: int

    @classmethod
    def over(cls, low: float, high: float, spacing: float, node: float = 0.0) -> "Axis":
        """The fewest nodes that cover low..high, on the lattice through `node`."""
        first, last = math.floor((low - node) / spacing), math.ceil((high - node) / spacing)
        return cls(node + first * spacing, spacing, last - first + 1)

    @property
    def length(self) -> float:
        return self.spacing * (self.count - 1)

    @property
    def last(self) -> float:
        return self.first + self.length


class Grids:
    """The first turbine that the wind meets has x = 0, and the farm's middle has y = 0."""

    def __init__(self, farm: Farm, resolution: Resolution) -> None:
        along, across = wind_frame(farm.x, farm.y, farm.wind.direction)
        self.x = np.round(along - along.min(), 3)
        self.y = np.round(across - (across.min() + across.max()) / 2, 3) + 0.0
        self.resolution, diameter = resolution, 2 * farm.turbine.rotor_radius
        self.step = resolution.flexible_step if farm.has_flexible_plant else resolution.rigid_step
        length, side = float(self.x.max()), float(self.y.max()) + MEANDERING * diameter
        self.settling = ROTOR_SETTLING + math.ceil(length / (WAKE_SPEED * farm.wind.speed))

        fine, coarse = resolution.rotor_spacing, resolution.farm_spacing
        self.farm = (
            Axis.over(-diameter / 2, length + diameter, coarse),
            Axis.over(-side, side, coarse),
            Axis.over(BOTTOM, TOP, coarse, BOTTOM),
        )
        # Across the wind, the rotors' nodes are the turbulence's, so that it is not smoothed twice.
        self.wind_y = Axis.over(self.farm[1].first - 1, self.farm[1].last + 1, fine)
        self.wind_z = Axis.over(BOTTOM, self.farm[2].last + 1, fine, BOTTOM)
        reach = diameter / 2 + 1
        count = max(Axis.over(y - reach, y + reach, fine).count for y in self.y)
        self.rotors = [
            (
                Axis.over(x - 16, x + 16, fine, x),  # the rotor is tilted, and its blades bend
                Axis(Axis.over(y - reach, y + reach, fine).first, fine, count),
                Axis.over(BOTTOM, HUB_HEIGHT + reach, fine, BOTTOM),
            )
            for x, y in zip(self.x.tolist(), self.y.tolist(), strict=True)
        ]
