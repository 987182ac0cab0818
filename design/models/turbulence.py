"""Kaimal turbulence, sampled once a second."""

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Floats

LENGTH_SCALE = 340.0  # m, along the wind


def kaimal_spectrum(frequency: ArrayLike, speed: float, length: float = LENGTH_SCALE) -> Floats:
    """One-sided spectral density, 1/Hz, of turbulence with unit variance."""
    return np.asarray(
        4 * length / speed / (1 + 6 * np.asarray(frequency) * length / speed) ** (5 / 3)
    )


def kaimal_series(
    rng: np.random.Generator, steps: int, speed: float, length: float = LENGTH_SCALE
) -> Floats:
    """A series with random phases, zero mean and unit variance."""
    frequency = np.fft.rfftfreq(steps)
    amplitude = np.sqrt(kaimal_spectrum(frequency, speed, length))
    amplitude[0] = 0.0
    series = np.fft.irfft(amplitude * np.exp(2j * np.pi * rng.random(len(frequency))), steps)
    return np.asarray(series / series.std())
