"""Time the generated controller and general-purpose solvers on the same recorded steps."""

import warnings
from collections.abc import Callable, Sequence
from time import perf_counter

import cvxpy as cp
import numpy as np

from windmpc.benchmarks.recording import Step
from windmpc.bindings.controller import Controller
from windmpc.bindings.reference import reference_of
from windmpc.bindings.stages import Condenser
from windmpc.codegen.structure import Structure
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Status
from windmpc.design.problem.reduced import ReducedProblem, reduced_problem
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.solve import clarabel_plan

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
    that back end. `reference` is its solve alone, by Clarabel, on the problem in full. The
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

    def timed_solver(stage: Stage) -> Plan | None:
        start = perf_counter()
        plan = clarabel_plan(stage)
        times.append(perf_counter() - start)
        if plan is not None:
            solved.append((stage, plan))
        return plan

    reference, setpoints = reference_of(farm, timed_solver), []
    for step in steps:
        setpoints.append(reference.step(**step).setpoints)
        tick()
    return summary(times, 0.0, len(times) - len(solved)), np.array(setpoints), solved


class Rival:
    """A general-purpose solver on the reduced problem, with the parameters that the C condenses."""

    def __init__(self, name: str, farm: Farm) -> None:
        self._name, self._condense = name.upper(), Condenser(farm)
        self._problems: dict[int, ReducedProblem] = {}

    def solve(self, stage: Stage) -> tuple[float, Floats | None]:
        """Its own solve time and its plan, or infinity and None if it fails."""
        turbines, horizon = stage.wind.shape
        values = {n: v[:turbines] if v.ndim > 1 else v for n, v in self._condense(stage).items()}
        if turbines not in self._problems:
            # With whole cones or grouped ones, whichever this solver is faster on.
            groupings = {True, stage.mode == "paper"}
            forms = [reduced_problem(stage.mode, turbines, horizon, g) for g in groupings]
            for form in forms:
                form.compile(self._name)
            self._problems[turbines] = min(
                forms, key=lambda form: min(self._time(form, values) for _ in range(_TRIALS))
            )
        seconds = self._time(self._problems[turbines], values)
        return seconds, self._problems[turbines].planned() if seconds < np.inf else None

    def _time(self, reduced: ReducedProblem, values: dict[str, Floats]) -> float:
        reduced.load(values)
        try:
            with warnings.catch_warnings(action="ignore"):
                reduced.problem.solve(self._name, warm_start=False)
        except cp.SolverError:
            return np.inf
        return np.inf if reduced.v.value is None else float(reduced.problem.solver_stats.solve_time)


def _time_rival(name: str, farm: Farm, solved: Sequence[Solved], tick: Tick) -> Figures:
    rival = Rival(name, farm)
    times: list[float] = []
    error, failures = 0.0, 0
    for stage, plan in solved:
        tick()
        if sum(times) > _PATIENCE:
            continue
        seconds, planned = rival.solve(stage)
        if planned is None:
            failures += 1
        else:
            times.append(seconds)
            error = max(error, np.abs(planned - plan.v)[:, 0].max())
    return summary(times, error * farm.turbine.rated_power, failures)
