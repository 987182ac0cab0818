"""Time the generated controller and general-purpose solvers on the same recorded steps."""

import warnings
from collections.abc import Callable, Sequence
from time import perf_counter
from typing import Literal

import cvxpy as cp
import numpy as np

from windmpc.benchmarks.recording import Step
from windmpc.bindings.controller import Controller
from windmpc.codegen.structure import Structure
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
_SHORT = 1.0  # s
_TRIALS = 2  # solves by which a solver's better form of the problem is chosen


def rivals() -> list[str]:
    """The installed solvers that are timed on the reduced problem."""
    installed = cp.installed_solvers()
    return [name for name in ("clarabel", "ecos", "scs", "qoco") if name.upper() in installed]


def compare_solvers(
    farm: Farm, steps: Sequence[Step], others: Sequence[str], tick: Tick = lambda: None
) -> dict[str, Figures]:
    """Times in ms and the worst distance from the reference's set-points in W, by solver.

    `generated` is the whole step, through cffi; in farm mode, so are `cvxpygen` and `block`, with
    that back end. `reference` is its solve alone, by cvxpy and Clarabel, compiled beforehand. The
    others are what each reports as its own solve time on the reduced problem, at cvxpy's default
    tolerances. `tick` is called once per step of the reference and of the others.
    """
    own = Structure.of(farm)
    builds = {"block" if own.block else "cvxpygen": farm}
    if own.mode == "farm":
        builds |= {name: farm.with_controller(backend=name) for name in ("cvxpygen", "block")}
    first = {name: time_generated(build, steps) for name, build in builds.items()}
    reference, expected, solved = _time_reference(farm, steps, tick)
    figures = {"reference": reference}
    for name in others:
        # One pass is so short that it would meet the machine at only one of its speeds.
        for backend, build in builds.items():
            if sum(first[backend][0]) < _SHORT:
                first[backend][0].extend(time_generated(build, steps)[0])
        figures[name] = _time_rival(name, farm, solved, tick)
    ours = {
        name: summary(times, np.abs(setpoints - expected).max(), failures) | {"steps": len(steps)}
        for name, (times, setpoints, failures) in first.items()
    }
    return {"generated": next(iter(ours.values()))} | (ours if own.mode == "farm" else {}) | figures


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


def solve_time(name: str, reduced: ReducedProblem, stage: Stage) -> float:
    """Infinite if the solver fails."""
    reduced.load(condense(stage))
    try:
        with warnings.catch_warnings(action="ignore"):
            reduced.problem.solve(name.upper(), warm_start=False)
    except cp.SolverError:
        return np.inf
    return np.inf if reduced.v.value is None else float(reduced.problem.solver_stats.solve_time)


def rival_problem(name: str, stage: Stage) -> ReducedProblem:
    """The reduced problem, with whole cones or grouped ones, whichever this solver is faster on."""
    mode: Literal["farm", "paper"] = "farm" if stage.predicted is None else "paper"
    turbines, horizon = stage.wind.shape
    forms = [
        reduced_problem(mode, turbines, horizon, grouped) for grouped in {True, mode == "paper"}
    ]
    for form in forms:
        form.compile(name.upper())
    return min(forms, key=lambda form: min(solve_time(name, form, stage) for _ in range(_TRIALS)))


def _time_rival(name: str, farm: Farm, solved: Sequence[Solved], tick: Tick) -> Figures:
    problems: dict[int, ReducedProblem] = {}
    times: list[float] = []
    error, failures = 0.0, 0
    for stage, plan in solved:
        tick()
        if sum(times) > _PATIENCE:
            continue
        if (turbines := len(stage.wind)) not in problems:
            problems[turbines] = rival_problem(name, stage)
        if np.isfinite(seconds := solve_time(name, problems[turbines], stage)):
            times.append(seconds)
            error = max(error, np.abs(problems[turbines].plan().v - plan.v)[:, 0].max())
        else:
            failures += 1
    return summary(times, error * farm.turbine.rated_power, failures)
