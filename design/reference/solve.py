"""From a stage to a checked plan, by Clarabel."""

from collections.abc import Callable

from windmpc.design.arrays import Bools
from windmpc.design.problem.clarabel import solve_tightly
from windmpc.design.problem.literal import FarmProblem, PaperProblem
from windmpc.design.problem.reduced import reduced_problem
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.check import check
from windmpc.design.reference.condense import condense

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
        reduced.load(condense(stage))
        return reduced.plan() if solve_tightly(reduced.problem) else None

    return solve


class Solvers:
    """Keeps a compiled problem for each set of running turbines."""

    def __init__(self, make_solver: Callable[[Stage], Solver]) -> None:
        self._make_solver = make_solver
        self._solvers: dict[bytes, Solver] = {}

    def find_plan(self, stage: Stage, running: Bools) -> Plan | None:
        """The checked optimum, if there is one."""
        # Farm mode's problem has no turbine's own numbers in it, so only their count matters.
        key = bytes(len(stage.wind)) if stage.predicted is None else running.tobytes()
        if key not in self._solvers:
            if len(self._solvers) == _KEPT_PROBLEMS:
                del self._solvers[next(iter(self._solvers))]
            self._solvers[key] = self._make_solver(stage)
        plan = self._solvers[key](stage)
        return plan if plan is not None and check(stage, plan) else None
