"""The acceptance tests' cases: what is ordered, and what the closed forms then expect."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.farm.grid_table import GridSettings
from windmpc.design.interface import constants as tuning
from windmpc.design.models.demand import Demand

DURATION, EVENT = 240, 60  # s
RAMP_TIME = 60  # s, of the frequency; a gradient's ramp takes at most twice that
FALLBACK_AFTER = 30  # s at most
LEAST_STEP = 0.05  # of the rating; less is lost in the noise
# For a function that the farm file does not set.
STAND_INS = {"nominal_hz": 50.0, "gradient": 0.005, "sensitive_range": 0.1}
_TIMES = np.arange(DURATION, dtype=float)

Kind = Literal["step", "ramp", "level", "call", "cut"]


@dataclass(frozen=True, eq=False)
class Case:
    """`expected` is W at the meter in each second. For a call, it is what must be added.

    A released farm's case has the power of an uncontrolled one, `free`.
    """

    name: str
    about: str
    kind: Kind
    farm: Farm
    expected: Floats
    event: int = EVENT
    free: Floats | None = None


def quiet(farm: Farm, demand: float) -> Farm:
    """The farm at a constant demand, with no grid function and no order."""
    plain = replace(farm, demand=Demand.constant(demand), grid=GridSettings())
    return plain.with_simulation(
        duration=DURATION, frequency=(), reserve_orders=(), demand_failures=(), episodes=()
    )


def frequency_response(grid: GridSettings, rating: float, before: float, hertz: Floats) -> Floats:
    """W that the droops add to `before`."""
    assert grid.nominal_hz
    error, band, most = hertz - grid.nominal_hz, grid.sensitive_dead_band_hz, grid.sensitive_range
    outside = (error - error.clip(-band, band)) / grid.nominal_hz / grid.sensitive_droop
    beyond = (hertz - hertz.clip(*grid.thresholds)) / grid.nominal_hz
    beyond = beyond / np.where(beyond < 0, grid.under_droop or grid.droop, grid.droop)
    under = grid.under_droop_reference or grid.droop_reference
    reference = np.where(
        np.where(beyond < 0, under, grid.droop_reference) == "rated", rating, before
    )
    return np.asarray(-rating * outside.clip(-(most or 0), most or 0) - reference * beyond)


def frequency_for(
    grid: GridSettings, rating: float, before: float, after: float, sensitive: bool
) -> float:
    """The Hz that take the power nearest to `after`; if `sensitive`, within the thresholds."""
    assert grid.nominal_hz
    farthest = grid.nominal_hz * (1 - np.sign(after - before) * 0.99 * tuning.FREQUENCY_RANGE)
    threshold = grid.thresholds[int(after < before)]
    hertz = np.linspace(grid.nominal_hz, threshold if sensitive else farthest, 2001)
    moves = np.abs(frequency_response(grid, rating, before, hertz))
    return round(float(hertz[moves <= abs(after - before)][-1]), 3)


def setting(grid: GridSettings, key: str) -> tuple[float, str]:
    """The farm's own value, or a stand-in with words that say so."""
    if value := getattr(grid, key):
        return value, ""
    return STAND_INS[key], f" The farm file has no {key}, so it is {STAND_INS[key]:g} here."


