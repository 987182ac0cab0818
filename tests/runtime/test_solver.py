"""The two pieces that make large farms fast, against dense linear algebra."""

import ctypes
from importlib.resources import files
from types import SimpleNamespace

import cvxpy as cp
import numpy as np
import pytest
from scipy import sparse
from scipy.linalg import block_diag

from windmpc.codegen.compiler import host_compiler, run_compiler
from windmpc.codegen.kkt import kkt_tables
from windmpc.codegen.render import render
from windmpc.design.problem.reduced import _norm_bound

PORT = """
#include <string.h>
#define WINDMPC_MEMSET memset
#define DYNAMIC_REGULARISATION 1e-13
#define qoco_max(x, y) (((x) > (y)) ? (x) : (y))
"""
GLUE = """
void solve(const double *matrix, const double *b, double *x)
{
    struct LinSysData linear;
    memset(&linear, 0xff, sizeof linear); /* NaN, wherever it is read before it is written */
    memcpy(linear.matrix, matrix, sizeof linear.matrix);
    ldl_factor(&linear);
    ldl_solve(&linear, b, x);
}
"""


def random_system(rng):
    """(the problem's shape, its matrix blocks). A sparse draw gives a forest, not one tree."""
    n, p, linear = rng.integers(4, 30), rng.integers(0, 4), rng.integers(1, 20)
    cones = rng.integers(2, 8, rng.integers(0, 6)).tolist()
    rows = sparse.random(linear + sum(cones), n, rng.uniform(0.02, 0.3), "csc", random_state=rng)
    equalities = np.eye(p, n) + np.triu(rng.random((p, n)) < 0.2, p)
    patterns = {"P": sparse.diags(rng.uniform(0.5, 2, n)), "A": equalities, "G": rows}
    patterns = {name: sparse.csc_matrix(block) for name, block in patterns.items()}
    sizes = {"VARIABLES": n, "EQUALITIES": p, "ROWS": rows.shape[0], "LINEAR_ROWS": linear}
    roots = [rng.standard_normal((size, size)) for size in [1] * linear + cones]
    scalings = [root @ root.T + 0.1 * np.eye(len(root)) for root in roots]
    return SimpleNamespace(sizes=sizes, cones=cones, patterns=patterns), scalings


def compiled(sizes, tables, folder):
    (folder / "windmpc_solver.h").write_text(PORT)
    (folder / "windmpc_shared.h").write_text(
        (files("windmpc.runtime") / "solver" / "windmpc_ldl.h").read_text()
    )
    (folder / "windmpc_glue.h").write_text(GLUE)
    tables = {name: table for name, table in tables.items() if len(table)}
    text = render(
        "windmpc_solver.c.j2", backend="QOCO", sizes=sizes, tables=tables, types="", functions=[]
    )
    (folder / "ldl.c").write_text(text)
    run_compiler([*host_compiler(), "-shared", "-fPIC", "ldl.c", "-o", "ldl.so"], folder)
    return ctypes.CDLL(str(folder / "ldl.so"))


@pytest.mark.parametrize("seed", range(12))
def test_the_frontal_factorisation_solves_random_kkt_systems(seed, tmp_path):
    rng = np.random.default_rng(seed)
    shape, scalings = random_system(rng)
    sizes, tables = kkt_tables(shape)
    stored = np.zeros(sizes["KKT_SIZE"])
    for name, block in shape.patterns.items():
        stored[tables[f"{name.lower()}_to_kkt"]] = block.data
    stored[tables["w_to_kkt"]] = np.hstack([-w[np.tril_indices(len(w))] for w in scalings])
    p, a, g = (block.toarray() for block in shape.patterns.values())
    lower = np.vstack([a, g])
    dense = np.block([[p, lower.T], [lower, -block_diag(np.zeros((len(a), len(a))), *scalings)]])
    b, x = rng.standard_normal(len(dense)), np.zeros(len(dense))

    compiled(shape.sizes | sizes, tables, tmp_path).solve(stored.ctypes, b.ctypes, x.ctypes)

    np.testing.assert_allclose(x, np.linalg.solve(dense, b), atol=1e-8)


@pytest.mark.parametrize("size", [1, 5, 6, 7, 13, 80])
@pytest.mark.parametrize("spread", [0, 3])
def test_the_least_bound_of_the_grouped_cones_is_the_norm(size, spread):
    rng = np.random.default_rng(size)
    values = rng.standard_normal(size) * 10 ** -rng.uniform(0, spread, size)
    parts = cp.Variable(size)
    constraints = [parts == values]
    bound = _norm_bound(parts, constraints)

    least = cp.Problem(cp.Minimize(bound), constraints).solve(solver="CLARABEL")

    assert least == pytest.approx(np.linalg.norm(values), abs=1e-6)
