"""ARMA(p, p−1) models of the wind: w(k) = Σ a_l·w(k−l) + Σ b_l·ε(k−l) + ε(k), about the mean."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares
from scipy.signal import lfilter

from windmpc.design.arrays import Floats

MAX_ORDER = 3
# Reflection coefficients stay within these, which keeps every root inside the unit circle. The
# tighter limit on the MA part makes the online filter forget a bad sample within a few minutes.
_AR_LIMIT, _MA_LIMIT = 0.9995, 0.97


@dataclass(frozen=True)
class Arma:
    """A stationary, invertible model and the variance of its residuals, (m/s)²."""

    ar: tuple[float, ...]
    ma: tuple[float, ...]
    variance: float

    def residuals(self, deviations: Floats) -> Floats:
        """One-step forecast errors over a gap-free record whose mean has been removed.

        The first `MAX_ORDER` values only start the filter, with no earlier error, so the result is
        that much shorter than the record.
        """
        ar, ma = np.r_[1.0, np.negative(self.ar)], np.r_[1.0, self.ma]
        whitened = np.convolve(deviations, ar)[MAX_ORDER : len(deviations)]
        return np.asarray(lfilter([1.0], ma, whitened))


def fit_arma(segments: Sequence[Floats], orders: Sequence[int] = (2, 3)) -> Arma:
    """The model with the lowest one-step RMSE, by conditional least squares.

    `segments` are gap-free stretches of one record, each with the mean removed. No forecast
    reaches from one into the next.
    """
    usable = [s for s in segments if len(s) > MAX_ORDER]
    return min((_fit_order(usable, order) for order in orders), key=lambda model: model.variance)


def _fit_order(segments: Sequence[Floats], order: int) -> Arma:
    def model(reflections: Floats, variance: float = 0.0) -> Arma:
        ar, ma = _polynomial(reflections[:order]), -_polynomial(reflections[order:])
        return Arma(tuple(ar.tolist()), tuple(ma.tolist()), variance)

    def errors(reflections: Floats) -> Floats:
        candidate = model(reflections)
        return np.concatenate([candidate.residuals(s) for s in segments])

    limit = np.r_[np.full(order, _AR_LIMIT), np.full(order - 1, _MA_LIMIT)]
    start = np.r_[0.9, np.zeros(2 * order - 2)]
    best = least_squares(errors, start, bounds=(-limit, limit), ftol=1e-7, max_nfev=60)
    return model(best.x, float(np.mean(best.fun**2)))


def _polynomial(reflections: Floats) -> Floats:
    """Autoregressive coefficients from reflection coefficients (Levinson's recursion)."""
    coefficients = np.zeros(0)
    for k in reflections:
        coefficients = np.r_[coefficients - k * coefficients[::-1], k]
    return coefficients
