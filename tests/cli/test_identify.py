"""`windmpc identify`, and the columns that `simulate` writes for it."""

import json
import tomllib

import numpy as np
import pytest
from typer.testing import CliRunner

from windmpc.cli.app import app
from windmpc.design.farm.site_table import SiteSettings

FARM = """
[farm]
turbine = "nrel-5mw"
x = [0, 0]
y = [0, 800]
[wind]
speed = 14.0
[demand]
steps = [[0, 4], [30, 7], [61, 5], [92, 3], [123, 6], [154, 5]]
[simulation]
duration = 190
"""
SITE = """losses = 0.02
[site]
setpoint_delay = 2
measurement_delay = 1
power_lag = 1.5
turbine_ramp = 0.05
meter = true
"""


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def simulated(folder, text):
    farm, log = folder / "farm.toml", folder / "log.csv"
    farm.write_text(text)
    assert run("simulate", farm, "--controller", "scheduler", "--out", log).exit_code == 0
    return log


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    return simulated(tmp_path_factory.mktemp("site"), FARM + SITE)


def test_a_site_adds_columns_and_the_towers_come_last(log, tmp_path):
    ideal = simulated(tmp_path, FARM).read_text().partition("\n")[0]
    tower = ",tower_moment_1 (N m),tower_moment_2 (N m)"
    assert ideal.endswith(tower)
    assert log.read_text().partition("\n")[0] == ideal.removesuffix(tower) + (
        ",reported_power_1 (W),reported_power_2 (W),reported_wind_1 (m/s),reported_wind_2 (m/s)"
        ",meter (W),delivered_power (W)" + tower
    )


def test_a_row_holds_what_the_step_was_told_before_it_answered(log):
    table = np.genfromtxt(log, delimiter=",", names=True)
    assert table["reported_power_1_W"][2:] == pytest.approx(table["power_1_W"][:-2])
    assert table["meter_W"][1:] == pytest.approx(table["delivered_power_W"][:-1])
    assert table["delivered_power_W"] == pytest.approx(0.98 * table["farm_power_W"])


def test_the_output_is_a_table_to_paste_and_the_json_holds_the_same(log):
    site = tomllib.loads(run("identify", log).stdout)["site"]
    result = json.loads(run("identify", log, "--json").stdout)
    truth = tomllib.loads(SITE)["site"] | {"refresh": 1, "anemometer_noise": 0, "meter_delay": 0}
    assert SiteSettings.model_validate(site).meter
    assert site == result["site"] == pytest.approx(truth, abs=0.11)
    assert result["loop_delay"] == pytest.approx(3, abs=0.11)
    assert result["split_known"]


def test_reported_powers_alone_give_a_plot_and_ask_for_the_rating(log, tmp_path):
    plot = tmp_path / "fit.png"
    result = run("identify", log, "--power", "reported_power*", "--plot", plot)
    assert plot.read_bytes().startswith(b"\x89PNG")
    assert "only the sum of the two delays" in result.stdout
    assert "turbine_ramp" not in tomllib.loads(result.stdout)["site"]
    assert "--rated-mw" in result.stderr


def test_a_refusal_writes_nothing(tmp_path):
    flat, plot = tmp_path / "flat.csv", tmp_path / "fit.png"
    flat.write_text("time,setpoint,power [red]\n" + "".join(f"{k},2,2\n" for k in range(60)))
    result = run("identify", flat, "--plot", plot, "--json")
    assert (result.exit_code, result.stdout, plot.exists()) == (2, "", False)
    assert "no steps" in result.stderr
    assert "[red]" in result.stderr


@pytest.mark.parametrize(
    "option", ["--plot=fit.bmp", "--interval=0", "--rated-mw=nan", "--unit=hp", "--meter=none"]
)
def test_bad_options_are_refused(log, option):
    assert run("identify", log, option).exit_code == 2
