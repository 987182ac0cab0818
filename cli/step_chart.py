"""The chart of `windmpc identify`. It holds numbers and our own words, never a user's text."""

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from windmpc.cli.charts import AMBER, BLUE, GREY, INK, RED, STYLE, WIDTH
from windmpc.design.arrays import Bools, Floats
from windmpc.design.fitting.shift import shifted
from windmpc.design.fitting.site import SiteFit

_BEFORE = 5.0  # s shown before a step
_SETTLED = 4.0  # lags shown after its ramp ends


def step_chart(fit: SiteFit) -> Figure:
    """The best-followed turbine over the whole log, and beneath it the answers to one step."""
    log, steps = fit.log, fit.steps
    times, shape = log.times, steps.shape
    i = int(steps.used.sum(axis=0).argmax())
    jumps = np.nan_to_num(np.abs(np.diff(log.setpoints[:, i], prepend=np.nan)))
    length = max(fit.loop_delay + 2 * shape.climb + _SETTLED * shape.whole_lag, 10.0) + _BEFORE
    ends = np.searchsorted(times, times + length).clip(max=len(times) - 1)
    counts = np.cumsum(steps.used[:, i])
    start = times[np.argmax(jumps * (counts[ends] - counts))]
    near = (times >= start - _BEFORE) & (times <= start + length)

    with matplotlib.rc_context(STYLE):
        figure = Figure((WIDTH, 7.0))
        panels = figure.subplot_mosaic("aa;bc" if fit.meter else "a;b")
        _turbine(panels["a"], fit, i, times, slice(None), 2.5)
        _turbine(panels["b"], fit, i, times - start, near, 5.0)
        panels["a"].set(
            xlabel="Time (s)",
            title=f"Turbine {i + 1} of {len(log.names)}: loop delay {fit.loop_delay:.1f} s,"
            f" lag {fit.site['power_lag']:.1f} s",
        )
        panels["b"].set(xlabel="Time after the step (s)", title=f"Its step at {start:,.0f} s")
        figure.legend(*panels["a"].get_legend_handles_labels(), loc="outside lower center", ncols=5)
        if fit.meter and log.meter is not None:
            after, meter = times[near] - start, panels["c"]
            meter.step(after, log.setpoints[near].sum(axis=1) / 1e6, AMBER, where="post", lw=3)
            meter.plot(after, fit.meter.fitted[near] / 1e6, color=BLUE)
            meter.plot(after, log.meter[near] / 1e6, ".", color=INK, markersize=5.0)
            meter.set(xlabel="Time after the step (s)", ylabel="Power (MW)", title="The meter")
    return figure


def _turbine(
    axes: Axes, fit: SiteFit, i: int, times: Floats, rows: slice | Bools, dot: float
) -> None:
    log, steps, at = fit.log, fit.steps, times[rows]

    def megawatts(values: Floats) -> Floats:
        return np.asarray(values[rows, i] / 1e6)

    axes.step(at, megawatts(log.setpoints), AMBER, where="post", lw=3, label="set-point")
    axes.plot(at, megawatts(steps.fitted), color=BLUE, label="fit")
    power, label = log.power, "reported"
    others = "held, or not timed"
    if log.true_power is not None:
        power, label, others = shifted(log.times, log.true_power, 1.0), "true power", "reported"
    assert power is not None
    for values, colour, name in (
        (log.power if others == "reported" else np.where(steps.used, np.nan, power), GREY, others),
        (np.where(steps.astray, power, np.nan), RED, "not used"),
        (np.where(steps.used, power, np.nan), INK, label),
    ):
        if values is not None and np.isfinite(megawatts(values)).any():
            axes.plot(at, megawatts(values), ".", color=colour, markersize=dot, label=name)
    axes.set(ylabel="Power (MW)")
