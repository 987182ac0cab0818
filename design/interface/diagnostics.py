"""What the step found for each turbine: `windmpc_diagnostics` in C, `Diagnostics` in Python."""

from dataclasses import dataclass
from enum import IntEnum

from windmpc.design.arrays import Floats
from windmpc.design.interface.signals import Field


class BoundBy(IntEnum):
    """The limit that a turbine's planned power stands at."""

    NOTHING = 0
    """It is between its bounds."""
    STOPPED = 1
    NOT_STEERED = 2
    """Its link is down, or it does not follow its set-point."""
    MIN_POWER = 3
    RAMP = 4
    WIND = 5
    """What its rotor can hold for a second."""
    AVAILABLE = 6
    """The input `available`, where that is a limit."""
    CUT_OUT = 7
    RATED_POWER = 8
    BAND = 9
    """Paper mode's band about an even share."""


DIAGNOSTIC_FIELDS = (
    Field("wind", "double", True, "m/s", "the estimate of the rotor-effective wind"),
    Field("available", "double", True, "W", "what it would give if the farm were released"),
    Field("lower", "double", True, "W", "the least that could be planned for it"),
    Field("upper", "double", True, "W", "the most"),
    Field("planned", "double", True, "W", "what its set-point is meant to give, after any lag"),
    Field("bound_by", "int32_t", True, "", "the limit that `planned` stands at"),
)


@dataclass(frozen=True)
class Diagnostics:
    """Of the last step, with one value for each turbine. `wind` is in m/s, and powers in W."""

    wind: Floats
    available: Floats
    lower: Floats
    upper: Floats
    planned: Floats
    bound_by: tuple[BoundBy, ...]
