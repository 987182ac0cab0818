"""The generated C against the reference."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc import Controller, Farm, Status
from windmpc.benchmarks.recording import grid_farm
from windmpc.benchmarks.scaling import hard_cases
from windmpc.bindings.reference import checker_of
from windmpc.design.farm.builtin_turbines import TURBINES
from windmpc.design.models.demand import Demand
from windmpc.design.offline.tolerance import tolerance
from windmpc.design.problem.stage import room_left
from windmpc.simulation.plant import Plant


def agree(farm, controller, reference, inputs):
    result, expected = controller.step(**inputs), reference.step(**inputs)
    assert result.status == expected.status != Status.FALLBACK
    np.testing.assert_array_equal(result.rejected, expected.rejected)
    assert abs(result.setpoints - expected.setpoints).max() <= tolerance(farm)
    assert result.set_by == expected.set_by
    for name in ("target", "available", "firm"):
        assert abs(getattr(result, name) - getattr(expected, name)) <= tolerance(farm)
    return result


def agree_in_the_loop(farm, steps, spoil=lambda k, plant, inputs: None):
    controller, reference = Controller(farm), Controller(farm, solver="reference")
    plant, statuses = Plant(farm, 1, steps), set()
    for k in range(steps):
        inputs = plant.measure()
        spoil(k, plant, inputs)
        result = agree(farm, controller, reference, inputs)
        statuses.add(result.status)
        plant.advance(result.setpoints)
    return statuses


@pytest.mark.parametrize("r", [1, 10, 500, 1000, 10_000])
def test_paper_mode_on_400_random_states(paper, r, spied_reference, random_inputs):
    farm = paper.with_controller(input_weight=r)
    controller, (reference, solved) = Controller(farm), spied_reference(farm)
    rng = np.random.default_rng(r)
    for _ in range(400):
        agree(farm, controller, reference, random_inputs(rng, spread=rng.uniform(0.2, 7)))
    active = [(room_left(stage, plan)[:, 1:] < 1e-7).any() for stage, plan in solved]
    assert sum(plan.blend > 0.01 for _, plan in solved) > 100
    assert sum(active) > 100 or r > 10  # a high r keeps the inputs far from their bounds


@pytest.mark.parametrize("r", [1, 500, 10_000])
def test_paper_mode_in_the_loop(paper, r):
    statuses = agree_in_the_loop(paper.with_controller(input_weight=r), 120)
    assert statuses - {Status.LIMITED} == {Status.OPTIMAL}


def test_paper_mode_with_a_trip_and_a_demand_from_zero_to_beyond_full(paper):
    levels = [15e6, 0, 0.3e6, 19.3e6, 19.99e6, 30e6, 12e6]

    def spoil(k, plant, inputs):
        inputs["demand"], inputs["online"][1] = levels[k // 10], k < 25 or k > 62

    assert agree_in_the_loop(paper, 70, spoil) == {Status.OPTIMAL, Status.LIMITED}


@pytest.mark.parametrize("settings", [{}, {"ramp_mw_per_s": 0.1, "min_power_mw": 1.0}])
def test_farm_mode_on_random_states(row5, random_inputs, settings):
    farm, rng = row5.with_controller(**settings), np.random.default_rng(8)
    controller, reference = Controller(farm), Controller(farm, solver="reference")
    for k in range(150):
        inputs = random_inputs(rng, spread=rng.uniform(0.2, 3))
        inputs |= {"demand": rng.uniform(0, 27e6), "online": rng.random(5) > 0.15}
        inputs["available"] = rng.uniform(0, 6e6, 5) if k % 3 == 0 else None
        agree(farm, controller, reference, inputs)


def test_farm_mode_in_a_hard_loop(row5):
    """Model errors, noise, delay, a turning wind from calm to storm, and faults."""
    farm = row5.with_controller(ramp_mw_per_s=0.5, min_power_mw=0.3)
    farm = replace(
        farm, demand=Demand(np.array([0, 80.0, 200, 300]), np.array([15, 6, 24, 0]) * 1e6)
    )
    weather = (0, 11, 270), (120, 9, 280), (170, 2, 300), (250, 14, 90), (330, 32, 80)
    errors = {"torque_curve_error": -0.08, "rotor_table_error": 0.06, "anemometer_error": 0.07}
    farm = farm.with_simulation(weather=weather, noise=0.01, delay=1, **errors)
    names = "wind", "pitch", "rotor_speed", "generator_speed", "power"

    def spoil(k, plant, inputs):
        plant.set_online(2, not 40 < k < 60)
        if k % 20 < 4:
            inputs[names[k // 20 % 5]][k // 20 % 4] = np.nan
        if 90 < k < 120:
            inputs["wind"][4], inputs["power"][0] = 9.5, 0.0

    assert len(agree_in_the_loop(farm, 380, spoil)) == 3


def test_iea_15mw_needs_no_new_code(row5):
    farm = replace(row5, turbine=TURBINES["iea-15mw"](), x=4 * row5.x, demand=Demand.constant(55e6))
    assert Status.OPTIMAL in agree_in_the_loop(farm, 60)


@pytest.mark.parametrize(
    ("mode", "turbines", "horizon"),
    [
        ("paper", 1, 2),
        ("paper", 11, 6),  # beyond the dense problem
        ("paper", 31, 1),
        ("farm", 1, 1),
        ("farm", 2, 3),
        ("farm", 4, 9),
        ("farm", 7, 2),  # unrolled, with two groups of turbines in the norm
        ("farm", 13, 5),
    ],
)
def test_other_sizes(mode, turbines, horizon):
    farm = grid_farm(turbines).with_controller(mode=mode, horizon=horizon)
    assert Status.OPTIMAL in agree_in_the_loop(farm, 12)


@pytest.mark.parametrize(("turbines", "horizon"), [(1, 1), (2, 3)])
def test_the_block_solver_on_the_smallest_farms(turbines, horizon):
    farm = grid_farm(turbines).with_controller(backend="block", horizon=horizon)
    assert Status.OPTIMAL in agree_in_the_loop(farm, 12)


def test_a_turning_wind_over_more_turbines_than_are_surveyed_in_a_step():
    farm = grid_farm(13)
    farm = replace(farm, x=farm.x / 2, y=farm.y / 6).with_simulation(direction_change=100)
    assert Status.OPTIMAL in agree_in_the_loop(farm, 100)


def test_every_grid_function_with_bad_inputs():
    keys = {"nominal_hz": 60, "sensitive_range": 0.03, "gradient": 0.01, "gradient_down": 0.02}
    keys |= {"reserve_mw": 1, "export_limit_mw": 15, "fallback_mw": 5, "fallback_after": 4}
    farm = Farm.load("site").with_grid(**keys, droop_reference="actual")
    farm = farm.with_simulation(
        frequency=((10, 60), (20, 60.6), (40, 59.0), (50, 60)),
        reserve_orders=((60, 0), (80, 3)),
        demand_failures=((95, 130),),
    )

    def spoil(k, plant, inputs):
        if 18 < k < 26:
            inputs["frequency"] = 50.0
        if 85 < k < 88:
            inputs["reserve"] = -1.0

    assert Status.DEGRADED in agree_in_the_loop(farm, 140, spoil)


@pytest.mark.parametrize("case", ["92 % at 15 m/s", "Ramp 0.1 MW/s"])
def test_250_turbines_whose_margins_bind(case):
    assert agree_in_the_loop(hard_cases(250)[case], 2) <= {Status.OPTIMAL, Status.LIMITED}


def test_a_checker_leaves_steps_out_only_where_clarabel_is_slow():
    def solved(farm):
        checker, controller, plant = checker_of(farm), Controller(farm), Plant(farm, 1, 4)
        for _ in range(plant.steps):
            plant.advance(agree(farm, controller, checker, plant.measure()).setpoints)
            yield checker.solved

    assert list(solved(hard_cases(80)["Ramp 0.1 MW/s"])) == [True] * 4
    assert list(solved(hard_cases(250)["Ramp 0.1 MW/s"])) == [True, False, False, True]


def test_eighty_turbines_with_trips_and_too_much_demand():
    def spoil(k, plant, inputs):
        inputs["online"][::9] = k < 8
        inputs["demand"] *= 1 if k < 4 else 1.5

    assert agree_in_the_loop(grid_farm(80), 12, spoil) == {Status.OPTIMAL, Status.LIMITED}
