"""ARMA(p, p−1) models of the wind: w(k) = Σ a_l·w(k−l) + Σ b_l·ε(k−l) + ε(k), about the mean."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError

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
        return self._filter(np.asarray(deviations, float))

    def _filter(self, rows: Floats) -> Floats:
        """`residuals` along the last axis."""
        from scipy.signal import lfilter

        length = max(rows.shape[-1], MAX_ORDER)
        whitened = rows[..., MAX_ORDER:].copy()
        if not whitened.size:
            return whitened
        for lag, a in enumerate(self.ar, 1):
            whitened -= a * rows[..., MAX_ORDER - lag : length - lag]
        return np.asarray(lfilter([1.0], np.r_[1.0, self.ma], whitened))


def fit_arma(segments: Sequence[Floats], orders: Sequence[int] = (2, 3)) -> Arma:
    """The model with the lowest one-step RMSE, by conditional least squares.

    `segments` are gap-free stretches of one record, each with the mean removed. No forecast
    reaches from one into the next.
    """
    if not orders or not all(1 <= order <= MAX_ORDER for order in orders):
        raise ValueError(f"orders must be from 1 to {MAX_ORDER}, not {orders}")
    blocks = _pack(segments)
    if not blocks:
        raise InputError(f"a fit needs more than {MAX_ORDER} samples in a row; use a longer record")
    return min((_fit_order(blocks, order) for order in orders), key=lambda model: model.variance)


def _pack(segments: Sequence[Floats]) -> list[tuple[Floats, Bools]]:
    """Segments of like length as the rows of one array, with a mask of their true residuals.

    One filter call then serves thousands of segments, and padding at most doubles the work.
    """
    groups: dict[int, list[Floats]] = {}
    for segment in segments:
        if len(segment) > MAX_ORDER:
            groups.setdefault(len(segment).bit_length(), []).append(segment)
    blocks = []
    for group in groups.values():
        lengths = np.array([len(segment) for segment in group])
        mask = np.arange(lengths.max()) < lengths[:, None]
        rows = np.zeros(mask.shape)
        rows[mask] = np.concatenate(group)
        blocks.append((rows, mask[:, MAX_ORDER:]))
    return blocks


def _fit_order(blocks: Sequence[tuple[Floats, Bools]], order: int) -> Arma:
    from scipy.optimize import least_squares

    def model(reflections: Floats, variance: float = 0.0) -> Arma:
        ar, ma = _polynomial(reflections[:order]), -_polynomial(reflections[order:])
        return Arma(tuple(ar.tolist()), tuple(ma.tolist()), variance)

    def errors(reflections: Floats) -> Floats:
        candidate = model(reflections)
        return np.concatenate([candidate._filter(rows)[mask] for rows, mask in blocks])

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
