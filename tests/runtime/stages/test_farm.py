"""The demand's forecast, the meter, the trim, the wakes, and the available and firm power."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm

from windmpc import Farm
from windmpc.design.interface.signals import Rejected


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


def totals_of(c, power, **members):
    totals = c.new("totals", {"unconstrained": 1} | members)
    c.fill(c.at(totals, "modelled"), power)
    c.memory["turbines"]["reading"]["usable"] = 31
    return totals


def test_the_meter_teaches_the_losses_and_is_then_replaced_by_them(rig):
    c = rig(meter=1)
    totals = totals_of(c, 3)
    for error in np.tile([1e3, -1e3], 20):
        assert (
            c.read_meter(c.state, c.farm, totals, 14.55e6 + error).power == (14.55e6 + error) / 5e6
        )
    assert c.state.meter.losses == pytest.approx(0.03) and not any(c.rejected())
    assert c.read_meter(c.state, c.farm, totals_of(c, 2), np.nan).power == pytest.approx(1.94)
    assert c.rejected() == [Rejected.METER] * 5


@pytest.mark.parametrize(("share", "plausible"), [(0.86, 0), (0.87, 1), (1.06, 1), (1.07, 0)])
def test_a_reading_that_the_turbines_cannot_explain_is_left_out_and_then_flagged(
    rig, share, plausible
):
    c, flags = rig(meter=1), []
    for k in range(5):
        delivery = c.read_meter(c.state, c.farm, totals_of(c, 3), share * 15e6 + k)
        assert delivery.power == pytest.approx(3 * share if plausible else 3, rel=1e-5)
        flags.append(c.rejected()[0] > 0)
    assert flags == [False] * 3 + [not plausible] * 2


def test_the_meter_shows_the_power_of_a_turbine_that_cannot_be_heard(rig):
    c = rig(meter=1)
    for k in range(30):
        c.read_meter(c.state, c.farm, totals_of(c, 3, may_be_less=0.6, may_be_more=0.4), 13.5e6 + k)
    assert (c.state.meter.unreported, c.state.meter.losses) == pytest.approx((-0.3, 0), abs=1e-4)


@pytest.mark.parametrize(("gain", "trim"), [(0.95, -0.05), (1.03, 0.03), (0.5, -0.15)])
def test_the_trim_finds_the_farms_gain_and_the_request_allows_for_it(rig, gain, trim):
    c = rig()
    for c.state.age in range(60):
        c.update_trim(c.state, c.farm, totals_of(c, 3), {"power": 3 * gain})
    request = c.find_request(c.state, c.farm, c.new("fleet", {"unsteered": 0.5}), [2.9], 3)
    share, offset = c.state.trim.share, c.state.trim.offset
    assert share == pytest.approx(trim, abs=1e-3) and -0.05 <= offset <= 0
    assert gain < 0.85 or 3 * (1 + share) + offset == pytest.approx(3 * gain)
    asked = (3 - offset) / (1 + share)
    assert (request.of_steered, request.needed) == pytest.approx((asked - 0.5, 2.4))


def test_a_farms_own_use_is_not_taken_for_losses(rig):
    c = rig()
    for c.state.age in range(600):
        c.update_trim(c.state, c.farm, totals_of(c, 0), {"power": -0.004})
    assert (c.state.trim.share, c.state.trim.offset) == pytest.approx((0, -0.004))


def test_a_surplus_counts_as_far_as_it_has_been_measured(rig):
    c = rig()
    for c.state.age, surplus in enumerate(0.02 * np.sin(np.arange(400))):
        measured = 0.5 * c.state.trim.surpluses.at[0]
        totals = totals_of(c, 3, unmodelled=measured, residual=measured)
        c.update_trim(c.state, c.farm, totals, {"power": 3 + measured})
        request = c.find_request(c.state, c.farm, c.new("fleet", {"surplus": surplus}), [3], 3)
    assert request.of_running == pytest.approx(3 - 0.5 * surplus, abs=2e-4)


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
    per_ct = 1.04 * 0.5 / (1 + 10 / 4) + 0.065 * 0.66**3
    winds = [potential.wind for potential in c.scratch.potentials]
    assert winds == pytest.approx([8, 8 * np.exp(-per_ct * more_ct), 8, 8, 8], rel=1e-3)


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
