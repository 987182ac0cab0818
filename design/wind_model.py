"""A wind model and the conditions that it belongs to."""

from dataclasses import dataclass

from windmpc.design.arma import Arma


@dataclass(frozen=True)
class WindBin:
    """An ARMA model for one pair of mean wind (m/s) and turbulence intensity.

    κ follows from `samples`, the length of the record behind the fit, and the farm's settings.
    """

    mean: float
    turbulence_intensity: float
    samples: int
    arma: Arma
