"""A farm's turbines, which may be of several types."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Floats, Ints
from windmpc.design.models.turbine import Turbine


class Fleet:
    """The laws of `Turbine`, for arrays whose last axis runs over the turbines."""

    def __init__(self, types: Sequence[Turbine], type_of: ArrayLike) -> None:
        self.types = tuple(types)
        self.type_of: Ints = np.asarray(type_of, np.int32)

    @classmethod
    def of(cls, turbines: "Turbine | Fleet", count: int) -> "Fleet":
        return turbines if isinstance(turbines, Fleet) else cls([turbines], np.zeros(count))

    def each(self, figure: Callable[[Turbine], float]) -> Floats:
        """A figure of each turbine."""
        return np.array([figure(turbine) for turbine in self.types], float)[self.type_of]

    @cached_property
    def rated_power(self) -> Floats:
        return self.each(lambda turbine: turbine.rated_power)

    @cached_property
    def rotor_radius(self) -> Floats:
        return self.each(lambda turbine: turbine.rotor_radius)

    @cached_property
    def hub_height(self) -> Floats:
        return self.each(lambda turbine: turbine.height)

    @cached_property
    def gear_ratio(self) -> Floats:
        return self.each(lambda turbine: turbine.gear_ratio)

    @cached_property
    def rated_rotor_speed(self) -> Floats:
        return self.each(lambda turbine: turbine.rated_rotor_speed)

    @cached_property
    def cut_in(self) -> Floats:
        return self.each(lambda turbine: turbine.cut_in)

    @cached_property
    def cut_out(self) -> Floats:
        return self.each(lambda turbine: turbine.cut_out)

    def split(self, power: float) -> Floats:
        """The farm's power, shared by the ratings."""
        return np.asarray(power / (self.rated_power.sum() / self.rated_power))

    def available_power(self, wind: ArrayLike) -> Floats:
        return np.asarray(self._by_type(Turbine.available_power, wind))

    def steady_state(self, wind: ArrayLike, setpoint: ArrayLike) -> tuple[Floats, Floats]:
        speed, pitch = self._by_type(Turbine.steady_state, wind, setpoint)
        return speed, pitch

    def aerodynamics(
        self, wind: ArrayLike, rotor_speed: ArrayLike, pitch: ArrayLike
    ) -> tuple[Floats, Floats]:
        torque, thrust = self._by_type(Turbine.aerodynamics, wind, rotor_speed, pitch)
        return torque, thrust

    def _by_type(self, law: Callable[..., Any], *arguments: ArrayLike) -> Any:
        if len(self.types) == 1:
            return law(self.types[0], *arguments)
        *columns, _ = np.broadcast_arrays(*arguments, self.type_of)
        parts = [
            law(turbine, *(column[..., self.type_of == k] for column in columns))
            for k, turbine in enumerate(self.types)
        ]
        order = np.argsort(np.argsort(self.type_of, kind="stable"))
        return np.concatenate(parts, axis=-1)[..., order]
