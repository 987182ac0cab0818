"""`windmpc gridtest`: the usual acceptance tests of a plant controller, on the simulator."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import typer

from windmpc.cli.common import (
    FarmArgument,
    JsonOption,
    SeedOption,
    check_outputs,
    console,
    messages,
    print_json,
    progress,
    write_text,
)
from windmpc.cli.labels import GRID_LABELS
from windmpc.cli.options import ReportOption

if TYPE_CHECKING:
    from windmpc.design.farm.description import Farm
    from windmpc.simulation.grid_tests import Outcome

CAVEAT = (
    "These tests run on a simulator, and certify nothing. A step of 1 s is too slow for inertia"
    " and for fast frequency response, so neither is offered or tested."
)


def gridtest(
    source: FarmArgument,
    seed: SeedOption = 0,
    report: ReportOption = None,
    as_json: JsonOption = False,
) -> None:
    """Test steps, gradients, frequency response, the reserve and lost links.

    The limits are the farm file's [gridtest] table, and a miss gives exit status 1. It runs on the
    simulator, and certifies nothing.
    """
    check_outputs(report, inputs=(source,))

    from windmpc.bindings.controller import Controller
    from windmpc.cli.farm_input import announce_plant, load_farm
    from windmpc.simulation.grid_tests import find_cases, run_case

    farm = load_farm(source, None, report)
    announce_plant(farm)
    cases, outcomes = find_cases(farm, seed), []
    with progress("tests", len(cases)) as done:
        for case in cases:
            outcomes.append(run_case(case, Controller, seed))
            done()
    passed = not any(outcome.misses for outcome in outcomes)
    if report:
        from windmpc.cli.report import gridtest_page

        write_text(report, gridtest_page(farm, outcomes, seed, _verdict(outcomes), CAVEAT))
        messages.print(f"wrote {report}")
    if as_json:
        tests = [
            {"name": each.case.name, "about": each.case.about, "passed": not each.misses}
            | {"misses": each.misses, "figures": each.figures}
            for each in outcomes
        ]
        about = {"farm": farm.name, "seed": seed, "passed": passed, "caveat": CAVEAT}
        print_json(about | {"limits": farm.gridtest.model_dump(), "tests": tests})
    else:
        _print(farm, outcomes)
    raise typer.Exit(int(not passed))


def _verdict(outcomes: Sequence["Outcome"]) -> str:
    missed = [outcome.case.name for outcome in outcomes if outcome.misses]
    if missed:
        return f"MISSED {len(missed)} of {len(outcomes)} tests: {'; '.join(missed)}."
    return f"Passed all {len(outcomes)} tests."


def _print(farm: "Farm", outcomes: Sequence["Outcome"]) -> None:
    from rich import box
    from rich.table import Table

    from windmpc.cli.tables import print_table

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    table.add_column(farm.name[:24], no_wrap=True)
    for label in GRID_LABELS.values():
        table.add_column(f"{label.title.split()[0]}\n{label.unit}", justify="right", no_wrap=True)
    for outcome in outcomes:
        cells = []
        for key, label in GRID_LABELS.items():
            value = outcome.figures.get(key)
            text = "" if value is None else label.number(value) if math.isfinite(value) else "never"
            cells.append("! " * (key in outcome.misses) + text)
        table.add_row(outcome.case.name, *cells)
    table.add_row(
        "Limit", *(v.number(getattr(farm.gridtest, k)) for k, v in GRID_LABELS.items()), style="dim"
    )
    print_table(table)
    console.print(f"{_verdict(outcomes)}\n{CAVEAT}")
