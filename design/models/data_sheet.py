"""What a maker publishes of a turbine."""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats

STANDARD_DENSITY = 1.225  # kg/m³


@dataclass(frozen=True, eq=False)
class DataSheet:
    """As a file gives it, in SI units. Each curve is a row of rising winds and a row of values."""

    power: Floats
    watts: float | None  # in the unit of `power`, if the file says
    thrust: Floats | None = None  # the coefficient
    is_relative: bool = False  # whether `power` is a share of rated power
    air_density: float | None = None
    rated_power: float | None = None
    rotor_diameter: float | None = None
    hub_height: float | None = None
    rated_rotor_rpm: float | None = None
    cut_in: float | None = None
    cut_out: float | None = None


@dataclass(frozen=True, eq=False)
class Curves:
    """A sheet's curves in the site's air, from cut-in to cut-out, with the power in W."""

    power: Floats
    thrust: Floats | None
    rated_wind: float  # m/s, from which the power is level

    def power_at(self, wind: Floats) -> Floats:
        """Cp is joined by straight lines, as a cube is not."""
        winds, powers = self.power
        cp = np.interp(wind, winds, powers / np.maximum(winds, 0.1) ** 3)
        return np.asarray(
            np.where(wind < self.rated_wind, np.minimum(cp * wind**3, powers[-1]), powers[-1])
        )
