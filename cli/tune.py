"""`windmpc tune`: sweep the weights, and say which to use."""

from pathlib import Path
from typing import Annotated

import typer

from windmpc.cli.common import (
    DurationOption,
    FarmArgument,
    JsonOption,
    atomic_file,
    check_outputs,
    console,
    messages,
    print_json,
    write_text,
)
from windmpc.cli.options import DaskOption, FirstSeedOption, JobsOption, ReportOption, SeedsOption
from windmpc.design.errors import InputError

IMAGE_SUFFIXES = (".png", ".svg", ".pdf")
WeightsOption = Annotated[
    str | None,
    typer.Option(metavar="A,B,C", help="Values to try; by default, a range that suits the mode."),
]


def tune(
    source: FarmArgument,
    input_weights: WeightsOption = None,
    shaft_weights: WeightsOption = None,
    seeds: SeedsOption = 5,
    first_seed: FirstSeedOption = 100,
    duration: DurationOption = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="P.png", help="Save the chart as PNG, SVG or PDF.")
    ] = None,
    report: ReportOption = None,
    jobs: JobsOption = None,
    dask: DaskOption = None,
    as_json: JsonOption = False,
) -> None:
    """Sweep the weights and print the settings to use.

    The winds differ from those of `compare`, which is then a fair test of the result.
    """
    check_outputs(plot, report, inputs=(source,))
    if plot and plot.suffix.lower() not in IMAGE_SUFFIXES:
        raise InputError(f"--plot {plot}: the name must end in {', '.join(IMAGE_SUFFIXES)}")
    inputs = _numbers("--input-weights", input_weights)
    shafts = _numbers("--shaft-weights", shaft_weights)

    from windmpc.cli import sweep_text, tables
    from windmpc.cli.contenders import load_scenario
    from windmpc.cli.sweep import run_sweep

    farm = load_scenario(source, duration, plot, report)
    winds = list(range(first_seed, first_seed + seeds))
    sweep = run_sweep(farm, inputs, shafts, winds, jobs, dask)
    if plot:
        from windmpc.cli.charts import save, trade_off

        with atomic_file(plot) as temporary:
            save(trade_off(sweep), temporary, plot.suffix)
        messages.print(f"wrote {plot}")
    if report:
        from windmpc.cli.report import sweep_page

        write_text(report, sweep_page(farm, sweep, winds))
        messages.print(f"wrote {report}")

    if warning := sweep_text.warning(sweep):
        messages.print(f"warning: {warning}")
    if as_json:
        print_json(
            {
                "farm": farm.name,
                "seeds": winds,
                "baselines": sweep.baselines,
                "sweep": [point.settings | {"metrics": point.figures} for point in sweep.points],
                "rival": sweep.rival,
                "recommended": sweep.recommended.settings,
            }
        )
        return
    console.print(tables.describe(farm, winds))
    tables.print_table(sweep_text.table(sweep))
    console.print(sweep_text.scatter(sweep), soft_wrap=True)
    console.print(f"\n{sweep_text.verdict(sweep)}\n")
    console.print(sweep_text.PASTE_HINT)
    console.print(sweep_text.settings(sweep), soft_wrap=True)


def _numbers(option: str, text: str | None) -> list[float] | None:
    if text is None:
        return None
    try:
        return sorted({float(part) for part in text.split(",")})
    except ValueError:
        raise InputError(f"{option} {text!r}: give numbers between commas, as 0.1,1,10") from None
