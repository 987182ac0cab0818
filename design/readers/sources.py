"""Tables with a row for each turbine and time: which column tells the turbines apart.

Names are only a hint. A column is a label if the rows of each of its values make a record of their
own, beside those of the other values.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.grouping import Grouping
from windmpc.design.readers.resample import Indices
from windmpc.design.readers.table import Column, Table, find_columns
from windmpc.design.readers.times import looks_like_stamp
from windmpc.design.readers.units import is_unit

MAX_SOURCES = 1000
_MOST_COLUMNS = 24  # that are tried as labels
_NUMBERED = r" ?(id|name|no|nr|num(ber|mer)?|code|index|label)?"
_MACHINE = re.compile(
    r"(wind ?)?(turb(ine|ina)?|wtg?|w[ek][ac]|anlagen?|eolienne|aerogenerador|asset|device|machine"
    rf"|sensor|mast|station){_NUMBERED}"
)
_LABEL = re.compile(
    rf"(unit|height|level|tag|signal|channel|variable|source|site|farm|park|name|label|id){_NUMBERED}"
)
_COUNTER = re.compile(
    r"\b(ms|msec|milli\w*|sub\w*|frac\w*|sample|record|scan|seq\w*|count\w*|diag)\b"
)
_CURE = "--by, or by in a farm file"


class Labels:
    """A column's cells as numbers, for as long as there are few enough to be labels."""

    def __init__(self, column: Column) -> None:
        self.column = column
        self.names: dict[str, int] = {}
        self._codes: list[NDArray[np.int16]] = []

    def add(self, cells: Sequence[str]) -> None:
        if len(self.names) <= MAX_SOURCES:
            for cell in dict.fromkeys(cells):
                self.names.setdefault(cell, len(self.names))
        if len(self.names) > MAX_SOURCES:
            self._codes.clear()
        else:
            self._codes.append(np.fromiter(map(self.names.get, cells), np.int16, len(cells)))

    @property
    def is_numbered(self) -> bool:
        """Whether the cells are one word with different numbers, as T1 and T2 are."""
        return not self.column.sample and len({re.sub(r"\d+", "", n) for n in self.names}) == 1

    def among(self, rows: Indices | slice) -> list[str]:
        """The different cells of some rows."""
        names = list(self.names)
        return [names[code] for code in np.unique(self.codes()[rows])] if self._codes else names

    def codes(self) -> Indices:
        """A label that a sheet has only in the first of its rows holds for those below."""
        codes = np.concatenate(self._codes).astype(np.int64)
        filled = np.flatnonzero(codes != self.names.get("", -1))
        if len(filled) == len(self.names) - 1 > 0 and filled[0] == 0:
            return np.asarray(np.repeat(codes[filled], np.diff(filled, append=len(codes))))
        return codes


@dataclass(frozen=True, eq=False)
class Sources:
    """The rows of each label. There are none if the table is one record."""

    by: tuple[Column, ...] = ()
    rows: dict[str, Indices] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def holds_units(column: Column) -> bool:
    """Whether the column gives the unit of each row's value."""
    named = re.fullmatch(r"(\w+ )?(units?|uom|einheit|unite|unidad)", column.key) is not None
    units = {cell for cell in column.head if len(cell) > 1}  # C may be a turbine
    return named and not column.sample and any(map(is_unit, units))


def is_machine_name(column: Column) -> bool:
    return _MACHINE.fullmatch(column.key) is not None


def label_columns(table: Table, taken: Sequence[Column], by: str | None) -> Sequence[Column]:
    """The named columns, or those that may turn out to be labels, the likeliest first."""
    if by is not None:
        return () if by.casefold() == "none" else find_columns(table.path, table.columns, by)
    used = set(taken)
    free = [c for c in table.columns if c not in used and not looks_like_stamp(c.sample)]
    free = [column for column in free if not holds_units(column)]
    free.sort(key=lambda c: (not is_machine_name(c), not _LABEL.fullmatch(c.key), bool(c.sample)))
    may = (c for c in free if not c.sample or c.is_whole or 2 * c.distinct <= len(c.head))
    return [column for column, _ in zip(may, range(_MOST_COLUMNS), strict=False)]


