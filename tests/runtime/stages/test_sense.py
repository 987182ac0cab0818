"""Screening, units, the health of each link, and the turbines' totals."""

import numpy as np
import pytest

from windmpc.design.interface.signals import Rejected

# Each signal's range in the manual, for the NREL 5 MW turbine.
RANGES = {
    "wind": (0, 75),
    "pitch": (-10, 100),
    "rotor_speed": (-0.05 * 1.2671, 1.6 * 1.2671),
    "generator_speed": (-0.05 * 122.91, 1.6 * 122.91),
    "power": (-0.5e6, 6.5e6),
}


def screen(c, **changes):
    c.screen(c.state, c.farm, c.inputs(**changes))
    c.state.age += 1
    return c.rejected()


@pytest.mark.parametrize("name", RANGES)
def test_a_signal_is_rejected_just_outside_its_range(rig, name):
    low, high = RANGES[name]
    edge = 1e-3 * (high - low)
    values = np.array([low - edge, low + edge, high - edge, high + edge, np.nan])
    other = {"rotor_speed": {"generator_speed": 97 * values}}
    other["generator_speed"] = {"rotor_speed": values / 97}
    found = np.array(screen(rig(), **{name: values}, **other.get(name, {})))
    assert (found & Rejected[name.upper()] > 0).tolist() == [True, False, False, True, True]


def test_what_stands_in_for_a_bad_signal(rig):
    c = rig()
    screen(c, wind=[10.0, 12, 14, 16, 18], pitch=[7.0] * 5)
    c.turbines[2].sent, nan = 0.44, np.nan
    bits = screen(
        c,
        wind=[nan, 12, 14, 16, 18],
        pitch=[8, nan, 8, 8, 8],
        power=[3e6, 3e6, nan, 3e6, 3e6],
        rotor_speed=[1.25, 1.25, 1.25, 0.5, 1.25],
        generator_speed=[121.25, 121.25, 121.25, 120, nan],
    )
    assert bits == [1, 2, 16, 4, 8]
    values = c.memory["turbines"]["reading"]["value"]
    found = values[range(5), [0, 1, 4, 2, 3]]
    assert found == pytest.approx([10 + 0.1 * (15 - 10), 7, 0.44, 120 / 97, 1.25 * 97])


@pytest.mark.parametrize("refresh", [1, 3])
def test_a_wind_is_frozen_after_so_many_updates(rig, refresh):
    c = rig(frozen_steps=4, refresh=refresh)
    c.memory["turbines"]["sent"], c.memory["turbines"]["reading"]["gusty"] = 0.6, 1
    found = [screen(c, wind=[14, 0.2, *np.full(3, 14 + k / 100)])[:3] for k in range(20)]
    assert found == [[int(k >= 4 * refresh), 0, 0] for k in range(20)]


@pytest.mark.parametrize(
    ("speed", "last_change", "steps"),
    [(0.9, 1e-4, 4), (0.9, 0.01, 48), (1, 0.01, None)],
    ids=["unrounded", "rounded", "rounded at rated"],
)
def test_a_rounded_speed_may_rest_for_longer(rig, speed, last_change, steps):
    c, frozen = rig(frozen_steps=4), []
    c.memory["turbines"]["reading"]["gusty"] = 1
    for share in [speed - last_change] + [speed] * 100:
        bits = screen(c, rotor_speed=[share * 1.2671] * 5, generator_speed=[share * 122.91] * 5)
        frozen.append(bits[0] & Rejected.ROTOR_SPEED > 0)
    assert frozen[1:] == [steps is not None and k >= steps for k in range(100)]


def test_nothing_is_frozen_in_a_steady_wind(rig):
    c = rig(frozen_steps=4)
    assert not any(any(screen(c)) for _ in range(60))


def test_a_value_is_fresh_when_it_changes_or_an_update_must_have_come(rig):
    c, fresh = rig(refresh=3), []
    for wind in (14.0, 14.1, 14.1, 14.1, 14.1):
        screen(c, wind=[wind] * 5)
        fresh.append(c.fresh_signals(c.at(c.turbines[0], "reading"), c.link))
    assert fresh == [31, 1, 0, 0, 31]


def test_orders_and_flags(rig):
    c = rig()
    assert screen(c, demand=1e12, online=[1, 0, 2, 1, 1], direction=-360.0) == [0, 0, 64, 0, 0]
    assert (c.state.demand, c.state.direction, c.state.running_rating) == (10, -360, 4)
    assert screen(c, demand=-1.0, direction=721.0) == [128 + 256] * 5
    assert (c.state.demand, c.state.direction) == (10, -360)


@pytest.mark.parametrize(
    ("signal", "factor", "bit"),
    [(0, 1, 0), (0, 3.6, 1), (0, 1.944, 1), (0, 2.237, 1), (1, np.pi / 180, 2), (4, 1e-3, 16)],
    ids=["right", "km/h", "knots", "mph", "radians", "kW"],
)
def test_a_wrong_unit_is_found_by_the_rotors_balance(rig, signal, factor, bit):
    c = rig(frozen_steps=0)
    own = c.turbines[0]
    for age in range(20):
        screen(c)
        own.reading.value[signal] *= factor
        c.check_units(c.at(own, "units"), c.farm.turbines, c.at(own, "reading"), [0.6] * 3, age)
    assert own.reading.rejected == bit


def test_a_demand_in_kw_is_held_off_for_three_steps(rig):
    c, used = rig(), []
    for _ in range(5):
        screen(c, demand=15e3)
        c.state.demand_forecast.past.at[0] = used[-1] if used else 3
        c.check_demand_unit(c.state, c.farm)
        used.append(c.state.demand)
        assert c.rejected() == [Rejected.DEMAND] * 5
    assert used == [3, 3, 3, 0.003, 0.003]


@pytest.mark.parametrize(("usable", "steps"), [(0, 3), (31, 15)], ids=["all bad", "all frozen"])
def test_a_link_is_down_after_its_time(rig, usable, steps):
    c = rig()
    own, down = c.turbines[0], []
    own.account.power, own.reading.gusty, own.reading.value[4] = 0.5, 1, 0.5
    for _ in range(20):
        own.reading.usable = usable
        c.check_link(own, c.farm.turbines, 15)
        down.append(own.link.down)
    assert down.index(1) + 1 == steps and all(down[steps:])
    assert (own.reading.usable, own.response.reached) == (0, 0.5)


def test_the_totals_add_up_to_the_measured_powers(rig):
    c, online = rig(), [1, 1, 1, 1, 0]
    for power in ([3e6, 2e6, 3e6, 3e6, 0], [3.05e6, 2.01e6, 2.99e6, 3.02e6, 0]):
        c.screen(c.state, c.farm, c.inputs(power=power, online=online))
        totals = c.observe(c.state, c.farm)
        c.state.age += 1
    assert [totals.power, totals.reported] == pytest.approx([11.07 / 5] * 2)
    assert totals.residual == pytest.approx(0.07 / 5)
    assert (totals.unconstrained, totals.may_be_less, totals.may_be_more) == (1, 0, 1)
