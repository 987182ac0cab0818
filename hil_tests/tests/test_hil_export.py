"""The exported folder: safe to write, complete, and in step with `generated_c/`."""

import hashlib
import json
import re
import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from windmpc import Controller
from windmpc.cli.export import export
from windmpc.codegen.files import read_files
from windmpc.design.errors import InputError, ToolchainError
from windmpc.design.offline.tolerance import tolerance
from windmpc.export import folder as exporter
from windmpc.export import publish as publisher

ROOT = Path(__file__).parents[2]
COMMITTED = ROOT / "generated_c"
STALE = "generated_c/ is stale; run: windmpc export row5 --out generated_c"
DESIGN, ANSWERS = "src/windmpc_design.c", "selftest/windmpc_selftest_answers.c"
NUMBER = re.compile(r"-?\d+\.\d+(?:e[-+]?\d+)?|-?\d+e[-+]?\d+")


@pytest.fixture(scope="module")
def package(farms, sources):
    files = sources("paper")
    return exporter.package_files(farms("paper"), files, exporter.run_selftest(files))


def numbers_in(*texts):
    """The floating-point numbers of two texts that are otherwise the same."""
    same_words = len({tuple(NUMBER.sub("#", text).split()) for text in texts}) == 1
    assert same_words, STALE
    return [np.array(NUMBER.findall(text), float) for text in texts]


def test_generated_c_is_what_export_writes_for_row5(farms, sources):
    committed, fresh = read_files(COMMITTED), sources("row5")
    # Another processor may round a few of the design's numbers the other way, and its reference
    # may answer a little differently. The CMake test below checks the checksum and the sizes.
    old, new = numbers_in(committed[DESIGN], fresh[DESIGN])
    assert np.count_nonzero(old != new) <= 3, STALE
    np.testing.assert_allclose(old, new, rtol=1e-7, atol=1.001e-4, err_msg=STALE)
    old, new = numbers_in(committed[ANSWERS], fresh[ANSWERS])
    np.testing.assert_allclose(old, new, rtol=0, atol=tolerance(farms("row5")) / 10, err_msg=STALE)
    fresh |= {name: committed[name] for name in (DESIGN, ANSWERS)}
    manifest = json.loads(committed["manifest.json"])
    measured = exporter.Measured(
        int(manifest["checksum"], 16), **manifest["sizes_on_exporting_host"]
    )
    fresh = exporter.package_files(farms("row5"), fresh, measured)

    differing = sorted(n for n in committed.keys() | fresh if committed.get(n) != fresh.get(n))
    assert differing == [], STALE


