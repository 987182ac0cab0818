"""The package and the FMU, built with mingw-w64 and run under wine, which stands in for Windows."""

import os
import subprocess
from pathlib import Path

import fmpy
import numpy as np
import pytest

from windmpc import Controller
from windmpc.codegen.files import write_files
from windmpc.codegen.programs import MINGW, link_program
from windmpc.design.interface.signals import INPUT_FIELDS, InputBuffer
from windmpc.export.fmu import fmi_headers, fmu_bytes
from windmpc.export.folder import library_sources, package_files, run_selftest
from windmpc.simulation.plant import Plant


@pytest.fixture(scope="module")
def wine(need, tmp_path_factory):
    need(MINGW.command[0], "wine", "wineserver")
    settings = {"WINEPREFIX": str(tmp_path_factory.mktemp("wine")), "WINEDEBUG": "-all"}
    environment = os.environ | settings | {"WINEDLLOVERRIDES": "mscoree,mshtml="}

    def run(*command, text=""):
        # Wine's services would hold a pipe open, and outlive the program by seconds.
        printed = Path(settings["WINEPREFIX"]) / "printed.txt"
        with printed.open("w") as file:
            streams = {"input": text.encode(), "stdout": file, "stderr": subprocess.DEVNULL}
            subprocess.run(["wine", *command], env=environment, check=True, **streams)
        return printed.read_text()

    yield run
    subprocess.run(["wineserver", "--kill"], env=environment)  # that of this prefix only


@pytest.fixture(scope="module")
def package(farms, sources):
    return package_files(farms("grid"), sources("grid"), run_selftest(sources("grid")))


def test_the_package_has_no_warning_and_passes_its_self_test(wine, package, farms, tmp_path):
    write_files(tmp_path, package)
    programs = ["selftest/windmpc_selftest_main.c", "example/windmpc_example.c"]
    ours = [name for name in library_sources(package) if name != "src/windmpc_solver.c"]
    strict = ["-fsyntax-only", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-Iinclude"]
    subprocess.run([*MINGW.command, *strict, *ours, *programs], cwd=tmp_path, check=True)
    report = wine(link_program(MINGW, package, [*library_sources(package), programs[0]]))

    assert "result: passed" in report
    assert f"checksum: {Controller(farms('grid')).checksum:08x}" in report


def test_the_fmus_dll_gives_the_hosts_bits(wine, package, farms, tmp_path):
    farm, path = farms("grid"), tmp_path / "farm.fmu"
    path.write_bytes(fmu_bytes(farm, package, 0, "windmpc", {"win64": MINGW}))
    description = fmpy.read_model_description(path)
    references = {}
    for variable in description.modelVariables:
        references.setdefault(variable.name.split("[")[0], []).append(variable.valueReference)
    plant, controller, commands, expected = Plant(farm), Controller(farm), [], []
    for second in range(40):
        reading = plant.measure() | {"frequency": 50 + 0.3 * np.sin(second / 5)}
        record, result = InputBuffer(5).fill(**reading), controller.step(**reading)
        for field in INPUT_FIELDS:
            values, letter = np.ravel(record[field.name]), "r" if field.ctype == "double" else "i"
            numbers = values.view(np.int64) if letter == "r" else values
            pairs = zip(references[f"inputs.{field.name}"], numbers, strict=True)
            commands += [f"{letter} {reference} {number}" for reference, number in pairs]
        commands += [f"s {second} 0", *(f"g {k} 0" for k in references["outputs.setpoints"])]
        expected += result.setpoints.view(np.int64).tolist()
        plant.advance(result.setpoints)
    files = fmi_headers() | {"host.c": (Path(__file__).parent / "c" / "fmu_host.c").read_text()}
    library = Path(fmpy.extract(path, tmp_path / "contents")) / "binaries/win64/windmpc.dll"
    host = link_program(MINGW, files, ["host.c"])
    printed = wine(host, f"Z:{library}", description.guid, text="\n".join(commands))

    assert list(map(int, printed.split())) == expected
