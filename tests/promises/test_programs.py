"""Programs that were written against a release keep working."""

import csv
import json
import re
import subprocess
import sys
import zipfile
from contextlib import closing
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from typer.main import get_command
from typer.testing import CliRunner

from windmpc import Controller, Farm
from windmpc.cli.app import app
from windmpc.codegen.programs import Toolchain, link_program
from windmpc.design.errors import ToolchainError
from windmpc.export import fmu, folder
from windmpc.export.register_list import registers_csv
from windmpc.hil_tests.builds import modbus_daemon, require_tools
from windmpc.hil_tests.daemon import Daemon

RELEASES = sorted(Path(__file__).parent.glob("release_*"))
SECOND = RELEASES[1]
COMMANDS = {
    f"{release.name}-{name}": (name, promised)
    for release in RELEASES
    for name, promised in json.loads((release / "commands.json").read_text()).items()
}
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


@pytest.fixture(scope="module")
def sources():
    return folder.source_files(Farm.load("row5"))


def assert_kept(*command):
    run = subprocess.run(command, capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (0, "kept\n"), run.stderr


@each_release
def test_a_python_script(release):
    assert_kept(sys.executable, release / "script.py")


@each_release
def test_a_c_program(sources, release):
    files = sources | {"program.c": (release / "program.c").read_text()}
    assert_kept(link_program(Toolchain.host(), files, ["program.c"]))


@each_release
def test_a_modbus_client(sources, release):
    try:
        require_tools("modbus")
    except ToolchainError as error:
        pytest.skip(str(error))
    with closing(Daemon(modbus_daemon(Toolchain.host(), sources))) as daemon:
        assert_kept(sys.executable, release / "modbus_client.py", str(daemon.port))


def declarations(header):
    """The header's lines of code, less the size of the controller's private memory."""
    code = re.sub(r"(?s)/\*.*?\*/|(?<=double memory\[)\d+", "", header)
    return [line.strip(" ,") for line in code.splitlines() if line.strip()]


@each_release
def test_the_header_keeps_every_declaration_in_its_order(sources, release):
    today = iter(declarations(sources["include/windmpc.h"]))
    for line in declarations((release / "windmpc.h").read_text()):
        assert line in today


def test_both_modbus_maps_keep_every_register():
    def registers(text):
        return {tuple(row[:-1]) for row in csv.reader(text.splitlines())}  # less the meaning

    assert registers((SECOND / "registers.csv").read_text()) <= registers(registers_csv(5))


def test_the_fmu_runs_and_keeps_its_variables(tmp_path):
    def variables(file):
        found = ElementTree.parse(file).iter("ScalarVariable")
        return {(v.get("name"), v.get("valueReference"), v[0].tag, v[0].get("unit")) for v in found}

    farm, path = Farm.load("row5"), tmp_path / "row5.fmu"
    host = dict([next(iter(fmu.platforms().items()))])
    checksum = Controller(farm).checksum
    path.write_bytes(fmu.fmu_bytes(farm, folder.tested_package(farm), checksum, "windmpc", host))

    assert_kept(sys.executable, SECOND / "fmu_client.py", path)
    with zipfile.ZipFile(path) as archive, archive.open("modelDescription.xml") as today:
        assert variables(SECOND / "modelDescription.xml") <= variables(today)


def flags(name):
    return {flag for option in get_command(app).commands[name].params for flag in option.opts}


def keys(value, path=""):
    """The path of every key in a JSON value."""
    if isinstance(value, list):
        return set().union(*(keys(item, f"{path}[]") for item in value))
    if isinstance(value, dict):
        return {path}.union(*(keys(item, f"{path}/{key}") for key, item in value.items()))
    return {path}


def json_keys(arguments):
    """Runs a command in the current folder, which gets a wind record and a step test's log."""
    noise = np.random.default_rng(0).standard_normal(1300)
    wind = 10 + 0.3 * np.convolve(noise, 0.9 ** np.arange(60), "valid")
    Path("mast.csv").write_text("time,ws\n" + "".join(f"{t},{w:.2f}\n" for t, w in enumerate(wind)))
    sent = np.repeat([2, 4, 3, 1.5, 3.5, 2.5], 30)
    power = np.convolve(np.r_[[2] * 12, sent], 0.5 ** np.arange(1, 12), "valid")
    rows = (f"{t},{setpoint},{power[t]:.3f}\n" for t, setpoint in enumerate(sent))
    Path("steps.csv").write_text("time,setpoint (MW),power (MW)\n" + "".join(rows))
    result = CliRunner().invoke(app, [*arguments.split(), "--json"])
    assert result.exit_code == 0, result.output
    return keys(json.loads(result.stdout))


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_keeps_its_flags_and_json_keys(command, tmp_path, monkeypatch):
    name, promised = COMMANDS[command]
    monkeypatch.chdir(tmp_path)
    assert set(promised["flags"]) <= flags(name)
    if promised["run"]:  # `serve` needs a simulator
        assert set(promised["keys"]) <= json_keys(promised["run"])
