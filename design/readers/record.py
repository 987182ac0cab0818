"""Wind records of every supported format, as clean speeds at 1 Hz."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.readers import speed_names
from windmpc.design.readers.bts import Bts
from windmpc.design.readers.channels import Channel, faults, find_channels, named_channel
from windmpc.design.readers.clock import find_clock, is_time_name
from windmpc.design.readers.outb import Outb
from windmpc.design.readers.resample import MAX_SPEED, WindRecord
from windmpc.design.readers.series import Series, read_series, split_label, with_label
from windmpc.design.readers.sources import is_machine_name
from windmpc.design.readers.table import Column, Table, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE, read_bytes
from windmpc.design.readers.timeline import Timeline, timeline
from windmpc.design.readers.units import SPEEDS, column_factor, factor, speed_unit

MAX_BYTES = 2000 * MEGABYTE
_BINARY: dict[str, type[Outb] | type[Bts]] = {".outb": Outb, ".bts": Bts}
_CODES = (99.9, 99.99, 999.0, 999.9, 999.99, 6999.0)
_HUB_HEIGHT_COLUMNS = ("Time", "HorSpd", "WndDir", "VerSpd", "HorShr", "VerShr", "LnVShr", "GstSpd")
_BLADED = b"\x9d\xff"  # −99, with which a full-field .wnd file starts


def read_records(
    path: Path,
    columns: Sequence[str] = (),
    unit: str | None = None,
    time_column: str | None = None,
    interval: float | None = None,
    time_format: str | None = None,
    by: str | None = None,
) -> list[WindRecord]:
    """The named wind speeds of a file, or all that it has; one for each turbine that has rows."""
    if kind := _BINARY.get(path.suffix.casefold()):
        binary = kind(path, MAX_BYTES)
        available: Sequence[Column] = binary.columns
    else:
        table = _table(path)
        clock = find_clock(table, time_column, interval, time_format)
        available = [column for column in table.columns if column not in clock.columns]
    wanted = _wanted(path, available, columns)
    channels = list(dict.fromkeys(channel for channel, _ in wanted))
    scales = {channel: channel.scale(path, unit) for channel in channels}
    read = [c for channel in channels for c in (*channel.columns, channel.flag) if c]
    if kind:
        sources = [binary.series(read)]
    else:
        small = all(1000 * (scale or 1.0) > MAX_SPEED for scale in scales.values())
        sources = read_series(table, clock, read, by, small)

    chosen = {
        (series, channel): None
        for channel, label in wanted
        for series in _winds(path, sources, channel, label, bool(columns))
    }
    lines = _timelines(path, list(dict.fromkeys(series for series, _ in chosen)))
    return [
        _record(series, lines[series], channel, scales[channel] or _own_scale(path, series))
        for series, channel in chosen
    ]


def read_record(
    path: Path,
    column: str | None,
    unit: str | None,
    time_column: str | None,
    interval: float | None,
    time_format: str | None,
    by: str | None,
) -> WindRecord:
    """The named speed, or the file's only one."""
    named = [column] if column else []
    record, *others = read_records(path, named, unit, time_column, interval, time_format, by)
    if others:
        names = listing([r.name for r in (record, *others)])
        raise InputError(f"{path}: has several wind speeds; set column to one of {names}")
    return record


def _table(path: Path) -> Table:
    suffix = path.suffix.casefold()
    if suffix == ".wnd" and read_bytes(path, MAX_BYTES, 2) == _BLADED:
        raise InputError(f"{path}: is a Bladed wind field; give TurbSim's .bts or .hh file")
    table = read_table(path, MAX_BYTES, lambda c: is_time_name(c) or speed_names.mentions_speed(c))
    if suffix not in (".hh", ".wnd") or len(table.columns) not in (8, 9):
        return table
    # In a hub-height file the order of the columns is fixed, and their names are only a comment.
    columns = [
        replace(column, name=name, unit={"Time": "s", "HorSpd": "m/s"}.get(name, "-"))
        for column, name in zip(table.columns, (*_HUB_HEIGHT_COLUMNS, "Upflow"), strict=False)
    ]
    return replace(table, columns=tuple(columns), header=table.header or (_HUB_HEIGHT_COLUMNS,))


