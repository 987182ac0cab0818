"""Wind records: every form of one record gives the same speeds, and faults become gaps."""

import struct
from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from windmpc import InputError
from windmpc.design.readers.record import read_records

START = datetime(2024, 2, 1, 23, 59)  # it crosses midnight, between dates that read both ways
STAMPS = {
    "seconds": lambda k: f"{k + 7}",
    "epoch ms": lambda k: f"{1_700_000_000_000 + 1000 * k}",
    "spreadsheet": lambda k: f"{45_000.99 + k / 86_400:.8f}",
    **{
        form: lambda k, form=form: (START + timedelta(seconds=k)).strftime(form)
        for form in (
            "%Y-%m-%dT%H:%M:%S+01:00",
            "%d/%m/%Y %H:%M:%S",
            "%m/%d/%y %I:%M:%S %p",
            "%d.%m.%Y %H:%M:%S",
            "%d-%b-%Y %H:%M:%S.%f",
            "%a %b %d %H:%M:%S %Y",
            "%Y%m%dT%H%M%SZ",
            "%Y%m%d%H%M%S",
            "%Y-%m-%d_%H-%M-%S",
            "%H:%M:%S",
            "%Y-%m-%d %H:%M:%S CEST",
            "%y%m%d%H%M%S",
        )
    },
}
quick = settings(
    max_examples=120,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)


def table(times, speeds, header="time,wind_speed"):
    return header + "\n" + "".join(f"{t},{v}\n" for t, v in zip(times, speeds, strict=True))


@pytest.fixture
def read(write):
    def read(text, name="r.csv", **options):
        (record,) = read_records(write(name, text), **options)
        return record

    return read


@quick
@given(
    stamp=st.sampled_from(list(STAMPS)),
    form=st.sampled_from([",.", ";.", ";,", "\t.", "\t,", "|."]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    end=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    case=st.sampled_from([str, str.upper]),
    title=st.sampled_from([[], [["Wind speed at Süd"], []], [["Height", "90"], ["", "", ""]]]),
    quote=st.sampled_from(["", '"']),
)
def test_spelling_does_not_matter(write, gusts, stamp, form, encoding, end, case, title, quote):
    speed, (separator, decimal) = gusts(90), form
    rows = [*title, ["Time", "Wind Speed", "Wind Direction"], ["", "m/s", "°"]]
    rows += [[STAMPS[stamp](k), f"{v}".replace(".", decimal), "270"] for k, v in enumerate(speed)]
    text = end.join(separator.join(quote + case(cell) + quote for cell in row) for row in rows)
    (record,) = read_records(write("r.csv", text, encoding))
    assert record.seconds.tolist() == list(range(90))
    assert record.speed.tolist() == speed.tolist() and not record.dropped


@pytest.mark.parametrize(
    ("name", "factor"),
    [
        ("Wind speed (km/h)", 3.6),
        ("Wind speed（km/h）", 3.6),
        ("WS_kph_Avg", 3.6),
        ("ws [kn]", 1.943844),
        ("windspeedmph", 2.236936),
        ("ws_km_h_avg", 3.6),
        ("WS_2_km_h_avg", 3.6),
        ("Wind speed in km per hour", 3.6),
        ("WindSpeedKtAvg", 1.943844),
        ("Windgeschwindigkeit (Knoten)", 1.943844),
        ("ws [0.1 m/s]", 10),
        ("WS_90_ft_S_Avg", 1),
        ("Wind speed (90 ft) S", 1),
        ("WS_80m_S", 1),
        ("Wind speed (80 m)", 1),
    ],
)
def test_units(read, gusts, name, factor):
    record = read(table(range(50), gusts(50) * factor, f"time,{name}"))
    assert record.speed == pytest.approx(gusts(50), rel=1e-6)


@pytest.mark.parametrize(
    ("below", "factor"),
    [("TS,mph,Volts,Deg F,mbar\n,Smp,Smp,Smp,Smp", 0.44704), ("Boom,S,N,N,W", 1)],
)
def test_a_unit_among_unknown_ones(read, gusts, below, factor):
    rows = [f"{v},12,50,990" for v in gusts(50)]
    record = read(table(range(50), rows, f"time,ws,batt,temp,p\n{below}"))
    assert record.speed == pytest.approx(factor * gusts(50))


@pytest.mark.parametrize(
    ("name", "step"),
    [
        ("seconds_of_day", 1),
        ("time of day", 1),
        ("TimeMs", 1000.0),
        ("time_since_start_ms", 1000.0),
        ("time in minutes since start", 1 / 60),
    ],
)
def test_time_units_in_the_name(read, gusts, name, step):
    record = read(table(step * np.arange(50), gusts(50), f"{name},ws"), time_column=name)
    assert record.seconds.tolist() == list(range(50))


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("time", "%H%M%S"),
        ("date,time", "%Y%m%d,%H%M%S"),
        ("Year,Month,Day,Hour,Minute,Second", "%Y,%m,%d,%H,%M,%S"),
        ("date,hour,min,sec", "%Y-%m-%d,%H,%M,%S"),
        ("export time,time", "2024-03-01 08:00:00,%Y-%m-%d %H:%M:%S"),
    ],
)
def test_a_clock_in_plain_numbers_leaves_no_gap_at_each_minute(read, gusts, header, form):
    times = [(START + timedelta(seconds=k)).strftime(form).replace(",0", ",") for k in range(200)]
    record = read(table(times, gusts(200), f"{header},ws"))
    assert record.seconds.tolist() == list(range(200))


