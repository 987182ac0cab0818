"""Generating the solver."""

import os
import subprocess
import sys

import numpy as np
import pytest
from cvxpygen.canonicalizer import Canonicalizer

from windmpc.codegen.files import read_files
from windmpc.codegen.sparse_maps import SparseCanonicalizer
from windmpc.design.problem.lean_cvxpy import lean_cvxpy
from windmpc.design.problem.reduced import reduced_problem


@pytest.mark.parametrize("structure", [("paper", "2", "2"), ("farm", "8", "4")])
def test_generation_is_reproducible(tmp_path, structure):
    for seed in "1", "2":
        command = [sys.executable, "-m", "windmpc.codegen.generate", *structure, tmp_path / seed]
        subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
    assert read_files(tmp_path / "1") == read_files(tmp_path / "2") != {}


@pytest.mark.parametrize("mode", ["paper", "farm"])
def test_lean_canonicalisation_equals_cvxpygen_s_own(mode):
    own = Canonicalizer("QOCO").canonicalize(reduced_problem(mode, 7, 3).problem)[0]
    with lean_cvxpy():
        lean = SparseCanonicalizer("QOCO").canonicalize(reduced_problem(mode, 7, 3).problem)[0]
    assert own.parameter_info.col_to_name_usp == lean.parameter_info.col_to_name_usp
    own, lean = own.parameter_canon, lean.parameter_canon
    for block in "PcAbGh":
        assert (own.p_id_to_mapping[block] != lean.p_id_to_mapping[block]).nnz == 0
    for block in "PAG":
        np.testing.assert_array_equal(own.p[block].indptr, lean.p[block].indptr)
        np.testing.assert_array_equal(own.p[block].indices, lean.p[block].indices)
