"""Columns of a table against time."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.clock_reader import Clock, ClockReader, Times
from windmpc.design.readers.resample import Indices
from windmpc.design.readers.sources import Labels, find_sources, holds_units, label_columns
from windmpc.design.readers.table import Column, Table, fold, listing
from windmpc.design.readers.toml import nearest

MAX_VALUES = 60_000_000  # rows times the columns read, time included


@dataclass(frozen=True, eq=False)
class Series:
    """One source's times in seconds, and some columns' values by index. NaN is unreadable."""

    times: Floats
    values: dict[int, Floats]
    lines: Indices
    clock: str  # what was taken for the time
    too_wide: list[int] = field(default_factory=list)  # lines that were left out
    notes: list[str] = field(default_factory=list)
    first_unread: dict[int, str] = field(default_factory=dict)  # its text and line, by column
    label: str = ""  # of the turbine or sensor, if the table has rows of several
    by: tuple[Column, ...] = ()  # the columns that hold the label
    units: tuple[str, ...] = ()  # those that a column of units gives for these rows

    @property
    def source(self) -> dict[str, str]:
        """Which rows were taken, if not all."""
        return {"rows": f"those with {self.label!r} in {listing(self.by)}"} if self.by else {}

    def name(self, column: str) -> str:
        return f"{column}@{self.label}" if self.by else column


def with_label(path: Path, series: Sequence[Series], label: str | None) -> list[Series]:
    """The source that a user chose with column@label, or all."""
    if label is None:
        return list(series)
    if not series[0].by:
        raise InputError(f"{path}: found no column of labels, so no rows are {label!r}; omit it")
    alike = [one for one in series if one.label.casefold() == label.casefold()]
    if not alike:
        cure = nearest(label, [one.label for one in series])
        raise InputError(f"{path}: no rows of {listing(series[0].by)} are {label!r}; {cure}")
    return [one for one in alike if one.label == label] or alike


def split_label(columns: Sequence[Column], name: str) -> tuple[str, str | None]:
    """The two parts of column@label. A column's own name may hold an @ too: speed@80m."""
    known = {fold(column.name) for column in columns} | {column.key for column in columns}
    if "@" not in name or fold(name) in known:
        return name, None
    marks = [i for i, letter in enumerate(name) if letter == "@"]
    cut = next((i for i in reversed(marks) if fold(name[:i]) in known), marks[-1])
    return name[:cut].strip(), name[cut + 1 :].strip()


def check_size(path: Path, rows: int, columns: int) -> None:
    if rows * (columns + 1) > MAX_VALUES:
        raise InputError(
            f"{path}: more than the limit of {MAX_VALUES:,} values to read: name fewer columns, or"
            " cut the file"
        )


def read_series(
    table: Table, clock: Clock, columns: Sequence[Column], by: str | None, small: bool
) -> list[Series]:
    """The columns and their times, for each turbine or sensor that has rows of its own.

    `by` names the columns that tell those apart. `small` says that no value reaches a thousand.
    """
    columns = list(dict.fromkeys(columns))
    check_size(table.path, table.lines - table.first_line, len(columns))
    labels = [Labels(column) for column in label_columns(table, [*clock.columns, *columns], by)]
    units = [Labels(column) for column in table.columns if holds_units(column)]
    units = units if len(units) == 1 and _follows(units[0].column, columns) else []
    texts = [*labels, *units]
    reader = ClockReader(table, clock) if clock.parts else None
    pieces: dict[int, list[Floats]] = {column.index: [] for column in columns}
    unread: dict[int, str] = {}
    numbered, too_wide, rows = [], [], 0
    for chunk in table.chunks([*clock.columns, *columns, *(label.column for label in texts)]):
        too_wide += chunk.too_wide
        rows += len(chunk.lines)
        if len(too_wide) > rows:
            raise table.width_error(too_wide[0])
        numbered.append(np.array(chunk.lines, np.int64))
        for column in columns:
            pieces[column.index].append(parsed := table.numbers(chunk, column, small))
            for row in np.flatnonzero(np.isnan(parsed))[:1]:
                cell = chunk.cells[column.index][row][:20]
                unread.setdefault(column.index, f"{cell!r} on line {chunk.lines[row]}")
        for label in texts:
            label.add(chunk.cells[label.column.index])
        try:
            if reader:
                reader.add(chunk)
        except InputError:
            if clock.interval is None:
                raise
            reader = None
    if not rows:
        raise InputError(f"{table.path}: every row is a comment; give rows of data")

    lines = np.concatenate(numbered)
    values = {index: np.concatenate(pieces.pop(index)) for index in list(pieces)}
    times = _times(table, clock, reader, lines)
    sources = find_sources(table.path, labels, times.seconds, list(values.values()), by)

    def series(label: str, own: Indices | slice) -> Series:
        seconds, notes = times.seconds[own], times.notes
        taken = f"{clock.name} {times.meaning}"
        if clock.interval is not None:
            counted, notes = _counted(table, lines[own], [] if sources.by else too_wide)
            seconds, taken = clock.interval * counted, "the given interval"
        mine = {index: column[own] for index, column in values.items()}
        first = _first_unread(unread, mine, lines[own])
        notes = [*notes, *sources.notes]
        stated = tuple(filter(None, units[0].among(own))) if units else ()
        return Series(
            seconds, mine, lines[own], taken, too_wide, notes, first, label, sources.by, stated
        )

    return [series(*pair) for pair in sources.rows.items()] or [series("", slice(None))]


def _follows(units: Column, columns: Sequence[Column]) -> bool:
    """Whether a column of units is that of the one column read: it stands beside it."""
    return len(columns) == 1 and abs(units.index - columns[0].index) == 1


def _times(table: Table, clock: Clock, reader: ClockReader | None, lines: Indices) -> Times:
    """The file's own times. Beside an interval they only tell the sources apart, and may fail."""
    try:
        if reader:
            times = reader.finish()
            if np.isfinite(times.seconds).sum() > len(lines) / 2:
                return times
            raise InputError(
                f"{table.path}, line {lines[np.isnan(times.seconds)][0]}, column {clock.name}:"
                " cannot read the time; write seconds or stamps such as 2024-01-31 23:59:59, or"
                " give their form (--time-format, or time_format in a farm file)"
            )
    except InputError:
        if clock.interval is None:
            raise
    return Times(np.arange(len(lines), dtype=float), "")


def _counted(table: Table, lines: Indices, too_wide: list[int]) -> tuple[Floats, list[str]]:
    """The number of rows before each, and a note if empty ones may have been values."""
    left_out = np.searchsorted(too_wide, lines)
    skips, notes = np.diff(lines - left_out), []
    if len(table.columns) == 1 and len(uneven := lines[:-1][skips > skips.min(initial=2)]):
        notes.append(
            f"empty rows, first after line {uneven[0]}, were taken to last no time; write NaN for"
            " a missing value"
        )
    return np.arange(len(lines), dtype=float) + left_out, notes


def _first_unread(
    whole: dict[int, str], values: dict[int, Floats], lines: Indices
) -> dict[int, str]:
    """One source's first unreadable cells. Only the text of the whole table's first is known."""
    return {
        index: text if text.endswith(f" {line}") else f"the cell on line {line}"
        for index, text in whole.items()
        for line in lines[np.isnan(values[index])][:1]
    }
