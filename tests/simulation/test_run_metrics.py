"""The metrics on runs whose answers are known by hand."""

import numpy as np
import pytest

from windmpc.design.models.demand import Demand
from windmpc.simulation.loop import Run
from windmpc.simulation.metrics import damage_equivalent_load, metrics
from windmpc.simulation.regulation import pjm_score


@pytest.mark.parametrize("seconds", [100, 3000])
def test_del_of_a_one_hertz_sine_is_its_range(seconds):
    load = 5 + 3 * np.cos(2 * np.pi * np.arange(20 * seconds + 1) / 20)
    assert damage_equivalent_load(load, sample_time=0.05) == pytest.approx(6, rel=1e-3)


def test_del_of_the_astm_e1049_example():
    load = np.array([-2, 1, -3, 5, -1, 3, -4, 4, -2.0])
    damage = 0.5 * 3**4 + 1.5 * 4**4 + 0.5 * 6**4 + 1.0 * 8**4 + 0.5 * 9**4
    assert damage_equivalent_load(load) == pytest.approx((damage / 9) ** 0.25)


def test_a_constant_load_does_no_damage():
    assert damage_equivalent_load(np.full(50, 7.0)) == 0


def test_metrics_of_a_hand_made_run(make_farm):
    steps = 1600
    wave = np.cos(2 * np.pi * np.arange(steps) / 16)[:, None]
    power, available = np.full((steps, 2), 3e6), np.full((steps, 2), 5e6)
    power[:400, 0] -= 2e6  # for want of wind
    available[:400] = power[:400]
    power[400:800, 1] += 1e6
    zeros = np.zeros((steps, 2))
    run = Run(
        demand=np.full(steps, 6e6),
        setpoints=zeros + 3e6,
        power=power,
        wind=zeros,
        available=available,
        thrust=0.27e6 * wave * [1, 3],
        shaft_torque=2.5e6 * wave * [1, -1],
        pitch=zeros,
        rotor_speed=zeros,
        status=np.repeat(np.arange(4, dtype=np.int32), 400),
        step_time=np.zeros(steps),
    )
    expected = {
        "j_p": np.sqrt((4 + 1) / 8 / 5),
        "j_t": 2 / np.sqrt(2),
        "j_s": 0.0,
        "farm_error": np.sqrt((4 + 1) / 4) * 1e6,
        "farm_error_shortfall": 1e6,
        "shortfall_share": 0.25,
        "mean_power": 5.75e6,
        "del_thrust": 2 * 0.27e6,  # a cycle every 16 s does the damage of half its range at 1 Hz
        "del_thrust_worst": 3 * 0.27e6,
        "del_shaft": 2.5e6,
        "del_shaft_worst": 2.5e6,
        "fallbacks": 400,
    }
    assert metrics(run, make_farm([0, 400])) == pytest.approx(expected, rel=1e-3)
    run.demand[:] = run.power.sum(axis=1)
    regulating = make_farm([0, 400], demand=Demand(np.zeros(1), np.array([6e6]), base=6e6))
    assert metrics(run, regulating)["pjm_score"] == pytest.approx(1)


@pytest.fixture
def signal():
    return np.repeat(np.random.default_rng(0).uniform(-1, 1, 6000), 10)


def test_pjm_score_of_a_perfect_a_weak_and_no_response(signal):
    assert pjm_score(signal, signal) == pytest.approx(1)
    assert pjm_score(signal, 0.5 * signal) == pytest.approx((1 + 1 + 0.5) / 3)
    assert pjm_score(signal, 0 * signal) == 0


@pytest.mark.parametrize("late", [1, 4, 10])
def test_pjm_score_allows_ten_seconds_of_latency(signal, late):
    assert pjm_score(signal, np.roll(signal, late)) == pytest.approx(1)


def test_pjm_score_of_a_late_response(signal):
    # Precision is zero: two unrelated values differ by more than either's size.
    delay = 1 - (60 - 10) / 300
    assert pjm_score(signal, np.roll(signal, 60)) == pytest.approx((1 + delay + 0) / 3, abs=2e-3)


def test_pjm_score_needs_five_minutes_of_a_moving_signal(signal):
    assert pjm_score(signal[:299], signal[:299]) is None
    assert pjm_score(signal[:300], signal[:300]) == pytest.approx(1)
    assert pjm_score(np.full(900, 0.3), signal[:900]) is None
    assert pjm_score(np.zeros(900), signal[:900]) is None
