"""The controller behind slow links, with a meter, strays and wrong units."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from windmpc import Controller, Farm, InputError, Status
from windmpc.benchmarks.recording import grid_farm
from windmpc.bindings.generated import Generated
from windmpc.codegen.structure import Structure
from windmpc.design.demand import Demand
from windmpc.design.interface.signals import Rejected
from windmpc.design.offline.farm_to_config import configure
from windmpc.simulation.baselines import baseline
from windmpc.simulation.judge.released import ENERGY
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.plant import Plant

LINKS = {name: Farm.load(name) for name in ("regulation", "site", "slow-site")}
SITE = LINKS["site"]
SEEDS = range(20, 23)  # neither tuned on nor published
ALL_SIGNALS = 31


def seeded(examples):
    return settings(max_examples=examples, deadline=None, derandomize=True, database=None)


def scenario(farm, steps_mw, duration, **wind):
    times, power = np.array(steps_mw, float).T
    farm = replace(farm, demand=Demand(times, power * 1e6), wind=replace(farm.wind, **wind))
    return farm.with_simulation(duration=duration)


@dataclass
class Outcome:
    error: np.ndarray  # W at the meter
    status: np.ndarray
    rejected: np.ndarray
    setpoints: np.ndarray


def loop(farm, seed=20, spoil=lambda k, inputs: None, deliver=lambda k, sent: sent, checked=False):
    """With `checked`, the reference must agree at every step."""
    plant, controller, rows = Plant(farm, seed), Controller(farm), []
    reference = Controller(farm, solver="reference") if checked else None
    for k in range(plant.steps):
        inputs = plant.measure()
        spoil(k, inputs)
        result = controller.step(**inputs)
        if reference:
            expected = reference.step(**inputs)
            assert (result.status, *result.rejected) == (expected.status, *expected.rejected), k
            assert abs(result.setpoints - expected.setpoints).max() <= 1e3, k
        plant.advance(deliver(k, result.setpoints.copy()))
        error = (1 - farm.simulation.losses) * plant.power.sum() - plant.demand[k]
        rows.append((error, result.status, result.rejected, result.setpoints))
    return Outcome(*map(np.array, zip(*rows, strict=True)))


def rms(values):
    return np.sqrt(np.mean(values**2))


def ratios(farm, rival):
    """Error, thrust DEL and shaft DEL over a baseline's."""

    def mean(make):
        runs = [metrics(simulate(farm, make(), seed), farm) for seed in SEEDS]
        return np.mean([[r["farm_error"], r["del_thrust"], r["del_shaft"]] for r in runs], axis=0)

    return mean(lambda: Controller(farm)) / mean(lambda: baseline(rival, farm))


@pytest.mark.parametrize(
    ("link", "most"),
    [("site", (0.8, 0.95, 1)), ("slow-site", (1, 1.05, 1.05)), ("regulation", (1, 1.05, 1.05))],
)
def test_beats_a_tuned_pi_share_on_all_three_figures(link, most):
    assert np.all(ratios(LINKS[link], "pi-share") <= most)


@cache
def with_wind_to_spare(link):
    return ratios(scenario(LINKS[link], [(0, 10)], 900), "scheduler")


@pytest.mark.parametrize("link", ["regulation", "site"])
def test_does_no_harm_to_the_thrust_with_wind_to_spare(link):
    assert with_wind_to_spare(link)[1] <= 1


SMALL_GAIN = pytest.mark.xfail(strict=True, reason="behind a delay, the ratios are 0.98 and 1.33")


@pytest.mark.parametrize("link", ["regulation", pytest.param("site", marks=SMALL_GAIN)])
def test_eases_the_thrust_with_wind_to_spare(link):
    _, thrust, shaft = with_wind_to_spare(link)
    assert thrust <= 0.95 and shaft <= 1.3


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("link", "seconds"), [("site", 10), ("slow-site", 15)])
def test_a_step_down_settles_without_overshoot(link, seconds, seed):
    error = loop(scenario(LINKS[link], [(0, 14), (60, 9)], 120), seed).error[60:]
    assert error.min() >= -0.05 * 5e6 and abs(error[seconds:]).max() <= 0.05 * 5e6


