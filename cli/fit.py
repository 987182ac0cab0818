"""`windmpc fit`: wind models from a measured record."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from windmpc.cli.common import (
    ByOption,
    JsonOption,
    TimeFormatOption,
    check_outputs,
    console,
    messages,
    print_json,
    write_text,
)
from windmpc.design.errors import InputError

if TYPE_CHECKING:
    from windmpc.design.farm.controller_table import ControllerSettings
    from windmpc.design.fitting.wind import WindFit
    from windmpc.design.models.wind import WindBin
    from windmpc.design.readers.resample import WindRecord


def fit(
    file: Annotated[
        Path,
        typer.Argument(
            metavar="FILE",
            help="CSV, TSV, Campbell TOA5, OpenFAST .out(b), or TurbSim .hh or .bts.",
        ),
    ],
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help="A speed column, two components as Ux,Uy, or one turbine's rows as speed@T2."
            " Repeat it for more. Default: all.",
        ),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="MODEL.toml", help="Write the model for [wind] model.")
    ] = None,
    unit: Annotated[
        str | None,
        typer.Option(help="Unit of the speeds: m/s, km/h, kn, mph, ft/s or cm/s."),
    ] = None,
    time: Annotated[
        str | None, typer.Option(metavar="NAME", help="The time column, if it is not found.")
    ] = None,
    interval: Annotated[
        float | None, typer.Option(help="Seconds per row, in place of the file's times.")
    ] = None,
    time_format: TimeFormatOption = None,
    by: ByOption = None,
    probability: Annotated[float, typer.Option(help="With which the margin should hold.")] = 0.9,
    confidence: Annotated[float, typer.Option(help="Confidence behind kappa.")] = 0.95,
    variance_proxy: Annotated[
        float, typer.Option(help="Sub-Gaussian variance proxy behind kappa.")
    ] = 1.0,
    as_json: JsonOption = False,
) -> None:
    """Fit wind models to a record sampled at 1 s or faster."""
    from windmpc.design.fitting.wind import fit_wind
    from windmpc.design.readers.model_file import model_text
    from windmpc.design.readers.record import read_records

    check_outputs(out, inputs=(file,))
    if interval is not None and not 1e-3 <= interval <= 3600:
        raise InputError(f"--interval should be from 0.001 to 3600 seconds, not {interval:g}")
    settings = _settings(
        probability=probability, confidence=confidence, variance_proxy=variance_proxy
    )
    fits: list[tuple[WindRecord, WindFit]] = []
    skipped: list[str] = []
    records = read_records(file, column or (), unit, time, interval, time_format, by)
    for record in records:
        try:
            fits.append((record, fit_wind(record, settings)))
        except InputError as error:
            skipped.append(str(error))
    # One dead sensor or turbine should not stop the others, unless it was asked for.
    if skipped and (not fits or len(records) <= len(column or ())):
        fitted = {record.name for record, _ in fits}
        first = next(record for record in records if record.name not in fitted)
        taken = "".join(f"; {what}: {how}" for what, how in first.taken.items())
        raise InputError(f"{file}: {skipped[0]}{taken}")
    if out:
        write_text(out, model_text(file.name, {result.name: result.model for _, result in fits}))

    for problem in skipped:
        messages.print(f"warning: skipped: {problem}")
    for record, result in fits:
        if not as_json:
            console.print(_text(record, result, settings), soft_wrap=True)
        for warning in result.warnings:
            messages.print(f"warning: {result.name}: {warning}")
    if as_json:
        columns = [_json(record, result, settings) for record, result in fits]
        print_json({"columns": columns, "skipped": skipped, "model": out})
    elif out:
        choice = " and the column to use" if len(fits) > 1 else ""
        console.print(f"Wrote {out}. Under [wind], give it as model{choice}.", soft_wrap=True)


def _settings(**values: float) -> "ControllerSettings":
    from pydantic import ValidationError

    from windmpc.design.farm.controller_table import ControllerSettings
    from windmpc.design.readers.toml import first_problem

    try:
        return ControllerSettings.model_validate(values)
    except ValidationError as error:
        place, problem = first_problem(error)
        raise InputError(f"--{str(place[0]).replace('_', '-')} {problem}") from None


def _figures(model: "WindBin", settings: "ControllerSettings") -> dict[str, Any]:
    return {
        "samples": model.samples,
        "mean": model.mean,
        "turbulence_intensity": model.turbulence_intensity,
        "order": [len(model.arma.ar), len(model.arma.ma)],
        **asdict(model.arma),
        "kappa": settings.design_kappa(model.samples),
    }


def _json(
    record: "WindRecord", result: "WindFit", settings: "ControllerSettings"
) -> dict[str, Any]:
    return {
        "name": result.name,
        **_figures(result.whole, settings),
        "samples": result.samples,
        "interval": record.interval,
        "stretches": result.stretches,
        "whiteness": result.whiteness,
        "autocorrelation": result.autocorrelation,
        "kurtosis": result.kurtosis,
        "held_out": asdict(result.held_out),
        "bins": [_figures(model, settings) for model in result.bins],
        "taken": record.taken,
        "dropped": result.dropped,
        "notes": record.notes,
        "warnings": result.warnings,
    }


def _text(record: "WindRecord", result: "WindFit", settings: "ControllerSettings") -> str:
    whole, arma, held = result.whole, result.whole.arma, result.held_out
    averaged = f", averaged from {1 / record.interval:.3g} Hz" if record.interval <= 0.95 else ""
    pieces = f" in {result.stretches:,} stretches" if result.stretches > 1 else " with no gap"
    rows = [
        *record.taken.items(),
        ("record", f"{result.samples:,} s{pieces}{averaged}"),
        *(("dropped", f"{reason}: {count:,}") for reason, count in result.dropped.items()),
        *(("note", note) for note in record.notes),
        (
            "wind",
            f"mean {whole.mean:.3f} m/s, turbulence intensity {whole.turbulence_intensity:.3f}",
        ),
        (
            "model",
            f"ARMA({len(arma.ar)},{len(arma.ma)}): ar {' '.join(f'{a:.3f}' for a in arma.ar)},"
            f" ma {' '.join(f'{b:.3f}' for b in arma.ma)}",
        ),
        (
            "residuals",
            f"variance {arma.variance:.4g} (m/s)², kurtosis {result.kurtosis:.1f}, whiteness"
            f" p = {result.whiteness:.2g}, autocorrelation up to {result.autocorrelation:.2f}",
        ),
        ("kappa", f"{result.kappa:.2f} at confidence {settings.confidence:g}"),
        (
            "held out",
            f"in {held.samples:,} s the robust margin held {held.robust:.1%} of the time and a"
            f" Gaussian one {held.gaussian:.1%}; {held.promised:.1%} is promised",
        ),
    ]
    if result.bins:
        rows.append(("bins", "mean m/s  intensity   samples  order  variance  kappa"))
    for figures in (_figures(model, settings) for model in result.bins):
        layout = "{mean:8.1f} {turbulence_intensity:10.3f} {samples:9,}    {order[0]},{order[1]}"
        rows.append(("", (layout + " {variance:9.4f} {kappa:6.2f}").format(**figures)))
    return "\n".join([result.name, *(f"  {label:<10} {text}" for label, text in rows), ""])
