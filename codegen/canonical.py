"""Call CVXPYgen, and keep its result as arrays.

CVXPYgen's own wrapper holds its data in globals. windmpc takes the solver that it generates and
its affine maps from parameters to solver data, and applies them in the caller's memory.
"""

from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from unittest.mock import patch

import numpy as np
from cvxpygen import Generator
from scipy import sparse

from windmpc.codegen.ordering import elimination
from windmpc.codegen.sparse_maps import SparseCanonicalizer
from windmpc.codegen.structure import Structure
from windmpc.design.problem.lean_cvxpy import lean_cvxpy
from windmpc.design.problem.reduced import reduced_problem

_BLOCKS = "P", "c", "A", "b", "G", "h"


@dataclass(frozen=True)
class Canonical:
    """Minimise ½xᵀPx + cᵀx with Ax = b and h − Gx in the cones."""

    parameters: dict[str, tuple[int, ...]]  # C shapes, in the order of the C struct
    offsets: dict[str, int]  # of the variables in x
    sizes: dict[str, int]
    tables: dict[str, Any]  # the affine map, row by row; a negative source stands for 1
    patterns: dict[str, Any]  # P, A and G
    cones: list[int]
    sources: Path  # the solver's C


def canonicalise(structure: Structure, scratch: Path) -> Canonical:
    """Run CVXPYgen in the folder `scratch`."""
    reduced = reduced_problem(structure.mode, structure.turbines, structure.horizon)
    generator = Generator(solver=structure.backend)

    def ordered(kkt: Any) -> Any:
        """Stands in for the factorisation from which QOCOGEN takes its order and fill."""
        constants = generator.solver_interface.canon_constants
        order, factor = elimination(kkt, constants["n"], constants["p"])
        return SimpleNamespace(factors=lambda: (factor, None, order))

    with (
        lean_cvxpy(),
        patch("qocogen.codegen.qdldl", SimpleNamespace(Solver=ordered)),
        patch("cvxpygen.generator.Canonicalizer", SparseCanonicalizer),
    ):
        generator.generate(reduced.problem, code_dir=str(scratch / "cpg"), wrapper=False)
    canon, constants = generator.canon, generator.solver_interface.canon_constants
    data, info = canon.parameter_canon, canon.parameter_info

    # CVXPYgen's order of parameters varies from run to run.
    first = {name: column for column, name in info.col_to_name_usp.items()}
    columns = np.concatenate([first[n] + np.arange(p.size) for n, p in reduced.parameters.items()])
    maps = [sparse.csr_array(data.p_id_to_mapping[block]) for block in _BLOCKS]
    mapping = sparse.vstack(maps, format="csr")[:, np.r_[len(columns), columns]]
    mapping.sort_indices()

    starts = np.cumsum([0, *(block.shape[0] for block in maps)])
    sizes = {
        "VARIABLES": constants["n"],
        "EQUALITIES": constants["p"],
        "ROWS": constants["m"],
        "LINEAR_ROWS": constants["l"],
        "CONES": constants["nsoc"],
    }
    sizes |= {
        f"{block.upper()}_FIRST": start for block, start in zip(_BLOCKS, starts, strict=False)
    }
    sizes |= {f"{block}_SIZE": data.p[block].nnz for block in "PAG"}

    shapes = {name: parameter.shape[::-1] for name, parameter in reduced.parameters.items()}
    # A horizon of 1 has no recourse, but the C that loops over it zero times must still compile.
    for name in ("own_centre", "own_factor", "pool_centre", "pool_factor"):
        if structure.horizon == 1:
            shapes[name] = structure.turbines, 1
    offsets = canon.prim_variable_info.name_to_offset
    return Canonical(
        parameters=shapes,
        offsets={"recourse": 0} | {name: int(offsets[name]) for name in reduced.variables},
        sizes={name: int(size) for name, size in sizes.items()},
        tables={
            "map_start": mapping.indptr,
            "map_source": mapping.indices - 1,
            "map_value": mapping.data,
        },
        patterns={block: data.p[block] for block in "PAG"},
        cones=[int(size) for size in constants["q"]],
        sources=scratch / "cpg" / "c" / "solver_code",
    )
