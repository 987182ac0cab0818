"""The control problems written out in full, with stacked matrices and dense gains.

They share no algebra with the reduced problem, and take seconds a step beyond a dozen turbines.
Vectors are stacked by time, then by turbine. Each problem is compiled once.
"""

from collections.abc import Callable
from typing import Any

import cvxpy as cp
import numpy as np
from scipy.linalg import block_diag

from windmpc.design.arrays import Floats
from windmpc.design.problem.clarabel import solve_tightly
from windmpc.design.problem.stacking import (
    error_feedback,
    stacked_input,
    stacked_output,
    stacked_start,
    stacked_wind,
)
from windmpc.design.problem.stage import Plan, Stage

# Inputs are solved for in fifths of rated power (MW for a 5 MW turbine), which keeps them near 1.
_UNIT = 0.2


class _Policy:
    """ū = v̄ + M̄·ε̄, with Σu = total and each bound kept with the given probability."""

    def __init__(self, turbines: int, horizon: int, gain: Callable[[], Any]) -> None:
        size = turbines * horizon
        self.v = _UNIT * cp.Variable(size)
        self.gains = [_UNIT * gain() for _ in range(horizon - 1)]
        zero = np.zeros((turbines, turbines))
        self.m = cp.bmat(
            [
                [self.gains[t - s - 1] if s < t else zero for s in range(horizon)]
                for t in range(horizon)
            ]
        )
        self._sums = np.kron(np.eye(horizon), np.ones(turbines))
        self._lower, self._upper = cp.Parameter(size), cp.Parameter(size)
        self._total = cp.Parameter(horizon)
        self._turbines = turbines

    def margin(self, spread: Any) -> Any:
        """The norm of each row of `spread`, less the blocks that are zero by causality."""
        n = self._turbines
        rows = range(n, spread.shape[0], n)
        return cp.hstack([np.zeros(n), *(cp.norm(spread[r : r + n, :r], axis=1) for r in rows)])

    def constraints(self, margin: Any) -> list[Any]:
        return [
            self._sums @ self.v == self._total,
            self.v + margin <= self._upper,
            self.v - margin >= self._lower,
        ]

    def load(self, stage: Stage) -> None:
        self._lower.value, self._upper.value = stage.lower.T.ravel(), stage.upper.T.ravel()
        self._total.value = stage.total

    def values(self) -> tuple[Floats, Floats]:
        n = self._turbines
        gains = np.array([gain.value for gain in self.gains]).reshape(-1, n, n)
        return self.v.value.reshape(-1, n).T, gains


class PaperProblem:
    """The published problem. The turbine and wind models are those of the first stage."""

    def __init__(self, stage: Stage) -> None:
        turbines, horizon = stage.wind.shape
        a, c = block_diag(*stage.a), block_diag(*stage.c)
        b, e, d, f = (block_diag(*m[..., None]) for m in (stage.b, stage.e, stage.d, stage.f))
        self._states = (
            stacked_start(a, horizon),
            stacked_input(a, b, horizon),
            stacked_input(a, e, horizon),
        )
        from_start = np.kron(np.eye(horizon + 1), c) @ self._states[0]
        from_input = stacked_output(a, b, c, d, horizon)
        from_wind = stacked_output(a, e, c, f, horizon)
        root = np.kron(np.eye(horizon), np.diag(stage.gust[:, 0]))  # S^½

        self._measured, self._to_predicted = cp.Parameter(len(a)), cp.Parameter(len(a))
        self._wind = cp.Parameter(turbines * horizon)
        self._blend = cp.Variable()
        self._start = self._measured + self._blend * self._to_predicted
        policy = self._policy = _Policy(
            turbines, horizon, lambda: cp.Variable((turbines, turbines))
        )
        mean = from_start @ self._start + from_input @ policy.v + from_wind @ self._wind
        spread = from_input @ policy.m @ root + from_wind @ stacked_wind(stage.gust)  # Ψ·S^½
        cost = cp.sum_squares(mean) + cp.sum_squares(spread)
        cost += stage.input_weight * (cp.sum_squares(policy.v) + cp.sum_squares(policy.m @ root))
        cost += stage.blend_weight * cp.square(self._blend)
        constraints = policy.constraints(stage.margin_factor * policy.margin(policy.m @ root))
        constraints += [self._blend >= 0, self._blend <= 1]
        self._problem = cp.Problem(cp.Minimize(cost), constraints)

    def solve(self, stage: Stage) -> Plan | None:
        """The optimum, or None if Clarabel finds none."""
        assert stage.to_predicted is not None
        policy = self._policy
        policy.load(stage)
        self._measured.value = stage.start.ravel()
        self._to_predicted.value = stage.to_predicted.ravel()
        self._wind.value = stage.wind.T.ravel()
        if not solve_tightly(self._problem):
            return None
        v, gains = policy.values()
        start = self._start.value
        g, k = error_feedback(policy.v.value, policy.m.value, start, *self._states)
        v[:, 0] = g[: len(v)] + k[: len(v), : len(start)] @ (stage.start.ravel() - start)
        return Plan(
            v, float(self._blend.value), gains * stage.gust[:, 0], float(self._problem.value)
        )


