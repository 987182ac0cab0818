"""Results as text for the terminal."""

from collections.abc import Mapping, Sequence

import numpy as np
from rich import box
from rich.table import Table

from windmpc.cli.common import console
from windmpc.cli.labels import FATIGUE, LABELS, PUBLISHED, RELATIVE, headline
from windmpc.design.farm.description import Farm
from windmpc.simulation.intervals import Estimate, paired_ratio
from windmpc.simulation.loop import Run
from windmpc.simulation.metrics import status_counts, step_times
from windmpc.simulation.plant import wake_model
from windmpc.simulation.study import Figures, best_baseline

USUAL_WIDTH = 80  # columns, which every table fits


def describe(farm: Farm, seeds: Sequence[int]) -> str:
    """One line that says what was run."""
    count = f"{farm.turbines} turbine{'s' * (farm.turbines > 1)}"
    parts = count, describe_plant(farm), f"{farm.simulation.duration} s", describe_seeds(seeds)
    return f"{farm.name}: {', '.join(filter(None, parts))}"


def describe_fleet(farm: Farm) -> str:
    counts = np.bincount(farm.fleet.type_of)
    return " + ".join(
        f"{count} × {own.name}" for count, own in zip(counts, farm.types, strict=True)
    )


def describe_plant(farm: Farm) -> str:
    """Empty for the built-in plant."""
    if farm.simulation.plant == "builtin":
        return ""
    return f"{'flexible' if farm.has_flexible_plant else 'rigid'} in FAST.Farm"


def describe_turbines(farm: Farm) -> str:
    """Those of the built-in plant, and their wakes."""
    wakes = {"gaussian": "Gaussian", "dynamic": "mild", "floris": "FLORIS's"}[wake_model(farm)]
    return f"{'flexible' if farm.has_flexible_plant else 'rigid'} turbines and {wakes} wakes"


def describe_seeds(seeds: Sequence[int]) -> str:
    return f"seed {seeds[0]}" if len(seeds) == 1 else f"mean of seeds {seeds[0]}–{seeds[-1]}"


def describe_steps(run: Run) -> str:
    """The dispatcher's statuses and step times."""
    counts = ", ".join(f"{count} {name}" for name, count in status_counts(run).items() if count)
    times = step_times(run)
    return f"Steps: {counts}; median {times['median_ms']:.3f} ms, slowest {times['max_ms']:.3f} ms"


def describe_fallbacks(means: Mapping[str, Figures]) -> str:
    """A sentence on the controllers that fell back on any seed; empty if none did."""
    counts = [f"{name} {per_run(row)}" for name, row in means.items() if row["fallbacks"]]
    return f"Fallback steps per run: {', '.join(counts)}." if counts else ""


def per_run(figures: Figures) -> str:
    """The mean number of fallback steps."""
    return f"{round(figures['fallbacks'], 3):.10g}"


def print_table(table: Table) -> None:
    """On a narrow terminal the lines run over, where rich would cut digits or drop columns."""
    if console.width < USUAL_WIDTH:
        natural = console.measure(table, options=console.options.update_width(USUAL_WIDTH))
        table.width = natural.maximum
    console.print(table, crop=False)


def run_table(figures: Figures) -> Table:
    """One run's metrics, a row each."""
    table = Table(box=box.SIMPLE, show_header=False)
    table.add_column(no_wrap=True)
    table.add_column(justify="right", no_wrap=True)
    table.add_column(no_wrap=True)
    table.add_column(style="dim")
    for key, label in LABELS.items():
        if key in figures:
            table.add_row(key, label.number(figures[key]), label.unit, label.meaning)
    return table


def rival_of(means: Mapping[str, Figures], farm: Farm) -> str:
    """The baseline that follows the demand best. The published table goes by the scheduler."""
    return "scheduler" if farm.controller.mode == "paper" else best_baseline(means)


def ratios(ours: Sequence[Figures], theirs: Sequence[Figures]) -> dict[str, Estimate]:
    return {key: paired_ratio(ours, theirs, key) for key in RELATIVE if key in ours[0]}


def describe_lead(
    results: Mapping[str, Sequence[Figures]], own: str, rival: str, farm: Farm
) -> str:
    """The headline figures over the rival's, with their intervals if there are several seeds."""
    found, keys = (
        ratios(results[own], results[rival]),
        headline(farm.controller.mode, results[own][0]),
    )
    why = "" if farm.controller.mode == "paper" else ", the baseline that tracks best"
    brackets = ", with 95 % intervals" * (len(results[own]) > 1)
    lines = (f"  {key:<11} {found[key].text()}" for key in keys)
    return "\n".join([f"{own} over {rival}{why}{brackets}:", *lines])


def comparison_tables(means: Mapping[str, Figures], farm: Farm) -> list[Table]:
    """Controllers as rows: the mode's own metrics first, then the others."""
    groups = [("farm_error", "farm_error_shortfall", "pjm_score"), FATIGUE, PUBLISHED]
    if farm.controller.mode == "paper":
        groups.insert(0, groups.pop())
    rival = rival_of(means, farm)
    tables = [comparison_table(means, keys, means[rival]) for keys in groups]
    tables[-1].caption = f"% is of {'the ' * (rival == 'scheduler')}{rival}'s figure."
    if farm.grid:
        tables[-1].caption += " Only drmpc has the [grid] functions; the others follow the demand."
    if fallbacks := describe_fallbacks(means):
        tables[-1].caption += f" {fallbacks}"
    return tables


def comparison_table(means: Mapping[str, Figures], keys: Sequence[str], rival: Figures) -> Table:
    """Some metrics of every controller, each beside its % of the rival's."""
    table = Table(box=box.SIMPLE_HEAD, caption_justify="left")
    table.add_column("controller", no_wrap=True)
    columns = [list(means)]
    for key in (key for key in keys if key in rival):
        label = LABELS[key]
        table.add_column(f"{key}\n{label.unit}".rstrip(), justify="right", overflow="fold")
        columns.append([label.number(row[key]) for row in means.values()])
        if key in RELATIVE:
            table.add_column("%", justify="right", style="cyan", no_wrap=True)
            columns.append([label.percent(row[key], rival[key]) for row in means.values()])
    for cells in zip(*columns, strict=True):
        table.add_row(*cells)
    return table
