"""A regulation signal from a table of times and values."""

import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.clock import find_clock, is_counter_name, is_time_name
from windmpc.design.readers.numbers import is_number
from windmpc.design.readers.series import Series, read_series, split_label, with_label
from windmpc.design.readers.table import Column, Table, find_column, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE
from windmpc.design.readers.times import day_numbers, looks_like_stamp

MAX_BYTES = 200 * MEGABYTE
_FOOTER = 3  # rows
_LONGEST_HOLD = 10  # in usual intervals; beyond it, rows may be missing
_SPREADSHEET_EPOCH = date(1899, 12, 30).toordinal()
_NO_SHARE = re.compile(r"%|\b(m?hz|freq\w*|percent|pct|prozent)\b")


@dataclass(frozen=True, eq=False)
class Signal:
    """`values[j]` holds from `times[j]`, in seconds that rise from 0."""

    name: str
    unit: str
    times: Floats
    values: Floats
    taken: dict[str, str]  # for the time, the signal and the rows
    notes: list[str]

    @property
    def range(self) -> str:
        return f"{self.name!r} runs from {self.values.min():g} to {self.values.max():g}"

    @property
    def is_share(self) -> bool:
        """Whether it stays within ±1, but for rounding."""
        return bool(np.abs(self.values).max() <= 1.05)

    @property
    def is_hertz_or_percent(self) -> bool:
        about_mains = any(np.all(np.abs(self.values - mains) < 1) for mains in (50, 60))
        words = f"{self.name} {self.unit}".casefold().replace("_", " ")
        return about_mains or _NO_SHARE.search(words) is not None


def read_signal(
    path: Path,
    column: str | None = None,
    time_column: str | None = None,
    interval: float | None = None,
    time_format: str | None = None,
    by: str | None = None,
) -> Signal:
    """The named column, or the only one. A demand has no gaps to skip."""
    table = read_table(path, MAX_BYTES, lambda c: is_time_name(c) or _is_signal_name(c))
    clock = find_clock(table, time_column, interval, time_format)
    name, label = split_label(table.columns, column or "")
    chosen = _named(table, name) if name else _guess(table, clock.columns)
    series, *others = with_label(path, read_series(table, clock, [chosen], by, small=False), label)
    if others:
        names = listing([one.name(chosen.name) for one in (series, *others)])
        raise InputError(f"{path}: has several signals; set column to one of {names}")
    if series.too_wide:
        raise table.width_error(series.too_wide[0])
    times, values, notes = _samples(path, series, chosen)
    steps = np.diff(times)
    even = "" if np.allclose(steps, steps[0], rtol=0.1) else "mostly "
    unit = chosen.unit.strip("()[] ") or "".join(series.units[:1])
    taken = {
        "time": f"{series.clock}, {even}every {np.median(steps):.4g} s for {times[-1]:,g} s",
        "signal": f"{chosen.name!r}{f' in {unit!r}' if unit else ''}, {len(times):,} samples from"
        f" {values.min():g} to {values.max():g}",
    }
    return Signal(series.name(chosen.name), unit, times, values, taken | series.source, notes)


def _samples(path: Path, series: Series, chosen: Column) -> tuple[Floats, Floats, list[str]]:
    """(seconds rising from 0, values, what was assumed)."""
    times, values, lines = series.times, series.values[chosen.index], series.lines

    # A few rows with no time after the last sample are a footer.
    end = max(np.flatnonzero(np.isfinite(times))[-1] + 1, len(times) - _FOOTER)
    times, values, lines = times[:end], values[:end], lines[:end]
    if np.isnan(times).any():
        line = lines[np.isnan(times)][0]
        raise InputError(f"{path}, line {line}: cannot read the time; mend or remove the row")
    if np.isnan(values).any():
        raise InputError(
            f"{path}, column {chosen.name!r}: {series.first_unread[chosen.index]} is not a plain"
            " number; mend or remove the row"
        )
    if times[-1] < times[0] and np.all(np.diff(times) <= 0):
        times, values, lines = times[::-1], values[::-1], lines[::-1]
    fresh = np.r_[True, (np.diff(times) != 0) | (np.diff(values) != 0)]
    times, values, lines = times[fresh], values[fresh], lines[fresh]
    if len(times) < 2:
        raise InputError(f"{path}: a signal needs at least two samples; use power_mw alone")

    steps = np.diff(times)
    if np.any(steps <= 0):
        raise InputError(
            f"{path}, line {lines[1:][steps <= 0][0]}: the time does not rise; sort the rows, give"
            " each time once, and keep the seconds in time stamps"
        )
    usual = np.median(steps)
    regular = np.mean(np.isclose(steps, usual, rtol=0.1)) > 0.9
    notes = list(series.notes)
    if regular and np.any(holes := steps > max(_LONGEST_HOLD * usual, 60)):
        longest = int(steps.argmax())
        notes.append(
            f"{holes.sum():,} value(s) are held for long, in a signal that comes every {usual:g} s;"
            f" the longest, on line {lines[longest]}, for {steps[longest]:,g} s"
        )
    return np.round(times - times[0], 6), values, notes


def _named(table: Table, name: str) -> Column:
    """The column of that name. Where there is one for each day, 2025-06-02 finds 6/2/2025 too."""
    if re.fullmatch(r"\d{4}-\d\d-\d\d", name) and all(c.name != name for c in table.columns):
        day = day_numbers([name])[0]
        dated = [column for column in table.columns if _is_day(column.name)]
        days = day_numbers([column.name for column in dated]) if dated else np.zeros(0)
        found = [column for column, own in zip(dated, days, strict=True) if own == day]
        found += [c for c in table.columns if c.name == f"{day - _SPREADSHEET_EPOCH:.0f}"]
        if len(found) == 1:
            return found[0]
    return find_column(table.path, table.columns, name)


def _is_day(name: str) -> bool:
    return looks_like_stamp(name) or re.fullmatch(r"20\d{6}", name) is not None


def _is_signal_name(column: Column) -> bool:
    return re.search(r"\b(reg ?[ad]?|regulation|signal|agc|afrr|value)\b", column.key) is not None


def _guess(table: Table, clock: tuple[Column, ...]) -> Column:
    numeric = [c for c in table.columns if c not in clock and is_number(c.sample)]
    if table.header:
        numeric = [c for c in numeric if c.name != str(c.index + 1)] or numeric
    counters = [c for c in numeric if c.counts_rows and is_counter_name(c)]
    numeric = [c for c in numeric if c not in counters[:1]] or numeric
    for found in (numeric, list(filter(_is_signal_name, numeric))):
        if len(found) == 1:
            return found[0]
    raise InputError(
        f"{table.path}: cannot tell which of the columns {listing(numeric or table.columns)} is the"
        " signal; give one column of numbers beside the time, or name it with column"
    )
