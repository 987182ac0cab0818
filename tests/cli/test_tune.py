import json
import tomllib

import pytest
from typer.testing import CliRunner

from windmpc import Farm
from windmpc.cli import sweep_text
from windmpc.cli.app import app
from windmpc.cli.sweep import Point, Sweep

SMALL = ["--input-weights", "1, 100", "--shaft-weights", "1,50", "--seeds", "1", "--jobs", "1"]


def run(*arguments):
    return CliRunner().invoke(app, ["tune", "row5", "--duration", "20", *map(str, arguments)])


def figures(error, thrust, shaft, fallbacks=0):
    values = {"farm_error": error, "del_thrust": thrust, "del_shaft": shaft}
    return {key: 1e3 * value for key, value in values.items()} | {"fallbacks": fallbacks}


def test_the_choice_has_the_widest_margin_over_the_best_baseline_and_no_fallback():
    baselines = {
        "scheduler": figures(900, 100, 50),
        "proportional": figures(100, 100, 100),
        "pi": figures(200, 120, 85),
        "feedback": figures(200, 120, 60),
    }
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
