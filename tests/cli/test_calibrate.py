"""`windmpc calibrate`, on made-up SCADA whose truth is known."""

import json

import numpy as np
import pytest
from typer.testing import CliRunner

from windmpc import Farm, InputError
from windmpc.benchmarks import scada
from windmpc.cli.app import app
from windmpc.design.offline.farm_to_config import configure

NAMES = ["N1", "N2", "<b>N3", "N4"]
FARM = f"""[demand]
power_mw = 8
[farm]
x = [0, 700, 0, 700]
y = [0, 0, 700, 700]
names = {json.dumps(NAMES)}
"""
VERSION_1 = """version = 1
sectors = [[0.0, 0.4, 8.0, 2.0], [180.0, 0.6, 9.0, 2.2]]
meter = {losses = 0.02, load_losses = 0.01, own_use = 0.003}
wakes = {far = 0.2, near = 2.0, periods = 500}
[[turbines]]
name = "1"
reference_mw = 2.6832
periods = 900
anemometer_gain = 1.05
pitch_offset = -0.8
curve = [[8.0, 1750.0, 1760.0, 40]]
"""


@pytest.fixture
def farm_file(tmp_path):
    (tmp_path / "farm.toml").write_text(FARM)
    return tmp_path / "farm.toml"


@pytest.fixture
def month(farm_file):
    return scada.steady(Farm.load(farm_file), 30 * 144, 0)


@pytest.fixture
def calibrate(farm_file):
    def run(lines, *options):
        log, out = farm_file.with_name("scada.csv"), farm_file.with_name("calibration.toml")
        log.write_text("".join(lines))
        arguments = "calibrate", farm_file, log, "--out", out, "--json", *options
        result = CliRunner().invoke(app, list(map(str, arguments)))
        return json.loads(result.stdout) if result.exit_code == 0 else result.output

    return run


def gains_of(found):
    return [own["anemometer_gain"] for own in found["turbines"]]


def test_it_finds_the_anemometers_the_losses_and_the_rose_in_either_form(calibrate, month):
    periods, gains = month
    found, wide = (calibrate(scada.lines(periods, NAMES, wide)) for wide in (False, True))
    assert found | {"notes": []} == wide | {"notes": []}
    assert gains_of(found) == pytest.approx(gains, abs=0.005)
    meter = {"losses": 0.02, "load_losses": 0, "own_use": 0.003}
    assert found["meter"] == pytest.approx(meter, abs=5e-4)
    direction, _, scale, shape = max(found["sectors"], key=lambda row: row[1])
    assert abs(direction - 240) <= 30 and (scale, shape) == pytest.approx((9, 2), rel=0.1)
    assert found["wakes"]["periods"] > 100 and found["counts"]["curtailed"] > 100


def test_curtailed_stopped_and_iced_periods_are_counted_and_move_nothing(calibrate, month):
    periods, gains = month
    before = calibrate(scada.lines(periods, NAMES))["turbines"]
    power, week = periods["power"], slice(1000, 2000)
    low = (power[week] > 1000) & (power[week] < 4000)
    power[week, 0] *= 0.6
    periods["temperature"][week] = -5
    power[week, 1] = 0
    power[week, 2], periods["pitch"][week, 2] = power[week, 2].clip(max=700), 12
    found = calibrate(scada.lines(periods, NAMES))
    assert gains_of(found) == pytest.approx(gains, abs=0.005)
    for i, kind in enumerate(["iced", "stopped", "curtailed"]):
        assert (
            found["turbines"][i]["counts"][kind] - before[i]["counts"][kind] > 0.6 * low[:, i].sum()
        )


def test_the_farm_file_hands_the_result_to_the_controller_and_the_year(calibrate, month, farm_file):
    page = farm_file.with_name("page.html")
    found = calibrate(scada.lines(month[0], NAMES), "--report", page)
    assert "&lt;b&gt;N3" in page.read_text("utf-8") and "<b>N3" not in page.read_text("utf-8")
    farm_file.write_text(FARM + 'calibration = "calibration.toml"\n')
    farm = Farm.load(farm_file)
    assert configure(farm).anemometer_gains == pytest.approx(gains_of(found))
    assert farm.site.losses == pytest.approx(0.02, abs=1e-3)
    np.testing.assert_allclose(farm.year.sectors, found["sectors"])
    farm_file.write_text(FARM + 'calibration = "calibration.toml"\nturbine = "iea-15mw"\n')
    with pytest.raises(InputError, match="another power curve"):
        Farm.load(farm_file)
    assert calibrate(scada.lines(month[0], NAMES))  # a stale one does not bar its renewal


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda text: text.replace("Wind speed", "Oil level"), "--column wind=NAME"),
        (lambda text: text.replace("N", "X1"), "[farm] names"),
        (lambda text: "".join(text.splitlines(True)[:13]), "no turbine can be calibrated"),
    ],
)
def test_bad_data_are_refused_and_the_old_file_is_kept(calibrate, month, farm_file, spoil, words):
    old = farm_file.with_name("calibration.toml")
    old.write_text(VERSION_1)
    output = calibrate(spoil("".join(scada.lines(month[0], NAMES))))
    assert words in " ".join(output.split()) and old.read_text() == VERSION_1


def test_version_1_opens_and_a_later_one_is_refused(farm_file):
    file = farm_file.with_name("c.toml")
    farm_file.write_text('[demand]\npower_mw = 1\n[farm]\nx = [0]\ny = [0]\ncalibration = "c.toml"')
    file.write_text(VERSION_1)
    config = configure(Farm.load(farm_file))
    assert (*config.anemometer_gains, *config.pitch_offsets) == (1.05, -0.8)
    assert config.wake_depths.tolist() == [0.2, 2.0] and config.own_use == 0.003
    file.write_text(VERSION_1.replace("version = 1", "version = 2"))
    with pytest.raises(InputError, match="version"):
        Farm.load(farm_file)
