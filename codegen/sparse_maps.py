"""CVXPYgen's affine maps, built without its dense copies and quadratic loops.

Those take minutes and gigabytes for a large farm. The result is the same, which a test checks.
"""

from typing import Any

import numpy as np
from cvxpygen.canonicalizer import Canonicalizer
from cvxpygen.mappings import ParameterCanon
from scipy import sparse


class SparseCanonicalizer(Canonicalizer):  # type: ignore[misc]
    """For the QOCO and QOCOGEN interfaces, and a quadratic cost."""

    def _process_canonical_parameters(
        self, constraints: Any, program: Any, parameters: Any, interface: Any, *_: Any
    ) -> tuple[Any, Any, list[str]]:
        canon, names = ParameterCanon(), interface.canon_p_ids
        adjacency = np.zeros((len(names), parameters.num), bool)
        for index, name in enumerate(names):
            affine = interface.get_affine_map(name, program, constraints)
            if name in interface.canon_p_ids_constr_vec:
                entries = sparse.coo_array(program.reduced_A.reduced_mat[affine.mapping_rows])
                where = affine.indices[entries.row], entries.col
                mapping = sparse.csr_matrix(
                    (entries.data, where), (affine.shape[0], entries.shape[1])
                )
            else:
                mapping = sparse.csr_matrix(affine.mapping) * affine.sign
            mapping.eliminate_zeros()
            if name.isupper():
                used = np.flatnonzero(np.diff(mapping.indptr))
                mapping = mapping[used]
                starts = interface.indptr_obj if name == "P" else interface.indptr_constr
                places = used if name == "P" else affine.mapping_rows[used]
                pattern = (
                    affine.indices[used],
                    np.searchsorted(places, starts[: affine.shape[1] + 1]),
                )
                values = mapping @ parameters.flat_usp
                canon.p[name] = sparse.csc_matrix((values, *pattern), affine.shape)
            else:
                canon.p[name] = mapping @ parameters.flat_usp
            self._update_adjacency_matrix(adjacency, index, parameters, mapping)
            canon.p_id_to_mapping[name] = mapping
            canon.p_id_to_changes[name] = mapping[:, :-1].nnz > 0
            canon.p_id_to_size[name] = mapping.shape[0]
        return adjacency, canon, names
