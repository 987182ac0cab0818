"""The turbine and wind models, against published figures, the plant and statsmodels."""

from dataclasses import replace

import numpy as np
import pytest
from statsmodels.tsa.arima.model import ARIMA
from statsmodels.tsa.arima_process import arma2ma

from windmpc import InputError
from windmpc.design.farm.builtin_turbines import TURBINES
from windmpc.design.models.ambiguity import kappa, margin_factor, unimodal_factor
from windmpc.design.models.arma import Arma, fit_arma
from windmpc.design.models.linearisation import linearise
from windmpc.design.models.turbulence import kaimal_series
from windmpc.design.models.wind import WindBin
from windmpc.design.offline.wind_models import (
    SCHEDULE_SPEEDS,
    kaimal_arma,
    turbine_winds,
    wind_schedule,
)
from windmpc.design.reference.wind import WindFilter, gust_response
from windmpc.simulation.turbines import Turbines

MODEL = np.array([[1.2, -0.1, -0.15, -0.3, -0.2, 0.7]])


def test_nrel_5mw_at_12_m_s_and_3_mw_matches_an_independent_linearisation(paper):
    model = linearise(paper.turbine, 12.0, 3e6)
    close = {"rtol": 0.05}
    np.testing.assert_allclose([model.state[0], *model.output], [8.28, 323e3, 2.508e6], rtol=0.01)
    np.testing.assert_allclose(sorted(abs(np.linalg.eigvals(model.a))), [0.31, 0.77, 0.77], **close)
    np.testing.assert_allclose(model.b * 1e6, [-0.49, -0.0178, -0.90], **close)
    np.testing.assert_allclose(model.e, [0.49, 0.0178, 0.90], **close)
    np.testing.assert_allclose(model.d * 1e6, [0, 0.732e6], **close)
    np.testing.assert_allclose(model.f, [77e3, 104e3], **close)


@pytest.mark.parametrize("name", TURBINES)
@pytest.mark.parametrize(("wind", "share"), [(10, 0.3), (13, 0.6), (20, 0.9)])
def test_linear_model_predicts_the_nonlinear_plant(name, wind, share):
    turbine = replace(TURBINES[name](), aeroelastic=False)  # the paper's model has no inflow
    power, gust, more = share * turbine.rated_power, 0.1, -0.005 * turbine.rated_power
    model, plant = (
        linearise(turbine, wind, power),
        Turbines(turbine, np.full(1, float(wind)), power),
    )
    for _ in range(200):
        plant.advance(np.full(1, float(wind)), np.full(1, power))
    rest, state = plant.state[:3, 0].copy(), np.zeros(3)
    for _ in range(3):
        plant.advance(np.full(1, wind + gust), np.full(1, power + more))
        state = model.a @ state + model.b * more + model.e * gust
    np.testing.assert_allclose(plant.state[:3, 0] - rest, state, rtol=0.06)


def test_wind_too_weak_for_the_power_gives_the_lowest_wind_that_holds_it(paper):
    model = linearise(paper.turbine, 6.0, 3e6)
    assert 9.5 < model.wind < 10.0
    assert model.output[1] == pytest.approx(3e6 / 0.944 / paper.turbine.rated_rotor_speed, rel=1e-3)


@pytest.mark.parametrize(("samples", "expected"), [(1000, 2.36), (600, 4.01), (3600, 1.43)])
def test_kappa(samples, expected):
    assert kappa(samples) == pytest.approx(expected, abs=0.005)


def test_kappa_does_not_exist_for_a_short_record():
    with pytest.raises(InputError, match="300 samples are too few"):
        kappa(300)


def test_margin_factors():
    assert margin_factor(0.9) == pytest.approx(3.0)
    assert margin_factor(0.9, "gaussian") == pytest.approx(1.28155, abs=1e-5)
    assert margin_factor(0.9, "none") == 0


def test_forecast_and_gust_response_match_statsmodels():
    wind = kaimal_series(np.random.default_rng(0), 300, 12.0)
    online = WindFilter(wind[:1] + 10)
    for value in wind:
        online.update(np.array([value + 10]))
        forecast = online.forecast(MODEL, np.array([10.0]), 5)
    expected = ARIMA(wind, order=(3, 0, 2), trend="n").filter([*MODEL[0, :5], 1.0]).forecast(4)
    np.testing.assert_allclose(forecast[0] - 10, [wind[-1], *expected], atol=1e-6)
    weights = arma2ma(np.r_[1, -MODEL[0, :3]], np.r_[1, MODEL[0, 3:5]], 5)
    np.testing.assert_allclose(gust_response(MODEL, 5)[0], 0.7 * weights)


@pytest.mark.parametrize("speed", SCHEDULE_SPEEDS[::4])
def test_closed_form_kaimal_model_is_as_good_as_a_fit(speed):
    series, model = kaimal_series(np.random.default_rng(1), 2**15, speed), kaimal_arma(speed)
    assert np.mean(model.residuals(series) ** 2) < 1.01 * fit_arma([series]).variance
    assert np.mean(model.residuals(series) ** 2) == pytest.approx(model.variance, rel=0.03)


def test_every_scheduled_model_is_stationary_and_invertible(row5):
    for row in wind_schedule(row5).reshape(-1, 6):
        assert abs(np.roots(np.r_[1, -row[:3]])).max() < 1
        assert abs(np.roots(np.r_[1, row[3:5]])).max() < 0.95


def test_schedule_takes_the_nearest_fitted_bin_with_its_own_kappa(row5):
    calm = WindBin(8.0, 0.08, 600, Arma((0.9,), (), 0.04))
    gusty = WindBin(16.0, 0.2, 3600, Arma((0.8, 0.1), (0.2,), 1.0))
    table = wind_schedule(replace(row5, wind=replace(row5.wind, model=(calm, gusty))))
    np.testing.assert_allclose(table[1, 1], [0.9, 0, 0, 0, 0, (4.01 * 0.04) ** 0.5 / 0.64], 1e-3)
    np.testing.assert_allclose(table[4, 4], [0.8, 0.1, 0, 0.2, 0, 1.427**0.5 / 3.2], 1e-3)


def test_paper_mode_wind_models_resemble_the_published_ones(paper):
    winds = turbine_winds(paper)
    assert np.all(np.diff([wind.mean for wind in winds]) < 0)
    assert winds[0].mean == pytest.approx(12.0)
    # Mark and Liu report variances of 0.255 to 0.288.
    assert all(0.15 < wind.arma.variance < 0.3 for wind in winds)


@pytest.mark.parametrize("probability", [0.6, 0.9, 0.99])
def test_the_worst_unimodal_distribution_just_meets_its_bound(probability):
    """It is a point mass and a uniform piece that starts there."""
    factor, weight = unimodal_factor(probability), np.linspace(1e-5, 1, 200_001)
    mean, deviation = weight / 2, np.sqrt(weight / 3 - weight**2 / 4)
    beyond = weight * np.clip(1 - mean - factor * deviation, 0, 1)
    mirrored = 1 - weight + weight * (mean - factor * deviation)
    worst = max(beyond.max(), mirrored[mean >= factor * deviation].max(initial=0))
    assert worst == pytest.approx(1 - probability, rel=1e-3)
