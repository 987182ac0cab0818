"""Robust statistics of a fit's residuals, and how firmly they rule out another fit.

Arrays have a row for each time and a column for each turbine.
"""

import numpy as np

from windmpc.design.arrays import Bools, Floats

TOLERANCE = 0.5  # s to within which a delay or a short lag must be known
SIGMAS = 3.0  # standard errors that must fit within the tolerance
FLOOR = 0.005  # of a step: no model is taken to be better than this, however clean the log
TIGHT = 0.05  # of a step: the least scale of a robust loss
_STEP_TIME = 10.0  # s over which a change counts as one step
_LOW_QUANTILE, _ITS_SIGMAS = 0.3, 0.385  # of |Gaussian noise|; it stands 70 % of bad samples
_MEMORY = 30  # samples over which residuals may be correlated


def lag_tolerance(lag: float) -> float:
    """Seconds to within which this lag must be known: a long one, to a tenth."""
    return max(TOLERANCE, lag / 10)


def recent_change(times: Floats, values: Floats) -> Floats:
    """How far each value is from that of a step's time before."""
    before = np.searchsorted(times, times - _STEP_TIME)
    return np.asarray(np.nan_to_num(np.abs(values - values[before])))


def step_size(times: Floats, values: Floats) -> Floats:
    """Each column's usual step: the mean of its changes, weighted by their size."""
    change = recent_change(times, values)
    return np.asarray((change**2).sum(axis=0) / np.maximum(change.sum(axis=0), 1e-9))


def scatter(residuals: Floats, used: Bools) -> Floats:
    """Each column's standard deviation, judged by its smaller residuals."""
    columns = (np.abs(column[rows]) for column, rows in zip(residuals.T, used.T, strict=True))
    lows = [np.quantile(sizes, _LOW_QUANTILE) if len(sizes) else 0.0 for sizes in columns]
    return np.asarray(np.array(lows) / _ITS_SIGMAS)


def line_fit(model: Floats, values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """(gain · model + offset, gain), by weighted least squares in each column. Takes no NaN."""
    total = np.maximum(weights.sum(axis=0), 1e-12)
    centred = model - (weights * model).sum(axis=0) / total
    spread = np.maximum((weights * centred**2).sum(axis=0), 1e-12)
    gain = (weights * centred * values).sum(axis=0) / spread
    return gain * centred + (weights * values).sum(axis=0) / total, gain


def cauchy_weights(residuals: Floats, scale: Floats) -> Floats:
    return 1 / (1 + (residuals / scale) ** 2)


def significance(best: Floats, rival: Floats, used: Bools, moving: Bools) -> float:
    """χ² by which the `rival` residuals are worse than the `best`. Both are in steps.

    The variance is at least that where the power is `moving`, so a wrong shape counts as noise. It
    is raised for what the residuals share from sample to sample and from turbine to turbine.
    """
    own, other = best.T[used.T], rival.T[used.T]
    transient = best[used & moving]
    variance = max(
        float(np.mean(own**2)), float(transient @ transient) / max(len(transient) - 3, 1), FLOOR**2
    )
    serial = 1 + 2 * float(_correlations(own) @ _correlations(other - own))
    shared = float(np.sum((best * used).sum(axis=1) ** 2)) / max(
        float(own @ own), len(own) * FLOOR**2
    )
    return float((other @ other - own @ own) / (variance * max(serial, 1) * max(shared, 1)))


def margin(chi_squared: float) -> float:
    """Seconds that are `SIGMAS` standard errors, if an error of `TOLERANCE` costs this χ²."""
    return TOLERANCE * SIGMAS / float(np.sqrt(max(chi_squared, 1e-6)))


def _correlations(values: Floats) -> Floats:
    products = [values[lag:] @ values[:-lag] for lag in range(1, _MEMORY + 1)]
    return np.array(products) / max(float(values @ values), 1e-30)
