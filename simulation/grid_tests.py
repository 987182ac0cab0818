"""Run the acceptance tests' cases, and measure the answers at the meter."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher
from windmpc.simulation.baselines import baseline
from windmpc.simulation.grid_cases import EVENT, Case, Cases, quiet
from windmpc.simulation.judge.verdict import Judgement, judge
from windmpc.simulation.loop import Run, simulate
from windmpc.simulation.released_cases import ReleasedCases, in_light_wind

STEADY_TIME = 30  # s at the end, over which the steady error is a mean


@dataclass(frozen=True, eq=False)
class Outcome:
    """`figures` has the keys of `[gridtest]` that suit the case, in their units."""

    case: Case
    run: Run
    expected: Floats
    figures: dict[str, float]
    judgement: Judgement

    @property
    def passed(self) -> bool:
        return not (self.misses or self.judgement.broken)

    @property
    def misses(self) -> list[str]:
        limits = self.case.farm.gridtest
        return [key for key, value in self.figures.items() if not value <= getattr(limits, key)]


def find_cases(farm: Farm, seed: int) -> list[Case]:
    """The cases, at levels that this seed's wind covers."""
    if farm.controller.mode == "paper":
        raise InputError(
            f'{farm.name}: paper mode has no grid functions to test; set mode = "farm"'
        )

    def uncontrolled(released: Farm) -> Floats:
        return simulate(released, baseline("scheduler", released), seed).delivered

    curtailed = Cases(farm, float(uncontrolled(quiet(farm, farm.rating)).min()))
    return [*curtailed, *ReleasedCases(farm, uncontrolled(in_light_wind(farm)))]


def run_case(case: Case, make: Callable[[Farm], Dispatcher], seed: int) -> Outcome:
    farm = case.farm
    run = simulate(farm, make(farm), seed)
    power, expected, rating = run.delivered, case.expected, farm.rating
    figures, judgement = {}, judge(farm, run, seed, make)
    if case.kind == "call":
        assert farm.grid
        expected = np.where(expected > 0, run.target[EVENT - 1] + expected, run.target)
        figures = _rise((power[EVENT:] - power[EVENT - 1]) / (expected[-1] - power[EVENT - 1]))
        end = EVENT + farm.grid.firm_time
        start = min(EVENT + math.ceil(farm.gridtest.rise_time), end - 1, len(power) - 1)
        figures["steady_error"] = max(expected[-1] - power[start:end].min(), 0) / rating
        return Outcome(case, run, expected, figures, judgement)
    if case.kind == "cut":
        assert case.free is not None
        # The wind moves both farms alike, so the cut is measured between them.
        below, event = case.free - power, case.event
        done = (below[event:] - below[event - 1]) / (case.free - expected)[event]
        figures["reaction_time"] = _rise(done)["reaction_time"]
    if case.kind == "step":
        figures = step_figures(
            power[EVENT:], expected[0], expected[-1], farm.gridtest.band * rating
        )
    if case.kind == "ramp":
        figures["slope_error"] = slope_error(power, expected)
    figures["steady_error"] = abs((power - expected)[-STEADY_TIME:].mean()) / rating
    return Outcome(case, run, expected, figures, judgement)


def step_figures(power: Floats, before: float, after: float, band: float) -> dict[str, float]:
    """`power` has the means of the seconds from the step on."""
    done = (power - before) / (after - before)
    outside = np.flatnonzero(np.abs(power - after) > band)
    settled = outside[-1] + 1 if len(outside) else 0
    settling = float(settled) if settled < len(power) else math.inf
    return _rise(done) | {"settling_time": settling, "overshoot": max(float(done.max()) - 1, 0.0)}


def _rise(done: Floats) -> dict[str, float]:
    """Each mean stands at the end of its second, so no time is too short. Lines join them."""
    times, values = np.arange(len(done) + 1.0), np.r_[0.0, done]

    def reaches(level: float) -> float:
        k = int(np.argmax(values >= level))
        return (
            float(np.interp(level, values[k - 1 : k + 1], times[k - 1 : k + 1])) if k else math.inf
        )

    return {"reaction_time": reaches(0.1), "rise_time": reaches(0.9)}


def slope_error(power: Floats, expected: Floats) -> float:
    """Between the lines fitted to both, from 30 % of the ramp to its end."""
    done = (expected - expected[0]) / (expected[-1] - expected[0])
    times = np.flatnonzero((done >= 0.3) & (done < 1 - 1e-9))
    if len(times) < 2:
        return math.inf
    slopes = np.polyfit(times, np.c_[power, expected][times], 1)[0]
    return float(abs(slopes[0] / slopes[1] - 1))
