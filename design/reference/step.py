"""The controller in Python, solved by Clarabel, against which the C is checked."""

from collections.abc import Callable
from typing import Any

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.interface.config import Config, FarmConfig, PaperConfig
from windmpc.design.interface.signals import InputBuffer, Status, StepResult
from windmpc.design.offline.farm_to_config import configure
from windmpc.design.problem.stage import Stage
from windmpc.design.reference.farm import FarmMode
from windmpc.design.reference.paper import PaperMode
from windmpc.design.reference.screen import Readings, Screen
from windmpc.design.reference.solve import Solver, Solvers, clarabel_solver
from windmpc.design.reference.task import Mode, settle


class Reference:
    """A `Dispatcher`. `make_solver` is called once for each set of running turbines."""

    def __init__(
        self,
        farm: Farm,
        config: Config | None = None,
        make_solver: Callable[[Stage], Solver] = clarabel_solver,
    ) -> None:
        self._config = config or configure(farm)
        self._turbines, self._horizon = farm.turbines, farm.controller.horizon
        self._solvers = Solvers(make_solver)
        self._input = InputBuffer(farm.turbines, farm.site.missing)
        self.reset()

    def reset(self) -> None:
        """Forget all earlier steps."""
        self._screen = Screen(self._config, self._turbines)
        self._sent: Floats | None = None
        self._mode: Mode | None = None

    def step(self, **inputs: Any) -> StepResult:
        """See `Controller.step`."""
        readings = self._screen.screen(self._input.fill(**inputs), self._sent)
        self._mode = self._mode or self._start(readings)
        task, plan = self._mode.prepare(readings), None
        wish = np.full(self._turbines, task.target / max(task.steered.sum(), 1))
        if task.stage is not None:
            plan = self._solvers.find_plan(task.stage, task.steered)
            if plan is not None:
                wish[task.steered] = task.base + plan.v[:, 0]
        self._sent = self._mode.send(task, plan, settle(task.low, task.high, task.target, wish))

        status = Status.LIMITED if task.limited else Status.OPTIMAL
        if readings.rejected.any():
            status = Status.DEGRADED
        if task.stage is not None and plan is None:
            status = Status.FALLBACK
        rated, told = self._config.rated_power, task.outlook
        return StepResult(
            self._sent * rated,
            status,
            readings.rejected,
            target=rated * told.target,
            available=rated * told.available,
            firm=rated * told.firm,
            set_by=told.set_by,
        )

    def _start(self, first: Readings) -> Mode:
        if isinstance(self._config, PaperConfig):
            return PaperMode(self._config, self._horizon, first)
        assert isinstance(self._config, FarmConfig)
        return FarmMode(self._config, self._horizon, first)
