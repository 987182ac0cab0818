"""A site's free wind, and wind models with the conditions that they belong to."""

from dataclasses import dataclass

from windmpc.design.arrays import Floats
from windmpc.design.models.arma import Arma

USUAL_SHEAR = 0.14  # about 1/7, as over open, flat land


@dataclass(frozen=True)
class WindBin:
    """An ARMA model for one pair of mean wind (m/s) and turbulence intensity.

    κ follows from `samples`, the length of the record behind the fit, and the farm's settings.
    """

    mean: float
    turbulence_intensity: float
    samples: int
    arma: Arma


@dataclass(frozen=True, eq=False)
class Wind:
    """The free wind that the farm is designed for and simulated in."""

    speed: float = 12.0
    turbulence_intensity: float = 0.1
    direction: float = 270.0  # degrees, where it comes from
    model: tuple[WindBin, ...] = ()  # fitted to the site; empty means Kaimal turbulence
    record: Floats | None = None  # measured speeds at 1 Hz with no gap, replayed as the inflow
    shear: float = USUAL_SHEAR  # the power of the height with which the wind grows
