"""Stacked prediction matrices, as Mark and Liu write them."""

import numpy as np
from numpy.linalg import matrix_power

from windmpc.design.arrays import Floats


def stacked_start(a: Floats, horizon: int) -> Floats:
    """Ā: x₀..x_N from x₀."""
    return np.vstack([matrix_power(a, t) for t in range(horizon + 1)])


def stacked_input(a: Floats, b: Floats, horizon: int) -> Floats:
    """B̄: x₀..x_N from inputs 0..N−1."""
    return _below_diagonal([matrix_power(a, t) @ b for t in range(horizon)], horizon + 1)


def stacked_output(a: Floats, b: Floats, c: Floats, d: Floats, horizon: int) -> Floats:
    """C̄·B̄ + D̄: y₀..y_N from inputs 0..N−1, where y_t takes D·u_{t−1}."""
    through = np.kron(np.eye(horizon + 1, horizon, k=-1), d)
    return np.asarray(np.kron(np.eye(horizon + 1), c) @ stacked_input(a, b, horizon) + through)


def stacked_wind(gust: Floats) -> Floats:
    """Ξ·S^½: w₀..w_{N−1} of all turbines from innovations ε₀..ε_{N−1}, where ε_t is w_{t+1}'s."""
    return _below_diagonal([np.diag(column) for column in gust.T], gust.shape[1])


def toeplitz(responses: Floats) -> Floats:
    """For each impulse response along the last axis, the matrix that convolves with it."""
    steps = np.arange(responses.shape[-1])
    return np.asarray(np.tril(responses[..., np.abs(steps[:, None] - steps)]))


def error_feedback(
    v: Floats, m: Floats, start: Floats, a: Floats, b: Floats, e: Floats
) -> tuple[Floats, Floats]:
    """(ḡ, K̄) of the policy ū = ḡ + K̄·x̄ that equals ū = v̄ + M̄·w̄, from stacked Ā, B̄ and Ē.

    M̄'s first block row is zero, so K₀ = 0 and g₀ = v₀. The later rows let M̄ act on the wind and
    not on its innovations, so they are not the optimised policy; only the first is ever applied.
    """
    recover = m @ np.linalg.pinv(e)
    loop = np.eye(len(v)) + recover @ b
    both = np.asarray(np.linalg.solve(loop, np.c_[v - recover @ a @ start, recover]), float)
    return both[:, 0], both[:, 1:]


def _below_diagonal(blocks: list[Floats], rows: int) -> Floats:
    """The block Toeplitz matrix with `blocks[k]` on the (k + 1)-th diagonal below the main one."""
    shifts = (np.eye(rows, len(blocks), k=-k - 1) for k in range(len(blocks)))
    terms = [np.kron(shift, block) for shift, block in zip(shifts, blocks, strict=True)]
    return np.asarray(np.sum(terms, axis=0))
