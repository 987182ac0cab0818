"""The wakes against their closed form, and against FLORIS called directly."""

import sys
from dataclasses import replace

import numpy as np
import pytest

from windmpc.design.errors import ToolchainError
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.plant import Plant

PRESSURE = 0.5 * 1.225 * np.pi * 63**2


def deficit(plant, source, distance):
    ct = plant.thrust[source] / (PRESSURE * plant.wind[source] ** 2)
    return 0.5 * ct / (1 + distance / (4 * 63))


def test_steady_wakes_are_developed_at_the_start_and_multiply(make_farm):
    plant = Plant(make_farm([0, 400, 1000], demand=6e6))
    second = 12 * (1 - deficit(plant, 0, 400))
    third = 12 * (1 - deficit(plant, 0, 1000)) * (1 - deficit(plant, 1, 600))
    np.testing.assert_allclose(plant.wind, [12, second, third], rtol=1e-5)


@pytest.mark.parametrize(("beyond_edge", "cover"), [(-63, 1.0), (0, 0.5), (31.5, 0.25), (64, 0.0)])
def test_a_rotor_at_the_edge_is_partly_waked(make_farm, beyond_edge, cover):
    edge = np.sqrt(63**2 + 500 * 63 / 2)
    plant = Plant(make_farm([0, 500], [0, edge + beyond_edge], demand=4e6))
    assert plant.wind[1] == pytest.approx(12 * (1 - cover * deficit(plant, 0, 500)), rel=1e-5)


@pytest.mark.parametrize("direction", [0.0, 37.0, 90.0, 200.0])
def test_turning_the_farm_with_the_wind_changes_nothing(make_farm, direction):
    along, across = np.array([0, 400, 900.0]), np.array([0, 60, -90.0])
    turn = np.radians(270 - direction)
    x = along * np.cos(turn) - across * np.sin(turn) + 424_000
    y = along * np.sin(turn) + across * np.cos(turn) + 6_150_000
    common = {"demand": 8e6, "intensity": 0.1, "duration": 100}
    farms = make_farm(along, across, **common), make_farm(x, y, direction=direction, **common)
    west, turned = (simulate(farm, baseline("scheduler", farm)) for farm in farms)
    np.testing.assert_allclose(turned.wind, west.wind, rtol=1e-6)


def test_a_change_of_thrust_arrives_after_the_travel_time(make_farm):
    plant = Plant(make_farm([0, 600], demand=6e6))
    before, winds = plant.wind[1], []
    for _ in range(80):
        winds.append(plant.wind[1])
        plant.advance([0.0, 3e6])
    assert np.flatnonzero(np.abs(np.array(winds) - before) > 1e-3)[0] == 600 / 12
    assert winds[-1] > before + 0.3


def test_the_wake_moves_to_the_other_turbine_as_the_wind_turns_round(make_farm):
    farm = make_farm([0, 400], demand=6e6, direction_change=180)
    wind = simulate(farm, baseline("scheduler", farm)).wind
    assert wind[0, 0] == wind[450, 0] == wind[450, 1] == wind[-1, 1] == 12
    assert wind[-1, 0] == pytest.approx(wind[0, 1], rel=1e-3)
    assert wind[0, 1] < 11.5


def test_a_meandering_wake_reaches_a_turbine_that_the_mean_wake_misses(make_farm):
    offset = np.sqrt(63**2 + 1000 * 63 / 2) + 63 + 10

    def waked_share(intensity):
        farm = make_farm([0, 1000], [0, offset], intensity=intensity)
        plants, differs = (Plant(farm), Plant(farm)), []
        for _ in range(900):
            plants[0].advance([3e6, 1e6])
            plants[1].advance([1e6, 1e6])
            differs.append(plants[0].wind[1] != plants[1].wind[1])
        return np.mean(differs)

    assert waked_share(0.0) == 0
    assert 0.2 < waked_share(0.1) < 0.5


def test_floris_wakes_are_those_of_floris(make_farm):
    floris = pytest.importorskip("floris")
    x = [0, 400, 800]
    model = floris.FlorisModel("defaults")
    model.set(layout_x=x, layout_y=[0, 0, 0], wind_shear=0.0)
    model.set_operation_model("simple-derating")
    model.set(
        wind_speeds=[12.0],
        wind_directions=[270.0],
        turbulence_intensities=[0.01],
        power_setpoints=np.full((1, 3), 3e6),
    )
    model.run()
    farm = make_farm(x, demand=9e6, wake_model="floris")
    plant = Plant(farm)
    np.testing.assert_allclose(plant.wind, model.turbine_average_velocities[0], rtol=1e-6)

    own = Plant(replace(farm, turbine=replace(farm.turbine, name="own")))
    np.testing.assert_allclose(own.wind, plant.wind, rtol=0.08)

    before = plant.wind[1]
    plant.set_online(0, False)
    for _ in range(20):
        plant.advance(np.full(3, 3e6))
    assert before + 0.5 < plant.wind[1] < 12


def test_missing_floris_names_the_extra(make_farm, monkeypatch):
    monkeypatch.setitem(sys.modules, "floris", None)
    with pytest.raises(ToolchainError, match=r"pip install .*\[floris\]"):
        Plant(make_farm(wake_model="floris"))
