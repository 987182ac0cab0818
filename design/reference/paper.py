"""The published controller's step, up to the solve."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import PaperConfig
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.condense import advance
from windmpc.design.reference.screen import Readings
from windmpc.design.reference.task import Outlook, Task
from windmpc.design.reference.wind import WindFilter


class PaperMode:
    """One operating point, a fixed wind model per turbine, and inputs about demand / n."""

    def __init__(self, config: PaperConfig, horizon: int, first: Readings) -> None:
        self._config, self._horizon = config, horizon
        self._filter = WindFilter(first.wind)
        self._predicted = np.full((len(config.mean_wind), 3), np.nan)

    def prepare(self, readings: Readings) -> Task:
        config, horizon, on = self._config, self._horizon, readings.running
        self._filter.wind_update(readings.wind)
        wind = self._filter.wind_forecast(config.wind_model, config.mean_wind, horizon)

        n = int(on.sum())
        share = min(readings.demand / max(n, 1), 1.0)
        band = min(config.band / config.rated_power, share, 1 - share)
        low, high = np.where(on, share - band, 0.0), np.where(on, share + band, 0.0)
        # The published problem does not act on this; it only makes the status true.
        estimate = np.minimum(config.cubic_power * readings.wind**3 / config.rated_power, 1.0)
        supply = float(np.where(readings.available < 0, estimate, readings.available)[on].sum())
        limited = readings.demand > supply + tuning.ROUNDING
        bounds = low, high, share * n, limited, on, Outlook(readings.demand, supply)
        if n == 0 or band < tuning.LEAST_BAND:
            return Task(*bounds, stage=None)

        point = config.design_pitch, config.rated_speed / config.gear_ratio, config.rated_speed
        state = np.c_[readings.pitch, readings.rotor_speed, readings.generator_speed] - point
        weights = config.output_weights(horizon)

        def each(matrix: Floats) -> Floats:
            return np.broadcast_to(matrix, (n, *matrix.shape))

        stage = Stage(
            a=each(config.a),
            b=each(config.b),
            e=each(config.e),
            drift=np.zeros((n, 3)),
            c=each(weights[:, None] * config.c),
            d=each(weights * config.d),
            f=each(weights * config.f),
            offset=np.zeros((n, 2)),
            start=state[on],
            wind=wind[on] - config.design_wind,
            wind_model=config.wind_model[on],
            nominal=np.zeros(n),
            previous=np.zeros(n),
            lower=np.full((n, horizon), -band),
            upper=np.full((n, horizon), band),
            total=np.zeros(horizon),
            input_weight=config.power_weight(config.input_weight, horizon),
            margin_factor=config.margin_factor,
            predicted=np.where(np.isnan(self._predicted), state, self._predicted)[on],
            blend_weight=config.blend_weight,
        )
        return Task(*bounds, stage=stage, base=share)

    def send(self, task: Task, plan: Plan | None, planned: Floats) -> Floats:
        """Keep z₁, the one-step nominal prediction.

        It starts from the measured state: from the interpolated one it would drift with the linear
        model, away from a turbine that is short of wind.
        """
        self._predicted[:] = np.nan
        stage = task.stage
        if stage is not None and plan is not None:
            self._predicted[task.steered] = advance(
                stage, stage.start, plan.v[:, :1], stage.wind[:, :1]
            )
        return planned
