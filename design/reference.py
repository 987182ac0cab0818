"""The controller in Python, solved by Clarabel, against which the C is checked."""

from collections.abc import Callable
from typing import Any

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.clarabel_solve import solve_tightly
from windmpc.design.config import Config, FarmConfig, PaperConfig
from windmpc.design.configure import configure
from windmpc.design.farm import Farm
from windmpc.design.farm_mode import FarmMode
from windmpc.design.literal import FarmProblem, PaperProblem
from windmpc.design.paper_mode import PaperMode
from windmpc.design.reduced import reduced_problem
from windmpc.design.screening import Readings, Screen
from windmpc.design.signals import InputBuffer, Status, StepResult
from windmpc.design.stage import Plan, Stage
from windmpc.design.task import Mode

# The literal problem grows with the square of turbines × horizon. Beyond this product it takes
# seconds a step, so Clarabel is given the reduced problem.
LITERAL_LIMIT = 60
_KEPT_PROBLEMS = 32

Solver = Callable[[Stage], Plan | None]


def clarabel_solver(stage: Stage) -> Solver:
    """A solver for stages of this one's shape."""
    if stage.wind.size <= LITERAL_LIMIT:
        return (FarmProblem if stage.predicted is None else PaperProblem)(stage).solve
    reduced = reduced_problem("farm" if stage.predicted is None else "paper", *stage.wind.shape)
    reduced.compile("CLARABEL")

    def solve(stage: Stage) -> Plan | None:
        reduced.load(stage)
        return reduced.plan() if solve_tightly(reduced.problem) else None

    return solve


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
        self._make_solver = make_solver
        self._solvers: dict[bytes, Solver] = {}
        self._input = InputBuffer(farm.turbines)
        self.reset()

    def reset(self) -> None:
        """Forget all earlier steps."""
        self._screen = Screen(self._config, self._turbines)
        self._sent: Floats | None = None
        self._mode: Mode | None = None

    def step(self, **inputs: Any) -> StepResult:
        """See `Controller.step`."""
        readings = self._screen.read(self._input.fill(**inputs), self._sent)
        self._mode = self._mode or self._start(readings)
        task = self._mode.prepare(readings, self._sent)
        running, plan = readings.running, None
        wish = np.full(self._turbines, task.target / max(running.sum(), 1))
        if task.stage is not None:
            plan = self._solver(running.tobytes(), task.stage)(task.stage)
            if plan is not None:
                wish[running] = task.base + plan.v[:, 0]
        self._mode.remember(task, plan)
        self._sent = np.clip(task.settle(wish), 0.0, 1.0)

        status = Status.LIMITED if task.limited else Status.OPTIMAL
        if readings.rejected.any():
            status = Status.DEGRADED
        if task.stage is not None and plan is None:
            status = Status.FALLBACK
        return StepResult(self._sent * self._config.rated_power, status, readings.rejected)

    def _start(self, first: Readings) -> Mode:
        if isinstance(self._config, PaperConfig):
            return PaperMode(self._config, self._horizon, first)
        assert isinstance(self._config, FarmConfig)
        return FarmMode(self._config, self._horizon, first)

    def _solver(self, key: bytes, stage: Stage) -> Solver:
        if stage.predicted is None:  # farm mode's problem has no turbine's own numbers in it
            key = bytes(len(stage.wind))
        if key not in self._solvers:
            if len(self._solvers) == _KEPT_PROBLEMS:
                del self._solvers[next(iter(self._solvers))]
            self._solvers[key] = self._make_solver(stage)
        return self._solvers[key]
