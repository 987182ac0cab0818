"""The plant's links, lag, ramp and meter, against closed forms."""

import numpy as np
import pytest

from windmpc.design.errors import InputError
from windmpc.simulation.plant import Plant

ACROSS = {"x": [0, 0], "y": [0, 600], "demand": 8e6, "speed": 15.0}


def after_a_cut(farm, seconds=12):
    """A cut from 4 to 3.5 MW each: the true mean powers, and the readings that follow."""
    plant, true, readings = Plant(farm), [], []
    for _ in range(seconds):
        plant.advance([3.5e6, 3.5e6])
        true.append(plant.power.copy())
        readings.append(plant.measure())
    return np.array(true), readings


@pytest.mark.parametrize(
    ("site", "left"),
    [
        ({"setpoint_delay": 2}, lambda t: t < 2),
        ({"setpoint_delay": 1.4}, lambda t: t < 1.4),
        ({"power_lag": 2}, lambda t: np.exp(-t / 2)),
        ({"turbine_ramp": 0.02}, lambda t: np.maximum(1 - t / 5, 0)),
        ({"setpoint_delay": 1, "power_lag": 1}, lambda t: np.exp(-np.maximum(t - 1, 0))),
    ],
)
def test_power_follows_late_with_a_lag_and_within_its_ramp(make_farm, site, left):
    true, _ = after_a_cut(make_farm(**ACROSS).with_site(**site))
    means = left(np.arange(0.0005, 12, 0.001)).reshape(12, -1).mean(axis=1)
    np.testing.assert_allclose(true[:, 0], 3.5e6 + 0.5e6 * means, atol=25e3)


def test_readings_and_the_meter_have_delays_of_their_own(make_farm):
    farm = make_farm(**ACROSS, losses=0.03).with_site(
        measurement_delay=3, meter=True, meter_delay=1, power_lag=3
    )
    true, readings = after_a_cut(farm)
    np.testing.assert_allclose([r["power"] for r in readings[3:]], true[:-3])
    np.testing.assert_allclose([r["meter"] for r in readings[1:]], 0.97 * true[:-1].sum(axis=1))


def test_the_plant_can_differ_from_what_the_controller_is_told(make_farm):
    told = make_farm(**ACROSS, setpoint_delay=3).with_site(setpoint_delay=1)
    same = make_farm(**ACROSS).with_site(setpoint_delay=3)
    np.testing.assert_array_equal(after_a_cut(told)[0], after_a_cut(same)[0])


def test_turbines_refresh_out_of_step_and_rounded(make_farm):
    farm = make_farm([0] * 12, np.arange(12) * 600, 30e6, intensity=0.1, rounding=True)
    plant, rows = Plant(farm.with_site(refresh=3)), []
    for _ in range(61):
        plant.advance(np.full(12, 2.5e6))
        rows.append(plant.measure())
    values = np.array([[r[k] for k in ("wind", "pitch", "rotor_speed", "power")] for r in rows])
    changed = np.diff(values, axis=0).any(axis=1)
    phases = [set(np.flatnonzero(column) % 3) for column in changed.T]
    assert {len(phase) for phase in phases} == {1} and len(set.union(*phases)) == 3
    assert changed.sum(axis=0).min() >= 19
    digits = values / np.array([0.1, 0.1, 0.1 * np.pi / 30, 1e3])[:, None]
    np.testing.assert_allclose(digits, np.rint(digits), atol=1e-6)


def test_nacelle_anemometers_are_biased_and_their_noise_lingers(make_farm):
    farm = make_farm([0] * 12, np.arange(12) * 600, 30e6, anemometer_bias=0.08)
    plant, errors = Plant(farm.with_site(anemometer_noise=0.7), steps=2000), []
    for _ in range(plant.steps):
        errors.append(plant.measure()["wind"] - plant.wind)
        plant.advance(np.full(12, 2.5e6))
    bias = np.mean(errors, axis=0)
    noise = errors - bias
    assert 0.05 < abs(bias / 12).max() < 0.09 and bias.min() < 0 < bias.max()
    assert noise.std() == pytest.approx(0.7, rel=0.03)
    assert np.mean(noise[2:] * noise[:-2]) / noise.var() == pytest.approx(np.exp(-1), abs=0.03)


@pytest.mark.parametrize(
    ("shows", "power", "online"),
    [("frozen", 4e6, True), ("nan", np.nan, True), ("offline", 4e6, 0)],
)
def test_a_turbine_without_its_link_runs_on(make_farm, shows, power, online):
    true, readings = after_a_cut(make_farm(**ACROSS, link_failures=[(2, 0, 8)], dead_link=shows))
    np.testing.assert_allclose(true[[7, 11]], [[3.5e6, 4e6], [3.5e6, 3.5e6]], rtol=0.01)
    np.testing.assert_allclose(readings[7]["power"], [3.5e6, power], rtol=0.01)
    assert list(readings[7]["online"]) == [True, online]
    np.testing.assert_allclose(readings[11]["power"], true[11])


def test_a_link_failure_must_name_a_turbine_of_the_farm(make_farm):
    with pytest.raises(InputError, match="names turbine 3, but there are only 2"):
        Plant(make_farm(**ACROSS, link_failures=[(3, 0, 8)]))
