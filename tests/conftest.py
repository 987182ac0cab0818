"""Shared farms, random inputs and stages for the tests."""

import warnings
from dataclasses import replace

import numpy as np
import pytest

from windmpc import Farm
from windmpc.benchmarks import recording
from windmpc.design.errors import ToolchainError
from windmpc.design.problem.clarabel import TRIES
from windmpc.simulation.openfast.scope import check_fastfarm
from windmpc.simulation.openfast.tools import check_compilers


@pytest.fixture(scope="session")
def paper():
    return Farm.load("paper")


@pytest.fixture(scope="session")
def row5():
    return Farm.load("row5")


@pytest.fixture(scope="session")
def rigid_row5(row5):
    """Rigid turbines in the wind of one point, and a controller that is told so."""
    farm = replace(row5, turbine=replace(row5.turbine, aeroelastic=False))
    return farm.with_simulation(flexible=False)


@pytest.fixture(scope="session")
def openfast_tools():
    """Skips the test unless all that a FAST.Farm run needs is installed."""
    try:
        check_fastfarm(Farm.load("fastfarm"), 10)
        check_compilers()
    except ToolchainError as error:
        pytest.skip(str(error))


@pytest.fixture(scope="session")
def random_inputs():
    """Makes one step's arguments, scattered about 12 m/s and 3 MW by `spread`."""

    def make(rng, turbines=5, spread=1.0):
        def about(centre, deviation, low=0.0, high=np.inf):
            return np.clip(centre + spread * deviation * rng.standard_normal(turbines), low, high)

        speed = about(1.267, 0.05, 0.5, 1.7)
        return {
            "demand": 3e6 * turbines,
            "wind": about(11.0, 1.5),
            "pitch": about(7.0, 3.0),
            "rotor_speed": speed,
            "generator_speed": about(97 * speed, 1.0),
            "power": about(3e6, 0.4e6, high=5e6),
        }

    return make


@pytest.fixture(scope="session")
def spied_reference():
    """Makes a reference controller and the list to which it adds each (stage, plan)."""
    return recording.spied_reference


@pytest.fixture(scope="session")
def solve_tightly():
    """Solves a cvxpy problem in place, with the reference's settings. False if that fails."""
    import cvxpy as cp

    def solve(problem):
        for settings in TRIES:
            try:
                with warnings.catch_warnings(action="ignore"):
                    problem.solve(cp.CLARABEL, warm_start=False, **settings)
            except cp.SolverError:
                continue
            if problem.status in (cp.OPTIMAL, cp.OPTIMAL_INACCURATE):
                return True
        return False

    return solve
