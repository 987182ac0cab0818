"""Check a solution against the problem's constraints, taking nothing on the solver's word."""

import numpy as np

from windmpc.design.interface import constants as tuning
from windmpc.design.problem.stage import Plan, Stage


def check(stage: Stage, plan: Plan) -> bool:
    """Whether the totals and bounds hold, with their margins if the plan has its gains."""
    margin = np.zeros_like(plan.v)
    if plan.gains is not None:
        squares = np.sum((plan.gains * stage.wind_model[:, -1]) ** 2, axis=2)
        margin[:, 1:] = stage.margin_factor * np.sqrt(squares.cumsum(axis=0)).T
    excesses = (
        stage.lower + margin - plan.v,
        plan.v + margin - stage.upper,
        np.abs(plan.v.sum(axis=0) - stage.total),
        np.array([-plan.blend, plan.blend - 1]),
    )
    return all(np.all(excess <= tuning.SLACK) for excess in excesses)
