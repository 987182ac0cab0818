import json

import pytest
from typer.testing import CliRunner

from windmpc.cli.app import app
from windmpc.cli.common import console
from windmpc.cli.labels import LABELS
from windmpc.design.farm.loading import examples

SHORT = ["--duration", "20", "--seeds", "2", "--jobs", "1"]


def run(*arguments):
    result = CliRunner().invoke(app, list(arguments))
    assert result.exit_code == 0, result.output
    return result


def test_farm_mode_rows_are_means_of_single_runs():
    result = run("compare", "row5", *SHORT, "--json")
    rows = json.loads(result.stdout)["controllers"]
    assert list(rows) == ["scheduler", "proportional", "pi", "feedback", "pi-share", "drmpc"]
    assert "12 of 12" in result.stderr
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


def test_paper_mode_also_runs_and_reports_the_farms_own_weight(tmp_path):
    farm, page = tmp_path / "farm.toml", tmp_path / "page.html"
    text = examples()["paper"].read_text()
    farm.write_text(text.replace("[controller]", "[controller]\ninput_weight = 100"))
    runs = json.loads(run("compare", str(farm), *SHORT, "--json", "--report", str(page)).stdout)
    alone = json.loads(run("simulate", str(farm), "--duration", "20", "--json").stdout)

    assert runs["runs"]["drmpc r=100"][0] == alone["metrics"]
    assert "· drmpc r=100 ·" in page.read_text("utf-8")
    assert "input_weight = 100.0\n" in page.read_text("utf-8")


def test_a_narrow_terminal_loses_no_figure(monkeypatch):
    wide = run("compare", "row5", *SHORT).stdout
    monkeypatch.setattr(console, "_width", 40)
    assert run("compare", "row5", *SHORT).stdout.split() == wide.split()


def test_there_is_no_percentage_of_rounding_noise():
    assert LABELS["del_shaft"].percent(2e-7, 1e-9) == "–"
    assert LABELS["del_shaft"].percent(150, 200) == "75.0"
