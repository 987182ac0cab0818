"""Each turbine's cost as a sum of squares, from stacked prediction matrices."""

from dataclasses import dataclass

import numpy as np
from numpy.linalg import matrix_power

from windmpc.design.arrays import Floats
from windmpc.design.problem.stage import Stage


@dataclass(frozen=True)
class Residuals:
    """Turbine i's cost is ‖inputs[i]·u + mean[i] + blend[i]·λ + noise[i]·ε‖².

    u is its inputs 0..N−1, and ε its own wind's innovations, of which ε_t comes with w_{t+1}. The
    rows are its weighted outputs from y₀ = c·x₀ on, its distances from the nominal share, and its
    moves.
    """

    inputs: Floats  # (n, rows, N)
    mean: Floats  # (n, rows)
    blend: Floats  # (n, rows)
    noise: Floats  # (n, rows, N)


def residuals(stage: Stage) -> Residuals:
    n, horizon = stage.wind.shape
    seen = np.stack([stage.c @ matrix_power(stage.a, t) for t in range(horizon + 1)], axis=2)

    def stacked(b: Floats, d: Floats) -> Floats:
        """C̄·B̄ + D̄: the outputs y₀..y_N from a signal's values 0..N−1."""
        markov = np.einsum("iots,is->iot", seen[:, :, :-1], b)
        markov[:, :, 0] += d
        return np.pad(_toeplitz(markov), ((0, 0), (0, 0), (1, 0), (0, 0))).reshape(n, -1, horizon)

    def from_start(state: Floats) -> Floats:
        return np.asarray(np.einsum("iots,is->iot", seen, state).reshape(n, -1))

    def padded(outputs: Floats) -> Floats:
        """With zeros for the rows of the shares and the moves."""
        return np.concatenate([outputs, np.zeros((n, 2 * horizon, *outputs.shape[2:]))], axis=1)

    from_wind, eye = stacked(stage.e, stage.f), np.eye(horizon)
    unforced = from_start(stage.start) + np.einsum("irt,it->ir", from_wind, stage.wind)
    unforced += stacked(stage.drift, stage.offset).sum(axis=2)
    share, move = (np.ones(n) * weight**0.5 for weight in (stage.input_weight, stage.move_weight))
    moves = eye - np.eye(horizon, k=-1)
    own = np.concatenate([np.multiply.outer(share, eye), np.multiply.outer(move, moves)], axis=1)
    aims = np.c_[
        np.outer(share * stage.nominal, np.ones(horizon)), np.outer(move * stage.previous, eye[0])
    ]
    return Residuals(
        inputs=np.concatenate([stacked(stage.b, stage.d), own], axis=1),
        mean=np.c_[unforced, -aims],
        blend=padded(
            from_start(0 * stage.start if stage.to_predicted is None else stage.to_predicted)
        ),
        noise=padded(from_wind @ _toeplitz(stage.gust) @ np.eye(horizon, k=-1)),
    )


def _toeplitz(responses: Floats) -> Floats:
    """For each impulse response along the last axis, the matrix that convolves with it."""
    steps = np.arange(responses.shape[-1])
    return np.asarray(np.tril(responses[..., np.abs(steps[:, None] - steps)]))
