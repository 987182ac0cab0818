"""Clarabel as the reference uses it."""

import math
from collections.abc import Sequence
from typing import Any

import clarabel
import numpy as np
from scipy import sparse

from windmpc.design.arrays import Floats, Ints

# Clarabel's default gap of 1e-8 leaves errors of about 100 W, the size of what is being checked.
_TIGHT = {"tol_gap_abs": 1e-11, "tol_gap_rel": 1e-13, "tol_feas": 1e-10}
# What a solve that stalls short of that must still reach: Clarabel's usual full accuracy.
_ENOUGH = {"reduced_tol_gap_abs": 1e-8, "reduced_tol_gap_rel": 1e-8, "reduced_tol_feas": 1e-8}
# A stall depends on the path taken, so later tries take another, and the last stops sooner.
TRIES = (
    _ENOUGH | _TIGHT,
    _ENOUGH | _TIGHT | {"static_regularization_constant": 1e-6},
    _ENOUGH | _TIGHT | {"static_regularization_constant": 1e-6, "max_step_fraction": 0.8},
    _ENOUGH | {"max_step_fraction": 0.9},
)


class ConeProgram:
    """A quadratic cost in the vector x, under linear constraints and second-order cones.

    All unknowns must have been added before `pick` is called.
    """

    def __init__(self) -> None:
        self.size = 0
        self._costs: list[tuple[Ints, Floats, Floats]] = []
        self._linear: list[tuple[Any, Floats, Any]] = []  # rows, values and Clarabel's cone
        self._cones: list[tuple[Sequence[int], Sequence[float]]] = []

    def unknowns(self, *shape: int) -> Ints:
        """Add so many, and return their places in x."""
        places: Ints = self.size + np.arange(math.prod(shape), dtype=np.int32).reshape(shape)
        self.size += places.size
        return places

    def pick(self, places: Ints, factors: Floats | float = 1.0) -> Any:
        """The matrix that gives factors·x[places]."""
        count = places.size
        entries = np.full(count, factors), places.ravel(), np.arange(count + 1)
        return sparse.csr_array(entries, shape=(count, self.size))

    def add_cost(self, places: Ints, square: Floats, cross: Floats) -> None:
        """Add zᵀ·square[k]·z + 2·cross[k]ᵀ·z for each z = x[places[k]]."""
        self._costs.append((places, square, cross))

    def add_squares(self, places: Ints, weight: float) -> None:
        """Add weight·‖x[places]‖²."""
        each = places.reshape(-1, 1)
        self.add_cost(each, np.full((len(each), 1, 1), weight), np.zeros(each.shape))

    def equal(self, rows: Any, values: Floats) -> None:
        self._linear.append((rows, values, clarabel.ZeroConeT(len(values))))

    def at_most(self, rows: Any, values: Floats) -> None:
        self._linear.append((rows, values, clarabel.NonnegativeConeT(len(values))))

    def cone(self, places: Sequence[int], factors: Sequence[float]) -> None:
        """The first entry of factors·x[places] is at least the norm of the others."""
        self._cones.append((places, factors))

    def arguments(self) -> tuple[Any, ...]:
        """(P, q, A, b, cones), as Clarabel takes them."""
        rows, limits, kinds = map(list, zip(*self._linear, strict=True))
        if self._cones:
            places, factors = map(np.concatenate, zip(*self._cones, strict=True))
            rows.append(self.pick(places, -factors))
            limits.append(np.zeros(len(places)))
            kinds += [clarabel.SecondOrderConeT(len(own)) for own, _ in self._cones]
        return *self._cost(), sparse.vstack(rows).tocsc(), np.concatenate(limits), kinds

    def _cost(self) -> tuple[Any, Floats]:
        """P's upper triangle and q, of xᵀ·P·x/2 + qᵀ·x."""
        entries, linear = [], np.zeros(self.size)
        for places, square, cross in self._costs:
            rows, columns = np.broadcast_arrays(places[:, :, None], places[:, None, :])
            entries.append([each[rows <= columns] for each in (2 * square, rows, columns)])
            np.add.at(linear, places, 2 * cross)
        values, *where = map(np.concatenate, zip(*entries, strict=True))
        return sparse.csc_array((values, tuple(where)), shape=(self.size, self.size)), linear


def solve_cone_program(program: ConeProgram) -> tuple[Floats, float] | None:
    """(x, cost) at the optimum, or None."""
    arguments = program.arguments()
    if not all(np.isfinite(a).all() for a in (arguments[0].data, arguments[1], arguments[3])):
        return None
    for changes in TRIES:
        settings = clarabel.DefaultSettings()
        for name, value in ({"verbose": False} | changes).items():
            setattr(settings, name, value)
        solution = clarabel.DefaultSolver(*arguments, settings).solve()
        if solution.status in (clarabel.SolverStatus.Solved, clarabel.SolverStatus.AlmostSolved):
            return np.array(solution.x), float(solution.obj_val)
    return None
