import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from typer.testing import CliRunner

from windmpc import Controller, Farm
from windmpc.cli.app import app
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics

REGULATING = """
[farm]
x = [0, 600]
y = [0, 0]
[demand]
power_mw = 4
amplitude_mw = 1
signal = "signal.csv"
[simulation]
duration = 400
"""


def run(*arguments):
    return CliRunner().invoke(app, ["simulate", *map(str, arguments)])


@pytest.fixture
def regulating(tmp_path):
    rows = [f"{t},{np.sin(t / 30):.4f}" for t in range(0, 401, 2)]
    (tmp_path / "signal.csv").write_text("\n".join(["time,signal", *rows]))
    (tmp_path / "farm.toml").write_text(REGULATING)
    return tmp_path / "farm.toml"


def test_json_and_csv_hold_the_run_that_the_python_interface_gives(tmp_path):
    result = run("row5", "--seed", 3, "--duration", 40, "--json", "--out", tmp_path / "run.csv")
    farm = Farm.load("row5").with_simulation(duration=40)
    expected = simulate(farm, Controller(farm), seed=3)
    data = json.loads(result.stdout)
    assert data["metrics"] == metrics(expected, farm)
    assert sum(data["status"].values()) == data["steps"] == 40

    table = pd.read_csv(tmp_path / "run.csv")
    assert all(name.endswith(")") for name in table.columns.drop("status"))
    assert table["time (s)"].tolist() == list(range(40))
    assert set(table["status"]) <= {"OPTIMAL", "LIMITED"}
    np.testing.assert_allclose(table["farm_power (W)"], expected.power.sum(axis=1), atol=0.1)
    np.testing.assert_allclose(table["setpoint_2 (W)"], expected.setpoints[:, 1], atol=0.1)
    np.testing.assert_allclose(table["wind_5 (m/s)"], expected.wind[:, 4], atol=1e-4)
    np.testing.assert_allclose(table["shaft_torque_1 (N m)"], expected.shaft_torque[:, 0], atol=0.1)


def test_the_judge_s_verdict_is_shown_and_leaves_the_exit_status_alone(monkeypatch):
    assert "Promises kept: 1 target" in run("row5", "--duration", 20).stdout
    assert "No promise applies" in run("row5", "--duration", 20, "--controller", "pi").stdout

    honest = Controller.step
    monkeypatch.setattr(Controller, "step", lambda *a, **k: replace(honest(*a, **k), target=14e6))
    text, data = (run("row5", "--duration", 20, *form) for form in ([], ["--json"]))
    promises = json.loads(data.stdout)["promises"]
    assert text.exit_code == data.exit_code == 0 and "BROKEN: promise 1 (target)" in text.stdout
    assert [each["number"] for each in promises] == [1, 2, 3, 4, 5, 6]
    assert (promises[0]["broken"], promises[0]["first"]) == (20, 0)


def test_a_long_run_is_not_repeated_for_the_judge(regulating, monkeypatch):
    regulating.write_text(REGULATING + 'episodes = [{kind = "trip", turbine = 1, end = 20}]')
    assert json.loads(run(regulating, "--json").stdout)["promises"][5]["judged"] > 0
    monkeypatch.setattr("windmpc.cli.contenders.MOST_REPEATED", 1000)
    result = run(regulating, "--json")
    assert json.loads(result.stdout)["promises"][5]["judged"] == 0
    assert "is not repeated" in result.stderr


def test_a_regulation_signal_is_scored(regulating):
    assert json.loads(run(regulating, "--controller", "pi", "--json").stdout)["metrics"][
        "pjm_score"
    ] == pytest.approx(1, abs=0.02)
    assert "pjm_score" in run(regulating, "--controller", "PI").stdout


def test_a_run_beyond_the_signal_is_refused_and_writes_nothing(regulating, tmp_path):
    result = run(regulating, "--duration", 500, "--out", tmp_path / "run.csv")
    assert result.exit_code == 2
    assert "only 400 s" in result.stderr
    assert not (tmp_path / "run.csv").exists()


def test_the_farm_file_is_never_overwritten(regulating):
    assert run(regulating, "--out", regulating).exit_code == 2
    assert regulating.read_text() == REGULATING


@pytest.mark.parametrize(
    "command",
    [
        "simulate --out",
        "simulate --report",
        "compare --report",
        "tune --report",
        "verify --record",
        "verify --junit",
    ],
)
def test_no_command_overwrites_the_signal(regulating, command):
    signal = regulating.with_name("signal.csv")
    before = signal.read_text()
    result = CliRunner().invoke(app, [*command.split(), str(signal), str(regulating)])
    assert result.exit_code == 2 and "already uses that file" in result.stderr
    assert signal.read_text() == before


@pytest.mark.parametrize("name", ["layout.csv", "rotor.txt", "model.toml", "mast.csv"])
def test_no_other_file_that_the_farm_names_is_overwritten(tmp_path, monkeypatch, name):
    farm = Farm.load("row5")
    monkeypatch.setattr(Farm, "load", lambda source: farm)
    (tmp_path / "farm.toml").write_text(
        '[farm]\nlayout = "layout.csv"\n[demand]\npower_mw = 4\n'
        '[wind]\nmodel = "model.toml"\nrecord = "mast.csv"\n'
        '[turbine]\nrotor_table = "rotor.txt"\nrated_power_mw = 5\nrotor_diameter = 126\n'
        "rated_rotor_rpm = 12\nrotor_inertia = 35e6\n"
    )
    assert "already uses that file" in run(tmp_path / "farm.toml", "--out", tmp_path / name).stderr


def test_a_signal_that_ends_a_microsecond_early_runs_for_its_default_duration(regulating):
    rows = [f"{t * (1 - 1e-6 / 60):.6f},{np.sin(t / 30):.3f}" for t in range(61)]
    regulating.with_name("signal.csv").write_text("\n".join(["time,signal", *rows]))
    regulating.write_text(REGULATING.replace("duration = 400", ""))
    assert json.loads(run(regulating, "--controller", "pi", "--json").stdout)["steps"] == 60


@pytest.mark.parametrize("option", [("--controller", "pid"), ("--seed", -1), ("--duration", 0)])
def test_bad_options_are_named(option):
    result = run("row5", *option)
    assert result.exit_code == 2
    assert option[0] in result.stderr
