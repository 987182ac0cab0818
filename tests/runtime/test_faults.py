"""Riding through faults, with property tests."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from windmpc import Controller, Status
from windmpc.design.interface.signals import Rejected
from windmpc.design.models.demand import Demand
from windmpc.simulation.plant import Plant

SIGNALS = "wind", "pitch", "rotor_speed", "generator_speed", "power"
IMPOSSIBLE = np.nan, np.inf, -np.inf, -1e9, 1e12
DEMAND = 10e6
seeded = settings(max_examples=40, deadline=None, derandomize=True, database=None)


class Loop:
    """A farm with wind to spare, settled under the controller."""

    def __init__(self, row5, seed=0, **controller):
        wind = replace(row5.wind, speed=14.0)
        farm = replace(row5, wind=wind, demand=Demand.constant(DEMAND))
        self.plant, self.controller = (
            Plant(farm, seed),
            Controller(farm.with_controller(**controller)),
        )
        self.run(20)

    def run(self, steps, spoil=lambda inputs: None, deliver=lambda setpoints: setpoints):
        """Returns the results and the farm's errors."""
        results, errors = [], []
        for _ in range(steps):
            inputs = self.plant.measure()
            spoil(inputs)
            results.append(self.controller.step(**inputs))
            assert np.all((results[-1].setpoints >= 0) & (results[-1].setpoints <= 5e6))
            self.plant.advance(deliver(results[-1].setpoints))
            errors.append(self.plant.power.sum() - DEMAND)
        return results, np.array(errors)

    def assert_recovers(self):
        results, errors = self.run(20)
        assert {result.status for result in results[9:]} == {Status.OPTIMAL}
        assert abs(errors[9:]).max() < 0.01 * DEMAND


anything = st.one_of(st.floats(), st.floats(-1, 130), st.floats(0, 6e6))
vectors = st.lists(anything, min_size=5, max_size=5)
any_step = st.fixed_dictionaries(
    {"demand": st.one_of(st.floats(), st.floats(0, 30e6))} | dict.fromkeys(SIGNALS, vectors),
    optional={
        "available": vectors,
        "direction": anything,
        "online": st.lists(st.sampled_from([0, 1, 1, 1, 2, np.nan]), min_size=5, max_size=5),
    },
)


@pytest.mark.parametrize("name", ["paper", "row5"])
@seeded
@given(steps=st.lists(any_step, min_size=1, max_size=8))
def test_any_values_give_safe_setpoints_and_a_true_status(paper, row5, name, steps):
    controller = Controller(paper if name == "paper" else row5)
    for step in steps:
        result = controller.step(**step)
        assert np.all((result.setpoints >= 0) & (result.setpoints <= 5e6))
        online = np.array(step.get("online", [1] * 5))
        assert not result.setpoints[online == 0].any()
        values = np.array([step[signal] for signal in SIGNALS])[:, online == 1]
        if not (np.isfinite(values).all() and 0 <= step["demand"] < np.inf):
            assert result.status >= Status.DEGRADED


@seeded
@given(
    signals=st.sets(st.sampled_from(SIGNALS), min_size=1),
    turbines=st.sets(st.integers(0, 4), min_size=1),
    value=st.sampled_from(IMPOSSIBLE),
    steps=st.integers(1, 60),
    seed=st.integers(0, 50),
)
def test_impossible_values_are_named_and_ridden_through(
    row5, signals, turbines, value, steps, seed
):
    loop = Loop(row5, seed)

    def spoil(inputs):
        for signal in signals:
            inputs[signal][list(turbines)] = value

    results, errors = loop.run(steps, spoil)
    bits = sum(Rejected[signal.upper()] for signal in signals)
    for result in results:
        assert result.status == Status.DEGRADED
        assert result.rejected.tolist() == [bits * (i in turbines) for i in range(5)]
    assert abs(errors).max() < 0.03 * DEMAND
    loop.assert_recovers()


@seeded
@given(signal=st.sampled_from(SIGNALS), turbine=st.integers(0, 4), seed=st.integers(0, 50))
def test_a_frozen_sensor_is_found(rigid_row5, signal, turbine, seed):
    loop = Loop(rigid_row5, seed)
    stuck = loop.plant.measure()[signal][turbine]

    def spoil(inputs):
        inputs[signal][turbine] = stuck

    results, errors = loop.run(90, spoil)
    assert results[-1].status == Status.DEGRADED
    assert results[-1].rejected[turbine] == Rejected[signal.upper()]
    assert abs(errors[-10:]).max() < 0.01 * DEMAND
    loop.assert_recovers()


@pytest.mark.parametrize("demand", [np.nan, np.inf, -1.0])
def test_a_bad_demand_holds_the_last_good_one(row5, demand):
    loop = Loop(row5)
    loop.run(3, lambda inputs: inputs.update(demand=8e6))
    results, errors = loop.run(10, lambda inputs: inputs.update(demand=demand))
    assert {result.status for result in results} == {Status.DEGRADED}
    np.testing.assert_allclose(errors, -2e6, atol=50e3)
    loop.assert_recovers()


