"""Farm files: their meaning, their errors, the template and the manual's page."""

import json
import pickle
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from windmpc import Farm, InputError
from windmpc.cli.app import app
from windmpc.cli.init import farm_template
from windmpc.design.farm.file_tables import FarmFile
from windmpc.design.farm.loading import examples
from windmpc.design.readers.toml import table_model

HERE = Path(__file__).parent
LAYOUT = "[farm]\nx = [0, 500]\ny = [0, 0]\n"
PLAIN = LAYOUT + "[demand]\npower_mw = 6\n"
SIGNAL = PLAIN + 'signal = "s.csv"\namplitude_mw = 2\n'
TABLES = {
    name: model
    for name, field in FarmFile.model_fields.items()
    if name != "types" and (model := table_model(field.annotation))
}


def test_defaults(write):
    farm = Farm.load(write("site.toml", PLAIN))
    assert (farm.name, farm.turbines, farm.turbine.name) == ("site", 2, "nrel-5mw")
    assert (farm.wind.speed, farm.wind.turbulence_intensity, farm.wind.direction) == (12, 0.1, 270)
    assert (farm.controller.mode, farm.simulation.duration) == ("farm", 900)
    assert farm.demand.series(2).tolist() == [6e6, 6e6]


@pytest.mark.parametrize("name", examples())
def test_examples_load_and_pickle(name):
    farm = Farm.load(name)
    copy = pickle.loads(pickle.dumps(farm))
    assert copy.x.tolist() == farm.x.tolist() and copy.controller == farm.controller


def test_grid80_is_8_by_10_at_7_diameters():
    farm = Farm.load("grid80")
    assert set(zip(farm.x, farm.y, strict=True)) == {
        (882 * column, 882 * row) for column in range(10) for row in range(8)
    }


