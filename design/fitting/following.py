"""Where in a log each turbine follows its set-point, and so can tell of its response."""

import numpy as np
from scipy.ndimage import median_filter

from windmpc.design.arrays import Bools, Floats
from windmpc.design.fitting import evidence
from windmpc.design.fitting.held import GAP

RATIOS = 0.75, 1.25  # power over set-point that losses and calibration can explain
_ASTRAY = 0.06  # of a step: a lasting error beyond this, and beyond the noise, is not following
_LASTING = 9.0  # s
_SPIKE = 0.5  # of a step: a single error beyond this, and beyond the noise, is a bad sample
_AROUND = 8.0  # s dropped on each side of a stray stretch, whose edges look like a response
_LONG_GAP = 5.0  # s without a set-point, in which a whole step may hide
_BLIND = 25.0  # s dropped after a step whose time is not known


def filled(times: Floats, values: Floats) -> Floats:
    """Each column with straight lines across its NaNs; zero if it has nothing else."""
    result = np.zeros_like(values)
    for i, column in enumerate(values.T):
        if (good := np.isfinite(column)).any():
            result[:, i] = np.interp(times, times[good], column[good])
    return result


def timed(times: Floats, setpoints: Floats, size: Floats) -> Bools:
    """False while the power answers a step that fell into a gap of the log."""
    known, longest = np.ones(setpoints.shape, bool), GAP * np.median(np.diff(times))
    for i, column in enumerate(setpoints.T):
        good = np.isfinite(column)
        at, values = np.r_[times[0], times[good], times[-1]], column[good]
        spans, steps = np.diff(at), np.r_[0.0, np.abs(np.diff(values)), 0.0][: len(at) - 1]
        for k in np.flatnonzero((spans > _LONG_GAP) | ((spans > longest) & (steps > size[i] / 4))):
            known[(times > at[k]) & (times < at[k + 1] + _BLIND), i] = False
    return known


def usual_ratio(setpoints: Floats, power: Floats) -> Floats:
    """Each turbine's commonest power over set-point within `RATIOS`, or else 1."""
    modes = np.ones(power.shape[1])
    for i, column in enumerate((power / np.where(setpoints > 0, setpoints, np.nan)).T):
        ratios = np.sort(column[(column > RATIOS[0]) & (column < RATIOS[1])])
        if part := len(ratios) // 3:
            start = np.argmin(ratios[part:] - ratios[:-part])
            modes[i] = ratios[start + part // 2]
    return modes


def following(times: Floats, errors: Floats, usable: Bools) -> Bools:
    """The usable samples, less spikes and stretches of error. `errors` are in steps."""
    noise = evidence.scatter(errors, usable)
    kept = usable & (np.abs(errors) < np.maximum(_SPIKE, 5 * noise))
    width = round(_LASTING / float(np.median(np.diff(times)))) | 1
    lasting = median_filter(filled(times, np.where(usable, errors, np.nan)), (width, 1))
    astray = usable & (np.abs(lasting) > np.maximum(_ASTRAY, 3.5 * noise))
    counts = np.vstack([np.zeros(len(noise)), np.cumsum(astray, axis=0)])
    first, last = (np.searchsorted(times, times + side) for side in (-_AROUND, _AROUND))
    return np.asarray(kept & (counts[last] == counts[first]))
