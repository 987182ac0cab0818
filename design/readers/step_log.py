"""A step test's log, as set-points and powers in W against seconds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.clock import find_clock, is_time_name
from windmpc.design.readers.resample import Indices
from windmpc.design.readers.series import Series, read_series
from windmpc.design.readers.step_columns import Columns, find_step_columns, role
from windmpc.design.readers.table import Column, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE
from windmpc.design.readers.units import factor, stated_unit

MAX_BYTES = 500 * MEGABYTE
SHORTEST = 20.0  # s; one step needs a level before it and one after it
SLOWEST = 1.1  # s between rows; a step's own time is only known to within this
FASTEST = 0.1  # s between rows; closer ones add work and no knowledge
_CLASHES = 0.1  # share of the rows that jitter may give the stamp of another
_STRAY = 0.1  # share of a turbine's rows under which a label is none, as Total is
_CODES = (9999.0, 99999.0, 999999.0, 32767.0, 32768.0, 65535.0)  # loggers' words for no value
_WATTS = {"W": 1.0, "kW": 1e3, "MW": 1e6, "GW": 1e9}
_POWERS = {"w|watts?": 1.0, "kw|kilowatts?": 1e3, "mw|megawatts?": 1e6, "gw": 1e9}
_SHARES = {"%|percent|pct": 0.01, r"p\.?u\.?": 1.0}  # of rated power
_USUAL_PEAK = 1e7  # W; a column with no unit is given the one that brings it nearest to this


@dataclass(frozen=True, eq=False)
class StepLog:
    """A row for each time and a column for each turbine; NaN where a value is missing.

    A set-point holds from its row's time. `power`, `meter` and `wind` are what had been reported
    by then. `true_power` is the simulator's: the mean over the second that follows.
    """

    times: Floats  # s, rising from 0
    names: tuple[str, ...]
    setpoints: Floats  # W
    power: Floats | None  # W
    meter: Floats | None = None  # W, (T, 1)
    true_power: Floats | None = None  # W
    wind: Floats | None = None  # m/s
    true_wind: Floats | None = None  # m/s
    rated: float | None = None  # W, of what one column of set-points commands
    notes: tuple[str, ...] = ()  # what was taken, assumed and dropped


def read_step_log(
    path: Path,
    setpoint: Sequence[str] = (),
    power: Sequence[str] = (),
    meter: str | None = None,
    unit: str | None = None,
    time_column: str | None = None,
    interval: float | None = None,
    rated: float | None = None,
    time_format: str | None = None,
    by: str | None = None,
) -> StepLog:
    """Read the named columns, and find the others by their headings."""
    table = read_table(path, MAX_BYTES, lambda c: is_time_name(c) or role(c) is not None)
    clock = find_clock(table, time_column, interval, time_format)
    others = [column for column in table.columns if column not in clock.columns]
    found = find_step_columns(path, others, setpoint, power, meter)
    wanted = [column for group in vars(found).values() for column in group]
    sources = read_series(table, clock, wanted, by, small=False)
    most = max(len(one.times) for one in sources)
    stray = [one.label for one in sources if len(one.times) < _STRAY * most]
    sources = [one for one in sources if one.label not in stray]
    series = _side_by_side(path, sources)
    rows, notes = _rows(path, series)
    notes += [f"dropped the few rows of {listing(stray)}"] if stray else []
    times = series.times[rows] - series.times[rows[0]]
    taken = [f"time: {series.clock}, {len(rows):,} rows, {np.median(np.diff(times)):.3g} s apart"]
    if series.by:
        taken.append(f"turbines: the {len(sources)} values of {listing(series.by)}")

    def plain(columns: Columns) -> Floats | None:
        if not columns:
            return None
        values = np.column_stack([series.values[c.index][rows] for c in columns])
        # Each turbine's row repeats the farm's meter.
        return np.fmax.reduce(values, 1, keepdims=True) if columns == found.meter else values

    def watts(title: str, columns: Columns) -> Floats | None:
        if (values := plain(columns)) is None:
            return None
        values[np.isin(np.abs(values), _CODES)] = np.nan
        if unread := [c for c in columns if c.index in series.first_unread]:
            notes.append(
                f"{title}: {np.isnan(values).sum():,} missing or unreadable, such as"
                f" {series.first_unread[unread[0].index]} of {unread[0].name!r}"
            )
        sizes = np.abs(values[np.isfinite(values) & (values != 0)])
        peak = float(np.quantile(sizes, 0.9)) if len(sizes) else _USUAL_PEAK
        scales, units = zip(*(_scale(path, c, unit, peak, rated) for c in columns), strict=True)
        names = " to ".join(dict.fromkeys(repr(c.name) for c in (columns[0], columns[-1])))
        count = f" ({len(columns)} columns)" if len(columns) > 1 else ""
        taken.append(f"{title}: {names}{count}, in {' and '.join(dict.fromkeys(units))}")
        if np.sum(values < 0) > 3 * np.sum(values > 0):
            notes.append(f"{title}: negative values were taken for production")
            values = -values
        return np.asarray(values * np.repeat(scales, values.shape[1] // len(scales)))

    setpoints = watts("set-points", found.setpoints)
    assert setpoints is not None
    answers = found.true_power or found.power
    if len(answers) < len(found.setpoints):
        notes.append("the set-points were added up, as there is one power for all of them")
        setpoints, rated = setpoints.sum(axis=1, keepdims=True), rated and rated * len(setpoints.T)
    powers = (
        watts("reported power", found.power),
        watts("meter", found.meter),
        watts("true power", found.true_power),
    )
    if rated is None and (rated := _ceiling(plain(found.available))):
        taken.append(f"rated power: {rated / 1e6:g} MW, where the available power levels off")
    names = tuple(one.name(column.name) for column in answers for one in sources)
    winds = plain(found.wind), plain(found.true_wind)
    return StepLog(times, names, setpoints, *powers, *winds, rated, (*taken, *series.notes, *notes))


def _side_by_side(path: Path, sources: Sequence[Series]) -> Series:
    """Turbines that have rows of their own, as one series whose values have a column for each."""
    if len(sources) == 1:
        return sources[0]
    times, first = np.unique(np.concatenate([one.times for one in sources]), return_index=True)
    if len(times) > 1.5 * max(len(one.times) for one in sources):
        raise InputError(
            f"{path}: the rows for the values of {listing(sources[0].by)} are not at the same"
            " times; log them together, or give one turbine's rows"
        )
    values = {index: np.full((len(times), len(sources)), np.nan) for index in sources[0].values}
    for k, one in enumerate(sources):
        if len(np.unique(one.times)) < (1 - _CLASHES) * len(one.times):
            raise _shared_times(path, one.lines[0])
        for index, columns in values.items():
            columns[np.searchsorted(times, one.times), k] = one.values[index]
    lines = np.concatenate([one.lines for one in sources])[first]
    unread = {index: text for one in sources for index, text in one.first_unread.items()}
    return replace(sources[0], times=times, values=values, lines=lines, first_unread=unread)


def _shared_times(path: Path, line: int) -> InputError:
    return InputError(
        f"{path}, line {line}: many rows share their time; name the column that tells the turbines"
        " apart with --by, give each row its own stamp, with seconds, or give the seconds per row"
        " with --interval"
    )


def _rows(path: Path, series: Series) -> tuple[Indices, list[str]]:
    """The rows to use, in the order of time, and what was dropped."""
    times = series.times
    rows = np.flatnonzero(np.isfinite(times))
    rows = rows[np.argsort(times[rows], kind="stable")]
    values = np.nan_to_num(np.column_stack(list(series.values.values()))[rows])
    again = np.diff(times[rows]) == 0
    clashes = again & np.diff(values, axis=0).any(axis=1)
    if clashes.sum() > _CLASHES * len(rows) or again.sum() > 0.7 * len(rows):
        raise _shared_times(path, series.lines[rows[1:][again][0]])
    dropped = {
        "with too many cells": len(series.too_wide),
        "with no readable time": len(times) - len(rows),
        "that repeat a time": int(again.sum()),
    }
    rows = rows[np.r_[True, ~again]]
    if (span := float(np.ptp(times[rows]))) < SHORTEST:
        raise InputError(
            f"{path}: too short, at {span:g} s; log several steps of the set-points, each held for"
            " 30 s or more"
        )
    if (step := float(np.median(np.diff(times[rows])))) > SLOWEST:
        raise InputError(
            f"{path}: sampled too slowly: a row every {step:.3g} s cannot time a step to half a"
            " second; log every second or faster (if the times are not seconds, give their unit"
            " with --time-format)"
        )
    notes = [f"dropped {count:,} row(s) {why}" for why, count in dropped.items() if count]
    if (stride := round(FASTEST / step)) > 1:
        # By the clock, so that a part that was logged more slowly keeps its rows.
        beats = np.floor(((times[rows] - times[rows[0]]) / step + 0.5) / stride)
        rows = rows[np.diff(beats, prepend=-1) > 0]
        notes.append(f"one row in {stride} was used")
    return rows, notes


def _scale(
    path: Path, column: Column, unit: str | None, peak: float, rated: float | None
) -> tuple[float, str]:
    """What turns a column into W, and that unit in words."""
    words = re.findall(r"[^\W\d_]+|%", re.sub(r"(?<=[a-z])(?=[kM]W$)", " ", column.name))
    places = (
        [unit]
        if unit
        else [column.unit, *re.findall(r"[(\[](.*?)[)\]]", column.name), *words[:0:-1]]
    )
    for place in places:
        if scale := factor(place, _POWERS):
            return scale, next(name for name, size in _WATTS.items() if size == scale)
        if share := factor(place, _SHARES):
            if rated is None:
                raise InputError(f"{path}: {column.name!r} is in {place}; give --rated-mw")
            return share * rated, f"{place} of rated power"
    if stated := unit or stated_unit(column.name, column.unit):
        raise InputError(
            f"{path}: {column.name!r} is in {stated!r}, which is no unit of power; choose another"
            " column, or give --unit as W, kW or MW"
        )
    name = min(_WATTS, key=lambda name: abs(np.log(_WATTS[name] * peak / (rated or _USUAL_PEAK))))
    return _WATTS[name], f"{name} (judged by size; --unit says otherwise)"


def _ceiling(available: Floats | None) -> float | None:
    """The simulator's available power stops at rated, so in a varying wind its top repeats."""
    values = np.zeros(0) if available is None else available[np.isfinite(available)]
    if not len(values):
        return None
    top = float(values.max())
    whole = top > 0 and top % _WATTS["kW"] == 0  # a steady wind below rated repeats too
    return top if whole and np.sum(values == top) > 1 else None