def test_loading_stays_light():
    code = (
        "import sys, windmpc; windmpc.Farm.load('regulation');"
        "print({'pandas', 'pyproj', 'scipy', 'cvxpy', 'numba', 'yaml'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
def test_encoding_case_and_line_ends_do_not_matter(write, encoding):
    text = "# Nørrekær\n" + PLAIN.upper() + '[Controller]\nMode = "Paper"\ninput-weight = 3\n'
    farm = Farm.load(write("f.toml", text.replace("\n", "\r\n"), encoding))
    assert (farm.demand.nominal, farm.controller.mode, farm.controller.input_weight) == (
        6e6,
        "paper",
        3,
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLAIN + "[wind]\nsped = 9", r"line 7: \[wind\] sped: unknown key; did you mean 'speed'"),
        (PLAIN + "[controler]\nhorizon = 3", "line 6: controler: .* did you mean 'controller'"),
        ("horizon = 3\n" + PLAIN, r"line 1: .* belongs under \[controller\]"),
        (PLAIN + "[wind]\nspeed = 9,5", "line 7: .* decimal point"),
        (PLAIN + "[wind]\nspeed = nan", "line 7: .* finite"),
        (PLAIN + "[wind]\nspeed = true", "line 7: .* true or false"),
        (PLAIN + "[wind]\nspeed = 9\nSpeed = 8", "given twice"),
        (PLAIN + "[wind]\nturbulence_intensity = 10", "line 7: .* 0.6, not 10"),
        (PLAIN + '[wind]\nmodel = "C:\\site\\m.toml"', "single quotes"),
        (PLAIN + '[wind]\nmodel = "gone.toml"', r"line 7: \[wind\] model: .*gone.toml: .*no such"),
        (PLAIN + '[wind]\ncolumn = "a"', "no effect without record or model"),
        (PLAIN + "[controller]\nmode = “paper”", "retype the left double quotation mark"),
        (PLAIN + "[controller]\nhorizon = 1000", r"\[controller\] horizon: should be less"),
        (PLAIN + "[controller]\nmin_power_mw = 4.6", "line 7: .* 4.5 MW"),
        (PLAIN + '[controller]\nmode = "paper"\nramp_mw_per_s = 1', "line 8: .* published"),
        (PLAIN.replace("= 6", "= 10") + '[controller]\nmode = "paper"', "line 5: .* not 5 MW"),
        (PLAIN + "[site]\nsetpoint_delay = 1000", r"line 7: \[site\] setpoint_delay: .* 15"),
        (PLAIN + "[site]\nturbine_ramp = 5e5", r"line 7: \[site\] turbine_ramp: .* 10"),
        (PLAIN + '[site]\navailable = "guess"', "line 7: .* 'limit' or 'estimate'"),
        (PLAIN + '[site]\nmissing = ["power"]', r"line 7: \[site\] missing"),
        (PLAIN + '[site]\nmissing = ["wind", "rotor_speed", "generator_speed"]', "keep one"),
        (PLAIN + "[simulation]\ndelay = 1\nmeasurement_delay = 2", "only one of them"),
        (PLAIN + "[simulation]\nduration = 1e9", r"\[simulation\] duration: should be less"),
        ("version = 2\n" + PLAIN + "novelty = 1", "line 1: .* upgrade"),
        ("Version = 2\n" + PLAIN, "line 1: .* upgrade"),
        (PLAIN + "input_weight = 3", r"line 6: .* belongs under \[controller\]"),
        pytest.param(
            PLAIN + f'[wind]\nrecord = "{"a" * 300}"', r"line 7: \[wind\] record", id="long"
        ),
        (LAYOUT, r"\[demand\] power_mw: is missing"),
        (PLAIN.replace("= 6", "= 6e6"), "line 5: .* unit"),
        (PLAIN + "steps = [[0, 1]]", "steps alone"),
        (LAYOUT + "[demand]\nsteps = [[5, 1], [9, 2]]", "rising from second 0"),
        (LAYOUT + "[demand]\nsteps = [[0, 1], [9, -2]]", "-2 MW at 9 s"),
        (PLAIN + "amplitude_mw = 1", "no effect without signal"),
        ("[demand]\npower_mw = 1", r"\[farm\] x: is missing"),
        (PLAIN.replace("[0, 0]", "[0]"), "x has 2 values and y has 1"),
        (PLAIN.replace("500", '"far"'), r"line 2: \[farm\] x, item 2"),
        (PLAIN.replace("500", "100"), "turbines 1 and 2 are 100 m apart"),
        (PLAIN.replace("[0, 500]", "[7.81, 7.82]"), "degrees"),
        (PLAIN.replace("[farm]", '[farm]\nturbine = "iea15"'), "did you mean 'iea-15mw'"),
        (PLAIN.replace("[farm]", '[farm]\nlayout = "a.csv"'), "not both"),
        (f"[farm]\nx = {[*range(0, 125_500, 500)]}\ny = {[0] * 251}", "251 turbines.* 250"),
        ("", "empty"),
    ],
)
def test_errors_name_the_file_the_place_and_the_cure(write, text, message):
    with pytest.raises(InputError, match=rf"bad\.toml.*{message}"):
        Farm.load(write("bad.toml", text))


def test_paper_mode_says_that_it_ignores_the_site(write, caplog):
    Farm.load(write("f.toml", PLAIN + '[controller]\nmode = "paper"\n[site]\npower_lag = 1'))
    assert "paper mode takes no notice of [site]" in caplog.text


def test_the_wake_preview_is_accepted_with_a_note(write, caplog):
    Farm.load(write("f.toml", PLAIN + "[controller]\nwake_preview = true"))
    assert "wake_preview has no effect" in caplog.text


def test_missing_and_oversized_files(tmp_path):
    with pytest.raises(InputError, match=r"no such farm file.*row5"):
        Farm.load("row6")
    with (tmp_path / "big.toml").open("wb") as file:
        file.truncate(6_000_000)
    with pytest.raises(InputError, match="over the limit of 5 MB"):
        Farm.load(tmp_path / "big.toml")


@settings(
    max_examples=150,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    st.sampled_from([(name, key) for name, model in TABLES.items() for key in model.model_fields]),
    st.sampled_from(
        [
            "0",
            "-1",
            "1e308",
            "inf",
            '""',
            '"x"',
            '"\\u0000"',
            "[]",
            "[[1]]",
            "{a = 1}",
            "2024-01-01",
        ]
    ),
)
def test_any_value_loads_or_is_an_input_error(write, place, value):
    tables = {"farm": {"x": "[0, 500]", "y": "[0, 0]"}, "demand": {"power_mw": "6"}}
    tables.setdefault(place[0], {})[place[1]] = value
    text = "".join(
        f"[{name}]\n" + "".join(f"{key} = {item}\n" for key, item in table.items())
        for name, table in tables.items()
    )
    try:
        farm = Farm.load(write("any.toml", text))
    except InputError as error:
        assert "any.toml" in str(error)
    else:
        assert np.isfinite(farm.demand.power).all()