def _wanted(
    path: Path, available: Sequence[Column], names: Sequence[str]
) -> list[tuple[Channel, str | None]]:
    """The channels to read, each with the label of the rows that the user chose, if any."""
    parts = [split_label(available, name) for name in names]
    wanted = [(named_channel(path, available, name), label) for name, label in parts]
    wanted = wanted or [(channel, None) for channel in find_channels(path, available)]
    counts = Counter(channel.name for channel in {channel for channel, _ in wanted})
    if twice := [name for name, count in counts.items() if count > 1]:
        raise InputError(f"{path}: several columns are called {twice[0]!r}; rename one")
    return wanted


def _winds(
    path: Path, sources: Sequence[Series], channel: Channel, label: str | None, named: bool
) -> list[Series]:
    """The sources to read a channel of. A column of values may hold a quantity for each label."""
    first, by = channel.columns[0], sources[0].by
    if label is not None or not by or all(map(is_machine_name, by)):
        return with_label(path, sources, label)
    if len(channel.columns) > 1 or speed_names.mentions_speed(first):
        return list(sources)
    winds = [one for one in sources if speed_names.is_wind_speed(Column(0, one.label))]
    numbered = len({re.sub(r"\d+", "", one.label) for one in sources}) == 1
    if not (winds or named or numbered or speed_names.in_speed_units(first)):
        names = listing([one.name(first.name) for one in sources])
        raise InputError(
            f"{path}: cannot tell which values of {listing(by)} are wind speeds; name one"
            f" (--column, or column in a farm file) of {names}"
        )
    return winds or list(sources)


def _timelines(path: Path, sources: Sequence[Series]) -> dict[Series, Timeline | str]:
    """Each source's timeline, or why it has none. One such turbine does not stop the others."""
    lines: dict[Series, Timeline | str] = {}
    for series in sources:
        try:
            lines[series] = timeline(series.times)
        except InputError as error:
            lines[series] = str(error)
    if all(isinstance(line, str) for line in lines.values()):
        raise InputError(f"{path}: {lines[sources[0]]}; the time was {sources[0].clock}")
    return lines


def _own_scale(path: Path, series: Series) -> float | None:
    """The unit that the rows themselves give: in a column of units, or in their label."""
    scales = {factor(unit, SPEEDS) for unit in series.units}
    if len(scales) > 1 and any(scales):
        raise InputError(
            f"{path}: the rows are in {' and '.join(map(repr, series.units[:5]))}; give them one"
            " unit, or say which it is (--unit, or unit in a farm file)"
        )
    return next(iter(scales), None) or column_factor(series.label, "", SPEEDS)


def _record(
    series: Series, line: Timeline | str, channel: Channel, scale: float | None
) -> WindRecord:
    name = series.name(channel.name)
    if isinstance(line, str):
        dropped = {"rows that make no record": len(series.times)}
        return WindRecord(name, np.zeros(0, np.int64), np.zeros(0), 1.0, dropped, (line,))
    parts = [series.values[column.index] for column in channel.columns]
    speed = (parts[0] if len(parts) == 1 else np.hypot(*parts)) * (scale or 1.0)
    # In km/h or cm/s, the usual codes would pass for wind.
    speed[np.isin(np.abs(parts), _CODES).any(axis=0)] = -1.0
    notes = [*series.notes, *([] if scale else ["no unit is given, so m/s is assumed"])]
    flagged = np.zeros(len(speed), bool)
    if channel.flag:
        flagged, raw = faults(series.values[channel.flag.index])
        notes += raw
    unread = (series.first_unread.get(column.index) for column in channel.columns)
    if first := next(filter(None, unread), None):
        notes.append(f"the first unreadable value is {first}")

    what = " and ".join(repr(column.name) for column in channel.columns)
    what += " as horizontal components" if len(parts) > 1 else ""
    what += f" in {speed_unit(scale or 1.0)}"
    what += f", screened by {channel.flag.name!r}" if channel.flag else ""
    taken = {"time": f"{series.clock}, every {line.interval:.3g} s", "speed": what} | series.source
    dropped = {"rows with too many cells": len(series.too_wide)}
    return replace(line.record(name, speed, flagged, dropped, notes), taken=taken)
