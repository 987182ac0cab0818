"""The turbine dynamics against published figures, closed forms and an independent integrator."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from windmpc.design.farm.builtin_turbines import nrel_5mw
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.motion import GENERATOR_SPEED, PITCH, POWER, ROTOR_SPEED, SHAFT
from windmpc.simulation.turbines import Turbines


def scheduled(farm, seed=0):
    return simulate(farm, baseline("scheduler", farm), seed)


def test_curtailed_turbine_starts_and_stays_at_its_operating_point(make_farm):
    run = scheduled(make_farm(duration=60))
    np.testing.assert_allclose(run.power, 3e6, rtol=1e-6)
    np.testing.assert_allclose(run.rotor_speed, 122.9096 / 97, rtol=1e-6)
    np.testing.assert_allclose(run.shaft_torque, 3e6 / 0.944 / (122.9096 / 97), rtol=1e-6)
    np.testing.assert_allclose(run.pitch, 8.28, rtol=0.01)
    np.testing.assert_allclose(run.thrust, 323e3, rtol=0.01)


@pytest.mark.parametrize("speed", [4.0, 6.0, 8.0, 10.0])
def test_below_rated_the_rotor_runs_near_its_best_power_coefficient(make_farm, speed):
    run = scheduled(make_farm(demand=5e6, speed=speed, duration=30))
    best = 0.944 * 0.5 * 1.225 * np.pi * 63**2 * speed**3 * nrel_5mw().rotor.cp.max()
    np.testing.assert_allclose(run.power, best, rtol=0.01)
    np.testing.assert_allclose(run.available, best, rtol=0.005)
    assert not run.pitch.any()


def test_response_to_a_gust_and_a_new_setpoint_matches_an_adaptive_integrator():
    t, wind, setpoint = nrel_5mw(), 15.0, 3.6e6
    turbines = Turbines(t, np.array([14.0]), 3e6)
    start = turbines.state[[PITCH, ROTOR_SPEED, GENERATOR_SPEED], 0]

    def slope(_, state):
        pitch, speed, filtered = state
        torque = t.aerodynamics(wind, speed, pitch)[0] - 97 * setpoint / (0.944 * filtered)
        change = t.filter_corner * (97 * speed - filtered)
        rate = t.pitch_kp * change + t.pitch_ki * (filtered - t.rated_speed)
        return np.degrees(rate) / (1 + pitch / t.pitch_halving), torque / t.inertia, change

    expected = solve_ivp(slope, (0, 30), start, t_eval=np.arange(1, 31), rtol=1e-8).y.T
    states = []
    for _ in range(30):
        turbines.advance(np.array([wind]), np.array([setpoint]))
        states.append(turbines.state[[PITCH, ROTOR_SPEED, GENERATOR_SPEED], 0])
    swing = np.abs(expected - start).max(axis=0)
    assert (np.abs(states - expected).max(axis=0) < 0.05 * swing).all()


def test_energy_from_the_wind_goes_to_the_grid_the_losses_or_the_rotor():
    t, wind = nrel_5mw(), np.array([7.0])
    turbines = Turbines(t, np.array([11.0]), 3e6)
    for _ in range(5):  # the blades reach fine pitch
        turbines.advance(wind, np.array([5e6]))
    speeds, electrical = [turbines.state[ROTOR_SPEED, 0]], 0.0
    for _ in range(40):
        turbines.advance(wind, np.array([5e6]))
        speeds.append(turbines.state[ROTOR_SPEED, 0])
        electrical += turbines.state[POWER, 0]
    harvested = np.trapezoid(t.aerodynamics(7.0, speeds, 0.0)[0] * speeds)
    released = 0.5 * t.inertia * (speeds[0] ** 2 - speeds[-1] ** 2)
    assert released > 0.1 * harvested
    assert electrical / t.efficiency == pytest.approx(harvested + released, rel=0.002)


def test_a_torque_step_reaches_the_shaft_in_the_ratio_of_the_inertias():
    t = nrel_5mw()
    turbines = Turbines(t, np.array([12.0]), 3e6)
    turbines.advance(np.array([12.0]), np.array([3e6]))
    before = turbines.state[SHAFT, 0]
    turbines.advance(np.array([12.0]), np.array([3.1e6]))
    step = 0.1e6 / t.efficiency / t.rated_rotor_speed * t.rotor_inertia / t.inertia
    assert turbines.state[SHAFT, 0] - before == pytest.approx(step, rel=0.05)


def test_the_torque_curve_binds_only_at_fine_pitch():
    t = nrel_5mw()
    turbines = Turbines(t, np.array([8.0, 20.0]), 5e6, torque_curve_error=-0.3)
    for _ in range(200):
        turbines.advance(np.array([8.0, 20.0]), np.full(2, 5e6))
    low, high = turbines.state[POWER]
    speed = turbines.state[GENERATOR_SPEED, 0]
    assert low == pytest.approx(0.944 * 0.7 * 2.332287 * speed**3, rel=1e-3)
    assert high == pytest.approx(5e6, rel=1e-4)


def test_a_weaker_rotor_has_less_available(make_farm):
    exact = scheduled(make_farm(demand=5e6, speed=8.0, duration=10))
    weak = scheduled(make_farm(demand=5e6, speed=8.0, duration=10, rotor_table_error=-0.1))
    np.testing.assert_allclose(weak.available, 0.9 * exact.available)
    np.testing.assert_allclose(weak.power, 0.9 * exact.power, rtol=0.02)


def test_zero_setpoint_gives_no_power_and_holds_the_speed(make_farm):
    run = scheduled(make_farm(demand=0.0, intensity=0.1))
    assert not run.power.any()
    np.testing.assert_allclose(run.rotor_speed, 122.9096 / 97, rtol=0.12)


def test_turbine_cuts_in_cuts_out_and_restarts_with_hysteresis(make_farm):
    weather = [[0, 0, 270], [3000, 30, 270], [6000, 0, 270]]
    run = scheduled(make_farm(weather=weather, duration=6000))
    changes = np.flatnonzero(np.diff(run.power[:, 0] > 0))
    lag = 0.3  # m/s: the 30 s filter on a ramp of 0.01 m/s²
    expected = [3.5 + lag, 25 + lag, 22 - lag, 3 - lag]
    np.testing.assert_allclose(run.wind[changes, 0], expected, atol=0.05)
    assert not run.available[run.power == 0].any()
    assert run.power[4500, 0] == pytest.approx(3e6, rel=1e-3)
