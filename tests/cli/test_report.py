import json
from collections import Counter
from html.parser import HTMLParser

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from windmpc import Farm
from windmpc.cli.app import app
from windmpc.cli.report import run_page
from windmpc.cli.traces import svg_points, thin
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.ids, self.links, self.text = Counter(), set(), [], ""
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags[tag] += 1
        self.ids |= {value for name, value in attributes if name == "id"}
        self.links += [value for name, value in attributes if name.endswith(("href", "src"))]

    def handle_data(self, data):
        self.text += data


def report(tmp_path, *arguments):
    path = tmp_path / "report.html"
    result = CliRunner().invoke(app, [*map(str, arguments), "--json", "--report", str(path)])
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout), Page(path)


def test_comparison_page_is_self_contained_and_shows_the_results(tmp_path):
    data, page = report(tmp_path, "compare", "row5", "--duration", 20, "--seeds", 2, "--jobs", 1)
    assert not page.tags.keys() & {"script", "link", "iframe"}
    assert all(link.startswith("data:") or link[1:] in page.ids for link in page.links)
    assert {f"#turbine-{i}" for i in range(1, 6)} <= set(page.links)
    assert {"tracking", "controllers", "map", "loads", "times", "turbines"} <= page.ids
    assert "40 ms budget" in page.text
    for name, figures in data["controllers"].items():
        assert name in page.text
        assert f"{figures['farm_error'] / 1e3:,.1f}" in page.text


def test_a_fallback_on_a_later_seed_is_not_hidden():
    farm = Farm.load("row5").with_simulation(duration=10)
    run = simulate(farm, baseline("scheduler", farm))
    clean = metrics(run, farm)
    results = {"scheduler": [clean, clean], "drmpc": [clean, clean | {"fallbacks": 7}]}
    page = run_page(farm, "drmpc", run, results, [0, 1])
    assert "Fallback steps per run: drmpc 3.5." in page
    assert "= null" not in page


@pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")
@pytest.mark.parametrize("turbines", [1, 24])
def test_an_idle_farm_with_an_odd_name_gets_a_sound_page(tmp_path, turbines):
    name = "<script>{{ 7 }} $x_ & ø"
    farm = tmp_path / f"{name}.toml"
    farm.write_text(
        f"[farm]\nx = {[0] * turbines}\ny = {list(range(0, 500 * turbines, 500))}\n"
        "[wind]\nturbulence_intensity = 0\n[demand]\npower_mw = 0\n[simulation]\nduration = 10\n"
    )
    _, page = report(tmp_path, "simulate", farm, "--controller", "scheduler")
    assert name in page.text
    assert "script" not in page.tags
    assert page.tags["figure"] == turbines
    assert "nan" not in page.text.split()


@settings(derandomize=True, deadline=None)
@given(st.integers(2, 5000), st.integers(4, 300))
def test_thinning_keeps_the_ends_and_the_extremes(length, most):
    values = np.random.default_rng(length).standard_normal(length)
    time, kept = thin(values, most)
    assert len(kept) <= most
    assert (time[0], time[-1]) == (0, length - 1)
    assert (kept.min(), kept.max()) == (values.min(), values.max())
    np.testing.assert_array_equal(kept, values[time.astype(int)])


def test_traces_are_drawn_with_high_values_at_the_top():
    assert svg_points(np.array([0.0, 5.0, 2.5]), 0, 5, 10) == "0,200 500,0 1000,100"
