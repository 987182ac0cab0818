"""The reference against both problems as the paper would write them, in cvxpy.

They have stacked matrices and dense gains, and the published one ends in its error feedback.
Vectors are stacked by time, then by turbine.
"""

import cvxpy as cp
import numpy as np
import pytest
from numpy.linalg import matrix_power
from scipy.linalg import block_diag

from windmpc.design.problem.sparse import solve_sparse
from windmpc.design.problem.stage import Plan

# Inputs are solved for in fifths of rated power (MW for a 5 MW turbine), which keeps them near 1.
_UNIT = 0.2


def stacked_start(a, horizon):
    """Ā: x₀..x_N from x₀."""
    return np.vstack([matrix_power(a, t) for t in range(horizon + 1)])


def stacked_input(a, b, horizon):
    """B̄: x₀..x_N from inputs 0..N−1."""
    return _below_diagonal([matrix_power(a, t) @ b for t in range(horizon)], horizon + 1)


def stacked_output(a, b, c, d, horizon):
    """C̄·B̄ + D̄: y₀..y_N from inputs 0..N−1, where y_t takes D·u_{t−1}."""
    through = np.kron(np.eye(horizon + 1, horizon, k=-1), d)
    return np.asarray(np.kron(np.eye(horizon + 1), c) @ stacked_input(a, b, horizon) + through)


def stacked_wind(gust):
    """Ξ·S^½: w₀..w_{N−1} of all turbines from innovations ε₀..ε_{N−1}, where ε_t is w_{t+1}'s."""
    return _below_diagonal([np.diag(column) for column in gust.T], gust.shape[1])


def error_feedback(v, m, start, a, b, e):
    """(ḡ, K̄) of the policy ū = ḡ + K̄·x̄ that equals ū = v̄ + M̄·w̄, from stacked Ā, B̄ and Ē.

    M̄'s first block row is zero, so K₀ = 0 and g₀ = v₀. The later rows let M̄ act on the wind and
    not on its innovations, so they are not the optimised policy; only the first is ever applied.
    """
    recover = m @ np.linalg.pinv(e)
    loop = np.eye(len(v)) + recover @ b
    both = np.asarray(np.linalg.solve(loop, np.c_[v - recover @ a @ start, recover]), float)
    return both[:, 0], both[:, 1:]


def _below_diagonal(blocks, rows):
    """The block Toeplitz matrix with `blocks[k]` on the (k + 1)-th diagonal below the main one."""
    shifts = (np.eye(rows, len(blocks), k=-k - 1) for k in range(len(blocks)))
    terms = [np.kron(shift, block) for shift, block in zip(shifts, blocks, strict=True)]
    return np.asarray(np.sum(terms, axis=0))


class _Policy:
    """ū = v̄ + M̄·ε̄, with Σu = total and each bound kept with the given probability."""

    def __init__(self, turbines, horizon, gain):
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

    def margin(self, spread):
        """The norm of each row of `spread`, less the blocks that are zero by causality."""
        n = self._turbines
        rows = range(n, spread.shape[0], n)
        return cp.hstack([np.zeros(n), *(cp.norm(spread[r : r + n, :r], axis=1) for r in rows)])

    def constraints(self, margin):
        return [
            self._sums @ self.v == self._total,
            self.v + margin <= self._upper,
            self.v - margin >= self._lower,
        ]

    def load(self, stage):
        self._lower.value, self._upper.value = stage.lower.T.ravel(), stage.upper.T.ravel()
        self._total.value = stage.total

    def values(self):
        n = self._turbines
        gains = np.array([gain.value for gain in self.gains]).reshape(-1, n, n)
        return self.v.value.reshape(-1, n).T, gains


class PaperProblem:
    """The published problem. The turbine and wind models are those of the first stage."""

    def __init__(self, stage):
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

    def solve(self, stage, solve_tightly):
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

    def __init__(self, stage, participation=True):
        n, horizon = stage.wind.shape
        balance = np.eye(n) - 1 / n  # δ_ij − α_i

        def gain():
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

    def solve(self, stage, solve_tightly):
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


def _least_squares(stage, i):
    """Turbine i's weighted outputs, inputs and moves, as parts from its inputs and the rest."""
    n, horizon = stage.wind.shape
    a, c, first = stage.a[i], stage.c[i], stage.c.shape[1]
    from_input, from_wind, constant = (
        stacked_output(a, b[i, :, None], c, d[i, :, None], horizon)[first:]
        for b, d in ((stage.b, stage.d), (stage.e, stage.f), (stage.drift, stage.offset))
    )
    from_start = (np.kron(np.eye(horizon + 1), c) @ stacked_start(a, horizon))[first:]
    eye, input_root, move_root = (
        np.eye(horizon),
        stage.input_weight[i] ** 0.5,
        stage.move_weight[i] ** 0.5,
    )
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


@pytest.mark.parametrize("solved", ["paper", "row5", "late"], indirect=True)
def test_the_sparse_problem_has_the_dense_one_s_solution(solved, solve_tightly):
    first = solved[0][0]
    dense = (FarmProblem if first.mode == "farm" else PaperProblem)(first)
    for stage, _ in solved[::3]:
        ours, theirs = solve_sparse(stage), dense.solve(stage, solve_tightly)
        np.testing.assert_allclose(ours.v, theirs.v, atol=1e-5)
        np.testing.assert_allclose(ours.gains, theirs.gains, atol=1e-4)
        assert ours.blend == pytest.approx(theirs.blend, abs=1e-4)


def test_participation_factors_cost_little_against_any_balanced_gains(
    row5, spied_reference, random_inputs, solve_tightly
):
    reference, solved = spied_reference(row5)
    reference.step(**random_inputs(np.random.default_rng(6)))
    stage, plan = solved[0]
    free = FarmProblem(stage, participation=False).solve(stage, solve_tightly)
    assert abs(free.gains.sum(axis=1)).max() < 1e-9
    assert free.cost - 1e-8 <= plan.cost < 1.01 * free.cost


def test_error_feedback_gives_the_inputs_of_disturbance_feedback():
    rng, n, horizon = np.random.default_rng(7), 2, 4
    a = block_diag(*rng.uniform(-0.5, 0.5, (n, 3, 3)))
    b, e = (block_diag(*rng.standard_normal((n, 3, 1))) for _ in range(2))
    stacked = stacked_start(a, horizon), stacked_input(a, b, horizon), stacked_input(a, e, horizon)
    causal = np.kron(np.tri(horizon, k=-1), np.ones((n, n)))
    m, (v, w) = causal * rng.standard_normal(causal.shape), rng.standard_normal((2, n * horizon))
    states, u = [rng.standard_normal(3 * n)], v + m @ w
    for t in range(horizon):
        states.append(a @ states[-1] + b @ u[n * t : n * t + n] + e @ w[n * t : n * t + n])
    g, k = error_feedback(v, m, states[0], *stacked)
    np.testing.assert_allclose(g + k @ np.concatenate(states), u, atol=1e-10)
    np.testing.assert_allclose(g[:n], v[:n], atol=1e-12)
    assert abs(k[:n]).max() < 1e-12
