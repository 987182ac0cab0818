"""Time the generated controller and general-purpose solvers on the same recorded steps."""

import warnings
from collections.abc import Callable, Sequence
from time import perf_counter

import cvxpy as cp
import numpy as np

from windmpc.benchmarks.recording import Step
from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Status
from windmpc.design.problem.reduced import ReducedProblem, reduced_problem
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.condense import condense
from windmpc.design.reference.solve import Solver, clarabel_solver
from windmpc.design.reference.step import Reference

Figures = dict[str, float]
Solved = tuple[Stage, Plan]
Tick = Callable[[], None]

_PATIENCE = 20.0  # s of solve time after which a slow solver skips the remaining steps


def rivals() -> list[str]:
    """The installed solvers that are timed on the reduced problem."""
    installed = cp.installed_solvers()
    return [name for name in ("clarabel", "ecos", "scs", "qoco") if name.upper() in installed]


def compare_solvers(
    farm: Farm, steps: Sequence[Step], others: Sequence[str], tick: Tick = lambda: None
) -> dict[str, Figures]:
    """Times in ms and the worst distance from the reference's set-points in W, by solver.

    `generated` is the whole step, through cffi. `reference` is its solve alone, by cvxpy and
    Clarabel, compiled beforehand. The others are what each reports as its own solve time on the
    reduced problem, at cvxpy's default tolerances. `tick` is called once per step of all but the
    first.
    """
    times, setpoints, failures = time_generated(farm, steps)
    reference, expected, solved = _time_reference(farm, steps, tick)
    figures = {"reference": reference}
    for name in others:
        # One pass is so short that it would meet the machine at only one of its speeds.
        times += time_generated(farm, steps)[0]
        figures[name] = _time_rival(name, farm, solved, tick)
    generated = summary(times, np.abs(setpoints - expected).max(), failures)
    return {"generated": generated | {"steps": len(steps)}} | figures


def summary(seconds: Sequence[float], error: float, failures: int) -> Figures:
    median, p99, slowest = np.percentile(seconds or [np.nan], [50, 99, 100]) * 1e3
    times = {"median_ms": median, "p99_ms": p99, "max_ms": slowest}
    return times | {"max_error": float(error), "failures": failures, "steps": len(seconds)}


def time_generated(farm: Farm, steps: Sequence[Step]) -> tuple[list[float], Floats, int]:
    """(seconds per step, set-points, fallbacks)."""
    controller, times, results = Controller(farm), [], []
    for step in steps:
        start = perf_counter()
        result = controller.step(**step)
        times.append(perf_counter() - start)
        results.append(result)
    fallbacks = sum(result.status == Status.FALLBACK for result in results)
    return times, np.array([result.setpoints for result in results]), fallbacks


def _time_reference(
    farm: Farm, steps: Sequence[Step], tick: Tick
) -> tuple[Figures, Floats, list[Solved]]:
    times: list[float] = []
    solved: list[Solved] = []

    def timed_solver(first: Stage) -> Solver:
        solver = clarabel_solver(first)
        solver(first)

        def solve(stage: Stage) -> Plan | None:
            start = perf_counter()
            plan = solver(stage)
            times.append(perf_counter() - start)
            if plan is not None:
                solved.append((stage, plan))
            return plan

        return solve

    reference, setpoints = Reference(farm, make_solver=timed_solver), []
    for step in steps:
        setpoints.append(reference.step(**step).setpoints)
        tick()
    return summary(times, 0.0, len(times) - len(solved)), np.array(setpoints), solved


def _time_rival(name: str, farm: Farm, solved: Sequence[Solved], tick: Tick) -> Figures:
    problems: dict[int, ReducedProblem] = {}
    times: list[float] = []
    error, failures = 0.0, 0
    for stage, plan in solved:
        tick()
        if sum(times) > _PATIENCE:
            continue
        turbines, horizon = stage.wind.shape
        if turbines not in problems:
            problems[turbines] = reduced_problem(farm.controller.mode, turbines, horizon)
            problems[turbines].compile(name.upper())
        reduced = problems[turbines]
        reduced.load(condense(stage))
        try:
            with warnings.catch_warnings(action="ignore"):
                reduced.problem.solve(name.upper(), warm_start=False)
        except cp.SolverError:
            failures += 1
            continue
        if reduced.v.value is None:
            failures += 1
        else:
            times.append(reduced.problem.solver_stats.solve_time)
            error = max(error, np.abs(reduced.plan().v - plan.v)[:, 0].max())
    return summary(times, error * farm.turbine.rated_power, failures)
