"""Clarabel as the reference uses it."""

import warnings
from typing import Any

import cvxpy as cp

# Clarabel's default gap of 1e-8 leaves errors of about 100 W, the size of what is being checked.
_TIGHT = {"tol_gap_abs": 1e-11, "tol_gap_rel": 1e-12, "tol_feas": 1e-10}
# What a solve that stalls short of that must still reach: Clarabel's usual full accuracy.
_ENOUGH = {"reduced_tol_gap_abs": 1e-8, "reduced_tol_gap_rel": 1e-8, "reduced_tol_feas": 1e-8}
# A stall depends on the path taken, so later tries take another, and the last stops sooner.
_TRIES = (
    _TIGHT,
    _TIGHT | {"static_regularization_constant": 1e-6},
    _TIGHT | {"static_regularization_constant": 1e-6, "max_step_fraction": 0.8},
    {"max_step_fraction": 0.9},
)


def solve_tightly(problem: Any) -> bool:
    """Solve in place, with nothing carried over from the last solve. False if that fails."""
    for settings in _TRIES:
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Solution may be inaccurate")
                problem.solve(cp.CLARABEL, warm_start=False, **_ENOUGH, **settings)
        except cp.SolverError:
            continue
        if problem.status in (cp.OPTIMAL, cp.OPTIMAL_INACCURATE):
            return True
    return False
