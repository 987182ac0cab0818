"""Tables with a row for each turbine and time: which column tells the turbines apart.

Names are only a hint. A column is a label if the rows of each of its values make a record of their
own, beside those of the other values.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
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
    times, values = times[timed], [column[timed] for column in values[:4]]
    groups = np.zeros(len(timed), np.int64)
    chosen: list[tuple[Labels, Indices]] = []
    for label, test in _trials(path, labels, named=by is not None):
        codes = label.codes()[timed]
        finer = np.unique(groups * len(label.names) + codes, return_inverse=True)[1]
        splits = groups.max() < finer.max() < len(times) / 2
        if test is None or (
            splits and test(path, _Split(label.column, groups, finer, times, values))
        ):
            groups = finer
            chosen.append((label, codes))
            if groups.max() >= MAX_SOURCES:
                raise _too_many(path, label.column)
    if by is None:
        _refuse_unlabelled(path, groups, times, values)
    if not chosen:
        return Sources()

    names = [(list(label.names), codes) for label, codes in chosen]
    order = np.argsort(groups, kind="stable")
    rows = {
        "/".join(texts[codes[own[0]]] for texts, codes in names): timed[own]
        for own in np.split(order, np.flatnonzero(np.diff(groups[order])) + 1)
    }
    lost += len(rows.pop("", ())) if len(rows) > 1 else 0
    notes = [f"{lost:,} row(s) with no label or no time were left out"] if lost else []
    ordered = sorted(rows, key=lambda name: re.sub(r"\d+", lambda n: n[0].zfill(12), name))
    return Sources(
        tuple(c.column for c, _ in chosen), {name: rows[name] for name in ordered}, notes
    )


class _Split:
    """What would come of splitting the rows' `groups` by a column, into `finer` ones."""

    def __init__(
        self,
        column: Column,
        groups: Indices,
        finer: Indices,
        times: Floats,
        values: Sequence[Floats],
    ) -> None:
        self.column, self.is_text = column, not column.sample
        self.is_named = is_machine_name(column) or _LABEL.fullmatch(column.key) is not None
        self._groups, self._finer, self._times, self._values = groups, finer, times, values
        self._together, self._apart = np.lexsort((times, groups)), np.lexsort((times, finer))
        self._before = _moments(groups[self._together], times[self._together])
        self._after = _moments(finer[self._apart], times[self._apart])
        self.shares_times = len(self._before) < 0.8 * len(self._after)
        self.takes_turns = bool(np.mean(np.diff(finer[self._together]) != 0) >= 0.5)

    def in_blocks(self) -> bool:
        """Whether each label has one run of rows, at whose start the time goes back."""
        order = np.argsort(self._groups, kind="stable")
        inside = np.diff(self._groups[order]) == 0
        starts = (np.diff(self._finer[order]) != 0)[inside]
        if starts.sum() != self._finer.max() - self._groups.max():
            return False
        steps = np.diff(self._times[order])[inside]
        back = steps[starts] * np.sign(steps[~starts]).sum() < 0
        return bool(back.mean() >= 0.5 or (self.is_named and starts.mean() < 0.1))

    def is_regular(self) -> bool:
        """Whether each label's rows come at a steady beat, or once at nearly every time."""
        steps = np.diff(self._times[self._apart])[np.diff(self._finer[self._apart]) == 0]
        if _mostly_alike(steps[steps > 0], 0.5) and _mostly_alike(self._after, 0.2):
            return True
        few = self._finer.max() < 2 * (self._groups.max() + 1) * self._before.max()
        return bool(self.shares_times and few and len(self._after) > 0.98 * len(self._times))

    def lead(self) -> float:
        """Above 0 if the values are smoother for the split, as turbines' are."""
        return max(_lead(series, self._together, self._apart) for series in self._values)


_Test = Callable[[Path, _Split], bool]


def _trials(
    path: Path, labels: Sequence[Labels], named: bool
) -> Sequence[tuple[Labels, _Test | None]]:
    """The columns in the order in which to try them, each with its test.

    A state such as "stopped" tells some turbines apart too, so it must come after their names.
    """
    if named:
        for label in labels:
            if len(label.names) > MAX_SOURCES:
                raise _too_many(path, label.column)
        return [(label, None) for label in labels]
    varied = [label for label in labels if 1 < len(label.names) <= MAX_SOURCES]
    varied.sort(key=lambda label: (not is_machine_name(label.column), -len(label.names)))
    worded = [label for label in varied if not label.column.sample or is_machine_name(label.column)]
    return [(label, _is_label) for label in varied] + [(label, _is_uneven) for label in worded]


def _is_label(path: Path, split: _Split) -> bool:
    """Whether each of the column's values has a record of its own, at a steady rate."""
    if (split.is_text and is_machine_name(split.column)) or split.in_blocks():
        return True
    if not ((split.shares_times or split.takes_turns) and split.is_regular()):
        return False
    if not split.shares_times:  # each source has a clock of its own
        return split.lead() > (-0.1 if split.is_named else 0.1)
    if split.is_named or split.is_text or split.lead() > 0.1:
        return True
    if _COUNTER.search(" ".join(split.column.words)):
        return False
    raise InputError(
        f"{path}: the rows of each time differ in {split.column.name!r}, which may tell turbines"
        f" apart or count one sensor's samples; name it, or give none ({_CURE})"
    )


def _is_uneven(path: Path, split: _Split) -> bool:
    """The same for sources that are logged only when they change."""
    return (split.shares_times or split.takes_turns) and split.lead() > 0.3


def _moments(groups: Indices, times: Floats) -> Indices:
    """How many of the sorted rows each group has at each of its times."""
    starts = np.flatnonzero((np.diff(groups) != 0) | (np.diff(times) != 0)) + 1
    return np.diff(starts, prepend=0, append=len(times))


def _mostly_alike(values: Floats | Indices, tolerance: float) -> bool:
    usual = np.median(values) if len(values) else 0
    return bool(usual and np.mean(np.abs(values - usual) < tolerance * usual) > 0.75)


def _lead(values: Floats, order: Indices, other: Indices) -> float:
    """From −1 to 1: how much more often a value is nearer to the one before it in `other` order."""
    changes = np.full((2, len(values)), np.nan)
    for change, rows in zip(changes, (order, other), strict=True):
        change[rows[1:]] = np.abs(np.diff(values[rows]))
    nearer, farther = np.sum(changes[1] < changes[0]), np.sum(changes[1] > changes[0])
    by_chance = 3 * np.sqrt(nearer + farther)
    return float((nearer - farther) / len(values)) if abs(nearer - farther) > by_chance else 0.0


def _refuse_unlabelled(
    path: Path, groups: Indices, times: Floats, values: Sequence[Floats]
) -> None:
    """Rows of several turbines at each time would pass for the samples of one fast sensor."""
    order = np.lexsort((times, groups))
    moments = _moments(groups[order], times[order])
    if np.median(moments) < 2:
        return
    place = np.arange(len(order)) - np.repeat(np.cumsum(moments) - moments, moments)
    by_place = order[np.lexsort((place, groups[order]))]
    if max(_lead(column, order, by_place) for column in values) > 0.3:
        raise InputError(
            f"{path}: each time has {np.median(moments):g} rows that look like different turbines,"
            f" but may be one sensor's samples; name the column of labels, or give none ({_CURE})"
        )


def _too_many(path: Path, column: Column) -> InputError:
    return InputError(
        f"{path}: {column.name!r} splits the rows into more than the limit of {MAX_SOURCES:,}"
        " records; export fewer"
    )
