"""Columns of a table against time: which column is the time, and in what unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.numbers import is_number
from windmpc.design.readers.table import Chunk, Column, Table, find_column, listing
from windmpc.design.readers.times import (
    StampReader,
    has_clock,
    looks_like_stamp,
    packed_clocks,
    packed_dates,
)
from windmpc.design.readers.units import TIMES, column_factor

MAX_VALUES = 60_000_000  # rows times the columns read, time included

_TIME_NAME = re.compile(
    r"\b(t|ts|(date)?time ?(stamp)?|stamp|elapsed|epoch|unix\w*|secs?|seconds?|zeit(stempel)?"
    r"|tid|tijd|temps|tiempo)\b"
)
# The parts of a stamp that may each have a column, and what goes before each in the stamp.
_PARTS = {
    "year|yr|yyyy": "",
    "month|mon?": "-",
    "day|dd": "-",
    "hour|hr|hh": " ",
    "minute|min|mn": ":",
    "second|sec|ss": ":",
}


@dataclass(frozen=True, eq=False)
class Series:
    """Times in seconds and the values of some columns, by index. What is unreadable is NaN."""

    times: Floats
    values: dict[int, Floats]
    lines: NDArray[np.int64]
    too_wide: list[int] = field(default_factory=list)  # lines that were left out
    notes: list[str] = field(default_factory=list)
    first_unread: dict[int, str] = field(default_factory=dict)  # its text and line, by column


def is_time_name(column: Column) -> bool:
    return _TIME_NAME.search(column.key) is not None or column.key == "date"


def time_columns(table: Table, name: str | None, interval: float | None) -> tuple[Column, ...]:
    """The time column, or the columns of a stamp's parts. With an `interval` there may be none."""
    if name is not None and interval is not None:
        raise InputError(f"{table.path}: give a time column or an interval, not both")
    stamps = [column for column in table.columns if looks_like_stamp(column.sample)]
    clocks = [column for column in stamps if has_clock(column.sample)]
    clocks.sort(key=lambda column: column.distinct == 1)  # such as the time of the export
    dates = [column for column in stamps if column not in clocks]
    numeric = [column for column in table.columns if is_number(column.sample)]
    named = sorted(
        (column for column in table.columns if is_time_name(column) and column not in dates),
        key=lambda column: (column not in numeric, not _TIME_NAME.fullmatch(column.key)),
    )
    parts = _stamp_parts(numeric, dates)
    if name is not None:
        chosen = find_column(table.path, table.columns, name)
    elif parts and not clocks and all(c in parts or c.key == "date" for c in named):
        return parts
    elif clocks or (named and (interval is None or named[0] in numeric)):
        chosen = (clocks or named)[0]
    elif interval is not None:
        return ()
    elif not table.header and len(numeric) > 1:
        chosen = numeric[0]
    else:
        raise InputError(
            f"{table.path}: found no time among the columns {listing(table.columns)}; name it"
            " (--time, or time_column in a farm file), or give the seconds per row (interval)"
        )
    bare_clock = re.fullmatch(r"\d\d?:[^/]*", chosen.sample) is not None
    return (dates[0], chosen) if dates and bare_clock else (chosen,)


def _stamp_parts(numeric: Sequence[Column], dates: Sequence[Column]) -> tuple[Column, ...]:
    """The columns of hour, minute and any second, after those of the date if it has any."""
    *day, hour, minute, second = (
        next((c for c in numeric if re.fullmatch(form, c.key)), None) for form in _PARTS
    )
    if not (hour and minute and (hour.sample + minute.sample).isdigit() and minute.distinct <= 60):
        return ()
    return tuple(filter(None, (*(day if all(day) else dates[:1]), hour, minute, second)))


def _stamps(chunk: Chunk, clock: Sequence[Column]) -> list[str]:
    """One text per row, from the columns that `time_columns` gave."""
    pieces = []
    for column in clock:
        cells = chunk.cells[column.index]
        mark = next((m for form, m in _PARTS.items() if re.fullmatch(form, column.key)), " ")
        if looks_like_stamp(column.sample):
            pieces.append(cells if column is clock[0] else [f" {cell}" for cell in cells])
        else:
            pieces.append([mark + "0" * (re.match(r"\d\b", c) is not None) + c for c in cells])
    return list(map("".join, zip(*pieces, strict=True)))


