"""Farm mode: follow a moving demand with the power that the wind has. Powers are per rated."""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.available import Available
from windmpc.design.reference.demand import Demand
from windmpc.design.reference.estimate import GUST
from windmpc.design.reference.firm import Firm
from windmpc.design.reference.forecast import Arrival, forecast_arrival, forecast_power
from windmpc.design.reference.governor import wind_power
from windmpc.design.reference.grid import Grid, Supply
from windmpc.design.reference.limits import Capacity, bound_plan, bound_setpoints, find_tiers
from windmpc.design.reference.meter import Delivery, Meter
from windmpc.design.reference.model import GENERATOR, LocalModel, aim_outputs, linearise
from windmpc.design.reference.observe import Observer
from windmpc.design.reference.request import Request
from windmpc.design.reference.response import fill, lead, push, reach
from windmpc.design.reference.screen import WIND, Readings
from windmpc.design.reference.shares import shaft_factor, share_out
from windmpc.design.reference.task import Outlook, Task, settle
from windmpc.design.reference.units import check_demand
from windmpc.design.reference.wakes import Wakes
from windmpc.design.reference.watch import Watch, miss_band


class FarmMode:
    """Calls the parts of the step, in their order."""

    def __init__(self, config: FarmConfig, horizon: int, first: Readings) -> None:
        self._config, self._horizon, n = config, horizon, len(first.wind)
        self._observer, self._meter = Observer(config), Meter(config)
        self._request, self._watch = Request(config), Watch(config)
        self._wakes, self._available = Wakes(config), Available(config)
        self._firm, self._grid = Firm(config), Grid(config)
        self._mean_loads = np.zeros((n, 2))
        self._was_steered: Bools = np.zeros(n, bool)
        self._age = self._tiny_demands = 0

    def prepare(self, readings: Readings) -> Task:
        config, meter, age = self._config, self._meter, self._age
        strays, responses = self._observer.strays, self._observer.responses
        last = self._demand.past[0] if age else config.design_demand / config.rated_power
        self._tiny_demands = check_demand(readings, last, self._tiny_demands)
        if not age:
            self._demand: Demand = Demand(config, readings.demand)
        change = self._demand.anticipate(readings.demand) - readings.demand
        gain = min((1 + self._request.trim) / (1 - meter.losses), 1.0)
        total = self._observer.observe(readings, age, gain)
        if not age:
            self._sent = self._planned = responses.reached.copy()
        delivery = meter.read_meter(readings, total)
        self._request.update_trim(total, meter.hidden, delivery, age)
        arrival, model, (available, reserve) = self._predict(readings)

        on = readings.running & (strays.deaf == 0) & ~strays.lost
        speed = np.maximum(arrival.state[GENERATOR], tuning.MODEL_LEAST_SPEED * config.rated_speed)
        surplus = arrival.power * model.change[:, GENERATOR, 5] / config.filter_corner / speed
        self._running, self._held = readings.running, float(strays.held[~on].sum())
        outlook = self._set_target(readings, delivery, on)
        self._age += 1
        forecast = self._grid.look_ahead(change)
        self._wanted = self._request.set_request(forecast, surplus[on].sum()) - meter.hidden
        request, previous = self._wanted - self._held, self._planned
        bounds = bound_setpoints(config, self._capacity, previous, on, request)
        supply = available[on].sum(axis=0)
        wanted = np.minimum(request, np.maximum(supply, bounds.likely))
        lower, upper, totals = bound_plan(config, bounds, previous, on, wanted)
        nominal, outputs = self._set_costs(arrival, model, on, bounds.target)

        owed, edge = (
            outlook.target / (1 - meter.losses) - meter.hidden - self._held,
            tuning.ROUNDING,
        )
        limited = not bounds.low.sum() - edge <= owed <= min(bounds.safe, supply[0]) + edge
        limited |= (
            abs(bounds.target - responses.reached[on].sum()) > on.sum() * config.turbine_ramp + edge
        )
        limited |= self._capacity.doubtful[on].sum() > miss_band(outlook.target, len(on))
        limited = self._watch.judge(readings, self._targets, delivery, bool(limited))
        limited |= self._grid.short
        task = Task(bounds.low, bounds.high, bounds.target, limited, on, outlook, stage=None)
        if not on.any():
            return task
        slopes, about = model.change[on], arrival.power[on, None]
        stage = Stage(
            a=slopes[..., :3],
            b=slopes[..., 3],
            e=slopes[..., 4],
            drift=slopes[..., 5] - slopes[..., 3] * about,
            c=outputs[..., :3],
            d=outputs[..., 3],
            f=outputs[..., 4],
            offset=outputs[..., 5] - outputs[..., 3] * about,
            start=np.zeros((len(slopes), 3)),
            wind=(arrival.winds - arrival.winds[:, :1])[on],
            wind_model=arrival.wind_model[on],
            ahead=arrival.ahead,
            nominal=nominal,
            previous=previous[on],
            lower=lower,
            upper=upper,
            total=totals,
            input_weight=config.power_weight(config.input_weight, self._horizon),
            margin_factor=config.margin_factor,
            move_weight=config.power_weight(config.move_weight, self._horizon),
            reserve=reserve[on],
            reserve_weight=config.power_weight(config.reserve_weight, self._horizon),
        )
        return replace(task, stage=stage)

    def _set_target(self, readings: Readings, delivery: Delivery, on: Bools) -> Outlook:
        grid, meter, age = self._grid, self._meter, self._age
        safe, likely, _ = self._capacity.tiers[:, on].sum(axis=1)
        most = on * self._capacity.most
        released = self._available.release(self._wakes, self._observer.turbines, most, age)
        own = np.array(
            [safe, likely, released, self._firm.find_firm(self._available, released, age)]
        )
        at_meter = (1 - meter.losses) * np.maximum(own + self._held + meter.hidden, 0)
        supply = Supply(delivery.power, *at_meter.tolist())
        grid.set_target(readings, supply, age)
        if not age:
            self._targets = fill(grid.target)
        push(self._targets, grid.target)
        return Outlook(grid.target, supply.available, supply.firm, grid.set_by)

    def _predict(self, readings: Readings) -> tuple[Arrival, LocalModel, Floats]:
        """The turbines' forecasts, models and capacity at the set-points' arrival."""
        config, turbines = self._config, self._observer.turbines
        self._wakes.follow_wakes(readings, turbines, self._age)
        arrival = forecast_arrival(turbines, config, self._observer.responses, self._horizon)

        # Nothing is counted on from a turbine that a storm is about to stop.
        storm = np.where(
            readings.usable[WIND], np.clip(config.cut_out + 1 - turbines.recent_wind, 0, 1), 1.0
        )
        correction = readings.available - wind_power(config, turbines.x[GUST])
        powers = forecast_power(config, arrival, (readings.available >= 0) * correction, storm)
        model = linearise(
            config, arrival.state, arrival.governor.floor, arrival.power, arrival.winds[:, 0]
        )
        force = (
            config.swept_pressure * np.maximum(arrival.winds[:, 0], tuning.MODEL_LEAST_WIND) ** 2
        )
        self._wakes.ct = readings.running * np.clip(model.outputs[:, 0, 5] / force, 0, 1)
        self._wakes.remember(turbines, self._age)
        drift = model.change[..., 5].T
        self._capacity: Capacity = find_tiers(config, readings, arrival, storm, drift)
        return arrival, model, powers

    def _set_costs(
        self, arrival: Arrival, model: LocalModel, on: Bools, target: float
    ) -> tuple[Floats, Floats]:
        """The steered turbines' nominal shares and weighted outputs."""
        config = self._config
        wind = arrival.winds[:, 0]
        wind = wind + config.share_filter * (arrival.governor.wind - wind)
        nominal, strain = share_out(
            config, wind[on], arrival.state[:, on], self._wakes.cost[on], target
        )
        weights = config.output_weights(self._horizon)
        weights[1] *= np.sqrt(shaft_factor(config, strain))
        time = np.where(self._was_steered, config.load_time, 1.0)
        self._was_steered = on
        return nominal, aim_outputs(model, weights, time, self._mean_loads)[on]

    def send(self, task: Task, plan: Plan | None, planned: Floats) -> Floats:
        """The steered turbines are asked beyond their plan, by the lead that their lag needs.

        The strays get their probes, and what the others cannot take, in case they do listen.
        """
        config, on, running = self._config, task.steered, self._running
        ramp, count = config.ramp / config.rated_power, int(on.sum())
        start = self._observer.responses.reached
        change = task.target - start[on].sum()
        farm_lead = float(lead(config, change, count))
        low = np.clip(self._capacity.least, self._sent - ramp, self._sent + ramp)
        high = np.clip(self._capacity.most, low, self._sent + ramp)

        probes = self._observer.strays.probe(self._wanted / max(running.sum(), 1))
        probes += (self._wanted - self._held - task.target) / max(running.sum() - count, 1)
        probes = np.where(running, np.clip(probes, low, high), 0.0)
        low, high, self._planned = np.where(on, [low, high, planned], probes)
        total = task.target + farm_lead + probes[~on].sum()
        # If one turbine's ramp held it back from a trade with the others, the sum would be off.
        centre = start + (change + farm_lead) / max(count, 1)
        near, far = np.clip([centre - reach(config), centre + reach(config)], low, high)
        wish = settle(near, far, total, planned + lead(config, planned - start, 1))
        self._sent = settle(low, high, total, wish)
        self._observer.responses.follow(self._sent)
        return self._sent
