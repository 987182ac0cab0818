"""pytest-benchmark suites: `pytest benchmarks/suites`. Compare times within a group only."""

from itertools import cycle

import pytest

from windmpc import Controller, Farm, Status
from windmpc.benchmarks.recording import grid_farm, record_steps


@pytest.mark.parametrize("solver", ["generated", "reference"])
@pytest.mark.parametrize("name", ["paper", "row5", "grid80"])
def test_step(benchmark, name, solver):
    farm = Farm.load(name)
    benchmark.group = name
    time_steps(benchmark, farm, solver)


@pytest.mark.parametrize("turbines", [10, 20, 40, 80])
def test_scaling(benchmark, turbines):
    benchmark.group = "turbines"
    time_steps(benchmark, grid_farm(turbines), "generated")


def time_steps(benchmark, farm, solver):
    controller, steps = Controller(farm, solver), cycle(record_steps(farm, 200))
    controller.step(**next(steps))  # the first step does more
    result = benchmark(lambda: controller.step(**next(steps)))
    assert result.status != Status.FALLBACK
