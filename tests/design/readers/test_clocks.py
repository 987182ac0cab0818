"""Which columns are taken for the time, and in what form."""

import numpy as np
import pandas as pd
import pytest

from windmpc import InputError
from windmpc.design.readers.record import read_records

ROWS = 200
FORMS = {
    "Year,DOY,HHMM,Seconds": "%Y,%j,%H%M,%S.%f",
    "Year_RTM,Day_RTM,Hour_Minute_RTM,Seconds_RTM": "%Y,%j,%H%M,%S.%f",
    "Sec,HrMin": "%S.%f,%H%M",
    "DOY,Time,Sec": "%j,%H%M,%S.%f",
    "jday,hour,second": "%j,%H%M,%S.%f",
    "YY,MM,DD,hh,mm,ss": "%Y,%m,%d,%H,%M,%S.%f",
    "Jahr,Monat,Tag,Stunde,Minute,Sekunde": "%Y,%m,%d,%H,%M,%S.%f",
    "Date,HHMM,Seconds": "%d.%m.%Y,%H%M,%S.%f",
    "Date,Time,Seconds": "%Y-%m-%d,%H:%M,%S.%f",
    "Timestamp,Sec": "%Y-%m-%d %H:%M,%S.%f",
    "min,sec": "%M,%S.%f",
    "Kello,Seconds": "%H%M,%S.%f",
    "TIMESTAMP": "%M:%S.%f",
    "Date,Time": "%Y-%m-%d,%M:%S.%f",
    "UTC,Local": "%Y-%m-%d %H:%M:%S.%f,%H:%M:%S.%f",
    "Message": "[%Y-%m-%d %H:%M:%S.%f] WND",
    "Time (UTC)": lambda t: f"{(t - t.normalize()) / pd.Timedelta(days=1):.9f}",
    "time": lambda t: f"{(t - pd.Timestamp('1899-12-30')) / pd.Timedelta(days=1):.7f}",
    "seconds of day": lambda t: f"{(t - t.normalize()).total_seconds()}",
}


@pytest.fixture
def read(write, gusts):
    """Reads speeds beside the given cells."""

    def read(header, cells, **options):
        rows = (f"{cell},{v}\n" for cell, v in zip(cells, gusts(len(cells)), strict=True))
        (record,) = read_records(
            write("r.csv", (header and f"{header},ws\n") + "".join(rows)), **options
        )
        return record

    return read


