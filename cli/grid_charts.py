"""The charts of the grid functions. They hold numbers and our own words, never a user's text."""

import matplotlib
import numpy as np
from matplotlib.figure import Figure

from windmpc.cli.charts import AMBER, BLUE, GREY, INK, ORANGE, POINTS, STYLE, WIDTH
from windmpc.cli.traces import thin, time_unit
from windmpc.design.interface.signals import SetBy
from windmpc.simulation.grid_tests import Outcome
from windmpc.simulation.loop import Run

_BEFORE, _AFTER = 15, 45  # s shown about a step


def grid_chart(run: Run) -> Figure:
    """What the grid is told; beneath it the frequency, and which function set the target."""
    lower = [name for name in ("frequency", "set_by") if name in run.grid]
    seconds, unit = time_unit(len(run.demand))
    with matplotlib.rc_context(STYLE):
        figure = Figure((WIDTH, 3.0 + 1.3 * len(lower)))
        ratios = [2.4] + [1] * len(lower)
        panels = figure.subplots(len(ratios), sharex=True, squeeze=False, height_ratios=ratios)[
            :, 0
        ]
        for label, values, colour, width in (
            ("target", run.target, AMBER, 3.5),
            ("available", run.grid["available"], GREY, 1.1),
            ("firm", run.grid["firm"], ORANGE, 1.1),
            ("output", run.delivered, BLUE, 1.1),
        ):
            time, kept = thin(values, POINTS)
            panels[0].plot(time / seconds, kept / 1e6, color=colour, linewidth=width, label=label)
        panels[0].set(ylabel="At the meter (MW)", xlim=(0, len(run.demand) / seconds))
        for axes, name in zip(panels[1:], lower, strict=True):
            if name == "frequency":
                time, kept = thin(run.grid[name], POINTS)
                axes.set_ylabel("Frequency (Hz)")
            else:
                seen, places = np.unique(run.grid[name].astype(int), return_inverse=True)
                time, kept = thin(places.astype(float), POINTS)
                names = [SetBy(each).name.lower().replace("_", " ") for each in seen]
                axes.set_yticks(range(len(seen)), names)
            axes.step(time / seconds, kept, where="post", color=INK)
        panels[-1].set_xlabel(f"Time ({unit})")
        figure.legend(loc="outside upper left", ncols=4)
    return figure


def case_chart(outcome: Outcome) -> Figure:
    """One acceptance test: the closed form with its band, and the answer."""
    farm, event = outcome.case.farm, outcome.case.event
    is_quick = outcome.case.kind in ("step", "call", "cut") and outcome.passed
    shown = slice(event - _BEFORE, event + _AFTER if is_quick else None)
    time = np.arange(len(outcome.expected))[shown] - event
    expected, power = outcome.expected[shown] / 1e6, outcome.run.delivered[shown] / 1e6
    band = farm.gridtest.band * farm.rating / 1e6
    with matplotlib.rc_context(STYLE):
        figure = Figure((WIDTH, 2.3))
        axes = figure.subplots()
        axes.fill_between(
            time, expected - band, expected + band, step="post", color=AMBER, alpha=0.4, lw=0
        )
        label = "at least" if outcome.case.kind == "call" else "expected"
        axes.step(time, expected, where="post", color=ORANGE, label=label)
        axes.plot(time + 1, power, color=BLUE, label="at the meter")
        axes.set(xlabel="Time after the event (s)", ylabel="MW", xlim=(time[0], time[-1]))
        axes.legend()
    return figure
