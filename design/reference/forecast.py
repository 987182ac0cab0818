"""Farm mode's forecasts of each turbine's wind, and of that wind's power."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.estimate import Estimate
from windmpc.design.reference.model import lookup, wind_power
from windmpc.design.reference.wind import gust_response


def forecast_wind(
    turbines: Estimate, config: FarmConfig, push: Floats, horizon: int
) -> tuple[Floats, Floats]:
    """Each turbine's wind model, for its mean wind and turbulence, and its forecast."""
    mean, sigma = turbines.mean_wind, np.sqrt(turbines.variance)
    intensity = sigma / np.maximum(mean, tuning.LEAST_MEAN_WIND)
    model = lookup(config.wind_models, config.wind_axes, mean, intensity)
    model[:, -1] *= sigma
    return model, turbines.filter.wind_forecast(model, mean, horizon, push)


def forecast_power(
    config: FarmConfig, wind_model: Floats, wind: Floats, given: Floats, storm: Floats
) -> Floats:
    """The wind's power over the horizon: its forecast, and its robust lower bound.

    `given` is each turbine's own estimate, or negative.
    """
    squares = gust_response(wind_model, wind.shape[1]) ** 2
    least = wind - config.margin_factor * np.sqrt(np.cumsum(squares, axis=1) - squares)
    power = wind_power(config, np.array([wind, least]))
    correction = np.where(given < 0, 0.0, given - power[0, :, 0])
    return np.asarray(storm[:, None] * np.clip(power + correction[:, None], 0, 1))
