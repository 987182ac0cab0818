"""By how much one logged power is later than another."""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.fitting import evidence, held
from windmpc.design.fitting.evidence import TOLERANCE

_COARSE = np.arange(-20.0, 62.0)  # s; the shifts tried first
_FINE = np.linspace(-1.0, 1.0, 41)  # s about the best of those
_OUTLIER = 5.0  # scales of the robust loss, beyond which a sample says nothing of the timing
_ROUNDS = 4  # of reweighting


@dataclass(frozen=True, eq=False)
class Shift:
    """values(t) ≈ gain · reference(t − delay) + offset."""

    delay: float  # s
    margin: float  # s, either way
    gain: float
    refresh: float  # s
    fitted: Floats  # W
    used: Bools


def shifted(times: Floats, values: Floats, delay: float) -> Floats:
    """Each column as it was `delay` seconds earlier, on straight lines between the rows."""
    return np.column_stack([np.interp(times - delay, times, column) for column in values.T])


def fit_shift(times: Floats, reference: Floats, values: Floats) -> Shift:
    """One delay for all columns. The reference has no NaN."""
    # One size for all, or the ripple of a turbine that hardly moves would count as steps.
    size = max(float(evidence.step_size(times, reference).max()), 1.0)
    known, finite = np.nan_to_num(values), np.isfinite(values)

    def fit(delay: float, used: Bools, scale: Floats) -> tuple[Floats, Floats]:
        model = shifted(times, reference, delay)
        fitted, gain = evidence.line_fit(model, known, used.astype(float))
        for _ in range(_ROUNDS):
            weights = used * evidence.cauchy_weights(known - fitted, scale)
            fitted, gain = evidence.line_fit(model, known, weights)
        return fitted, gain

    def best(delays: Floats, used: Bools, scale: Floats) -> float:
        errors = ((known - fit(delay, used, scale)[0]) / scale for delay in delays)
        return float(delays[np.argmin([np.log1p(error[used] ** 2).sum() for error in errors])])

    # Held readings would pass for delay, but without noise the new ones alone are too few.
    scale = np.full(values.shape[1], evidence.TIGHT * size)
    delay = best(_COARSE, finite, scale)
    fitted, _ = fit(delay, finite, scale)
    refresh = held.refresh_of(times, values, fitted, finite)
    used = held.current(times, values, refresh)
    scale = np.maximum(scale, 2 * evidence.scatter(known - fitted, used))
    delay = best(delay + np.arange(-np.ceil(refresh), 2.0), used, scale)
    delay = best(delay + _FINE, used, scale)
    fitted, gain = fit(delay, used, scale)

    moving = evidence.recent_change(times, fitted) > size / 4
    close = np.abs(known - fitted) < _OUTLIER * scale
    if 2 * np.sum(used & moving & close) <= np.sum(used & moving):
        return Shift(delay, np.inf, float(np.median(gain)), refresh, fitted, used)
    used &= close
    rivals = (fit(delay + error, used, scale)[0] for error in (-TOLERANCE, TOLERANCE))
    firmness = min(
        evidence.significance((known - fitted) / size, (known - rival) / size, used, moving)
        for rival in rivals
    )
    return Shift(delay, evidence.margin(firmness), float(np.median(gain)), refresh, fitted, used)