def test_signal_is_scaled_held_and_sets_the_duration(write):
    write("s.csv", "time_s,regd\n" + "".join(f"{100 + 4 * k},{k / 10}\n" for k in range(6)))
    farm = Farm.load(write("f.toml", SIGNAL))
    assert farm.demand.series(9) == pytest.approx([6e6] * 4 + [6.2e6] * 4 + [6.4e6])
    assert (farm.demand.base, farm.demand.end, farm.simulation.duration) == (6e6, 20, 20)
    with pytest.raises(InputError, match="lasts only 20 s"):
        Farm.load(write("f.toml", SIGNAL + "[simulation]\nduration = 21"))


def test_signal_with_stamps_thousands_and_a_footer(write):
    text = "Zeit;Wert\n1.2.2024 10:00:00;1.250\n1.2.2024 10:00:30;-999,5\nSumme;250,5\n"
    write("s.csv", text, "utf-16")
    demand = Farm.load(write("f.toml", SIGNAL.replace("= 2\n", "= 0.001\n"))).demand
    assert (demand.times.tolist(), demand.power.tolist()) == ([0, 30], [7.25e6, 5.0005e6])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("t,regd\n0,0\n20,n/a\n40,1\n", "'n/a' on line 3"),
        ("t,regd\n0,0\n40,0.5\n20,1\n", "line 4: the time does not rise"),
        ("t,regd\n0,0\n20,-100\n", "-194 MW at 20 s"),
        ("t,rega,regd\n0,0,0\n20,1,1\n", "'rega', 'regd'"),
        ("t,regd\n0,0\n20,0,5\n40,1\n", "line 3: more cells"),
    ],
)
def test_bad_signals(write, text, message):
    write("s.csv", text)
    with pytest.raises(InputError, match=message):
        Farm.load(write("f.toml", SIGNAL))


def test_record_sets_the_wind_and_bridges_only_brief_gaps(write, gusts, caplog):
    speed = gusts(400)
    seconds = [*range(50), *range(60, 200), *range(202, 400)]
    write("mast.csv", "time,ws_a,ws_b\n" + "".join(f"{k},{speed[k]},{k % 7}\n" for k in seconds))
    text = PLAIN + '[wind]\nrecord = "mast.csv"\n'
    with pytest.raises(InputError, match="set column to one of 'ws_a', 'ws_b'"):
        Farm.load(write("f.toml", text))
    farm = Farm.load(write("f.toml", text + 'column = "WS_A"'))
    speed[200:202] = np.linspace(speed[199], speed[202], 4)[1:3]
    assert farm.wind.record == pytest.approx(speed[60:])
    assert farm.wind.speed == pytest.approx(speed[60:].mean())
    assert farm.wind.turbulence_intensity == pytest.approx(speed[60:].std() / speed[60:].mean())
    assert farm.simulation.duration == 340
    unit, stretch, bridged, duration = caplog.messages
    assert "mast.csv: no unit is given" in unit
    assert "2 stretches" in stretch and "340 s, leaving out 50 s of wind before it and 0" in stretch
    assert "2 of the 340 replayed seconds" in bridged
    assert "ends after 340 s, not 900 s" in duration


def test_notes_reach_standard_error_and_leave_json_alone(write, gusts):
    rows = "".join(f"{k},{-9999 if k == 9 else v}\n" for k, v in enumerate(gusts(30)))
    write("mast.csv", "time,ws (m/s)\n" + rows)
    path = write("f.toml", PLAIN + '[wind]\nrecord = "mast.csv"\nspeed = 15\n')
    command = ["-m", "windmpc", "simulate", path, "--controller", "scheduler", "--json"]
    done = subprocess.run([sys.executable, *command], capture_output=True, text=True, check=True)
    assert "metrics" in json.loads(done.stdout)
    for note in "dropped missing-value codes", "1 of the 30 replayed", "designed for speed = 15":
        assert note in done.stderr


