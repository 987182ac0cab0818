"""The controller on turbines with peak shaving, a least speed and a slow recovery."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc import Controller, Farm, Status
from windmpc.design.demand import Demand
from windmpc.design.farm.builtin_turbines import nrel_5mw, nrel_5mw_rosco
from windmpc.design.interface.signals import Rejected
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.plant import Plant

ROSCO = nrel_5mw_rosco()
TURBINES = {"loop": ROSCO, "curve": replace(ROSCO, torque_loop=None, min_speed=70.0)}


def scenario(link, turbine, steps_mw, duration=300, **wind):
    farm, (times, power) = Farm.load(link), np.array(steps_mw, float).T
    changes = {"demand": Demand(times, power * 1e6), "wind": replace(farm.wind, **wind)}
    return replace(farm, turbine=turbine, **changes).with_simulation(duration=duration)


@pytest.mark.parametrize("seed", range(20, 23))
@pytest.mark.parametrize("told", [True, False], ids=["told", "not told"])
@pytest.mark.parametrize("kind", TURBINES)
@pytest.mark.parametrize("link", ["regulation", "site"])
def test_peak_shaving_winds_nothing_up_and_is_no_fault(link, kind, told, seed):
    farm = scenario(link, TURBINES[kind], [(0, 18.5)], 400, speed=12.5)
    run = simulate(farm, Controller(farm if told else replace(farm, turbine=nrel_5mw())), seed)
    assert (run.pitch - ROSCO.least_pitch(run.wind) < 0.3)[run.wind > 10.5].mean() > 0.02
    assert (run.delivered - run.demand).max() < 0.02 * 25e6
    assert set(run.status) <= {Status.OPTIMAL, Status.LIMITED} or not told


@pytest.mark.parametrize("kind", TURBINES)
@pytest.mark.parametrize("speed", [5, 8, 11.4])
def test_a_free_farm_is_not_curtailed(kind, speed):
    farm = scenario("regulation", TURBINES[kind], [(0, 25)], speed=speed)
    ours, free = (simulate(farm, d, 20) for d in (Controller(farm), baseline("scheduler", farm)))
    assert ours.delivered.sum() > 0.997 * free.delivered.sum()
    assert set(ours.status[10:]) == {Status.LIMITED}


@pytest.mark.parametrize("link", ["regulation", "site"])
def test_a_slow_recovery_is_owned_up_to_and_brings_no_overshoot(link):
    farm = scenario(link, ROSCO, [(0, 3), (40, 19)], 100, speed=14, turbulence_intensity=0.03)
    run = simulate(farm, Controller(farm), 20)
    error = run.delivered - run.demand
    assert error[44] < -1e6 and error[40:].max() < 0.02 * 25e6 and abs(error[75:]).max() < 0.2e6
    assert set(run.status) <= {Status.OPTIMAL, Status.LIMITED}
    assert set(run.status[error < -1e6]) == {Status.LIMITED}


def test_a_stuck_turbine_is_not_taken_for_a_slow_one():
    farm = scenario("regulation", ROSCO, [(0, 14)], speed=14)
    plant, controller = Plant(farm, 20), Controller(farm)
    for _ in range(60):
        result = controller.step(**plant.measure())
        plant.advance(np.r_[1e6, result.setpoints[1:]])
    assert list(result.rejected) == [Rejected.SETPOINT, 0, 0, 0, 0]
    assert plant.power.sum() == pytest.approx(14e6, rel=0.01)


@pytest.mark.parametrize(
    ("link", "kind", "told", "speed"),
    [
        ("regulation", "loop", True, 12),
        ("site", "loop", True, 11),
        ("regulation", "loop", False, 12),
        ("site", "curve", True, 6),
    ],
)
def test_the_reference_agrees(link, kind, told, speed):
    free = 5 * ROSCO.available_power(0.9 * speed) / 1e6
    farm = scenario(link, TURBINES[kind], [(0, 0.3 * free), (20, free)], 90, speed=speed)
    plant, farm = Plant(farm, 21), farm if told else replace(farm, turbine=nrel_5mw())
    controller, reference = Controller(farm), Controller(farm, solver="reference")
    for k in range(plant.steps):
        result, expected = controller.step(**plant.measure()), reference.step(**plant.measure())
        assert (result.status, *result.rejected) == (expected.status, *expected.rejected), k
        assert abs(result.setpoints - expected.setpoints).max() <= 1e3, k
        plant.advance(result.setpoints)


@pytest.mark.parametrize("turbine", [nrel_5mw(), ROSCO], ids=["curve", "loop"])
def test_turbines_that_all_give_too_little_are_not_taken_to_be_at_a_limit(turbine):
    farm, missed = scenario("regulation", turbine, [(0, 16)], speed=13.5), []
    plant, controller = Plant(farm, 20), Controller(farm)
    for _ in range(200):
        plant.advance(0.92 * controller.step(**plant.measure()).setpoints)
        missed.append(plant.power.sum() - 16e6)
    assert abs(np.mean(missed[30:])) < 0.015 * 16e6  # of the 8 % that they lack


@pytest.mark.parametrize(
    ("link", "change", "speed"),
    [("regulation", {"min_pitch": ((0, 2),)}, 11), ("site", {"min_speed": 70.0}, 5)],
)
def test_blades_and_rotors_that_rest_at_their_least_are_not_frozen(link, change, speed):
    farm = scenario(link, replace(nrel_5mw(), **change), [(0, 25)], 400, speed=speed)
    assert Status.DEGRADED not in simulate(farm, Controller(farm), 20).status
