"""Run farm mode in closed loop and score the forecasts that it made on the way."""

import numpy as np

from windmpc.benchmarks.recording import Watched
from windmpc.design.farm.description import Farm
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.study import Figures


def forecast_figures(farm: Farm, seed: int) -> Figures:
    """A run's metrics, for a farm whose turbines all keep running, and:

    `broken`: the share of planned bounds on available power that the wind then fell under.
    `over_asked`: the share of set-points above the power that the wind had in that second.
    """
    watched = Watched(farm)
    run = simulate(farm, watched, seed)
    bounds = np.array([stage.soft_upper for stage in watched.stages]) * farm.turbine.rated_power
    leads = range(1, farm.controller.horizon)
    return metrics(run, farm) | {
        "broken": float(np.mean([np.mean(run.available[t:] < bounds[:-t, :, t]) for t in leads])),
        "over_asked": float(np.mean(run.setpoints > run.available)),
    }
