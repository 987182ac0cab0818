"""Keep cvxpy's memory small while it compiles a large DPP problem."""

from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock
from typing import Any

import numpy as np
from cvxpy.reductions.solvers.conic_solvers import conic_solver
from scipy import sparse

_lock = RLock()


@contextmanager
def lean_cvxpy() -> Iterator[None]:
    """Inside, cvxpy reorders cone rows in only the columns that hold entries.

    Its matrix has a column for each pair of a variable and a parameter, and it copies that index
    once per constraint: over 9 GB for 200 turbines.
    """
    with _lock:
        original = conic_solver.as_block_diag_linear_operator

        def lean(blocks: Any) -> Any:
            whole = original(blocks)

            def apply(matrix: Any) -> Any:
                wide = matrix.tocoo()
                used, columns = np.unique(wide.col, return_inverse=True)
                narrow = sparse.csc_array(
                    (wide.data, (wide.row, columns)), (wide.shape[0], len(used))
                )
                result = whole(narrow).tocoo()
                where = result.row, used[result.col]
                return sparse.coo_array((result.data, where), (whole.shape[0], wide.shape[1]))

            return conic_solver.LinearOperator(apply, whole.shape)

        conic_solver.as_block_diag_linear_operator = lean
        try:
            yield
        finally:
            conic_solver.as_block_diag_linear_operator = original
