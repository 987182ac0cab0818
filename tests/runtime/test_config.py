"""The registry's ranges in `windmpc_init`, and what the checksum covers."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc import Controller, Farm, InputError
from windmpc.benchmarks.recording import grid_farm
from windmpc.bindings.extension import load_extension
from windmpc.bindings.generated import Generated
from windmpc.codegen import revision
from windmpc.codegen.sources import hand_written
from windmpc.codegen.structure import Structure
from windmpc.design.offline.farm_to_config import configure

FARMS = {"paper": Farm.load("paper"), "row5": Farm.load("row5"), "block": grid_farm(13)}


def verdict(farm, config):
    """What `windmpc_check_config` says, once `windmpc_init` is seen to agree."""
    extension = load_extension(Structure.of(farm), config)
    ffi, lib = extension.ffi, extension.lib
    pointer = ffi.from_buffer("windmpc_config *", config.flat())
    name = lib.windmpc_check_config(pointer)
    assert lib.windmpc_init(ffi.new("windmpc_controller *"), pointer) == bool(name)
    return ffi.string(name).decode() if name else None


@pytest.mark.parametrize("name", ["paper", "row5"])
def test_each_member_is_refused_by_name_just_outside_its_range(name):
    farm = FARMS[name]
    config = configure(farm)
    assert verdict(farm, config) is None
    for member, value, entry in config.members():
        for place in {0, value.size - 1}:
            allowed = entry.ranges[place % len(entry.ranges)]
            with np.errstate(over="ignore"):
                outside = np.nextafter([allowed.low, allowed.high], [-np.inf, np.inf])
            for bad in (*outside, np.nan):
                spoilt = value.copy()
                spoilt.flat[place] = bad
                assert verdict(farm, replace(config, **{member: spoilt})) == member


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"rotor_radius": 0.0}, "rotor_radius is out of range: it is 0 m, and must be 1 to 1000"),
        ({"swept_pressure": -1.0}, "swept_pressure .* is -1 kg/m, and must be 1 or more"),
        ({"input_weight": 0.0}, "input_weight .* is 0, and must be above 0"),
        ({"rated_power": np.nan}, "rated_power .* is nan W"),
        ({"min_power": 4.6e6}, "and at most 0.9 times rated_power"),
        ({"cut_out": 2.0}, "cut_in .* is 3 m/s, .* at most cut_out"),
        ({"nominal_hz": 50.0}, "nominal_hz .* is 50 Hz, .* at most over_hz"),
        ({"rotor_axes": np.zeros(4)}, "rotor_axes .* must be finite, then above 0"),
        ({"firm_factors": np.array([3.0, 2, 4])}, r"at most firm_factors\[1\]"),
    ],
)
def test_an_unusable_design_is_refused_in_words(row5, change, words):
    with pytest.raises(InputError, match=words):
        Generated(Structure.of(row5), replace(configure(row5), **change))


@pytest.mark.parametrize("farm", FARMS.values(), ids=FARMS)
def test_the_checksum_is_the_one_that_the_c_computes(farm):
    config = configure(farm)
    extension = load_extension(Structure.of(farm), config)
    pointer = extension.ffi.from_buffer("windmpc_config *", config.flat())
    assert extension.lib.windmpc_checksum(pointer) == Controller(farm).checksum
    assert Controller(farm.with_controller(input_weight=2)).checksum != Controller(farm).checksum


@pytest.mark.parametrize("farm", FARMS.values(), ids=FARMS)
def test_the_checksum_follows_the_logic_of_every_file_but_not_its_comments(farm, monkeypatch):
    structure = Structure.of(farm)
    files, before = hand_written(structure), revision.revision(structure)

    def changes(name, text):
        monkeypatch.setattr(revision, "hand_written", lambda _: files | {name: text})
        return revision.revision.__wrapped__(structure) != before

    for name, text in files.items():
        assert changes(name, text.replace("(", "(-")), name
        assert not changes(name, "/* Reworded. */\n" + text.replace(", ", ",\n  ")), name


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("constants", "HIGHEST_WIND 75.0", "HIGHEST_WIND 76.0"),
        ("state", "double mean_price", "float mean_price"),
        ("members", "(config)->inertia", "2 * (config)->inertia"),
    ],
)
def test_the_checksum_follows_the_headers_made_from_the_registry(name, old, new, monkeypatch):
    structure, files = Structure.of(FARMS["block"]), revision.private_headers("farm")
    before, path = revision.logic_fingerprint(structure), f"src/windmpc_{name}.h"
    changed = files | {path: files[path].replace(old, new)}
    monkeypatch.setattr(revision, "private_headers", lambda _: changed)
    assert revision.logic_fingerprint(structure) != before


def test_the_checksum_follows_the_dpp_problem_but_not_its_comments(row5, monkeypatch, tmp_path):
    problem, *others = revision.GENERATOR_SOURCES
    before, text = revision.logic_fingerprint(Structure.of(row5)), problem.read_text("utf-8")
    monkeypatch.setattr(revision, "GENERATOR_SOURCES", [tmp_path / "problem.py", *others])
    for edited, same in ((text + "# Reworded.\n", True), (text.replace("<=", ">="), False)):
        (tmp_path / "problem.py").write_text(edited, "utf-8")
        assert (revision.logic_fingerprint(Structure.of(row5)) == before) == same


def test_a_record_that_is_mostly_calm_gives_a_design_that_is_accepted(row5):
    farm = replace(row5, wind=replace(row5.wind, turbulence_intensity=1.56))
    assert verdict(farm, configure(farm)) is None


def test_paper_mode_has_the_logic_that_was_checked_against_its_release(paper):
    found = revision.logic_fingerprint(Structure.of(paper))
    assert found == revision.RELEASED_PAPER_LOGIC, (
        "paper mode's code has changed, and so has its checksum. If its records in tests/promises"
        f" keep their bits, set RELEASED_PAPER_LOGIC = 0x{found:08X}"
    )
