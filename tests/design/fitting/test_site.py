"""The `[site]` table from step tests: of the simulator, and of plants that scipy integrates.

IDENTIFY_SEEDS=first:last, with -s, runs the random plants of other seeds and prints the errors.
"""

import os
from dataclasses import replace

import numpy as np
import pytest
from scipy import signal

from windmpc import Farm
from windmpc.cli.run_csv import write_run
from windmpc.design.errors import InputError
from windmpc.design.fitting.response import Response
from windmpc.design.fitting.site import fit_site
from windmpc.design.models.demand import Demand
from windmpc.design.readers.step_log import StepLog, read_step_log
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate

SEEDS = range(*map(int, os.environ.get("IDENTIFY_SEEDS", "0:4").split(":")))
FINE = 0.02  # s, the step of scipy's plants
MEGAWATTS = (1.5, 2.5, 2.0, 1.0, 1.5, 2.5, 1.5, 1.0, 2.0, 2.5, 1.5)


def simulated(folder, farm, seed=0, controller="scheduler", hold=41, levels=MEGAWATTS):
    demand = Demand(hold * np.arange(len(levels), dtype=float), 5e6 * np.array(levels))
    farm = replace(farm, demand=demand).with_simulation(duration=hold * len(levels))
    write_run(folder / "log.csv", simulate(farm, baseline(controller, farm), seed))
    return read_step_log(folder / "log.csv", rated=5e6)


def as_scada(log):
    return replace(log, true_power=None, true_wind=None)


def integrated(delay, lags, noise=0.0, turbines=1, interval=1.0, hold=41, levels=MEGAWATTS, seed=0):
    """Instant samples of a linear plant. `lags` are time constants, or else a denominator."""
    fine = np.arange(0, hold * len(levels), FINE)
    orders = 1e6 * np.array(levels)[(fine / hold + 1e-9).astype(int)]
    plant = [1.0], lags if isinstance(lags, list) else np.poly(-1 / np.array(lags)) * np.prod(lags)
    top, bottom, _ = signal.cont2discrete(plant, FINE)
    answer = orders[0] + signal.lfilter(top[0], bottom, orders - orders[0])
    rows = slice(None, None, round(interval / FINE))
    times = fine[rows]
    power = np.interp(times - delay, fine, answer)[:, None]
    power = power + noise * np.random.default_rng(seed).standard_normal((len(times), turbines))
    names = tuple(f"T{i + 1}" for i in range(turbines))
    return StepLog(times, names, np.tile(orders[rows, None], turbines), power, rated=5e6)


def report(title, errors, refused):
    worst = {key: round(float(max(abs(e[key]) for e in errors)), 3) for key in errors[0]}
    print(f"\n{title}: {len(errors)} fitted, {refused} refused, worst {worst}")
    return worst


def test_the_closed_form_is_the_integral_of_its_equation():
    times, orders = np.array([0.0, 3.0, 5.5, 20.0]), np.array([[1.0], [4.0], [0.5], [0.7]])
    fine, power = np.arange(0, 30, 1e-3), [1.0]
    for order in orders[np.searchsorted(times, fine, "right") - 1, 0][:-1]:
        power.append(power[-1] + 1e-3 * min(max((order - power[-1]) / 1.5, -0.4), 0.4))
    response, at = Response(times, orders, 1.5, 0.4), np.arange(1.0, 30)
    assert response.power(at, 0)[:, 0] == pytest.approx(power[1000::1000], abs=2e-3)
    means = np.reshape(power, (30, -1)).mean(axis=1)[:-1]
    assert response.power(at, 1)[:, 0] == pytest.approx(means, abs=2e-3)


@pytest.mark.parametrize("name", ["site", "slow-site"])
def test_the_examples_are_recovered_with_and_without_true_values(tmp_path, name):
    farm = Farm.load(name)
    log, truth = simulated(tmp_path, farm), farm.site.model_dump()
    full, scada = fit_site(log), fit_site(as_scada(log))
    assert full.split_known
    assert not scada.split_known
    assert full.site.keys() == truth.keys() - {"available", "missing", "losses", "power_lag_down"}
    assert scada.site.keys() == full.site.keys() - {"anemometer_noise"}
    for fit in (full, scada):
        assert fit.site == pytest.approx({key: truth[key] for key in fit.site}, abs=0.21)
        assert fit.site["turbine_ramp"] == pytest.approx(truth["turbine_ramp"], rel=0.1)


