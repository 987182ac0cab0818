"""One instance of the C controller."""

from collections.abc import Collection
from typing import Any

import numpy as np
from numpy.typing import NDArray

from windmpc.bindings.extension import load_extension
from windmpc.codegen.structure import Structure
from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.interface.config import Config
from windmpc.design.interface.diagnostics import DIAGNOSTIC_FIELDS, BoundBy, Diagnostics
from windmpc.design.interface.signals import (
    OUTPUT_FIELDS,
    InputBuffer,
    SetBy,
    Status,
    StepResult,
    struct_dtype,
)
from windmpc.design.interface.stage import STAGE
from windmpc.design.interface.state import STATES

_STATUSES, _FUNCTIONS = tuple(Status), tuple(SetBy)


class Generated:
    """Owns the memory that the C works in. The structs are numpy arrays, used in place."""

    def __init__(self, structure: Structure, config: Config, missing: Collection[str] = ()) -> None:
        extension = load_extension(structure, config)
        self._ffi, self._lib = ffi, lib = extension.ffi, extension.lib
        self._turbines, sizes = structure.turbines, (structure.turbines, structure.horizon)
        self._config = ffi.from_buffer("windmpc_config *", config.flat())
        if fault := lib.windmpc_check_config(self._config):
            raise InputError(config.complaint(ffi.string(fault).decode()))
        self._input = InputBuffer(self._turbines, missing)
        output = np.zeros((), struct_dtype(OUTPUT_FIELDS, self._turbines))
        self._setpoints, self._rejected = output["setpoints"], output["rejected"]
        self._in = ffi.from_buffer("windmpc_input *", self._input.record)
        self._out = ffi.from_buffer("windmpc_output *", output)
        self._controller = ffi.new("windmpc_controller *")
        self._stage_layout = STAGE.dtype(*sizes)
        memory = np.frombuffer(ffi.buffer(self._controller), np.uint8)
        start = ffi.cast("char *", lib.windmpc_state_of(self._controller))
        start -= ffi.cast("char *", self._controller)
        self.state = memory[start : start + STATES[structure.mode].dtype(*sizes).itemsize]
        """The bytes of `windmpc_state`. They may be saved, and put back here or in another."""
        self.reset()

    def reset(self) -> None:
        self._lib.windmpc_init(self._controller, self._config)

    def step(self, **inputs: Any) -> StepResult:
        self._input.fill(**inputs)
        self._lib.windmpc_step(self._controller, self._in, self._out)
        return self._result()

    def begin_step(self, **inputs: Any) -> NDArray[np.void] | None:
        """The first half of `step`: a copy of `windmpc_stage`, if there is anything to solve."""
        self._input.fill(**inputs)
        if not (stage := self._lib.windmpc_begin_step(self._controller, self._in)):
            return None
        data = bytearray(self._ffi.buffer(stage, self._stage_layout.itemsize))
        return np.frombuffer(data, self._stage_layout).reshape(())

    def end_step(self, first: Floats | None) -> StepResult:
        """The second half, with each turbine's first input of a checked solution, or with none."""
        pointer = self._ffi.NULL if first is None else self._ffi.from_buffer("double[]", first)
        self._lib.windmpc_end_step(self._controller, pointer, self._out)
        return self._result()

    def diagnostics(self) -> Diagnostics:
        found = np.zeros((), struct_dtype(DIAGNOSTIC_FIELDS, self._turbines))
        pointer = self._ffi.from_buffer("windmpc_diagnostics *", found)
        self._lib.windmpc_diagnose(self._controller, pointer)
        values: dict[str, Any] = {field.name: found[field.name] for field in DIAGNOSTIC_FIELDS}
        values["bound_by"] = tuple(map(BoundBy, found["bound_by"]))
        return Diagnostics(**values)

    def _result(self) -> StepResult:
        out = self._out
        return StepResult(
            self._setpoints.copy(),
            _STATUSES[out.status],
            self._rejected.copy(),
            out.iterations,
            out.target,
            out.available,
            out.firm,
            _FUNCTIONS[out.set_by],
            bool(out.limited),
            out.uncertainty,
        )
