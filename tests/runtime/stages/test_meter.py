"""The model of the meter, against closed forms and least squares. The farm's rating is 5."""

import numpy as np
import pytest

from windmpc.design.interface.signals import Rejected


def read(c, power, reading, **totals):
    """The delivered power, when the turbines give `power`. A live meter never repeats itself."""
    c.memory["turbines"]["reading"]["rejected"] = 0
    totals = c.new("totals", {"power": power, "reported": power} | totals)
    delivery = c.read_meter(c.state, c.farm, totals, 5e6 * reading + 1e-3 * c.state.age)
    c.state.age += 1
    return delivery.power


def settled(rig, **changes):
    """A farm whose meter has long read 3 % under the turbines' 3."""
    c = rig(meter=1, **changes)
    c.memory["turbines"]["reading"]["running"] = 1
    for _ in range(200):
        assert read(c, 3, 2.91) == pytest.approx(2.91) and not any(c.rejected())
    return c


def at_meter(c, power):
    return c.at_meter(c.at(c.state, "meter"), c.farm, power)


def test_the_model_is_a_parabola_and_has_an_inverse(rig):
    c = rig()
    c.state.meter = {"losses": [0.002, 0.01, 0.02], "correction": 0.01, "unreported": 0.3}
    for power in (0.5, 2, 4.5):
        share = (power + 0.3) / 5
        reading = 5 * (share - np.polyval([0.02, 0.01, 0.002], share)) + 0.01
        assert at_meter(c, power) == pytest.approx(reading)
        assert c.before_meter(c.at(c.state, "meter"), c.farm, reading) == pytest.approx(power, 1e-5)


def test_the_losses_are_those_of_least_squares_about_the_design(rig):
    c, prior = rig(meter=1, losses=0.02), np.array([0, 0.02, 0])
    shares = np.linspace(0.2, 0.9, 300)
    terms = np.vander(shares, 3, increasing=True)
    losses = terms @ [0.001, 0.017, 0.008] + 2e-4 * np.random.default_rng(0).standard_normal(300)
    for share, loss in zip(shares, losses, strict=True):
        read(c, 5 * share, 5 * (share - loss))

    # A reading is less sure by a quarter of what the power moves in the delays' margin of 3 s.
    moved = np.minimum(np.arange(300), 3) * (shares[1] - shares[0])
    weights = 1 / (0.003 + moved / 4) ** 2
    covariance = np.linalg.inv(weights * terms.T @ terms + np.eye(3) / 0.005**2)
    expected = prior + covariance @ (weights * terms.T @ (losses - terms @ prior))
    np.testing.assert_allclose(c.memory["meter"]["losses"], expected, atol=1e-4)
    np.testing.assert_allclose(c.memory["meter"]["covariance"], covariance, rtol=0.05)


def test_the_meter_teaches_the_losses_and_is_then_replaced_by_them(rig):
    c = settled(rig)
    assert read(c, 3, np.nan) == pytest.approx(2.91, abs=1e-4)
    assert c.rejected() == [Rejected.METER] * 5
    # One level of power cannot tell the terms apart. The linear one takes at least the share of
    # its prior variance, and at most all.
    terms = np.array([0.005, 0.04, 0.005]) ** 2 * 0.6 ** np.arange(3)
    losses = 0.09 * (terms @ 0.4 ** np.arange(3)) / (terms @ 0.6 ** np.arange(3))
    assert 2 - losses < read(c, 2, np.nan) < 2 - 0.06


def test_a_farms_own_use_is_not_taken_for_losses_that_grow_with_the_power(rig):
    c = rig(meter=1)
    for _ in range(600):
        read(c, 0, -0.004)
    assert list(c.state.meter.losses) == pytest.approx([0.004 / 5, 0, 0], abs=1e-6)
    assert c.before_meter(c.at(c.state, "meter"), c.farm, 0) == 0


@pytest.mark.parametrize(("step", "trusted"), [(-0.085, 0), (-0.07, 1), (0.07, 1), (0.085, 0)])
def test_a_step_beyond_the_band_is_a_fault_and_teaches_nothing(rig, step, trusted):
    c = settled(rig)
    found = [read(c, 3, 2.91 + step) for _ in range(100)]
    assert c.rejected() == [0 if trusted else Rejected.METER] * 5
    assert found[10:] == pytest.approx([2.91 + trusted * step] * 90, abs=1e-4)
    assert at_meter(c, 3) == pytest.approx(2.91 + trusted * step, abs=5e-3)


def test_a_mended_meter_must_agree_for_five_steps(rig):
    c, flags = settled(rig), []
    for reading in [2.5] * 20 + [2.91] * 6:
        read(c, 3, reading)
        flags.append(c.rejected()[0] > 0)
    assert flags[19:] == [True] * 5 + [False] * 2


@pytest.mark.parametrize(("share", "plausible"), [(0.84, 0), (0.87, 1), (1.02, 1), (1.2, 0)])
def test_a_first_reading_that_no_losses_explain_is_left_out_and_then_flagged(rig, share, plausible):
    c, flags = rig(meter=1), []
    for _ in range(6):
        assert read(c, 3, 3 * share) == pytest.approx(3 * share if plausible else 3)
        flags.append(c.rejected()[0] > 0)
    assert flags == [False] * 4 + [not plausible] * 2


def test_the_meter_shows_the_power_of_a_turbine_that_cannot_be_heard(rig):
    c = settled(rig)
    losses = list(c.state.meter.losses)
    for _ in range(30):
        read(c, 3, 0.97 * 2.7, may_be_less=0.6, may_be_more=0.4, unheard=1)
    assert c.state.meter.unreported == pytest.approx(-0.3, abs=1e-3)
    assert list(c.state.meter.losses) == losses and not any(c.rejected())


def test_the_meter_shows_that_a_turbine_runs_which_says_that_it_stands(rig):
    c = settled(rig)
    c.turbines[4].reading.running, c.turbines[4].link.may_run_for = 0, 2
    for _ in range(30):
        read(c, 2.4, 2.91, may_be_more=1)
    assert c.state.meter.unreported == pytest.approx(0.6, rel=0.03)
    assert at_meter(c, 2.4) == pytest.approx(2.91, abs=1e-4)
    assert c.rejected() == [0, 0, 0, 0, Rejected.ONLINE]