@pytest.mark.parametrize(("rise", "fall"), [(12, 0), (20, 5), (18, 18), (3, 1), (1, 4)])
def test_a_rise_and_a_fall_get_a_lag_each(tmp_path, rise, fall):
    farm = Farm.load("site").with_site(power_lag=rise, power_lag_down=fall, turbine_ramp=None)
    log = simulated(tmp_path, farm, hold=101 if rise > 10 else 41)
    for site in (fit_site(log).site, fit_site(as_scada(log)).site):
        assert ("power_lag_down" in site) == (rise != fall)
        assert site["power_lag"] == pytest.approx(rise, abs=0.5, rel=0.05)
        assert site.get("power_lag_down", fall) == pytest.approx(fall, abs=0.5, rel=0.05)
        assert "turbine_ramp" not in site
        assert site["setpoint_delay"] + site["measurement_delay"] == pytest.approx(2, abs=0.5)


def test_random_simulated_sites_are_recovered_to_half_a_second(tmp_path):
    errors, refused = {"whole log": [], "reported values only": []}, [0, 0]
    for seed in SEEDS:
        rng = np.random.default_rng(seed)
        out, back, meter, lag = rng.uniform(0, [5, 5, 3, 5]) * (rng.random(4) > 0.15)
        refresh = int(rng.integers(1, 6))
        site = {"setpoint_delay": out, "measurement_delay": back, "meter_delay": meter}
        site |= {"power_lag": lag, "refresh": refresh}
        ramp = rng.choice([None, 0.02, 0.05, 0.1, 0.2])
        plant = {"noise": rng.choice([0, 0.005, 0.02]), "fastest_refresh": rng.choice([None, 2])}
        farm = Farm.load("site").with_site(**site, turbine_ramp=ramp).with_simulation(**plant)
        log = simulated(tmp_path, farm, seed)
        for k, (kind, part) in enumerate(zip(errors, (log, as_scada(log)), strict=True)):
            try:
                fit = fit_site(part)
            except InputError:
                refused[k] += 1
                continue
            keys = ("power_lag", "refresh") if k else site
            error = {"loop_delay": fit.loop_delay - out - back}
            shown = fit.site.get("turbine_ramp")
            error["relative ramp"] = 0 if shown is None else shown / (ramp or np.inf) - 1
            errors[kind].append(error | {key: fit.site[key] - site[key] for key in keys})
    for (kind, found), count in zip(errors.items(), refused, strict=True):
        worst = report(kind, found, count)
        assert worst.pop("refresh") <= 1
        assert max(worst.values()) <= 0.5
        assert count <= len(SEEDS) / 4


def test_random_plants_from_scipy_are_recovered_or_refused():
    errors, refused = [], 0
    for seed in SEEDS:
        rng = np.random.default_rng(seed)
        delay, lag = rng.uniform([0, 0.5], [10, 6])
        noise, interval = rng.choice([0, 5e3, 2e4, 5e4]), rng.choice([0.2, 1.0, 1.0])
        try:
            fit = fit_site(
                integrated(delay, (lag,), noise, rng.choice([1, 4]), interval, seed=seed)
            )
        except InputError:
            refused += 1
            continue
        assert "turbine_ramp" not in fit.site
        errors.append({"loop_delay": fit.loop_delay - delay, "lag": fit.site["power_lag"] - lag})
    assert max(report("scipy", errors, refused).values()) <= 0.5
    assert refused <= len(SEEDS) / 4


def test_an_ideal_link_has_no_delay(tmp_path, row5):
    site = fit_site(simulated(tmp_path, row5)).site
    assert site == {"setpoint_delay": 0, "measurement_delay": 0, "power_lag": 0, "refresh": 1}


def test_a_log_of_a_closed_loop_will_do(tmp_path):
    log = simulated(tmp_path, Farm.load("site"), controller="pi-share", hold=25)
    fit = fit_site(as_scada(log))
    assert (fit.loop_delay, fit.site["power_lag"]) == pytest.approx((2, 1), abs=0.35)


def test_a_lack_of_wind_and_a_dead_link_are_left_out(tmp_path):
    farm = Farm.load("slow-site").with_simulation(link_failures=[(2, 100, 250)], dead_link="nan")
    log = simulated(tmp_path, replace(farm, wind=replace(farm.wind, speed=9.5)))
    for fit in (fit_site(log), fit_site(as_scada(log))):
        assert fit.steps.astray.sum() > 100
        assert (fit.loop_delay, fit.site["power_lag"]) == pytest.approx((4, 2), abs=0.35)


