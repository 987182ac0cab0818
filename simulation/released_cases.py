"""The acceptance tests' cases that cut a released farm in light wind."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.farm.grid_table import GridSettings
from windmpc.design.models.demand import Demand
from windmpc.simulation.grid_cases import (
    DURATION,
    LEAST_STEP,
    Case,
    Kind,
    frequency_for,
    frequency_response,
    mw,
    quiet,
    setting,
)
from windmpc.simulation.judge.released import REACTION_TIME
from windmpc.simulation.site import Site

EVENT = 150  # s; late enough for the judge to count the farm as released
LIGHT = 0.4  # of the rating, in the mean wind with no wakes
_AFTER = np.arange(DURATION) >= EVENT


def in_light_wind(farm: Farm) -> Farm:
    """The farm, released. The controller is still designed for the farm file's wind."""
    speeds = np.arange(farm.fleet.cut_in.max(), farm.fleet.cut_out.min(), 0.1)
    power = farm.fleet.available_power(np.outer(speeds, farm.fleet.each(farm.hub_wind))).sum(axis=1)
    speed = float(speeds[np.argmax(power >= LIGHT * farm.rating)])
    light = replace(quiet(farm, farm.rating), wind=replace(farm.wind, record=None))
    return light.with_simulation(weather=((0.0, round(speed, 1), farm.wind.direction),))


class ReleasedCases:
    """`free` is what the farm gives `in_light_wind` with no control, in W at the meter."""

    def __init__(self, farm: Farm, free: Floats) -> None:
        self._own, self._free, self._before = farm.grid or GridSettings(), free, free[EVENT - 1]
        time = math.ceil(Site.of(farm).setpoint_delay) + float(REACTION_TIME)
        limits = {"reaction_time": max(time, farm.gridtest.reaction_time)}
        self._farm = replace(in_light_wind(farm), gridtest=farm.gridtest.model_copy(update=limits))
        least = 1e6 * farm.controller.min_power_mw * farm.turbines
        self._low = max(round(float(free[EVENT:].min()) / 2, -4), least)

    def __iter__(self) -> Iterator[Case]:
        """None, if the minimum power leaves no room for a cut."""
        farm, low = self._farm, self._low
        if self._before - low < LEAST_STEP * farm.rating:
            return
        demand = Demand(np.array([0.0, EVENT]), np.array([farm.rating, low]))
        what = f"the demand steps to {mw(low)}."
        yield self._case("cut", what, replace(farm, demand=demand), low)
        if farm.simulation.plant == "builtin":  # only that has episodes
            limit = {"kind": "export_limit", "start": EVENT, "value": low / 1e6}
            what = f"the operator sends an export limit of {mw(low)}."
            yield self._case("export limit", what, farm.with_simulation(episodes=[limit]), low)
        yield self._frequency(sensitive=False)
        yield self._frequency(sensitive=True)

    def _frequency(self, sensitive: bool) -> Case:
        """Over-frequency cuts the power at its start; sensitive mode, what the wind has."""
        nominal, note = setting(self._own, "nominal_hz")
        keys = self._own.model_dump(exclude={"reserve_mw", "export_limit_mw"})
        if sensitive:
            keys["sensitive_range"], more = setting(self._own, "sensitive_range")
            note += more
        else:
            keys = {key: keys[key] for key in keys if not key.startswith("sensitive")}
        farm = self._farm.with_grid(**keys | {"nominal_hz": nominal})
        assert farm.grid
        start = float(self._free[EVENT - 1 :].min() if sensitive else self._before)
        end = frequency_for(farm.grid, farm.rating, start, self._low, sensitive)
        response = frequency_response(farm.grid, farm.rating, self._before, np.array(end))
        return self._case(
            "sensitive" if sensitive else "over-frequency",
            f"the frequency steps to {end:g} Hz.{note}",
            farm.with_simulation(frequency=((EVENT - 1, nominal), (EVENT, end))),
            (self._free if sensitive else self._before) + response,
        )

    def _case(self, name: str, what: str, farm: Farm, after: Floats | float) -> Case:
        free, speed = self._free, farm.simulation.weather[0][1]
        expected = np.where(_AFTER, np.minimum(after, free), free)
        deep = float((free - expected)[EVENT]) >= LEAST_STEP * farm.rating / 2
        kind: Kind = "cut" if deep else "level"
        about = f"The farm is released at {speed:g} m/s, and {what}"
        about += f" It has {farm.gridtest.reaction_time:g} s to react." * deep
        return Case(f"Released: {name}", about, kind, farm, expected, EVENT, free)
