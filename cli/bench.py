"""`windmpc bench`."""

from typing import Annotated

import typer

from windmpc.cli.common import JsonOption, SeedOption, console, print_json, progress
from windmpc.design.errors import InputError


def bench(
    farm: Annotated[
        str | None,
        typer.Argument(metavar="[FARM]", help="A farm file or an example.  [default: paper]"),
    ] = None,
    turbines: Annotated[
        int | None,
        typer.Option(min=1, max=250, help="Time a grid of so many turbines in farm mode instead."),
    ] = None,
    steps: Annotated[
        int | None,
        typer.Option(min=1, max=86_400, help="Steps to time.  [default: 900, fewer if large]"),
    ] = None,
    seed: SeedOption = 0,
    as_json: JsonOption = False,
) -> None:
    """Time the generated controller and other solvers on the same recorded steps."""
    if farm is not None and turbines is not None:
        raise InputError("give either FARM or --turbines, not both")
    from rich.table import Table

    from windmpc.benchmarks.recording import grid_farm, record_steps
    from windmpc.benchmarks.solvers import compare_solvers, rivals
    from windmpc.codegen.structure import Structure
    from windmpc.design.farm.description import Farm

    loaded = Farm.load(farm or "paper") if turbines is None else grid_farm(turbines)
    steps = steps or min(loaded.simulation.duration, 900, max(8000 // loaded.turbines, 100))
    recorded, others = record_steps(loaded, steps, seed), rivals()
    with progress("Timing", steps * (1 + len(others))) as tick:
        solvers = compare_solvers(loaded, recorded, others, tick)
    backend = Structure.of(loaded).backend
    if as_json:
        about = {"farm": loaded.name, "turbines": loaded.turbines, "backend": backend}
        print_json(about | {"steps": steps, "solvers": solvers})
        return

    mode = loaded.controller.mode
    console.print(
        f"{loaded.name}: {loaded.turbines} turbines, {mode} mode, {backend}, {steps} steps"
    )
    table = Table("solver", box=None, pad_edge=False)
    for heading in ("median ms", "p99 ms", "max ms", "x generated", "max error W", "failures"):
        table.add_column(heading, justify="right")
    for name, row in solvers.items():
        times = (f"{row[key]:.3f}" for key in ("median_ms", "p99_ms", "max_ms"))
        ratio = row["median_ms"] / solvers["generated"]["median_ms"]
        table.add_row(name, *times, f"{ratio:.1f}", f"{row['max_error']:.1f}", str(row["failures"]))
    console.print(table)
    console.print(
        "generated: the whole step through cffi. reference: cvxpy and Clarabel, compiled once."
        " Others: their own solve time on the reduced problem."
    )
