"""A turbine's account: following, at its limit, or not following."""

import numpy as np
import pytest

from windmpc.design.interface.signals import Rejected

AMPLE = {"assured": 1, "wind_power": 1, "torque_limit": 1, "spills": 1}


def book(c, power, asked, steps=1, **second):
    """Turbine 0's account, after some seconds in which it gave `power`."""
    own, past = c.turbines[0], c.new("second", AMPLE | second)
    if not own.account.spell_left:
        c.open_account(own, c.link, asked)
        own.account.hold_off = 0
    own.sent = asked
    own.estimate.power, own.estimate.governor.wind_power = power, past.wind_power
    for _ in range(steps):
        own.reading = {"usable": 31, "changed": 31, "reported_available": -1, "rejected": 0}
        c.keep_account(own, c.farm.turbines, c.c_config, past, [asked] * 3)
    return own.account


def probe(c, share):
    return c.probe(c.at(c.turbines[0], "account"), c.link, share)


@pytest.mark.parametrize(
    ("power", "assured", "verdict", "probed"),
    [
        (0.88 * 0.6 - 0.021, 1, -1, 0.88 * 0.6 + 0.039),
        (0.88 * 0.6 - 0.019, 1, 0, None),
        (0.6 / 0.88 + 0.019, 1, 0, None),
        (0.6 / 0.88 + 0.021, 1, 1, 0.6),
        (0.3, 0.3, 0, None),  # it lacks the wind
    ],
)
def test_a_turbine_is_flagged_at_its_second_power_outside_the_band(
    rig, power, assured, verdict, probed
):
    c = rig()
    assert [book(c, power, 0.6, assured=assured).off_setpoint for _ in range(2)] == [0, verdict]
    assert c.rejected()[0] == abs(verdict) * Rejected.SETPOINT
    assert probe(c, 0.6) == pytest.approx(probed or power)


def test_a_flag_is_lifted_once_the_probe_is_followed_and_its_answer_was_due(rig):
    c = rig(setpoint_delay=2)
    book(c, 0.3, 0.6, steps=2)
    probed = probe(c, 0.6)
    assert [book(c, probed, probed).off_setpoint for _ in range(9)] == [-1] * 7 + [0] * 2
    assert c.rejected()[0] == 0


def test_a_turbine_that_gives_nothing_has_stopped_without_saying_so(rig):
    c = rig()
    book(c, 0, 0.6, steps=2)
    assert c.rejected()[0] == Rejected.ONLINE


@pytest.mark.parametrize("gain", [0.95, 1.03])
def test_the_bias_finds_the_gain_of_a_turbine_that_follows(rig, gain):
    account = book(rig(), gain * 0.6, 0.6, steps=600)
    assert (account.bias, account.residual) == pytest.approx((gain - 1, 0), abs=1e-4)
    assert (account.off_setpoint, account.at_limit, account.unconstrained) == (0, 0, 1)


@pytest.mark.parametrize(("asked", "shortfall"), [(0.45, 0), (0.9, 0.05)])
def test_only_a_turbine_that_falls_short_shows_its_torque_limit(rig, asked, shortfall):
    c, lull = rig(), {"assured": 0.45, "wind_power": 0.5, "torque_limit": 0.5, "spills": 0}
    account = book(c, 0.45, asked, steps=80, shows_torque=1, **lull)
    assert c.turbines[0].estimate.governor.shortfall == pytest.approx(shortfall, abs=1e-3)
    assert (account.at_limit, account.off_setpoint, account.bias) == (shortfall > 0, 0, 0)


@pytest.mark.parametrize(("power", "shortfall", "verdict"), [(0.72, 0.08, 0), (0.5, 0, -1)])
def test_spilt_wind_is_a_cap_only_near_the_winds_power(rig, power, shortfall, verdict):
    c = rig()
    account = book(c, power, 0.8, steps=20, wind_power=0.8)
    assert c.turbines[0].estimate.governor.shortfall == pytest.approx(shortfall)
    assert account.off_setpoint == verdict


def test_a_cap_that_is_not_met_for_90_s_is_forgotten(rig):
    c = rig()
    governor = c.at(c.turbines[0], "estimate", "governor")
    book(c, 0.72, 0.8, steps=20, wind_power=0.8)
    book(c, 0.5, 0.5, steps=89, wind_power=0.8)
    assert c.holdable(governor, c.type, 1, 5, 122.9, 3) == pytest.approx(0.72)
    book(c, 0.5, 0.5, wind_power=0.8)
    assert c.holdable(governor, c.type, 1, 5, 122.9, 3) == 1


def test_scatter_about_the_setpoint_is_no_cap_and_no_bias(rig):
    c = rig()
    for power in 0.75 + 0.03 * np.sin(np.arange(200)):
        book(c, power, 0.75, wind_power=0.8)
        assert c.turbines[0].estimate.governor.capped_for == 0 and c.rejected()[0] == 0
    assert c.turbines[0].account.bias == pytest.approx(0, abs=0.005)