def find_sources(
    path: Path, labels: Sequence[Labels], times: Floats, values: Sequence[Floats], by: str | None
) -> Sources:
    """Split the rows by each column that is a label, or by all if the user named them."""
    timed = np.flatnonzero(np.isfinite(times))
    lost = len(times) - len(timed)
    rows = Grouping(np.zeros(len(timed), np.int64), times[timed], [v[timed] for v in values[:4]])
    waiting = [label for label in labels if by is not None or 1 < len(label.names) <= MAX_SOURCES]
    chosen: list[tuple[Labels, Indices]] = []
    while label := next(iter(waiting), None) if by else _best(path, waiting, rows, timed):
        waiting.remove(label)
        if len(label.names) <= MAX_SOURCES:
            chosen.append((label, label.codes()[timed]))
            rows = rows.split(chosen[-1][1])
        if max(len(label.names), rows.count) > MAX_SOURCES:
            raise InputError(
                f"{path}: {label.column.name!r} splits the rows into more than the limit of"
                f" {MAX_SOURCES:,} records; export fewer"
            )
    if by is None and rows.hides_sources():
        raise InputError(
            f"{path}: each time has {np.median(rows.moments):g} rows that look like different"
            " turbines, but may be one sensor's samples; name the column of labels, or give none"
            f" ({_CURE})"
        )
    if not chosen:
        return Sources()

    names = [(list(label.names), codes) for label, codes in chosen]
    order = np.argsort(rows.groups, kind="stable")
    found = {
        "/".join(texts[codes[own[0]]] for texts, codes in names): timed[own]
        for own in np.split(order, np.flatnonzero(np.diff(rows.groups[order])) + 1)
    }
    lost += len(found.pop("", ())) if len(found) > 1 else 0
    notes = [f"{lost:,} row(s) with no label or no time were left out"] if lost else []
    ordered = sorted(found, key=lambda name: re.sub(r"\d+", lambda n: n[0].zfill(12), name))
    by_columns = tuple(label.column for label, _ in chosen)
    return Sources(by_columns, {name: found[name] for name in ordered}, notes)


class _Verdict(IntEnum):
    NO = 0
    DOUBTFUL = 1
    UNEVEN = 2  # sources that are logged only when they change
    YES = 3
    MACHINES = 4


def _best(path: Path, labels: Sequence[Labels], rows: Grouping, timed: Indices) -> Labels | None:
    """The column that splits the rows best, if any does.

    A state such as "stopped" tells some turbines apart too, but not as well as their names do.
    """
    best, merit = None, (_Verdict.NO, 0.0)
    for label in labels:
        finer = rows.split(label.codes()[timed])
        verdict = _verdict(label, rows, finer)
        if verdict and (own := (verdict, round(finer.fill(rows) * finer.uniqueness, 2))) > merit:
            best, merit = label, own
    if best and merit[0] == _Verdict.DOUBTFUL:
        raise InputError(
            f"{path}: the rows of each time differ in {best.column.name!r}, which may tell turbines"
            f" apart or count one sensor's samples; name it, or give none ({_CURE})"
        )
    return best


def _verdict(label: Labels, rows: Grouping, finer: Grouping) -> _Verdict:
    """Whether each of a column's values has a record of its own."""
    if not rows.count < finer.count <= len(rows.times) / 2:
        return _Verdict.NO
    text, machine = not label.column.sample, is_machine_name(label.column)
    named = machine or label.is_numbered or _LABEL.fullmatch(label.column.key) is not None
    if machine and (text or finer.has_beat()):
        return _Verdict.MACHINES
    if finer.in_blocks(rows, restarting=not named):
        return _Verdict.YES
    shares_times = rows.uniqueness < 0.8 and rows.uniqueness < 0.8 * finer.uniqueness
    if not (shares_times or finer.takes_turns(rows)):
        return _Verdict.NO

    lead = finer.lead(rows)
    steady = finer.is_steady() or (shares_times and finer.uniqueness > 0.98)
    if not (steady and finer.fill(rows) > 0.5):
        return _Verdict.UNEVEN if (text or machine) and lead > 0.3 else _Verdict.NO
    if lead > 0.1 or (named and lead > -0.1) or (shares_times and (named or text)):
        return _Verdict.YES
    counter = _COUNTER.search(" ".join(label.column.words))
    return _Verdict.DOUBTFUL if shares_times and not counter else _Verdict.NO