def test_generated_c_builds_with_cmake_and_passes_its_self_test(need, tmp_path):
    need("cmake", "make", "modbus")

    def run(*command):
        done = subprocess.run(command, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    run("cmake", "-S", COMMITTED, "-B", tmp_path, "-DCMAKE_BUILD_TYPE=Debug")
    run("cmake", "--build", tmp_path)
    manifest = json.loads((COMMITTED / "manifest.json").read_text())
    report = run(tmp_path / "windmpc_selftest")

    assert "result: passed" in report and f"checksum: {manifest['checksum']}" in report
    for size, value in manifest["sizes_on_exporting_host"].items():
        assert f"{size.replace('_', ' ')}: {value}\n" in report
    assert len(run(tmp_path / "windmpc_example").splitlines()) == 5
    assert "--listen" in run(tmp_path / "windmpc_modbusd", "--help")


def test_the_manual_has_the_register_maps_of_five_turbines(package):
    rows = [line for line in package["modbus/registers.md"].splitlines() if line.startswith("|")]
    manual = "".join(page.read_text("utf-8") for page in (ROOT / "docs").glob("modbus*.md"))
    assert len(rows) > 30 and [row for row in rows if row not in manual] == []


def test_the_manifest_describes_every_file(package, farms):
    manifest = json.loads(package["manifest.json"])
    contents = {name: text.encode() for name, text in package.items() if name != "manifest.json"}

    assert manifest["files"] == {
        name: {"bytes": len(data), "sha256": hashlib.sha256(data).hexdigest()}
        for name, data in contents.items()
    }
    assert manifest["checksum"] == f"{Controller(farms('paper')).checksum:08x}"
    assert manifest["checksum"] in package["README.md"]
    assert {"windmpc", "cvxpygen", "qocogen"} <= set(manifest["versions"])
    assert "Apache License" in package["licenses/LICENSE"]
    assert all(name in package["licenses/NOTICE"] for name in ("CVXPYgen", "QOCOGEN.txt"))
    assert any("Redistribution" in text for name, text in package.items() if "licenses/" in name)


def test_a_farms_name_stays_text(package, farms, sources):
    name = "windmpc_x */ *) {{ 7 * 7 }} <b>[a](b)\n# Ø"
    manifest = json.loads(package["manifest.json"])
    measured = exporter.Measured(
        int(manifest["checksum"], 16), **manifest["sizes_on_exporting_host"]
    )
    odd = replace(farms("paper"), name=name)
    files = exporter.package_files(odd, exporter.source_files(odd), measured)
    title = files["README.md"].splitlines()[0]

    assert {path for path in files if files[path] != package[path]} == {
        "README.md",
        "manifest.json",
    }
    assert json.loads(files["manifest.json"])["farm"] == name
    assert title.replace("\\", "").endswith(name.replace("\n", " "))
    assert not re.search(r"(?<!\\)[<\[*_]", title)


def test_a_prefix_reaches_every_file(farms):
    farm = farms("paper")
    sources = exporter.source_files(farm, "north")
    files = exporter.package_files(farm, sources, exporter.Measured(1, 2, 3), "north")

    assert {"include/north.h", "codesys/north.st", "modbus/north_modbusd.c"} <= set(files)
    assert [n for n, text in files.items() if re.search(r"(?i)windmpc[_.]\w", n + text)] == []


def test_an_earlier_export_is_replaced_whole(package, farms, sources, tmp_path):
    out = tmp_path / "out"
    older = sources("paper") | {"src/windmpc_gone.h": ""}
    publisher.publish(
        out, exporter.package_files(farms("paper"), older, exporter.Measured(1, 2, 3))
    )
    publisher.publish(out, package)

    assert read_files(out) == package and list(tmp_path.iterdir()) == [out]


@pytest.mark.parametrize(
    ("name", "complaint"),
    [
        ("notes.txt", "holds notes.txt, which no export wrote"),
        ("src/.mine", "holds src/.mine, which no export wrote"),
        ("src/windmpc_port.h", "src/windmpc_port.h was changed"),
        ("manifest.json", "which no export wrote"),
    ],
)
def test_a_users_file_stops_the_export(package, tmp_path, name, complaint):
    publisher.publish(tmp_path, package)
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match=complaint):
        publisher.publish(tmp_path, package)

    assert read_files(tmp_path) == package | {name: "mine"}


def test_a_file_or_the_current_folder_is_no_destination(tmp_path, monkeypatch):
    (tmp_path / "file").write_text("mine")
    (tmp_path / "here").mkdir()
    monkeypatch.chdir(tmp_path / "here")
    for out, complaint in [("../file", "is a file"), ("../file/a", "is a file"), (".", "current")]:
        with pytest.raises(InputError, match=complaint):
            publisher.check_destination(Path(out))


def test_a_full_disk_leaves_the_earlier_export(package, tmp_path, monkeypatch):
    out, write = tmp_path / "out", publisher.write_files
    publisher.publish(out, package)

    def run_out_of_space(folder, files):
        write(folder, {"README.md": "half"})
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(publisher, "write_files", run_out_of_space)
    with pytest.raises(InputError, match="No space left"):
        publisher.publish(out, package)
    assert read_files(out) == package and list(tmp_path.iterdir()) == [out]


def test_a_package_that_fails_its_self_test_is_not_written(farms, tmp_path, monkeypatch):
    other = exporter.selftest_rows(farms("paper").with_controller(input_weight=5.0))
    monkeypatch.setattr(exporter, "selftest_rows", lambda farm: other)
    with pytest.raises(ToolchainError, match="does not agree with the reference"):
        export("paper", out=tmp_path / "out", fmu=tmp_path / "farm.fmu")
    assert list(tmp_path.iterdir()) == []
