import json

import pytest
from typer.testing import CliRunner

from windmpc.cli.app import app

SHORT = ["--duration", "20", "--seeds", "2", "--jobs", "1"]


def run(*arguments):
    result = CliRunner().invoke(app, list(arguments))
    assert result.exit_code == 0, result.output
    return result


def test_farm_mode_rows_are_means_of_single_runs():
    result = run("compare", "row5", *SHORT, "--json")
    rows = json.loads(result.stdout)["controllers"]
    assert list(rows) == ["scheduler", "proportional", "pi", "feedback", "drmpc"]
    assert "10 of 10" in result.stderr
    for name in ("pi", "drmpc"):
        command = "simulate", "row5", "--duration", "20", "--controller", name, "--json", "--seed"
        first, second = (json.loads(run(*command, seed).stdout)["metrics"] for seed in "01")
        assert rows[name] == pytest.approx({key: (first[key] + second[key]) / 2 for key in first})


def test_paper_mode_has_the_published_rows_in_percent_of_the_scheduler():
    rows = json.loads(run("compare", "paper", *SHORT, "--json").stdout)["controllers"]
    mpc = [f"drmpc r={r}" for r in (1, 500, 1000, 10000)]
    assert list(rows) == ["scheduler", "proportional", *mpc]
    assert len({rows[name]["j_p"] for name in mpc}) == 4

    lines = run("compare", "paper", *SHORT).stdout.splitlines()
    cells = next(line for line in lines if "r=500" in line).split()
    own, scheduler = rows["drmpc r=500"]["j_p"], rows["scheduler"]["j_p"]
    assert cells[2:4] == [f"{own:.4f}", f"{100 * own / scheduler:.1f}"]
