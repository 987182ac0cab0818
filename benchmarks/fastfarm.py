"""The FAST.Farm study of docs/results.md, printed as Markdown. It takes 2 processor hours.

python -m windmpc.benchmarks.fastfarm [--seeds N] [--flexible-seeds N]
"""

import argparse
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from joblib import Parallel, delayed

from windmpc.benchmarks.available import describe_error, minute_means
from windmpc.benchmarks.rival import with_gains
from windmpc.benchmarks.studies import print_rows
from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.farm.builtin_turbines import nrel_5mw
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.study import Contender, Figures, mean_figures

FIGURES = "farm_error", "del_thrust", "del_tower", "del_shaft"
UNTOLD_SEEDS = 3
# `pi-share`'s settings for the two cases; docs/results.md says how they were found.
AT_90 = {"smoothing": 1.0, "integral": 1.0, "proportional": 0.0, "wait": 1.0, "headroom": 0.9}
FLEXIBLE_AT_90 = AT_90 | {"smoothing": 4.0, "integral": 0.3, "headroom": 1.0}
REGULATING = {"smoothing": 10, "integral": 0.3, "proportional": 1.2, "wait": 1.0, "headroom": 1.2}
FLEXIBLE_REGULATING = REGULATING | {
    "integral": 0.07,
    "proportional": 0.9,
    "wait": 0,
    "headroom": 0.5,
}


def _untold(farm: Farm) -> Controller:
    return Controller(replace(farm, turbine=nrel_5mw()))


def _measure(contender: Contender, seed: int) -> Figures:
    run = simulate(contender.farm, contender.make(contender.farm), seed)
    figures = metrics(run, contender.farm) | {"over": float(np.max(run.delivered - run.demand))}
    for name, series in {"delivered": run.delivered, **run.grid}.items():
        figures |= {f"{name} {k}": mean for k, mean in enumerate(minute_means(series).tolist())}
    return figures


def _minutes(runs: Sequence[Figures], name: str) -> Floats:
    return np.array([[v for key, v in run.items() if key.startswith(f"{name} ")] for run in runs])


def _run(rows: Mapping[str, Contender], seeds: int) -> dict[str, list[Figures]]:
    jobs = (delayed(_measure)(row, seed) for row in rows.values() for seed in range(seeds))
    results = iter(Parallel(-1, max_nbytes=None)(jobs))
    return {name: [next(results) for _ in range(seeds)] for name in rows}


def cases(farm: Farm, free: float) -> dict[str, tuple[Farm, str]]:
    """Each case's farm and rival. `free` is the uncurtailed power."""

    def tuned(base: Farm, gains: Mapping[str, float]) -> Farm:
        return with_gains(base, {f"pi_share_{key}": value for key, value in gains.items()})

    site, signal = Farm.load("site"), Farm.load("regulation").demand
    assert signal.base is not None
    swing = (signal.power - signal.base) / 2e6  # the example's amplitude
    moving = replace(signal, power=free * (0.8 + 0.1 * swing), base=0.8 * free)
    links = site.simulation.model_dump(include={"anemometer_bias", "rounding", "losses"})
    behind = replace(farm, demand=moving, site=site.site).with_simulation(**links)
    flexible = farm.simulation.flexible
    at_90, regulating = (FLEXIBLE_AT_90, FLEXIBLE_REGULATING) if flexible else (AT_90, REGULATING)
    return {
        "60 %": (replace(farm, demand=Demand.constant(0.6 * free)), "scheduler"),
        "90 %": (tuned(replace(farm, demand=Demand.constant(0.9 * free)), at_90), "pi-share"),
        "regulation": (tuned(behind, regulating), "pi-share"),
    }


def _compare(title: str, farm: Farm, rival: str, seeds: int, told: bool = True) -> list[Figures]:
    name, make = ("drmpc", Controller) if told else ("drmpc, not told", _untold)
    rows = {rival: Contender(farm, partial(baseline, rival)), name: Contender(farm, make)}
    runs = _run(rows, seeds)
    means = {row: mean_figures(figures) for row, figures in runs.items()}
    print_rows(title, means, FIGURES)
    ratios = " / ".join(f"{means[name][key] / means[rival][key]:.3f}" for key in FIGURES)
    over = max(run["over"] for run in runs[name]) / 1e3
    print(f"{name} over {rival}: {ratios}; at most {over:.0f} kW over the demand\n", flush=True)
    return runs[name]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--flexible-seeds", type=int, default=2)
    arguments = parser.parse_args()
    farm = Farm.load("fastfarm")
    Controller(farm)  # built here once, not by every worker
    everything = replace(farm, demand=Demand.constant(farm.rating))
    runs = _run({"free": Contender(everything, partial(baseline, "scheduler"))}, arguments.seeds)
    free = round(mean_figures(runs["free"])["mean_power"], -4)
    print(f"Uncurtailed: {free / 1e6:.2f} MW\n", flush=True)
    for kind, seeds in (("rigid", arguments.seeds), ("flexible", arguments.flexible_seeds)):
        own = farm.with_simulation(flexible=kind == "flexible")
        for name, (case, rival) in cases(own, free).items() if seeds else ():
            ours = _compare(f"{name}, {kind}", case, rival, seeds)
            if kind == "rigid":
                truth = _minutes(runs["free"], "delivered")
                print(f"available: {describe_error(_minutes(ours, 'available'), truth)}\n")
    seeds = min(arguments.seeds, UNTOLD_SEEDS)
    _compare("90 %, rigid, not told", *cases(farm, free)["90 %"], seeds, told=False)


if __name__ == "__main__":
    main()