def test_a_step_in_the_midst_of_regulation_is_not_continued():
    times = np.arange(0, 300, 2)
    demand = 12 + np.sin(times / 12) - 5 * (times >= 226)
    error = loop(scenario(SITE, np.c_[times, demand], 260, speed=14)).error
    assert rms(error[100:226]) < 80e3 and error[226:].min() > -0.05 * 5e6


def test_without_anticipation_a_ramp_is_followed_late():
    farm = scenario(SITE, [(t, 6 + 0.05 * t) for t in range(100)], 100, speed=14)
    late = loop(farm.with_controller(anticipate=False)).error[60:].mean()
    assert late == pytest.approx(-1.5 * 50e3, rel=0.35)
    assert abs(loop(farm).error[60:].mean()) < 0.3 * abs(late)


@st.composite
def delays(draw):
    """The plant's and the told (measurement, set-point) delays."""
    nothing = draw(st.booleans())
    total = draw(st.integers(0, 10 if nothing else 20)) / 2
    told = 0 if nothing else max(total + draw(st.integers(-2, 2)), 0)
    part = draw(st.sampled_from([0, 0.5, 1]))
    return [(part * both, (1 - part) * both) for both in (total, told)]


def assert_no_swing(farm, delays, seed):
    true, told = (
        {"measurement_delay": back, "setpoint_delay": out, "meter_delay": back}
        for back, out in delays
    )
    mw = 2 * farm.turbines
    farm = scenario(farm, [(0, 1.2 * mw), (20, mw)], 140, speed=14)
    outcome = loop(farm.with_site(**told).with_simulation(**true), seed)
    assert rms(outcome.error[80:]) < 0.01 * mw * 1e6
    assert not (outcome.rejected[80:] & Rejected.SWING).any()


@seeded(40)
@given(link=st.sampled_from(["regulation", "site"]), delays=delays(), seed=st.integers(20, 99))
def test_five_turbines_do_not_swing(link, delays, seed):
    assert_no_swing(LINKS[link], delays, seed)


@seeded(8)
@given(link=st.sampled_from(["regulation", "site"]), delays=delays(), seed=st.integers(20, 99))
def test_eighty_turbines_do_not_swing(link, delays, seed):
    links = {"site": LINKS[link].site, "simulation": LINKS[link].simulation}
    assert_no_swing(replace(grid_farm(80), **links), delays, seed)


@pytest.mark.parametrize("period", [4, 12, 40])
@pytest.mark.parametrize("link", ["regulation", "site"])
def test_a_sustained_swing_is_never_optimal(link, period):
    def deliver(k, sent):
        return sent + 0.31e6 * np.sin(2 * np.pi * k / period)

    outcome = loop(scenario(LINKS[link], [(0, 10)], 240, speed=14), deliver=deliver)
    assert np.ptp(outcome.error[-80:]) > 1e6
    assert Status.OPTIMAL not in outcome.status[60:]


def test_a_delay_far_beyond_what_was_told_swings_only_with_a_warning():
    farm = scenario(LINKS["regulation"], [(0, 12), (20, 9)], 400, speed=14)
    outcome = loop(farm.with_simulation(setpoint_delay=25))
    warnings = outcome.status[80:][abs(outcome.error[79:-1]) > 0.5e6]  # once it is measured
    assert warnings.size and Status.OPTIMAL not in warnings


@pytest.mark.parametrize("link", ["site", "slow-site"])
@pytest.mark.parametrize(
    ("shows", "bits"), [("frozen", ALL_SIGNALS), ("nan", ALL_SIGNALS), ("offline", Rejected.ONLINE)]
)
def test_a_dead_link_is_named_and_made_up_for(link, shows, bits):
    farm = scenario(LINKS[link], [(0, 12), (60, 8)], 220, speed=14)
    outcome = loop(farm.with_simulation(dead_link=shows, link_failures=[(2, 50, 150)]))
    assert rms(outcome.error[90:150]) < 0.01 * 8e6 and rms(outcome.error[190:]) < 0.01 * 8e6
    assert (outcome.rejected[80:150] == [0, bits, 0, 0, 0]).all()
    assert set(outcome.status[190:]) == {Status.OPTIMAL}


