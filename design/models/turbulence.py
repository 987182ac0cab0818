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


def rotor_admittance(frequency: Floats, speed: float, radius: float) -> Floats:
    """The share of a point's spectrum that is left in the mean over a rotor.

    It is the mean of IEC 61400-1's coherence over all pairs of points in the disc.
    """
    apart = (np.arange(32) + 0.5) / 32  # diameters
    pairs = apart * (np.arccos(apart) - apart * np.sqrt(1 - apart**2))
    decay = 12 * np.hypot(frequency / speed, 0.12 / LENGTH_SCALE)
    return np.asarray(np.exp(-2 * radius * np.outer(decay, apart)) @ pairs / pairs.sum())


def kaimal_series(
    rng: np.random.Generator, steps: int, speed: float, length: float = LENGTH_SCALE
) -> Floats:
    """A series with random phases, zero mean and unit variance."""
    frequency = np.fft.rfftfreq(steps)
    amplitude = np.sqrt(kaimal_spectrum(frequency, speed, length))
    amplitude[0] = 0.0
    series = np.fft.irfft(amplitude * np.exp(2j * np.pi * rng.random(len(frequency))), steps)
    return np.asarray(series / series.std())


def over_rotor(series: Floats, speed: float, radius: float) -> Floats:
    """The mean over a rotor, for each column of periodic turbulence at a point."""
    gain = np.sqrt(rotor_admittance(np.fft.rfftfreq(len(series)).astype(float), speed, radius))
    return np.fft.irfft(gain[:, None] * np.fft.rfft(series, axis=0), len(series), axis=0)
