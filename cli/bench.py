"""`windmpc bench`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from windmpc.cli.common import (
    JsonOption,
    SeedOption,
    atomic_file,
    check_outputs,
    console,
    messages,
    print_json,
    progress,
)
from windmpc.cli.tune import IMAGE_SUFFIXES
from windmpc.design.errors import InputError

if TYPE_CHECKING:
    from windmpc.design.farm.description import Farm

MOST_TURBINES = 250
USUAL_SIZES = "10,30,80,250"


def bench(
    farm: Annotated[
        str | None,
        typer.Argument(metavar="[FARM]", help="A farm file or an example.  [default: paper]"),
    ] = None,
    turbines: Annotated[
        int | None,
        typer.Option(
            min=1, max=MOST_TURBINES, help="Time a grid of so many turbines in farm mode instead."
        ),
    ] = None,
    sizes: Annotated[
        str | None, typer.Option(metavar="N,N,...", help="Time a grid of each of these sizes.")
    ] = None,
    plot: Annotated[
        Path | None,
        typer.Option(
            metavar="P.png", help=f"Draw time against farm size; alone, for {USUAL_SIZES} turbines."
        ),
    ] = None,
    steps: Annotated[
        int | None,
        typer.Option(min=1, max=86_400, help="Steps to time.  [default: 900, fewer if large]"),
    ] = None,
    seed: SeedOption = 0,
    as_json: JsonOption = False,
) -> None:
    """Time both back ends and other solvers on the same recorded steps."""
    given = [
        name
        for name, v in {"FARM": farm, "--turbines": turbines, "--sizes": sizes}.items()
        if v is not None
    ]
    if len(given) > 1:
        raise InputError(f"give either {given[0]} or {given[1]}, not both")
    if plot and plot.suffix.lower() not in IMAGE_SUFFIXES:
        raise InputError(f"cannot draw {plot}: end its name in {', '.join(IMAGE_SUFFIXES)}")
    check_outputs(plot, inputs=(farm,) if farm else ())
    several = _sizes(USUAL_SIZES if plot and not given else sizes)

    from windmpc.benchmarks.recording import grid_farm
    from windmpc.design.farm.description import Farm

    counts = several or ([turbines] if turbines else [])
    results = []
    for each in [grid_farm(count) for count in counts] or [Farm.load(farm or "paper")]:
        results.append(_time(each, steps, seed))
        if not as_json:
            _print(results[-1], each.controller.mode)
    if plot:
        from windmpc.cli import charts

        with atomic_file(plot) as temporary:
            charts.save(charts.solve_times(results), temporary, plot.suffix)
        messages.print(f"wrote {plot}")
    if as_json:
        print_json({"sizes": results} if several else results[0])
    else:
        console.print(
            "generated: the whole step through cffi; cvxpygen and block: the same, with that back"
            " end. reference: Clarabel on the problem in full. Others: their own solve time on"
            " the reduced problem."
        )


def _sizes(text: str | None) -> list[int]:
    words = [] if text is None else [word.strip() for word in text.split(",")]
    if not all(
        word.isdecimal() and len(word) < 4 and 0 < int(word) <= MOST_TURBINES for word in words
    ):
        raise InputError(f"--sizes takes numbers from 1 to {MOST_TURBINES}, as in {USUAL_SIZES}")
    return sorted({int(word) for word in words})


def _time(farm: "Farm", steps: int | None, seed: int) -> dict[str, Any]:
    from windmpc.benchmarks.recording import record_steps
    from windmpc.benchmarks.solvers import compare_solvers, rivals
    from windmpc.codegen.lanes import host_lanes
    from windmpc.codegen.structure import Structure

    steps = steps or min(farm.simulation.duration, 900, max(8000 // farm.turbines, 100))
    recorded, others = record_steps(farm, steps, seed), rivals()
    with progress("Timing", steps * (1 + len(others))) as tick:
        solvers = compare_solvers(farm, recorded, others, tick)
    about = {"farm": farm.name, "turbines": farm.turbines, "backend": Structure.of(farm).backend}
    return about | {"lanes": host_lanes()[0], "steps": steps, "solvers": solvers}


def _print(result: dict[str, Any], mode: str) -> None:
    from rich.table import Table

    solvers = result["solvers"]
    console.print(
        f"{result['farm']}: {result['turbines']} turbines, {mode} mode, {result['backend']},"
        f" {result['steps']} steps" + f"; block with {result['lanes']}" * ("block" in solvers)
    )
    table = Table("solver", box=None, pad_edge=False)
    for heading in ("median ms", "p99 ms", "max ms", "x generated", "max error W", "failures"):
        table.add_column(heading, justify="right")
    for name, row in solvers.items():
        times = (f"{row[key]:.3f}" for key in ("median_ms", "p99_ms", "max_ms"))
        ratio = row["median_ms"] / solvers["generated"]["median_ms"]
        table.add_row(name, *times, f"{ratio:.1f}", f"{row['max_error']:.1f}", str(row["failures"]))
    console.print(table)
