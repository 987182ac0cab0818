"""The report's charts. They hold numbers and our own words, never a user's text."""

import io
import re
from collections.abc import Callable, Mapping, Sequence
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

import matplotlib
import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from windmpc.cli.labels import LABELS, TRADE_OFF
from windmpc.cli.sweep import Sweep
from windmpc.cli.traces import thin, time_unit
from windmpc.design.farm.description import Farm
from windmpc.design.models.wake import wake_radius, wind_frame
from windmpc.simulation.intervals import NEGLIGIBLE
from windmpc.simulation.loop import Run
from windmpc.simulation.metrics import fatigue
from windmpc.simulation.study import Figures

BUDGET_MS = 40.0
WIDTH = 11.0  # inches
POINTS = 1800  # most in one line
INK, MUTED, GREY, PALE = "#1c2733", "#5b6875", "#a3adb8", "#e6eaee"
BLUE, ORANGE, AMBER, GREEN, RED = "#1765ad", "#e07b12", "#fac37d", "#dcebe2", "#c4372b"
STYLE: dict[Any, Any] = {
    "font.size": 9.5,
    "svg.fonttype": "none",
    "svg.hashsalt": "windmpc",
    "figure.constrained_layout.use": True,
    "text.color": INK,
    "axes.labelcolor": MUTED,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlelocation": "left",
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "axes.formatter.useoffset": False,
    "grid.color": PALE,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "legend.frameon": False,
    "lines.linewidth": 1.1,
}
_PLAIN = FuncFormatter(lambda value, _: f"{value:,.6g}")

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def _styled(draw: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    @wraps(draw)
    def styled(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        with matplotlib.rc_context(STYLE):
            return draw(*args, **kwargs)

    return styled


@_styled
def save(figure: Figure, path: Path, suffix: str | None = None) -> None:
    """Write an image in the format that `suffix`, or else the name's own, gives."""
    figure.savefig(path, dpi=150, format=(suffix or path.suffix)[1:].lower())


@_styled
def inline_svg(figure: Figure) -> str:
    """An <svg> element that scales with the page and refers to nothing outside it."""
    buffer = io.StringIO()
    figure.savefig(
        buffer, format="svg", metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"])
    )
    text = buffer.getvalue()
    body = text[text.index(">", text.index("<svg")) + 1 :]
    body = re.sub(r'<g id="[^"]*"', "<g", body)  # these ids repeat from chart to chart
    body = re.sub(r"font-family: [^;\"]*", "font-family: inherit", body)
    width, height = figure.get_size_inches() * 72
    return f'<svg viewBox="0 0 {width:g} {height:g}" role="img">' + re.sub(r"\s+", " ", body)


@_styled
def tracking(run: Run) -> Figure:
    """Demand, output and available power over time, with the error beneath."""
    figure = Figure((WIDTH, 4.4))
    top, bottom = figure.subplots(2, sharex=True, height_ratios=[2.6, 1])
    seconds, unit = time_unit(len(run.target))
    output, available = run.delivered, (1 - run.losses) * run.available.sum(axis=1)

    def line(values: Any) -> tuple[Any, Any]:
        time, kept = thin(values, POINTS)
        return time / seconds, kept / 1e6

    top.fill_between(*line(available), color=GREEN, linewidth=0, label="available in the wind")
    top.plot(
        *line(run.target),
        color=AMBER,
        linewidth=4.5,
        label="target" if "target" in run.grid else "demand",
    )
    top.plot(*line(output), color=BLUE, label="output")
    low = min(output.min(), run.target.min(), available.min()) / 1e6
    high = max(output.max(), run.target.max(), available.max()) / 1e6
    margin = 0.08 * (high - low) + 0.01
    top.set(ylabel="Farm power (MW)", ylim=(max(low - margin, -0.01), high + margin))
    time, short = thin((available < run.target).astype(float), POINTS)
    bottom.fill_between(
        time / seconds,
        short,
        step="mid",
        transform=bottom.get_xaxis_transform(),
        color=RED,
        alpha=0.13,
        linewidth=0,
        label="wind short of the demand",
    )
    bottom.plot(*line(output - run.target), color=BLUE)
    bottom.set(ylabel="Error (MW)", xlabel=f"Time ({unit})", xlim=(0, len(output) / seconds))
    figure.legend(loc="outside upper left", ncols=4)
    return figure


@_styled
def controllers(results: Mapping[str, Sequence[Figures]], keys: Sequence[str], own: str) -> Figure:
    """A bar for each controller's mean, and a dot for each seed."""
    figure = Figure((WIDTH, 0.7 + 0.34 * len(results)))
    colours = [BLUE if name == own or name.startswith("drmpc") else GREY for name in results]
    for axes, key in zip(figure.subplots(1, len(keys), sharey=True), keys, strict=True):
        label = LABELS[key]
        values = np.array([[run[key] for run in runs] for runs in results.values()]) / label.scale
        places = np.arange(len(values))
        axes.barh(places, values.mean(axis=1), height=0.66, color=colours)
        if values.shape[1] > 1:
            axes.plot(values, places, "o", color=INK, markersize=2.5, alpha=0.5, markeredgewidth=0)
        axes.set_title(f"{label.title} ({label.unit})" if label.unit else label.title)
        axes.set_yticks(places, list(results), color=INK)
        axes.set_ylim(len(values) - 0.5, -0.5)
        axes.tick_params(axis="y", length=0)
        axes.xaxis.set_major_locator(MaxNLocator(5))
        axes.grid(axis="y", visible=False)
    return figure


@_styled
def farm_map(farm: Farm, run: Run, direction: float) -> Figure:
    """The layout from above, coloured by mean wind, with the mean wakes for one direction."""
    rotor = float(farm.fleet.rotor_radius.mean()) / 1e3
    x, y = (farm.x - farm.x.min()) / 1e3, (farm.y - farm.y.min()) / 1e3
    margin = max(6 * rotor, 0.09 * max(x.max(), y.max()))
    width, height = x.max() + 2 * margin, y.max() + 2 * margin
    inches = float(np.clip((WIDTH - 1.6) * height / width, 2.0, 6.6))
    figure = Figure((WIDTH, inches + 0.6))
    axes = figure.subplots()

    # The wind frame is a rotation, so its transpose turns (downwind, crosswind) back.
    rotation = np.array(wind_frame(np.array([1.0, 0.0]), np.array([0.0, 1.0]), direction))
    places = np.column_stack([x, y])
    for length in (6, 12, 18):
        along = np.linspace(0, length * rotor, 5)
        edge = np.column_stack([along, wake_radius(along, rotor)])
        outline = np.vstack([edge, edge[::-1] * [1, -1]]) @ rotation
        wakes = PolyCollection(list(places[:, None] + outline), facecolor=MUTED, linewidth=0)
        wakes.set_alpha(0.05)
        axes.add_collection(wakes, autolim=False)

    points_per_km = 72 * min(inches / height, (WIDTH - 1.6) / width)
    spacing = np.hypot(x[:, None] - x, y[:, None] - y) + np.diag(np.full(len(x), np.inf))
    size = float(np.clip(0.45 * np.median(spacing.min(axis=1)) * points_per_km, 10, 26))
    dots = axes.scatter(x, y, size**2, run.wind.mean(axis=0), cmap="YlGnBu", edgecolors=MUTED)
    dots.set(linewidth=0.5, urls=[f"#turbine-{i + 1}" for i in range(len(x))])
    for i, shade in enumerate(np.asarray(dots.norm(run.wind.mean(axis=0)))):
        axes.text(
            x[i],
            y[i],
            str(i + 1),
            color="white" if shade > 0.55 else INK,
            fontsize=min(0.52 * size, 10),
            ha="center",
            va="center_baseline",
        )
    corner = np.array([-0.5 * margin, y.max() + 0.6 * margin])
    half = 0.3 * margin * rotation[0]
    arrow = {"arrowstyle": "-|>", "color": INK, "linewidth": 1.5}
    axes.annotate("", tuple(corner + half), tuple(corner - half), arrowprops=arrow)
    axes.update_datalim([(-margin, -margin), (x.max() + margin, y.max() + margin)])
    axes.margins(0)
    axes.set_aspect("equal", adjustable="datalim")
    axes.set(xlabel="East (km)", ylabel="North (km)")
    figure.colorbar(dots, label="Mean wind (m/s)", pad=0.015, aspect=6 * inches)
    return figure


@_styled
def loads(run: Run, rival: Run | None, name: str) -> Figure:
    """Each turbine's damage-equivalent loads, against the rival's in the same wind."""
    n = run.power.shape[1]
    shown = {"del_thrust": "thrust", "del_shaft": "shaft_torque"}
    if run.tower_moment is not None:
        shown["del_tower"] = "tower_moment"
    count = len(shown)
    figure = Figure((WIDTH, 2.7 if n <= 20 else 2.2 * count))
    panels = figure.subplots(1, count) if n <= 20 else figure.subplots(count, sharex=True)
    numbers = np.arange(1, n + 1)
    for axes, (key, attribute) in zip(panels, shown.items(), strict=True):
        label = LABELS[key]
        own = fatigue(run, attribute) / label.scale
        axes.bar(numbers, own, 0.66, color=BLUE, label="this run")
        if rival is not None:
            level = fatigue(rival, attribute) / label.scale
            axes.hlines(level, numbers - 0.44, numbers + 0.44, ORANGE, lw=2.2, label=name)
        axes.set(title=f"{label.title} ({label.unit})", xlabel="Turbine", xlim=(0.3, n + 0.7))
        axes.xaxis.set_major_locator(MaxNLocator(20, integer=True, min_n_ticks=1))
        axes.grid(axis="x", visible=False)
    if n > 20:
        for axes in panels[:-1]:
            axes.set_xlabel("")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside upper left", ncols=2)
    return figure


@_styled
def step_times(run: Run) -> Figure:
    """Every step's time and their histogram, under the budget."""
    figure = Figure((WIDTH, 2.6))
    series, histogram = figure.subplots(1, 2, sharey=True, width_ratios=[5, 1])
    times = np.maximum(run.step_time * 1e3, 1e-4)
    seconds, unit = time_unit(len(times))
    time, kept = thin(times, POINTS)
    limits = 0.5 * times.min(), 2.5 * max(BUDGET_MS, times.max())
    series.plot(time / seconds, kept, color=BLUE, linewidth=0.8)
    series.set(yscale="log", ylim=limits, xlim=(0, len(times) / seconds))
    series.set(xlabel=f"Time ({unit})", ylabel="Step time (ms)")
    series.yaxis.set_major_formatter(_PLAIN)
    counts, edges = np.histogram(times, np.geomspace(*limits, 70))
    histogram.stairs(counts, edges, orientation="horizontal", fill=True, color=BLUE)
    histogram.set_xlabel("Steps")
    for axes in (series, histogram):
        axes.axhline(BUDGET_MS, color=RED, linestyle="--")
    series.annotate(
        f"{BUDGET_MS:g} ms budget", (0, BUDGET_MS), (6, 4), textcoords="offset points", color=RED
    )
    return figure


@_styled
def solve_times(results: Sequence[Mapping[str, Any]]) -> Figure:
    """Each solver's median time against the farm's size, from `windmpc bench`."""
    figure = Figure((8.0, 4.6))
    axes, sizes = figure.subplots(), [result["turbines"] for result in results]
    names = [name for name in results[0]["solvers"] if name != "reference"]
    ours = {"block": BLUE, "cvxpygen": ORANGE} if "block" in names else {"generated": BLUE}
    for name, mark in zip(
        [n for n in names if n != "generated" or n in ours], "oosD^v<>", strict=False
    ):
        medians = [result["solvers"][name]["median_ms"] for result in results]
        label = f"{name}, {'whole step' if name in ours else 'solve alone'}"
        axes.plot(sizes, medians, marker=mark, color=ours.get(name, GREY), label=label)
    axes.axhline(BUDGET_MS, color=RED, linestyle="--", label=f"{BUDGET_MS:g} ms budget")
    axes.set(xscale="log", yscale="log", xlabel="Turbines", ylabel="Median time (ms)")
    axes.set_xticks(sizes, [str(size) for size in sizes])
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.yaxis.set_major_formatter(_PLAIN)
    figure.legend(loc="outside right upper")
    return figure


@_styled
def trade_off(sweep: Sweep) -> Figure:
    """Tracking against each fatigue load: a line per input weight, and the baselines."""
    figure = Figure((WIDTH, 4.6))
    weights = sorted({point.input_weight for point in sweep.points})
    colours = matplotlib.colormaps["viridis"](np.linspace(0.05, 0.85, len(weights)))
    error = LABELS["farm_error"]
    # These two lie close together, so the lower one is named beneath its mark.
    lower = min(("pi", "feedback"), key=lambda name: sweep.baselines[name]["farm_error"])
    panels = figure.subplots(1, 2, sharey=True)
    for axes, key in zip(panels, TRADE_OFF[1:], strict=True):
        label = LABELS[key]

        def place(row: Figures, key: str = key) -> tuple[float, float]:
            return row[key] / LABELS[key].scale, max(row["farm_error"], NEGLIGIBLE) / error.scale

        for weight, colour in zip(weights, colours, strict=True):
            line = np.array([place(p.figures) for p in sweep.points if p.input_weight == weight])
            axes.plot(*line.T, "o-", color=colour, markersize=4, label=f"input weight {weight:g}")
        for name, row in sweep.baselines.items():
            axes.plot(*place(row), "s", color=ORANGE)
            offset = (0, -13) if name == lower else (0, 6)
            axes.annotate(name, place(row), offset, textcoords="offset points", ha="center")
        chosen = place(sweep.recommended.figures)
        axes.plot(*chosen, "o", color=RED, markersize=13, fillstyle="none", label="chosen")
        axes.set(xlabel=f"{label.title} ({label.unit})", yscale="log")
        axes.margins(0.1)
    low, high = panels[0].get_ylim()
    steps = (1,) if high > 100 * low else (1, 2, 5) if high > 10 * low else (1, 1.5, 2, 3, 4, 5, 7)
    panels[0].yaxis.set_major_locator(LogLocator(subs=steps))
    panels[0].yaxis.set_major_formatter(_PLAIN)
    panels[0].yaxis.set_minor_formatter(NullFormatter())
    panels[0].set_ylabel(f"{error.title} ({error.unit})")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside upper left", ncols=6)
    return figure
