import json

import pytest
from typer.testing import CliRunner

from windmpc.cli.app import app


@pytest.mark.parametrize(("arguments", "error"), [(["paper"], 100), (["--turbines", "13"], 1000)])
def test_bench_times_every_solver_on_the_same_steps(arguments, error):
    result = CliRunner().invoke(app, ["bench", *arguments, "--steps", "4", "--json"])
    solvers = json.loads(result.stdout)["solvers"]
    assert {"generated", "reference", "clarabel", "scs", "qoco"} <= solvers.keys()
    for row in solvers.values():
        assert 0 < row["median_ms"] <= row["p99_ms"] <= row["max_ms"]
        assert (row["steps"], row["failures"]) == (4, 0)
    assert 0 < solvers["generated"]["max_error"] < error
    assert 0 < solvers["clarabel"]["max_error"] < error


def test_bench_prints_a_table():
    result = CliRunner().invoke(app, ["bench", "row5", "--steps", "2"])
    assert "row5: 5 turbines, farm mode, QOCOGEN, 2 steps" in result.stdout
    assert "clarabel" in result.stdout


def test_bench_takes_a_farm_or_a_size():
    result = CliRunner().invoke(app, ["bench", "row5", "--turbines", "9"])
    assert result.exit_code == 2
    assert "not both" in result.stderr


def test_bench_plots_both_back_ends_against_the_size(tmp_path):
    plot = tmp_path / "times.svg"
    arguments = ["bench", "--sizes", "13", "--steps", "2", "--plot", str(plot), "--json"]
    (size,) = json.loads(CliRunner().invoke(app, arguments).stdout)["sizes"]
    assert (size["turbines"], size["backend"]) == (13, "block")
    assert max(size["solvers"][name]["max_error"] for name in ("block", "cvxpygen")) < 1000
    assert all(f"{name}, " in plot.read_text() for name in ("block", "cvxpygen", "clarabel", "scs"))


@pytest.mark.parametrize("arguments", [["--sizes", "5,x"], ["--sizes", "251"], ["--plot", "a.txt"]])
def test_bench_refuses_bad_sizes_and_images(arguments):
    result = CliRunner().invoke(app, ["bench", *arguments])
    assert result.exit_code == 2
    assert "--sizes takes" in result.stderr or "cannot draw" in result.stderr