@pytest.mark.parametrize(
    ("start", "rate"), [("2025-03-14 09:58:40", 1), ("2024-12-31 23:59:07", 2)]
)
@pytest.mark.parametrize("header", FORMS)
def test_every_form_of_the_time_gives_one_record(read, gusts, header, start, rate):
    times, form = pd.date_range(start, periods=ROWS, freq=f"{1000 // rate}ms"), FORMS[header]
    record = read(header, times.map(form) if callable(form) else times.strftime(form))
    assert record.seconds.tolist() == list(range(ROWS // rate))
    assert record.speed == pytest.approx(gusts(ROWS).reshape(-1, rate).mean(axis=1))


@pytest.mark.parametrize("seed", range(40))
def test_one_record_in_any_mixture_of_forms(write, gusts, seed):
    rng = np.random.default_rng(seed)
    header, rate = rng.choice(list(FORMS)), rng.choice([1, 2])
    start = pd.Timestamp("2024-12-31 23:50") + pd.Timedelta(seconds=rng.integers(600))
    times, form = pd.date_range(start, periods=60 * rate, freq=f"{1000 // rate}ms"), FORMS[header]
    cells = pd.Series(times.map(form) if callable(form) else times.strftime(form))
    clock = cells.str.split(",", expand=True).set_axis(header.split(","), axis=1)
    speeds = (
        {"Wind speed": 1},
        {"WS_80m (km/h)": 3.6},
        {"Windgeschwindigkeit [kn]": 3600 / 1852},
        {"uwind": -0.6, "vwind": 0.8},
        {"Ux (cm/s)": 28, "Uy (cm/s)": 96},
    )[rng.integers(5)]
    labels = ([], ["T1", "T2"], [7, 12, 31])[rng.integers(3)]
    parts = []
    for k, label in enumerate(labels or [None]):
        wind = np.repeat(gusts(60, k), rate)
        values = {name: (share * wind).round(6) for name, share in speeds.items()}
        values |= {"Main bearing speed": 13 + wind / 8, "Wind speed max": wind + 2}
        parts.append(clock.assign(**values, **({"kohde": label} if labels else {})))
    frame = pd.concat(parts)
    frame = frame.sort_index(kind="stable") if rng.random() < 0.5 else frame
    separator, decimal = rng.choice([",.", ";,", "\t."])
    text = frame.to_csv(sep=separator, decimal=decimal, index=rng.random() < 0.5)
    records = read_records(write("r.csv", text, rng.choice(["utf-8", "utf-16"])))
    assert len(records) == len(parts)
    for k, record in enumerate(records):
        assert record.seconds.tolist() == list(range(60))
        assert record.speed == pytest.approx(gusts(60, k), abs=1e-5)


@pytest.mark.parametrize("header", list(FORMS)[:11])
def test_a_gap_of_whole_minutes_shows(read, header):
    seconds = np.r_[0:100, 220:300]
    times = pd.Timestamp("2025-03-14 09:52") + pd.to_timedelta(seconds, "s")
    assert read(header, times.strftime(FORMS[header])).seconds.tolist() == seconds.tolist()


@pytest.mark.parametrize("title", ["", "Serial log\n"])
def test_stamps_before_a_sensors_messages(read, gusts, title):
    times = pd.date_range("2025-03-14 09:52:00.3", periods=ROWS, freq="s")
    first, *rest = times.strftime("%Y-%m-%dT%H:%M:%S.%fZ WND,A,241")
    record = read("", [title + first, *rest], columns=["4"])
    assert record.speed.tolist() == gusts(ROWS).tolist() and record.interval == pytest.approx(1)


@pytest.mark.parametrize(
    ("header", "cell", "problem", "cure"),
    [
        ("", lambda k: k + 1, "may count rows or seconds", {"interval": 1}),
        ("", lambda k: f"{k:.3e}", "may count rows or seconds", {"time_column": "1"}),
        ("Time step", lambda k: k, "may count rows or seconds", {"interval": 1}),
        ("", lambda k: 240 + k * k % 7, "found no time", {"interval": 1, "columns": ["2"]}),
        ("time,t", lambda k: f"{2 * k},{k}", "'time' spans 398 s and 't'", {"time_column": "t"}),
        (
            "time",
            lambda k: f"{k // 60}:{k % 60:02}",
            "or minutes and sec",
            {"time_format": "%M:%S"},
        ),
        ("time", lambda k: k / 3600, "days or hours", {"time_format": "h"}),
        ("time", lambda k: 1000 * k, "--time-format", {"time_format": "ms"}),
        (
            "a,b",
            lambda k: f"9h{k // 60},{k % 60}",
            "found no time",
            {"time_column": "a,b", "time_format": "%Hh%M %S"},
        ),
    ],
)
def test_a_doubtful_time_is_refused_until_it_is_told(read, gusts, header, cell, problem, cure):
    cells = list(map(cell, range(ROWS)))
    with pytest.raises(InputError, match=problem):
        read(header, cells)
    record = read(header, cells, **cure)
    assert record.seconds.tolist() == list(range(ROWS))
    assert record.speed.tolist() == gusts(ROWS).tolist()


def test_a_format_settles_the_order_of_day_and_month(read):
    cells = [f"01/0{1 + k // 50}/2024 00:00:{k % 50:02}" for k in range(100)]
    assert read("time", cells).seconds[50] == 86_400
    assert read("time", cells, time_format="%d/%m/%Y %H:%M:%S").seconds[50] == 31 * 86_400
    with pytest.raises(InputError, match="unknown time format"):
        read("time", cells, time_format="dd/mm/yyyy")


@pytest.mark.parametrize(
    "rates", [(2, 10), (20, 4), (1, 10), (10, 1), (1, 2), (5, 1, 20), (1, 1, 1, 2)]
)
def test_a_change_of_rate_loses_nothing(read, gusts, rates):
    times = np.concatenate([60 * k + np.arange(60 * rate) / rate for k, rate in enumerate(rates)])
    record = read("time", times.round(3))
    means = pd.Series(gusts(len(times))).groupby(times.round(3) // 1).mean()
    assert record.seconds.tolist() == means.index.tolist()
    assert record.speed == pytest.approx(means.to_numpy()) and not record.dropped
    assert any("the interval changes" in note for note in record.notes)
