"""Peak shaving, the least speed and the torque loop: as keys, and from a DISCON.IN."""

from importlib.metadata import PackageNotFoundError, distribution

import numpy as np
import pytest

from windmpc import Farm, InputError
from windmpc.design.farm.builtin_turbines import iea_15mw, nrel_5mw, nrel_5mw_rosco

PLAIN = '[farm]\nturbine = "{}"\nx = [0]\ny = [0]\n[demand]\npower_mw = 3\n[turbine]\n'
# Made up, in ROSCO's form. Both pitch gains halve at 0.1 rad.
ANGLES = np.linspace(0, 0.3, 31)
DISCON = f"""\
! A controller for the tests
2          ! VS_ControlMode - TSR tracking
1          ! PC_ControlMode
1          ! SS_Mode
1          ! PS_Mode
1.25       ! F_LPFCornerFreq - [rad/s]
31         ! PC_GS_n
{" ".join(map(str, ANGLES))} ! PC_GS_angles
{" ".join(map(str, -0.02 / (1 + ANGLES / 0.1)))} ! PC_GS_KP
{" ".join(map(str, -0.008 / (1 + ANGLES / 0.1)))} ! PC_GS_KI
0.1        ! PC_MaxRat
122.9      ! PC_RefSpd
0.01       ! PC_FinePit
4.6D+04    ! VS_MaxTq
48.5       ! VS_MinOMSpd
2.2        ! VS_Rgn2K
5.0e6      ! VS_RtPwr
-8.0e+02   ! VS_KP
-1.6e+02   ! VS_KI
0.5        ! SS_VSGain
97         ! WE_GearboxRatio
3          ! PS_BldPitchMin_N
9.0 12.0 25.0 ! PS_WindSpeeds
0.0 0.05 0.3  ! PS_BldPitchMin
"""


@pytest.fixture
def load(write):
    def load(keys='discon = "DISCON.IN"', discon=DISCON, name="nrel-5mw"):
        write("DISCON.IN", discon)
        return Farm.load(write("f.toml", PLAIN.format(name) + keys)).turbine

    return load


@pytest.mark.parametrize("respell", [str, str.upper, lambda text: text.replace("\n", "\r\n")])
def test_a_discon_gives_the_controller_in_the_farm_files_units(load, respell):
    turbine = load(discon=respell(DISCON))
    np.testing.assert_allclose(np.radians(turbine.least_pitch([5, 12, 18.5])), [0.01, 0.05, 0.175])
    loop = turbine.torque_loop
    assert (turbine.min_speed, loop.kp, loop.ki) == pytest.approx((48.5, 800, 160))
    assert loop.bias * 30 == pytest.approx(0.5 * 122.9096)
    assert (turbine.filter_corner, turbine.max_torque) == (1.25, 46e3)
    gains = turbine.pitch_kp, turbine.pitch_ki, *np.radians([turbine.pitch_halving])
    assert gains == pytest.approx((0.02, 0.008, 0.1), rel=0.02)


def test_modes_that_are_off_stay_off_and_written_keys_win(load):
    plain = DISCON.replace("2          !", "1 !").replace("1          ! PS", "0 ! PS")
    turbine = load(discon=plain, name="nrel-5mw-rosco")
    assert (turbine.torque_loop, turbine.torque_gain) == (None, 2.2)
    np.testing.assert_allclose(np.radians(turbine.least_pitch([5, 20])), 0.01)

    turbine = load('discon = "DISCON.IN"\nrecovery_time = 10\nmin_pitch = [[0, 1]]')
    odd = DISCON.replace("1.25  ", "12")
    other = load('discon = "DISCON.IN"\nfilter_corner = 5\nrecovery_time = 0', odd)
    assert (other.filter_corner, other.torque_loop) == (5, None)
    assert load("recovery_time = 60").torque_loop.ki > 0
    assert (turbine.torque_loop.ki, turbine.least_pitch(15), turbine.min_speed) == (80, 1, 48.5)


def test_a_turbine_is_aeroelastic_unless_the_file_says_otherwise(load):
    assert load("recovery_time = 7").aeroelastic and load('discon = "DISCON.IN"').aeroelastic
    assert load("aeroelastic = true").aeroelastic and load("pitch_rate = 9").aeroelastic
    assert not load('discon = "DISCON.IN"\naeroelastic = false').aeroelastic


