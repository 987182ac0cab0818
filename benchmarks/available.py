"""`available` against what the same seed delivers uncurtailed, printed as Markdown.

python -m windmpc.benchmarks.available [--seeds N]
"""

import argparse
from dataclasses import replace

import numpy as np

from windmpc.benchmarks.recording import grid_farm
from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate

LEVELS = 0.6, 0.9  # of the uncurtailed mean


def minute_means(series: Floats) -> Floats:
    return np.asarray(series[: len(series) // 60 * 60].reshape(-1, 60).mean(axis=1))


def describe_error(told: Floats, truth: Floats) -> str:
    """The RMS and the mean of the relative error."""
    error = 100 * (told / truth - 1)
    return f"{np.sqrt(np.mean(error**2)):.1f} % ({error.mean():+.1f})"


def uncurtailed(farm: Farm, seed: int) -> Floats:
    """What the farm delivers with every turbine asked for rated power."""
    free = replace(farm, demand=Demand.constant(farm.rating))
    return simulate(free, baseline("scheduler", free), seed).delivered


def told_and_true(farm: Farm, seed: int) -> Floats:
    """Minute means: a row of `available` for each of `LEVELS`, and then the uncurtailed power."""
    free, rows = uncurtailed(farm, seed), []
    for level in LEVELS:
        curtailed = replace(farm, demand=Demand.constant(level * free.mean()))
        rows.append(simulate(curtailed, Controller(curtailed), seed).grid["available"])
    return np.array([minute_means(row) for row in (*rows, free)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=5)
    seeds = range(parser.parse_args().seeds)
    row5, site = Farm.load("row5"), Farm.load("site")
    farms = {
        "`row5`": row5,
        "`row5` at 9 m/s": replace(row5, wind=replace(row5.wind, speed=9.0)),
        "20 turbines, 7 diameters apart": grid_farm(20),
        "`site`": site,
        "`site`, rotor 8 % weaker than its table": site.with_simulation(rotor_table_error=-0.08),
    }
    floris = {"wake_model": "floris", "wake_interval": 30}
    farms |= {f"{name}, FLORIS": farms[name].with_simulation(**floris) for name in list(farms)[:3]}
    print("| Farm | At 60 % | At 90 % |\n|---|--:|--:|")
    for name, farm in farms.items():
        *told, truth = np.hstack([told_and_true(farm, seed) for seed in seeds])
        print(f"| {name} | {' | '.join(describe_error(row, truth) for row in told)} |", flush=True)


if __name__ == "__main__":
    main()