class FarmProblem:
    """Farm mode's problem, as a check on its sparse form. The models are parameters.

    `participation` False frees the gains of all but the balance, to measure what the factors lose.
    """

    def __init__(self, stage: Stage, participation: bool = True) -> None:
        n, horizon = stage.wind.shape
        balance = np.eye(n) - 1 / n  # δ_ij − α_i

        def gain() -> Any:
            if participation:
                return balance @ cp.diag(cp.Variable(n))
            return balance[:, 1:] @ cp.Variable((n - 1, n))

        policy = self._policy = _Policy(n, horizon, gain)
        # A turbine's cost is ‖left·[its rows of v̄, of M̄] + right‖²: the mean, then the trace.
        self._left = [cp.Parameter((horizon, horizon)) for _ in range(n)]
        self._right = [cp.Parameter((horizon, 1 + n * (horizon - 1))) for _ in range(n)]
        inputs = cp.hstack([policy.v[:, None], policy.m])[:, :-n]  # ε_{N−1} comes too late to act
        cost = sum(cp.sum_squares(self._left[i] @ inputs[i::n] + self._right[i]) for i in range(n))
        self._soft_upper = cp.Parameter(n * horizon)
        excess = _UNIT * cp.Variable(n * horizon)
        cost += stage.excess_weight * cp.sum_squares(excess)
        margin = stage.margin_factor * policy.margin(policy.m)
        constraints = [*policy.constraints(margin), policy.v <= self._soft_upper + excess]
        self._problem = cp.Problem(cp.Minimize(cost), constraints)

    def solve(self, stage: Stage) -> Plan | None:
        """The optimum, or None if Clarabel finds none."""
        assert stage.soft_upper is not None
        constant = 0.0
        for i in range(len(stage.wind)):
            left, right = _least_squares(stage, i)
            # Rotating the rows leaves the cost as it is and most of them free of variables.
            q, self._left[i].value = np.linalg.qr(left)
            self._right[i].value = q.T @ right
            constant += np.sum(right**2) - np.sum((q.T @ right) ** 2)
        self._policy.load(stage)
        self._soft_upper.value = stage.soft_upper.T.ravel()
        if not solve_tightly(self._problem):
            return None
        v, gains = self._policy.values()
        return Plan(v, 0.0, gains, float(self._problem.value + constant))


def _least_squares(stage: Stage, i: int) -> tuple[Floats, Floats]:
    """Turbine i's weighted outputs, inputs and moves, as parts from its inputs and the rest."""
    n, horizon = stage.wind.shape
    a, c, first = stage.a[i], stage.c[i], stage.c.shape[1]
    from_input, from_wind, constant = (
        stacked_output(a, b[i, :, None], c, d[i, :, None], horizon)[first:]
        for b, d in ((stage.b, stage.d), (stage.e, stage.f), (stage.drift, stage.offset))
    )
    from_start = (np.kron(np.eye(horizon + 1), c) @ stacked_start(a, horizon))[first:]
    eye, input_root, move_root = np.eye(horizon), stage.input_weight**0.5, stage.move_weight**0.5
    left = np.vstack([from_input, input_root * eye, move_root * (eye - np.eye(horizon, k=-1))])
    right = np.zeros((len(left), 1 + n * (horizon - 1)))
    right[:, 0] = np.r_[
        from_start @ stage.start[i] + from_wind @ stage.wind[i] + constant.sum(axis=1),
        np.full(horizon, -input_root * stage.nominal[i]),
        -move_root * stage.previous[i] * eye[0],
    ]
    noise = stacked_wind(stage.gust[i : i + 1])
    right[: len(from_wind), 1 + i :: n] = from_wind @ noise[:, :-1]
    return left, right
