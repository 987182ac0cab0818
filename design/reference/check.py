"""Check a solution against the problem's constraints, taking nothing on the solver's word."""

import numpy as np

from windmpc.design.interface import constants as tuning
from windmpc.design.problem.stage import Plan, Stage, room_left


def check(stage: Stage, plan: Plan) -> bool:
    """Whether the totals hold, and the bounds with their margins."""
    excesses = (
        -room_left(stage, plan),
        np.abs(plan.v.sum(axis=0) - stage.total),
        np.array([-plan.blend, plan.blend - 1]),
    )
    return all(np.all(excess <= tuning.SLACK) for excess in excesses)
