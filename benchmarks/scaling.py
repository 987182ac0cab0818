"""Build and step times at 80 and 200 turbines in one run: python -m windmpc.benchmarks.scaling"""

import argparse
import json
import os
import tempfile
from time import perf_counter

import numpy as np

from windmpc.benchmarks.recording import Step, grid_farm, record_steps
from windmpc.benchmarks.solvers import Figures, compare_solvers
from windmpc.bindings.controller import Controller
from windmpc.design.farm.description import Farm

SIZES = 80, 200
STEPS = 900


def time_in_turns(farms: list[Farm], recorded: list[list[Step]]) -> list[Figures]:
    """The farms take turns step by step, so that a change in the machine's speed meets them all."""
    controllers = [Controller(farm) for farm in farms]
    seconds, iterations = np.zeros((2, len(farms), len(recorded[0])))
    for k, steps in enumerate(zip(*recorded, strict=True)):
        for which, (controller, step) in enumerate(zip(controllers, steps, strict=True)):
            start = perf_counter()
            iterations[which, k] = controller.step(**step).iterations
            seconds[which, k] = perf_counter() - start
    return [
        {
            "median_over_smallest": np.median(times) / np.median(seconds[0]),
            "mean_over_smallest": times.mean() / seconds[0].mean(),
            "mean_iterations": counts.mean(),
            "most_iterations": counts.max(),
        }
        for times, counts in zip(seconds, iterations, strict=True)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    seed = parser.parse_args().seed
    farms = [grid_farm(size) for size in SIZES]
    results: dict[int, dict[str, object]] = {}
    with tempfile.TemporaryDirectory() as cache:
        os.environ["WINDMPC_CACHE"] = cache
        for farm in farms:
            start = perf_counter()
            Controller(farm)
            results[farm.turbines] = {"build_seconds": perf_counter() - start}
        recorded = [record_steps(farm, STEPS, seed) for farm in farms]
        in_turns = time_in_turns(farms, recorded)
        for farm, steps, figures in zip(farms, recorded, in_turns, strict=True):
            solvers = compare_solvers(farm, steps, ["clarabel"])
            results[farm.turbines] |= {**figures, "solvers": solvers}
    print(json.dumps(results, indent=2))


if __name__ == "__main__":
    main()
