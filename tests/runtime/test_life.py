"""Stops, calms, releases and restarts, on five turbines behind the links of `site`."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from windmpc import Controller, Farm, Status
from windmpc.design.demand import Demand
from windmpc.design.interface.signals import Rejected
from windmpc.simulation.plant import Plant

SITE = Farm.load("site")
ROSCO = Farm.load("fastfarm").turbine
ALLOWED = 0.02 * 25  # MW


def farm_in(wind, demand_mw=25, intensity=0.1, farm=SITE, **grid):
    wind = replace(farm.wind, speed=wind, turbulence_intensity=intensity)
    farm = replace(farm, wind=wind, demand=Demand(np.zeros(1), np.array([demand_mw * 1e6])))
    return farm.with_grid(**grid) if grid else farm


def with_event(farm, hertz, at=300):
    return farm.with_simulation(frequency=((0, 50), (at, 50), (at + 0.5, hertz)))


def live(farm, seconds, change=lambda k, inputs: {}, restart_at=None, derating=np.inf):
    """The run's columns, with powers in MW."""
    plant, controller = Plant(farm.with_simulation(duration=seconds), 0), Controller(farm)
    results, meter = [], []
    for k in range(seconds):
        if k == restart_at:
            controller.reset()
        inputs = plant.measure()
        results.append(controller.step(**inputs | change(k, inputs)))
        plant.advance(np.minimum(results[-1].setpoints, derating))
        meter.append((1 - farm.simulation.losses) * plant.power.sum() / 1e6)
    powers = {
        name: np.array([getattr(result, name) for result in results]) / 1e6
        for name in ("target", "available", "firm")
    }
    return SimpleNamespace(
        meter=np.array(meter),
        optimal=np.array([result.status == Status.OPTIMAL for result in results]),
        flags=np.array([np.bitwise_or.reduce(result.rejected) for result in results]),
        **powers,
    )


@pytest.mark.parametrize("own_use", [10e3, 150e3])
def test_own_use_in_a_stop_does_not_break_the_export_limit_afterwards(own_use):
    def stop(k, inputs):
        return {"meter": inputs["meter"] - own_use, "demand": 25e6 * (k >= 900)}

    run = live(farm_in(15, 0, export_limit_mw=15), 1000, stop)
    assert run.meter.max() - own_use / 1e6 == pytest.approx(15, abs=0.2)


def test_a_meter_that_turns_low_is_flagged_and_the_export_limit_kept():
    def misread(k, inputs):
        return {"meter": inputs["meter"] * (0.9 if 200 < k < 400 else 1)}

    run = live(farm_in(16, export_limit_mw=15), 500, misread)
    assert run.meter[20:].max() < 15 + ALLOWED
    assert run.meter[220:400].mean() == pytest.approx(15, abs=0.05)
    assert set(run.flags[210:400]) == {Rejected.METER} and not run.flags[410:].any()


def test_with_known_losses_a_meter_that_is_low_from_the_start_is_flagged():
    farm = farm_in(16, export_limit_mw=15).with_site(losses=0.02)
    assert not live(farm, 100).flags.any()
    run = live(farm, 100, lambda k, inputs: {"meter": 0.92 * inputs["meter"]})
    assert run.meter[30:].mean() == pytest.approx(15, abs=0.05)
    assert set(run.flags[30:]) == {Rejected.METER}


def test_an_export_limit_outranks_the_minimum_power():
    farm = farm_in(14, export_limit_mw=2).with_controller(min_power_mw=1.0)
    assert live(farm, 200).meter[50:].mean() == pytest.approx(2, abs=0.02)


def test_a_reserve_whose_input_jitters_is_kept():
    farm = farm_in(11, intensity=0.12, gradient=0.001667)
    run = live(farm, 1500, lambda k, _: {"reserve": 2e6 + k % 2})
    assert (run.target - np.maximum(run.firm - 2, 0))[301:].max() < 1e-3


def test_a_restart_in_over_frequency_does_not_cut_again():
    farm = with_event(farm_in(11, nominal_hz=50), 50.7)
    steady, restarted = live(farm, 450), live(farm, 450, restart_at=400)
    assert abs(steady.meter - restarted.meter)[410:].mean() < 0.1


def test_a_restart_without_a_demand_does_not_raise_the_power():
    def lose(k, _):
        return {"demand": 3e6 if k < 100 else np.nan}

    run = live(farm_in(12, 12, fallback_mw=2), 400, lose, restart_at=300)
    np.testing.assert_allclose(run.meter[290:], 2, atol=0.1)


def test_an_untold_derating_shows_in_available_and_a_cut_comes_off_it():
    farm = with_event(farm_in(16, nominal_hz=50, sensitive_range=0.1), 50.05)
    run = live(farm, 330, derating=4.7e6)
    assert run.available[299] == pytest.approx(run.meter[299], abs=0.15)
    assert run.meter[200:300].mean() - run.meter[305:].mean() == pytest.approx(0.4, abs=0.1)


def test_a_calm_is_forgotten():
    farm = replace(farm_in(12, reserve_mw=0.5), turbine=ROSCO)
    calm = farm.with_simulation(weather=((0, 2, 270), (100, 2, 270), (700, 9, 270)))
    windy = farm.with_simulation(weather=((0, 9, 270),))
    after, without = (live(each, 1200).meter[900:].mean() for each in (calm, windy))
    assert after == pytest.approx(without, rel=0.05)


def test_a_released_farm_answers_over_frequency_within_four_seconds():
    farm = farm_in(7, nominal_hz=50, droop_reference="actual")
    free, cut = live(farm, 310), live(with_event(farm, 50.7), 310)
    assert cut.meter[304] < 0.98 * free.meter[304]


def test_a_released_farm_is_not_blamed_for_a_cut():
    farm = farm_in(8, intensity=0.02, nominal_hz=50, sensitive_range=0.1)
    run = live(with_event(farm, 50.1), 400)
    assert run.meter[300:].min() == pytest.approx(3.7, abs=0.15) and not run.flags.any()


def test_a_demand_far_beyond_the_wind_does_not_deepen_a_cut():
    farm = farm_in(8, 50, 0.02, nominal_hz=50, sensitive_range=0.02)
    free, cut = live(farm, 360), live(with_event(farm, 50.19), 360)
    assert (free.meter - cut.meter)[320:].mean() == pytest.approx(0.5, abs=0.1)


def test_with_no_pitch_and_no_speeds_a_cold_start_in_light_wind_is_forgotten():
    farm = replace(Farm.load("row5"), x=np.array([0.0, 630, 630]), y=np.array([0.0, 0, 500]))
    farm = (
        farm_in(10, 7.5, 0.05, farm)
        .with_controller(backend="block")
        .with_site(missing=["pitch", "rotor_speed", "generator_speed"])
        .with_simulation(weather=((0, 7.5, 270), (150, 7.5, 270), (300, 10.5, 270)))
    )
    assert live(farm, 900).meter[450:].mean() == pytest.approx(7.5, abs=0.05)
