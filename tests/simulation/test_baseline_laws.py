from dataclasses import replace

import numpy as np
import pytest

from windmpc.design.errors import InputError
from windmpc.design.farm.simulation_tables import BaselineSettings
from windmpc.design.models.demand import Demand
from windmpc.simulation.baselines import BASELINES, baseline
from windmpc.simulation.loop import simulate


@pytest.fixture
def farm(make_farm):
    gains = BaselineSettings(pi_proportional=0.2, pi_integral=0.5, feedback_gain=0.5)
    return replace(make_farm([0, 400]), baselines=gains)


def step(dispatcher, demand, power=(0, 0), wind=(9, 9), online=None, **more):
    """Demand, power and set-points in MW."""
    unused = dict.fromkeys(["pitch", "rotor_speed", "generator_speed"], np.zeros(2))
    power = np.array(power) * 1e6
    inputs = unused | {name: np.multiply(mw, 1e6) for name, mw in more.items()}
    result = dispatcher.step(demand=demand * 1e6, wind=wind, power=power, online=online, **inputs)
    return pytest.approx(list(result.setpoints / 1e6))


def test_scheduler_splits_equally_up_to_rated(farm):
    assert step(baseline("scheduler", farm), 6) == [3, 3]
    assert step(baseline("scheduler", farm), 60) == [5, 5]


def test_proportional_follows_the_cube_of_the_wind_up_to_rated(farm):
    assert step(baseline("proportional", farm), 4.5, wind=(10, 5)) == [4, 0.5]
    assert step(baseline("proportional", farm), 6, wind=(14, 20)) == [3, 3]
    assert step(baseline("proportional", farm), 6, wind=(0, 0)) == [0, 0]


def test_feedback_adds_a_share_of_the_error_to_each_output(farm):
    assert step(baseline("feedback", farm), 6, power=(3, 1)) == [3.5, 1.5]


def test_pi_integrates_the_error_and_does_not_wind_up(farm):
    pi = baseline("pi", farm)
    assert step(pi, 6) == [3, 3]
    assert step(pi, 6, power=(3, 1)) == [3.7, 3.7]
    assert step(pi, 6, power=(3, 1)) == [4.2, 4.2]
    for _ in range(500):
        step(pi, 6, power=(3, 1))
    assert step(pi, 6, power=(4, 4)) == [4.3, 4.3]


def test_pi_share_closes_on_the_meter_shares_by_smoothed_power_and_does_not_wind_up(farm):
    gains = {"pi_share_proportional": 0.5, "pi_share_integral": 0.25, "pi_share_smoothing": 2}
    farm = replace(farm, baselines=BaselineSettings(**gains)).with_site(meter=True)
    law = baseline("pi-share", farm)
    assert step(law, 3, meter=3, available=(4, 2)) == [2, 1]
    assert step(law, 3, meter=2, available=(2, 4)) == [1.875, 1.875]
    for _ in range(500):
        step(law, 3, meter=2, available=(3, 1))
    assert step(law, 3, meter=3, available=(3, 1)) == [3, 1]
    assert step(baseline("pi-share", farm), 8, meter=8, available=(5, 1)) == [5, 3]


@pytest.mark.parametrize("name", BASELINES)
def test_stopped_turbines_get_nothing(farm, name):
    assert step(baseline(name, farm), 4, power=(0, 4), online=[0, 1]) == [0, 4]
    assert step(baseline(name, farm), 4, online=[0, 0]) == [0, 0]


@pytest.mark.parametrize("delay", [0, 1, 2, 5])
@pytest.mark.parametrize("name", ["pi", "feedback"])
def test_default_gains_are_stable_and_remove_the_error(make_farm, name, delay):
    demand = Demand(np.array([0.0, 20]), np.array([6e6, 7e6]))
    farm = make_farm([0, 400], demand=demand, speed=11.0, delay=delay, duration=400)
    errors = {
        law: np.abs(simulate(farm, baseline(law, farm)).power[-50:].sum(axis=1) - 7e6).max()
        for law in ("scheduler", name)
    }
    assert errors["scheduler"] > 100e3
    assert errors[name] < 1e3


def test_unknown_name_lists_the_choices(farm):
    with pytest.raises(InputError, match="scheduler, proportional, pi, feedback"):
        baseline("pid", farm)
