"""From a stage to the parameters of the reduced problem."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.problem.stage import Stage
from windmpc.design.reference.wind import gust_response


def condense(stage: Stage) -> dict[str, Floats]:
    """Parameter values by name, with the turbines along the first axis."""
    turbines, horizon = stage.wind.shape
    rest, calm = np.zeros_like(stage.start), np.zeros_like(stage.wind)
    impulse = _respond(stage, rest, calm + np.eye(1, horizon), calm)
    free = _respond(stage, stage.start, calm, stage.wind, affine=1.0)

    response, hessian = _quadratic(stage, impulse, np.ones(horizon))
    gradient = np.einsum("itos,ito->is", response, free)
    gradient -= stage.input_weight * stage.nominal[:, None]
    gradient[:, 0] -= stage.move_weight * stage.previous
    factor = np.linalg.cholesky(np.linalg.inv(hessian))
    scale = tuning.REACH / factor[:, 0, 0].max()
    values = {"total": stage.total, "lower": stage.lower, "upper": stage.upper}
    values |= {
        "plan_centre": _minimum_of(hessian, gradient),
        "plan_factor": scale * _packed(factor),
    }

    if stage.predicted is not None:
        gap = stage.predicted - stage.start
        pull = _respond(stage, gap, calm, calm)
        slope = np.einsum("itos,ito->is", response, pull)
        shift = _minimum_of(hessian, slope)
        first, first_pull = (np.einsum("ios,is->io", stage.c, x) for x in (stage.start, gap))
        square = stage.blend_weight + np.sum(pull**2) + np.sum(first_pull**2)
        square += np.sum(slope * shift)
        cross = np.sum(pull * free) + np.sum(first_pull * first) + np.sum(gradient * shift)
        reach = scale / np.sqrt(square)
        values["plan_centre"] -= shift * cross / square
        values |= {"blend_shift": reach * shift, "blend_centre": np.array([-cross / square])}
        values["blend_factor"] = np.array([reach])
    if stage.reserve is not None:
        values["reserve"] = stage.reserve
        values["excess_factor"] = np.array([scale / np.sqrt(stage.reserve_weight)])
    if horizon == 1:
        return values

    # An innovation acts for τ more steps in N − τ of the places where it can occur.
    counts = np.arange(horizon - 1, 0, -1.0)
    wind = gust_response(stage.wind_model, stage.ahead + horizon)[:, stage.ahead :]
    gust = _respond(stage, rest, calm, wind)[:, :-1]
    response, hessian = _quadratic(stage, impulse[:, :-1], counts)
    share = 0.0 if stage.reserve is None else 1 / turbines  # α
    gradient = (1 - share) * np.einsum("itos,t,ito->is", response, counts, gust)
    if share < 1:
        hessian = (1 - 2 * share) * hessian + share**2 * hessian.sum(axis=0)
    centre = stage.margin_factor * _minimum_of(hessian, gradient)
    packed = stage.margin_factor * scale * _packed(np.linalg.cholesky(np.linalg.inv(hessian)))
    own, pool = (np.sqrt(1 - 2 * share), share) if share < 1 else (0.0, 0.0)
    values |= {"own_centre": own * centre, "own_factor": own * packed}
    return values | {"pool_centre": pool * centre, "pool_factor": pool * packed}


def advance(stage: Stage, state: Floats, u: Floats, w: Floats, affine: float = 0.0) -> Floats:
    """The next state. `u` and `w` are columns, and `affine` is 1 to count the constant term."""
    driven = np.einsum("irs,is->ir", stage.a, state) + stage.b * u + stage.e * w
    return np.asarray(driven + affine * stage.drift)


def _respond(stage: Stage, state: Floats, u: Floats, w: Floats, affine: float = 0.0) -> Floats:
    """y₁..y_N, shape (turbines, N, outputs). `affine` is 1 to count the constant terms."""
    rows = []
    for t in range(u.shape[1]):
        power, wind = u[:, t, None], w[:, t, None]
        state = advance(stage, state, power, wind, affine)
        direct = stage.d * power + stage.f * wind + affine * stage.offset
        rows.append(np.einsum("ios,is->io", stage.c, state) + direct)
    return np.stack(rows, axis=1)


def _quadratic(stage: Stage, impulse: Floats, counts: Floats) -> tuple[Floats, Floats]:
    """The outputs' response to each input, and the Hessian; step t counts `counts[t]` times."""
    size = len(counts)
    lag = np.arange(size)[:, None] - np.arange(size)
    response = (impulse[:, lag] * (lag >= 0)[..., None]).swapaxes(2, 3)
    moves = np.eye(size) - np.eye(size, k=-1)
    hessian = np.einsum("itor,t,itos->irs", response, counts, response)
    hessian += stage.input_weight * np.diag(counts) + stage.move_weight * (moves.T * counts) @ moves
    return response, hessian


def _minimum_of(hessian: Floats, gradient: Floats) -> Floats:
    return np.asarray(-np.linalg.solve(hessian, gradient[..., None])[..., 0], float)


def _packed(lower: Floats) -> Floats:
    return lower[:, *np.tril_indices(lower.shape[-1])]
