"""The few things that shape the generated code. All else is data."""

import zlib
from dataclasses import dataclass
from typing import Literal, Self

from windmpc.design.farm.description import Farm
from windmpc.design.interface.config import Config

# QOCOGEN's code, and the time to generate and compile it, grow faster than the problem.
UNROLL_LIMIT = 30


@dataclass(frozen=True)
class Structure:
    mode: Literal["farm", "paper"]
    turbines: int
    horizon: int

    @classmethod
    def of(cls, farm: Farm) -> Self:
        return cls(farm.controller.mode, farm.turbines, farm.controller.horizon)

    @property
    def backend(self) -> Literal["QOCOGEN", "QOCO"]:
        """QOCOGEN unrolls the solver for a small problem; QOCO is a library for any size."""
        return "QOCOGEN" if self.turbines * self.horizon <= UNROLL_LIMIT else "QOCO"

    @property
    def name(self) -> str:
        return f"{self.mode}_{self.turbines}x{self.horizon}"

    @property
    def checksum(self) -> int:
        return zlib.crc32(self.name.encode())

    def design_checksum(self, config: Config) -> int:
        """What `windmpc_checksum` returns for this config."""
        return zlib.crc32(config.flat().astype("<f8").tobytes(), self.checksum)