@pytest.mark.parametrize("link", ["regulation", "site"])
@pytest.mark.parametrize("gives", [2.4e6, 5e6, 0.8e6], ids=["stuck", "free", "stuck low"])
def test_a_turbine_that_ignores_its_setpoint_is_named_and_made_up_for(link, gives):
    def deliver(k, sent):
        return np.r_[gives, sent[1:]] if 50 <= k < 150 else sent

    outcome = loop(scenario(LINKS[link], [(0, 12), (60, 8)], 220, speed=14), deliver=deliver)
    assert rms(outcome.error[90:150]) < 0.01 * 8e6 and rms(outcome.error[190:]) < 0.01 * 8e6
    assert (outcome.rejected[100:150] == [Rejected.SETPOINT, 0, 0, 0, 0]).all()
    assert set(outcome.status[190:]) == {Status.OPTIMAL}


@pytest.mark.parametrize("reads", [np.nan, None, 0.0, 10e3, 5e6, 14e6, "frozen"])
def test_a_bad_meter_is_named_and_the_turbines_sum_takes_over(reads):
    last = []

    def spoil(k, inputs):
        last.append(inputs["meter"])
        if 60 <= k < 150:
            inputs["meter"] = last[59] if reads == "frozen" else reads

    outcome = loop(scenario(SITE, [(0, 10), (70, 9)], 180, speed=14), spoil=spoil)
    assert (outcome.rejected[95:150] == Rejected.METER).all()
    assert abs(outcome.error[np.r_[60:70, 80:180]]).max() < 0.015 * 9e6
    assert set(outcome.status[152:]) == {Status.OPTIMAL}


def test_the_meter_is_read_only_where_the_farm_file_asks():
    farm = scenario(LINKS["regulation"], [(0, 10)], 30)
    plain, offered = loop(farm), loop(farm, spoil=lambda k, inputs: inputs.update(meter=1.0))
    assert "meter" not in Plant(farm).measure()
    np.testing.assert_array_equal(plain.setpoints, offered.setpoints)


@pytest.mark.parametrize("link", LINKS)
def test_a_lack_of_wind_winds_nothing_up(link):
    outcome = loop(scenario(LINKS[link], [(0, 24), (200, 7)], 260))
    assert set(outcome.status[20:200]) == {Status.LIMITED}
    assert abs(outcome.error[220:]).max() < 0.02 * 7e6


@pytest.mark.parametrize("link", LINKS)
@pytest.mark.parametrize("speed", [8, 14])
def test_an_estimate_of_the_available_power_never_curtails(link, speed):
    farm = scenario(LINKS[link], [(0, 25)], 200, speed=speed).with_simulation(report_available=True)

    def energy(available):
        low = loop(
            farm.with_site(available=available),
            spoil=lambda k, i: i.update(available=0.8 * i["available"]),
        )
        return np.sum(low.error + 25e6)

    free = simulate(farm, baseline("scheduler", farm), 20).delivered.sum()
    assert energy("estimate") > ENERGY * free > 1.05 * energy("limit")


@pytest.mark.parametrize("link", ["regulation", "site"])
@pytest.mark.parametrize(
    ("signal", "factor"),
    [
        ("demand", 1e-3),
        ("demand", 1e-6),
        ("available", 1e-3),
        ("power", 1e-3),
        ("power", 1e-6),
        ("wind", 3.6),
        ("pitch", np.pi / 180),
        ("rotor_speed", 30 / np.pi),
        ("generator_speed", 30 / np.pi),
    ],
)
def test_a_wrong_unit_is_flagged_on_its_own_signal(link, signal, factor):
    farm = scenario(LINKS[link], [(0, 10)], 60).with_simulation(report_available=True)
    outcome = loop(farm, spoil=lambda k, inputs: inputs.update({signal: factor * inputs[signal]}))
    assert set(outcome.rejected[20:].ravel()) - {0} == {Rejected[signal.upper()]}
    assert set(outcome.status[20:]) == {Status.DEGRADED}
    assert signal == "demand" or rms(outcome.error[20:]) < 0.01 * 10e6


def test_a_tiny_demand_is_bridged_as_a_glitch_but_obeyed_as_a_cut():
    steps = [(0, 12), (10, 0.012), (13, 12), (20, 0.04), (40, 12)]
    outcome = loop(scenario(LINKS["regulation"], steps, 50), checked=True)
    sent, flagged = outcome.setpoints.sum(axis=1), outcome.rejected[:, 0] == Rejected.DEMAND
    np.testing.assert_allclose(sent[:23], 12e6, rtol=0.02)
    np.testing.assert_allclose(sent[23:40], 40e3, rtol=0.1)
    assert list(np.flatnonzero(flagged)) == [*range(10, 13), *range(20, 40)]


