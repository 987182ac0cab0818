"""The target, by the equations of docs/grid.md."""

import math
from typing import NamedTuple

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.farm.description import Farm
from windmpc.design.farm.grid_table import GridSettings
from windmpc.simulation.logbook import Logbook

HANDOVER = 0.02  # of the rating a second
FREQUENCY_RANGE, FREQUENCY_HOLD, FREQUENCY_FADE = 0.1, 3, 0.02  # of nominal; s; Hz a second
TINY_DEMAND, JUMP_FROM, TINY_HOLD = 0.002, 0.02, 3  # of the rating, twice; s
MOST_DEMAND = 2.0  # ratings
RETURN_GAP, RESTING = 0.02, 0.01  # of the rating


class Second(NamedTuple):
    """What the equations take: the orders as they came, the outputs, and the farm's power."""

    demand: float
    frequency: float
    reserve: float
    export_limit: float
    available: float
    firm: float
    was_limited: bool
    power: float


class Orders:
    """The last good value of each order, and what stands in for it after a start."""

    def __init__(self, farm: Farm, grid: GridSettings) -> None:
        self._nominal, self._rating = grid.nominal_hz or 0.0, farm.rating
        self.demand, self.frequency = farm.demand.nominal, self._nominal
        design = grid.export_limit_mw
        self.limit = self._design_limit = math.inf if design is None else 1e6 * design
        self.reserve = 1e6 * grid.reserve_mw
        self._fallback = min(1e6 * (grid.fallback_mw or 0), MOST_DEMAND * self._rating)
        self._fallback_after = math.inf if grid.fallback_mw is None else grid.fallback_after
        self.has_demand = self.falls_back = False
        self._without_demand = self._without_frequency = self._tiny_for = 0

    def take(self, now: Second, first: bool) -> None:
        self._take_demand(now.demand, first)
        self._take_frequency(now.frequency)
        if 0 <= now.reserve < math.inf:
            self.reserve = min(now.reserve, MOST_DEMAND * self._rating)
        elif first:
            self.reserve = max(self.reserve, now.firm - now.power)
        if now.export_limit >= 0:
            self.limit = min(now.export_limit, self._design_limit)
        elif first:
            self.limit = min(now.power, self._design_limit)

    def _take_demand(self, demand: float, first: bool) -> None:
        rating = self._rating
        self.has_demand = 0 <= demand < math.inf
        demand = demand if self.has_demand else self.demand
        jumped = self._tiny_for > 0 or self.demand > JUMP_FROM * rating
        doubtful = 0 < demand <= TINY_DEMAND * rating and jumped
        self._tiny_for = doubtful * (self._tiny_for + 1)
        if not 0 < self._tiny_for <= TINY_HOLD:
            self.demand = min(demand, MOST_DEMAND * rating)
        elif first:
            self.has_demand = False
        self._without_demand = 0 if self.has_demand else self._without_demand + 1
        self.falls_back = self._without_demand > self._fallback_after

    def _take_frequency(self, frequency: float) -> None:
        nominal = self._nominal
        good = abs(frequency - nominal) <= FREQUENCY_RANGE * nominal
        self._without_frequency = 0 if good else self._without_frequency + 1
        if good:
            self.frequency = frequency
        elif self._without_frequency > FREQUENCY_HOLD:
            self.frequency -= _clip(self.frequency - nominal, -FREQUENCY_FADE, FREQUENCY_FADE)

    @property
    def order(self) -> float:
        return self._fallback if self.falls_back else self.demand


class Droops:
    """The response to one frequency. LFSM adds `fixed`, and `share` of the power at its start."""

    def __init__(self, grid: GridSettings, rating: float, frequency: float) -> None:
        self.frequency = frequency
        self.side, self.sensitive, self.fixed, self.share = 0, 0.0, 0.0, 0.0
        if not (nominal := grid.nominal_hz):
            return
        band, most = grid.sensitive_dead_band_hz, grid.sensitive_range or 0.0
        outside = frequency - nominal - _clip(frequency - nominal, -band, band)
        self.sensitive = -rating * _clip(outside / nominal / grid.sensitive_droop, -most, most)
        beyond = frequency - _clip(frequency, *grid.thresholds)
        self.side = (beyond > 0) - (beyond < 0)
        droop, reference = grid.droop, grid.droop_reference
        if beyond < 0:
            droop, reference = grid.under_droop or droop, grid.under_droop_reference or reference
        if reference == "actual":
            self.share = -beyond / nominal / droop
        else:
            self.fixed = -rating * beyond / nominal / droop

    def limited(self, before: float) -> float:
        return self.fixed + self.share * before


