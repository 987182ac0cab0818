"""The order in which the generated solvers eliminate the KKT matrix.

That is [[P, Aᵀ, Gᵀ], [A, 0, 0], [G, 0, −W²]].
An order chosen for sparsity alone may pivot on the zero diagonal of a variable with no cost, and
the solve then stalls. Taking the cone rows first and the equalities last makes every pivot part of
a definite matrix, so no iterative refinement is needed.
"""

from typing import Any

import numpy as np
import qdldl
from scipy import sparse


def elimination(pattern: Any, variables: int, equalities: int) -> tuple[Any, Any]:
    """(order, the strictly lower pattern of the factor L) for a symmetric KKT pattern."""
    size, first_row = pattern.shape[0], variables + equalities
    rows = np.arange(first_row, size)
    linked = sparse.csr_array(pattern != 0).astype(float)
    cones = linked[rows][:, :first_row]
    reduced = linked[:first_row, :first_row] + cones.T @ linked[rows][:, rows] @ cones
    dominant = sparse.csc_matrix(reduced + (reduced.sum() + 1) * sparse.identity(first_row))
    sparsest = np.asarray(qdldl.Solver(dominant).factors()[2])
    order = np.r_[rows, sparsest[sparsest < variables], np.arange(variables, first_row)]
    return order, _factor_pattern(linked, order)


def _factor_pattern(linked: Any, order: Any) -> Any:
    size = len(order)
    lower = sparse.tril(linked[order][:, order], -1, format="csc")
    columns = [set(entries.tolist()) for entries in np.split(lower.indices, lower.indptr[1:-1])]
    for column in columns:
        if column:
            parent = min(column)
            columns[parent] |= column - {parent}
    starts = np.cumsum([0, *map(len, columns)])
    indices = [row for column in columns for row in sorted(column)]
    return sparse.csc_matrix((np.ones(len(indices)), indices, starts), (size, size))
