"""Wind records of every supported format, as clean speeds at 1 Hz."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.models.layout import MAX_TURBINES
from windmpc.design.readers.channels import Channel, find_channels, is_speed_name, named_channel
from windmpc.design.readers.outb import Outb
from windmpc.design.readers.resample import MAX_SPEED, Timeline, WindRecord, timeline
from windmpc.design.readers.series import Series, is_time_name, read_series, time_columns
from windmpc.design.readers.table import Column, Table
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE

MAX_BYTES = 2000 * MEGABYTE
_SOURCE = re.compile(
    r"(wind ?)?(turbine|wtg?|asset|device|unit|sensor|mast|station|height|tag|signal|name|id)"
    r" ?(id|name|no|nr|number)?"
)
_CODES = (99.9, 99.99, 999.0, 999.9, 999.99, 6999.0)
_HUB_HEIGHT_COLUMNS = ("Time", "HorSpd", "WndDir", "VerSpd", "HorShr", "VerShr", "LnVShr", "GstSpd")


def read_records(
    path: Path,
    columns: Sequence[str] = (),
    unit: str | None = None,
    time_column: str | None = None,
    interval: float | None = None,
) -> list[WindRecord]:
    """The named wind speeds of a file, or all that it has."""
    if path.suffix.casefold() == ".outb":
        binary = Outb(path, MAX_BYTES)
        available = binary.columns
    else:
        table = _table(path)
        clock = time_columns(table, time_column, interval)
        available = tuple(column for column in table.columns if column not in clock)
    named = dict.fromkeys(named_channel(path, available, name) for name in columns)
    channels = list(named) or find_channels(path, available)
    names = [channel.name for channel in channels]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise InputError(f"{path}: several columns are called {twice!r}; rename one")
    scales = [channel.scale(path, unit) for channel in channels]
    wanted = [c for channel in channels for c in (*channel.columns, channel.flag) if c]
    if path.suffix.casefold() == ".outb":
        series = binary.series(wanted)
    else:
        small = all(1000 * (scale or 1.0) > MAX_SPEED for scale in scales)
        series = read_series(table, clock, wanted, interval, small)
    _refuse_interleaved(path, available, series.times)
    try:
        line = timeline(series.times)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return [_record(series, line, *pair) for pair in zip(channels, scales, strict=True)]


def read_replay(
    path: Path,
    column: str | None = None,
    unit: str | None = None,
    time_column: str | None = None,
    interval: float | None = None,
) -> tuple[Floats, list[str]]:
    """One speed's longest stretch at 1 Hz, and what was assumed, dropped or bridged to get it."""
    record, *others = read_records(path, [column] if column else [], unit, time_column, interval)
    if others:
        names = ", ".join(repr(r.name) for r in (record, *others))
        raise InputError(f"{path}: has several wind speeds; set column to one of {names}")
    try:
        return record.replay()
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _table(path: Path) -> Table:
    table = read_table(path, MAX_BYTES, lambda c: is_time_name(c) or is_speed_name(c))
    if path.suffix.casefold() not in (".hh", ".wnd") or len(table.columns) not in (8, 9):
        return table
    # In a hub-height file the order of the columns is fixed, and their names are only a comment.
    columns = [
        Column(column.index, name, "m/s" if name.endswith("Spd") else "", column.sample)
        for column, name in zip(table.columns, (*_HUB_HEIGHT_COLUMNS, "Upflow"), strict=False)
    ]
    return replace(table, columns=tuple(columns))


def _refuse_interleaved(path: Path, columns: Sequence[Column], times: Floats) -> None:
    """Rows of several turbines or sensors at each time would pass for fast data."""
    shared = np.count_nonzero(np.diff(times) == 0) >= 0.3 * len(times)
    for column in columns:
        named = _SOURCE.fullmatch(column.key) and 1 < column.distinct <= MAX_TURBINES
        labels = column.cycles and not column.sample  # words, and not a counter
        if (shared and (named or labels)) or (named and column.cycles and column.key != "id"):
            raise InputError(
                f"{path}: the rows take turns among several values of {column.name!r}; export one"
                " of them, or give each its own column"
            )


def _record(series: Series, line: Timeline, channel: Channel, scale: float | None) -> WindRecord:
    parts = [series.values[column.index] for column in channel.columns]
    speed = (parts[0] if len(parts) == 1 else np.hypot(*parts)) * (scale or 1.0)
    # In km/h or cm/s, the usual codes would pass for wind.
    speed[np.isin(np.abs(parts), _CODES).any(axis=0)] = -1.0
    dropped = {"rows with too many cells": len(series.too_wide)}
    flagged = np.zeros(len(speed), bool)
    if channel.flag:
        flagged = np.nan_to_num(series.values[channel.flag.index]) != 0
    notes = [*series.notes, *([] if scale else ["no unit is given, so m/s is assumed"])]
    unread = (series.first_unread.get(column.index) for column in channel.columns)
    if first := next(filter(None, unread), None):
        notes.append(f"the first unreadable value is {first}")
    return line.record(channel.name, speed, flagged, dropped, notes)
