"""What goes into and comes out of one control step.

`INPUT_FIELDS` and `OUTPUT_FIELDS` are the one description from which the C structs, the cffi
declarations, the serial frames, the Modbus registers and the Structured Text types are made.
"""

from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum, IntFlag
from numbers import Real
from typing import Literal, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from windmpc.design.arrays import Floats, Ints

INTERFACE_VERSION = 1


class Status(IntEnum):
    """What the set-points mean. The highest value that applies is reported."""

    OPTIMAL = 0
    """Checked optimum that meets the demand."""
    LIMITED = 1
    """Checked optimum, but the wind or the turbines' limits cannot cover the demand."""
    DEGRADED = 2
    """Checked optimum, but `rejected` names a fault."""
    FALLBACK = 3
    """No checked solution, so a simple safe split was sent."""


class Rejected(IntFlag):
    """What is wrong at a turbine. A fault of the whole farm is set for every turbine."""

    WIND = 1
    PITCH = 2
    ROTOR_SPEED = 4
    GENERATOR_SPEED = 8
    POWER = 16
    AVAILABLE = 32
    ONLINE = 64
    DEMAND = 128
    DIRECTION = 256
    METER = 512
    SETPOINT = 1024
    """The turbine does not follow its set-point."""
    SWING = 2048
    """The farm's power keeps swinging about the demand."""
    FREQUENCY = 4096
    RESERVE = 8192
    EXPORT_LIMIT = 16384


class SetBy(IntEnum):
    """The grid function that set the target. The highest value that applies is reported."""

    DEMAND = 0
    FALLBACK_DEMAND = 1
    RESERVE = 2
    GRADIENT = 3
    FREQUENCY_SENSITIVE = 4
    UNDER_FREQUENCY = 5
    OVER_FREQUENCY = 6
    EXPORT_LIMIT = 7


@dataclass(frozen=True)
class Field:
    """One member of the input or output struct."""

    name: str
    ctype: Literal["double", "int32_t"]
    per_turbine: bool
    unit: str
    meaning: str


FIRST_INPUT_FIELDS = (
    Field("demand", "double", False, "W", "power that the whole farm shall deliver"),
    Field("direction", "double", False, "deg", "where the wind comes from, if has_direction"),
    Field("wind", "double", True, "m/s", "rotor-effective wind speed"),
    Field("pitch", "double", True, "deg", "collective blade pitch"),
    Field("rotor_speed", "double", True, "rad/s", "rotor speed"),
    Field("generator_speed", "double", True, "rad/s", "filtered generator speed"),
    Field("power", "double", True, "W", "mean electrical output over the last step"),
    Field("available", "double", True, "W", "the turbine's own estimate, if has_available"),
    Field("online", "int32_t", True, "", "1 running, 0 stopped"),
    Field("has_direction", "int32_t", False, "", "1 if direction is measured, else 0"),
    Field("has_available", "int32_t", False, "", "1 if available is filled in, else 0"),
)
# Later inputs come last, so that earlier programs, frames and registers keep their places.
SITE_FIELDS = (
    Field("meter", "double", False, "W", "at the grid, if the design has a meter"),
    Field("frequency", "double", False, "Hz", "of the grid, if the design has a nominal one"),
    Field(
        "reserve", "double", False, "W", "to keep under the firm power, in place of the design's"
    ),
)
HAS_RESERVE = Field("has_reserve", "int32_t", False, "", "1 if reserve is filled in, else 0")
EXPORT_LIMIT = Field(
    "export_limit", "double", False, "W", "the operator's limit at the meter, if has_export_limit"
)
LIMIT_FIELDS = (
    EXPORT_LIMIT,
    Field("has_export_limit", "int32_t", False, "", "1 if export_limit is filled in, else 0"),
)
INPUT_FIELDS = (*FIRST_INPUT_FIELDS, *SITE_FIELDS, HAS_RESERVE, *LIMIT_FIELDS)
FIRST_OUTPUT_FIELDS = (
    Field("setpoints", "double", True, "W", "always finite and within 0..rated"),
    Field("rejected", "int32_t", True, "", "bits that name the faults"),
    Field("status", "int32_t", False, "", "0 OPTIMAL, 1 LIMITED, 2 DEGRADED, 3 FALLBACK"),
    Field("iterations", "int32_t", False, "", "solver iterations in this step"),
)
GRID_FIELDS = (
    Field("target", "double", False, "W", "the demand after the grid functions"),
    Field("available", "double", False, "W", "what the farm would deliver if it were released"),
    Field("firm", "double", False, "W", "what it can hold with the design's probability"),
    Field(
        "set_by",
        "int32_t",
        False,
        "",
        "what set the target: " + ", ".join(f"{each.value} {each.name}" for each in SetBy),
    ),
)
LIMITED = Field(
    "limited", "int32_t", False, "", "1 if the target cannot be met, whatever the status"
)
UNCERTAINTY = Field(
    "uncertainty", "double", False, "W", "standard deviation of the lasting error in available"
)
LATER_OUTPUT_FIELDS = LIMITED, UNCERTAINTY
OUTPUT_FIELDS = (*FIRST_OUTPUT_FIELDS, *GRID_FIELDS, *LATER_OUTPUT_FIELDS)