def read_series(
    table: Table,
    clock: Sequence[Column],
    columns: Sequence[Column],
    interval: float | None,
    small: bool,
) -> Series:
    """Read the columns and their times. `small` says that no value reaches a thousand."""
    as_text = len(clock) > 1 or any(looks_like_stamp(column.sample) for column in clock)
    stamps = StampReader() if as_text else None
    numbers: list[Floats] = []
    values: dict[int, list[Floats]] = {column.index: [] for column in columns}
    first_unread: dict[int, str] = {}
    lines, too_wide, rows = [], [], 0
    for chunk in table.chunks([*clock, *columns]):
        too_wide += chunk.too_wide
        rows += len(chunk.lines)
        if len(too_wide) > rows:
            raise table.width_error(too_wide[0])
        if rows * (len(values) + 1) > MAX_VALUES:
            raise InputError(
                f"{table.path}: more than the limit of {MAX_VALUES:,} values to read: name fewer"
                " columns, or cut the file"
            )
        lines.append(np.array(chunk.lines, np.int64))
        for column in {column.index: column for column in columns}.values():
            parsed = table.numbers(chunk, column, small)
            values[column.index].append(parsed)
            for row in np.flatnonzero(np.isnan(parsed))[:1]:
                cell = chunk.cells[column.index][row][:20]
                first_unread.setdefault(column.index, f"{cell!r} on line {chunk.lines[row]}")
        if interval is None and stamps:
            stamps.add(_stamps(chunk, clock))
        elif interval is None:
            numbers.append(table.numbers(chunk, clock[0]))

    if not rows:
        raise InputError(f"{table.path}: every row is a comment; give rows of data")
    notes: list[str] = []
    if interval is not None:
        every = np.concatenate(lines)
        times = interval * (np.arange(rows, dtype=float) + np.searchsorted(too_wide, every))
        # In a file of one column, a missing value is an empty row.
        skips = np.diff(every - np.searchsorted(too_wide, every))
        if len(table.columns) == 1 and len(uneven := every[:-1][skips > skips.min(initial=2)]):
            notes.append(
                f"empty rows, first after line {uneven[0]}, were taken to last no time; write NaN"
                " for a missing value"
            )
    elif stamps:
        times, notes = stamps.seconds(), stamps.notes
    else:
        times, notes = _seconds(table, np.concatenate(numbers), clock[0])
    if np.isfinite(times).sum() <= rows / 2:
        line = np.concatenate(lines)[np.isnan(times)][0]
        raise InputError(
            f"{table.path}, line {line}, column {clock[-1].name!r}: cannot read the time; write"
            " seconds, or stamps such as 2024-01-31 23:59:59"
        )
    joined = {index: np.concatenate(parts) for index, parts in values.items()}
    return Series(times, joined, np.concatenate(lines), too_wide, notes, first_unread)


def _seconds(table: Table, numbers: Floats, column: Column) -> tuple[Floats, list[str]]:
    """Numeric times in seconds, by their stated unit or by a size that only one unit has."""
    good = numbers[np.isfinite(numbers)]
    if len(good) < 2:
        return numbers, []
    scale = column_factor(column.name, column.unit, TIMES)
    level, step = float(np.median(good)), float(np.median(np.abs(np.diff(good))))
    guess = ""
    if scale is None and (packed := packed_dates(numbers)):
        (numbers, guess), scale = packed, 1.0
    elif scale is None and (clocks := packed_clocks(numbers)) is not None:
        if good.max() < 2400 and len(column.sample) < 6:
            raise InputError(
                f"{table.path}, column {column.name!r}: times such as {good.max():g} may be hours"
                " and minutes, or minutes and seconds; write them as 23:59:59"
            )
        numbers, guess, scale = clocks, "hhmmss", 1.0
    elif scale is None:
        in_days = 0 < step < 0.0075 or np.isclose(1440 * step, (15, 30, 60), rtol=0.005).any()
        scale, guess = next(
            (size, meaning)
            for fits, size, meaning in (
                (level > 1e17, 1e-9, "nanoseconds since 1970"),
                (level > 1e14, 1e-6, "microseconds since 1970"),
                (level > 1e11, 1e-3, "milliseconds since 1970"),
                (2e4 < level < 1e6 and in_days, 86_400.0, "spreadsheet day numbers"),
                (True, 1.0, ""),
            )
            if fits
        )
    notes = [f"the times in {column.name!r} were read as {guess}"] if guess else []
    start = numbers[np.isfinite(numbers)][0]
    return np.round((numbers - start) * scale, 3 if scale > 1 else 6), notes
