"""What the step says of each turbine, against the plant's truth and against set limits."""

from dataclasses import astuple, replace

import numpy as np
import pytest

from windmpc import Controller, Farm
from windmpc.design.demand import Demand
from windmpc.simulation.plant import Plant

STEADY = {
    "wind": np.full(5, 14.0),
    "pitch": np.full(5, 12.0),
    "rotor_speed": np.full(5, 1.267),
    "generator_speed": np.full(5, 122.9),
    "power": np.full(5, 3e6),
}


def names(diagnostics):
    return [limit.name for limit in diagnostics.bound_by]


@pytest.mark.parametrize(
    ("settings", "inputs", "limit", "megawatts"),
    [
        ({}, {"demand": 15e6}, "NOTHING", 3),
        ({}, {"demand": 40e6}, "RATED_POWER", 5),
        ({}, {"demand": 15e6, "available": np.full(5, 2e6)}, "AVAILABLE", 2),
        ({}, {"demand": 15e6, "online": np.zeros(5)}, "STOPPED", 0),
        ({}, {"demand": 15e6, "wind": np.full(5, 28.0), "pitch": np.full(5, 28.0)}, "CUT_OUT", 3),
        ({}, {"demand": 0.0}, "MIN_POWER", 0),
        ({"min_power_mw": 1}, {"demand": 2e6}, "MIN_POWER", 1),
        ({"min_power_mw": 1}, {"demand": 2e6, "available": np.full(5, 5e5)}, "AVAILABLE", 0.5),
        ({"ramp_mw_per_s": 0.1}, {"demand": 20e6}, "RAMP", 3.1),
        ({"ramp_mw_per_s": 0.1}, {"demand": 5e6}, "RAMP", 2.9),
    ],
)
def test_the_limit_that_binds_is_named(row5, settings, inputs, limit, megawatts):
    farm = replace(row5, x=0 * row5.x, y=row5.x)
    controller = Controller(farm.with_controller(**settings))
    result, found = controller.step(**STEADY | inputs), controller.diagnostics()
    assert names(found) == [limit] * 5
    np.testing.assert_allclose([found.planned, result.setpoints], 1e6 * megawatts, atol=1e3)


def test_the_others_take_over_from_a_turbine_that_a_storm_is_about_to_stop(row5):
    controller, storm = Controller(row5), np.array([1, 0, 0, 0, 0])
    changes = {"wind": 14.0 + 14 * storm, "pitch": 12.0 + 16 * storm}
    result = controller.step(**STEADY | changes, demand=15e6)
    assert names(controller.diagnostics())[0] == "CUT_OUT"
    assert [result.setpoints[0], result.setpoints.sum()] == pytest.approx([0, 15e6], abs=1e3)


@pytest.mark.parametrize(
    ("speed", "megawatts", "limit"), [(12, 13, None), (8, 25, "WIND"), (1, 10, "STOPPED")]
)
def test_it_follows_the_plant_and_adds_up_to_the_outputs(speed, megawatts, limit):
    farm = Farm.load("row5")
    farm = replace(farm, demand=Demand.constant(megawatts * 1e6))
    farm = replace(farm, wind=replace(farm.wind, speed=speed))
    plant, controller, errors = Plant(farm, 3, 120), Controller(farm), []
    for _ in range(plant.steps):
        inputs = plant.measure()
        result, found = controller.step(**inputs), controller.diagnostics()
        assert result.available == pytest.approx(max(found.available.sum(), inputs["power"].sum()))
        assert np.all((found.lower - 1e-3 <= found.planned) & (found.planned <= found.upper + 1e-3))
        assert limit is None or set(names(found)) == {limit}
        errors.append(found.wind - plant.wind)
        plant.advance(result.setpoints)
    assert np.sqrt(np.mean(np.square(errors))) < 0.3


def test_the_turbines_own_ramp_is_named_too(row5):
    controller = Controller(row5.with_site(turbine_ramp=0.01))
    controller.step(**STEADY, demand=22e6)
    assert names(controller.diagnostics()) == ["RAMP"] * 5


def test_a_turbine_with_a_dead_link_is_not_steered():
    farm = Farm.load("site")
    plant, controller = Plant(farm, 3, 40), Controller(farm)
    for k in range(plant.steps):
        plant.set_link(1, k < 5)
        plant.advance(controller.step(**plant.measure()).setpoints)
    found = controller.diagnostics()
    assert [name == "NOT_STEERED" for name in names(found)] == [False, True, False, False, False]
    assert found.lower[1] == found.planned[1] == found.upper[1] > 0


@pytest.mark.parametrize("name", ["paper", "row5"])
def test_the_reference_gives_the_same_and_a_reset_clears_it(name, random_inputs):
    rng, seen = np.random.default_rng(1), set()
    pair = [Controller(Farm.load(name), solver) for solver in ("generated", "reference")]
    for _ in range(15):
        inputs = random_inputs(rng, spread=4) | {"online": rng.random(5) > 0.2}
        ours, theirs = ((each.step(**inputs), each.diagnostics())[1] for each in pair)
        np.testing.assert_allclose(ours.wind, theirs.wind, atol=1e-3)
        np.testing.assert_allclose(astuple(ours)[1:5], astuple(theirs)[1:5], atol=1e3)
        assert ours.bound_by == theirs.bound_by
        seen |= set(names(ours))
    assert seen >= {"NOTHING", "STOPPED", "BAND" if name == "paper" else "WIND"}
    for each in pair:
        each.reset()
        assert not np.any(astuple(each.diagnostics()))