def test_a_record_named_in_the_template_sets_the_wind_with_no_note(write, gusts, caplog):
    write("mast.csv", "time,ws (m/s)\n" + "".join(f"{k},{v}\n" for k, v in enumerate(gusts(900))))
    wind = Farm.load(write("f.toml", farm_template().replace("# record =", "record ="))).wind
    assert wind.speed == pytest.approx(gusts(900).mean())
    assert wind.turbulence_intensity == pytest.approx(gusts(900).std() / wind.speed)
    assert not caplog.messages


@pytest.mark.parametrize(
    ("times", "step", "note"),
    [
        ([45_000 + k / 96 for k in range(40)], 900, "spreadsheet day numbers"),
        ([202401311200 + k // 12 * 100 + k % 12 * 5 for k in range(40)], 300, "YYYYMMDDhhmm"),
        ([120000 + k // 12 * 10_000 + k % 12 * 500 for k in range(40)], 300, "hhmmss"),
        ([f"12:{k:02}" for k in range(40)], 60, "hours and minutes"),
        ([100 * k for k in range(40)], 100, ""),
    ],
)
def test_times_of_a_slow_signal(write, caplog, times, step, note):
    write("s.csv", "time,regd\n" + "".join(f"{t},0.5\n" for t in times))
    assert Farm.load(write("f.toml", SIGNAL)).demand.times == pytest.approx(step * np.arange(40))
    assert note in caplog.text and len(caplog.messages) == bool(note)


def test_init_writes_a_farm_that_loads_and_never_overwrites_silently(tmp_path):
    path = tmp_path / "new.toml"
    assert CliRunner().invoke(app, ["init", str(path)]).exit_code == 0
    assert Farm.load(path).turbines == 3
    path.write_text("mine")
    assert CliRunner().invoke(app, ["init", str(path)]).exit_code == 2
    assert path.read_text() == "mine"
    assert CliRunner().invoke(app, ["init", str(path), "--force"]).exit_code == 0
    assert path.read_text("utf-8") == farm_template()


@pytest.mark.parametrize(
    ("keys", "unset"),
    [
        ("nominal_hz = 60", "over_hz and under_hz"),
        ("nominal_hz = 60\nover_hz = 60.036", "under_hz"),
        ("nominal_hz = 60\nover_hz = 60.2\nunder_hz = 59.8", None),
        ("nominal_hz = 50", None),
    ],
)
def test_sixty_hertz_with_europe_s_thresholds_gets_a_note(tmp_path, caplog, keys, unset):
    path = tmp_path / "farm.toml"
    path.write_text(f"[farm]\nx = [0]\ny = [0]\n[demand]\npower_mw = 3\n[grid]\n{keys}")
    grid = Farm.load(path).grid
    assert grid.thresholds[0] == pytest.approx(grid.nominal_hz - 0.2)
    assert (f"without [grid] {unset}," in caplog.text) if unset else not caplog.text


def test_template_has_every_key_with_a_valid_value():
    data = tomllib.loads(re.sub(r"^# (\[\w+\]$|\w+ = )", r"\1", farm_template(), flags=re.M))
    assert {name: set(data[name]) for name in TABLES} == {
        name: set(model.model_fields) for name, model in TABLES.items()
    }
    assert FarmFile.model_validate(data).turbine.rated_power_mw == 5


@pytest.mark.parametrize("name", TABLES)
def test_manual_lists_exactly_the_keys_with_their_defaults(name):
    page = (HERE.parents[2] / "docs" / "farm-file.md").read_text("utf-8")
    section = page.split(f"## `[{name}]`\n")[1].split("\n## ")[0]
    listed = dict(re.findall(r"^\| `(\w+)` \|(.*?)\|", section, flags=re.M))
    assert set(listed) == set(TABLES[name].model_fields)
    for key, field in TABLES[name].model_fields.items():
        if isinstance(field.default, int | float | str):
            shown = re.search("`(.*?)`", listed[key])[1]
            assert tomllib.loads(f"v = {shown}")["v"] == field.default, key
