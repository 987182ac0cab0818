import json

import pytest
from typer.testing import CliRunner

from windmpc.cli.app import app


@pytest.mark.parametrize(("arguments", "error"), [(["paper"], 100), (["--turbines", "24"], 1000)])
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
