"""Which columns are taken for the wind."""

import struct

import numpy as np
import pytest

from windmpc import InputError
from windmpc.design.readers.record import read_records


@pytest.fixture
def read(write):
    """Reads a record of the given columns, one row a second."""

    def read(table, below="", **options):
        rows = (";".join(map(str, row)) for row in zip(range(999), *table.values(), strict=False))
        lines = [";".join(["time", *table]), below, *rows]
        return read_records(write("r.csv", "\n".join(lines)), **options)

    return read


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize(
    "names",
    [
        "uwind;vwind;wwind",
        "u10;v10;t2m",
        "wind_u;wind_v;wind_w",
        "WindU;WindV;WindW",
        "U_80m (m/s);V_80m (m/s);W_80m (m/s)",
        "Wind speed U;Wind speed V;Wind speed W",
        "WindSpeedX;WindSpeedY;WindSpeedZ",
        "X-wind (m/s);Y-wind (m/s);Z-wind (m/s)",
        "eastward_wind;northward_wind;upward_air_velocity",
        "wind_east;wind_north;pressure",
        "Zonal wind;Meridional wind;Vertical wind speed",
        "UGRD;VGRD;TMP",
        "u-component of wind;v-component of wind;u*",
        "Ux_tower;Uy_tower;Uz_tower",
        "vel_x;vel_y;vel_z",
    ],
)
def test_components_are_joined(read, gusts, names, case):
    speed = gusts(30)
    (record,) = read(
        dict(zip(case(names).split(";"), np.outer([0.8, 0.6, 0.1], speed), strict=True))
    )
    assert record.speed == pytest.approx(speed)
    assert "as horizontal components" in record.taken["speed"]


OTHERS = [
    *("Main bearing speed", "Speed", "Gearbox speed", "Hub speed", "Ship speed (kn)"),
    *("Current velocity (m/s)", "Tower top velocity", "Vitesse rotor", "Rotor speed"),
    *("Wind speed minimum", "Wind speed (max)", "WS_80_Min (m/s)", "WSmax", "WindSpeedSD"),
    *("Wind speed, Standard deviation (m/s)", "ws_dev", "Windgeschwindigkeit Stdabw", "ws_var"),
    *("40m Wind Speed Dispersion (m/s)", "Radial wind speed", "40m X-wind (m/s)", "Z-wind (m/s)"),
    *("u'w'", "u*", "friction velocity (m/s)", "Ux_Uz_cov", "Peak wind speed", "uwind"),
]


@pytest.mark.parametrize("wind", ["Wind speed", "Vitesse du vent", "vwind_hub", "SPD80MN"])
def test_only_the_wind_is_taken(read, gusts, wind):
    columns = dict.fromkeys([*OTHERS, "v'w'", "40m Y-wind (m/s)", "Power"], gusts(30, 1))
    assert [record.name for record in read(columns | {wind: gusts(30)})] == [wind]


@pytest.mark.parametrize("other", OTHERS)
def test_something_else_is_not_taken_for_want_of_a_wind(read, gusts, other):
    columns = {"Vwi": gusts(30), other: gusts(30, 1), "Power": gusts(30, 2)}
    with pytest.raises(InputError, match=r"which column is the wind speed.*'Vwi'"):
        read(columns)
    assert read(columns, columns=["Vwi"])[0].speed.tolist() == gusts(30).tolist()


def test_booms_are_speeds_and_signed_values_are_not(read, gusts):
    assert len(read({"WS_80m_East": gusts(99), "WS_80m_North": gusts(99, 1)})) == 2
    with pytest.raises(InputError, match="which column"):
        read({"vwind": gusts(99) - 10})
    with pytest.raises(InputError, match="which column"):
        read({"vwind": gusts(99), "wwind": gusts(99)})
    with pytest.raises(InputError, match="two sensors, or the components"):
        read({"Wind speed East": gusts(99), "Wind speed North": gusts(99, 1)})


def test_a_loggers_row_tells_statistics_apart(read, gusts):
    columns = {"WS(1)": gusts(30), "WS(2)": gusts(30, 1)}
    assert [record.name for record in read(columns, "TS;m/s;m/s\n;Avg;Max")] == ["WS(1)"]


@pytest.mark.parametrize("low", [np.arange(100) % 64, 4032 + np.arange(100) * 4 % 64, 4032])
def test_only_the_high_bits_of_a_raw_diagnostic_word_are_faults(read, gusts, low):
    word = low + 4096 * (np.arange(100) == 7) + 61_440 * (np.arange(100) == 50)
    (record,) = read({"Ux": 0.6 * gusts(100), "Uy": 0.8 * gusts(100), "diag_csat": word})
    assert record.speed == pytest.approx(np.delete(gusts(100), [7, 50]))


@pytest.mark.parametrize(
    "names",
    [
        "Ux_{0};Uy_{0};diag_csat_{0}",
        "Ux({0});Uy({0});diag_csat3({0})",
        "CSAT{0}_Ux;CSAT{0}_Uy;CSAT{0}_diag",
        "Ux_{0}0m;Uy_{0}0m;diag_sonic_{0}0m",
    ],
)
def test_each_sonic_has_its_own_flag(read, gusts, names):
    columns = {"diag_irga": np.ones(30)}
    for number in (1, 2, 3):
        values = 0.6 * gusts(30), 0.8 * gusts(30), 8 * (np.arange(30) == number)
        columns |= zip(names.format(number).split(";"), values, strict=True)
    records = read(columns) + read(columns, columns=[",".join(names.format(2).split(";")[:2])])
    assert [set(range(30)) - set(record.seconds) for record in records] == [{1}, {2}, {3}, {2}]


def test_a_turbsim_field_is_read_at_the_hub(write, gusts):
    field = np.random.default_rng(0).integers(-900, 900, (100, 4 * 3 + 2, 3))
    field[:, 2 * 3 + 1, :2] = np.round(np.outer(gusts(100), [0.8, 0.6]) * 1000)
    field[:, 2 * 3 + 1, 0] -= 5000
    blob = struct.pack("<h4i6f", 7, 4, 3, 2, 100, 20, 20, 0.1, 10, 90, 50)
    blob += struct.pack("<6fi", 1000, -5000, 1000, 0, 1000, 0, 2) + b"hi"
    blob += field.astype("<i2").tobytes()
    (record,) = read_records(write("w.bts", blob))
    assert record.speed == pytest.approx(gusts(100).reshape(10, 10).mean(axis=1))
    assert "90 m up" in record.notes[0]
    with pytest.raises(InputError, match=r"not a whole TurbSim.*\.hh"):
        read_records(write("w.bts", blob[:-1]))
    with pytest.raises(InputError, match=r"Bladed.*\.hh"):
        read_records(write("w.wnd", struct.pack("<2h", -99, 4)))
