"""`windmpc identify`: the `[site]` table from a logged step test."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from windmpc.cli.common import (
    ByOption,
    JsonOption,
    TimeFormatOption,
    atomic_file,
    check_outputs,
    messages,
    print_json,
)
from windmpc.cli.tune import IMAGE_SUFFIXES
from windmpc.design.errors import InputError

if TYPE_CHECKING:
    from windmpc.design.fitting.site import SiteFit

_REPEAT = "Repeat it for each turbine, or use * for any text."


def identify(
    file: Annotated[
        Path, typer.Argument(metavar="LOG.csv", help="Time, set-points, powers and any meter.")
    ],
    setpoint: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help=f"A set-point column. {_REPEAT}")
    ] = None,
    power: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help=f"A reported power column. {_REPEAT}")
    ] = None,
    meter: Annotated[str | None, typer.Option(metavar="NAME", help="The meter's column.")] = None,
    unit: Annotated[
        str | None, typer.Option(help="W, kW or MW, in place of the headings' units.")
    ] = None,
    time: Annotated[str | None, typer.Option(metavar="NAME", help="The time column.")] = None,
    interval: Annotated[
        float | None, typer.Option(help="Seconds per row, in place of the log's times.")
    ] = None,
    time_format: TimeFormatOption = None,
    by: ByOption = None,
    rated_mw: Annotated[
        float | None,
        typer.Option(help="Rating of what one set-point column commands, for turbine_ramp."),
    ] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="P.png", help="Save the fit as PNG, SVG or PDF.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Print the [site] table that a logged step test gives.

    A log that cannot tell the delay and the lag to 0.5 s is refused.
    """
    check_outputs(plot, inputs=(file,))
    if plot and plot.suffix.lower() not in IMAGE_SUFFIXES:
        raise InputError(f"--plot {plot}: the name must end in {', '.join(IMAGE_SUFFIXES)}")
    for option, value, most in (("--interval", interval, 3600), ("--rated-mw", rated_mw, 10_000)):
        if value is not None and not 1e-3 <= value <= most:
            raise InputError(f"{option} should be from 0.001 to {most}, not {value:g}")

    from windmpc.design.fitting.site import fit_site
    from windmpc.design.readers.step_log import read_step_log

    rated = rated_mw and rated_mw * 1e6
    log = read_step_log(
        file, setpoint or (), power or (), meter, unit, time, interval, rated, time_format, by
    )
    try:
        result = fit_site(log)
    except InputError as error:
        taken = "".join(f"\n  {note}" for note in log.notes)
        raise InputError(f"{file}: {error}{taken}") from None
    if plot:
        from windmpc.cli.charts import save
        from windmpc.cli.step_chart import step_chart

        with atomic_file(plot) as temporary:
            save(step_chart(result), temporary, plot.suffix)
        messages.print(f"wrote {plot}")

    for warning in result.warnings:
        messages.print(f"warning: {warning}")
    if as_json:
        print_json(_json(result) | {"plot": plot})
    else:
        print(_toml(result))


def _json(result: "SiteFit") -> dict[str, Any]:
    steps, names = result.steps, result.log.names
    return {
        "site": result.site,
        "loop_delay": result.loop_delay,
        "split_known": result.split_known,
        "ramp": steps.ramp,
        "uncertainty": result.margins,
        "fit": {
            "rms_error": steps.error,
            "step": steps.step,
            "samples": steps.used.sum(),
            "turbines": [name for i, name in enumerate(names) if i not in steps.left_out],
            "left_out": [names[i] for i in sorted(steps.left_out)],
        },
        "notes": result.notes,
        "warnings": result.warnings,
    }


def _toml(result: "SiteFit") -> str:
    """The table, under comments. Users' text in them is quoted, so it holds no line break."""
    steps, margins = result.steps, result.margins
    summary = (
        f"loop delay {result.loop_delay:.1f} ± {margins['loop_delay']:.2f} s and lag"
        f" {result.site['power_lag']:.1f} ± {margins['power_lag']:.2f} s, at three standard errors",
        f"the fit misses {steps.used.sum():,} readings by {steps.error / 1e3:,.1f} kW RMS, in"
        f" steps of about {steps.step / 1e3:,.0f} kW",
    )
    remarks = (*summary, *result.notes, *(f"warning: {warning}" for warning in result.warnings))
    keys = (f"{key} = {str(value).lower()}" for key, value in result.site.items())
    return "\n".join([*(f"# {remark}" for remark in remarks), "[site]", *keys])