class Cases:
    """The tests move between two levels that the wind covers: `lowest` is its least power."""

    def __init__(self, farm: Farm, lowest: float) -> None:
        self._farm, self._own = farm, farm.grid or GridSettings()
        self._rating = farm.rating
        limit = self._own.export_limit_mw
        self._high = round(min(0.9 * lowest, np.inf if limit is None else 1e6 * limit), -4)
        self._low = max(self._high / 2, 1e6 * farm.controller.min_power_mw * farm.turbines)
        if self._high - self._low < LEAST_STEP * self._rating:
            raise InputError(
                f"{farm.name}: the wind, export limit and minimum power leave the tests only"
                f" {max(self._high - self._low, 0) / 1e6:.2g} MW to move in, and they need"
                f" {LEAST_STEP * self._rating / 1e6:.2g} MW; raise [wind] speed, or ease the limits"
            )

    def __iter__(self) -> Iterator[Case]:
        for side, before, after in (("down", self._high, self._low), ("up", self._low, self._high)):
            about = f"The demand steps from {mw(before)} to {mw(after)}, with no gradient."
            farm, expected = self._stepped(before, after), _step(before, after)
            yield Case(f"Set-point step {side}", about, "step", farm, expected)
            yield self._gradient(side, before, after)
        farm = self._stepped(self._low, self._rating).with_grid(export_limit_mw=self._high / 1e6)
        about = f"The demand steps to the farm's rating, under a limit of {mw(self._high)}."
        yield Case("Export limit", about, "step", farm, _step(self._low, self._high))
        for name, before, after in (
            ("Over", self._high, self._low),
            ("Under", self._low, self._high),
        ):
            yield self._frequency(f"{name}-frequency step", before, after, 1)
            yield self._frequency(f"{name}-frequency ramp", before, after, RAMP_TIME)
        yield self._frequency("Frequency-sensitive step", self._low, self._high, 1, sensitive=True)
        yield self._call()
        yield self._lost_demand()
        if self._farm.turbines > 1:
            yield self._lost_turbine()

    def _stepped(self, before: float, after: float) -> Farm:
        demand = Demand(np.array([0.0, EVENT]), np.array([before, after]))
        return replace(quiet(self._farm, before), demand=demand)

    def _gradient(self, side: str, before: float, after: float) -> Case:
        gradient, note = setting(self._own, "gradient")
        if side == "down" and self._own.gradient_down:
            gradient, note = self._own.gradient_down, ""
        rate = gradient * self._rating
        after = before + float(np.clip(after - before, -2 * RAMP_TIME * rate, 2 * RAMP_TIME * rate))
        moved = rate * np.maximum(_TIMES - EVENT + 1, 0)
        about = f"The demand steps to {mw(after)}, under a gradient of {rate / 1e3:.3g} kW/s.{note}"
        farm = self._stepped(before, after).with_grid(gradient=gradient)
        kind: Kind = "ramp" if abs(after - before) > 10 * rate else "level"
        return Case(
            f"Gradient {side}", about, kind, farm, before + np.clip(after - before, -moved, moved)
        )

    def _frequency(
        self, name: str, before: float, after: float, time: int, sensitive: bool = False
    ) -> Case:
        """The frequency moves as far as takes the power to `after`; the gradient stays on."""
        nominal, note = setting(self._own, "nominal_hz")
        keys = self._own.model_dump(exclude={"reserve_mw", "export_limit_mw", "sensitive_range"})
        keys |= {"nominal_hz": nominal, "sensitive_range": self._own.sensitive_range}
        if sensitive:
            keys["sensitive_range"], more = setting(self._own, "sensitive_range")
            note += more
        farm = quiet(self._farm, before).with_grid(**keys)
        assert farm.grid
        end = frequency_for(farm.grid, self._rating, before, after, sensitive)
        rows = (EVENT - 1, nominal), (EVENT - 1 + time, end)
        series = np.interp(_TIMES, [rows[0][0], rows[1][0]], [nominal, end])
        expected = before + frequency_response(farm.grid, self._rating, before, series)
        how = "steps" if time == 1 else f"moves over {time} s"
        about = f"At {mw(before)}, the frequency {how} to {end:g} Hz.{note}"
        kind: Kind = "step" if time == 1 else "ramp"
        if abs(expected[-1] - before) < LEAST_STEP * self._rating / 2:
            kind = "level"
        return Case(name, about, kind, farm.with_simulation(frequency=rows), expected)

    def _call(self) -> Case:
        reserve = 1e6 * self._own.reserve_mw or min(0.1 * self._rating, self._high / 2)
        keys = self._own.model_dump(include={"firm_time", "ambiguity"})
        farm = quiet(self._farm, self._rating).with_grid(reserve_mw=reserve / 1e6, **keys)
        about = (
            f"The farm keeps {mw(reserve)} under its firm power, and is released. That is promised"
            f" with a probability of {farm.controller.probability:g}, so a wind may fail it."
        )
        farm = farm.with_simulation(reserve_orders=((EVENT, 0.0),))
        return Case("Calling the reserve", about, "call", farm, _step(0.0, reserve))

    def _lost_demand(self) -> Case:
        own, wait = self._own.fallback_mw, min(self._own.fallback_after, FALLBACK_AFTER)
        after = self._low if own is None else min(1e6 * own, self._high)
        before = self._high if after < (self._low + self._high) / 2 else self._low
        farm = quiet(self._farm, before).with_grid(fallback_mw=after / 1e6, fallback_after=wait)
        moved = tuning.HANDOVER * self._rating * np.maximum(_TIMES - EVENT - wait + 1, 0)
        about = f"No demand arrives. After {wait} s the farm falls back to {mw(after)}."
        about += " The farm file has no fallback_mw." * (own is None)
        farm = farm.with_simulation(demand_failures=((EVENT, DURATION),))
        return Case(
            "Loss of the demand",
            about,
            "level",
            farm,
            before + np.clip(after - before, -moved, moved),
        )

    def _lost_turbine(self) -> Case:
        after = (self._high + self._low) / 2
        farm = self._stepped(self._high, after).with_simulation(link_failures=((1, 5, DURATION),))
        about = f"With the link of turbine 1 down, the demand steps to {mw(after)}."
        return Case("Loss of a turbine's link", about, "level", farm, _step(self._high, after))


def _step(before: float, after: float) -> Floats:
    return np.where(_TIMES < EVENT, before, after)


def mw(watts: float) -> str:
    return f"{watts / 1e6:.3g} MW"
