"""The ambiguity set: zero mean and a second moment of at most κ times the fitted one."""

import math
from statistics import NormalDist

import numpy as np

from windmpc.design.errors import InputError


def kappa(samples: int, confidence: float = 0.95, variance_proxy: float = 1.0) -> float:
    """The factor κ that covers the true variance with the given confidence, 1 − β.

    With q(e) = ln(1 + 2/e) + ln(4/β), κ = 1/(1 − γ), where γ is the least value over 0 < e < ½ of
    σ²·(√(32q/N) + 2q/N)/(1 − 2e). This sub-Gaussian bound gives the 2.36 that Mark and Liu state
    for N = 1000; it is a reconstruction, as they do not print their formula.
    """
    e = np.linspace(0.0, 0.5, 5001)[1:-1]
    q = (np.log1p(2 / e) + math.log(4 / (1 - confidence))) / max(samples, 1)
    gamma = float(np.min(variance_proxy * (np.sqrt(32 * q) + 2 * q) / (1 - 2 * e)))
    if gamma >= 1:
        raise InputError(
            f"{samples} samples are too few to bound the wind's variance with confidence"
            f" {confidence:g} and variance proxy {variance_proxy:g}: use a longer record,"
            " lower either value, or set kappa"
        )
    return 1 / (1 - gamma)


def margin_factor(probability: float, margin: str = "robust") -> float:
    """Standard deviations between a planned value and its bound.

    The robust √(p/(1 − p)) is Cantelli's bound, which a two-point distribution attains.
    """
    if margin == "robust":
        return math.sqrt(probability / (1 - probability))
    return NormalDist().inv_cdf(probability) if margin == "gaussian" else 0.0
