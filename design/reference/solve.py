"""From a stage to a checked plan, by Clarabel."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from windmpc.design.problem.sparse import solve_sparse
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.check import check

if TYPE_CHECKING:
    from windmpc.design.problem.literal import PaperProblem

# The published problem's dense gains grow with the square of turbines × horizon. Beyond this
# product they take seconds a step, so the gains are taken to be diagonal, as its optimal ones are.
LITERAL_LIMIT = 60
_KEPT_PROBLEMS = 32

Solver = Callable[[Stage], Plan | None]


class Clarabel:
    """A `Solver` for the stages of one design. It gives the checked optimum, if there is one."""

    def __init__(self) -> None:
        self._published: dict[bytes, PaperProblem] = {}

    def __call__(self, stage: Stage) -> Plan | None:
        literal = stage.mode == "paper" and stage.wind.size <= LITERAL_LIMIT
        plan = self._paper_problem(stage).solve(stage) if literal else solve_sparse(stage)
        return plan if plan is not None and check(stage, plan) else None

    def _paper_problem(self, stage: Stage) -> "PaperProblem":
        """It is compiled once for each set of running turbines, which their wind models tell."""
        from windmpc.design.problem.literal import PaperProblem  # cvxpy takes a second to load

        key = stage.gust.tobytes()
        if key not in self._published:
            if len(self._published) == _KEPT_PROBLEMS:
                del self._published[next(iter(self._published))]
            self._published[key] = PaperProblem(stage)
        return self._published[key]
