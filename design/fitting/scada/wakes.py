"""The depths of the step's two wakes, from each turbine's wind against the others'."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import lsq_linear

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.models.wake import USUAL_DEPTHS, WakeLaws, wake_laws
from windmpc.design.readers.calibration_file import WakeDepths

STEP = 2  # degrees in a bin
BINS = 360 // STEP
MOST_TURN = 40  # degrees by which the directions may be off
CLEAR_TURN = 0.8  # of the misfit: what a turn must leave at most to be believed
LIGHTEST = 4.0  # m/s
ENOUGH = 10  # periods in a bin; more do not average out the terrain
PRIOR = 0.02, 0.005  # periods that the usual depths count for
FEWEST_PERIODS = 5


@dataclass(frozen=True, eq=False)
class WakeFit:
    depths: WakeDepths | None  # None if no turbine stood in a wake for long enough
    turn: float  # degrees that are added to the directions
    free_wind: Floats  # m/s in each period, at the first type's hub


def fit_wakes(farm: Farm, direction: Floats, wind: Floats, ct: Floats) -> WakeFit:
    """`wind` and `ct` have a row for each period and a column for each turbine, or NaN."""
    wind = wind / farm.fleet.each(farm.hub_wind).astype(np.float32)
    has = np.isfinite(direction) & np.isfinite(wind).any(axis=1)
    bins = np.where(has, np.round(np.nan_to_num(direction) / STEP) % BINS, -1).astype(int)
    usual_ct = _row_means(ct)
    ct = np.where(np.isnan(ct), usual_ct[:, None], ct)
    fit = has & (_row_means(wind) > LIGHTEST) & (usual_ct > 0.3)
    used = [k for k in range(BINS) if (fit & (bins == k)).any()]
    rotors = farm.fleet.rotor_radius, farm.fleet.hub_height
    laws = [wake_laws(farm.x, farm.y, k * STEP, *rotors) for k in range(BINS)]
    means = [_bin_means(wind[fit & (bins == k)], ct[fit & (bins == k)]) for k in used]

    def solved(turn: int) -> tuple[float, Floats, float]:
        return _solve([(laws[(k + turn) % BINS], *own) for k, own in zip(used, means, strict=True)])

    turn, (misfit, depths, waked) = 0, solved(0)
    if len(used) >= BINS // 2:  # from a few directions, a turn cannot be told from the terrain
        turns = {each: solved(each) for each in range(-MOST_TURN // STEP, MOST_TURN // STEP + 1)}
        best = min(turns, key=lambda each: turns[each][0])
        if turns[best][0] < CLEAR_TURN * misfit:
            turn, (misfit, depths, waked) = best, turns[best]

    free = np.full(len(wind), np.nan)
    for k in np.unique(bins[has]):
        own = bins == k
        far, near = laws[(k + turn) % BINS](ct[own])
        free[own] = _row_means(wind[own] * np.exp(depths[0] * far + depths[1] * near))
    found = WakeDepths(far=round(depths[0], 3), near=round(depths[1], 3), periods=round(waked))
    return WakeFit(found if waked >= FEWEST_PERIODS else None, turn * STEP, free)


def _row_means(values: Floats) -> Floats:
    with np.errstate(invalid="ignore"):
        return np.asarray(np.nansum(values, axis=1) / np.isfinite(values).sum(axis=1))


def _bin_means(wind: Floats, ct: Floats) -> tuple[Floats, Floats, Floats]:
    """Each turbine's log of wind less the farm's, its Ct, and the periods behind them."""
    logs = np.log(np.maximum(wind, 1.0))
    logs -= _row_means(logs)[:, None]
    return np.nan_to_num(_row_means(logs.T)), ct.mean(axis=0), np.isfinite(logs).sum(axis=0)


def _solve(
    bins: list[tuple[WakeLaws, Floats, Floats, Floats]],
) -> tuple[float, Floats, float]:
    """The misfit, the two depths, and the periods in which some turbine had a wake."""
    rows, waked = [np.c_[np.diag(np.sqrt(PRIOR)), np.sqrt(PRIOR) * USUAL_DEPTHS]], 0.0
    for laws, logs, ct, counts in bins:
        weights = counts / (1 + counts / ENOUGH)
        columns = np.column_stack([*laws(ct), -logs])
        columns -= weights @ columns / weights.sum()
        rows.append(np.sqrt(weights)[:, None] * columns)
        waked += counts.max() * (np.ptp(columns[counts > 0, 0]) > 0.02)
    stacked = np.asarray(np.linalg.qr(np.vstack(rows), mode="r"))
    found = lsq_linear(stacked[:, :2], stacked[:, 2], ((0, 0), (3, 5)))
    return float(found.cost), found.x, waked
