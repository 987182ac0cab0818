"""One instance of the C controller."""

from collections.abc import Collection
from typing import Any

import numpy as np

from windmpc.bindings.extension import load_extension
from windmpc.codegen.structure import Structure
from windmpc.design.errors import InputError
from windmpc.design.interface.config import Config
from windmpc.design.interface.signals import (
    OUTPUT_FIELDS,
    InputBuffer,
    SetBy,
    Status,
    StepResult,
    struct_dtype,
)

_STATUSES, _FUNCTIONS = tuple(Status), tuple(SetBy)


class Generated:
    """Owns the memory that the C works in. The structs are numpy arrays, used in place."""

    def __init__(self, structure: Structure, config: Config, missing: Collection[str] = ()) -> None:
        extension = load_extension(structure, config)
        ffi, self._lib = extension.ffi, extension.lib
        self._input = InputBuffer(structure.turbines, missing)
        output = np.zeros((), struct_dtype(OUTPUT_FIELDS, structure.turbines))
        self._setpoints, self._rejected = output["setpoints"], output["rejected"]
        self._config = ffi.from_buffer("windmpc_config *", config.flat())
        self._in = ffi.from_buffer("windmpc_input *", self._input.record)
        self._out = ffi.from_buffer("windmpc_output *", output)
        self._controller = ffi.new("windmpc_controller *")
        self.memory = np.frombuffer(ffi.buffer(self._controller), np.uint8)
        """All of the controller's state, which may be saved and put back."""
        self.reset()

    def reset(self) -> None:
        if self._lib.windmpc_init(self._controller, self._config):
            raise InputError("the design has a number that is not finite or is out of range")

    def step(self, **inputs: Any) -> StepResult:
        self._input.fill(**inputs)
        out = self._out
        self._lib.windmpc_step(self._controller, self._in, out)
        return StepResult(
            self._setpoints.copy(),
            _STATUSES[out.status],
            self._rejected.copy(),
            out.iterations,
            out.target,
            out.available,
            out.firm,
            _FUNCTIONS[out.set_by],
        )
