"""`windmpc assess`, on a rose of one wind so that it is quick."""

import json
import uuid

import pytest
from typer.testing import CliRunner

from windmpc.cli import year_study
from windmpc.cli.app import app

FARM = """
[farm]
x = [0, 630, 1260, 1890, 2520]
y = [0, 0, 0, 0, 0]
[demand]
power_mw = {power}
[controller]
backend = "block"
[year]
record = "mast.csv"
{orders}
"""


@pytest.fixture
def assess(tmp_path):
    """The demand is new each time, so that no result is known from an earlier test."""
    (tmp_path / "mast.csv").write_text("time,wind_speed,direction\n" + "0,10.5,0\n0,2,0\n" * 60)
    power = 1 + uuid.uuid4().int % 10**6 / 1e6

    def run(*options, orders="", name="farm"):
        path = tmp_path / f"{name}.toml"
        path.write_text(FARM.format(power=power, orders=orders))
        quick = "--seeds", "3", "--duration", "20", "--jobs", "1"
        return CliRunner().invoke(app, ["assess", str(path), *quick, *map(str, options)])

    return run


def test_it_goes_on_after_ctrl_c_and_its_page_opens_with_the_verdict(assess, tmp_path, monkeypatch):
    calls, page = [], tmp_path / "year.html"

    def stopping(job):
        calls.append(job)
        if len(calls) == 4:
            raise KeyboardInterrupt
        return job()

    monkeypatch.setattr(year_study, "_call", stopping)
    stopped = assess("--report", page, name="<b>&")
    assert stopped.exit_code == 130 and "goes on" in stopped.stderr and not page.exists()
    result = assess("--report", page, "--json", name="<b>&")
    assert result.exit_code == 0, result.output
    assert "winds: 2 of 6 are known" in result.stderr and len(calls) == 8

    found, text = json.loads(result.stdout), page.read_text("utf-8")
    energy = found["year"]["energy"]["theirs"]
    assert energy["low"] < energy["value"] < energy["high"]
    # Five turbines abreast at 10.5 m/s give about 4 MW each, for half of the year.
    assert energy["value"] == pytest.approx(20e6 * 0.5 * 8766 * 0.91, rel=0.25)
    assert len(found["turbines"]) == 5 and "del_tower" in found["turbines"][0]
    assert "For 50.0 % of the year the wind is too weak" in " ".join(found["assumptions"])
    order = [text.index(f'id="{part}"') for part in ("verdict", "losses", "wins", "assumed")]
    assert order == sorted(order) and found["verdict"].split(".")[0] in text
    assert "&lt;b&gt;&amp;" in text and "<b>&" not in text and "<script" not in text


def test_a_farm_that_is_always_released_has_no_error_to_report(assess, tmp_path):
    result = assess("--report", tmp_path / "year.html", orders="curtailed = 0\nregulating = 0")
    assert result.exit_code == 0, result.output
    assert "Energy" in result.stdout and "Tracking" not in result.stdout


def test_paper_mode_and_a_report_over_the_record_are_refused(assess, tmp_path):
    paper = CliRunner().invoke(app, ["assess", "paper"])
    assert paper.exit_code == 2 and 'set mode = "farm"' in paper.stderr
    over = assess("--report", tmp_path / "mast.csv")
    assert over.exit_code == 2 and "already uses that file" in over.stderr
