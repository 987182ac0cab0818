"""`windmpc verify` and `windmpc export` as a user types them, and the soak."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from typer.testing import CliRunner

from windmpc import Controller
from windmpc.benchmarks.soak import soak
from windmpc.cli.app import app
from windmpc.design.interface.signals import Status


def windmpc(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments])


def test_verify_prints_agreement_times_and_metrics():
    result = windmpc("verify", "paper", "--duration", 20)

    assert result.exit_code == 0, result.output
    for words in ("of the reference in 20 steps", "0 fallbacks", "median", "j_p", "PASSED"):
        assert words in result.stdout


def test_verify_records_and_a_replay_fails_on_a_changed_answer(tmp_path):
    record, junit = tmp_path / "run.jsonl", tmp_path / "checks.xml"
    first = windmpc("verify", "row5", "--duration", 12, "--record", record, "--json")
    summary = json.loads(first.stdout)
    assert (summary["steps"], summary["fallbacks"], summary["passed"]) == (12, 0, True)
    assert 0 <= summary["max_error"] <= 1000
    assert windmpc("verify", "row5", "--replay", record).exit_code == 0

    rows = [json.loads(line) for line in record.read_text().splitlines()]
    rows[8]["reference"]["setpoints"][1] += 5000
    record.write_text("".join(json.dumps(row) + "\n" for row in rows))
    second = windmpc("verify", "row5", "--replay", record, "--junit", junit)

    assert second.exit_code == 1 and "FAILED: step 7: turbine 2" in second.stdout
    assert ElementTree.parse(junit).getroot().get("failures") == "1"


def test_a_record_of_a_site_keeps_the_meter(tmp_path):
    record = tmp_path / "run.jsonl"
    assert windmpc("verify", "site", "--duration", 12, "--record", record).exit_code == 0
    assert windmpc("verify", "site", "--replay", record).exit_code == 0

    head, *rows = (json.loads(line) for line in record.read_text().splitlines())
    for row in rows:
        assert row["input"].pop("meter") == pytest.approx(13e6, rel=0.2)
    record.write_text("".join(json.dumps(row) + "\n" for row in [head, *rows]))
    assert windmpc("verify", "site", "--replay", record).exit_code == 1


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("--target m7", "choose host, cortex-m7"),
        ("--target modbus://", "write modbus://HOST:PORT"),
        ("--target modbus://127.0.0.1:99999", "from 1 to 65535"),
        ("--target serial://", "write serial:///dev/ttyUSB0"),
        ("--target serial://{tmp}/port", "cannot use the serial port"),
        ("--inject fire", "choose from drop, late"),
        ("--inject drop", "has no link"),
        ("--replay {tmp}/none.jsonl", "cannot read"),
        ("--replay {tmp}/none.jsonl --seed 1", "leave out"),
        ("--record {tmp}/no/run.jsonl", "there is no folder"),
        ("--duration 2000000", "too many"),
    ],
)
def test_verify_refuses_bad_input_with_its_cure(tmp_path, arguments, complaint):
    result = windmpc("verify", "paper", *(a.format(tmp=tmp_path) for a in arguments.split()))
    assert result.exit_code == 2 and complaint in result.stderr


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["paper", "--duration", 2_000_000], "too many"),
        (["regulation", "--duration", 5000], "the demand signal only 900 s"),
        (["paper", "--replay", Path(__file__).parent / "record_version_1.jsonl"], "of 2 turbines"),
    ],
)
def test_verify_refuses_a_run_before_it_builds_or_resets_a_target(
    monkeypatch, arguments, complaint
):
    monkeypatch.setattr("windmpc.hil_tests.connect.open_target", None)
    result = windmpc("verify", *arguments)
    assert result.exit_code == 2 and complaint in result.stderr


def test_verify_keeps_its_files_when_nobody_reads_its_output(tmp_path, monkeypatch):
    def closed_pipe(summary):
        raise BrokenPipeError

    monkeypatch.setattr("windmpc.cli.verify.print_json", closed_pipe)
    files = "--record", tmp_path / "run.jsonl", "--junit", tmp_path / "checks.xml"
    windmpc("verify", "paper", "--duration", 10, "--json", *files)
    assert {path.name for path in tmp_path.iterdir()} == {"run.jsonl", "checks.xml"}


def test_export_lists_what_it_wrote(tmp_path):
    out = tmp_path / "new" / "package"
    result = windmpc("export", "paper", "--out", out, "--json")
    written = sorted(path.relative_to(out).as_posix() for path in out.rglob("*") if path.is_file())

    assert result.exit_code == 0, result.output
    assert json.loads(result.stdout)["files"] == written
    assert [path.name for path in out.parent.iterdir()] == ["package"]


@pytest.mark.parametrize("prefix", ["", "9a", "North", "a__b", "a-b", "a\n", "x" * 25, "math"])
def test_export_refuses_a_bad_prefix_and_writes_nothing(tmp_path, prefix):
    result = windmpc("export", "paper", "--out", tmp_path / "out", "--prefix", prefix)
    assert result.exit_code == 2 and "the prefix" in result.stderr
    assert list(tmp_path.iterdir()) == []


def test_a_short_soak_meets_faults_and_stays_clean(farms):
    result = soak(farms("row5"), Controller(farms("row5")), steps=4000)

    assert sum(result["faults"].values()) >= 5 and result["statuses"]["DEGRADED"] > 0
    assert result["bad_setpoints"] == result["impossible_inputs_not_flagged"] == 0
    assert result["fallbacks_on_healthy_input"] == 0


def test_the_soak_counts_what_a_bad_controller_does(farms):
    class Careless(Controller):
        def step(self, **reading):
            result = super().step(**reading)
            if result.status == Status.DEGRADED:
                return replace(result, status=Status.OPTIMAL, setpoints=np.full(5, np.nan))
            return replace(result, status=Status.FALLBACK)

    result = soak(farms("row5"), Careless(farms("row5")), steps=2000)
    counts = ("bad_setpoints", "impossible_inputs_not_flagged", "fallbacks_on_healthy_input")
    assert not result["passed"] and all(result[count] > 0 for count in counts)


@pytest.mark.parametrize(("required", "outcome"), [("", "2 skipped"), ("1", "1 failed, 1 error")])
def test_ci_allows_no_skipped_test(tmp_path, required, outcome):
    shutil.copy(Path(__file__).parents[2] / "conftest.py", tmp_path)
    (tmp_path / "test_a.py").write_text("import pytest\ndef test_a(): pytest.skip('no tool')")
    (tmp_path / "test_b.py").write_text("import pytest\npytest.importorskip('no_such_module')")
    environment = os.environ | {"WINDMPC_REQUIRE_TOOLS": required, "PYTEST_ADDOPTS": ""}
    environment["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    command = [sys.executable, "-m", "pytest", "-q", "--continue-on-collection-errors"]
    run = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    assert outcome in run.stdout and run.returncode == bool(required)
