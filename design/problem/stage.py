"""One step's optimisation problem as plain arrays, and its solution."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from windmpc.design.arrays import Floats


@dataclass(frozen=True)
class Stage:
    """The first axis runs over the n steered turbines. Powers are per the largest rated power.

    Over t = 0..N−1:  x⁺ = a·x + b·u + e·w + drift  and  y⁺ = c·x⁺ + d·u + f·w + offset.
    The outputs are weighted, so the cost is the worst-case mean of

        Σ ‖y‖² + input_weight·(u − nominal)² + move_weight·(u − the u before)²

    plus ‖c·x₀‖² + `blend_weight`·λ² in paper mode. In farm mode x₀ is zero, and the cost also has
    `excess_weight`·(v's excess over `soft_upper`)².
    """

    a: Floats  # (n, 3, 3)
    b: Floats  # (n, 3)
    e: Floats  # (n, 3)
    drift: Floats  # (n, 3)
    c: Floats  # (n, 2, 3)
    d: Floats  # (n, 2)
    f: Floats  # (n, 2)
    offset: Floats  # (n, 2)
    start: Floats  # (n, 3) the state when the first input acts
    wind: Floats  # (n, N) the forecast of w
    gust: Floats  # (n, N) w after an innovation of one worst-case standard deviation
    nominal: Floats  # (n,)
    previous: Floats  # (n,) the last set-point
    lower: Floats  # (n, N)
    upper: Floats  # (n, N)
    total: Floats  # (N,) what the set-points must add up to
    input_weight: Floats | float  # (n,), or one for all
    margin_factor: float
    move_weight: Floats | float = 0.0
    to_predicted: Floats | None = None  # (n, 3) paper mode: x₀ = start + λ·to_predicted
    blend_weight: float = 0.0
    soft_upper: Floats | None = None  # (n, N) farm mode
    excess_weight: float = 0.0

    @property
    def mode(self) -> Literal["farm", "paper"]:
        return "farm" if self.to_predicted is None else "paper"


@dataclass(frozen=True)
class Plan:
    """The optimal policy u_t = v_t + Σ_l M_l·ε_{t−l}, with ε in worst-case standard deviations."""

    v: Floats  # (n, N)
    blend: float  # λ
    gains: Floats  # (N − 1, n, n) the M_l
    cost: float
    work: int = 0  # the unknowns of all the solves that it took


def margins(stage: Stage, plan: Plan) -> Floats:
    """How far each v must keep from its bounds: `margin_factor` deviations of its u."""
    variances = np.cumsum(np.sum(plan.gains**2, axis=2), axis=0).T
    return np.asarray(stage.margin_factor * np.sqrt(np.pad(variances, ((0, 0), (1, 0)))))


def room_left(stage: Stage, plan: Plan) -> Floats:
    """Between each v, with its margin, and the nearer bound. Negative if that is broken."""
    nearer: Floats = np.minimum(stage.upper - plan.v, plan.v - stage.lower)
    return nearer - margins(stage, plan)
