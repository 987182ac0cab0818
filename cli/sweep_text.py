"""A sweep of the weights as text."""

import numpy as np
from rich import box
from rich.table import Table

from windmpc.cli.labels import LABELS, TRADE_OFF, percent
from windmpc.cli.sweep import NEGLIGIBLE, Sweep

WIDTH, HEIGHT = 28, 12  # characters in each of the two panels
MARKS = {"scheduler": "S", "proportional": "P", "pi": "I", "feedback": "F"}


def rows(sweep: Sweep) -> list[list[str]]:
    """Name or input weight, shaft weight, three figures in % of the scheduler, baselines beaten."""
    scheduler = sweep.baselines["scheduler"]
    named = [(name, "", figures, "") for name, figures in sweep.baselines.items()]
    named += [
        (f"{p.input_weight:g}", f"{p.shaft_weight:g}", p.figures, ", ".join(sweep.beaten(p)))
        for p in sweep.points
    ]
    return [
        [first, second, *(percent(figures[key], scheduler[key]) for key in TRADE_OFF), beaten]
        for first, second, figures, beaten in named
    ]


def recommended_row(sweep: Sweep) -> int:
    """Its index in `rows`."""
    return len(sweep.baselines) + sweep.points.index(sweep.recommended)


def table(sweep: Sweep) -> Table:
    result = Table(box=box.SIMPLE_HEAD, caption="In % of the scheduler.", caption_justify="left")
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
    error, thrust, shaft = (
        f"{100 * ratio:.0f} %" for ratio in point.ratios(sweep.baselines[rival])
    )
    how = (
        "beats it on all three figures by the widest margin"
        if rival in sweep.beaten(point)
        else "comes closest to beating it on all three figures, which none does"
    )
    return (
        f"The baseline that tracks best is {rival}. This setting {how}: {error} of its farm error,"
        f" {thrust} of its thrust DEL and {shaft} of its shaft DEL."
    )


def settings(sweep: Sweep) -> str:
    """TOML to paste into the farm file."""
    pairs = sweep.recommended.settings.items()
    return "\n".join(["[controller]", *(f"{key} = {value!r}" for key, value in pairs)])
