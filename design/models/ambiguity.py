"""The ambiguity set: zero mean and a second moment of at most κ times the fitted one."""

import math
from functools import lru_cache
from statistics import NormalDist

import numpy as np

from windmpc.design.errors import InputError


@lru_cache
def kappa(samples: int, confidence: float = 0.95, variance_proxy: float = 1.0) -> float:
    """The factor κ that covers the true variance with the given confidence, 1 − β.

    With q(e) = ln(1 + 2/e) + ln(4/β), κ = 1/(1 − γ), where γ is the least value over 0 < e < ½ of
    σ²·(√(32q/N) + 2q/N)/(1 − 2e). The form is that of Theorem 6 in Coppens, Schuurmans and
    Patrinos, "Data-driven distributionally robust LQR with multiplicative noise" (L4DC 2020). They
    have q = ln(1 + 1/e) + ln(2/β), which gives 2.11 for N = 1000. This q is a little more cautious,
    and gives the 2.36 that Mark and Liu state.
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


def margin_factors(probability: float, margin: str, kappa: float) -> tuple[float, float, float]:
    """Worst-case deviations of the wind under its forecast: least, at first, and most.

    Only the robust margin is calibrated. It starts as the Gaussian one, within Cantelli's.
    """
    most = margin_factor(probability, margin)
    if margin != "robust":
        return most, most, most
    return 0.0, margin_factor(probability, "gaussian") / math.sqrt(kappa), most


def unimodal_factor(probability: float) -> float:
    """The same for distributions with one mode: the one-sided Vysochanskij-Petunin bound.

    See Mercadier and Strobel, European Journal of Operational Research 295 (2021).
    """
    miss = 1 - probability
    return math.sqrt(4 / (9 * miss) - 1 if miss <= 1 / 6 else 4 / (3 * miss + 1) - 1)


def firm_factors(probability: float, kind: str, kappa: float) -> tuple[float, float, float]:
    """Fitted deviations between the forecast and the firm power: least, at first, and most.

    Only the calibrated factor moves. It starts where an exponential tail would put it, and stays
    between the Gaussian one and that of two moments.
    """
    fixed = {
        "moments": math.sqrt(kappa) * margin_factor(probability),
        "unimodal": math.sqrt(kappa) * unimodal_factor(probability),
        "gaussian": margin_factor(probability, "gaussian"),
        "none": 0.0,
    }
    if kind in fixed:
        return fixed[kind], fixed[kind], fixed[kind]
    first = -math.log(1 - probability) / math.sqrt(2)
    return fixed["gaussian"], first, fixed["moments"]
