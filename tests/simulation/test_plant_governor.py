"""Peak shaving, the least speed and the slow recovery in the built-in plant."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc.design.farm.builtin_turbines import nrel_5mw, nrel_5mw_rosco
from windmpc.simulation.motion import PITCH, POWER, ROTOR_SPEED, THRUST
from windmpc.simulation.turbines import Turbines

ROSCO = nrel_5mw_rosco()
CURVE = replace(ROSCO, torque_loop=None)


def follow(turbine, wind, before, after, seconds=120):
    """The state in each second after a step of the set-point, in a steady wind."""
    turbines, rows = Turbines(turbine, np.array([wind]), before), []
    for setpoint in [before] * 60 + [after] * seconds:
        turbines.advance(np.array([wind]), np.array([setpoint]))
        rows.append(turbines.state[:, 0].copy())
    return np.array(rows[60:])


@pytest.mark.parametrize("turbine", [ROSCO, CURVE], ids=["loop", "curve"])
@pytest.mark.parametrize("wind", [10.5, 11.0, 11.4])
def test_peak_shaving_trades_power_for_thrust(turbine, wind):
    shaved, free = (follow(t, wind, 2e6, 5e6, 900)[-1] for t in (turbine, nrel_5mw()))
    # ROSCO's smoother lets both loops rest up to 1.5° per rated power of shortfall above the least.
    above = 1.5 * (1 - shaved[POWER] / 5e6) if turbine.torque_loop else 0.0
    assert -0.01 <= shaved[PITCH] - turbine.least_pitch(wind) <= above + 0.01
    assert shaved[POWER] == pytest.approx(turbine.available_power(wind), rel=0.025)
    assert shaved[POWER] < 0.99 * free[POWER] and shaved[THRUST] < 0.92 * free[THRUST]


@pytest.mark.parametrize("turbine", [ROSCO, CURVE], ids=["loop", "curve"])
def test_the_rotor_keeps_its_least_speed_in_weak_wind(turbine):
    turbine = replace(turbine, min_speed=70.0)
    state = follow(turbine, 4.5, 5e6, 5e6)[-1]
    assert 69.9 < 97 * state[ROTOR_SPEED] < 71.5
    torque, _ = turbine.aerodynamics(4.5, state[ROTOR_SPEED], 0.0)
    assert state[POWER] == pytest.approx(0.944 * torque * state[ROTOR_SPEED], rel=0.005)
    assert state[POWER] == pytest.approx(turbine.available_power(4.5), rel=0.02)


@pytest.mark.parametrize(
    ("before", "after", "openfast"),
    [(1, 4, [3.28, 3.31, 3.8, 4.01, 4.0]), (0, 5, [2.75, 2.63, 3.12, 3.65, 4.54])],
)
def test_the_recovery_after_a_step_up_is_that_of_rosco(before, after, openfast):
    """MW in seconds 3, 5, 7, 11 and 21, from OpenFAST 5.0.0 under ROSCO 2.10.6 in this wind."""
    power = follow(ROSCO, 12.76, before * 1e6, after * 1e6)[[2, 4, 6, 10, 20], POWER]
    np.testing.assert_allclose(power / 1e6, openfast, rtol=0.15)
    np.testing.assert_allclose(power[2:] / 1e6, openfast[2:], rtol=0.03)


def test_a_step_down_and_a_small_step_up_are_followed_at_once():
    for after in (1e6, 3.3e6):
        np.testing.assert_allclose(follow(ROSCO, 13.0, 3e6, after)[:, POWER], after, rtol=0.03)


def test_a_lagging_inflow_lets_pitch_shed_thrust_sooner_and_leaves_the_steady_state():
    lagging, instant = (
        follow(replace(ROSCO, aeroelastic=on), 11.0, 3.5e6, 1.5e6) for on in (True, False)
    )
    np.testing.assert_allclose(lagging[-1], instant[-1], rtol=1e-3)
    assert lagging[:3, THRUST].mean() < 0.98 * instant[:3, THRUST].mean()
