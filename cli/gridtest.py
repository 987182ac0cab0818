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
    """Test steps, gradients, frequency response, the reserve, lost links and a released farm.

    The limits are the farm file's [gridtest] table. A miss or a broken promise gives exit status 1.
    It runs on the simulator, and certifies nothing.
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
    passed = all(outcome.passed for outcome in outcomes)
    if report:
        from windmpc.cli.report import gridtest_page

        write_text(report, gridtest_page(farm, outcomes, seed, _verdict(outcomes), CAVEAT))
        messages.print(f"wrote {report}")
    if as_json:
        tests = [
            {"name": each.case.name, "about": each.case.about, "passed": each.passed}
            | {"misses": each.misses, "figures": each.figures}
            | {"limits": each.case.farm.gridtest.model_dump(include=set(each.figures))}
            | {"promises": each.judgement.summary()}
            for each in outcomes
        ]
        about = {"farm": farm.name, "seed": seed, "passed": passed, "caveat": CAVEAT}
        print_json(about | {"limits": farm.gridtest.model_dump(), "tests": tests})
    else:
        _print(farm, outcomes)
    raise typer.Exit(int(not passed))


def _verdict(outcomes: Sequence["Outcome"]) -> str:
    missed = [outcome.case.name for outcome in outcomes if not outcome.passed]
    if missed:
        return f"MISSED {len(missed)} of {len(outcomes)} tests: {'; '.join(missed)}."
    return f"Passed all {len(outcomes)} tests, and broke no promise."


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
    if cut := next((each.case for each in outcomes if each.case.kind == "cut"), None):
        time = GRID_LABELS["reaction_time"].number(cut.farm.gridtest.reaction_time)
        table.add_row("Limit, released", time, style="dim")
    print_table(table)
    for outcome in outcomes:
        for finding in outcome.judgement.broken:
            console.print(f"{outcome.case.name}: {finding}", style="bold red", soft_wrap=True)
    console.print(f"{_verdict(outcomes)}\n{CAVEAT}")