def test_a_demand_may_fade_to_nothing():
    outcome = loop(scenario(SITE, [(t, 10 * 0.8**t) for t in range(60)], 60))
    assert not outcome.rejected.any()


@pytest.mark.parametrize("link", LINKS)
@pytest.mark.parametrize(("speed", "demand"), [(6, 2), (9, 8), (12, 3), (18, 15)])
def test_a_healthy_site_with_a_wrong_model_draws_no_flag(link, speed, demand):
    farm = scenario(LINKS[link], [(0, demand), (100, 0.7 * demand)], 200, speed=speed)
    errors = {"torque_curve_error": 0.1, "rotor_table_error": -0.07, "anemometer_error": 0.04}
    assert not loop(farm.with_simulation(**errors)).rejected.any()


@pytest.mark.parametrize(
    "missing", [["pitch"], ["wind"], ["pitch", "generator_speed"], ["rotor_speed"]], ids=str
)
def test_a_signal_that_the_site_lacks_is_no_fault(missing):
    def leave_out(k, inputs):
        for signal in missing:
            assert np.isnan(inputs.pop(signal)).all()

    farm = SITE.with_simulation(duration=300)
    outcome = loop(farm.with_site(missing=missing), spoil=leave_out)
    assert not outcome.rejected.any() and rms(outcome.error) < 1.5 * rms(loop(farm).error)


def test_a_signal_that_is_not_declared_missing_must_be_given():
    inputs = Plant(SITE).measure()
    del inputs["pitch"]
    with pytest.raises(TypeError, match=r"pitch must hold numbers, unless \[site\] missing"):
        Controller(SITE).step(**inputs)


def test_the_limits_of_the_setpoints_hold_beside_the_lead():
    farm = SITE.with_controller(ramp_mw_per_s=0.1, min_power_mw=1.0)
    sent = loop(scenario(farm, [(0, 13), (30, 2), (80, 20)], 140)).setpoints
    assert abs(np.diff(sent, axis=0)).max() <= 0.1e6 + 1e-3 and sent.min() >= 1e6 - 1e-3


@pytest.mark.parametrize(
    "change",
    [
        *({name: 0.0} for name in ("refresh", "inertia", "filter_corner", "load_time")),
        *({name: -1.0} for name in ("power_lag", "torque_ki", "anemometer_noise", "pitch_rate")),
        *({name: 999.0} for name in ("setpoint_delay", "hold_margin", "min_speed", "missing")),
    ],
)
def test_the_c_refuses_a_config_that_it_cannot_run_on(change):
    with pytest.raises(InputError, match="out of range"):
        Generated(Structure.of(SITE), replace(configure(SITE), **change))


def test_the_reference_agrees_through_strays_and_a_bad_meter():
    def spoil(k, inputs):
        inputs["meter"] *= 0.5 if 100 < k < 115 else 1
        inputs["power"][4] *= 1e-3 if 120 < k < 135 else 1

    def deliver(k, sent):
        return np.r_[2.9e6, sent[1:]] if 10 <= k < 90 else sent

    farm = scenario(SITE, [(t, 13 + np.sin(t / 9) - 4 * (t >= 40)) for t in range(0, 150, 2)], 150)
    farm = farm.with_simulation(link_failures=[(3, 30, 70)])
    seen = np.bitwise_or.reduce(loop(farm, 20, spoil, deliver, checked=True).rejected, axis=None)
    assert seen & ~Rejected.SWING == ALL_SIGNALS | Rejected.METER | Rejected.SETPOINT


def test_the_reference_agrees_on_a_slow_site_with_wrong_units_and_no_pitch():
    def spoil(k, inputs):
        inputs["wind"][0] *= 3.6 if 20 < k < 60 else 1
        inputs["demand"] *= 1e-3 if k == 70 else 1

    farm = LINKS["slow-site"].with_site(missing=["pitch"], setpoint_delay=1.6, meter_delay=0.5)
    farm = farm.with_simulation(duration=120, dead_link="offline", link_failures=[(2, 40, 90)])
    seen = np.bitwise_or.reduce(loop(farm, spoil=spoil, checked=True).rejected, axis=None)
    assert seen == Rejected.WIND | Rejected.ONLINE | Rejected.DEMAND