def test_codes_and_thousands_in_small_units(read, gusts):
    speed = np.round(100 * gusts(50)).clip(1000)
    cells = ["6999,0", "0,-999.9", *(f'"{v:,.0f}",0.0' for v in speed[2:])]
    record = read(table(range(50), cells, "time,Ux (cm/s),Uy (cm/s)"))
    assert record.speed == pytest.approx(speed[2:] / 100)


def test_a_later_header_that_changes_nothing_read_is_skipped(read, gusts):
    text = table(range(50), [f"{v},1" for v in gusts(50)], "time,ws,a")
    text += table(range(50, 99), [f"{v},1" for v in gusts(99)[50:]], "time,WS (m/s),b")
    assert read(text + "time,mean,ws\n").speed.tolist() == gusts(99).tolist()


def test_empty_rows_in_a_lone_column_are_noted(read):
    assert "after line 3" in read("ws\n8\n9\n\n7\n", interval=1).notes[0]


def test_jitter_under_whole_second_stamps_loses_no_sample(read, gusts):
    late = np.r_[0, np.random.default_rng(0).integers(0, 2, 498), 0]
    record = read(table(np.arange(500) + late, gusts(500)))
    assert record.seconds.tolist() == list(range(500))
    assert record.speed.tolist() == gusts(500).tolist()
    twice = [0, 1, 2, 2, 3, 5, 6]  # a row written twice does not fill a gap
    assert read(table(twice, gusts(7)[twice])).seconds.tolist() == [0, 1, 2, 3, 5, 6]


def test_a_title_that_looks_like_data_does_not_hide_the_header(read, gusts):
    record = read("2024-01-31,90\n" + table(range(50), 3.6 * gusts(50), "time,ws (km/h)"))
    assert record.speed == pytest.approx(gusts(50)) and not record.dropped


def test_options_supply_what_the_file_lacks(read, gusts):
    text = table(range(0, 500, 5), 3.6 * gusts(100), "n,a")
    record = read(text, columns=["A"], unit="km/h", interval=0.5)
    assert record.speed == pytest.approx(gusts(100).reshape(50, 2).mean(axis=1))
    record = read(table(range(0, 50_000, 1000), gusts(50), "n (ms),a"), time_column="n")
    assert record.seconds.tolist() == list(range(50))


def test_date_and_clock_in_two_columns(read, gusts):
    times = [f"{START + timedelta(seconds=k):%d/%m/%Y,%H:%M:%S}" for k in range(90)]
    record = read(table(times, gusts(90), "Date,Time,WS"))
    assert record.seconds.tolist() == list(range(90))
    assert "read day first" in record.notes[0]


