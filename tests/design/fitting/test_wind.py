"""`windmpc fit`, its checks and its model file."""

import json
from pathlib import Path

import numpy as np
import pytest
from scipy import stats
from typer.testing import CliRunner

from windmpc import Farm, InputError
from windmpc.cli.app import app
from windmpc.design.farm.controller_table import ControllerSettings
from windmpc.design.fitting.wind import fit_wind
from windmpc.design.readers.model_file import read_model
from windmpc.design.readers.resample import WindRecord


def fit(speed, seconds=None):
    seconds = np.arange(len(speed)) if seconds is None else seconds
    return fit_wind(WindRecord("ws", seconds, speed, 1.0, {}), ControllerSettings())


def run(*arguments):
    return CliRunner().invoke(app, ["fit", *map(str, arguments)])


@pytest.fixture
def mast(write, gusts):
    rows = zip(range(1000), gusts(1000), gusts(1000, 1) + 2, strict=True)
    header = 'time,ws_40m,"ws ""[top]"" Süd",ws_dead\n'
    return write("mast.csv", header + "".join(f"{k},{a},{b:.2f},0\n" for k, a, b in rows))


def test_json_and_the_model_file_reach_a_farm(mast, write, gusts, tmp_path):
    result = run(mast, "--json", "--out", tmp_path / "m.toml")
    assert result.exit_code == 0
    data = json.loads(result.stdout)
    low, top = data["columns"]
    assert (low["name"], low["samples"], top["name"]) == ("ws_40m", 1000, 'ws "[top]" Süd')
    assert low["mean"] == pytest.approx(gusts(1000).mean())
    assert low["turbulence_intensity"] == pytest.approx(stats.variation(gusts(1000)))
    assert low["variance"] == pytest.approx(0.25, rel=0.15)
    assert low["kappa"] == pytest.approx(2.36, abs=0.005)  # Mark and Liu's, for 1000 samples
    assert "'ws_dead' is constant" in data["skipped"][0]

    text = '[farm]\nx = [0]\ny = [0]\n[demand]\npower_mw = 3\n[wind]\nmodel = "m.toml"\n'
    with pytest.raises(InputError, match="several columns"):
        Farm.load(write("f.toml", text))
    (model,) = Farm.load(write("f.toml", text + f"column = '{top['name']}'")).wind.model
    assert (list(model.arma.ar), model.arma.variance) == (top["ar"], top["variance"])


def test_text_report(mast):
    result = run(mast, "--column", "WS_40M")
    assert all(word in result.stdout for word in ("1,000 s", "ARMA(", "kurtosis", "2.36", "held"))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--column", "ws_dead"], "constant"),
        (["--column", "ws_4m"], "did you mean 'ws_40m'"),
        (["--interval", "0.1"], "too short: it has 100 s"),
        (["--interval", "nan"], "--interval"),
        (["--confidence", "95"], "--confidence should be less"),
        (["--unit", "bft"], "unknown unit"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(mast, tmp_path, options, message):
    result = run(mast, "--out", tmp_path / "m.toml", *options)
    assert (result.exit_code, result.stdout) == (2, "") and message in result.stderr
    assert list(tmp_path.iterdir()) == [mast]


def test_a_column_of_text_is_refused_with_its_first_cell(write):
    result = run(write("r.csv", "time,ws\n0,8 m/s\n1,9 m/s\n"))
    assert "no usable value" in result.stderr and "'8 m/s' on line 2" in result.stderr


def test_the_record_is_never_overwritten(mast):
    before = mast.read_bytes()
    assert run(mast, "--out", mast).exit_code == 2 and mast.read_bytes() == before


def test_diagnostics_match_statsmodels_scipy_and_theory(gusts):
    from statsmodels.stats.diagnostic import acorr_ljungbox

    speed = gusts(5000)
    result = fit(speed)
    arma = result.whole.arma
    errors = arma.residuals(speed - speed.mean())
    test = acorr_ljungbox(errors, [20], model_df=len(arma.ar + arma.ma))
    assert result.whiteness == pytest.approx(test["lb_pvalue"].item())
    assert result.kurtosis == pytest.approx(stats.kurtosis(errors, fisher=False), abs=0.01)
    assert result.held_out.samples == 1500 and result.held_out.robust > 0.995
    assert result.held_out.gaussian == pytest.approx(0.9, abs=0.03)
    assert not result.warnings


def test_warnings(gusts):
    calm, rough, spiky = gusts(2000) / 5, gusts(2000), gusts(2000)
    rough[1400:] = 30 + 6 * (rough[1400:] - 10)
    spiky[::200] += 15
    assert "below cut-in" in fit(calm).warnings[0]
    assert "less often than promised" in fit(rough).warnings[-1]
    assert "heavy-tailed" in fit(spiky).warnings[0]
    assert "slower than 1 s" in fit(np.repeat(gusts(500), 4)).warnings[0]
    between = np.interp(np.arange(2000), 10 * np.arange(201), gusts(201))
    assert "interpolated" in fit(between).warnings[0]
    with pytest.raises(InputError, match="no turbulence"):
        fit(np.linspace(5, 15, 1000))


def test_bins_separate_the_weather(gusts):
    speed = np.r_[8 + 0.3 * (gusts(3000) - 10), 14 + 1.5 * (gusts(3000, 1) - 10)]
    light, strong = fit(speed).bins
    assert (light.mean, strong.mean) == pytest.approx((8, 14), abs=0.3)
    variances = light.arma.variance, strong.arma.variance
    assert variances == pytest.approx((0.25 * 0.3**2, 0.25 * 1.5**2), rel=0.1)


def test_gaps_do_not_inflate_the_variance(gusts):
    seconds = np.flatnonzero(np.arange(12_000) % 60 < 30)
    result = fit(gusts(12_000)[seconds], seconds)
    assert (result.samples, result.stretches) == (6000, 200)
    assert result.whole.arma.variance == pytest.approx(0.25, rel=0.06)
    assert result.whole.samples == 6000 - 3 * 199


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version = 1", "version = 2", "upgrade"),
        ("version = 1", "", "version: is missing"),
        ("[0.5, 0.3]", "[0.8, 0.3]", "line 5: .* not stationary"),
        ("[-0.3, 0.05]", "[-1.3, 0.05]", "line 14: .* not invertible"),
        ("variance = 0.18", "variance = -1", "line 21: .* greater than 0"),
    ],
)
def test_damaged_model_files(write, old, new, message):
    text = (Path(__file__).parents[2] / "promises/release_1/by_hand/model.toml").read_text()
    with pytest.raises(InputError, match=message):
        read_model(write("m.toml", text.replace(old, new)))
