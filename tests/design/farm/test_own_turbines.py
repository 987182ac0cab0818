"""The IEA 15 MW turbine and a user's own: derived figures, and regulation in the plant."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc import Farm, InputError
from windmpc.design.farm.builtin_turbines import iea_15mw, nrel_5mw
from windmpc.design.models.wind import Wind
from windmpc.design.readers.rotor import read_rotor_table
from windmpc.simulation.plant import Plant

OWN = """
[farm]
x = [0]
y = [0]
[demand]
power_mw = 3
[turbine]
rotor_table = "rotor.txt"
rated_power_mw = 5
rotor_diameter = 126
rated_rotor_rpm = 12.1
rotor_inertia = 35.4e6
"""


@pytest.fixture
def own(write, rosco_text):
    write("rotor.txt", rosco_text)
    return lambda text=OWN: Farm.load(write("own.toml", text))


@pytest.mark.parametrize("respell", [str, str.upper, lambda text: text.replace(".", ",")])
def test_rotor_table(write, rosco_text, respell):
    table, known = read_rotor_table(write("r.txt", respell(rosco_text))), nrel_5mw().rotor
    for name in "pitch", "tip_speed_ratio", "cp", "ct":
        assert getattr(table, name).tolist() == getattr(known, name).tolist()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("#  Thrust", "# Drag", "no numbers under .*thrust"),
        ("-5.0   -4.0", "-4.0", "give 26 rows .* of 35"),
        ("-5.0   -4.0", "-4.0   -5.0", "line 4: .* rising"),
        ("-5.0   -4.0", "-5.0   four", "line 4: 'four'"),
    ],
)
def test_damaged_rotor_tables(write, rosco_text, old, new, message):
    with pytest.raises(InputError, match=message):
        read_rotor_table(write("r.txt", rosco_text.replace(old, new)))


def test_derived_figures_are_near_the_nrel_5mw_definition(own):
    ours, theirs = own(OWN + "gear_ratio = 97\nefficiency = 0.944").turbine, nrel_5mw()
    assert ours.rated_speed == pytest.approx(theirs.rated_speed, rel=1e-5)
    assert ours.max_torque == pytest.approx(theirs.max_torque, rel=1e-3)
    assert ours.torque_gain == pytest.approx(theirs.torque_gain, rel=0.1)
    for gain in "pitch_kp", "pitch_ki":
        at_15 = [getattr(t, gain) / (1 + 15 / t.pitch_halving) for t in (ours, theirs)]
        assert at_15[0] == pytest.approx(at_15[1], rel=0.15)


def test_an_own_turbine_may_have_the_name_of_a_later_built_in_one(own):
    turbine = own(OWN.replace("x = [0]", 'x = [0]\nturbine = "nrel-5mw-rosco"')).turbine
    assert (turbine.gear_ratio, turbine.torque_loop) == (1, None)


def test_iea_15mw_is_near_its_rosco_tuning():
    turbine = iea_15mw()
    # ROSCO 2.10.6: rated from 10.74 m/s, and an integral gain of 0.0461 at 0.274 rad of pitch.
    assert turbine.available_power(10.2) < 15e6 == turbine.available_power(10.74)
    gain = turbine.pitch_ki / (1 + np.degrees(0.274) / turbine.pitch_halving)
    assert gain == pytest.approx(0.0461, rel=0.1)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("= 126", "= 63", "not the radius"),
        ("35.4e6", "35.4e3", "rotor_inertia"),
        ("35.4e6", "35.4e6\nmax_torque = 47402", "max_torque"),
        ("rated_rotor_rpm = 12.1", "", r"\[turbine\] rated_rotor_rpm: is missing"),
        ("x = [0]", 'x = [0]\nturbine = "nrel-5mw"', "remove one"),
    ],
)
def test_impossible_turbines(own, old, new, message):
    with pytest.raises(InputError, match=message):
        own(OWN.replace(old, new))


@pytest.mark.parametrize("speed", [7.0, 12.0, 20.0])
@pytest.mark.parametrize("kind", ["own", "iea-15mw"])
def test_turbines_regulate_in_the_plant(own, kind, speed):
    farm = own() if kind == "own" else replace(own(), turbine=iea_15mw())
    turbine = farm.turbine

    def run(intensity, shares):
        plant = Plant(replace(farm, wind=Wind(speed, intensity)), steps=len(shares))
        rows = []
        for share in shares:
            plant.advance([share * turbine.rated_power])
            rows.append((plant.rotor_speed[0] / turbine.rated_rotor_speed, plant.power[0]))
        return np.array(rows).T

    rotor, power = run(0.0, np.repeat([0.1, 0.8], 200))
    assert rotor[180:200] == pytest.approx(1, abs=0.005)
    assert np.ptp(rotor[-20:]) < 0.005
    wanted = min(0.8 * turbine.rated_power, turbine.available_power(speed))
    assert power[-1] == pytest.approx(wanted, rel=0.01)

    rotor, power = run(0.1, np.full(400, 0.6))
    assert rotor[60:].max() < 1.2
    if speed > 15:
        assert rotor[60:].std() < 0.07
        assert power[60:] == pytest.approx(0.6 * turbine.rated_power, rel=0.05)
