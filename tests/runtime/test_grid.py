"""The grid functions against their closed forms, and what the grid is told."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.lib.stride_tricks import sliding_window_view

from windmpc import Controller, Farm, InputError, Status
from windmpc.benchmarks.available import told_and_true, uncurtailed
from windmpc.benchmarks.reserve import call_reserve
from windmpc.design.demand import Demand
from windmpc.design.interface.signals import Rejected, SetBy
from windmpc.simulation.loop import simulate
from windmpc.simulation.plant import Plant

# A rigid turbine gives its set-point to the watt, which the closed forms need.
ROW5, SITE = Farm.load("row5").with_simulation(flexible=False), Farm.load("site")
RATING = 25e6
SEEDS = range(20, 23)  # neither tuned on nor published


def at(farm, *steps_mw, wind=None):
    """`steps_mw` is the first demand, and then [second, MW] pairs."""
    times, power = np.array([(0, steps_mw[0]), *steps_mw[1:]], float).T
    farm = replace(farm, demand=Demand(times, power * 1e6))
    return replace(farm, wind=replace(farm.wind, speed=wind or farm.wind.speed))


def run(farm, duration, seed=20, **orders):
    farm = farm.with_simulation(duration=duration, **orders)
    return simulate(farm, Controller(farm), seed)


def steps(farm, count, change=lambda k: {}):
    plant, controller, results = Plant(farm, 20, count), Controller(farm), []
    for k in range(count):
        results.append(controller.step(**plant.measure() | change(k)))
        plant.advance(results[-1].setpoints)
    return results


def targets(results):
    return np.array([result.target for result in results])


@settings(max_examples=25, deadline=None, derandomize=True, database=None)
@given(
    nominal=st.sampled_from([50, 60]),
    droop=st.floats(0.02, 0.12),
    reference=st.sampled_from(["rated", "actual"]),
    threshold=st.integers(50, 500).map(lambda mhz: mhz / 1000),
    errors=st.lists(st.floats(-1.5, 1.5), min_size=8, max_size=8),
)
def test_the_droop_is_its_closed_form_whatever_the_gradient(
    nominal, droop, reference, threshold, errors
):
    keys = {"over_hz": nominal + threshold, "under_hz": nominal - threshold, "gradient": 0.005}
    farm = at(ROW5, 10, wind=18).with_grid(
        nominal_hz=nominal, droop=droop, droop_reference=reference, **keys
    )
    error = np.r_[0, 0, 0, np.array(errors) * droop / 0.12]
    results = steps(farm, len(error), lambda k: {"frequency": nominal + error[k]})
    beyond = np.sign(error) * np.maximum(np.abs(error) - threshold, 0)
    expected = 10e6 - (RATING if reference == "rated" else 10e6) * beyond / nominal / droop
    np.testing.assert_allclose(targets(results)[2:], expected[2:], atol=1.0)


def test_known_droops():
    """At 5 %, a hertz is 40 % of the reference at 50 Hz, and a third of it at 60 Hz."""
    for nominal, hertz, megawatts, function in (
        (50, 50.7, 5.0, SetBy.OVER_FREQUENCY),
        (50, 49.6, 12.0, SetBy.UNDER_FREQUENCY),
        (60, 60.8, 5.0, SetBy.OVER_FREQUENCY),
        (50, 50.19, 10.0, SetBy.DEMAND),
        (50, 52.0, 0.0, SetBy.OVER_FREQUENCY),
    ):
        farm = at(ROW5, 10).with_grid(nominal_hz=nominal)
        last = steps(farm, 2, lambda k, f=hertz: {"frequency": f})[-1]
        assert (last.target, last.set_by) == (pytest.approx(megawatts * 1e6, abs=1), function)


def test_frequency_sensitive_mode_has_a_dead_band_a_droop_and_a_range():
    keys = {"sensitive_range": 0.04, "sensitive_dead_band_hz": 0.02, "sensitive_droop": 0.04}
    hertz = [50, 50.015, 50.06, 49.92, 50.15, 49.85, 50.3]
    farm = at(ROW5, 10).with_grid(nominal_hz=50, **keys)
    results = steps(farm, len(hertz), lambda k: {"frequency": hertz[k]})
    np.testing.assert_allclose(targets(results) / 1e6, [10, 10, 9.5, 10.75, 9, 11, 8], atol=1e-6)
    assert [result.set_by for result in results[1:3]] == [SetBy.DEMAND, SetBy.FREQUENCY_SENSITIVE]


@pytest.mark.parametrize("site", [ROW5, SITE])
def test_the_gradient_is_its_closed_form_up_and_down(site):
    farm = at(site, 6, (20, 10), (70, 7)).with_grid(gradient=0.004, gradient_down=0.01)
    result, t = run(farm, 100), np.arange(100)
    expected = 6e6 + np.clip(1e5 * (t - 19), 0, 4e6) - np.clip(2.5e5 * (t - 69), 0, 3e6)
    np.testing.assert_allclose(result.target[10:], expected[10:], atol=1.0)
    assert set(result.grid["set_by"][20:59]) == {SetBy.GRADIENT}
    assert result.grid["set_by"][-1] == SetBy.DEMAND
    assert np.diff(result.delivered[10:]).max() < 1.5e5


def test_a_ramp_starts_from_the_power_and_not_from_a_demand_beyond_the_wind():
    result = run(at(ROW5, 25, (60, 2), wind=9).with_grid(gradient=0.004), 90, turbulence_factor=0.1)
    assert result.delivered[75] == pytest.approx(result.delivered[59] - 1.6e6, abs=0.3e6)


def test_the_gradient_holds_a_rising_wind_back():
    weather = (0, 7, 270), (30, 7, 270), (45, 16, 270)
    result = run(at(ROW5, 25, wind=7).with_grid(gradient=0.004), 120, weather=weather)
    assert (result.delivered[20:] - result.delivered[:-20]).max() < 20 * 1e5 + 0.4e6
    assert result.delivered[-1] > result.delivered[30] + 6e6


@pytest.mark.parametrize("keys", [{}, {"sensitive_range": 0.1, "over_hz": 51}])
def test_a_cut_for_frequency_comes_off_the_power_of_an_uncurtailed_farm(keys):
    farm = at(ROW5, 25, wind=10).with_grid(nominal_hz=50, **keys)
    free, cut = run(farm, 70), run(farm, 70, frequency=((59, 50), (60, 50.45)))
    assert free.delivered[59] - cut.delivered[61] == pytest.approx(2.5e6, abs=0.7e6)


def test_nothing_jumps_when_over_frequency_takes_over_or_lets_go():
    farm = at(ROW5, 8, (30, 14)).with_grid(nominal_hz=50)
    result = run(farm, 100, frequency=((10, 50), (40, 50.45), (70, 50)))
    assert result.target[24:56].max() < 8e6  # the higher demand waits
    assert (
        np.abs(np.diff(result.target)).max() <= 0.02 * RATING + 1.5e5
    )  # with the droop's own move
    assert result.target[-1] == 14e6


def test_the_export_limit_comes_before_all_else():
    farm = at(ROW5, 9, (20, 20)).with_grid(nominal_hz=50, export_limit_mw=10)
    result = run(farm, 40, frequency=((5, 50), (6, 49), (15, 49), (16, 50)))
    assert result.target.max() == 10e6
    assert result.grid["set_by"][[0, 10, 18, 30]].tolist() == [0, SetBy.EXPORT_LIMIT] * 2
    assert result.delivered.max() < 10.1e6


def test_a_missing_demand_holds_and_then_eases_to_the_fallback_and_back():
    farm = at(ROW5, 10).with_grid(fallback_mw=6, fallback_after=10)
    result, t = run(farm, 60, demand_failures=((5, 35),)), np.arange(60)
    expected = 10e6 - np.clip(5e5 * (t - 14), 0, 4e6) + np.clip(5e5 * (t - 34), 0, 4e6)
    np.testing.assert_allclose(result.target, expected, atol=1.0)
    assert result.grid["set_by"][30] == SetBy.FALLBACK_DEMAND
    assert set(result.status[5:35]) == {Status.DEGRADED}


@pytest.mark.parametrize("bad", [np.nan, None, 0.0, 60.0, 50_000.0, -np.inf])
def test_a_bad_frequency_is_flagged_held_and_faded_out(bad):
    farm = at(ROW5, 10).with_grid(nominal_hz=50)
    results = steps(farm, 25, lambda k: {"frequency": 50.4 if k < 5 else bad})
    assert all(
        (r.rejected == Rejected.FREQUENCY).all() and r.status == Status.DEGRADED
        for r in results[5:]
    )
    np.testing.assert_allclose(
        targets(results), np.clip(8e6 + 2e5 * (np.arange(25) - 7), 8e6, 10e6)
    )


def test_the_reserve_is_kept_under_the_firm_power():
    given = [None, 3e6, np.nan, -1.0, 0.0, None, 30e6, 2.0]
    results = steps(at(ROW5, 25).with_grid(reserve_mw=1), 8, lambda k: {"reserve": given[k]})
    for result, kept in zip(results, [1e6, 3e6, 3e6, 3e6, None, 1e6, 30e6, 2.0], strict=True):
        assert result.target == pytest.approx(max(result.firm - kept, 0) if kept else 25e6)
        assert result.set_by == (SetBy.RESERVE if kept else SetBy.DEMAND)
        assert 0 < result.firm < result.available
    assert [int(r.rejected[0] == Rejected.RESERVE) for r in results] == [0, 0, 1, 1, 0, 0, 0, 1]
    assert results[6].status == Status.LIMITED


def test_a_new_reserve_is_built_at_the_gradient_and_then_comes_before_it():
    result = run(at(ROW5, 25).with_grid(gradient=0.004), 300, reserve_orders=((20, 2),))
    there = 20 + np.argmax(result.target[20:] <= result.grid["firm"][20:] - 2e6 + 1)
    assert 30 < there < 120
    assert np.diff(result.target[20:there]).max() <= -1e5 + 1
    assert (result.target[there:] <= result.grid["firm"][there:] - 2e6 + 1).all()


def test_without_a_grid_table_the_new_inputs_are_not_read(paper):
    for farm in (ROW5, paper):
        plain, told = steps(farm, 5), steps(farm, 5, lambda k: {"frequency": 52.0, "reserve": 9e6})
        assert [r.setpoints.tolist() for r in plain] == [r.setpoints.tolist() for r in told]
        assert set(targets(told)) == {15e6}
        assert {"frequency", "reserve"}.isdisjoint(Plant(farm).measure())


WEAK = SITE.with_simulation(rotor_table_error=-0.08)
JUST_OVER = pytest.mark.xfail(strict=True, reason="on the flexible plant, it is 5.1 % off")


@pytest.mark.parametrize(
    "farm",
    [
        ROW5,
        replace(WEAK, turbine=replace(WEAK.turbine, aeroelastic=False)),
        pytest.param(WEAK, marks=JUST_OVER),
    ],
)
def test_available_is_what_the_same_wind_gives_uncurtailed(farm):
    *told, truth = np.hstack([told_and_true(farm.with_simulation(duration=900), s) for s in SEEDS])
    assert np.sqrt(np.mean((told / truth - 1) ** 2, axis=1)).max() < 0.05


def test_available_leaves_out_stopped_turbines_and_keeps_to_their_limits():
    farm, limits = at(ROW5, 5, wind=22), np.array([5, 5, 2, 5, 5]) * 1e6
    last = steps(farm, 5, lambda k: {"online": [1, 0, 1, 1, 1], "available": limits})[-1]
    assert last.available == pytest.approx(17e6)


@pytest.mark.parametrize("wind", [7, 12, 15, 20])
def test_the_released_farm_stays_above_the_firm_power_as_often_as_promised(wind):
    farm, held = at(ROW5, 25, wind=wind).with_simulation(duration=1800), []
    for seed in SEEDS[:2]:
        free = uncurtailed(farm, seed)
        firm = run(at(farm, 0.75e-6 * free.mean()), 1800, seed).grid["firm"]
        held += [sliding_window_view(free, 30).min(axis=1) >= firm[:-29]]
        assert firm.mean() > 0.7 * free.mean()
    assert np.mean(held) >= 0.9


def test_a_called_reserve_is_delivered_in_a_wind_rougher_than_the_design_s():
    farm = at(SITE, 25).with_grid().with_simulation(duration=3600, turbulence_factor=1.5, gusts=1)
    assert np.mean(call_reserve(farm, 20)[0]) >= 0.9


def test_a_wider_set_or_promise_or_time_lowers_the_firm_power():
    def firm(farm):
        return run(at(farm, 10), 60).grid["firm"].mean()

    sets = [ROW5.with_grid(ambiguity=name) for name in ("calibrated", "unimodal", "moments")]
    assert np.all(np.diff([firm(ROW5.with_controller(margin="gaussian")), *map(firm, sets)]) < 0)
    assert max(
        firm(ROW5.with_grid(firm_time=300)), firm(ROW5.with_controller(probability=0.99))
    ) < firm(ROW5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[grid]\ndroop = 0.04", "droop has no effect without nominal_hz"),
        ("[grid]\nnominal_hz = 60\nover_hz = 50.2", "must lie under and over nominal_hz"),
        ("[grid]\nnominal_hz = 50\ndroop = 5", "droop"),
        ("[grid]\nreserve_mw = 2000", "check its unit"),
        ("[grid]\nfallback_after = 5", "without fallback_mw"),
        ('[grid]\n[controller]\nmode = "paper"', "no .grid. functions"),
        ("[simulation]\nfrequency = [[0, 50.5]]", "needs .grid. nominal_hz"),
        ("[simulation]\nreserve_orders = [[0, 1]]", "needs a .grid. table"),
    ],
)
def test_settings_that_cannot_work_are_refused(tmp_path, text, message):
    path = tmp_path / "farm.toml"
    path.write_text(f"[farm]\nx = [0, 630]\ny = [0, 0]\n[demand]\npower_mw = 5\n{text}\n")
    with pytest.raises(InputError, match=message):
        Plant(Farm.load(path))


def test_the_lower_of_the_live_export_limit_and_the_farm_files_holds():
    given = [None, 8e6, np.nan, -1.0, 11e6, np.inf, 0.0, 8.0, None]
    farm = at(ROW5, 12).with_grid(nominal_hz=50, export_limit_mw=10)
    results = steps(farm, len(given), lambda k: {"export_limit": given[k], "frequency": 49.0})
    assert targets(results).tolist() == [10e6, 8e6, 8e6, 8e6, 10e6, 10e6, 0, 8, 10e6]
    flagged = [k for k, r in enumerate(results) if (r.rejected == Rejected.EXPORT_LIMIT).all()]
    assert flagged == [2, 3, 7] and {r.set_by for r in results} == {SetBy.EXPORT_LIMIT}


@pytest.mark.parametrize("solver", ["generated", "reference"])
@pytest.mark.parametrize("name", ["paper", "row5"])
def test_the_live_export_limit_needs_no_grid_table(name, solver):
    farm = Farm.load(name)
    plant, controller = Plant(farm, 20), Controller(farm, solver=solver)
    for limit in (9e6, np.nan):
        result = controller.step(**plant.measure(), export_limit=limit)
        assert (result.target, result.set_by) == (9e6, SetBy.EXPORT_LIMIT)
        assert result.setpoints.sum() == pytest.approx(9e6, rel=0.01)
        plant.advance(result.setpoints)
    assert (result.rejected == Rejected.EXPORT_LIMIT).all()


@pytest.mark.parametrize("name", ["paper", "row5"])
@pytest.mark.parametrize(("demand", "limited"), [(4, False), (20, True)])
def test_limited_shows_through_a_fault(name, demand, limited):
    dead = {"pitch": [np.nan, 0, 0, 0, 0]}
    farm = at(Farm.load(name), demand, wind=9)
    plant, controller = Plant(farm, 20), Controller(farm)
    inputs = plant.measure()
    result = controller.step(**inputs | {"pitch": inputs["pitch"] + dead["pitch"]})
    assert (result.status, result.limited) == (Status.DEGRADED, limited)
