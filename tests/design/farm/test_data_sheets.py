"""A turbine from its data sheet: the files, the refusals, and the curve that the turbine gives."""

import json
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

from windmpc import Farm, InputError
from windmpc.design.farm.builtin_turbines import nrel_5mw
from windmpc.simulation.lives.types import sheet_keys
from windmpc.simulation.motion import POWER
from windmpc.simulation.turbines import Turbines

WIND = np.array([*range(3, 16), 20, 25.0])
KW = np.array([0, 60, 170, 320, 520, 780, 1100, 1440, 1750, 1930, 1990, 2000, 2000, 2000, 2000.0])
CT = np.array([0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.76, 0.68, 0.56, 0.42, 0.32, 0.25, 0.2, 0.09, 0.05])
ROWS = np.column_stack([WIND, KW, CT]).tolist()
AREA = np.pi * 41**2


@pytest.fixture
def load(write):
    def load(**keys):
        table = "".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items())
        text = f"[farm]\nx = [0]\ny = [0]\n[demand]\npower_mw = 1\n[turbine]\n{table}"
        return Farm.load(write("farm.toml", text)).turbine

    return load


def settled_power(turbine, wind):
    plant = Turbines(turbine, wind, turbine.rated_power)
    for _ in range(200):
        plant.advance(wind, np.full(len(wind), turbine.rated_power))
    return plant.state[POWER]


def wtg(*densities):
    def table(density):
        point = '<DataPoint WindSpeed="{}" PowerOutput="{}" ThrustCoEfficient="{}"/>'
        stretch = (1.225 / density) ** (1 / 3)
        points = "".join(point.format(w * stretch, 1e3 * kw, ct) for w, kw, ct in ROWS)
        return f'<PerformanceTable AirDensity="{density}">{points}</PerformanceTable>'

    tables = "".join(map(table, densities))
    return f'<WindTurbineGenerator RotorDiameter="82">{tables}</WindTurbineGenerator>'


def in_yaml(key, **content):
    return yaml.safe_dump(
        {"rotor_diameter": 82, key: json.loads(json.dumps(content, default=list))}
    )


FILES = {
    "plain.csv": "Wind speed [m/s],Power [kW],Ct\n" + "".join(f"{w},{p},{c}\n" for w, p, c in ROWS),
    "german.csv": "Ct;Leistung [MW];Wind\n"
    + "".join(f"{c};{p / 1e3};{w}\n" for w, p, c in ROWS[::-1]).replace(".", ","),
    "bare.csv": "".join(f"{w} {1e3 * p} {c}\n" for w, p, c in ROWS),
    "floris4.yaml": in_yaml("power_thrust_table", wind_speed=WIND, power=KW, thrust_coefficient=CT),
    "floris3.yaml": in_yaml(
        "power_thrust_table", wind_speed=WIND, power=2e3 * KW / (1.225 * AREA * WIND**3), thrust=CT
    ),
    "windio.yaml": in_yaml(
        "performance",
        power_curve={"power_wind_speeds": WIND, "power_values": 1e3 * KW},
        Ct_curve={"Ct_wind_speeds": WIND, "Ct_values": CT},
    ),
    "wasp.wtg": wtg(1.0, 1.225),
}


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_turbine(load, write, name):
    write(name, FILES[name])
    turbine, typed = (load(power_curve=curve, rotor_diameter=82) for curve in (name, ROWS))
    assert turbine.rated_power == 2e6
    np.testing.assert_allclose(turbine.steady_power(WIND), typed.steady_power(WIND), atol=2e3)
    np.testing.assert_allclose(turbine.rotor.ct, typed.rotor.ct, atol=1e-3)


def test_what_was_guessed_is_said_and_a_guessed_speed_is_not_compared_with_signals(load, caplog):
    bare = load(power_curve=ROWS, rotor_diameter=82)
    assert all(
        word in caplog.text for word in ("guessed", "rated_rotor_rpm = ", "rotor_inertia = ")
    )
    assert set(bare.unread) == {"pitch", "rotor_speed", "generator_speed"}
    whole = load(power_curve=ROWS, rotor_diameter=82, rated_rotor_rpm=17, gear_ratio=100)
    assert not whole.unread and "rated_rotor_rpm" not in " ".join(whole.guessed)


def test_thin_air_needs_more_wind_by_the_cube_root(load):
    thin = load(power_curve=ROWS, rotor_diameter=82, air_density=1.0)
    assert thin.steady_power(WIND[2:9] * 1.225 ** (1 / 3)) == pytest.approx(1e3 * KW[2:9], abs=5e4)


