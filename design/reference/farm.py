"""Farm mode's step, up to the solve. Powers are per rated power."""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.estimate import Estimate
from windmpc.design.reference.forecast import forecast_power, forecast_wind
from windmpc.design.reference.limits import bound_plan, bound_setpoints, find_tiers
from windmpc.design.reference.model import aim_outputs, linearise, wind_power
from windmpc.design.reference.request import Request
from windmpc.design.reference.screen import Readings
from windmpc.design.reference.task import Task
from windmpc.design.reference.wakes import Preview, price_wakes


class FarmMode:
    """Follows a moving demand with the power that the wind has."""

    def __init__(self, config: FarmConfig, horizon: int, first: Readings) -> None:
        self._config, self._horizon = config, horizon
        zeros = np.zeros(len(first.wind))
        self._last = replace(first, running=zeros > 0)
        self._turbines = Estimate(config, first)
        self._preview = Preview(config)
        self._sent_before = self._counted_on = self._ct = zeros
        self._mean_loads = np.zeros((len(zeros), 2))
        self._wake_cost = zeros
        self._request = Request(config, first.demand)
        self._room = 0.0, 0.0

    def prepare(self, readings: Readings, sent: Floats | None) -> Task:
        config, turbines, on = self._config, self._turbines, readings.running
        readings = turbines.believe_power(readings)
        power = np.clip(readings.power, 0, 1)
        previous = power if sent is None else sent
        self._request.update_trim(
            readings, previous, self._room, np.array_equal(on, self._last.running)
        )
        # A measurement may be a step late, so only what both set-points asked for is owed.
        asked = np.minimum(previous, self._sent_before)
        turbines.learn(readings, self._last, asked, self._counted_on)
        cost = price_wakes(config, readings.direction, turbines.mean_wind, on)
        self._wake_cost = self._wake_cost + (cost - self._wake_cost) / (
            1 if sent is None else tuning.WAKE_COST_TIME
        )
        push = np.zeros(len(on))
        if config.wake_preview > 0:
            seen = turbines.wind, turbines.mean_wind, self._ct, turbines.innovation
            push = self._preview.look_upstream(*seen, readings.direction)
        wind_model, wind = forecast_wind(turbines, config, push, self._horizon)
        # Nothing is counted on from a turbine that a storm is about to stop.
        storm = np.clip(config.cut_out + 1 - turbines.recent_wind, 0, 1)
        storm[readings.rejected & Rejected.WIND != 0] = 1.0
        available, reserve = forecast_power(config, wind_model, wind, readings.available, storm)

        model = linearise(config, readings, turbines.wind)
        force = config.swept_pressure * np.maximum(turbines.wind, tuning.MODEL_LEAST_WIND) ** 2
        self._ct = on * np.clip(model.outputs[:, 0, 5] / force, 0, 1)
        drift = model.change[..., 5]
        held = find_tiers(config, readings, turbines, storm, drift)
        self._counted_on = held.counted_on
        request = self._request.set_request(readings, drift[:, 2])
        bounds = bound_setpoints(config, held, previous, on, request)
        supply = available[on].sum(axis=0)
        wanted = np.minimum(request, np.maximum(supply, bounds.likely))
        lower, upper, total = bound_plan(config, bounds, previous, on, wanted)
        covered = (
            bounds.low.sum() - tuning.ROUNDING
            <= readings.demand
            <= min(bounds.safe, supply[0]) + tuning.ROUNDING
        )

        time = np.where(self._last.running, config.load_time, 1.0)
        weights = config.output_weights(self._horizon)
        outputs = aim_outputs(model, weights, time, self._mean_loads)[on]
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
            wind=(wind - turbines.wind[:, None])[on],
            wind_model=wind_model[on],
            nominal=self._share_out(on, bounds.target),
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

    def _share_out(self, on: Bools, target: float) -> Floats:
        """The running turbines' nominal shares, which add up to the target.

        The more of the wind's power that needs, the more they lean towards turbines with wind to
        spare and away from those whose wakes starve others.
        """
        config = self._config
        power = wind_power(config, self._turbines.wind[on], tuning.AMPLE_POWER)
        merit = power - config.wake_weight * self._wake_cost[on]
        gain = config.share_gain * min(target / max(power.sum(), tuning.LEAST_SUPPLY), 1.0)
        return np.asarray(target / len(power) + gain * (merit - merit.mean()))
