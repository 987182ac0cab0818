"""The demand's forecast, the request, the wakes, and the available and firm power."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm

from windmpc import Farm


def forecast_changes(c, demands):
    changes = []
    for age, demand in enumerate(demands):
        c.state.age, c.state.demand = age, demand
        changes.append(c.forecast_demand(c.state, c.farm))
    return np.array(changes)


def test_a_smooth_demand_is_forecast_through_the_delay_and_a_jump_is_not(rig):
    demands = 3 + 0.4 * np.sin(np.arange(900) / 10)
    found = forecast_changes(rig(setpoint_delay=2), demands)
    np.testing.assert_allclose(found[600:-2], (demands[2:] - demands[:-2])[600:], atol=0.004)
    assert not forecast_changes(rig(setpoint_delay=2), np.repeat([3, 2, 3, 1], 20)).any()
    assert not forecast_changes(rig(setpoint_delay=2, anticipate=0), demands).any()


def test_a_surplus_counts_as_far_as_it_has_been_measured(rig):
    c, target = rig(), {"power": 3, "limit": 10}
    for surplus in 0.02 * np.sin(np.arange(400)):
        measured = 0.5 * c.state.surplus.forecasts.at[0]
        totals = c.new("totals", {"unconstrained": 1, "residual": measured})
        fleet = c.new("fleet", {"surplus": surplus})
        request = c.find_request(c.state, c.farm, totals, fleet, target, 3)
    assert request.of_running == pytest.approx(3 - 0.5 * surplus, abs=2e-4)


def test_the_request_allows_for_the_losses_the_bias_and_the_unsteered(rig):
    c = rig()
    c.state.meter.losses = [0.002, 0.03, 0]
    fleet, target = c.new("fleet", {"unsteered": 0.5, "bias": -0.05}), {"power": 2.9, "limit": 4}
    request = c.find_request(c.state, c.farm, c.new("totals"), fleet, target, 3)
    coming, present, limit = (np.array([3, 2.9, 4 + 0.005 * 5]) + 0.002 * 5) / 0.97
    assert request.of_steered == pytest.approx((coming - 0.5) / 0.95)
    assert request.of_running == pytest.approx(request.of_steered + 0.5)
    assert (request.needed, request.most) == pytest.approx((present - 0.5, limit))


def surveyed(rig, x, y, winds, direction=270, **changes):
    c = rig(replace(Farm.load("row5"), x=np.array(x, float), y=np.array(y, float)), **changes)
    estimates = c.memory["turbines"]["estimate"]
    estimates["recent_wind"] = winds
    estimates["mean_wind"] = estimates["x"][:, 3] = estimates["governor"]["filtered_wind"] = winds
    c.state.direction = direction
    c.survey_wakes(c.state, c.farm)
    return c


@pytest.mark.parametrize("direction", [0, 37, 135, 270, -45, 700])
def test_wakes_fall_downwind_whatever_the_direction(rig, direction):
    behind, beside = np.array([0, 630, 1260, 630, 0]), np.array([0, 0, 0, 160, 5000])
    east, north = -np.sin(np.radians(direction)), -np.cos(np.radians(direction))
    c = surveyed(rig, behind * east + beside * north, behind * north - beside * east, 9, direction)
    wakes = c.memory["turbines"]["wake"]
    assert wakes["count"].tolist() == [0, 1, 3, 1, 0]
    np.testing.assert_allclose(wakes["sources"]["distance"][2, :2], [630, 1260])
    assert wakes["sources"]["from"][2, :3].tolist() == [1, 0, 3]
    width = np.sqrt(63 * (63 + 630 / 2))
    assert wakes["sources"]["cover"][3, 0] == pytest.approx((width + 63 - 160) / 126)


def test_a_wake_is_priced_by_what_the_next_rotors_lose_per_watt(rig):
    c = surveyed(rig, [0, 630, 1260, 0, 630], [0, 0, 0, 5000, 5000], [9.5, 8, 8, 16, 15])
    near, far = 0.5 / (1 + 10 / 4), 0.5 / (1 + 20 / 4)  # FOWLTY's deficits per Ct
    first, second = c.design.turbine.available_power(np.array([9.5, 8])) / 5e6 + 0.1
    expected = [(near + far**3 / near**2) * second / first, near, 0, 0, 0]  # 15 m/s is ample
    assert c.memory["turbines"]["wake"]["mean_price"] == pytest.approx(expected, 1e-3)


@pytest.mark.parametrize("steps", [300, 301])
def test_the_rings_give_a_ramp_back_at_any_age(rig, steps):
    c = rig()
    for c.state.age in range(steps):
        c.turbines[0].estimate.x[3] = c.state.age / 10
        c.record_wakes(c.state, c.scratch.predictions)
    wakes, ring = c.at(c.state, "wakes"), c.turbines[0].wake.past_wind
    for seconds in (3, 10.5, 150):
        assert c.past(wakes, ring, seconds) == pytest.approx((steps - 1 - seconds) / 10)


def find_available(c, ct, steered=(1, 1, 1, 1, 1)):
    predictions, potentials = c.scratch.predictions, c.scratch.potentials
    for prediction in predictions:
        prediction.ct, prediction.capability.most = ct, 1
    c.record_wakes(c.state, predictions)
    return c.find_available(c.state, c.farm, predictions, list(steered), potentials)


def test_with_no_wakes_the_available_power_is_the_power_curves(rig):
    winds = np.array([2, 6, 9, 15, 9])
    c = surveyed(rig, [0] * 5, 1000 * np.arange(5), winds)
    expected = c.design.turbine.available_power(winds[:4]).sum() / 5e6
    assert find_available(c, 0.3, [1, 1, 1, 1, 0]) == pytest.approx(expected, rel=1e-5)


def test_a_released_turbine_deepens_its_wake(rig):
    c = surveyed(rig, [0, 630, 0, 0, 0], [0, 0, 2000, 4000, 6000], 8)
    find_available(c, 0.3)
    turbine = c.design.turbine
    thrust = turbine.aerodynamics(8.0, *turbine.steady_state(8.0, 5e6))[1]
    more_ct = thrust / (turbine.swept_pressure * 64) - 0.3
    far, near = c.config.wake_depths
    per_ct = 0.5 / (1 + 10 / 4) * (far + near * (1 + 0.2 * (0.8 - 0.6 - more_ct)))
    winds = [potential.wind for potential in c.scratch.potentials]
    assert winds == pytest.approx([8, 8 * np.exp(-per_ct * more_ct), 8, 8, 8], rel=1e-3)


def test_a_turbine_at_its_limit_shows_the_error_of_its_available_power(rig):
    c = surveyed(rig, [0] * 5, 1000 * np.arange(5), 9)
    modelled, account = find_available(c, 0) / 5, c.turbines[0].account
    account.power, account.at_limit = modelled - 0.04, 1
    assert c.shown_beyond(c.state, c.farm, c.scratch.potentials) == 0  # in a curtailed farm
    c.state.tracking.limited = 1
    assert c.shown_beyond(c.state, c.farm, c.scratch.potentials) == pytest.approx(-0.04)
    account.at_limit = 0
    fading = [c.shown_beyond(c.state, c.farm, c.scratch.potentials) for _ in range(30)]
    # The solution of de/dt = -e (1 + |e| / 0.1) / 30.
    left = np.exp(-np.arange(1, 31) / 30)
    np.testing.assert_allclose(fading, -0.04 * left / (1 + 0.4 * (1 - left)), rtol=0.03)


def firm_powers(c, winds):
    """(available, firm) at each step, of turbines that stand in no wake."""
    estimates, found = c.memory["turbines"]["estimate"], []
    for c.state.age, wind in enumerate(winds):
        estimates["governor"]["filtered_wind"] = estimates["x"][:, 3] = wind
        available = find_available(c, 0)
        found.append((available, c.find_firm(c.state, c.farm, c.scratch.potentials, available)))
    return np.array(found).T


def steady(rig, wind, sigma, **changes):
    c = surveyed(rig, [0] * 5, 1000 * np.arange(5), wind, **changes)
    c.memory["turbines"]["estimate"]["wind_variance"] = sigma**2
    c.memory["turbines"]["estimate"]["since_front"] = 200
    c.memory["turbines"]["reading"]["usable"] = 31
    return c


@pytest.mark.parametrize(("wind", "share"), [(0.1, 0), (20, 0.97)])
def test_the_firm_power_in_a_calm_and_with_wind_to_spare(rig, wind, share):
    available, firm = firm_powers(steady(rig, wind, 0.01), [wind])
    assert firm == pytest.approx(5 * share, abs=0.08) and firm <= available


def test_the_firm_powers_first_forecast_is_that_of_a_gaussian_wind_cubed(rig):
    c = steady(rig, 8, 0.5)
    firm_powers(c, [8])
    sigma = 0.5 * np.sqrt(0.8 * (1 - (60 / 90) ** 2))
    moments, per_cube = norm(8, sigma).moment, c.wind_power(c.type, 8, 1) / 8**3
    variance = 1.5 * 5 * per_cube**2 * (moments(6) - moments(3) ** 2) + (0.003 * 5) ** 2
    forecast = c.state.firm.pending[0]
    assert forecast.mean == pytest.approx(5 * per_cube * moments(3), rel=1e-3)
    assert forecast.spread == pytest.approx(np.sqrt(variance), rel=0.01)


def test_the_firm_power_learns_to_keep_its_promise(rig):
    noise = np.random.default_rng(0).standard_normal((6099, 5))
    gusts = np.array([np.convolve(own, 0.95 ** np.arange(100), "valid") for own in noise.T]).T
    available, firm = firm_powers(steady(rig, 8, 0.8), 8 + 0.25 * gusts)
    lowest = np.lib.stride_tricks.sliding_window_view(available, 31).min(axis=1)
    assert 0 < np.mean(lowest < firm[:-30]) < 0.1
