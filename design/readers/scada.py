"""Ten-minute SCADA: long, with a row for each turbine and time, or wide, with one for each time."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Floats, Ints
from windmpc.design.errors import InputError
from windmpc.design.readers.clock import is_time_name
from windmpc.design.readers.numbers import parse_numbers
from windmpc.design.readers.scada_columns import (
    NEEDED,
    find_signals,
    label_column,
    signal_of,
    turbines_of,
)
from windmpc.design.readers.table import Chunk, Column, Table, find_column, find_columns, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE
from windmpc.design.readers.times import AmbiguousClockError, StampReader, packed_dates
from windmpc.design.readers.units import POWERS, SPEEDS, TIMES, column_factor, factor

MAX_BYTES = 4000 * MEGABYTE
MAX_VALUES = 16_000_000  # times × turbines: three years of 100
MAX_LABELS = 1000
INTERVALS = 60, 3600  # s
_LARGE = "power", "limit", "meter"  # whose numbers may have a thousands separator
_YES_OR_NO = {"true": "1", "yes": "1", "false": "0", "no": "0"}

Singles: TypeAlias = NDArray[np.float32]


@dataclass(frozen=True, eq=False)
class Scada:
    """Each signal has a row for each time and, but for `meter`, a column for each turbine.

    Powers are in W, speeds in m/s, angles in degrees and temperatures in °C. A gap is NaN.
    """

    times: Floats  # s, rising
    interval: float
    signals: dict[str, Singles]
    notes: list[str]


class _Codes:
    """Numbers for the distinct cells of a column."""

    def __init__(self) -> None:
        self.cells: dict[str, int] = {}
        self._parts: list[Ints] = []

    def add(self, cells: Sequence[str]) -> None:
        for cell in dict.fromkeys(cells):
            self.cells.setdefault(cell, len(self.cells))
        self._parts.append(np.fromiter(map(self.cells.__getitem__, cells), np.int32, len(cells)))

    def rows(self) -> Ints:
        return np.concatenate(self._parts)


def read_scada(
    path: Path, names: Sequence[str], rated: Floats, chosen: Mapping[str, str] | None = None
) -> Scada:
    """For turbines with these `names` and `rated` powers.

    `chosen` names the columns of some signals, and those of the `time` and the `turbine`.
    """
    table = read_table(path, MAX_BYTES, lambda c: is_time_name(c) or signal_of(c) is not None)
    keys = dict(chosen or {})
    clock, by = _clock(table, keys.pop("time", None)), keys.pop("turbine", None)
    if by is None:
        label = label_column(table)
    else:
        label = None if by == "none" else find_column(path, table.columns, by)
    signals, notes = find_signals(table, keys), list[str]()
    signals, places = _places(table, signals, names, label is not None, notes)
    columns = [column for own in signals.values() for column in own]
    _check_size(path, table.lines * (1 if label else len(names)))
    stamps, labels = _Codes(), _Codes()
    parts: dict[str, list[Singles]] = {signal: [] for signal in signals}
    for chunk in table.chunks([*clock, *filter(None, [label]), *columns]):
        if chunk.too_wide:
            raise table.width_error(chunk.too_wide[0])
        cells = [chunk.cells[column.index] for column in clock]
        stamps.add(cells[0] if len(cells) == 1 else list(map(" ".join, zip(*cells, strict=True))))
        if label:
            labels.add(chunk.cells[label.index])
            if len(labels.cells) > MAX_LABELS:
                raise InputError(
                    f"{path}: {label.name!r} has too many values to name turbines; use"
                    f" --column turbine=NAME"
                )
        for signal, own in signals.items():
            parts[signal].append(
                np.array([_numbers(table, chunk, c, signal) for c in own], np.float32).T
            )

    times, interval, rows = _timeline(table, clock, stamps, notes)
    _check_size(path, len(times) * len(names))
    owners = _owners(table, label, labels, names, notes) if label else None
    found = {}
    for signal, own in signals.items():
        values = np.concatenate(parts.pop(signal))
        _to_si(signal, own, values, rated, interval, notes)
        if signal == "meter":
            found[signal] = _arranged(values, rows, None, None, (len(times), 1))[:, 0]
        else:
            found[signal] = _arranged(
                values, rows, owners, places.get(signal), (len(times), len(names))
            )
    if "limit" in found and "%" in f"{signals['limit'][0].name} {signals['limit'][0].unit}":
        found["limit"] *= rated.astype(np.float32)
    _note_repeats(rows, owners, len(names), notes)
    taken = "; ".join(
        f"{signal}: {listing(own[:2])}{', ...' * (len(own) > 2)}" for signal, own in signals.items()
    )
    notes.insert(0, f"read {'by ' + repr(label.name) if label else 'as a wide table'}; {taken}")
    return Scada(times, interval, found, notes)


def _check_size(path: Path, periods: int) -> None:
    if periods > MAX_VALUES:
        raise InputError(
            f"{path}: is over the limit of {MAX_VALUES:,} periods of turbines; give fewer years"
        )


def _clock(table: Table, name: str | None) -> tuple[Column, ...]:
    """One column, or a date and a clock."""
    if name is not None:
        return find_columns(table.path, table.columns, name)
    found = [column for column in table.columns if is_time_name(column) and column.sample]
    found = found or [column for column in table.columns if ":" in column.sample]
    if not found:
        raise InputError(
            f"{table.path}: found no time among {listing(table.columns)}; name it with"
            f" --column time=NAME"
        )
    is_split = len(found) > 1 and ":" not in found[0].sample and ":" in found[1].sample[:3]
    return tuple(found[: 1 + is_split])


def _places(
    table: Table,
    signals: dict[str, list[Column]],
    names: Sequence[str],
    is_long: bool,
    notes: list[str],
) -> tuple[dict[str, list[Column]], dict[str, list[int]]]:
    """The columns that are read, and in a wide table their turbines, unless one is for them all."""
    kept, places = {}, {}
    for signal, columns in signals.items():
        owners = (
            [0] * len(columns)
            if is_long or signal == "meter"
            else turbines_of([c.name for c in columns], names)
        )
        if len(columns) == 1 and owners == [None] and signal not in NEEDED:
            kept[signal] = columns
            continue
        own: dict[int, Column] = {}
        for column, owner in zip(columns, owners, strict=True):
            if owner in own and signal in (*NEEDED, "meter"):
                raise InputError(
                    f"{table.path}: {listing([own[owner], column])} may each be the"
                    f" {signal}; choose"
                    f" with --column {signal}=NAME, where * stands for any text"
                )
            if owner is not None:
                own.setdefault(owner, column)
        if not own and signal in NEEDED:
            raise InputError(
                f"{table.path}: none of {listing(columns)} has the name or the number of a turbine"
                f" ({listing(names)}); give them as [farm] names, or use --column turbine=NAME"
            )
        if signal == "power" and None in owners:
            left = [column for column, owner in zip(columns, owners, strict=True) if owner is None]
            notes.append(f"left out, as of no turbine of this farm: {listing(left)}")
        if own:
            kept[signal], places[signal] = list(own.values()), list(own)
    return kept, places


def _numbers(table: Table, chunk: Chunk, column: Column, signal: str) -> Floats:
    if signal in ("iced", "curtailed"):
        return parse_numbers(
            [_YES_OR_NO.get(cell.lower(), cell) for cell in chunk.cells[column.index]], None, True
        )
    return table.numbers(chunk, column, small=signal not in _LARGE).clip(-1e30, 1e30)


def _timeline(
    table: Table, clock: Sequence[Column], stamps: _Codes, notes: list[str]
) -> tuple[Floats, float, Ints]:
    """The periods' times, their length, and each row's period, or -1."""
    cells = list(stamps.cells)
    seconds = parse_numbers(cells, table.decimal or ".")
    if np.isnan(seconds).mean() > 0.5:
        reader = StampReader(has_hours=True)
        reader.add(cells)
        try:
            seconds = reader.seconds()
        except AmbiguousClockError:
            seconds[:] = np.nan
        notes += reader.notes
    elif packed := packed_dates(seconds):
        seconds = packed[0]
    else:
        step = np.median(np.diff(np.unique(seconds[np.isfinite(seconds)]), append=np.inf))
        guess = 86_400.0 if step < 0.05 else 1e-3 if step > 5e4 else 1.0  # a spreadsheet's days; ms
        seconds = seconds * (column_factor(clock[0].name, clock[0].unit, TIMES) or guess)
    known = np.unique(seconds[np.isfinite(seconds)].round())
    if len(known) < 2 or np.isnan(seconds).mean() > 0.5:
        raise InputError(
            f"{table.path}: {listing(clock)} has no two times that can be read; use"
            f" --column time=NAME"
        )
    steps = np.diff(known)
    interval = float(np.median(steps[steps > 30] if np.ptp(known) > 30 * len(known) else steps))
    if not INTERVALS[0] <= interval <= INTERVALS[1]:
        raise InputError(
            f"{table.path}: has a row every {interval:g} s; give means of 1 to 60"
            f" minutes, best of 10"
        )
    periods = np.round((seconds - known[0]) / interval)
    used = np.unique(periods[np.isfinite(periods)])
    rows = np.where(np.isfinite(periods), np.searchsorted(used, periods), -1).astype(np.int32)[
        stamps.rows()
    ]
    if lost := np.count_nonzero(rows < 0):
        notes.append(f"{lost:,} rows were left out, as their times cannot be read")
    return used * interval, interval, rows


def _owners(
    table: Table, label: Column, labels: _Codes, names: Sequence[str], notes: list[str]
) -> Ints:
    """Each row's turbine, or -1."""
    cells = list(labels.cells)
    owners = turbines_of(cells, names)
    strangers = [cell for cell, owner in zip(cells, owners, strict=True) if owner is None]
    if len(strangers) == len(cells):
        raise InputError(
            f"{table.path}: the turbines in {label.name!r} ({listing(cells)}) are not the farm's"
            f" ({listing(names)}); give them as [farm] names"
        )
    for cell, owner in zip(cells, owners, strict=True):
        if (
            owner is not None
            and (first := cells[owners.index(owner)]).casefold() != cell.casefold()
        ):
            raise InputError(
                f"{table.path}: {listing([first, cell])} may each be turbine"
                f" {names[owner]!r}; give their whole names as [farm] names"
            )
    if strangers:
        notes.append(f"left out, as no turbines of this farm: {listing(strangers)}")
    return np.array([-1 if owner is None else owner for owner in owners], np.int32)[labels.rows()]


