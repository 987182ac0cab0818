"""Programs that were written against the first release keep working."""

import json
import re
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from typer.main import get_command
from typer.testing import CliRunner

from windmpc import Farm
from windmpc.cli.app import app
from windmpc.codegen.export import source_files
from windmpc.codegen.programs import Toolchain, link_program
from windmpc.design.errors import ToolchainError
from windmpc.hil_tests.builds import modbus_daemon, require_tools
from windmpc.hil_tests.daemon import Daemon

RELEASE = Path(__file__).parent / "release_1"
COMMANDS = json.loads((RELEASE / "commands.json").read_text())


@pytest.fixture(scope="module")
def sources():
    return source_files(Farm.load("row5"))


def assert_kept(*command):
    run = subprocess.run(command, capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (0, "kept\n"), run.stderr


def test_a_python_script():
    assert_kept(sys.executable, RELEASE / "script.py")


def test_a_c_program(sources):
    files = sources | {"program.c": (RELEASE / "program.c").read_text()}
    assert_kept(link_program(Toolchain.host(), files, ["program.c"]))


def test_a_modbus_client(sources):
    try:
        require_tools("modbus")
    except ToolchainError as error:
        pytest.skip(str(error))
    with closing(Daemon(modbus_daemon(Toolchain.host(), sources))) as daemon:
        assert_kept(sys.executable, RELEASE / "modbus_client.py", str(daemon.port))


def declarations(header):
    """The header's lines of code, less the size of the controller's private memory."""
    code = re.sub(r"(?s)/\*.*?\*/|(?<=double memory\[)\d+", "", header)
    return [line.strip(" ,") for line in code.splitlines() if line.strip()]


def test_the_header_keeps_every_declaration_in_its_order(sources):
    today = iter(declarations(sources["include/windmpc.h"]))
    for line in declarations((RELEASE / "windmpc.h").read_text()):
        assert line in today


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
    """Runs a command in the current folder, which gets a wind record."""
    noise = np.random.default_rng(0).standard_normal(1300)
    wind = 10 + 0.3 * np.convolve(noise, 0.9 ** np.arange(60), "valid")
    Path("mast.csv").write_text("time,ws\n" + "".join(f"{t},{w:.2f}\n" for t, w in enumerate(wind)))
    result = CliRunner().invoke(app, [*arguments.split(), "--json"])
    assert result.exit_code == 0, result.output
    return keys(json.loads(result.stdout))


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_keeps_its_flags_and_json_keys(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert set(COMMANDS[name]["flags"]) <= flags(name)
    assert set(COMMANDS[name]["keys"]) <= json_keys(COMMANDS[name]["run"])