def test_toa5_sonic_components_are_joined_screened_and_averaged(read, gusts):
    speed = gusts(200)
    text = (
        '"TOA5","1","CR3000","1","Std.22","CPU:x.CR3","2","ts"\n'
        '"TIMESTAMP","RECORD","Ux","Uy","Uz","diag_csat"\n"TS","RN","m/s","m/s","m/s",""\n'
        '"","","Smp","Smp","Smp","Smp"\n'
    ) + "".join(
        f'"2024-01-01 00:00:{(k + 1) / 4:05.2f}",{k},{0.6 * v},{-0.8 * v},0.5,{int(k == 5)}\n'
        for k, v in enumerate(speed)
    )
    record = read(text.replace(f"{0.6 * speed[9]},", '"NAN",'), "r.dat")
    bad = (np.arange(200) == 5) | (speed == speed[9])
    assert record.name == "Ux,Uy"
    assert record.speed == pytest.approx(np.nanmean(np.where(bad, np.nan, speed).reshape(50, 4), 1))
    assert record.dropped["samples flagged by the sensor"] == 1


def test_openfast_text_and_turbsim(read, gusts):
    speed = gusts(100)
    out = "\nMade on 10-Mar-2020 at 10:09:15\n\nTime\tWind1VelX\tWind1VelY\tWave1Vxi\tRotSpeed\n"
    out += "(s)\t(m/s)\t(m/s)\t(m/s)\t(rpm)\n"
    out += "".join(
        f"{k / 2:10.4f}\t{v:10.3E}\t 1.0E+00\t 0.3\t 12.1\n" for k, v in enumerate(speed)
    )
    hh = "! Mean = 10.0 m/s\n" + "".join(
        f" {k / 2} {v} 4 0 0 .2 0 0\n" for k, v in enumerate(speed)
    )
    for record in read(out, "r.out"), read(out.replace("\t", " "), "r.out"), read(hh, "r.hh"):
        assert record.speed == pytest.approx(speed.reshape(50, 2).mean(axis=1))


@pytest.mark.parametrize("kind", [1, 2, 3, 4])
def test_openfast_binary(read, gusts, kind):
    data, width = np.c_[np.full(100, 12.0), gusts(100)], 14 if kind == 4 else 10
    blob = struct.pack("<h", kind) + (struct.pack("<h", width) if kind == 4 else b"")
    blob += struct.pack("<iidd", 2, 100, *((1000, -50) if kind == 1 else (60, 0.5)))
    blob += b"" if kind == 3 else struct.pack("<4f", 1, 100, 0, -700)
    blob += struct.pack("<i", 4) + b"test"
    for word in "Time", "RotSpeed", "Wind1VelX", "(s)", "(rpm)", "(m/s)":
        blob += word.ljust(width).encode()
    blob += (500 * np.arange(100) - 50).astype("<i4").tobytes() if kind == 1 else b""
    packed = np.round(data * [1, 100] + [0, -700]).astype("<i2")
    blob += (data.astype("<f8") if kind == 3 else packed).tobytes()
    assert read(blob, "r.outb").speed == pytest.approx(gusts(100).reshape(50, 2).mean(axis=1))
    for cut in 20, len(blob) - 1:
        with pytest.raises(InputError, match="not a whole OpenFAST binary"):
            read(blob[:cut], "r.outb")


@pytest.mark.parametrize(("jitter", "drift"), [(0.3, 0), (0.2, 0.002), (0, -0.003)])
def test_jitter_and_drift_lose_no_sample(read, gusts, jitter, drift):
    k = np.delete(np.arange(1000), slice(400, 403))
    times = k * (1 + drift) + np.random.default_rng(0).uniform(-jitter, jitter, len(k))
    record = read(table(times.round(3) + 0.5, gusts(997)))
    assert record.seconds.tolist() == k.tolist() and record.speed.tolist() == gusts(997).tolist()


