"""The few things that shape the generated code. All else is data."""

from dataclasses import dataclass
from typing import Literal, Self

from windmpc.design.farm.description import Farm

# QOCOGEN's code, and the time to generate and compile it, grow faster than the problem.
UNROLL_LIMIT = 30


@dataclass(frozen=True)
class Structure:
    mode: Literal["farm", "paper"]
    turbines: int
    horizon: int
    block: bool = False  # the block solver, in place of the one that CVXPYgen generates
    types: int = 1  # of turbines; the solver is the same for any

    @classmethod
    def of(cls, farm: Farm) -> Self:
        settings = farm.controller
        large = settings.mode == "farm" and farm.turbines * settings.horizon > UNROLL_LIMIT
        block = settings.backend == "block" if settings.backend else large
        return cls(settings.mode, farm.turbines, settings.horizon, block, len(farm.types))

    @property
    def backend(self) -> Literal["QOCOGEN", "QOCO", "block"]:
        """QOCOGEN unrolls the solver for a small problem; QOCO is a library for any size."""
        if self.block:
            return "block"
        return "QOCOGEN" if self.turbines * self.horizon <= UNROLL_LIMIT else "QOCO"

    @property
    def name(self) -> str:
        name = f"{self.mode}_{self.turbines}x{self.horizon}" + "_block" * self.block
        return name + f"_{self.types}types" * (self.types > 1)