def _to_si(
    signal: str,
    columns: Sequence[Column],
    values: Singles,
    rated: Floats,
    interval: float,
    notes: list[str],
) -> None:
    """In place."""
    guess = None
    for column, own in zip(columns, values.T, strict=True):
        said = f"{column.name} {column.unit}".casefold().replace("_", " ")
        if signal in ("wind", "deviation"):
            own *= column_factor(column.name, column.unit, SPEEDS) or 1.0
        elif signal in ("direction", "yaw", "pitch") and re.search(r"\brad(ians?)?\b", said):
            own *= 180 / np.pi
        elif signal == "temperature" and re.search(r"°f|deg ?f|fahrenheit|\(f\)", said):
            own[:] = (own - 32) / 1.8
        elif signal == "temperature":
            own -= np.float32(273.15) * (own > 200)
        elif signal in _LARGE and (energy := re.search(r"\b([km]?w)h\b", said)):
            own *= (factor(energy[1], POWERS) or 1.0) * 3600 / interval
        elif signal == "limit" and "%" in said:
            own *= 0.01
        elif signal in _LARGE:
            if not (unit := column_factor(column.name, column.unit, POWERS)):
                unit = guess = guess or _guessed_unit(signal, values, rated, notes)
            own *= unit


def _guessed_unit(signal: str, values: Singles, rated: Floats, notes: list[str]) -> float:
    """The one in which the highest values are nearest to the rating, without being far over it."""
    known = np.abs(values[np.isfinite(values)][:: max(values.size // 1_000_000, 1)])
    high = float(np.percentile(known, 99)) if len(known) else 0.0
    rating = rated.sum() if signal == "meter" else rated.max()
    name, unit = next(
        ((n, u) for n, u in (("MW", 1e6), ("kW", 1e3)) if u * high < 2 * rating), ("W", 1.0)
    )
    notes.append(f"the {signal} has no unit, and is taken as {name}")
    return unit


def _arranged(
    values: Singles,
    rows: Ints,
    owners: Ints | None,
    places: Sequence[int] | None,
    shape: tuple[int, int],
) -> Singles:
    """By time and turbine. Of two values for one place, the first that is a number holds."""
    found = np.full(shape, np.nan, np.float32)
    for k, own in enumerate(values.T):
        kept = np.flatnonzero((rows >= 0) & np.isfinite(own) & (owners is None or owners >= 0))[
            ::-1
        ]
        if owners is not None:
            found[rows[kept], owners[kept]] = own[kept]
        elif places:
            found[rows[kept], places[k]] = own[kept]
        else:
            found[rows[kept]] = own[kept, None]
    return found


def _note_repeats(rows: Ints, owners: Ints | None, turbines: int, notes: list[str]) -> None:
    kept = (rows >= 0) & (owners is None or owners >= 0)
    keys = rows[kept] if owners is None else rows[kept].astype(np.int64) * turbines + owners[kept]
    if repeats := len(keys) - np.count_nonzero(np.bincount(keys)):
        notes.append(
            f"{repeats:,} rows repeat a time, as at the end of summer time, and were left out"
        )
