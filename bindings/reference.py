"""The reference: Clarabel's answer to each step's problem. docs/method.md says what it checks."""

from typing import Any

import numpy as np

from windmpc.bindings.generated import Generated
from windmpc.bindings.stages import read_stage
from windmpc.codegen.structure import Structure
from windmpc.design.farm.description import Farm
from windmpc.design.interface.config import Config, PaperConfig
from windmpc.design.interface.signals import StepResult
from windmpc.design.offline.farm_to_config import configure
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.paper import PaperReference
from windmpc.design.reference.solve import Solver, clarabel_plan

# What a checker may give Clarabel in a step, on average. It takes about a tenth of a second, and
# covers a step of 80 turbines.
_UNKNOWNS_A_STEP = 3000


class FarmReference(Generated):
    """The C step, with `solver` in place of its condensing, its solver and its check."""

    def __init__(self, farm: Farm, config: Config, solver: Solver) -> None:
        super().__init__(Structure.of(farm), config, farm.missing)
        self._solver = solver

    def step(self, **inputs: Any) -> StepResult:
        record = self.begin_step(**inputs)
        if record is None or (plan := self._solver(read_stage(record))) is None:
            return self.end_step(None)
        first = np.zeros(self._turbines)
        first[record["turbines"]["steered"] != 0] = plan.v[:, 0]
        return self.end_step(first)


class FarmChecker:
    """Runs the generated controller, and gives the reference's answer from the same state.

    So small differences cannot add up from step to step. After a problem that is slow to solve,
    some steps are left out; their answer is the generated controller's, and `solved` is False.
    """

    def __init__(self, farm: Farm, config: Config) -> None:
        self._generated = Generated(Structure.of(farm), config, farm.missing)
        self._reference = FarmReference(farm, config, self._solve)
        self._to_leave_out, self.solved = 0, True

    def reset(self) -> None:
        self._generated.reset()
        self._to_leave_out = 0

    def step(self, **inputs: Any) -> StepResult:
        self._reference.state[:] = self._generated.state
        own = self._generated.step(**inputs)
        self.solved = self._to_leave_out == 0
        if self.solved:
            return self._reference.step(**inputs)
        self._to_leave_out -= 1
        return own

    def _solve(self, stage: Stage) -> Plan | None:
        plan = clarabel_plan(stage)
        self._to_leave_out = plan.work // _UNKNOWNS_A_STEP if plan else 0
        return plan


Reference = PaperReference | FarmReference


def reference_of(
    farm: Farm, solver: Solver = clarabel_plan, config: Config | None = None
) -> Reference:
    """A `Dispatcher` that goes on from its own answers."""
    config = config or configure(farm)
    if isinstance(config, PaperConfig):
        return PaperReference(config, farm.controller.horizon, solver, farm.missing)
    return FarmReference(farm, config, solver)


def checker_of(farm: Farm) -> Reference | FarmChecker:
    """A `Dispatcher` whose answers a target must give, if it is sent the same inputs."""
    if farm.controller.mode == "paper":
        return reference_of(farm)
    return FarmChecker(farm, configure(farm))
