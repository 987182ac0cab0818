"""Either mode's problem at any size, as sparse matrices for Clarabel.

Turbine i answers turbine j's innovation with the gain M_l[i, j] = pattern[i, j]·m[i, j, l]. In the
published problem every m is free, and in farm mode all i share one. The cost is summed over every
pair as it stands, in the unknowns of the problem itself. So nothing here shares the C's algebra:
its closed forms for those sums, its factors, or its change of variables.

A turbine's margin is a norm over its gains for all the turbines. Two things keep that small.
The turbines are halved again and again, and each half's norm gets an unknown of its own, so that a
margin needs only one from each level. And margins enter only for the turbines that come near a
bound; the problem is solved again until the others hold too, and its optimum is then the whole's.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import sparse

from windmpc.design.arrays import Bools, Floats, Ints
from windmpc.design.problem.clarabel import ConeProgram, solve_cone_program
from windmpc.design.problem.least_squares import residuals
from windmpc.design.problem.stage import Plan, Stage, margins, room_left

# Beyond this many turbines × steps, the published problem's gains are taken to be diagonal, as its
# optimal ones are.
DENSE_LIMIT = 60
_BROKEN = 1e-8  # of rated power: a margin that is short by more is brought in
_NEAR = 0.5  # of its own width: so is, then, one with less room to spare than this

_Places = tuple[int, ...]


@dataclass(frozen=True)
class _Unknowns:
    """Where each stands in the solver's vector, beside the margins and the norms."""

    v: Ints  # (n, N)
    m: Ints  # (n, n, N − 1)
    excess: Ints  # (n, N) in farm mode, else empty
    blend: Ints  # (1,) in paper mode, else empty


def solve_sparse(stage: Stage) -> Plan | None:
    """The optimum, or None if Clarabel finds none."""
    n, horizon = stage.wind.shape
    dense = stage.mode == "paper" and n * horizon <= DENSE_LIMIT
    pattern = np.ones((n, n)) if dense else np.eye(n) - (1 / n if stage.mode == "farm" else 0)
    lags, watched, work = horizon - 1, np.zeros(n, bool), 0
    while True:
        program = ConeProgram()
        at = _Unknowns(
            v=program.unknowns(n, horizon),
            m=np.broadcast_to(program.unknowns(n if dense else 1, n, lags), (n, n, lags)),
            excess=program.unknowns(n * (stage.mode == "farm"), horizon),
            blend=program.unknowns(int(stage.mode == "paper")),
        )
        margin = _add_margins(program, stage, pattern, watched, at.m)
        _add_constraints(program, stage, watched, margin, at)
        constant = _add_cost(program, stage, pattern, at)
        if (solution := solve_cone_program(program)) is None:
            return None
        x, cost = solution
        gains = (pattern[:, :, None] * x[at.m]).transpose(2, 0, 1)
        work += program.size
        plan = Plan(x[at.v], float(x[at.blend].sum()), gains, cost + constant, work)
        room = room_left(stage, plan)[:, 1:]
        if np.all(room[~watched] >= -_BROKEN):
            return plan
        watched |= ~np.all(room >= _NEAR * margins(stage, plan)[:, 1:], axis=1)


def _add_cost(program: ConeProgram, stage: Stage, pattern: Floats, at: _Unknowns) -> float:
    """Returns the cost's constant part."""
    cost, (n, horizon) = residuals(stage), stage.wind.shape
    # The mean: turbine i's residuals, in its own v and in λ.
    columns = np.concatenate([cost.inputs, cost.blend[..., None][..., : at.blend.size]], axis=2)
    places = np.c_[at.v, np.tile(at.blend, (n, 1))]
    program.add_cost(
        places, columns.swapaxes(1, 2) @ columns, np.einsum("irk,ir->ik", columns, cost.mean)
    )
    program.add_squares(at.blend, stage.blend_weight)
    program.add_squares(at.excess, stage.excess_weight)

    # The variance: for j's noise, M_l[i, j] moves turbine i's residuals by moved[i, l].
    delays = np.array([np.eye(horizon, k=-lag) for lag in range(1, horizon)])
    moved = np.einsum("irt,lts->ilrs", cost.inputs, delays.reshape(-1, horizon, horizon))
    square = np.einsum("ilrs,ikrs->ilk", moved, moved)
    cross = np.einsum("ilrs,irs->il", moved, cost.noise)
    i, j = np.nonzero(pattern)
    factor = pattern[i, j, None]
    program.add_cost(
        at.m[i, j], factor[..., None] ** 2 * square[i], factor * (i == j)[:, None] * cross[i]
    )
    return float(np.sum(cost.mean**2) + np.sum(cost.noise**2))


def _add_margins(
    program: ConeProgram, stage: Stage, pattern: Floats, watched: Bools, m: Ints
) -> Ints:
    """Returns the margins of the watched turbines, from the second step on."""
    lags = m.shape[2]

    @cache
    def norm(places: _Places) -> int:
        """An unknown whose size is at least the norm of these."""
        if len(places) == 1:
            return places[0]
        bound = int(program.unknowns(1)[0])
        program.cone([bound, *map(norm, _halves(places))], [1, 1, 1])
        return bound

    margin = program.unknowns(int(watched.sum()), lags)
    for i, own in zip(np.flatnonzero(watched), margin, strict=True):
        for lag in range(lags):
            # A step's margin covers the last one's, and the answers to one more innovation. Those
            # to the other turbines all have the same entry in the pattern.
            chain, row = [own[lag], *own[:lag][-1:]], tuple(m[i, :, lag].tolist())
            others = [*map(norm, _all_but(row[i], row))] if pattern[i, i - 1] else []
            factors = stage.margin_factor * pattern[i, [i] + [i - 1] * len(others)]
            program.cone([*chain, row[i], *others], [1] * len(chain) + factors.tolist())
    return margin


def _halves(places: _Places) -> tuple[_Places, _Places]:
    return places[: len(places) // 2], places[len(places) // 2 :]


def _all_but(place: int, places: _Places) -> Iterator[_Places]:
    """The largest of the repeated halves that together hold all places but this one."""
    for half in _halves(places) if len(places) > 1 else ():
        yield from _all_but(place, half) if place in half else [half]


def _add_constraints(
    program: ConeProgram, stage: Stage, watched: Bools, margin_at: Ints, at: _Unknowns
) -> None:
    n, horizon = stage.wind.shape
    v = program.pick(at.v)
    program.equal(sparse.kron(np.ones((1, n)), sparse.eye_array(horizon)) @ v, stage.total)

    margined = np.flatnonzero(np.outer(watched, np.arange(horizon) > 0))
    margin = sparse.eye_array(n * horizon, format="csc")[:, margined] @ program.pick(margin_at)
    program.at_most(v + margin, stage.upper.ravel())
    program.at_most(margin - v, -stage.lower.ravel())
    if stage.soft_upper is not None:
        program.at_most(v - program.pick(at.excess), stage.soft_upper.ravel())
    else:
        program.at_most(program.pick(at.blend), np.ones(1))
        program.at_most(-program.pick(at.blend), np.zeros(1))
