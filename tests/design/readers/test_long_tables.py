"""Tables with a row for each turbine and time."""

import json

import numpy as np
import pandas as pd
import pytest
from typer.testing import CliRunner

from windmpc import Farm, InputError
from windmpc.cli.app import app
from windmpc.design.readers.record import read_records

ROWS = 450  # so that the first turbine alone fills the rows by which a table's form is found
LABELS = {
    "TurbID": [1, 2, 3],
    "Anlage": ["WEA 10", "WEA 2", "WEA 7"],
    "q": [40211, 17, 305],
    "kohde": ["pohjoinen", "itä", "etelä"],
    "z": [40.5, 80.5, 120.5],
    "unit": ["A", "B", "C"],
}


@pytest.fixture
def scada(gusts):
    def scada(name="TurbID", means=(10, 8, 6), rows=ROWS):
        times = pd.date_range("2025-03-14 09:52", periods=rows, freq="s")
        speeds = [gusts(rows, seed).clip(7) - 10 + mean for seed, mean in enumerate(means)]
        parts = (
            pd.DataFrame({name: label, "Timestamp": times, "Wspd": speed.round(2)})
            for label, speed in zip(LABELS[name], speeds, strict=True)
        )
        return pd.concat(parts, ignore_index=True)

    return scada


def speeds(path, **options):
    return {record.name: record.speed.tolist() for record in read_records(path, **options)}


def grouped(frame, name):
    groups = frame.sort_values("Timestamp").groupby(name).Wspd
    return {f"Wspd@{label}": speed.tolist() for label, speed in groups}


