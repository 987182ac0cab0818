"""Reading the logs of step tests."""

import numpy as np
import pytest

from windmpc.design.errors import InputError
from windmpc.design.readers.step_log import read_step_log

ROWS = 40


@pytest.fixture
def read(tmp_path):
    """Writes a header over rows made by a function of the second, and reads the file."""

    def run(header, row, rows=ROWS, **options):
        lines = [header, *(row(k) for k in range(rows))]
        (tmp_path / "log.csv").write_text("\n".join(lines) + "\n", "utf-8")
        return read_step_log(tmp_path / "log.csv", **options)

    return run


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("time (s),setpoint (W),power (W)", "{k},2500000,2400000"),
        ("t,P_ref_MW,P_kW", "{k},2.5,2400"),
        ("Zeit;Sollwert [MW];Wirkleistung [MW]", "01.02.2025 10:00:{k:02};2,5;2,4"),
        ("Timestamp,ActivePower,ActivePowerSetpoint\n,kW,kW", "2025-02-01T10:00:{k:02}Z,2400,2500"),
        ("time (ms),Power limit (kW),Reactive power (kvar),Power (kW)", "{k}000,2500,7,2400"),
        ("time,Setpoint (K W),Power (K W)", "{k},2500,2400"),
        ("time,demand,meter", "{k},2.5,-2.4"),
        ("time,setpoint (%),power (kW),available power (kW)", "{k},50,2400,4000"),
    ],
)
def test_one_pair_is_found_in_any_spelling(read, header, row):
    log = read(header, lambda k: row.format(k=k), rated=5e6)
    assert log.times.tolist() == list(range(ROWS))
    assert log.setpoints == pytest.approx(np.full((ROWS, 1), 2.5e6))
    assert log.power == pytest.approx(np.full((ROWS, 1), 2.4e6))
    assert log.meter is None


def test_turbines_are_paired_by_number_and_totals_are_passed_over(read):
    header = "time,demand,WTG02 P,WTG01 P,WTG01 SP,WTG02 SP,Total power,POC power"
    log = read(header, lambda k: f"{k},9,2,1,3,4,9,5", unit="MW")
    assert log.names == ("WTG01 P", "WTG02 P")
    assert [*log.setpoints[0], *log.power[0], *log.meter[0]] == [3e6, 4e6, 1e6, 2e6, 5e6]


def test_turbines_are_paired_by_name(read):
    log = read("time,north power,south power,south setpoint,north setpoint", "{},1,2,3,4".format)
    assert (log.power[0] / log.setpoints[0]).tolist() == [2 / 3, 1 / 4]


@pytest.mark.parametrize("place", [lambda k: divmod(k, 2), lambda k: divmod(k, ROWS)[::-1]])
def test_turbines_with_rows_of_their_own(read, place):
    def row(k):
        second, turbine = place(k)
        if k == 2 * ROWS:
            return "Total,1560,200,41560,400"
        return f"W{turbine + 1},{second},{2 + turbine},{1000 * turbine + second},5"

    log = read("unit,time,setpoint (MW),power (kW),meter (MW)", row, 2 * ROWS + 1)
    assert log.names == ("power (kW)@W1", "power (kW)@W2")
    assert log.setpoints.tolist() == [[2e6, 3e6]] * ROWS and log.meter.tolist() == [[5e6]] * ROWS
    assert log.power.tolist() == [[1e3 * k, 1e6 + 1e3 * k] for k in range(ROWS)]


def test_a_slower_part_of_a_fast_log_keeps_its_rows(read):
    times = np.r_[np.arange(1000) / 100, 10 + np.arange(30)]
    log = read("time,setpoint,power", lambda k: f"{times[k]},2,2", len(times))
    assert log.times == pytest.approx(np.r_[np.arange(100) / 10, 10 + np.arange(30)])


def test_options_name_the_columns(read):
    names = {"setpoint": ["a*"], "power": ["x", "y"], "meter": "z"}
    log = read("a,aa,x,y,z", lambda k: "1,2,3,4,5", unit="kW", interval=0.75, **names)
    assert [*log.setpoints[0], *log.power[0], *log.meter[0]] == [1e3, 2e3, 3e3, 4e3, 5e3]
    assert log.times[2] == 1.5


def test_one_power_answers_the_sum_of_the_set_points(read):
    log = read("time,setpoint_1 (MW),setpoint_2 (MW),meter (MW)", "{},1,2,3".format, rated=5e6)
    assert (log.setpoints[0].tolist(), log.rated) == ([3e6], 1e7)


def test_true_and_reported_powers_are_told_apart(read):
    log = read("time,setpoint_1,power_1,reported_power_1", "{},1,2,3".format, unit="W")
    assert (log.true_power[0, 0], log.power[0, 0]) == (2, 3)


def test_rows_are_sorted_and_codes_are_missing_values(read):
    def row(k):
        return f"{(79 - k) // 2},2000,{['-9999', '-9999', 'Bad', 'Bad'][k] if k < 4 else 1900}"

    log = read("time,setpoint (kW),power (kW)", row, 80)
    assert log.times.tolist() == list(range(ROWS))
    assert np.isnan(log.power[:, 0]).tolist() == [False] * 38 + [True] * 2


@pytest.mark.parametrize(
    ("header", "row", "cause"),
    [
        ("time,wind,power", "{},9,2".format, "found no setpoint"),
        ("time,setpoint,pitch", "{},9,2".format, "found no power"),
        ("time,setpoint,power a,power b", "{},9,2,2".format, "cannot pair"),
        ("time,setpoint,power,meter a,meter b", "{},9,2,2,2".format, "--meter"),
        ("time,setpoint (%),power", "{},9,2".format, "--rated-mw"),
        ("time,setpoint,power (kPa)", "{},9,2".format, "no unit of power"),
        ("time,setpoint,power", lambda k: f"{2 * k},9,2", "too slowly"),
        ("time,setpoint,power", lambda k: f"{k / 10},9,2", "too short"),
        ("time,setpoint,power", lambda k: f"{k // 2},9,{k}", "share their time"),
        ("time,turbine,setpoint,power", lambda k: f"{k / 2},T{k % 2},9,{k}", "not at the same"),
    ],
)
def test_what_cannot_be_read_is_refused(read, header, row, cause):
    with pytest.raises(InputError, match=cause):
        read(header, row)