class ClosedForm:
    """One controller's targets. `curtailed` is whether it starts with wind to spare."""

    def __init__(self, farm: Farm, curtailed: bool) -> None:
        self._grid = grid = farm.grid or GridSettings()
        self._rating, self._curtailed, self.orders = farm.rating, curtailed, Orders(farm, grid)
        self._up = self._rating * (grid.gradient or math.inf)
        self._down = self._rating * (grid.gradient_down or grid.gradient or math.inf)
        self._return_step = self._rating * (grid.return_gradient or math.inf)
        self._droops = Droops(grid, self._rating, self.orders.frequency)
        self._first, self._handing_over, self._resuming = True, False, False
        self._base = self._before = self._cut = self._kept_reserve = self._target = 0.0
        self._side = self._return_left = 0

    def step(self, now: Second) -> float:
        orders, fell_back = self.orders, self.orders.falls_back
        orders.take(now, self._first)
        if orders.frequency != self._droops.frequency:
            self._droops = Droops(self._grid, self._rating, orders.frequency)
        droops = self._droops
        if self._first:
            self._resume(now, droops)
        falls_short = now.was_limited and not self._first
        actual = min(self._base, now.power + self._cut) if falls_short else self._base
        if droops.side != self._side:
            self._before = actual
        self._handing_over |= fell_back != orders.falls_back or self._side > max(droops.side, 0)
        self._side, self._first = droops.side, False

        goal = self._goal(now)
        if droops.side > 0:
            goal = min(goal, self._before)
            self._base = min(self._base, max(goal, self._before + droops.limited(self._before)))
        self._ramp(now, goal, min(actual, self._base))
        self._target = min(self._return(now, self._respond(now, droops)), orders.limit)
        return self._target

    def _goal(self, now: Second) -> float:
        return min(self.orders.order, _cap(now.firm, self.orders.reserve), self.orders.limit)

    def _resume(self, now: Second, droops: Droops) -> None:
        """The farm's power is taken to hold the response to the present frequency already."""
        power, orders = now.power, self.orders
        before = (power - droops.sensitive - droops.fixed) / max(1 + droops.share, 1e-12)
        shows_cut = self._curtailed and power > RESTING * self._rating
        before = _clip(before, 0, self._rating if shows_cut else power)
        if not orders.has_demand:
            orders.demand = _clip(power - droops.sensitive, 0, before)
        goal = self._goal(now)
        self._base = _clip(before, min(power, goal), max(power, goal))
        self._before = min(before, max(goal, power)) if orders.has_demand else before
        self._side, self._target = droops.side, power
        self._resuming = self._curtailed and goal > power + RETURN_GAP * self._rating
        self._return_left = self._grid.return_time if self._resuming else 0

    def _ramp(self, now: Second, goal: float, actual: float) -> None:
        usual = HANDOVER * self._rating if self._handing_over else math.inf
        up = usual if math.isinf(self._up) else self._up
        down = usual if math.isinf(self._down) else self._down
        start = self._base if math.isinf(self._up) else min(self._base, now.available)
        base = max(min(goal, start + up), actual - down)
        reserve = self.orders.reserve
        self._kept_reserve = min(self._kept_reserve, reserve)
        self._base = min(base, _cap(now.firm, self._kept_reserve), self.orders.limit)
        if self._base <= _cap(now.firm, reserve):
            self._kept_reserve = reserve
        self._handing_over &= self._base != goal

    def _respond(self, now: Second, droops: Droops) -> float:
        most = now.available if droops.sensitive < 0 else math.inf
        power = start = min(self._base, most)
        if droops.side < 0:
            power += droops.limited(self._before)
        elif droops.side > 0:
            before = min(self._before, most)
            power = min(start, before + droops.limited(before))
        self._cut = max(start - power - droops.sensitive, 0.0)
        return max(power + droops.sensitive, 0.0)

    def _return(self, now: Second, target: float) -> float:
        over = self._side > 0
        applies = over or self._return_left > 0
        most = min(self._target, now.available) + self._return_step
        self._resuming &= not over
        if self._resuming and target <= self._target + self._return_step:
            self._return_left = 0
        self._return_left = self._grid.return_time if over else max(self._return_left - 1, 0)
        if not applies or target <= most:
            return target
        if not over:
            self._base, self._handing_over = min(self._base, most + self._cut), True
        return most


def targets(farm: Farm, log: Logbook, power: Floats, restarts: Bools, curtailed: bool) -> Floats:
    """The target in each second, if the controller measured this power."""
    columns = log.demand, log.frequency, log.reserve, log.export_limit, log.available, log.firm
    rows = zip(*(c.tolist() for c in (*columns, np.roll(log.limited, 1), power)), strict=True)
    form, found = ClosedForm(farm, curtailed), []
    for row, restarts_now in zip(rows, restarts.tolist(), strict=True):
        if restarts_now:
            form = ClosedForm(farm, curtailed)
        found.append(form.step(Second(*row)))
    return np.array(found)


def _cap(firm: float, reserve: float) -> float:
    return max(firm - reserve, 0.0) if reserve > 0 else math.inf


def _clip(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)