@pytest.mark.parametrize("seed", range(30))
def test_any_label_in_any_order_gives_each_turbine(write, scada, seed):
    rng = np.random.default_rng(seed)
    name, order = list(LABELS)[seed % 6], seed // 6 % 5
    frame = scada(name, (10, 8, 6) if rng.random() < 0.5 else (9, 9, 9))
    frame["Power"] = (frame.Wspd**3).round().astype(int)
    frame["State"] = np.where(frame.Wspd > 9, "rated", "partial")
    frame["Yaw"] = np.repeat(rng.integers(268, 273, len(frame) // 30), 30)
    frame["Dir"] = rng.integers(265, 275, len(frame))
    if order == 3:  # each turbine is polled at its own moment
        frame["Timestamp"] += pd.to_timedelta(frame.index // ROWS * 300, "ms")
    frame = (
        frame,
        frame.sort_values(["Timestamp", name]),
        frame.sample(frac=1, random_state=seed),
        frame.sort_values("Timestamp"),
        frame[::-1],
    )[order]
    frame = frame.drop(rng.choice(frame.index, rng.choice([0, 100]), replace=False))
    text = frame[rng.permutation(frame.columns)].to_csv(sep=rng.choice([*",;\t"]), index=seed % 2)
    assert speeds(write("r.csv", text)) == grouped(frame, name)


def test_turbines_that_follow_each_other_in_time(write, scada):
    frame = scada()
    frame["Timestamp"] += pd.to_timedelta(frame.index // ROWS * ROWS, "s")
    assert speeds(write("r.csv", frame.to_csv(index=False))) == grouped(frame, "TurbID")


def test_a_label_that_stands_only_in_its_first_row(write, scada):
    frame = scada("Anlage")
    sparse = frame.assign(Anlage=frame.Anlage.mask(frame.Anlage.duplicated(), ""))
    assert speeds(write("r.csv", sparse.to_csv(index=False))) == grouped(frame, "Anlage")


def test_two_labels(write, scada):
    farms = {"north": scada(), "south": scada(means=(5, 7, 9))}
    frame = pd.concat(farms, names=["park"]).reset_index(0).sort_values("Timestamp")
    assert speeds(write("r.csv", frame.to_csv(index=False))) == {
        f"{name}/{park}": speed
        for park, own in farms.items()
        for name, speed in grouped(own, "TurbID").items()
    }


@pytest.mark.parametrize("stamps", ["%H:%M", None])
def test_an_interval_counts_each_turbines_rows(write, scada, stamps):
    frame = scada("q").sort_values(["Timestamp", "q"])
    shown = frame if stamps else frame.drop(columns="Timestamp")
    path = write("r.csv", shown.to_csv(index=False, date_format=stamps))
    assert speeds(path, interval=1) == grouped(frame, "q")


def test_a_column_of_values_gives_only_its_winds_in_their_unit(write, gusts):
    rows = (
        f"{k},WindSpeed,{3.6 * v:.3f},km/h\n{k},Temp,{v + 9},C\n" for k, v in enumerate(gusts(50))
    )
    text = "time,what,value,unit\n" + "".join(rows)
    assert speeds(write("r.csv", text)) == {"value@WindSpeed": pytest.approx(gusts(50))}
    with pytest.raises(InputError, match="'value@Temp', 'value@V1'"):
        speeds(write("r.csv", text.replace("WindSpeed", "V1")))


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("ms", lambda k, v: k % 10 * 100),
        ("diag", lambda k, v: k % 64),
        ("class", lambda k, v: int(v)),
        ("gusty", lambda k, v: "yes" if v > 10 else "no"),
        ("state", lambda k, v: "run" if k < 300 else "curtail"),
        ("noise", lambda k, v: hash(v) % 3),
    ],
)
@pytest.mark.parametrize("rate", [1, 10])
def test_one_sensor_is_not_split(write, gusts, name, cell, rate):
    rows = (f"{k // rate},{cell(k, v)},{v}\n" for k, v in enumerate(gusts(1000).tolist()))
    means = gusts(1000).reshape(-1, rate).mean(axis=1)
    assert speeds(write("r.csv", f"time,{name},ws\n" + "".join(rows))) == {
        "ws": pytest.approx(means)
    }


def test_two_readings_are_refused_until_one_is_chosen(write, gusts):
    rows = (f"{k // 4},{k % 4},{v}\n" for k, v in enumerate(gusts(400)))
    path, wind = write("r.csv", "time,q,ws\n" + "".join(rows)), gusts(400).reshape(-1, 4)
    with pytest.raises(InputError, match="'q', which may tell turbines apart or count"):
        speeds(path)
    assert speeds(path, by="none") == {"ws": pytest.approx(wind.mean(axis=1))}
    assert speeds(path, by="Q") == {f"ws@{k}": wind[:, k].tolist() for k in range(4)}


def test_turbines_with_no_label_are_refused(write, scada):
    frame = scada().sort_values(["Timestamp", "TurbID"]).drop(columns="TurbID")
    with pytest.raises(InputError, match="3 rows that look like different turbines"):
        speeds(write("r.csv", frame.to_csv(index=False)))


def test_fit_gives_each_turbine_and_a_farm_takes_one(write, scada, tmp_path):
    frame = scada()
    path = write("r.csv", frame.to_csv(index=False) + "4,2025-03-14 09:52:00,7\n")
    result = CliRunner().invoke(
        app, ["fit", str(path), "--json", "--out", str(tmp_path / "m.toml")]
    )
    data, groups = json.loads(result.stdout), frame.groupby("TurbID").Wspd
    assert [c["mean"] for c in data["columns"]] == pytest.approx(groups.mean().tolist())
    deviations = [c["mean"] * c["turbulence_intensity"] for c in data["columns"]]
    assert deviations == pytest.approx(groups.std(ddof=0).tolist())
    assert data["columns"][1]["taken"] == {
        "time": "'Timestamp' as stamps, every 1 s",
        "speed": "'Wspd' in m/s",
        "rows": "those with '2' in 'TurbID'",
    }
    assert "'Wspd@4' has no usable value" in data["skipped"][0]

    text = '[farm]\nx = [0]\ny = [0]\n[demand]\npower_mw = 3\n[wind]\nrecord = "r.csv"\n'
    with pytest.raises(InputError, match="one of 'Wspd@1', 'Wspd@2'"):
        Farm.load(write("f.toml", text))
    with pytest.raises(InputError, match="no rows of 'TurbID' are '9'"):
        Farm.load(write("f.toml", text + 'column = "Wspd@9"'))
    wind = Farm.load(write("f.toml", text + 'model = "m.toml"\ncolumn = "wspd@2"')).wind
    assert wind.record.tolist() == groups.get_group(2).tolist()
    assert wind.model[0].mean == pytest.approx(groups.mean()[2])
