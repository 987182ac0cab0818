"""Demand signals, and what a command says of the tables that it read."""

import json

import numpy as np
import pandas as pd
import pytest
from typer.testing import CliRunner

from windmpc import Farm, InputError
from windmpc.cli.app import app

VALUES = np.random.default_rng(0).uniform(-1, 1, (200, 3)).round(4)
FARM = '[farm]\nx = [0, 630]\ny = [0, 0]\n[demand]\nsignal = "s.csv"\n'


@pytest.fixture
def load(write):
    def load(text, keys="", power=6, amplitude=2):
        write("s.csv", text)
        keys = f"power_mw = {power}\namplitude_mw = {amplitude}\n{keys}"
        return Farm.load(write("f.toml", FARM + keys)).demand

    return load


def assert_is_the_signal(demand, column=0):
    assert demand.times.tolist() == list(range(0, 400, 2))
    assert demand.power == pytest.approx(6e6 + 2e6 * VALUES[:, column])


@pytest.mark.parametrize("header", ["", ",0\n", "n,p\n", "Sample,Wert\n", "time_index,p\n"])
@pytest.mark.parametrize("first", [0, 1])
def test_a_row_counter_is_no_time(load, header, first):
    text = header + "".join(f"{k},{v}\n" for k, v in enumerate(VALUES[:, 0], first))
    with pytest.raises(InputError, match="interval"):
        load(text)
    assert_is_the_signal(load(text, "interval = 2"))


@pytest.mark.parametrize("corner", ["", "Time", "RegD"])
@pytest.mark.parametrize(
    "form", ["%Y-%m-%d", "%m/%d/%Y", "%d.%m.%y", "%Y-%m-%d 00:00:00", "%Y%m%d"]
)
def test_a_column_for_each_day(load, corner, form):
    days = pd.date_range("2025-06-01", periods=3).strftime(form)
    clock = pd.date_range("2025", periods=200, freq="2s").strftime("%H:%M:%S").rename(corner)
    frame = pd.DataFrame(VALUES, clock, days)
    assert_is_the_signal(load(frame.to_csv(), f'column = "{days[1]}"'), 1)
    assert_is_the_signal(load(frame.iloc[:, :1].to_csv(sep=";", decimal=",")))
    assert_is_the_signal(load(frame.to_csv(), 'column = "2025-06-03"'), 2)
    with pytest.raises(InputError, match=f"'{days[0]}', '{days[1]}'"):
        load(frame.to_csv())


def test_signals_with_rows_of_their_own(load):
    rows = (f"{2 * k},RegA,{a}\n{2 * k},RegD,{d}\n" for k, (a, d, _) in enumerate(VALUES))
    text = "time,product,value\n" + "".join(rows)
    with pytest.raises(InputError, match="'value@RegA', 'value@RegD'"):
        load(text)
    assert_is_the_signal(load(text, 'column = "value@RegD"'), 1)


def test_a_set_point_is_held_until_the_next_row(load, caplog):
    text = "time,reference\n0,7000\n" + "".join(f"{120 + 2.5 * k},{6000 + k}\n" for k in range(60))
    demand = load(text, power=0, amplitude=0.001)
    assert demand.at([0, 119, 120, 123]) == pytest.approx([7e6, 7e6, 6e6, 6.001e6])
    (note,) = caplog.messages
    assert note.startswith("note:") and "on line 2, for 120 s" in note


@pytest.mark.parametrize(
    ("name", "low", "amplitude"),
    [("f (Hz)", 49, 0.01), ("x", 59.5, 0.01), ("AGC %", 20, 0.1), ("x", 20, 1)],
)
def test_a_signal_in_another_unit_draws_a_warning(load, caplog, name, low, amplitude):
    load(f"time,{name}\n0,{low}\n20,{low + 1}\n", amplitude=amplitude)
    (warning,) = caplog.messages
    assert warning.startswith("warning:") and f"{name!r} runs from {low} to {low + 1}" in warning


def test_a_refused_demand_names_the_signal_and_its_range(load):
    with pytest.raises(InputError, match="'regd' runs from -100 to 80"):
        load("t,regd\n0,80\n20,-100\n")


def test_a_command_says_what_it_took(write, gusts):
    write("s.csv", "t (ms),regd\n0,-0.5\n20000,1\n")
    write("l.csv", "name,lat,lon\nA,54.2,-3.1\nB,54.2,-3.11\n")
    write(
        "w.csv",
        "time (s),ws (km/h)\n" + "".join(f"{k / 2},{v}\n" for k, v in enumerate(3 * gusts(60))),
    )
    text = FARM.replace("x = [0, 630]\ny = [0, 0]", 'layout = "l.csv"')
    path = write("f.toml", text + 'power_mw = 3\namplitude_mw = 1\n[wind]\nrecord = "w.csv"')
    result = CliRunner().invoke(app, ["simulate", str(path), "--controller", "scheduler", "--json"])
    assert "metrics" in json.loads(result.stdout)
    for taken in (
        "l.csv: 2 turbine(s): 'lon' and 'lat' as longitude and latitude in 'WGS 84', at 54.20°N",
        "s.csv: time: 't (ms)' in ms, every 20 s for 20 s; signal: 'regd', 2 samples from -0.5",
        "w.csv: time: 'time (s)' in s, every 0.5 s; speed: 'ws (km/h)' in km/h",
    ):
        assert result.stderr.count(taken) == 1
