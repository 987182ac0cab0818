"""Stops, calms, releases and restarts: each case gives its right value, and breaks no promise."""

from types import SimpleNamespace

import numpy as np
import pytest

from windmpc import Controller
from windmpc.benchmarks.life_cases import CASES
from windmpc.design.interface.signals import Rejected
from windmpc.simulation.judge.verdict import judge
from windmpc.simulation.loop import simulate

ALLOWED = 0.02 * 25  # MW


def case(name, **simulation):
    return CASES[name].farm().with_simulation(**simulation)


def live(farm):
    """The columns of a run that the judge has passed, with powers in MW."""
    run = simulate(farm, Controller(farm))
    judgement = judge(farm, run, 0, Controller)
    assert not judgement.broken, str(judgement)
    powers = {name: getattr(run.log, name) / 1e6 for name in ("target", "available", "firm")}
    flags = np.bitwise_or.reduce(run.log.rejected, axis=1)
    return SimpleNamespace(meter=run.delivered / 1e6, flags=flags, **powers)


def low_meter(factor, **span):
    return case(
        "low_meter", episodes=[{"kind": "scaled", "signal": "meter", "value": factor} | span]
    )


@pytest.mark.parametrize("own_use", [10e3, 150e3])
def test_own_use_in_a_stop_does_not_break_the_export_limit_afterwards(own_use):
    run = live(case("own_use", own_use=own_use / 25e6))
    assert run.meter.max() == pytest.approx(15, abs=0.2)


def test_a_meter_that_turns_low_is_flagged_and_the_export_limit_kept():
    run = live(case("low_meter"))
    assert run.meter[20:].max() < 15 + ALLOWED
    assert run.meter[220:].mean() == pytest.approx(15, abs=0.05)
    assert set(run.flags[210:]) == {Rejected.METER}


def test_the_flag_of_a_mended_meter_clears():
    run = live(low_meter(0.9, start=201, end=400))
    assert set(run.flags[210:400]) == {Rejected.METER} and not run.flags[410:].any()


def test_with_known_losses_a_meter_that_is_low_from_the_start_is_flagged():
    true, low = (
        low_meter(factor).with_site(losses=0.02).with_simulation(duration=100)
        for factor in (1, 0.92)
    )
    assert not live(true).flags.any()
    run = live(low)
    assert run.meter[30:].mean() == pytest.approx(15, abs=0.05)
    assert set(run.flags[30:]) == {Rejected.METER}


def test_an_export_limit_outranks_the_minimum_power():
    assert live(case("minimum_power")).meter[50:].mean() == pytest.approx(2, abs=0.02)


def test_a_reserve_whose_input_jitters_is_kept():
    run = live(case("moving_reserve"))
    assert (run.target - np.maximum(run.firm - 2, 0))[301:].max() < 1e-3


def test_a_restart_in_over_frequency_does_not_cut_again():
    steady, restarted = live(case("restart_in_event", episodes=())), live(case("restart_in_event"))
    assert abs(steady.meter - restarted.meter)[410:].mean() < 0.1


def test_a_restart_without_a_demand_does_not_raise_the_power():
    np.testing.assert_allclose(live(case("restart_without_demand")).meter[290:], 2, atol=0.1)


def test_an_untold_derating_shows_in_available_and_a_cut_comes_off_it():
    run = live(case("derated"))
    assert run.available[299] == pytest.approx(run.meter[299], abs=0.15)
    assert run.meter[200:300].mean() - run.meter[305:].mean() == pytest.approx(0.4, abs=0.1)


def test_a_calm_is_forgotten():
    after, without = live(case("calm_morning")), live(case("calm_morning", episodes=()))
    assert after.meter[900:].mean() == pytest.approx(without.meter[900:].mean(), rel=0.05)


def test_a_released_farm_answers_over_frequency_within_four_seconds():
    free, cut = live(case("released_reaction", frequency=())), live(case("released_reaction"))
    assert cut.meter[304] < 0.98 * free.meter[304]


def test_a_released_farm_is_not_blamed_for_a_cut():
    run = live(case("released_cut"))
    assert run.meter[300:].min() == pytest.approx(3.7, abs=0.15) and not run.flags.any()


LAGGING_INFLOW = pytest.mark.xfail(
    strict=True, reason="rotors that speed up pass for more wind, so the cut is 0.37 MW"
)


@pytest.mark.parametrize("flexible", [False, pytest.param(True, marks=LAGGING_INFLOW)])
def test_a_demand_far_beyond_the_wind_does_not_deaden_the_response(flexible):
    farm = case("huge_demand", flexible=flexible)
    free, cut = live(farm.with_simulation(frequency=())), live(farm)
    assert (free.meter - cut.meter)[320:].mean() == pytest.approx(0.5, abs=0.1)


def test_a_lower_demand_and_a_cut_for_over_frequency_do_not_add_up():
    run = live(case("two_cuts"))
    assert run.target[[149, -1]] == pytest.approx([10, 8])
    assert run.meter[170:].mean() == pytest.approx(8, abs=0.05)


def test_with_no_pitch_and_no_speeds_a_cold_start_in_light_wind_is_forgotten():
    assert live(case("power_and_wind_only")).meter[450:].mean() == pytest.approx(7.5, abs=0.05)
