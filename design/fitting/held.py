"""Readings that a link holds between its updates: how often it updates, and which rows are new."""

import numpy as np

from windmpc.design.arrays import Bools, Floats

GAP = 1.5  # usual intervals between rows, beyond which a row is missing
_CLEAR = 4.0  # resolutions by which a value must move for an update to be sure to show
_LIVELY = 30.0  # resolutions of usual change, at which hardly an update repeats a value
_LONGEST = 15.0  # s; a value free of noise that stands for longer is steady
_UNREPEATED = 0.3  # quantile of the waits in faint noise, below those that a repeat has doubled
_FEWEST = 4  # waits from which to judge
_RARE = 0.04  # share of the waits that may be longer than the refresh, through lost updates


def changed(times: Floats, values: Floats) -> Bools:
    """The readings that differ from those of the row before, and so are new."""
    steps = np.diff(times)
    adjacent = (steps < GAP * np.median(steps))[:, None]
    new = np.zeros(values.shape, bool)
    new[1:] = adjacent & (np.abs(np.diff(values, axis=0)) > 0)
    return new


def refresh_of(times: Floats, values: Floats, expected: Floats, trusted: Bools) -> float:
    """The longest usual wait for an update, in s.

    An update may repeat a rounded value, so a wait is sure only in the midst of an answer to a
    step, or in noise far above the rounding. With few of those, weaker signs stand in.
    """
    interval = float(np.median(np.diff(times)))
    new, sure, noisy = changed(times, values), [], []
    for i, column in enumerate(values.T):
        rows = np.flatnonzero(new[:, i])
        if len(rows) < 2:
            continue
        resolution = np.diff(np.unique(column[np.isfinite(column)])).min()
        holes = np.cumsum(np.isnan(column) | (np.diff(times, prepend=times[0]) > GAP * interval))
        start, waits, jumps = rows[:-1], np.diff(times[rows]), column[rows] - column[rows - 1]
        whole = (np.diff(holes[rows]) == 0) & trusted[start, i]
        onward = jumps[:-1] * jumps[1:] > 0
        ahead = np.abs(expected[start + 1, i] - expected[start, i])
        clear = np.minimum(np.abs(jumps[:-1]), ahead) > _CLEAR * resolution
        answer = whole & onward & clear & (waits <= _LONGEST)
        travel = np.cumsum(np.abs(np.diff(expected[:, i], append=expected[-1, i])))
        noise = whole & ~onward & (np.diff(travel[rows]) < np.abs(jumps[1:]) / 2)
        lively = noise.sum() > len(waits) / 4 and (
            np.median(np.abs(jumps[1:][noise])) > _LIVELY * resolution
        )
        sure += waits[answer | (noise & lively)].tolist()
        noisy += waits[noise & (waits <= _LONGEST)].tolist()
    if len(sure) >= _FEWEST:
        longest = np.quantile(sure, 1 - _RARE, method="lower")
    elif len(noisy) >= _FEWEST:
        longest = np.quantile(noisy, _UNREPEATED)
    else:
        longest = interval + _spread(times, values, expected, new)
    return interval * max(round(float(longest) / interval), 1)


def _spread(times: Floats, values: Floats, expected: Floats, new: Bools) -> float:
    """Seconds between the soonest and the latest that a step shows, against the expected one."""
    jumps = np.where(new, np.abs(np.diff(values, axis=0, prepend=0.0)), 0.0)
    late = []
    for row, i in np.argwhere(jumps > np.maximum(np.ptp(expected, axis=0) / 4, 1.0)):
        near = np.flatnonzero(np.abs(times - times[row]) < _LONGEST)
        above = expected[near, i] > (values[row - 1, i] + values[row, i]) / 2
        if len(crossings := np.flatnonzero(np.diff(above))) == 1:
            late.append(times[row] - times[near[crossings[0]]])
    return float(np.ptp(late)) if late else 0.0


def current(times: Floats, values: Floats, refresh: float) -> Bools:
    """The readings that were right at their own time.

    Those are the new ones, and those that a later update must have confirmed.
    """
    interval = float(np.median(np.diff(times)))
    finite = np.isfinite(values)
    if refresh < GAP * interval:
        return finite
    later = np.searchsorted(times, times + refresh - GAP * interval).clip(max=len(times) - 1)
    runs = np.cumsum(np.diff(values, axis=0, prepend=np.nan) != 0, axis=0)
    return np.asarray(changed(times, values) | (finite & (runs[later] == runs)))
