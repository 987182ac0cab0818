"""Series with a row for each second, looked at over the last seconds, the present one included."""

import math
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import maximum_filter1d

from windmpc.design.arrays import Bools, Floats

_Series = TypeVar("_Series", bound=NDArray[Any])


def earlier(values: _Series, seconds: int) -> _Series:
    """What they were so long before, or if that is negative, later. The ends are held."""
    rows = (np.arange(len(values)) - seconds).clip(0, len(values) - 1)
    return cast("_Series", values[rows])


def highest(values: Floats, seconds: float) -> Floats:
    size = max(math.ceil(seconds), 1)
    return np.asarray(maximum_filter1d(values, size, 0, mode="nearest", origin=(size - 1) // 2))


def lowest(values: Floats, seconds: float) -> Floats:
    return -highest(-values, seconds)


def mean(values: Floats, seconds: int) -> Floats:
    """Of as many seconds as there have been."""
    total = np.cumsum(values)
    total[seconds:] -= total[:-seconds].copy()
    return np.asarray(total / np.minimum(np.arange(len(values)) + 1, seconds))


def lately(mask: Bools, seconds: float) -> Bools:
    """Whether it has been true at all."""
    return highest(mask.astype(float), seconds) > 0


def throughout(mask: Bools, seconds: float) -> Bools:
    """Whether it has always been true. That is not known of the time before the run."""
    held = ~lately(~mask, seconds)
    held[: math.ceil(seconds) - 1] = False
    return held
