"""From a step test's log to the `[site]` table."""

import math
from dataclasses import dataclass, replace

import numpy as np
from pydantic import ValidationError

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.fitting import evidence, held
from windmpc.design.fitting.choice import BLURRED, MIDWAY, SHARP
from windmpc.design.fitting.evidence import TOLERANCE
from windmpc.design.fitting.following import RATIOS, filled
from windmpc.design.fitting.shift import Shift, fit_shift, shifted
from windmpc.design.fitting.steps import BETTER_TEST, StepFit, fit_steps
from windmpc.design.readers.step_log import StepLog

MAX_SAMPLES = 60_000  # rows × turbines fitted; more would take minutes, and add little
_FEWEST_ROWS = 900  # that are fitted however many turbines there are
_MOST_ROWS = 12_000  # that are fitted however few there are
_FEWEST_JUMPS = 4  # answers from which to believe that there is no lag
_READINGS = {
    1.0: "the readings fit as means over the second before their row",
    BLURRED: "the readings fit as means over a second that a link has interpolated",
    0.0: "the readings fit as values at an instant, not as means over a second",
    MIDWAY: "the log cannot tell whether readings are means over a second or values at an instant;"
    " the delay is midway, and would be 0.25 s less for means or 0.25 s more for instants",
}


@dataclass(frozen=True, eq=False)
class SiteFit:
    """The table, and what it rests on."""

    site: dict[str, float | bool]  # only the keys that the log can tell
    loop_delay: float  # s: setpoint_delay + measurement_delay
    split_known: bool
    margins: dict[str, float]  # s either way, of loop_delay, power_lag and any meter_delay
    log: StepLog  # the part that was fitted
    steps: StepFit  # of the true power if the log has it, or else of the reported
    meter: Shift | None
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def fit_site(log: StepLog) -> SiteFit:
    """Raises `InputError` if the log cannot tell the delay and the lag to within `TOLERANCE`."""
    log = _busiest(log)
    notes, warnings = list(log.notes), []
    true = log.true_power is not None
    power = log.true_power if true else log.power
    assert power is not None
    if true:  # to the time at which its second ends, as for a reading
        power = shifted(log.times, power, 1.0)
    steps = fit_steps(log.times, log.setpoints, power, log.names, simulated=true)
    delay, refresh = steps.shape.delay, steps.refresh
    margins = {"loop_delay": steps.delay_margin, "power_lag": steps.lag_margin}
    warnings += [f"left out: {log.names[i]!r} {why}" for i, why in sorted(steps.left_out.items())]
    if lost := int(np.delete(steps.astray, list(steps.left_out), axis=1).sum()):
        notes.append(f"{lost:,} readings in or near a stretch off the set-point were not used")

    reference = filled(log.times, power) if true else _rebuilt(log.times, power, steps)
    back = 0.0
    if true and log.power is not None:
        link = fit_shift(log.times, reference, log.power)
        back, refresh = link.delay, link.refresh
        margins["loop_delay"] = math.hypot(steps.delay_margin, link.margin)
    _require_certainty(margins, min(delay, back), steps.shape.whole_lag)
    loop = max(delay, 0.0) + max(back, 0.0)
    meter, remark = _meter(log, reference, delay)
    if remark:
        warnings.append(remark)

    if true:
        out = max(delay, 0.0)
        notes.append(
            "the split of the loop delay is known, as the log has true and reported powers"
            if log.power is not None
            else "with true powers alone, the way back is taken to be ideal, as it is when the"
            " simulator writes no reported ones"
        )
    else:
        out = min(loop / 2, max(delay + meter.delay, 0.0)) if meter else loop / 2
        how = "evenly" if out == loop / 2 else "so that the meter's own delay is 0"
        notes += [_READINGS[steps.shape.window]]
        notes += [f"the log shows only the sum of the two delays; it was split {how}"]
        warnings += _unlike(log, power, steps)
        if steps.shape.whole_lag < SHARP and steps.ramp is None:
            warnings.append(_doubt_of_jumps(power, steps))
    site: dict[str, float | bool] = {
        "setpoint_delay": round(out, 1),
        "measurement_delay": round(max(round(loop, 1) - round(out, 1), 0.0), 1),
        "power_lag": round(steps.shape.whole_lag, 1),
    }
    if steps.shape.fall is not None:
        site["power_lag_down"] = round(steps.shape.fall + steps.shape.after, 1)
    if steps.shape.after:
        notes.append(
            "the ramp limit acts ahead of the lag, so large steps end up to a lag later than the"
            " table says"
        )
    if steps.ramp is None:
        notes.append("no turbine_ramp: these steps show no ramp limit, though larger ones may")
    elif log.rated is None:
        warnings.append(
            f"the power changes by at most {steps.ramp / 1e6:.3g} MW a second; give --rated-mw to"
            " have that as turbine_ramp"
        )
    else:
        site["turbine_ramp"] = float(f"{steps.ramp / log.rated:.2g}")
    site["refresh"] = max(round(refresh, 1), 1.0)
    if (noise := _anemometer_noise(log, back)) is None:
        notes.append("no anemometer_noise: that takes the rotor's true wind beside the reported")
    else:
        site["anemometer_noise"] = round(noise, 2)
    if meter:
        site |= {"meter": True, "meter_delay": round(max(delay + meter.delay - out, 0.0), 1)}
        margins["meter_delay"] = meter.margin
    _require_range(site)
    known = true and log.power is not None
    return SiteFit(site, round(loop, 1), known, margins, log, steps, meter, (*notes,), (*warnings,))


