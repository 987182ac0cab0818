"""The reduced DPP problem, from which the C solver is generated.

Each turbine's cost is a quadratic in its plan v and, apart from that, in its recourse gains m.
Writing v = centre + factor·y, with factor·factorᵀ the inverse Hessian, and m likewise, turns the
cost into ‖y‖². Models, weights and limits then enter only through the constraints' parameters,
and the duality gap bounds the distance to the optimum.
"""

import math
from dataclasses import dataclass
from typing import Any, Literal

import cvxpy as cp
import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.problem.lean_cvxpy import lean_cvxpy

_GROUP = 5  # turbines per cone in a norm over all of them


@dataclass(frozen=True)
class ReducedProblem:
    """A parameter or variable has one column per turbine, which makes it [turbine][row] in C."""

    problem: Any
    parameters: dict[str, Any]
    variables: dict[str, Any]
    v: Any

    def compile(self, solver: str) -> None:
        """Do now, in little memory, what the first solve would."""
        for parameter in self.parameters.values():
            parameter.value = np.ones(parameter.shape)
        with lean_cvxpy():
            self.problem.get_problem_data(solver)

    def load(self, values: dict[str, Floats]) -> None:
        """Set the parameters to what `windmpc_condense` gives."""
        for name, value in values.items():
            if name in self.parameters:
                self.parameters[name].value = value.T

    def planned(self) -> Floats:
        """The solution's v, with the turbines along the first axis."""
        return np.asarray(self.v.value).T


def triangle(size: int) -> int:
    """Entries of a triangular matrix."""
    return size * (size + 1) // 2


def reduced_problem(
    mode: Literal["farm", "paper"], turbines: int, horizon: int, grouped: bool = True
) -> ReducedProblem:
    """Build the problem, which depends on nothing else.

    A norm over all turbines is one cone, or if `grouped`, several small ones.
    """
    lags = horizon - 1
    parameters: dict[str, Any] = {}
    variables: dict[str, Any] = {}

    def parameter(name: str, *shape: int) -> Any:
        parameters[name] = cp.Parameter(shape, name=name)
        return parameters[name]

    def variable(name: str, *shape: int) -> Any:
        variables[name] = cp.Variable(shape, name=name)
        return variables[name]

    def affine(name: str, y: Any) -> list[Any]:
        """The rows of centre + factor·y, with a lower triangular factor for each turbine."""
        size = y.shape[0]
        centre = parameter(f"{name}_centre", size, turbines)
        factor = parameter(f"{name}_factor", triangle(size), turbines)
        return [
            centre[t] + cp.sum(cp.multiply(factor[triangle(t) : triangle(t + 1)], y[: t + 1]), 0)
            for t in range(size)
        ]

    v = affine("plan", variable("plan", horizon, turbines))
    constraints: list[Any] = []
    if mode == "paper":
        y = variable("blend", 1)
        shift = parameter("blend_shift", horizon, turbines)
        v = [row + shift[t] * y[0] for t, row in enumerate(v)]
        blend = parameter("blend_centre", 1) + cp.multiply(parameter("blend_factor", 1), y)
        constraints += [blend >= 0, blend <= 1]
    else:
        variable("excess", horizon, turbines)
    if lags:
        variable("recourse", lags, turbines)
    cost = sum(cp.sum_squares(y) for y in variables.values())

    # margin[t] is at least margin_factor·‖row (t, i) of M̄·S^½‖. Each row adds one lag to the last.
    margin: list[Any] = [0.0]
    if lags:
        own = affine("own", variables["recourse"])
        pool = affine("pool", variables["recourse"]) if mode == "farm" else []
        norms = cp.Variable((lags, turbines), name="margin")
        for lag in range(lags):
            parts = [own[lag], *([norms[lag - 1]] if lag else [])]
            if pool:
                parts.append(
                    _norm_bound(pool[lag], constraints, _GROUP if grouped else turbines)
                    * np.ones(turbines)
                )
            constraints.append(cp.SOC(norms[lag], cp.vstack(parts), axis=0))
            margin.append(norms[lag])

    plan = cp.vstack(v)
    top = cp.vstack([row + room for row, room in zip(v, margin, strict=True)])
    bottom = cp.vstack([row - room for row, room in zip(v, margin, strict=True)])
    constraints += [
        cp.sum(plan, axis=1) == parameter("total", horizon),
        bottom >= parameter("lower", horizon, turbines),
        top <= parameter("upper", horizon, turbines),
    ]
    if mode == "farm":
        excess = parameter("excess_factor", 1)[0] * variables["excess"]
        constraints.append(plan <= parameter("soft_upper", horizon, turbines) + excess)
    problem = cp.Problem(cp.Minimize(cost), constraints)
    return ReducedProblem(problem, parameters, variables, plan)


def _norm_bound(parts: Any, constraints: list[Any], group: int = _GROUP) -> Any:
    """A scalar r that is at least ‖parts‖.

    One large cone makes QOCO's KKT matrix dense, and a tree of small ones takes more iterations
    the deeper it is. So each of G groups has a rotated cone, G·‖group‖² ≤ share·r, and the mean of
    the shares is r. Smaller groups factorise faster, but need more iterations when one part is
    far larger than the rest.
    """
    bound = cp.Variable(1)[0]
    groups = math.ceil(parts.size / group)
    if groups == 1:
        constraints.append(cp.SOC(bound, parts))
        return bound
    if padding := -parts.size % groups:
        parts = cp.hstack([parts, np.zeros(padding)])
    shares = cp.Variable((1, groups))
    grouped = math.sqrt(groups) * cp.reshape(parts, (-1, groups), order="F")
    tail = cp.vstack([(shares - bound) / 2, grouped])
    constraints += [cp.SOC((shares[0] + bound) / 2, tail, axis=0), cp.mean(shares) == bound]
    return bound
