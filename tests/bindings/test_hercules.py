"""The adapter, in Hercules itself and behind hycon's own interface."""

import copy
from dataclasses import replace
from functools import partial

import numpy as np
import pytest

from windmpc import Farm
from windmpc.benchmarks import hercules as benchmark
from windmpc.bindings.hercules import HerculesController
from windmpc.design.errors import InputError
from windmpc.simulation.conditions import regulating

interfaces = pytest.importorskip("hycon.interfaces")
pytest.importorskip("hercules")

FARM = Farm.load("row5").with_controller(backend="block")


def h_dict(dt=0.5, **component):
    own = {"component_type": "WindFarm", "capacity": 25e3, "n_turbines": 5, "power": 1e4}
    own |= {"turbine_powers": np.full(5, 2e3), "wind_direction_mean": 270.0}
    own |= {"wind_speed_mean_background": 13.0} | component
    return {"dt": dt, "time": 0.0, "component_names": ["w"], "w": own, "external_signals": {}}


def adapter(state, farm=FARM, name="w"):
    return HerculesController(interfaces.HerculesInterface(state), name, {"farm": farm})


@pytest.mark.parametrize("dt", [1.0, 0.5])
def test_it_follows_slow_turbines_as_well_as_hycon_at_any_gain(dt):
    case = replace(benchmark.CASES[0], turbines=5, dt=dt)
    farm = regulating(case.farm(), 10e6, 0.6).with_simulation(duration=200)
    error = partial(benchmark.errors, case, farm)
    assert error((None, 1))[0] < 1.05 * min(error((gain, 1))[0] for gain in (4, 12))


def test_alone_it_steps_once_a_second_and_sends_kilowatts():
    state = h_dict()
    controller, sent = adapter(state), []
    for time, reference in ((0.0, 10e3), (0.5, 5e3), (1.0, 5e3), (0.0, 10e3)):
        state |= {"time": time, "external_signals": {"plant_power_reference": reference}}
        sent.append(controller.step(copy.deepcopy(state))["w"]["turbine_power_setpoints"])
    assert np.sum(sent, axis=1) == pytest.approx([10e3, 10e3, 5e3, 10e3], rel=0.02)
    assert sent[3] == sent[0]  # a clock that goes back is a new run


def test_with_no_reference_the_farm_is_released():
    controller = adapter(state := h_dict())
    controller.step(state)
    assert controller.result.target == FARM.rating


@pytest.mark.parametrize(
    ("state", "more", "message"),
    [
        (h_dict(n_turbines=4), {}, "has 5 turbines and 25 MW, but Hercules's 'w' has 4"),
        (h_dict(capacity=10e3), {}, "has 5 and 10 MW"),
        (h_dict(dt=0.3), {}, "dt is 0.3 s"),
        (h_dict(dt=2.0), {}, "dt is 2 s"),
        (h_dict(), {"name": "solar"}, "no wind farm called 'solar'"),
        (h_dict(), {"farm": "paper"}, "needs farm mode"),
    ],
)
def test_a_farm_that_is_not_hercules_own_is_refused(state, more, message):
    with pytest.raises(InputError, match=message):
        adapter(state, **more)