def test_faults_become_gaps_and_are_counted(read, gusts):
    values = gusts(400).tolist()
    faults = {3: "", 9: "NAN", 20: -9999, 21: 99.9, 30: 6999, 40: 0, 50: "8,5"}
    faults |= dict.fromkeys(range(100, 170), 33.3)
    text = table(range(400), [faults.get(k, v) for k, v in enumerate(values)])
    record = read(text + f"time,wind_speed\n399,{values[399]}\nEnd of export\n")
    kept = [k for k in range(400) if k not in faults]
    assert record.seconds.tolist() == kept and record.speed.tolist() == [values[k] for k in kept]
    assert list(record.dropped.values()) == [1, 1, 2, 3, 1, 1, 70]


@pytest.mark.parametrize(
    "order",
    [
        np.arange(300)[::-1],
        np.random.default_rng(0).permutation(300),
        np.r_[0:200, 150:300],
        np.r_[150:300, 0:150],
        np.repeat(np.arange(300), 2),
    ],
)
def test_order_and_repeats_of_rows_do_not_matter(read, gusts, order):
    assert read(table(order, gusts(300)[order])).speed.tolist() == gusts(300).tolist()


def test_a_clock_set_back_is_not_averaged_over(read, gusts):
    record = read(table(np.r_[0:200, 100:300], gusts(400)))
    assert record.speed.tolist() == gusts(400).tolist()
    assert record.stretches() == [slice(0, 200), slice(200, 400)]


def test_fast_data_with_whole_second_stamps(read, gusts):
    record = read(table(np.arange(500) // 10, gusts(500)))
    assert record.speed == pytest.approx(gusts(500).reshape(50, 10).mean(axis=1))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (table(range(0, 6000, 600), range(10)), "10-minute interval.* 1 s"),
        (table(range(0, 20, 2), range(10)), "2 s interval"),
        (table([f"1/2/2024 10:0{k // 60}" for k in range(300)], range(300)), "cut off"),
        (table(range(9), range(9), "a,b"), "no time among the columns 'a', 'b'"),
        ("time,a,b\n0,1,2\n1,1,2\n", "name one .* of 'a', 'b'"),
        ("time,ws,ws\n0,1,2\n1,1,2\n", "several columns are called 'ws'"),
        (table(range(9), range(9), "time,wind speed (km/u)"), "km/u, which is not"),
        (table(range(9), ["8,5"] * 9), "line 2: more cells"),
        (table(["soon"] * 9, range(9)), "line 2, column 'time': cannot read the time"),
        ("time,ws,c\n0,8,20\n1,9,20\ntime,c,ws\n2,20,8\n", "line 4: a new header has 'c'"),
        ("time,ws\ns,m/s\n0,8\n1,9\ntime,ws\ns,mph\n2,20\n", "line 6: a new header has 'mph'"),
        (table(range(2024013100, 2024013124), range(24)), "60-minute interval"),
        (table(range(20240101, 20240131), range(30)), "1,440-minute interval"),
        (table(45_000 + np.arange(9) / 96, range(9)), "15-minute interval"),
        (table([k // 60 * 100 + k % 60 for k in range(600, 800)], range(200)), "hours and minutes"),
        (table(range(9), range(9), "time,ws_bft"), "bft, which is not"),
        ("time,ws\n", "no rows of numbers"),
        (bytes(range(256)), "not a text file"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=rf"r\.csv.*{message}"):
        read(text)


def test_an_oversized_record_is_refused_unread(tmp_path):
    with (tmp_path / "r.csv").open("wb") as file:
        file.truncate(2_001_000_000)
    with pytest.raises(InputError, match="over the limit of 2,000 MB"):
        read_records(tmp_path / "r.csv")


@pytest.mark.filterwarnings("error")
@quick
@given(
    st.lists(st.sampled_from([*',,\n\n"; ', "1", "2.5", "1e300", "0:00:01", "1/2/24"]), max_size=25)
)
def test_any_text_is_a_record_or_an_input_error(write, pieces):
    try:
        records = read_records(write("any.csv", "time,ws\n" + "".join(pieces)))
    except InputError as error:
        assert "any.csv" in str(error)
    else:
        assert all(np.isfinite(record.speed).all() for record in records)
