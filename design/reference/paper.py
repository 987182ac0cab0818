"""The published controller's whole step, in Python. It shares no code with the C."""

from typing import Any

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import PaperConfig
from windmpc.design.interface.diagnostics import BoundBy, Diagnostics
from windmpc.design.interface.signals import InputBuffer, SetBy, Status, StepResult
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.screen import Readings, design_point, screen
from windmpc.design.reference.solve import Solver
from windmpc.design.reference.wind import WindFilter, gust_response


class PaperReference:
    """A `Dispatcher`: one operating point, a fixed wind model each, and inputs about demand / n."""

    def __init__(
        self, config: PaperConfig, horizon: int, solver: Solver, missing: tuple[str, ...] = ()
    ) -> None:
        self._config, self._horizon, self._solver = config, horizon, solver
        self._turbines = len(config.mean_wind)
        self._input = InputBuffer(self._turbines, missing)
        self.reset()

    def reset(self) -> None:
        """Forget all earlier steps."""
        self._readings = design_point(self._config, self._turbines)
        self._filter: WindFilter | None = None
        self._predicted = np.full((self._turbines, 3), np.nan)
        zero, free = np.zeros(self._turbines), (BoundBy.NOTHING,) * self._turbines
        self._diagnostics = Diagnostics(zero, zero, zero, zero, zero, free)

    def diagnostics(self) -> Diagnostics:
        return self._diagnostics

    def step(self, **inputs: Any) -> StepResult:
        """See `Controller.step`."""
        config, rated = self._config, self._config.rated_power
        readings = self._readings = screen(config, self._input.fill(**inputs), self._readings)
        self._filter = self._filter or WindFilter(readings.wind)
        self._filter.update(readings.wind)
        wind = self._filter.forecast(config.wind_model, config.mean_wind, self._horizon)

        on, count = readings.running, int(readings.running.sum())
        target = min(readings.demand, readings.export_limit)
        share = min(target / max(count, 1), 1.0)
        band = min(config.band / rated, share, 1 - share)
        stage = self._stage(readings, wind, band) if count and band >= tuning.LEAST_BAND else None
        plan = self._solver(stage) if stage else None
        wish = np.full(self._turbines, share)
        self._predicted[:] = np.nan
        if stage and plan:
            wish[on] += plan.v[:, 0]
            self._predicted[on] = _next_state(stage, plan)
        low, high = np.where(on, share - band, 0.0), np.where(on, share + band, 0.0)
        planned = _settle(low, high, share * count, wish)

        # The published problem does not act on the wind's power; it only makes the status true.
        estimate = np.minimum(config.cubic_power * readings.wind**3 / rated, 1.0)
        given = np.where(readings.available < 0, estimate, readings.available)
        available: Floats = np.where(on, given, 0.0)
        limited = bool(target > available.sum() + tuning.ROUNDING)
        status = Status.LIMITED if limited else Status.OPTIMAL
        if readings.rejected.any():
            status = Status.DEGRADED
        if stage and not plan:
            status = Status.FALLBACK

        free = np.minimum(high - planned, planned - low) > tuning.EDGE + config.accuracy / rated
        bound_by = np.select([~on, free], [BoundBy.STOPPED, BoundBy.NOTHING], BoundBy.BAND)
        self._diagnostics = Diagnostics(
            wind=readings.wind.copy(),
            available=rated * available,
            lower=rated * low,
            upper=rated * high,
            planned=rated * planned,
            bound_by=tuple(map(BoundBy, bound_by)),
        )
        return StepResult(
            rated * planned,
            status,
            readings.rejected,
            target=rated * target,
            available=rated * float(available.sum()),
            firm=0.0,
            set_by=SetBy.EXPORT_LIMIT if target < readings.demand else SetBy.DEMAND,
            limited=limited,
        )

    def _stage(self, readings: Readings, wind: Floats, band: float) -> Stage:
        config, horizon, on = self._config, self._horizon, readings.running
        n = int(on.sum())
        point = config.design_pitch, config.rated_speed / config.gear_ratio, config.rated_speed
        state = np.c_[readings.pitch, readings.rotor_speed, readings.generator_speed] - point
        weights = np.sqrt(np.array([config.thrust_weight, config.shaft_weight]) / horizon)
        weights /= config.thrust_scale, config.shaft_scale

        def each(matrix: Floats) -> Floats:
            return np.broadcast_to(matrix, (n, *matrix.shape))

        return Stage(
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
            gust=gust_response(config.wind_model[on], horizon),
            nominal=np.zeros(n),
            previous=np.zeros(n),
            lower=np.full((n, horizon), -band),
            upper=np.full((n, horizon), band),
            total=np.zeros(horizon),
            input_weight=config.input_weight
            * (config.rated_power / config.power_scale) ** 2
            / horizon,
            margin_factor=config.margin_factor,
            to_predicted=np.nan_to_num(self._predicted - state)[on],
            blend_weight=config.blend_weight,
        )


def _next_state(stage: Stage, plan: Plan) -> Floats:
    """z₁, the one-step nominal prediction.

    It starts from the measured state: from the interpolated one it would drift with the linear
    model, away from a turbine that is short of wind.
    """
    free = np.einsum("irs,is->ir", stage.a, stage.start)
    return np.asarray(free + stage.b * plan.v[:, :1] + stage.e * stage.wind[:, :1])


def _settle(low: Floats, high: Floats, total: float, wish: Floats) -> Floats:
    """Clip to the bounds, then share what is missing in proportion to the room left."""
    clipped = np.clip(wish, low, high)
    missing = total - clipped.sum()
    room = (high if missing > 0 else low) - clipped
    part = min(abs(missing) / max(abs(room.sum()), tuning.TINY), 1.0)
    return np.asarray(np.clip(clipped + part * room, 0, 1))
