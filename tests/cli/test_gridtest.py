import json
import re
from dataclasses import replace
from importlib.resources import files

import numpy as np
import pytest
from typer.testing import CliRunner

from windmpc import Controller, Farm
from windmpc.cli.app import app
from windmpc.simulation import released_cases
from windmpc.simulation.baselines import baseline
from windmpc.simulation.grid_tests import find_cases, run_case, slope_error, step_figures

ROW5 = (files("windmpc.examples") / "row5.toml").read_text()


def invoke(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments])


def test_site_passes_and_says_that_it_certifies_nothing(tmp_path):
    result = invoke("gridtest", "site", "--report", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert result.exit_code == 0
    assert "Passed all 17 tests" in result.stdout and "certify nothing" in result.stdout
    assert page.count("<svg") == 17 and "too slow for inertia" in page


def test_the_farm_s_own_settings_and_limits_count(tmp_path):
    path = tmp_path / "<b>farm.toml"
    grid = 'nominal_hz = 60\ndroop = 0.03\ndroop_reference = "actual"\ngradient = 0.002'
    path.write_text(f"{ROW5}\n[grid]\n{grid}\nfallback_mw = 0\n[gridtest]\nrise_time = 0.5\n")
    result = invoke("gridtest", path, "--json", "--report", tmp_path / "r.html")
    tests = {test["name"]: test for test in json.loads(result.stdout)["tests"]}
    assert result.exit_code == 1
    assert {key for test in tests.values() for key in test["misses"]} <= {
        "rise_time",
        "steady_error",
    }
    assert tests["Set-point step up"]["misses"] == ["rise_time"]
    assert re.search(
        r"61\.(1|099) Hz", tests["Over-frequency step"]["about"]
    )  # half the power, at 3 % of 60 Hz
    assert "50 kW/s" in tests["Gradient up"]["about"] and tests["Loss of the demand"]["passed"]
    assert "<b>farm" not in (tmp_path / "r.html").read_text("utf-8")


def test_a_dispatcher_with_no_grid_functions_misses_their_tests():
    cases = [case for case in find_cases(Farm.load("row5"), 0) if case.kind != "call"]
    passed = {
        c.name for c in cases if not run_case(c, lambda farm: baseline("pi-share", farm), 0).misses
    }
    assert "Set-point step down" in passed
    words = "requency", "Gradient", "xport", "demand", "sensitive"
    assert not any(word in name for name in passed for word in words)


class Wrong(Controller):
    """Holds its set-points for `late` seconds after the event, and tells a target `off` by W."""

    def __init__(self, farm, late=0, off=0.0):
        super().__init__(farm)
        self.late, self.off, self.second = late, off, -1

    def step(self, **inputs):
        result, self.second = super().step(**inputs), self.second + 1
        if not 0 <= self.second - released_cases.EVENT < self.late:
            self.held = result.setpoints
        return replace(result, setpoints=self.held, target=result.target + self.off)


def test_a_released_farm_has_the_set_point_s_delay_and_three_seconds_to_react():
    cases = [case for case in find_cases(Farm.load("site"), 0) if case.kind == "cut"]
    assert [case.farm.gridtest.reaction_time for case in cases] == [4] * 4
    for case in cases:
        late = run_case(case, lambda farm: Wrong(farm, late=3), 0)
        assert late.misses == ["reaction_time"] and 4 < late.figures["reaction_time"] < 7
        assert case.free.max() < 0.5 * case.farm.rating


def test_a_broken_promise_fails_a_test_that_is_within_its_limits(monkeypatch):
    first = find_cases(Farm.load("row5"), 0)[:1]
    monkeypatch.setattr("windmpc.simulation.grid_tests.find_cases", lambda *_: first)
    monkeypatch.setattr("windmpc.bindings.controller.Controller", lambda f: Wrong(f, off=1e3))
    result, (test,) = (
        invoke("gridtest", "row5"),
        json.loads(invoke("gridtest", "row5", "--json").stdout)["tests"],
    )
    assert result.exit_code == 1 and "Set-point step down: promise 1 (target)" in result.stdout
    assert (test["passed"], test["misses"], test["promises"][0]["first"]) == (False, [], 0)


def test_under_frequency_is_tested_with_its_own_droop(row5):
    farm = row5.with_grid(nominal_hz=50, under_droop=0.1, under_droop_reference="actual")
    case = next(case for case in find_cases(farm, 0) if case.name == "Under-frequency step")
    assert run_case(case, Controller, 0).figures["steady_error"] < 1e-3


def test_the_figures_of_a_known_answer():
    """A delay of 3 s and a lag of 5 s: 10 % at 3 + 5 ln(10/9), 90 % at 3 + 5 ln 10."""
    power = 2 + 4 * (1 - np.exp(-np.maximum(np.arange(1, 61) - 3, 0) / 5))
    expected = {"reaction_time": 3.53, "rise_time": 14.51, "settling_time": 21, "overshoot": 0}
    assert step_figures(power, 2, 6, band=0.1) == pytest.approx(expected, abs=0.06)
    assert step_figures(np.array([0, 5, 6.0]), 6, 1, 0.1)["overshoot"] == pytest.approx(0.2)
    assert set(step_figures(np.zeros(9), 0, 1, 0.1).values()) == {np.inf, 0}
    ramp = np.clip(np.arange(50.0) - 5, 0, 30)
    assert slope_error(0.8 * ramp, ramp) == pytest.approx(0.2)


def test_paper_mode_and_too_little_wind_are_refused(tmp_path):
    (tmp_path / "calm.toml").write_text(ROW5.replace("speed = 12.0", "speed = 4.0"))
    for farm, message in (
        ("paper", "no grid functions"),
        (tmp_path / "calm.toml", "raise [wind] speed"),
    ):
        result = invoke("gridtest", farm)
        assert result.exit_code == 2 and message in result.stderr


def test_a_run_s_report_and_table_show_the_grid(tmp_path):
    text = ROW5.replace("[simulation]", "[simulation]\nfrequency = [[10, 50], [20, 50.7]]")
    (tmp_path / "f.toml").write_text(f"{text}\n[grid]\nnominal_hz = 50\n")
    outputs = "--out", tmp_path / "r.csv", "--report", tmp_path / "r.html"
    result = invoke("simulate", tmp_path / "f.toml", "--duration", 30, "--json", *outputs)
    figures, lines = (
        json.loads(result.stdout)["metrics"],
        (tmp_path / "r.csv").read_text().splitlines(),
    )
    last = dict(zip(lines[0].split(","), lines[-1].split(","), strict=True))
    assert figures["farm_error"] < 1e5 and figures["mean_firm"] < figures["mean_available"]
    assert (last["frequency (Hz)"], last["set_by"]) == ("50.7000", "6")
    assert float(last["target (W)"]) == pytest.approx(10e6, abs=1e5)
    assert "over frequency" in (tmp_path / "r.html").read_text("utf-8")
