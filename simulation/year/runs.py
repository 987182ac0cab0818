"""The runs of a year: the rival's tuning in each range of speeds, then both in each wind."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher
from windmpc.simulation.baselines import baseline
from windmpc.simulation.conditions import curtailed, in_wind, regulating, released
from windmpc.simulation.loop import Run, simulate
from windmpc.simulation.metrics import fatigue, metrics, tracking_errors
from windmpc.simulation.rival import Gains, tune_rival, with_gains
from windmpc.simulation.study import Figures, mean_figures
from windmpc.simulation.year.rose import Bin

RIVAL = "pi-share"
TUNING_WINDS = 3  # of each range of speeds
_LOADS = {"del_tower": "tower_moment", "del_thrust": "thrust", "del_shaft": "shaft_torque"}

Outcome = dict[str, Any]
"""Of one run: `power` and `error` in W, `error_with_wind`, and each load's DEL by turbine."""


@dataclass(frozen=True)
class Wind:
    speed: float
    direction: float
    intensity: float
    seed: int


def ordinary(farm: Farm) -> Farm:
    """On the built-in plant, with no faults, and no grid functions, which the rival lacks."""
    quiet = "episodes", "link_failures", "demand_failures", "frequency", "reserve_orders", "weather"
    return replace(farm, grid=None).with_simulation(plant="builtin", **dict.fromkeys(quiet, ()))


def duties(farm: Farm) -> dict[str, float]:
    """The share of the time that each kind of demand has, if it has any."""
    year = farm.year
    shares = {"released": 1 - year.curtailed - year.regulating}
    shares |= {"curtailed": year.curtailed, "regulating": year.regulating}
    return {name: share for name, share in shares.items() if share > 1e-9}


def wind_of(each: Bin, number: int, seed: int) -> Wind:
    """For the bin with this `number`. No two pairs of number and seed share their turbulence."""
    own = int(np.random.default_rng([seed, number, 1]).integers(2**31))
    return Wind(*each.draw(seed, number), own)


def tuning_winds(bins: Sequence[Bin]) -> list[Wind]:
    """Of bins that share their speeds; none is a wind in which the two are then compared."""
    merged = replace(bins[0], winds=np.concatenate([each.winds for each in bins]))
    return [Wind(*merged.draw(k), 2**31 + k) for k in range(TUNING_WINDS)]


def tune(farm: Farm, winds: Sequence[Wind]) -> Gains:
    tracked = [duty for duty in duties(farm) if duty != "released"]
    if not tracked:
        return {}
    cases = [(_demands(farm, wind), wind.seed) for wind in winds]

    def figures(gains: Gains, duty: str) -> Figures:
        farms = [(with_gains(demands[duty], gains), seed) for demands, seed in cases]
        return mean_figures([metrics(simulate(f, baseline(RIVAL, f), s), f) for f, s in farms])

    return tune_rival(lambda settings: [[figures(g, duty) for duty in tracked] for g in settings])


def compare(
    farm: Farm, make: Callable[[Farm], Dispatcher], gains: Gains, wind: Wind
) -> dict[str, list[Outcome]]:
    """For each duty: our outcome, and the rival's. Ours is designed for the farm as it is given."""
    demands, outcomes = _demands(with_gains(farm, gains), wind), {}
    for duty in duties(farm):
        case = demands[duty]
        pair = make(farm), baseline("scheduler" if duty == "released" else RIVAL, case)
        outcomes[duty] = [_outcome(simulate(case, each, wind.seed)) for each in pair]
    return outcomes


def _demands(farm: Farm, wind: Wind) -> dict[str, Farm]:
    """The farm in this wind at each duty, by what it gives there with no control."""
    year, free = farm.year, released(in_wind(farm, wind.speed, wind.intensity, wind.direction))
    power = max(float(simulate(free, baseline("scheduler", free), wind.seed).delivered.mean()), 0)
    return {
        "released": free,
        "curtailed": curtailed(free, year.curtailed_to * power),
        "regulating": regulating(free, power, year.regulating_at, year.regulating_by),
    }


def _outcome(run: Run) -> Outcome:
    error, with_wind = tracking_errors(run)
    loads = (key for key in _LOADS if key != "del_tower" or run.tower_moment is not None)
    return {
        "power": float(run.delivered.mean()),
        "error": error,
        "error_with_wind": with_wind,
    } | {key: fatigue(run, _LOADS[key]).tolist() for key in loads}