@pytest.mark.parametrize(
    ("kw", "ct", "diameter", "words"),
    [
        (KW, CT, 41, "more than any rotor can.*not the radius"),
        (KW, CT, 164, "less than any real turbine"),
        (np.r_[KW[:12], 1900, 1600, 1500], CT, 82, "stall-regulated"),
        (KW, np.r_[CT[:9], 0.5, 0.47, 0.44, 0.42, 0.3, 0.2], 82, "stall-regulated"),
        (np.r_[KW[:6], 110, KW[7:]], CT, 82, "dips to 110 kW at 9 m/s"),
        (KW, 300 * CT, 82, "not the force"),
        (0 * KW, CT, 82, "at least 5 winds"),
    ],
)
def test_a_sheet_that_no_pitched_turbine_has_is_refused(load, kw, ct, diameter, words):
    with pytest.raises(InputError, match=words):
        load(power_curve=np.column_stack([WIND, kw, ct]).tolist(), rotor_diameter=diameter)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.csv", "wind,power\n3,0\n4,lots\n", "lots.*is not a number"),
        ("a.csv", "wind,noise\n3,90\n4,95\n", "is the power"),
        ("a.yaml", "name: x\n", "neither FLORIS's"),
        ("a.wtg", "<WindTurbineGenerator", "not valid XML"),
        ("a.wtg", "<!DOCTYPE x><x/>", "DOCTYPE"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(load, write, name, text, words):
    write(name, text)
    with pytest.raises(InputError, match=words):
        load(power_curve=name, rotor_diameter=82)


@pytest.mark.parametrize("measured", [False, True])
def test_a_rotor_table_is_checked_against_the_curve(load, write, rosco_text, caplog, measured):
    write("rotor.txt", rosco_text)
    keys = sheet_keys(nrel_5mw(), measured) | {"rotor_table": "rotor.txt"}
    assert not load(**keys).rotor_is_guessed and "than power_curve" not in caplog.text
    later = [[1.15 * wind, *rest] for wind, *rest in keys["power_curve"]]
    with pytest.raises(InputError, match=r"rotor_table gives \d+% of rated power more"):
        load(**keys | {"power_curve": later})


@pytest.mark.parametrize("seed", range(6))
def test_a_random_sheet_is_met_by_the_simulated_turbine(load, seed):
    rng = np.random.default_rng(seed)
    diameter, density, cp, knee = rng.uniform([60, 200, 0.38, 4], [240, 450, 0.48, 20])
    area, wind = np.pi * diameter**2 / 4, np.arange(3.0, 25)
    power = ((0.6125 * cp * wind**3) ** -knee + density**-knee) ** (-1 / knee) * area
    turbine = load(power_curve=np.c_[wind, power / 1e3].tolist(), rotor_diameter=diameter)
    assert settled_power(turbine, wind) == pytest.approx(power, abs=0.03 * density * area)


def test_every_pitch_regulated_curve_of_turbine_models_is_met(load):
    try:
        root = Path(distribution("turbine-models").locate_file("turbine_models"))
    except PackageNotFoundError:
        pytest.skip("needs the package turbine-models")
    errors, refused = {}, []
    for file in sorted(root.glob("specs/*/*.yaml")):
        spec = yaml.safe_load(file.read_text("utf-8"))
        path = root / "data" / spec["power_curve_file"]
        if (spec["rated_power"] or 2000) < 1000:
            continue
        table = pd.read_csv(path).query("`Wind Speed [m/s]` > 0.2")
        column = next(name for name in table if "Power" in name)
        is_share = "[-]" in column
        keys = {"rotor_diameter": spec["rotor_diameter"] or 105} | (
            {"rated_power_mw": 2} if is_share else {}
        )
        try:
            turbine = load(power_curve=str(path), **keys)
        except InputError as error:
            refused.append((file.stem, "stall-regulated" in str(error)))
            continue
        power = settled_power(turbine, table["Wind Speed [m/s]"].to_numpy(float))
        sheet = table[column].to_numpy() * (2e6 if is_share else 1e3)
        errors[file.stem] = np.abs(power - sheet).max() / turbine.rated_power
    assert refused == [("VestasV82_1.65MW_82", True)]  # which has active stall
    assert len(errors) > 30 and max(errors.values()) < 0.03
