"""From the demand to the target, against the grid codes' closed forms. The farm's rating is 5."""

import numpy as np
import pytest

from windmpc import Farm
from windmpc.design.interface.signals import SetBy

AMPLE = {"delivered": 3, "safe": 5, "available": 5, "firm": 4}


def targets(rig, grid, steps, limited=False, **supply):
    """(power, set_by) for each step's changes to a demand of 3."""
    c, found = rig(Farm.load("row5").with_grid(**grid)), []
    for c.state.age, changes in enumerate(steps):
        inputs = c.inputs(**{"frequency": grid.get("nominal_hz")} | changes)
        c.screen(c.state, c.farm, inputs)
        target = c.find_target(c.state, c.farm, inputs, c.new("supply", AMPLE | supply))
        c.state.tracking.limited = limited
        found.append((pytest.approx(target.power), SetBy(target.set_by).name))
    return found


@pytest.mark.parametrize("nominal", [50, 60])
@pytest.mark.parametrize("droop", [0.02, 0.05, 0.12])
@pytest.mark.parametrize(("reference", "power"), [("rated", 5), ("actual", 3)])
@pytest.mark.parametrize("beyond", [-0.25, -0.01, 0.01, 0.4])
def test_lfsm_moves_the_power_by_the_droop(rig, nominal, droop, reference, power, beyond):
    grid = {"nominal_hz": nominal, "droop": droop, "droop_reference": reference}
    frequency = nominal + np.sign(beyond) * 0.2 + beyond
    name = "OVER_FREQUENCY" if beyond > 0 else "UNDER_FREQUENCY"
    assert targets(rig, grid, [{}, {"frequency": frequency}]) == [
        (3, "DEMAND"),
        (3 - power * beyond / nominal / droop, name),
    ]


def test_fsm_has_a_dead_band_a_droop_and_a_range(rig):
    grid = {"nominal_hz": 50, "sensitive_range": 0.03, "sensitive_droop": 0.04}
    found = targets(rig, grid, [{"frequency": 50 + hz} for hz in (0.009, 0.05, -0.03, 0.19)])
    assert [power for power, _ in found] == [3, 3 - 5 * 0.02, 3 + 5 * 0.01, 3 - 5 * 0.03]


def test_an_over_frequency_cut_comes_off_what_the_farm_gives(rig):
    steps = [{"demand": 25e6}, {"demand": 25e6, "frequency": 50.45}]
    found = targets(rig, {"nominal_hz": 50}, steps, limited=True, safe=3, available=3)
    assert found[1] == (3 - 5 * 0.1, "OVER_FREQUENCY")


def test_each_direction_has_its_gradient(rig):
    steps = [{"demand": watts} for watts in (15e6, 16e6, 16e6, 10e6, 15.1e6)]
    found = targets(rig, {"gradient": 0.01, "gradient_down": 0.004}, steps)
    assert found[1:4] == [(3.05, "GRADIENT"), (3.1, "GRADIENT"), (3.08, "GRADIENT")]


def test_the_reserve_is_kept_under_the_firm_power(rig):
    found = targets(rig, {"reserve_mw": 2}, [{"demand": 25e6}, {"reserve": 7.5e6}, {}])
    assert found == [(3.6, "RESERVE"), (2.5, "RESERVE"), (3, "DEMAND")]


def test_the_export_limit_outranks_under_frequency(rig):
    found = targets(rig, {"nominal_hz": 50, "export_limit_mw": 16}, [{}, {"frequency": 49.0}])
    assert found == [(3, "DEMAND"), (3.2, "EXPORT_LIMIT")]


def test_a_lost_demand_holds_and_then_ramps_to_its_fallback(rig):
    found = targets(rig, {"fallback_mw": 14, "fallback_after": 2}, [{}, *[{"demand": np.nan}] * 5])
    assert [power for power, _ in found] == [3, 3, 3, 2.9, 2.8, 2.8]
    assert found[-1][1] == "FALLBACK_DEMAND"


def test_each_direction_has_its_droop_and_reference(rig):
    grid = {"nominal_hz": 50, "droop_reference": "actual"}
    grid |= {"under_droop": 0.02, "under_droop_reference": "rated"}
    found = targets(rig, grid, [{}, {"frequency": 50.45}, {}, {}, {}, {"frequency": 49.7}])
    assert (found[1][0], found[-1][0]) == (3 - 3 * 0.1, 3 + 5 * 0.1)


def test_the_return_gradient_caps_every_rise_for_the_return_time(rig):
    grid = {"nominal_hz": 50, "return_gradient": 0.002, "return_time": 3}
    hertz = [50, 50.45, 50.3, 50, 50, 50, 50]
    found = targets(rig, grid, [{"frequency": each} for each in hertz])
    assert [power for power, _ in found[:6]] == [3, 2.5, 2.51, 2.52, 2.53, 2.54]
    assert found[6] == (2.64, "GRADIENT")


def test_a_lower_demand_and_an_over_frequency_cut_do_not_add_up(rig):
    steps = [{}, *({"frequency": 50.7, "demand": watts} for watts in (15e6, 12e6, 8e6))]
    assert [power for power, _ in targets(rig, {"nominal_hz": 50}, steps)] == [3, 2, 2, 1.6]


def test_the_lower_of_the_two_export_limits_holds(rig):
    steps = [{"export_limit": watts} for watts in (20e6, 10e6, np.nan)]
    found = targets(rig, {"export_limit_mw": 14}, steps)
    assert found == [(2.8, "EXPORT_LIMIT"), (2, "EXPORT_LIMIT"), (2, "EXPORT_LIMIT")]


@pytest.mark.parametrize(("reference", "delivered"), [("rated", 2.5), ("actual", 2.7)])
def test_a_start_in_over_frequency_does_not_cut_again(rig, reference, delivered):
    grid = {"nominal_hz": 50, "droop_reference": reference}
    found = targets(rig, grid, [{"frequency": 50.45}] * 3, delivered=delivered)
    assert found == [(delivered, "OVER_FREQUENCY")] * 3
