"""From a stage to a checked plan, by Clarabel."""

from collections.abc import Callable

import numpy as np

from windmpc.design.interface import constants as tuning
from windmpc.design.problem.sparse import solve_sparse
from windmpc.design.problem.stage import Plan, Stage, room_left

Solver = Callable[[Stage], Plan | None]


def clarabel_plan(stage: Stage) -> Plan | None:
    """The optimum, if Clarabel finds one and it is seen to keep every constraint."""
    if (plan := solve_sparse(stage)) is None:
        return None
    excesses = (
        -room_left(stage, plan),
        np.abs(plan.v.sum(axis=0) - stage.total),
        np.array([-plan.blend, plan.blend - 1]),
    )
    return plan if all(np.all(excess <= tuning.SLACK) for excess in excesses) else None
