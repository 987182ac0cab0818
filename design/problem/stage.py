"""One step's optimisation problem as plain arrays, and its solution."""

from dataclasses import dataclass

from windmpc.design.arrays import Floats


@dataclass(frozen=True)
class Stage:
    """The first axis runs over the n running turbines. Powers are per rated power.

    Over t = 0..N−1:  x⁺ = a·x + b·u + e·w + drift  and  y⁺ = c·x⁺ + d·u + f·w + offset.
    The outputs are weighted, so the cost is the worst-case mean of

        Σ ‖y‖² + input_weight·(u − nominal)² + move_weight·(u − the u before)²

    plus `blend_weight`·λ² in paper mode, or `reserve_weight`·(excess over `reserve`)² in farm mode.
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
    wind_model: Floats  # (n, 6) AR, MA and the innovation's worst-case standard deviation
    nominal: Floats  # (n,)
    previous: Floats  # (n,) the last set-point
    lower: Floats  # (n, N)
    upper: Floats  # (n, N)
    total: Floats  # (N,) what the set-points must add up to
    input_weight: float
    margin_factor: float
    move_weight: float = 0.0
    predicted: Floats | None = None  # (n, 3) paper mode: the last step's prediction of `start`
    blend_weight: float = 0.0
    reserve: Floats | None = None  # (n, N) farm mode: soft upper bound on v
    reserve_weight: float = 0.0
    ahead: int = 0  # farm mode: steps by which the wind has moved on when an innovation is seen


@dataclass(frozen=True)
class Plan:
    """The optimal policy u_t = v_t + Σ_l M_l·ε_{t−l}."""

    v: Floats  # (n, N)
    blend: float  # λ
    # Only the literal problems give these.
    gains: Floats | None = None  # (N − 1, n, n) the M_l, per m/s
    cost: float | None = None
