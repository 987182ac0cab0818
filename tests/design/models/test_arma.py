"""The ARMA fit against statsmodels, known processes and a literal recursion."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.signal import lfilter

from windmpc.design.errors import InputError
from windmpc.design.models.arma import MAX_ORDER, Arma, fit_arma
from windmpc.design.models.turbulence import kaimal_series


def test_residuals_follow_the_model_equation():
    model, w = Arma((1.2, -0.4, 0.1), (-0.3, 0.05), 1.0), np.random.default_rng(0).normal(size=30)
    e = np.zeros(30)
    for k in range(MAX_ORDER, 30):
        e[k] = w[k] - 1.2 * w[k - 1] + 0.4 * w[k - 2] - 0.1 * w[k - 3]
        e[k] += 0.3 * e[k - 1] - 0.05 * e[k - 2]
    np.testing.assert_allclose(model.residuals(w), e[MAX_ORDER:], atol=1e-12)
    assert [len(model.residuals(w[:n])) for n in range(6)] == [0, 0, 0, 0, 1, 2]


@pytest.mark.parametrize(("ar", "ma"), [((1.3, -0.5), (0.4,)), ((1.5, -0.9, 0.3), (0.6, 0.3))])
def test_recovers_a_known_process(ar, ma):
    noise = 0.5 * np.random.default_rng(0).standard_normal(20_000)
    model = fit_arma([lfilter(np.r_[1, ma], np.r_[1, np.negative(ar)], noise)], [len(ar)])
    assert model.ar + model.ma == pytest.approx(ar + ma, abs=0.05)
    assert model.variance == pytest.approx(0.25, rel=0.03)


def test_beats_the_truth_where_nearly_equal_roots_hide_the_coefficients(gusts):
    wind = gusts(20_000) - 10
    truth = Arma((0.5, 0.3), (0.4,), 0.25).residuals(wind)
    assert fit_arma([wind], [2]).variance <= np.mean(truth**2)


@pytest.mark.parametrize("order", [2, 3])
def test_forecasts_as_well_as_exact_maximum_likelihood(order):
    from statsmodels.tsa.arima.model import ARIMA

    wind = 1.2 * kaimal_series(np.random.default_rng(1), 1000, 12.0)
    ours = fit_arma([wind], [order])
    start = np.r_[0.5, np.zeros(2 * order - 2), 1.0]
    exact = ARIMA(wind, order=(order, 0, order - 1), trend="n").fit(
        start, method_kwargs={"maxiter": 500}
    )
    assert ours.variance == pytest.approx(exact.params[-1], rel=0.01)
    assert np.corrcoef(ours.residuals(wind)[50:], exact.resid[50 + MAX_ORDER :])[0, 1] > 0.99


def test_no_forecast_crosses_a_gap(gusts):
    rng = np.random.default_rng(2)
    pieces = np.split(gusts(30_000) - 10, np.sort(rng.choice(30_000, 600, replace=False)))
    pieces = [pieces[i] for i in rng.permutation(len(pieces))]
    model = fit_arma(pieces)
    one_by_one = np.concatenate([model.residuals(piece) for piece in pieces])
    assert model.variance == pytest.approx(np.mean(one_by_one**2), rel=1e-12)
    assert model.variance == pytest.approx(0.25, rel=0.03)
    assert fit_arma([np.concatenate(pieces)]).variance > 1.1 * model.variance


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.integers(0, 999), st.sampled_from([np.cumsum, np.diff, np.sign, np.sort]))
def test_every_fit_is_stationary_and_invertible(seed, shape):
    series = shape(np.random.default_rng(seed).standard_t(3, 200))
    model = fit_arma([series - series.mean()])
    assert np.abs(np.roots(np.r_[1, np.negative(model.ar)])).max() < 1
    assert np.abs(np.roots(np.r_[1, model.ma])).max() < 1


def test_too_few_samples_are_refused():
    with pytest.raises(InputError, match="longer record"):
        fit_arma([np.ones(3), np.ones(2)])
