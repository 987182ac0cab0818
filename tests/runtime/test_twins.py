"""The C step and its Python twin have the same files, names and constants, and no circles."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from windmpc.codegen.c_source import functions_in, plain
from windmpc.codegen.constants import tuning_constants

ROOT = Path(__file__).parents[2]
STEP, REFERENCE = ROOT / "runtime" / "step", ROOT / "design" / "reference"
PARTS = sorted(path.stem for path in REFERENCE.glob("[a-z]*.py"))
ONLY_IN_C = {"init", "checksum"}  # Python has a constructor, and zlib
MATHEMATICS = {0.0, 0.5, 1.0, 3.141592653589793}


def c_text(part):
    return (STEP / f"windmpc_{part}.c").read_text()


def python_nodes(part):
    return list(ast.walk(ast.parse((REFERENCE / f"{part}.py").read_text("utf-8"))))


def test_each_file_has_its_twin():
    assert {path.stem.removeprefix("windmpc_") for path in STEP.iterdir()} == set(PARTS)


@pytest.mark.parametrize("part", PARTS)
def test_each_shared_c_function_has_its_name_in_python(part):
    shared = {name[8:] for name in functions_in(plain(c_text(part))) if name.startswith("windmpc_")}
    python = {node.name for node in python_nodes(part) if isinstance(node, ast.FunctionDef)}
    assert set() < shared - ONLY_IN_C <= python


@pytest.mark.parametrize("part", PARTS)
def test_no_fraction_stands_bare(part):
    in_c = re.findall(r"(?<![\w.])\d+(?:\.\d+)?e-?\d+|(?<![\w.])\d+\.\d+", plain(c_text(part)))
    values = [node.value for node in python_nodes(part) if isinstance(node, ast.Constant)]
    assert {*map(float, in_c), *(v for v in values if isinstance(v, float))} <= MATHEMATICS


def test_both_languages_use_every_constant():
    c = "".join(path.read_text() for path in STEP.iterdir())
    python = "".join(path.read_text("utf-8") for path in (ROOT / "design").rglob("*.py"))
    names = {constant.name for constant in tuning_constants()}
    assert names - set(re.findall(r"\w+", c)) == set()
    # The reference counts its steps in an integer that cannot overflow.
    assert names - set(re.findall(r"tuning\.(\w+)", python)) == {"OLDEST_AGE"}


def test_no_part_of_the_c_includes_itself_in_a_circle():
    includes = {}
    for path in (ROOT / "runtime").rglob("*.[ch]"):
        named = re.findall(r'#include "(?:[\w./]*/)?(\w+)\.[ch]"', path.read_text())
        includes.setdefault(path.stem, set()).update(set(named) - {path.stem})
    order = list(TopologicalSorter(includes).static_order())
    assert order.index("windmpc_screen") < order.index("windmpc_step")
