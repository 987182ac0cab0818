"""The order in which both back ends eliminate the KKT matrix [[P, Aᵀ, Gᵀ], [A, 0, 0], [G, 0, −W²]].

An order chosen for sparsity alone may pivot on the zero diagonal of a variable with no cost, and
the solve then stalls. Taking the cone rows first and the equalities last makes every pivot part of
a definite matrix, so no iterative refinement is needed.
"""

from typing import Any

import numpy as np
import qdldl
from scipy import sparse
from scipy.sparse import csgraph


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


def by_subtree(order: Any, factor: Any) -> tuple[Any, Any]:
    """The same elimination, with each subtree in one run: the work on a turbine stays in cache."""
    size = len(order)
    moved = csgraph.depth_first_order(_tree(factor), size, return_predecessors=False)[:0:-1]
    return order[moved], factor[moved][:, moved].sorted_indices()


def depths(factor: Any) -> Any:
    """Each column's distance from its root in the elimination tree."""
    return csgraph.dijkstra(_tree(factor), indices=factor.shape[0])[:-1].astype(int) - 1


def _tree(factor: Any) -> Any:
    """The elimination tree's edges, from parent to child, with one more node above its roots."""
    size = factor.shape[0]
    parents = np.full(size, size)
    inner = np.diff(factor.indptr) > 0
    parents[inner] = factor.indices[factor.indptr[:-1][inner]]
    return sparse.csr_array((np.ones(size), (parents, np.arange(size))), (size + 1, size + 1))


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
