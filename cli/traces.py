"""Time series made small enough for a page."""

import numpy as np

from windmpc.design.arrays import Floats


def thin(values: Floats, most: int) -> tuple[Floats, Floats]:
    """(seconds, values) of at most `most` samples that keep every stretch's lowest and highest."""
    index = np.arange(len(values))
    if len(values) > most:
        size = -(-len(values) // (most // 2 - 1))
        stretches = np.pad(values, (0, -len(values) % size), "edge").reshape(-1, size)
        starts = index[::size]
        extremes = starts + stretches.argmin(axis=1), starts + stretches.argmax(axis=1)
        index = np.unique(np.concatenate([index[[0, -1]], *extremes]))
    return index.astype(float), values[index]


def time_unit(steps: int) -> tuple[int, str]:
    """(seconds in the unit, its symbol) for the time axis of a run."""
    return (1, "s") if steps <= 3600 else (60, "min") if steps <= 6 * 3600 else (3600, "h")


def svg_points(values: Floats, low: float, high: float, most: int) -> str:
    """Polyline points in a box of 1000 × 200 whose bottom is `low` and whose top is `high`."""
    time, kept = thin(values, most)
    across, down = 1000 * time / (len(values) - 1), 200 * (high - kept) / (high - low)
    return " ".join(f"{x:.0f},{y:.0f}" for x, y in zip(across.tolist(), down.tolist(), strict=True))
