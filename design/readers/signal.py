"""A regulation signal from a table of times and values."""

import re
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.numbers import is_number
from windmpc.design.readers.series import is_time_name, read_series, time_columns
from windmpc.design.readers.table import Column, Table, find_column, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE

MAX_BYTES = 200 * MEGABYTE
_FOOTER = 3  # rows
_LONGEST_HOLD = 10  # in usual intervals; beyond it, rows are missing


def read_signal(
    path: Path,
    column: str | None = None,
    time_column: str | None = None,
    interval: float | None = None,
) -> tuple[Floats, Floats, list[str]]:
    """(seconds rising from 0, values, what was assumed). A demand has no gaps to skip."""
    table = read_table(path, MAX_BYTES, lambda c: is_time_name(c) or _is_signal_name(c))
    clock = time_columns(table, time_column, interval)
    chosen = find_column(path, table.columns, column) if column else _guess(table, clock)
    series = read_series(table, clock, [chosen], interval, small=False)
    if series.too_wide:
        raise table.width_error(series.too_wide[0])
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
    if regular and np.any(holes := steps > max(_LONGEST_HOLD * usual, 60)):
        raise InputError(
            f"{path}, line {lines[1:][holes][0]}: {steps[holes][0]:g} s after the last sample, in"
            f" a signal that comes every {usual:g} s; fill the gap or cut the file there"
        )
    return np.round(times - times[0], 6), values, series.notes


def _is_signal_name(column: Column) -> bool:
    return re.search(r"\b(reg ?[ad]?|regulation|signal|agc|afrr|value)\b", column.key) is not None


def _guess(table: Table, clock: tuple[Column, ...]) -> Column:
    numeric = [c for c in table.columns if c not in clock and is_number(c.sample)]
    if table.header:
        numeric = [c for c in numeric if c.name != str(c.index + 1)] or numeric
    for found in (numeric, list(filter(_is_signal_name, numeric))):
        if len(found) == 1:
            return found[0]
    raise InputError(
        f"{table.path}: cannot tell which of the columns {listing(numeric or table.columns)} is the"
        " signal; give one column of numbers beside the time, or name it with column"
    )
