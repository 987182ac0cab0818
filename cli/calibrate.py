"""`windmpc calibrate`: a farm's anemometers, curves, losses, wakes and winds from its SCADA."""

from pathlib import Path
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
from windmpc.cli.options import ReportOption
from windmpc.design.errors import InputError


def calibrate(
    source: FarmArgument,
    scada: Annotated[
        Path, typer.Argument(metavar="SCADA.csv", help="Ten-minute means, long or wide.")
    ],
    out: Annotated[
        Path, typer.Option(metavar="FILE", help="Where to write the calibration.")
    ] = Path("calibration.toml"),
    report: ReportOption = None,
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="SIGNAL=NAME",
            help="The column of time, turbine, wind, power, direction, pitch, limit or another"
            " signal, in place of the guess; * is any text, and none leaves it out. Repeat it.",
        ),
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Fit anemometers, curves, losses, wakes and the wind rose to ten-minute SCADA.

    Curtailed, stopped and iced periods are left out. The farm file names the result as [farm]
    calibration.
    """
    from windmpc.cli import calibration_text, tables
    from windmpc.cli.farm_input import farm_files
    from windmpc.design.farm.description import Farm
    from windmpc.design.farm.loading import read_farm_file
    from windmpc.design.fitting.scada import farm as fitting
    from windmpc.design.readers.scada import read_scada

    chosen = _columns(column or [])
    farm = Farm(**read_farm_file(source, calibrated=False))
    check_outputs(out, report, inputs=(scada, *farm_files(source, calibrated=False)))
    data = read_scada(scada, farm.names, farm.fleet.rated_power, chosen)
    for note in data.notes:
        messages.print(f"note: {scada}: {note}")
    try:
        fit = fitting.calibrate(farm, data, scada.name)
    except InputError as error:
        raise InputError(f"{scada}: {error}") from None
    for warning in fit.warnings:
        messages.print(f"warning: {warning}")
    if report:
        from windmpc.cli.report import calibration_page

        write_text(report, calibration_page(farm, fit))
        messages.print(f"wrote {report}")
    write_text(out, fit.calibration.text)
    messages.print(f"wrote {out}; name it in the farm file as [farm] calibration")
    if as_json:
        print_json(calibration_text.summary(farm, fit) | {"file": out, "report": report})
        return
    console.print(" ".join(calibration_text.findings(fit)))
    tables.print_table(calibration_text.table(fit))


def _columns(given: list[str]) -> dict[str, str]:
    from windmpc.design.readers.scada_columns import SIGNALS
    from windmpc.design.readers.toml import nearest

    chosen, known = {}, ("time", "turbine", *SIGNALS)
    for entry in given:
        signal, _, name = (part.strip() for part in entry.partition("="))
        if not name or signal not in known:
            raise InputError(f"--column {entry[:60]}: give SIGNAL=NAME; {nearest(signal, known)}")
        chosen[signal] = name
    return chosen
