"""Rules on the step's source text that no compiler enforces."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

from windmpc.codegen.c_source import plain
from windmpc.codegen.constants import tuning_constants
from windmpc.design.interface.config import FarmConfig

ROOT = Path(__file__).parents[2]
STEP = {path.name: path.read_text() for path in (ROOT / "runtime" / "step").rglob("*.[ch]")}
MATHEMATICS = {0.0, 0.5, 1.0, 3.141592653589793, 1.3556262, 2.85697, 0.2220759, 0.0112574}


def files_with(pattern):
    return {name for name, text in STEP.items() if re.search(pattern, plain(text))}


def test_a_type_and_a_link_are_read_through_a_turbine():
    own = [name for name, entry in FarmConfig.entries().items() if entry.of != "farm"]
    assert files_with(rf"config->({'|'.join(own)})\b") == set()
    assert files_with(r"->(types|links)\[") == {"windmpc_config.c"}


def test_the_number_of_turbines_scales_no_power():
    assert files_with(r"[*/] -?TURBINES|TURBINES [*/]") == set()


def test_no_fraction_stands_bare():
    for name, text in STEP.items():
        found = re.findall(r"(?<![\w.])\d+(?:\.\d+)?e-?\d+|(?<![\w.])\d+\.\d+", plain(text))
        assert set(map(float, found)) <= MATHEMATICS, name


def test_each_constant_is_used_and_has_its_unit_and_reason():
    python = "".join(path.read_text("utf-8") for path in (ROOT / "design").rglob("*.py"))
    for constant in tuning_constants():
        assert len(re.findall(rf"\b{constant.name}\b", python + "".join(STEP.values()))) > 1
    for name, text in STEP.items():
        for note, constant in re.findall(r"(?m)^(.*)\n#define (?!WINDMPC)(\w+) \(?-?[\d.]", text):
            assert note.endswith("*/") and name in files_with(rf"\b{constant}\b"), constant


def test_no_part_of_the_c_includes_itself_in_a_circle():
    includes = {}
    for path in (ROOT / "runtime").rglob("*.[ch]"):
        named = re.findall(r'#include "(?:[\w./]*/)?(\w+)\.[ch]"', path.read_text())
        includes.setdefault(path.stem, set()).update(set(named) - {path.stem})
    order = list(TopologicalSorter(includes).static_order())
    assert order.index("windmpc_physics") < order.index("windmpc_sense")