def test_turbines_that_do_not_follow_are_named():
    log = integrated(2.3, (1.5,), 5e3, turbines=7)
    log.power[:, 0] = 0.0
    log.power[:, 1] = 2e6 + 3e5 * np.sin(log.times / 9)
    log.power[:, 2] = np.nan
    log.power[:, 3] = integrated(4.3, (1.5,), 5e3).power[:, 0]
    log.power[::17, 4] = -9e6
    log.setpoints[78:90, 5] = np.nan
    fit = fit_site(log)
    assert set(fit.steps.left_out) >= {0, 1, 2}
    assert any("'T4' answers" in warning and "later" in warning for warning in fit.warnings)
    assert (fit.loop_delay, fit.site["power_lag"]) == pytest.approx((2.3, 1.5), abs=0.3)


def test_a_second_lag_is_not_taken_for_a_ramp():
    fit = fit_site(integrated(1.0, (2.0, 1.0), 2e3, turbines=3))
    assert "turbine_ramp" not in fit.site
    assert fit.loop_delay + fit.site["power_lag"] == pytest.approx(4, abs=0.5)


def test_a_ramp_limit_ahead_of_the_lag_is_not_taken_for_delay():
    log, fine = integrated(0, (1.0,)), np.arange(0, 451, FINE)
    limited = [1.5e6]
    for order in log.setpoints[fine.astype(int), 0][:-1]:
        limited.append(limited[-1] + min(max(order - limited[-1], -2e5 * FINE), 2e5 * FINE))
    power = 1.5e6 + signal.lsim(([1.0], [3.0, 1.0]), np.array(limited) - 1.5e6, fine)[1]
    fit = fit_site(replace(log, power=np.interp(log.times - 2, fine, power)[:, None]))
    assert (fit.loop_delay, fit.site["power_lag"]) == pytest.approx((2, 3), abs=0.35)
    assert fit.site["turbine_ramp"] == pytest.approx(0.04, rel=0.1)


@pytest.mark.parametrize("delay", [0, 5])
def test_an_answer_in_the_next_row_is_no_delay(delay):
    log = integrated(0, (1.0,), hold=30)
    fit = fit_site(replace(log, power=log.setpoints[np.maximum(np.arange(330) - delay - 1, 0)]))
    assert (fit.loop_delay, fit.site["power_lag"], fit.site["refresh"]) == (delay, 0, 1)
    assert "jumps" in fit.warnings[0]


def test_the_meter_bounds_the_split_and_is_left_out_if_it_is_deaf():
    log = integrated(6.0, (1.0,))
    site = fit_site(replace(log, meter=0.97 * integrated(1.0, (1.0,)).power)).site
    delays = site["setpoint_delay"], site["measurement_delay"], site["meter_delay"]
    assert delays == pytest.approx((1, 5, 0), abs=0.11)
    deaf = fit_site(replace(log, meter=integrated(0, (1.0,), 1e5, levels=[2] * 11).power))
    assert "meter" not in deaf.site
    assert "meter" in deaf.warnings[0]


def test_a_long_log_is_cut_to_its_steps():
    log = integrated(3.0, (2.0,), 5e3, levels=[1.5] * 300 + list(MEGAWATTS))
    fit = fit_site(log)
    assert len(fit.log.times) < len(log.times)
    assert fit.loop_delay == pytest.approx(3, abs=0.3)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: integrated(2, (1,), 1e4, levels=[2] * 5), "no steps"),
        (lambda: integrated(2, (1,), 5e4, levels=[2, 2.03] * 4), "too small against noise"),
        (lambda: integrated(2, (5,), 1e5, levels=[2, 3, 2]), "cannot tell delay from lag"),
        (lambda: integrated(2, (1,), 1e4, levels=[2, 2, 2, 2, 3], hold=2.5), "cannot|no answer"),
        (lambda: integrated(2.5, (0.05,), levels=[2, 3]), "too few steps"),
        (lambda: integrated(-3, (1,)), "before a set-point"),
        (lambda: integrated(2, (23,), hold=120), "power_lag = 23"),
        (lambda: integrated(34, (1,), hold=80), "delay = 17"),
        (lambda: integrated(2, [4.0, 0.5, 1.0]), "does not follow"),
        (lambda: replace(log := integrated(2, (1,)), power=log.power / 1e3), "another unit"),
        (lambda: replace(log := integrated(2, (1,)), power=4e6 - log.power), "does not follow"),
        (lambda: replace(log := integrated(2, (1,)), power=log.power.clip(0, 1.2e6)), "not follow"),
    ],
)
def test_a_log_that_cannot_tell_is_refused(make, cause):
    with pytest.raises(InputError, match=cause):
        fit_site(make())
