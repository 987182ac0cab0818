"""One delay, lag and ramp for all turbines, from their set-points and powers."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError
from windmpc.design.fitting import evidence, following, held
from windmpc.design.fitting.choice import choose
from windmpc.design.fitting.samples import Samples, Shape

BETTER_TEST = (
    "make ten or more steps, of a tenth and a fifth of rated power, each held for 30 s or five"
    " lags, and all below the power in the wind"
)
_ROUNDS = 3  # of fitting, and choosing the samples anew
_SMALLEST = 1e-3  # of a set-point's level: smaller changes are no steps
_SIGNAL_TO_NOISE = 3.0  # least step, in standard deviations
_GAIN_ERROR = 0.1  # by which a step's answer may differ from that of the level
_KEPT = 0.25  # share of its moving samples in which a turbine must follow
_MISFIT = 0.1  # of a step: RMS error beyond the noise, at which the response has another shape


@dataclass(frozen=True, eq=False)
class StepFit:
    """The response, and how well it is known. Arrays have the shape of the log's."""

    shape: Shape
    ramp: float | None  # W/s
    refresh: float  # s
    delay_margin: float  # s, either way
    lag_margin: float  # s, either way
    step: float  # W, the usual one
    error: float  # W, RMS over the samples used
    response: Floats  # W, before each turbine's gain and offset
    fitted: Floats  # W
    used: Bools
    astray: Bools  # readings that do not follow the set-point
    left_out: dict[int, str]  # why, by column


def fit_steps(
    times: Floats, setpoints: Floats, power: Floats, names: Sequence[str], simulated: bool
) -> StepFit:
    """Fit power(t) = gain · response(t − delay) + offset, or raise `InputError`.

    A `simulated` power is known to be a mean over the second before its time.
    """
    orders = following.filled(times, setpoints)
    size = evidence.step_size(times, orders)
    size[size <= _SMALLEST * np.abs(orders).mean(axis=0)] = 0.0
    if not size.any():
        raise InputError(f"the set-points make no steps; {BETTER_TEST}")
    samples = Samples(times, orders, power, size)
    known = following.timed(times, setpoints, size) & np.isfinite(power)
    left_out = dict.fromkeys(np.flatnonzero(size == 0).tolist(), "has no steps in its set-point")
    for i in np.flatnonzero(~known.any(axis=0)).tolist():
        left_out[i] = "has no values that can be timed against its set-point"
    known[:, list(left_out)] = False
    _require_a_turbine(left_out, names)

    ratio = following.usual_ratio(orders, power)
    shape = samples.search(known, ratio)
    fitted = ratio * samples.model(shape)
    refresh = held.refresh_of(times, power, fitted, known)
    usable = used = known & held.current(times, power, refresh)
    for _ in range(_ROUNDS):
        errors = (samples.power - fitted) / samples.size
        scale = np.maximum(evidence.TIGHT, 3 * evidence.scatter(errors, usable))
        samples.weights = used * evidence.cauchy_weights(errors, scale) / scale**2
        if not used.any():
            break
        shape = samples.with_ramp(shape, "delay", "lag")
        fitted, gain = samples.line(shape)
        # A turbine that a steady wind caps would otherwise fit well, with a smaller gain.
        scaled = np.abs(gain / ratio - 1) < _GAIN_ERROR
        fitted = np.where(scaled, fitted, ratio * samples.model(shape))
        errors = (samples.power - fitted) / samples.size
        refresh = held.refresh_of(times, power, fitted, known & (np.abs(errors) < 0.5))
        usable = known & held.current(times, power, refresh)
        kept = following.following(times, errors, usable)
        moving = evidence.recent_change(times, samples.model(shape)) > samples.size / 4
        faults = _faults(samples, errors, usable, kept, moving, scaled)
        used = kept & ~np.isin(np.arange(len(size)), list(faults))
    left_out = faults | left_out
    _require_a_turbine(left_out, names)

    samples.weights = used.astype(float)
    choice = choose(samples, shape, moving, simulated)
    shape = choice.shape
    fitted = samples.line(shape)[0]
    _require_the_shape(samples.errors(shape), used, moving)
    return StepFit(
        shape=shape,
        ramp=samples.step / shape.climb if choice.ramp_shown else None,
        refresh=refresh,
        delay_margin=choice.delay_margin,
        lag_margin=choice.lag_margin,
        step=samples.step,
        error=float(np.sqrt(np.mean((samples.power - fitted)[used] ** 2))),
        response=samples.model(shape),
        fitted=fitted,
        used=used,
        astray=usable & ~used,
        left_out=left_out,
    )


def _faults(
    samples: Samples, errors: Floats, usable: Bools, kept: Bools, moving: Bools, scaled: Bools
) -> dict[int, str]:
    """Why some turbines cannot be used, by column."""
    faults = {}
    noise, model = evidence.scatter(errors, usable), samples.power - errors * samples.size
    for i, rows in enumerate(usable.T):
        power, active = samples.power[rows, i], rows & moving[:, i]
        level = np.median(power) / max(np.median(model[rows, i]), 1.0) if rows.any() else 1.0
        if not following.RATIOS[0] < level < following.RATIOS[1] and not scaled[i]:
            faults[i] = (
                f"does not follow its set-point, but stays near {level:.3g} times it (stopped,"
                " short of wind, or in another unit)"
            )
        elif not active.any():
            faults[i] = "shows no answer to a step"
        elif noise[i] * _SIGNAL_TO_NOISE > 1:
            faults[i] = (
                f"does not follow its set-point closely: steps of {samples.size[i] / 1e3:,.0f} kW"
                f" are too small against noise of {noise[i] * samples.size[i] / 1e3:,.0f} kW"
            )
        elif not scaled[i] or kept[active, i].mean() < _KEPT:
            faults[i] = "does not follow its set-point (short of wind, stopped, or not in control)"
    return faults


def _require_a_turbine(left_out: dict[int, str], names: Sequence[str]) -> None:
    if len(left_out) == len(names):
        rest = ", and no other turbine can be used" if len(names) > 1 else ""
        raise InputError(f"{names[0]!r} {left_out[0]}{rest}; check the columns, or {BETTER_TEST}")


def _require_the_shape(errors: Floats, used: Bools, moving: Bools) -> None:
    noise = np.mean(np.diff(errors.T[used.T]) ** 2) / 2
    if (quiet := used & ~moving).any():
        noise = max(noise, np.mean(errors[quiet] ** 2))
    misfit = np.sqrt(max(np.mean(errors[used & moving] ** 2) - 1.5 * noise, 0.0))
    if misfit > _MISFIT:
        raise InputError(
            f"the power does not follow as a delay, a lag and a ramp would: the best fit misses by"
            f" {misfit:.0%} of a step; look for overshoot, or for turbines that differ and should"
            " be fitted apart (--setpoint, --power)"
        )
