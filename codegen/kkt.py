"""The structure of QOCO's KKT matrix, worked out once so that the C needs no heap."""

from typing import Any

import numpy as np
from scipy import sparse

from windmpc.codegen.canonical import Canonical
from windmpc.codegen.ordering import elimination


def kkt_tables(canonical: Canonical) -> tuple[dict[str, int], dict[str, Any]]:
    """(sizes, index tables) of [[P, Aᵀ, Gᵀ], [A, 0, 0], [G, 0, −WᵀW]] in a fill-reducing order."""
    n, p, m = (canonical.sizes[name] for name in ("VARIABLES", "EQUALITIES", "ROWS"))
    size = n + p + m
    tables: dict[str, Any] = {"cone_sizes": np.array(canonical.cones or [0])}
    entries = {"diagonal": np.tile(np.arange(size), (2, 1))}
    for name, first in (("P", 0), ("A", n), ("G", n + p)):
        block = canonical.patterns[name]
        tables |= {f"{name.lower()}_start": block.indptr, f"{name.lower()}_row": block.indices}
        columns = np.repeat(np.arange(n), np.diff(block.indptr))
        entries[name.lower()] = np.array([block.indices + first, columns])
    # QOCO stores each cone's scaling as an upper triangle, column by column.
    cones = [1] * canonical.sizes["LINEAR_ROWS"] + canonical.cones
    firsts = n + p + np.cumsum([0, *cones[:-1]])
    entries["w"] = np.hstack(
        [first + np.array(np.tril_indices(cone)) for first, cone in zip(firsts, cones, strict=True)]
    )

    every = np.hstack(list(entries.values()))
    pattern = sparse.csc_matrix((np.ones(every.shape[1]), every), (size, size))
    order, factor = elimination(pattern + pattern.T, n, p)
    position = np.argsort(order)

    def keys(pairs: Any) -> Any:
        """Sort keys of the entries in the permuted upper triangle, stored by columns."""
        row, column = np.sort(position[pairs], axis=0)
        return column * size + row

    stored = np.unique(keys(every))
    tables |= {f"{name}_to_kkt": np.searchsorted(stored, keys(e)) for name, e in entries.items()}
    counts, parents = np.diff(factor.indptr), np.full(size, -1)
    parents[counts > 0] = factor.indices[factor.indptr[:-1][counts > 0]]
    tables |= {
        "kkt_order": np.asarray(order),
        "kkt_start": np.searchsorted(stored, np.arange(size + 1) * size),
        "kkt_row": stored % size,
        "factor_count": counts,
        "factor_parent": parents,
    }
    scaling = entries["w"].shape[1]
    matrices = sum(block.nnz for block in canonical.patterns.values())
    sizes = {"KKT_SIZE": len(stored), "FACTOR_SIZE": factor.nnz, "W_SIZE": scaling}
    return sizes | {"NUMBERS": matrices + 7 * n + 6 * p + 12 * m + 7 * scaling}, tables
