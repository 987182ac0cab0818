"""The compiled controller in this process."""

from dataclasses import replace
from time import perf_counter_ns
from typing import Any

import numpy as np

from windmpc.bindings.controller import Controller
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import INPUT_FIELDS, INTERFACE_VERSION, StepResult
from windmpc.hil_tests.target import Answer, GridAnswer, Identity, Struct, Target


def step_arguments(inputs: Struct) -> dict[str, Any]:
    """The arguments of `Dispatcher.step` that fill this struct."""
    arguments: dict[str, Any] = {field.name: inputs[field.name].copy() for field in INPUT_FIELDS}
    for optional in ("available", "direction", "reserve", "export_limit"):
        if not arguments.pop(f"has_{optional}"):
            del arguments[optional]
    return arguments


def as_answer(result: StepResult) -> Answer:
    """A dispatcher's result in the form that targets give."""
    rejected = np.zeros(len(result.setpoints)) if result.rejected is None else result.rejected
    answer = Answer(
        np.array(result.setpoints), rejected.astype(np.int32), int(result.status), result.iterations
    )
    if result.target is None or result.available is None or result.firm is None:
        return answer
    grid = GridAnswer(result.target, result.available, result.firm, int(result.set_by))
    return replace(answer, grid=grid, limited=int(result.limited), uncertainty=result.uncertainty)


class HostTarget(Target):
    """Calls the generated C through cffi."""

    description = "this computer, through cffi"
    cost_unit = "nanoseconds"

    def __init__(self, farm: Farm) -> None:
        self._controller = Controller(farm)
        self._turbines, self._steps = farm.turbines, 0

    def identify(self) -> Identity:
        return Identity(INTERFACE_VERSION, self._controller.checksum, self._turbines)

    def reset(self) -> None:
        self._controller.reset()
        self._steps = 0

    def exchange(self, sequence: int, inputs: Struct, latest: int) -> Answer:
        arguments = step_arguments(inputs)
        start = perf_counter_ns()
        result = self._controller.step(**arguments)
        cost = perf_counter_ns() - start
        self._steps += 1
        return replace(as_answer(result), steps=self._steps, cost=cost)

    def close(self) -> None:
        """There is nothing to release."""
