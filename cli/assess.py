"""`windmpc assess`: a year on this farm, against the strongest rival."""

from typing import Annotated

import typer

from windmpc.cli.common import (
    FarmArgument,
    JsonOption,
    check_outputs,
    console,
    messages,
    print_json,
    write_text,
)
from windmpc.cli.options import DaskOption, FirstSeedOption, JobsOption, ReportOption


def assess(
    source: FarmArgument,
    report: ReportOption = None,
    seeds: Annotated[
        int, typer.Option(min=2, max=1000, metavar="N", help="Winds to draw from each bin.")
    ] = 6,
    first_seed: FirstSeedOption = 0,
    duration: Annotated[int, typer.Option(min=10, max=900, help="Seconds of each run.")] = 600,
    jobs: JobsOption = None,
    dask: DaskOption = None,
    as_json: JsonOption = False,
) -> None:
    """A year's energy, tracking and fatigue, against pi-share tuned for each wind.

    The farm file's [year] table gives the wind rose and the orders. After Ctrl-C, the same command
    goes on where it stopped.
    """
    check_outputs(report, inputs=(source,))

    from windmpc.cli import tables, year_text
    from windmpc.cli.farm_input import load_farm
    from windmpc.cli.year_study import run_year

    farm = load_farm(source, duration, report)
    try:
        year = run_year(farm, range(first_seed, first_seed + seeds), jobs, dask)
    except KeyboardInterrupt:
        messages.print("stopped; the same command goes on from here")
        raise typer.Exit(130) from None
    if report:
        from windmpc.cli.report import year_page

        write_text(report, year_page(year))
        messages.print(f"wrote {report}")
    if as_json:
        print_json(year_text.summary(year))
        return
    console.print(" ".join(year_text.verdict(year)))
    tables.print_table(year_text.table(year))
    console.print("Assumed:", *(f"- {line}" for line in year_text.assumptions(year)), sep="\n")
