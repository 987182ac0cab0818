"""Run farm mode in closed loop and score the forecasts that it made on the way."""

from typing import Any

import numpy as np

from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import StepResult
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.step import Reference
from windmpc.design.reference.task import settle
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.study import Figures


class Watched:
    """The generated controller, beside a reference that writes its stages down.

    The reference takes the controller's set-points for its plan, or it would find that the
    turbines ignore its own. That holds on an ideal link, where the plan is what is sent.
    """

    def __init__(self, farm: Farm) -> None:
        self.stages: list[Stage] = []
        self._controller, self._rated = Controller(farm), farm.turbine.rated_power
        self._reference = Reference(farm, make_solver=lambda _: self._copy_plan)

    def _copy_plan(self, stage: Stage) -> Plan:
        self.stages.append(stage)
        bounds = zip(stage.lower.T, stage.upper.T, stage.total, strict=True)
        return Plan(np.column_stack([settle(*step, self._sent) for step in bounds]), blend=0.0)

    def step(self, **inputs: Any) -> StepResult:
        result = self._controller.step(**inputs)
        self._sent: Floats = result.setpoints / self._rated
        self._reference.step(**inputs)
        return result


def forecast_figures(farm: Farm, seed: int) -> Figures:
    """A run's metrics, for a farm whose turbines all keep running, and:

    `broken`: the share of planned bounds on available power that the wind then fell under.
    `over_asked`: the share of set-points above the power that the wind had in that second.
    """
    watched = Watched(farm)
    run = simulate(farm, watched, seed)
    bounds = np.array([stage.reserve for stage in watched.stages]) * farm.turbine.rated_power
    leads = range(1, farm.controller.horizon)
    return metrics(run, farm) | {
        "broken": float(np.mean([np.mean(run.available[t:] < bounds[:-t, :, t]) for t in leads])),
        "over_asked": float(np.mean(run.setpoints > run.available)),
    }
