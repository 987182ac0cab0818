"""Between the C's `windmpc_stage` and Python's `Stage`."""

from dataclasses import fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from windmpc.bindings.extension import load_extension
from windmpc.codegen.package import code_files, parameter_layout
from windmpc.codegen.structure import Structure
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.interface.stage import STAGE
from windmpc.design.offline.farm_to_config import configure
from windmpc.design.problem.stage import Stage


def read_stage(record: NDArray[np.void]) -> Stage:
    """Farm mode's problem, for the steered turbines."""
    steered = record["turbines"]["steered"] != 0
    values: dict[str, Any] = {
        name: view[steered] if per_turbine else view[()]
        for name, (view, per_turbine) in _members(record).items()
    }
    del values["to_predicted"]  # paper mode's
    return Stage(**values)


class Condenser:
    """The C's condensing by itself, for those who solve the reduced problem in another way."""

    def __init__(self, farm: Farm) -> None:
        structure, config = Structure.of(farm), configure(farm)
        self._extension = load_extension(structure, config)
        self._stage = STAGE.dtype(structure.turbines, structure.horizon)
        self._parameters = parameter_layout(code_files(structure, config)["src/windmpc_problem.h"])

    def __call__(self, stage: Stage) -> dict[str, Floats]:
        """The parameters by name. The stage's turbines come first, and any others are stopped."""
        record, n = np.zeros((), self._stage), len(stage.wind)
        record["turbines"]["steered"][:n] = 1
        for name, (view, per_turbine) in _members(record).items():
            if (value := getattr(stage, name)) is not None:
                view[slice(n) if per_turbine else ()] = value
        parameters, ffi = np.zeros((), self._parameters), self._extension.ffi
        self._extension.lib.windmpc_condense(
            ffi.cast("windmpc_stage *", ffi.from_buffer(record)),
            ffi.cast("windmpc_parameters *", ffi.from_buffer(parameters)),
        )
        return {name: parameters[name] for name in self._parameters.names or ()}


def _members(record: NDArray[np.void]) -> dict[str, tuple[Any, bool]]:
    """For each member of `Stage`, its place in the record, and whether it is per turbine."""
    levels: tuple[Any, ...] = record, record["turbines"], record["turbines"]["model"]
    return {
        member.name: (level[member.name], level is not record)
        for member in fields(Stage)
        for level in levels
        if member.name in level.dtype.names
    }
