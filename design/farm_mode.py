"""Farm mode's step, up to the solve. Powers are per rated power. See `windmpc_farm.c`."""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.config import FarmConfig
from windmpc.design.forecast import WindFilter, gust_response
from windmpc.design.interaction import Preview, wake_costs
from windmpc.design.learning import Learner
from windmpc.design.limits import capacity, plan_bounds, setpoint_bounds
from windmpc.design.request import Request
from windmpc.design.rotor_model import LocalModel, local_model, lookup, wind_power
from windmpc.design.screening import Readings
from windmpc.design.signals import Rejected
from windmpc.design.stage import Plan, Stage
from windmpc.design.task import Task

_AMPLE = 1.2  # wind with more power than this earns a turbine no larger share


class FarmMode:
    """Follows a moving demand with the power that the wind has."""

    def __init__(self, config: FarmConfig, horizon: int, first: Readings) -> None:
        self._config, self._horizon = config, horizon
        zeros = np.zeros(len(first.wind))
        self._last = replace(first, running=zeros > 0)
        self._learner = Learner(config, first)
        self._filter = WindFilter(first.wind)
        self._preview = Preview(config)
        self._sent_before = self._counted_on = self._ct = zeros
        self._mean_loads = np.zeros((len(zeros), 2))
        self._wake_cost = zeros
        self._request = Request(config, first.demand)
        self._room = 0.0, 0.0

    def prepare(self, readings: Readings, sent: Floats | None) -> Task:
        config, learner, on = self._config, self._learner, readings.running
        readings = learner.believed(readings)
        power = np.clip(readings.power, 0, 1)
        previous = power if sent is None else sent
        self._request.learn(readings, previous, self._room, np.array_equal(on, self._last.running))
        # A measurement may be a step late, so only what both set-points asked for is owed.
        asked = np.minimum(previous, self._sent_before)
        learner.learn(readings, self._last, asked, self._counted_on)
        readings.rejected[learner.stopped(readings)] |= Rejected.ONLINE
        learner.follow_wind(readings)
        # Averaged over 30 s, to bear a noisy wind direction.
        cost = wake_costs(config, readings.direction, learner.mean_wind, on)
        self._wake_cost = self._wake_cost + (cost - self._wake_cost) / (1 if sent is None else 30)
        wind_model, wind = self._forecast(readings.direction)
        # Nothing is counted on from a turbine that a storm is about to stop.
        storm = np.clip(config.cut_out + 1 - learner.recent_wind, 0, 1)
        storm[readings.rejected & Rejected.WIND != 0] = 1.0
        available, reserve = storm[:, None] * self._wind_power(readings, wind_model, wind)

        model = local_model(config, readings, learner.wind)
        force = config.swept_pressure * np.maximum(learner.wind, 2.0) ** 2
        self._ct = on * np.clip(model.outputs[:, 0, 5] / force, 0, 1)
        drift = model.change[..., 5]
        held = capacity(config, readings, learner, storm, drift)
        self._counted_on = held.counted_on
        request = self._request.ask(readings, drift[:, 2])
        bounds = setpoint_bounds(config, held, previous, on, request)
        supply = available[on].sum(axis=0)
        wanted = np.minimum(request, np.maximum(supply, bounds.likely))
        lower, upper, total = plan_bounds(config, bounds, previous, on, wanted)
        covered = bounds.low.sum() - 1e-9 <= readings.demand <= min(bounds.safe, supply[0]) + 1e-9

        outputs = self._weighted_outputs(model)[on]
        self._last, self._sent_before, self._room = readings, previous, bounds.room
        limited = not covered or self._request.keeps_missing
        task = Task(bounds.low, bounds.high, bounds.target, limited, stage=None)
        if not on.any():
            return task
        change, about = model.change[on], power[on, None]
        stage = Stage(
            a=change[..., :3],
            b=change[..., 3],
            e=change[..., 4],
            drift=change[..., 5] - change[..., 3] * about,
            c=outputs[..., :3],
            d=outputs[..., 3],
            f=outputs[..., 4],
            offset=outputs[..., 5] - outputs[..., 3] * about,
            start=np.zeros((len(change), 3)),
            wind=(wind - learner.wind[:, None])[on],
            wind_model=wind_model[on],
            nominal=self._nominal(on, bounds.target),
            previous=previous[on],
            lower=lower,
            upper=upper,
            total=total,
            input_weight=config.power_weight(config.input_weight, self._horizon),
            margin_factor=config.margin_factor,
            move_weight=config.power_weight(config.move_weight, self._horizon),
            reserve=reserve[on],
            reserve_weight=config.power_weight(config.reserve_weight, self._horizon),
        )
        return replace(task, stage=stage)

    def remember(self, task: Task, plan: Plan | None) -> None:
        """Every plan starts from the measured state, so nothing of the last one is kept."""

    def _forecast(self, direction: float) -> tuple[Floats, Floats]:
        """Each turbine's wind model, for its mean wind and turbulence, and its forecast."""
        config, learner = self._config, self._learner
        mean, sigma = learner.mean_wind, np.sqrt(learner.variance)
        model = lookup(config.wind_models, config.wind_axes, mean, sigma / np.maximum(mean, 1.0))
        model[:, -1] *= sigma
        error = self._filter.update(learner.wind)
        push = np.zeros(len(mean))
        if config.wake_preview > 0:
            push = self._preview.push(learner.wind, mean, self._ct, error, direction)
        return model, self._filter.forecast(model, mean, self._horizon, push)

    def _wind_power(self, readings: Readings, wind_model: Floats, wind: Floats) -> Floats:
        """The wind's power over the horizon: its forecast, and its robust lower bound."""
        config = self._config
        squares = gust_response(wind_model, self._horizon) ** 2
        least = wind - config.margin_factor * np.sqrt(np.cumsum(squares, axis=1) - squares)
        power = wind_power(config, np.array([wind, least]))
        correction = np.where(readings.available < 0, 0.0, readings.available - power[0, :, 0])
        return np.asarray(np.clip(power + correction[:, None], 0, 1))

    def _weighted_outputs(self, model: LocalModel) -> Floats:
        """Update the loads' running means, and count the outputs from them."""
        time = np.where(self._last.running[:, None], self._config.load_time, 1.0)
        self._mean_loads += (model.outputs[..., 5] - self._mean_loads) / time
        outputs = model.outputs.copy()
        outputs[..., 5] -= self._mean_loads
        return outputs * self._config.output_weights(self._horizon)[:, None]

    def _nominal(self, on: Bools, target: float) -> Floats:
        """The running turbines' nominal shares, which add up to the target.

        The more of the wind's power that needs, the more they lean towards turbines with wind to
        spare and away from those whose wakes starve others.
        """
        config = self._config
        power = wind_power(config, self._learner.wind[on], _AMPLE)
        merit = power - config.wake_weight * self._wake_cost[on]
        gain = config.share_gain * min(target / max(power.sum(), 1e-3), 1.0)
        return np.asarray(target / len(power) + gain * (merit - merit.mean()))