@seeded
@given(turbines=st.sets(st.integers(0, 4), min_size=1, max_size=2), seed=st.integers(0, 50))
def test_others_take_over_from_a_tripped_turbine_at_once(row5, turbines, seed):
    loop, stopped = Loop(row5, seed), list(turbines)
    for i in stopped:
        loop.plant.set_online(i, False)

    def spoil(inputs):
        inputs["pitch"][stopped] = np.nan

    results, errors = loop.run(15, spoil)
    assert not any(result.setpoints[stopped].any() or result.rejected.any() for result in results)
    assert abs(errors).max() < 0.02 * DEMAND
    for i in stopped:
        loop.plant.set_online(i, True)
    loop.assert_recovers()


@pytest.mark.parametrize("limit", [0.0, 1e6])
def test_others_take_over_from_a_turbine_that_fails_without_saying_so(row5, limit):
    loop = Loop(row5)
    most = [5e6, limit, 5e6, 5e6, 5e6]
    results, errors = loop.run(40, deliver=lambda power: np.minimum(power, most))
    assert results[-1].rejected[1] == (Rejected.SETPOINT if limit else Rejected.ONLINE)
    assert errors[0] < -0.5e6
    assert abs(errors[10:]).max() < 0.01 * DEMAND
    loop.assert_recovers()


def test_fallback_keeps_the_limits_and_the_demand(row5):
    loop = Loop(row5, max_iterations=1, ramp_mw_per_s=0.5)
    loop.plant.set_online(0, False)
    results, errors = loop.run(10)
    assert {result.status for result in results} == {Status.FALLBACK}
    assert all(result.setpoints[0] == 0 for result in results)
    assert abs(errors[2:]).max() < 0.01 * DEMAND


def ideal_loop(row5, demands, deliver=lambda power: power, meter=lambda power: power, **inputs):
    """Statuses and the farm's power, with turbines that rest at rated speed in a strong wind."""
    controller, rng = Controller(row5), np.random.default_rng(11)
    state = {"pitch": [15.0] * 5, "rotor_speed": [1.2671] * 5, "generator_speed": [122.91] * 5}
    power, statuses, totals = np.full(5, demands[0] / 5), [], []
    for demand in demands:
        wind = rng.normal(16, 0.5, 5)
        result = controller.step(demand=demand, wind=wind, power=meter(power), **state | inputs)
        power = deliver(result.setpoints)
        statuses.append(result.status)
        totals.append(power.sum())
    return statuses, np.array(totals)


def test_a_rotor_at_rest_at_rated_speed_is_not_frozen(row5):
    statuses, totals = ideal_loop(row5, [15e6] * 60)
    assert set(statuses) == {Status.OPTIMAL}
    np.testing.assert_allclose(totals, 15e6)


@pytest.mark.parametrize(
    ("demand", "deliver"),
    [
        (24e6, lambda power: 0.9 * power),
        (25e6, lambda power: power * [0.9, 1, 1, 1, 1]),
        (2e6, lambda power: np.r_[4e6 + 1e-6 * power.sum(), power[1:]]),
    ],
)
def test_a_demand_that_keeps_being_missed_is_not_called_optimal(row5, demand, deliver):
    statuses, totals = ideal_loop(row5, [demand] * 60, deliver)
    assert abs(totals[-1] - demand) > 0.4e6
    assert Status.OPTIMAL not in statuses[10:]


@pytest.mark.parametrize("gain", [0.9, 1.1])
def test_a_gain_error_is_allowed_for_within_ten_steps_of_a_large_step(row5, gain):
    _, totals = ideal_loop(row5, [5e6] * 30 + [20e6] * 30, lambda power: gain * power)
    np.testing.assert_allclose(totals[40:], 20e6, rtol=0.01)


def test_a_meter_frozen_at_rated_power_is_found(row5):
    statuses, totals = ideal_loop(row5, [25e6] * 5 + [12e6] * 45, meter=lambda p: np.r_[5e6, p[1:]])
    assert set(statuses[25:]) == {Status.DEGRADED}
    np.testing.assert_allclose(totals[32:], 12e6, rtol=0.01)


def test_a_turbine_held_at_an_exact_limit_stays_allowed_for(row5):
    _, totals = ideal_loop(row5, [18e6] * 80, lambda power: np.minimum(power, [1e6, *[5e6] * 4]))
    np.testing.assert_allclose(totals[12:], 18e6, rtol=0.01)


def test_speeds_that_contradict_each_other(row5):
    statuses, totals = ideal_loop(row5, [22e6] * 20, generator_speed=[0.0] * 5)
    assert set(statuses) == {Status.DEGRADED}
    np.testing.assert_allclose(totals, 22e6)


def test_a_storm_is_not_remembered_by_dead_anemometers(row5):
    loop = Loop(row5)
    loop.run(40, lambda inputs: inputs.update(wind=inputs["wind"] + 16))
    _, errors = loop.run(20, lambda inputs: inputs.update(wind=inputs["wind"] * np.nan))
    assert abs(errors[10:]).max() < 0.03 * DEMAND
