"""The parts of `assess`: the wind rose, the intervals, the year's totals and the journal."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pydantic import ValidationError
from scipy import stats

from windmpc.design.errors import InputError
from windmpc.design.farm.year_table import YearSettings
from windmpc.simulation.intervals import estimate, ratio
from windmpc.simulation.rival import GRID, tune_rival
from windmpc.simulation.year.journal import Journal
from windmpc.simulation.year.rose import Bin, bins_of, rose_of
from windmpc.simulation.year.totals import HOURS, Totals


def with_year(farm, **keys):
    return replace(farm, year=YearSettings(**keys))


def test_the_bins_of_weibull_sectors_have_scipys_probabilities(row5):
    sectors = [(0, 10, 6, 1.8), (90, 0, 8, 2), (180, 30, 8, 2), (270, 60, 11, 2.5)]
    farm = with_year(row5, sectors=sectors)
    bins = bins_of(rose_of(farm), farm)
    for name, (_, share, scale, shape) in zip(
        ("north", "east", "south", "west"), sectors, strict=True
    ):
        own = sum(b.weight for b in bins if b.quarter == name and b.speeds == (6, 9))
        expected = np.diff(stats.weibull_min(shape, scale=scale).cdf([6, 9]))[0] * share / 100
        assert own == pytest.approx(expected, abs=1e-4)


def test_the_turbulence_is_that_of_the_standard(row5):
    speed, _, intensity = rose_of(with_year(row5, turbulence=0.16)).winds.T
    deviation = (speed * intensity)[abs(speed - 15) < 0.5]
    assert np.quantile(deviation, 0.9) == pytest.approx(0.16 * (0.75 * 15 + 5.6), rel=0.03)


def record(folder, header, rows):
    path = folder / "mast.csv"
    path.write_text("\n".join([header, *rows]), "utf-8")
    return str(path)


@pytest.mark.parametrize(
    ("header", "row", "keys"),
    [
        ("time,WS_avg,WS_std,WS_max,WD,WD_std", "{t},10,1.2,14,265,7", {}),
        (
            "Zeit;Windgeschwindigkeit (km/h);Windrichtung;s",
            "{t};36,0;265;4,32",
            {"deviation_column": "s"},
        ),
        (
            "time,Spd80m,Spd40m,Spd80mStd,Spd40mStd,Dir78m",
            "{t},10,8,1.2,2,265",
            {"speed_column": "Spd80m"},
        ),
    ],
)
def test_a_record_gives_its_own_winds(tmp_path, row5, header, row, keys):
    rows = [row.format(t=f"2026-01-01 00:{k % 6}0") for k in range(120)]
    rows.append(rows[0].replace("265", "-999"))
    rose = rose_of(with_year(row5, record=record(tmp_path, header, rows), **keys))
    assert rose.winds == pytest.approx(np.tile([10, 265, 0.12], (120, 1)))
    assert "1 more were not usable" in rose.source[0] and "under a year" in rose.source[1]


@pytest.mark.parametrize(
    ("header", "row", "message"),
    [
        ("time,WS80,WS40,WD", "1,9,8,270", r"set \[year\] speed_column to one of 'WS80', 'WS40'"),
        ("time,wind_speed,power", "1,9,800", r"set \[year\] direction_column"),
        ("time,wind_speed,direction (rad)", "1,9,4.7", "radians"),
        ("time,wind_speed,direction", "1,9999,270", "only 0 of 120 rows"),
        ("time,wind_speed,direction", "1,1.5,270", "never between cut-in and cut-out"),
    ],
)
def test_a_record_that_gives_no_rose_is_refused(tmp_path, row5, header, row, message):
    farm = with_year(row5, record=record(tmp_path, header, [row] * 120))
    with pytest.raises(InputError, match=message):
        bins_of(rose_of(farm), farm)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"sectors": [(0, 1, 2.1, 9.5)]}, "k of 0.8 to 8"),
        ({"sectors": [(0, 0, 9, 2)]}, "every frequency is zero"),
        ({"sectors": [(0, 1, 9, 2), (360, 1, 9, 2)]}, "one direction"),
        ({"sectors": [(0, 1, 9, 2)], "record": "a.csv"}, "not both"),
        ({"curtailed": 0.9}, "more than the whole year"),
        ({"speed_column": "v"}, "no effect without record"),
    ],
)
def test_a_year_that_cannot_be_is_refused(keys, message):
    with pytest.raises(ValidationError, match=message):
        YearSettings(**keys)


def test_the_interval_of_a_mean_is_students():
    samples = np.random.default_rng(0).normal(3, 2, 7)
    found = estimate(float, samples)
    assert (found.low, found.high) == pytest.approx(
        stats.ttest_1samp(samples, 0).confidence_interval()
    )
    assert math.isnan(estimate(float, [1.0]).low)


def test_the_interval_of_a_paired_ratio_covers_it_19_times_in_20():
    rng = np.random.default_rng(1)
    winds = 1e5 * rng.lognormal(0, 0.3, (600, 8))
    ours = 0.8 * winds * rng.normal(1, 0.1, winds.shape)
    found = [ratio(*pair) for pair in zip(ours, winds, strict=True)]
    assert 0.92 < np.mean([each.low < 0.8 < each.high for each in found]) < 0.98


def test_a_years_totals_are_the_weighted_sums():
    bins = [Bin((3, 6), "west", False, weight, np.zeros((1, 3))) for weight in (0.6, 0.2)]

    def runs(size):
        run = {"power": 1e6, "error": 1e4, "error_with_wind": 0.0, "del_shaft": [1e5, 2e5]}
        return [
            {key: np.multiply(value, size * part) for key, value in run.items()} for part in (1, 2)
        ]

    row = [{"released": runs(size), "regulating": runs(size / 2)} for size in (1, 3)]
    totals = Totals(bins, {"released": 0.75, "regulating": 0.25}, [row, row])
    cells = totals.where()
    assert totals.energy(cells).ours.value == pytest.approx(HOURS * 1e6 * 1.2 * 0.875)
    assert totals.error(cells).ours.value == pytest.approx(5e3 * math.sqrt((0.6 + 1.8) / 0.8))
    damage = (0.6 + 0.2 * 3**4) * (0.75 + 0.25 / 2**4)
    assert totals.fatigue(cells, "del_shaft", 1).ours.value == pytest.approx(2e5 * damage**0.25)
    assert totals.fatigue(cells, "del_shaft").ratio.value == pytest.approx(0.5, rel=1e-4)


def test_a_journal_goes_on_after_a_stop_in_the_middle_of_a_line(tmp_path):
    path, jobs, asked = tmp_path / "journal", {"a": 1, "b": 2, "c": 3}, []

    def stopped(work):
        yield work[0] * 10
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        Journal(path).results(jobs, stopped)
    path.write_text(path.read_text() + '\n["b", 9')

    def whole(work):
        asked.extend(work)
        return (job * 10 for job in work)

    for _ in range(2):
        assert Journal(path).results(jobs, whole) == [10, 20, 30]
    assert asked == [2, 3]


def test_the_rival_gives_up_to_5_percent_of_error_for_the_least_loads():
    best = {"smoothing": 7, "integral": 0.1, "proportional": 0.6, "wait": 2, "headroom": 1}

    def figures(gains):
        moves = sum(abs(row.index(gains[key]) - row.index(best[key])) for key, row in GRID.items())
        load = 1e6 / gains["smoothing"]
        return [{"farm_error": 1e5 * 1.02**moves, "del_shaft": load, "del_tower": load}]

    assert tune_rival(lambda settings: list(map(figures, settings))) == best | {"smoothing": 14}
