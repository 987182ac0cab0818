"""Closed-loop studies against all baselines, printed as Markdown tables.

python -m windmpc.benchmarks.studies STUDY... [--regulation FARM] [--seeds N]
"""

import argparse
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np
from joblib import Parallel, delayed

from windmpc.benchmarks.recording import spied_reference
from windmpc.bindings.controller import Controller
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.design.offline.defaults import LULL_TIME
from windmpc.simulation.baselines import BASELINES, baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.study import Contender, Figures, mean_figures, run_study

Rows = Mapping[str, Figures]

SETTINGS: dict[str, dict[str, float]] = {
    "drmpc": {},
    "drmpc, `wake_weight = 0`": {"wake_weight": 0},
    "drmpc, low thrust": {"thrust_weight": 60, "shaft_weight": 20},
    "drmpc, low shaft load": {"shaft_weight": 250},
}
# Key: (heading, unit)
_COLUMNS = {
    "farm_error": ("farm error, kW", 1e3),
    "farm_error_shortfall": ("of it short of wind, kW", 1e3),
    "del_thrust": ("thrust DEL, kN", 1e3),
    "del_shaft": ("shaft DEL, kN·m", 1e3),
    "del_tower": ("tower DEL, kN·m", 1e3),
    "pjm_score": ("PJM score", 1.0),
    "broken": ("broken bounds, %", 0.01),
    "over_asked": ("set-points above the wind's power, %", 0.01),
}
_LOOP = "farm_error", "farm_error_shortfall", "del_thrust", "del_shaft"


def print_rows(title: str, rows: Rows, keys: Iterable[str]) -> None:
    keys = [key for key in keys if key in next(iter(rows.values()))]
    print("|", " | ".join([title, *(_COLUMNS[key][0] for key in keys)]), "|")
    print("|---|" + "--:|" * len(keys))
    for name, row in rows.items():
        cells = (f"{row[k] / _COLUMNS[k][1]:.{3 if _COLUMNS[k][1] == 1 else 1}f}" for k in keys)
        note = f" ({row['fallbacks']:g} fallbacks a run)" if row["fallbacks"] else ""
        print("|", " | ".join([name + note, *cells]), "|")
    print(flush=True)


def _against_baselines(farm: Farm, seeds: int, names: Iterable[str] = ("drmpc",)) -> Rows:
    rows = {name: Contender(farm, partial(baseline, name)) for name in BASELINES}
    rows |= {name: Contender(farm.with_controller(**SETTINGS[name]), Controller) for name in names}
    return {name: mean_figures(runs) for name, runs in run_study(rows, range(seeds)).items()}


def forecast_figures(farm: Farm, seed: int) -> Figures:
    """A run's metrics, for a farm whose turbines all keep running, and:

    `broken`: the share of planned bounds that the turbines could then not hold.
    `over_asked`: the share of set-points above the power that the wind had in that second.
    """
    reference, solved = spied_reference(farm)
    run = simulate(farm, reference, seed)
    bounds = np.array([stage.soft_upper for stage, _ in solved]) * farm.turbine.rated_power
    turbine, leads = farm.turbine, range(1, farm.controller.horizon)
    best = turbine.rotor.best[0] * run.wind / turbine.rotor_radius
    spare = run.rotor_speed**2 - np.minimum(best, 0.9 * turbine.rated_rotor_speed) ** 2
    held = run.available + turbine.inertia / 2 * np.maximum(spare, 0) / LULL_TIME
    return metrics(run, farm) | {
        "broken": float(np.mean([np.mean(held[t:] < bounds[:-t, :, t]) for t in leads])),
        "over_asked": float(np.mean(run.setpoints > run.available)),
    }


def _watched(farm: Farm, seeds: int) -> Figures:
    return mean_figures(Parallel(-1)(delayed(forecast_figures)(farm, s) for s in range(seeds)))


def baselines(row5: Farm, regulation: Farm, seeds: int) -> None:
    for title, farm in (("15 MW", row5), ("regulation", regulation)):
        print_rows(title, _against_baselines(farm, seeds, SETTINGS), (*_LOOP, "pjm_score"))


def mismatch(row5: Farm, regulation: Farm, seeds: int) -> None:
    for title, sign in (("weak rotor", 1), ("strong rotor", -1)):
        errors = {"torque_curve": 0.1, "rotor_table": -0.07, "anemometer": 0.08}
        changes = {f"{name}_error": sign * error for name, error in errors.items()}
        farm = row5.with_simulation(noise=0.01, delay=1, **changes)
        print_rows(title, _against_baselines(farm, seeds), _LOOP)


def robustness(row5: Farm, regulation: Farm, seeds: int) -> None:
    winds: dict[str, dict[str, float]] = {
        "normal": {},
        "gusty": {"gusts": 1.0},
        "turbulence + 50 %": {"turbulence_factor": 1.5},
    }
    rows = {
        f"{name}, {margin}": _watched(
            row5.with_simulation(**wind).with_controller(margin=margin), seeds
        )
        for name, wind in winds.items()
        for margin in ("robust", "gaussian", "none")
    }
    print_rows("wind, margin", rows, ("broken", "over_asked", *_LOOP))


def floris(row5: Farm, regulation: Farm, seeds: int) -> None:
    for demand in (9, 11, 15):
        farm = replace(row5, demand=Demand.constant(demand * 1e6))
        rows = _against_baselines(farm.with_simulation(wake_model="floris"), min(seeds, 3))
        print_rows(f"FLORIS, {demand} MW", rows, _LOOP)


_STUDIES: dict[str, Callable[[Farm, Farm, int], None]] = {
    study.__name__: study for study in (baselines, mismatch, robustness, floris)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("studies", nargs="+", choices=_STUDIES)
    parser.add_argument("--regulation", default="regulation", metavar="FARM", help="with a signal")
    parser.add_argument("--seeds", type=int, default=10)
    arguments = parser.parse_args()
    row5, regulation = Farm.load("row5"), Farm.load(arguments.regulation)
    Controller(row5)  # built here once, not by every worker
    for name in arguments.studies:
        _STUDIES[name](row5, regulation, arguments.seeds)


if __name__ == "__main__":
    main()
