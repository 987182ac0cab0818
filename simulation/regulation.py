"""PJM's performance score for frequency regulation.

It is the three-part score of the RegA and RegD signals: PJM Manual 12, section 4.5.6.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from windmpc.design.arrays import Floats

SAMPLE = 10  # s
WINDOW = 30  # samples in five minutes, which is also the longest shift
LATENCY = 10  # s that the manual allows for the signal to reach the plant


def pjm_score(signal: Floats, response: Floats) -> float | None:
    """The mean of accuracy, delay and precision, 0..1, for 1 Hz series about the base power.

    A response may be up to `LATENCY` late at no cost. None if the signal moves in no whole window.
    """
    scores = (_score(signal[: len(signal) - late], response[late:]) for late in range(LATENCY + 1))
    return max((score for score in scores if score is not None), default=None)


def _score(signal: Floats, response: Floats) -> float | None:
    """Each five-minute window of the signal takes the shift with the best accuracy plus delay."""
    samples = len(signal) // SAMPLE
    if samples < WINDOW:
        return None
    asked, given = (
        x[: samples * SAMPLE].reshape(-1, SAMPLE).mean(axis=1) for x in (signal, response)
    )
    floor = 1e-9 * np.abs(asked).max()
    asked_shape, given_shape = _shapes(asked, floor), _shapes(given, floor)
    moving = asked_shape.any(axis=1)
    if not moving.any():
        return None
    best = np.zeros(len(asked_shape))
    for shift in range(min(WINDOW + 1, len(best))):
        count = len(best) - shift
        accuracy = np.einsum("ij,ij->i", asked_shape[:count], given_shape[shift:])
        # A response that is nothing like the signal is not on time either.
        score = np.where(accuracy > 0, np.minimum(accuracy, 1) + 1 - shift / WINDOW, 0.0)
        best[:count] = np.maximum(best[:count], score)
    precision = max(1 - np.abs(given - asked).mean() / np.abs(asked).mean(), 0.0)
    return float(best[moving].mean() + precision) / 3


def _shapes(series: Floats, floor: float) -> Floats:
    """Every window, centred and of unit length; zero where it is flat."""
    windows = sliding_window_view(series, WINDOW)
    centred = windows - windows.mean(axis=1, keepdims=True)
    length = np.linalg.norm(centred, axis=1, keepdims=True)
    return np.asarray(centred / np.where(length > floor, length, np.inf))