def _busiest(log: StepLog) -> StepLog:
    """Of a long log, the part in which the set-points move most."""
    rows = min(max(MAX_SAMPLES // len(log.names), _FEWEST_ROWS), _MOST_ROWS)
    if len(log.times) <= rows:
        return log
    motion = np.cumsum((evidence.recent_change(log.times, log.setpoints) ** 2).sum(axis=1))
    within = motion[rows:] - motion[:-rows]
    ties = np.flatnonzero(within >= 0.999 * within.max())
    part = slice(start := int(ties[len(ties) // 2]), start + rows)
    cut = {name: value[part] for name, value in vars(log).items() if isinstance(value, np.ndarray)}
    note = f"only the busiest part was fitted, from {cut['times'][0]:g} to {cut['times'][-1]:g} s"
    return replace(log, **cut, notes=(*log.notes, note))  # type: ignore[arg-type]


def _rebuilt(times: Floats, power: Floats, steps: StepFit) -> Floats:
    """The turbines' powers without their holds: the fit, but the readings where they leave it."""
    errors = np.where(steps.astray, power - steps.fitted, np.where(steps.used, 0.0, np.nan))
    return steps.fitted + filled(times, errors)


def _meter(log: StepLog, turbines: Floats, delay: float) -> tuple[Shift | None, str]:
    """How much later than the turbines' sum the meter is, or why that is not known."""
    if log.meter is None:
        return None, ""
    meter = fit_shift(log.times, turbines.sum(axis=1, keepdims=True), log.meter)
    if meter.margin > TOLERANCE or meter.gain < RATIOS[0]:
        problem = f"does not follow the turbines' sum well enough to be timed to {TOLERANCE:g} s"
    elif (delay if log.true_power is None else 0.0) + meter.delay < -TOLERANCE:
        problem = "moves before its cause, so its clock may be off"
    else:
        return meter, ""
    return None, f"no meter or meter_delay: the meter {problem}"


def _unlike(log: StepLog, power: Floats, steps: StepFit) -> list[str]:
    """A warning for each turbine whose own delay is not the table's."""
    warnings = []
    for i in range(len(log.names)) if len(log.names) > 1 else ():
        own = fit_shift(log.times, steps.response[:, [i]], power[:, [i]])
        if own.gain > RATIOS[0] and abs(own.delay) > TOLERANCE + own.margin:
            side = "later" if own.delay > 0 else "sooner"
            warnings.append(
                f"{log.names[i]!r} answers {abs(own.delay):.1f} s {side} than the table says"
            )
    return warnings


def _doubt_of_jumps(power: Floats, steps: StepFit) -> str:
    """A held value hides a response, unless enough steps meet the updates at different moments."""
    jumps = (np.abs(np.diff(power, axis=0)) > steps.step / 4) & steps.used[1:]
    problem = "the power jumps from one reading to the next, so a wait for an update may"
    if jumps.sum() < _FEWEST_JUMPS:
        raise InputError(f"too few steps: {problem} hide the response; {BETTER_TEST}")
    return f"{problem} count as delay; steps at uneven intervals would show it"


def _anemometer_noise(log: StepLog, delay: float) -> float | None:
    """The scatter of the new wind readings about the true wind, less each anemometer's bias."""
    if log.wind is None or log.true_wind is None:
        return None
    scatters = []
    for lead in (0, 1):  # the flexible plant logs the wind that a second ends with
        true = shifted(log.times, log.true_wind, delay + lead)
        if (new := held.changed(log.times, log.wind) & np.isfinite(true)).any():
            weights = new.astype(float)
            fitted, _ = evidence.line_fit(np.nan_to_num(true), np.nan_to_num(log.wind), weights)
            scatters.append(float(np.std((log.wind - fitted)[new])))
    return min(scatters, default=None)


def _require_certainty(margins: dict[str, float], least_delay: float, whole_lag: float) -> None:
    if margins["loop_delay"] > TOLERANCE or margins["power_lag"] > evidence.lag_tolerance(
        whole_lag
    ):
        delay, lag = (f"±{m:.2f} s" if m < 5 else "no better than ±5 s" for m in margins.values())
        raise InputError(
            f"the log cannot tell delay from lag to {TOLERANCE:g} s: it gives the delay to {delay}"
            f" and the lag to {lag}; {BETTER_TEST}"
        )
    if least_delay < -TOLERANCE:
        raise InputError(
            f"the power moves {-least_delay:.1f} s before a set-point could have reached it; check"
            " that the columns share a clock, and that a row holds the power that was read before"
            " its set-point was sent"
        )


def _require_range(site: dict[str, float | bool]) -> None:
    try:
        SiteSettings.model_validate(site)
    except ValidationError as error:
        first = error.errors()[0]
        key = str(first["loc"][0])
        cure = "--rated-mw and the units" if key == "turbine_ramp" else "the times and the link"
        rule = first["msg"].removeprefix("Input")
        raise InputError(
            f"the log gives {key} = {site[key]:g}, but in [site] it{rule}; check {cure}, as the"
            " controller is not made for such a site"
        ) from None