def test_keys_change_only_what_they_name(load):
    turbine, known = load("min_rotor_rpm = 6.9", name="nrel-5mw-rosco"), nrel_5mw_rosco()
    assert turbine.min_speed == pytest.approx(70.09, abs=0.01)
    assert (turbine.min_pitch, turbine.pitch_rate) == (known.min_pitch, known.pitch_rate)
    assert turbine.torque_loop.ki == pytest.approx(known.torque_loop.ki)
    # ROSCO's own tuning rule gives 697.8 for this turbine, with 8 % more inertia.
    assert load("recovery_time = 6.68").torque_loop.kp == pytest.approx(697.8 / 1.08, rel=0.01)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("min_pitch = [[12, 3], [10, 0]]", "line 8: .* must rise"),
        ("min_pitch = [[12, -3]]", "line 8: .* 0 to 45°"),
        ("min_pitch = [[0, 40]]", "never reaches rated power"),
        ("min_rotor_rpm = 34.6", "at most 80 % of the rotor's rated 12.1"),
        ("torque_kp = 700", "no effect without recovery_time"),
        ("recovery_time = 0\ntorque_kp = 700", "no effect without recovery_time"),
        ("recovery_time = 5\ntorque_kp = 7e6", "torque_kp of .* of the generator"),
        ("cut_out = 30", r"\[turbine\] cut_out describes another"),
        ('discon = "gone.in"', r"line 8: \[turbine\] discon: .*no such file"),
    ],
)
def test_bad_keys(load, keys, message):
    with pytest.raises(InputError, match=message):
        load(keys)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("5.0e6", "15.0e6", "another turbine: its rated power is 15, and this one's 5"),
        ("97   ", "1", "another turbine: its gear ratio"),
        ("48.5", "48,5", "line 15: VS_MinOMSpd has 2 values, but needs 1; write decimals"),
        ("48.5", "NaN", "line 15: VS_MinOMSpd has 'NaN'"),
        ("48.5", "1e999", "line 15: VS_MinOMSpd is too large"),
        ("9.0 12.0", "12.0", "line 23: PS_WindSpeeds has 2 values, but needs 3"),
        ("9.0 12.0", "12.0 9.0", "line 23: PS_WindSpeeds must rise"),
        ("0.05 0.3", "3 18", "min_pitch that cannot be used"),
        ("-1.6e+02", "0", "line 19: VS_KI is zero"),
        ("! PC_RefSpd", "", "no line 'VALUE ! PC_RefSpd'"),
        ("! VS_Rgn2K", "! VS_KP", "line 18: VS_KP is given twice"),
        ("1          ! PC_C", "0 ! PC_C", "fixed blades"),
    ],
)
def test_damaged_discons(load, old, new, message):
    with pytest.raises(InputError, match=message):
        load(discon=DISCON.replace(old, new))


@pytest.fixture
def stock():
    try:
        cases = distribution("rosco").locate_file("Examples/Test_Cases")
    except PackageNotFoundError:
        pytest.skip("rosco is not installed")
    return lambda pattern: next(cases.glob(pattern)).read_text()


def test_the_built_in_rosco_turbine_is_that_of_roscos_own_file(load, stock):
    theirs, ours = load(discon=stock("NREL-5MW/DISCON.IN")), nrel_5mw_rosco()
    wind = np.linspace(3, 25, 200)
    np.testing.assert_allclose(ours.least_pitch(wind), theirs.least_pitch(wind), atol=0.1)
    for name in "min_speed", "pitch_kp", "pitch_ki", "pitch_halving", "pitch_rate", "max_torque":
        assert getattr(ours, name) == pytest.approx(getattr(theirs, name), rel=1e-3)
    assert vars(ours.torque_loop) == pytest.approx(vars(theirs.torque_loop), rel=1e-3)


def test_the_iea_15mw_takes_its_own_file(load, stock):
    turbine = load(discon=stock("IEA*/*Monopile/*DISCON.IN"), name="iea-15mw")
    assert turbine.min_speed * 30 / np.pi == pytest.approx(5, abs=1e-3)
    assert 0.7 < turbine.available_power(5) / iea_15mw().available_power(5) < 0.95


def test_a_turbine_without_the_keys_keeps_all_of_the_winds_power():
    assert set(nrel_5mw().power_share(np.linspace(0, 60, 500))) == {1.0}
