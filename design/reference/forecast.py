"""Each turbine's wind and state, run forward to when this step's set-point arrives."""

from copy import copy
from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.estimate import GUST, Estimate
from windmpc.design.reference.governor import Governor, wind_power
from windmpc.design.reference.model import lookup, run
from windmpc.design.reference.response import Response
from windmpc.design.reference.wind import gust_response


@dataclass(frozen=True)
class Arrival:
    """The turbines at the arrival of the set-points."""

    ahead: int  # steps from the measurements
    wind_model: Floats
    state: Floats
    lull: Floats  # the state if the wind should fall short of the forecast
    governor: Governor
    in_lull: Governor
    power: Floats
    winds: Floats  # (turbines, horizon) the forecast, from the arrival on
    gusts: Floats  # (turbines, horizon) its response to a worst-case innovation
    variance: Floats  # of the wind, in the worst case


def forecast_arrival(
    turbines: Estimate, config: FarmConfig, response: Response, horizon: int
) -> Arrival:
    """Each wind model is the one for its turbine's conditions."""
    ahead, mean, sigma = (
        int(config.loop_delay + 0.5),
        turbines.mean_wind,
        np.sqrt(turbines.variance),
    )
    intensity = sigma / np.maximum(mean, tuning.LEAST_MEAN_WIND)
    model = lookup(config.wind_models, config.wind_axes, mean, intensity)
    model[:, -1] *= sigma
    winds = turbines.filter.wind_forecast(model, mean, ahead + horizon)
    gusts = gust_response(model, ahead + horizon)

    state = lull = turbines.x[:GUST]
    governors = copy(turbines.governor), copy(turbines.governor)
    power, variance = np.clip(turbines.power, 0, 1), turbines.variances[GUST]
    for t, asked in enumerate(response.means[:ahead][::-1]):
        weak = winds[:, t] - tuning.LULL * np.sqrt(variance)
        state, power = run(config, state, governors[0], winds[:, t], asked, False)
        lull, _ = run(config, lull, governors[1], weak, asked, False)
        variance = variance + gusts[:, t] ** 2
    winds, gusts = winds[:, ahead:], gusts[:, ahead:]
    return Arrival(ahead, model, state, lull, *governors, power, winds, gusts, variance)


def forecast_power(
    config: FarmConfig, arrival: Arrival, correction: Floats, storm: Floats
) -> Floats:
    """The wind's power over the horizon: its forecast, and its robust lower bound."""
    squares = arrival.gusts**2
    variance = arrival.variance[:, None] + np.cumsum(squares, axis=1) - squares
    least = arrival.winds - config.margin_factor * np.sqrt(np.maximum(variance, 0))
    power = wind_power(config, np.array([arrival.winds, least]))
    return np.asarray(storm[:, None] * np.clip(power + correction[:, None], 0, 1))
