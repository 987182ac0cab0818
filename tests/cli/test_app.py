"""The entry point and what all commands share."""

import json
import os
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import numpy as np
import pytest
from typer.testing import CliRunner

from windmpc.cli.app import app
from windmpc.cli.common import atomic_file, check_outputs, print_json, write_text
from windmpc.design.errors import InputError

NOISY_COMMAND = """
import os, subprocess, sys
from windmpc.cli.app import app, main
from windmpc.cli.common import JsonOption, console, print_json

@app.command()
def noisy(as_json: JsonOption = False):
    print("python")
    console.print("rich")
    os.write(1, b"library")
    subprocess.run([sys.executable, "-c", "print('child')"])
    print_json({"answer": 42})

main()
"""


def python(*arguments):
    command = [sys.executable, *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True)


def test_help_lists_the_commands_without_loading_the_numerics():
    result = python("-X", "importtime", "-m", "windmpc", "--help")
    assert all(name in result.stdout for name in ("simulate", "compare", "tune"))
    imported = {line.split("|")[-1].strip() for line in result.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"numpy", "scipy", "numba", "cvxpy", "matplotlib", "pandas"}


def test_version():
    assert CliRunner().invoke(app, ["--version"]).stdout == f"windmpc {version('windmpc')}\n"


def test_json_is_alone_on_standard_output():
    result = python("-c", NOISY_COMMAND, "noisy", "--json")
    assert json.loads(result.stdout) == {"answer": 42}
    assert all(word in result.stderr for word in ("python", "rich", "library", "child"))


def test_json_is_valid_for_numpy_values_and_nan(capsys):
    print_json({"a": np.array([1.0, np.nan]), "b": (np.int32(2), np.inf), "c": Path("x")})
    assert json.loads(capsys.readouterr().out) == {"a": [1, None], "b": [2, None], "c": "x"}


@pytest.mark.parametrize("command", ["simulate", "compare", "tune"])
def test_bad_input_gives_one_plain_message_and_status_2(command):
    result = CliRunner().invoke(app, [command, "[bold]missing.toml", "--json"])
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.count("error:") == 1
    assert "[bold]missing.toml" in result.stderr


def test_outputs_that_cannot_be_written_are_refused(tmp_path):
    farm, link, pipe = tmp_path / "farm.toml", tmp_path / "link", tmp_path / "pipe"
    farm.touch()
    link.symlink_to(farm)
    os.mkfifo(pipe)
    cases = {
        "is a folder": [tmp_path],
        "no folder": [tmp_path / "absent" / "run.csv"],
        "not a regular file": [pipe],
        "link: the command already uses": [link],
        "twice: the command already uses": [tmp_path / "twice", tmp_path / "twice"],
    }
    for message, paths in cases.items():
        with pytest.raises(InputError, match=message):
            check_outputs(*paths, inputs=(farm,))


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "run.csv"
    write_text(path, "old")
    with pytest.raises(InputError, match="disk is full"), atomic_file(path) as temporary:
        temporary.write_text("half")
        raise OSError(28, "the disk is full")
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_text() == "old"


def test_a_replaced_file_keeps_its_mode(tmp_path):
    path = tmp_path / "run.csv"
    path.touch(0o600)
    write_text(path, "new")
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("new", 0o600)
