"""Ratios between two dispatchers, with 95 % intervals from runs in the same winds."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Floats

NEGLIGIBLE = 1.0  # W, N or N·m: keeps a ratio finite in a calm


@dataclass(frozen=True)
class Estimate:
    """A value with its 95 % interval, whose ends are NaN if there was only one seed."""

    value: float
    low: float
    high: float

    def exp(self) -> "Estimate":
        return Estimate(math.exp(self.value), math.exp(self.low), math.exp(self.high))

    def text(self, decimals: int = 2, scale: float = 1.0) -> str:
        value, low, high = (f"{each / scale:,.{decimals}f}" for each in vars(self).values())
        return value if math.isnan(self.low) else f"{value} ({low} to {high})"


def log_figure(figures: Mapping[str, float], key: str) -> float:
    return math.log(figures[key] + NEGLIGIBLE)


def estimate(statistic: Callable[[Floats], float], samples: ArrayLike) -> Estimate:
    """`statistic` of the mean over the first axis, which has a row for each seed.

    The interval is Student's, with the jackknife's standard error: each seed is left out in turn.
    """
    from scipy.special import stdtrit

    rows = np.asarray(samples, float)
    count, value = len(rows), statistic(rows.mean(axis=0))
    if count < 2:
        return Estimate(value, math.nan, math.nan)
    without = [statistic(np.delete(rows, k, axis=0).mean(axis=0)) for k in range(count)]
    half = float(stdtrit(count - 1, 0.975) * math.sqrt(count - 1) * np.std(without))
    return Estimate(value, value - half, value + half)


def ratio(ours: ArrayLike, theirs: ArrayLike) -> Estimate:
    """Of the means over the seeds; and of several such ratios, the geometric mean.

    The first axis is the seeds', and any others hold conditions.
    """

    def log_ratio(means: Floats) -> float:
        logs = np.log(means + NEGLIGIBLE)
        return float(np.mean(logs[0] - logs[1]))

    return estimate(log_ratio, np.stack([np.asarray(ours), np.asarray(theirs)], axis=1)).exp()


def paired_ratio(
    ours: Sequence[Mapping[str, float]], theirs: Sequence[Mapping[str, float]], key: str
) -> Estimate:
    """Of one figure of two dispatchers' runs on the same seeds."""
    return ratio([run[key] for run in ours], [run[key] for run in theirs])
