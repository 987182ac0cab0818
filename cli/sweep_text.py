"""A sweep of the weights as text."""

import numpy as np
from rich import box
from rich.table import Table

from windmpc.cli.labels import LABELS, TRADE_OFF
from windmpc.cli.sweep import Point, Sweep
from windmpc.cli.tables import per_run
from windmpc.simulation.intervals import NEGLIGIBLE

WIDTH, HEIGHT = 28, 12  # characters in each of the two panels
MARKS = {"scheduler": "S", "proportional": "P", "pi": "I", "feedback": "F", "pi-share": "H"}
PASTE_HINT = "Set these two keys in the farm file, and keep its others:"
TIE = 0.995  # a ratio from here to 1 is printed as 100 %


def rows(sweep: Sweep) -> list[list[str]]:
    """Name or input weight, shaft weight, three figures in % of the rival, baselines beaten."""
    rival = sweep.baselines[sweep.rival]
    named = [(name, "", figures, "") for name, figures in sweep.baselines.items()]
    named += [
        (f"{p.input_weight:g}", f"{p.shaft_weight:g}", p.figures, _remark(sweep, p))
        for p in sweep.points
    ]
    return [
        [first, second, *(LABELS[k].percent(figures[k], rival[k]) for k in TRADE_OFF), remark]
        for first, second, figures, remark in named
    ]


def _remark(sweep: Sweep, point: Point) -> str:
    beaten = ", ".join(sweep.beaten(point))
    if not point.figures["fallbacks"]:
        return beaten
    return f"{beaten} (fallback steps: {per_run(point.figures)})".lstrip()


def recommended_row(sweep: Sweep) -> int:
    """Its index in `rows`."""
    return len(sweep.baselines) + sweep.points.index(sweep.recommended)


def table(sweep: Sweep) -> Table:
    result = Table(box=box.SIMPLE_HEAD, caption=f"In % of {sweep.rival}.", caption_justify="left")
    for heading in ("input\nweight", "shaft\nweight", *(k.replace("_", "\n") for k in TRADE_OFF)):
        result.add_column(heading, justify="right", no_wrap=True)
    result.add_column("no worse on all\nthree than")
    chosen = recommended_row(sweep)
    for i, row in enumerate(rows(sweep)):
        result.add_row(*row, style="bold green" if i == chosen else None)
    return result


def scatter(sweep: Sweep) -> str:
    """Farm error, on a logarithmic scale, against each fatigue load."""
    marked = [("o", point.figures) for point in sweep.points]
    marked += [(MARKS[name], figures) for name, figures in sweep.baselines.items()]
    marked.append(("@", sweep.recommended.figures))
    values = np.array([[figures[key] for key in TRADE_OFF] for _, figures in marked])
    low, high = values.min(axis=0), values.max(axis=0)
    values[:, 0] = np.log(values[:, 0] + NEGLIGIBLE)
    places = (values - values.min(axis=0)) / np.maximum(np.ptp(values, axis=0), 1e-12)
    cells = np.rint(places * [HEIGHT - 1, WIDTH - 1, WIDTH - 1]).astype(int)
    grid = np.full((HEIGHT, 2, WIDTH), " ")
    for (mark, _), (row, thrust, shaft) in zip(marked, cells, strict=True):
        grid[HEIGHT - 1 - row, [0, 1], [thrust, shaft]] = mark

    error, *loads = (LABELS[key] for key in TRADE_OFF)
    ticks = [error.number(high[0]), *[""] * (HEIGHT - 2), error.number(low[0])]
    lines = [f"{error.title}, {error.unit}"]
    lines += [
        f"{tick:>10} |{''.join(left)}   |{''.join(right)}"
        for tick, (left, right) in zip(ticks, grid, strict=True)
    ]
    spans = [
        f"{load.number(a):<{WIDTH // 2}}{load.number(b):>{WIDTH // 2}}"
        for load, a, b in zip(loads, low[1:], high[1:], strict=True)
    ]
    titles = [f"{load.title}, {load.unit}".center(WIDTH) for load in loads]
    lines.append(" " * 11 + "   ".join(["+" + "-" * WIDTH] * 2))
    lines += [" " * 12 + "    ".join(parts) for parts in (spans, titles)]
    lines.append(", ".join(["@ chosen", "o MPC", *(f"{m} {name}" for name, m in MARKS.items())]))
    return "\n".join(line.rstrip() for line in lines)


def verdict(sweep: Sweep) -> str:
    """Why the recommended setting was chosen."""
    point, rival = sweep.recommended, sweep.rival
    ratios = point.ratios(sweep.baselines[rival])
    error, thrust, shaft = (f"{100 * ratio:.0f} %" for ratio in ratios)
    if max(ratios) < TIE:
        how = "beats it on all three figures by the widest margin"
    elif max(ratios) <= 1:
        how = "is no worse than it on all three figures"
    else:
        how = "comes closest to beating it on all three figures, which none does"
    fell_back = any(other.figures["fallbacks"] for other in sweep.points)
    subject = "Of the settings with the fewest fallbacks, this one" if fell_back else "This setting"
    return (
        f"The baseline that tracks best is {rival}. {subject} {how}: {error} of its farm error,"
        f" {thrust} of its thrust DEL and {shaft} of its shaft DEL."
    )


def warning(sweep: Sweep) -> str:
    """Empty, unless even the recommended setting fell back."""
    figures = sweep.recommended.figures
    if not figures["fallbacks"]:
        return ""
    return (
        f"Every setting fell back, the chosen one in {per_run(figures)} steps per run, so the"
        " figures are not the MPC's alone. Raise max_iterations or try other weights."
    )


def settings(sweep: Sweep) -> str:
    """TOML to paste into the farm file."""
    pairs = sweep.recommended.settings.items()
    return "\n".join(["[controller]", *(f"{key} = {value!r}" for key, value in pairs)])
