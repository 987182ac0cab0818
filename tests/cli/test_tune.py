import json
import tomllib

import pytest
from typer.testing import CliRunner

from windmpc import Farm
from windmpc.cli import sweep_text
from windmpc.cli.app import app
from windmpc.cli.sweep import GRIDS, Point, Sweep, run_sweep
from windmpc.design.farm.loading import examples

SMALL = ["--input-weights", "1, 100", "--shaft-weights", "1,50", "--seeds", "1", "--jobs", "1"]


def run(*arguments):
    return CliRunner().invoke(app, ["tune", "row5", "--duration", "20", *map(str, arguments)])


def figures(error, thrust, shaft, fallbacks=0):
    values = {"farm_error": error, "del_thrust": thrust, "del_shaft": shaft}
    return {key: 1e3 * value for key, value in values.items()} | {"fallbacks": fallbacks}


@pytest.fixture
def baselines():
    return {
        "scheduler": figures(900, 100, 50),
        "proportional": figures(100, 100, 100),
        "pi": figures(200, 120, 85),
        "feedback": figures(200, 120, 60),
    }


def test_the_choice_has_the_widest_margin_over_the_best_baseline_and_no_fallback(baselines):
    points = [
        Point(1, 1, figures(10, 10, 110)),
        Point(1, 2, figures(90, 90, 80)),
        Point(1, 3, figures(95, 50, 50)),
        Point(1, 4, figures(10, 10, 10, fallbacks=1)),
    ]
    sweep = Sweep(points, baselines)
    assert sweep.recommended is points[1]
    assert sweep.beaten(points[1]) == ["proportional", "pi"]
    assert "90 % of its farm error" in sweep_text.verdict(sweep)
    assert "which none does" in sweep_text.verdict(Sweep(points[:1], baselines))
    top, *_, bottom = sweep_text.scatter(sweep).splitlines()[1 : 1 + sweep_text.HEIGHT]
    assert top.count("S") == 2
    assert "o" in bottom


def test_the_verdict_claims_no_more_than_was_measured(baselines):
    tie = Sweep([Point(1, 1, baselines["proportional"])], baselines)
    assert "is no worse than it" in sweep_text.verdict(tie)
    assert not sweep_text.warning(tie)

    often, once = Point(1, 1, figures(9, 9, 9, 1200)), Point(1, 2, figures(50, 50, 150, 0.2))
    sweep = Sweep([often, once], baselines)
    assert sweep.recommended is once
    assert "Of the settings with the fewest fallbacks" in sweep_text.verdict(sweep)
    assert "in 0.2 steps per run" in sweep_text.warning(sweep)
    assert sweep_text.rows(sweep)[-2][-1].endswith("(fallback steps: 1200)")


def test_advice_from_a_solver_that_never_finishes_comes_with_a_warning(tmp_path):
    farm, page = tmp_path / "farm.toml", tmp_path / "page.html"
    text = examples()["row5"].read_text()
    farm.write_text(text.replace("[controller]", "[controller]\nmax_iterations = 1"))
    arguments = ["tune", str(farm), "--duration", "10", *SMALL, "--json", "--report", str(page)]
    result = CliRunner().invoke(app, arguments)
    assert "Every setting fell back, the chosen one in 10 steps" in result.stderr
    assert "Every setting fell back" in page.read_text("utf-8")


@pytest.mark.parametrize(("shaft", "tried"), [(None, 53), (0, 0), (42, 42)])
def test_the_default_grid_includes_the_farms_own_weights(monkeypatch, shaft, tried):
    monkeypatch.setitem(GRIDS, "farm", ((3.0,), (30.0,)))
    farm = Farm.load("row5").with_simulation(duration=10)
    farm = farm.with_controller(input_weight=2, shaft_weight=shaft)
    points = run_sweep(farm, None, None, [0], 1, None).points
    assert [(p.input_weight, p.shaft_weight) for p in points] == [(2, tried), (3, 30)]


def test_the_printed_settings_can_be_pasted_and_the_chart_is_drawn(tmp_path):
    data = json.loads(run(*SMALL, "--json").stdout)
    assert data["seeds"] == [100]
    assert len({point["metrics"]["del_shaft"] for point in data["sweep"]}) == 4

    plot, page = tmp_path / "plot.png", tmp_path / "page.html"
    plot.symlink_to("chart")
    text = run(*SMALL, "--plot", plot, "--report", page).stdout
    pasted = tomllib.loads(text[text.index("[controller]") :])["controller"]
    assert pasted == data["recommended"]
    settings = Farm.load("row5").with_controller(**pasted).controller
    assert settings.shaft_weight == pasted["shaft_weight"]
    assert plot.read_bytes().startswith(b"\x89PNG")
    assert all(f">{name}</text>" in page.read_text("utf-8") for name in data["baselines"])


@pytest.mark.parametrize(
    "option",
    [
        ("--input-weights", "1;2"),
        ("--input-weights", "0"),
        ("--shaft-weights", "nan"),
        ("--shaft-weights", ""),
        ("--plot", "chart.doc"),
    ],
)
def test_bad_options_are_named(option):
    result = run(*option)
    assert result.exit_code == 2
    assert option[0] in result.stderr
