"""A calibration in words and tables."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from rich import box
from rich.table import Table
from rich.text import Text

from windmpc.design.farm.description import Farm
from windmpc.design.fitting.scada.farm import ScadaFit
from windmpc.design.fitting.scada.turbine import Period
from windmpc.design.models.wake import mean_depth

KINDS = tuple(kind.name.lower().replace("_", " ") for kind in Period)
HEADINGS = "turbine", "anemometer", "pitch", *KINDS


def findings(fit: ScadaFit) -> Iterator[str]:
    found, counts, scada = fit.calibration, fit.counts.sum(axis=0), fit.scada
    yield (
        f"Of {counts.sum():,} periods of turbines, each of {scada.interval / 60:g} minutes,"
        f" {counts[Period.NORMAL]:,} were normal. Left out were"
        f" {counts[Period.CURTAILED]:,} curtailed,"
        f" {counts[Period.STOPPED]:,} stopped, {counts[Period.ICED]:,} iced or otherwise low, and"
        f" {counts[Period.NO_DATA]:,} with no data."
    )
    errors = [own.anemometer_gain - 1 for own in found.turbines if own.periods]
    yield (
        f"{len(errors)} of {len(found.turbines)} turbines are calibrated. Their anemometers read"
        f" {min(errors):+.1%} to {max(errors):+.1%} against the wind that their power shows."
    )
    if meter := found.meter:
        yield (
            f"Before the meter, {meter.losses:.2%} of the power is lost, and"
            f" {meter.load_losses:.2%}"
            f" more at the rating. The farm draws {meter.own_use:.2%} of its rating."
        )
    if wakes := found.wakes:
        yield (
            f"The wakes are {mean_depth(wakes.far, wakes.near):.2f} times as deep as the"
            f" built-in plant's."
        )
    if found.sectors:
        directions, shares, *_ = np.array(found.sectors).T
        yield (
            f"The wind comes most often from {directions[shares.argmax()]:g}°,"
            f" {shares.max():.0%} of the time."
        )


def rows(fit: ScadaFit) -> Iterator[list[str]]:
    """Under `HEADINGS`."""
    has_pitch = "pitch" in fit.scada.signals
    for own, counts in zip(fit.calibration.turbines, fit.counts, strict=True):
        gain = f"{own.anemometer_gain - 1:+.1%}" if own.periods else "–"
        pitch = f"{own.pitch_offset:+.1f}°" if own.periods and has_pitch else "–"
        yield [own.name, gain, pitch, *(f"{count:,}" for count in counts)]


def table(fit: ScadaFit) -> Table:
    result = Table(box=box.SIMPLE_HEAD)
    for k, heading in enumerate(HEADINGS):
        result.add_column(heading, justify="right" if k else "left", no_wrap=True)
    for row in rows(fit):
        result.add_row(*map(Text, row))
    return result


def summary(farm: Farm, fit: ScadaFit) -> dict[str, Any]:
    """For `--json`: the file's content, and the periods of each kind."""
    keys = [kind.name.lower() for kind in Period]
    found = fit.calibration.model_dump()
    for own, counts in zip(found["turbines"], fit.counts, strict=True):
        own["counts"] = dict(zip(keys, counts, strict=True))
    totals = dict(zip(keys, fit.counts.sum(axis=0), strict=True))
    return {
        "farm": farm.name,
        **found,
        "counts": totals,
        "notes": fit.scada.notes,
        "warnings": fit.warnings,
    }
