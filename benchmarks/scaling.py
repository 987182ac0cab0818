"""Build and step times at 80 and 200 turbines in one run: python -m windmpc.benchmarks.scaling"""

import json
import os
import tempfile
from time import perf_counter

import numpy as np

from windmpc.benchmarks.recording import grid_farm, record_steps
from windmpc.benchmarks.solvers import compare_solvers, time_generated
from windmpc.bindings.controller import Controller

SIZES = 80, 200
STEPS = 120
ROUNDS = 3


def main() -> None:
    farms = {size: grid_farm(size) for size in SIZES}
    results: dict[int, dict[str, object]] = {}
    with tempfile.TemporaryDirectory() as cache:
        os.environ["WINDMPC_CACHE"] = cache
        for size, farm in farms.items():
            start = perf_counter()
            Controller(farm)
            results[size] = {"build_seconds": perf_counter() - start}
    steps = {size: record_steps(farm, STEPS) for size, farm in farms.items()}
    # The sizes take turns, so that a change in the machine's speed meets both.
    times: dict[int, list[float]] = {size: [] for size in SIZES}
    for size in SIZES * ROUNDS:
        times[size] += time_generated(farms[size], steps[size])[0]
    for size, farm in farms.items():
        results[size]["median_over_smallest"] = np.median(times[size]) / np.median(times[SIZES[0]])
        results[size]["solvers"] = compare_solvers(farm, steps[size], ["clarabel"])
    print(json.dumps(results, indent=2))


if __name__ == "__main__":
    main()