def struct_dtype(fields: tuple[Field, ...], turbines: int) -> np.dtype[np.void]:
    """The layout of the C struct on a little-endian target, trailing padding included."""
    codes = {"double": "<f8", "int32_t": "<i4"}
    members = [(f.name, codes[f.ctype], (turbines,) if f.per_turbine else ()) for f in fields]
    return np.dtype(members, align=True)


@dataclass(frozen=True)
class StepResult:
    """Set-points in W and `Rejected` bits, one each per turbine, and what they mean.

    `target`, `available` and `firm` are W at the meter; a baseline has none of them.
    `limited` says that the target cannot be met, also where a fault decides the status.
    `uncertainty` is the standard deviation, in W, of the lasting error in `available`.
    """

    setpoints: Floats
    status: Status
    rejected: Ints | None = None
    iterations: int = 0
    target: float | None = None
    available: float | None = None
    firm: float | None = None
    set_by: SetBy = SetBy.DEMAND
    limited: bool = False
    uncertainty: float = 0.0


class Dispatcher(Protocol):
    """Anything that splits a demand: the MPC, a baseline or a target in the loop."""

    def step(
        self,
        *,
        demand: float,
        wind: ArrayLike | None = None,
        pitch: ArrayLike | None = None,
        rotor_speed: ArrayLike | None = None,
        generator_speed: ArrayLike | None = None,
        power: ArrayLike,
        available: ArrayLike | None = None,
        online: ArrayLike | None = None,
        direction: float | None = None,
        meter: float | None = None,
        frequency: float | None = None,
        reserve: float | None = None,
        export_limit: float | None = None,
    ) -> StepResult: ...


class InputBuffer:
    """One input struct, filled from the arguments of `Dispatcher.step`.

    A wrong shape or type raises. Values pass unchanged, for the controller to judge. The
    `missing` signals may be left out.
    """

    def __init__(self, turbines: int, missing: Collection[str] = ()) -> None:
        self._missing = missing
        self.record: NDArray[np.void] = np.zeros((), struct_dtype(INPUT_FIELDS, turbines))
        self._views = {f.name: self.record[f.name] for f in INPUT_FIELDS}
        self._shape, self._unknown = (turbines,), np.full(turbines, np.nan)

    def fill(
        self,
        *,
        demand: float,
        wind: ArrayLike | None = None,
        pitch: ArrayLike | None = None,
        rotor_speed: ArrayLike | None = None,
        generator_speed: ArrayLike | None = None,
        power: ArrayLike,
        available: ArrayLike | None = None,
        online: ArrayLike | None = None,
        direction: float | None = None,
        meter: float | None = None,
        frequency: float | None = None,
        reserve: float | None = None,
        export_limit: float | None = None,
    ) -> NDArray[np.void]:
        """Overwrite `record` and return it."""
        views, vector = self._views, self._vector
        views["demand"][()] = _scalar("demand", demand)
        views["wind"][...] = vector("wind", wind)
        views["pitch"][...] = vector("pitch", pitch)
        views["rotor_speed"][...] = vector("rotor_speed", rotor_speed)
        views["generator_speed"][...] = vector("generator_speed", generator_speed)
        views["power"][...] = vector("power", power)
        views["has_available"][()] = available is not None
        views["available"][...] = 0.0 if available is None else vector("available", available)
        views["has_direction"][()] = direction is not None
        views["direction"][()] = 0.0 if direction is None else _scalar("direction", direction)
        views["meter"][()] = np.nan if meter is None else _scalar("meter", meter)
        views["frequency"][()] = np.nan if frequency is None else _scalar("frequency", frequency)
        views["has_reserve"][()] = reserve is not None
        views["reserve"][()] = 0.0 if reserve is None else _scalar("reserve", reserve)
        views["has_export_limit"][()] = export_limit is not None
        views["export_limit"][()] = (
            0.0 if export_limit is None else _scalar("export_limit", export_limit)
        )
        if online is None:
            views["online"][...] = 1
        else:
            flags = vector("online", online, kinds="fiub")
            if flags.dtype.kind != "b":
                flags = np.where((flags == 0) | (flags == 1), flags, -1)
            views["online"][...] = flags
        return self.record

    def _vector(self, name: str, values: ArrayLike | None, kinds: str = "fiu") -> Floats:
        if values is None and name in self._missing:
            return self._unknown
        if values is None and name != "power":
            raise TypeError(f"{name} must hold numbers, unless [site] missing names it")
        array = np.asarray(values)
        if array.dtype.kind not in kinds:
            raise TypeError(f"{name} must hold numbers, not {array.dtype.name} values")
        if array.shape != self._shape:
            raise ValueError(
                f"{name} needs one value for each of the {self._shape[0]} turbines,"
                f" but its shape is {array.shape}"
            )
        return array


def _scalar(name: str, value: object) -> float:
    if isinstance(value, float):
        return value
    if isinstance(value, np.ndarray) and value.shape == ():
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"{name} must be one number, not {type(value).__name__}")
    return float(value)
