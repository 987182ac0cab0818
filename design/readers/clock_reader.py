"""From the cells of a table's time columns to seconds."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.table import Chunk, Column, Table
from windmpc.design.readers.times import (
    AmbiguousClockError,
    StampReader,
    calendar_days,
    packed_clocks,
    packed_dates,
    stamp_words,
    unwrapped,
)
from windmpc.design.readers.units import TIMES, column_factor, factor

_DAY = 86_400.0
_UNITS = {1e-9: "ns", 1e-6: "µs", 1e-3: "ms", 1.0: "s", 60.0: "min", 3600.0: "h", _DAY: "days"}
_PERIODS = {60.0: "minute", 3600.0: "hour", _DAY: "day"}
_USUAL_STEPS = (0.01, 0.02, 0.025, 0.04, 0.05, 0.1, 0.125, 0.2, 0.25, 0.5, 1, 2, 4, 5, 10, 60)  # s
_FASTEST = 1e-3  # s; nothing that is read here is logged faster
_FORMAT = "--time-format, or time_format in a farm file"


@dataclass(frozen=True, eq=False)
class Clock:
    """The time's columns, by their part: "number", "stamp", "date", "hour" and so on."""

    parts: Mapping[str, Column]
    interval: float | None = None  # s per row, in place of the columns
    form: str | None = None  # the user's unit, or pattern for `strptime`

    @property
    def columns(self) -> tuple[Column, ...]:
        return tuple(self.parts.values())

    @property
    def name(self) -> str:
        return " + ".join(repr(column.name) for column in self.columns)


@dataclass(frozen=True, eq=False)
class Times:
    """`seconds` is NaN where a row's time cannot be read."""

    seconds: Floats
    meaning: str  # what the cells were taken for
    notes: list[str] = field(default_factory=list)


def check_format(form: str | None) -> None:
    if form is None or factor(form, TIMES):
        return
    try:
        datetime.strptime(datetime(2024, 1, 31, tzinfo=UTC).strftime(form), form)
    except (ValueError, re.error):
        pass
    else:
        if "%" in form:
            return
    raise InputError(
        f"unknown time format {form[:40]!r}; give s, ms, us, ns, min, h or d, or a pattern such as"
        " '%d/%m/%Y %H:%M:%S'"
    )


class ClockReader:
    """Takes a table's rows chunk by chunk, and settles their meaning when all are in."""

    def __init__(self, table: Table, clock: Clock) -> None:
        self._table, self._clock = table, clock
        self._pattern = clock.form if clock.form and "%" in clock.form else None
        self._texts = [clock.parts[part] for part in ("date", "stamp") if part in clock.parts]
        self._stamps = StampReader(has_hours="second" in clock.parts)
        self._numbers: dict[str, list[Floats]] = {}

    def add(self, chunk: Chunk) -> None:
        if self._pattern:
            rows = zip(*(_cells(chunk, column) for column in self._clock.columns), strict=True)
            seconds = [_parsed(" ".join(row), self._pattern) for row in rows]
            self._numbers.setdefault("pattern", []).append(np.array(seconds, float))
            return
        if self._texts:
            rows = zip(*(_cells(chunk, column) for column in self._texts), strict=True)
            self._stamps.add(list(map(" ".join, rows)))
        for part, column in self._clock.parts.items():
            if column not in self._texts:
                numbers = self._table.numbers(chunk, column, small=part == "second")
                self._numbers.setdefault(part, []).append(numbers)

    def finish(self) -> Times:
        numbers = {part: np.concatenate(pieces) for part, pieces in self._numbers.items()}
        if self._pattern:
            dated = re.search("%[djcx]", self._pattern)
            period = _DAY if re.search("%[HIX]", self._pattern) else 3600
            seconds = numbers["pattern"] if dated else unwrapped(numbers["pattern"], period)
            return Times(np.round(seconds, 6), f"as {self._pattern!r}")
        if "number" in numbers:
            return self._from_numbers(numbers["number"], self._clock.parts["number"])
        if self._clock.form:
            raise self._error("is not one column of numbers, so it has no unit; give a pattern")
        if np.sum(numbers.get("second", 0) > 61) > 1:  # they count on, and need no other part
            return self._from_numbers(numbers["second"], self._clock.parts["second"])
        try:
            stamps = self._stamps.seconds() if self._texts else 0.0
        except AmbiguousClockError:
            raise self._short_clock(self._texts[-1].sample, ":") from None
        if not numbers:
            return Times(np.asarray(stamps), "as stamps", self._stamps.notes)
        seconds = stamps + _from_parts(numbers, dated=bool(self._texts))
        return Times(seconds, "as the parts of a stamp", self._stamps.notes)

    def _from_numbers(self, numbers: Floats, column: Column) -> Times:
        """By the stated unit, or by a size that only one unit has."""
        good = numbers[np.isfinite(numbers)]
        if len(good) < 2:
            return Times(numbers, "in s")
        form = self._clock.form
        scale = factor(form, TIMES) if form else column_factor(column.name, column.unit, TIMES)
        guess = ""
        if scale is None and (packed := packed_dates(numbers)):
            (numbers, guess), scale = packed, 1.0
        elif scale is None and (clocks := packed_clocks(numbers)) is not None:
            if good.max() < 2400 and len(column.sample) < 6:
                raise self._short_clock(f"{good.max():g}", "")
            numbers, guess, scale = clocks, "hhmmss", 1.0
        meaning = f"in {_UNITS[scale]}" if scale else "in s, as no unit is given"
        if scale is None:
            scale, guess = self._unit_by_size(good)
        notes = [f"the times in {column.name!r} were read as {guess}"] if guess else []
        if period := _period(good * scale):
            numbers = unwrapped(numbers, period / scale)
            notes.append(
                f"{column.name!r} starts again every {_PERIODS[period]}, and was counted on; a gap"
                f" of whole {_PERIODS[period]}s would not show"
            )
        seconds = (numbers - numbers[np.isfinite(numbers)][0]) * scale
        seconds = _on_the_beat(seconds) if scale > 1 else np.round(seconds, 6)
        return Times(seconds, f"as {guess}" if guess else meaning, notes)

    def _unit_by_size(self, good: Floats) -> tuple[float, str]:
        level, step = float(np.median(good)), _step(good)
        for least, scale, name in (
            (1e17, 1e-9, "nano"),
            (1e14, 1e-6, "micro"),
            (1e11, 1e-3, "milli"),
        ):
            if level > least:
                return scale, f"{name}seconds since 1970"
        in_days = 0 < step < 0.0075 or np.isclose(1440 * step, (15, 30, 60), rtol=0.005).any()
        if 2e4 < level < 1e6 and in_days:
            return _DAY, "spreadsheet day numbers"
        if not 0 < step < 0.9 * _FASTEST:
            return 1.0, ""
        if _usual(step * _DAY):
            return _DAY, "days"
        raise self._error(
            f"rises by {step:.3g} a row, which may be days or hours; give its unit ({_FORMAT})"
        )

    def _short_clock(self, example: str, mark: str) -> InputError:
        return self._error(
            f"times such as {example} may be hours and minutes, or minutes and seconds; give"
            f" '%H{mark}%M' or '%M{mark}%S' ({_FORMAT})"
        )

    def _error(self, problem: str) -> InputError:
        return InputError(f"{self._table.path}, column {self._clock.name}: {problem}")


def leading_stamp(column: Column) -> int:
    """The words of the stamp that comes before a message in each cell; 0 for any other column."""
    return 0 if column.sample else max(map(stamp_words, column.head[:5]), default=0)


def _cells(chunk: Chunk, column: Column) -> list[str]:
    """The column's cells, without any message after their stamps."""
    cells = chunk.cells[column.index]
    if not (count := leading_stamp(column)):
        return cells
    return [" ".join(cell.split()[:count]).strip("[]:") for cell in cells]


def _parsed(text: str, pattern: str) -> float:
    """Loggers leave out a fraction that is zero."""
    for attempt in (text, f"{text}.0") if pattern.endswith(".%f") else (text,):
        try:
            stamp = datetime.strptime(attempt, pattern)
        except ValueError:
            continue
        return stamp.replace(tzinfo=stamp.tzinfo or UTC).timestamp()
    return math.nan


def _from_parts(parts: Mapping[str, Floats], dated: bool) -> Floats:
    """Seconds from a column each for some of year, month, day, hour, minute and second."""
    zero = np.zeros(len(next(iter(parts.values()))))
    hour, minute = parts.get("hour", zero), parts.get("minute", zero)
    if "hhmm" in parts:
        hour, minute = np.divmod(parts["hhmm"], 100)
    valid = (hour >= 0) & (hour <= 24) & (minute >= 0) & (minute < 60)
    seconds = np.where(valid, 3600 * hour + 60 * minute + parts.get("second", zero), np.nan)
    if dated:
        return seconds
    if not {"hour", "hhmm"} & set(parts):
        return unwrapped(seconds, 3600)
    if "year" in parts and {"month", "day"} <= set(parts):
        return seconds + _DAY * calendar_days(parts["year"], parts["month"], parts["day"])
    if "year" in parts and "day of year" in parts:
        return seconds + _DAY * calendar_days(parts["year"], zero + 1, parts["day of year"])
    day = parts.get("day of year", parts.get("day"))
    if day is not None and np.sum(np.diff(day) < 0) == 0:
        return seconds + _DAY * np.floor(day)
    return unwrapped(seconds, _DAY)


def _step(good: Floats) -> float:
    """The mean step between different times, without gaps. Rounding would spoil a median."""
    steps = np.diff(np.unique(good))
    return float(steps[steps < 2.2 * np.median(steps)].mean()) if len(steps) else 0.0


def _usual(step: float) -> float | None:
    return next((usual for usual in _USUAL_STEPS if math.isclose(step, usual, rel_tol=0.03)), None)


def _on_the_beat(seconds: Floats) -> Floats:
    """Undo the rounding of times that were written as fractions of a day, hour or minute."""
    good = seconds[np.isfinite(seconds)]
    step = _usual(_step(good))
    if step and np.abs(good / step - np.round(good / step)).max() < 0.2:
        seconds = step * np.round(seconds / step)
    return np.round(seconds, 3)


def _period(seconds: Floats) -> float | None:
    """The minute, hour or day at whose end the times go back to zero with no break."""
    steps = np.diff(seconds)
    forward = steps[steps > 0]
    period = next((period for period in _PERIODS if seconds.max() <= period), None)
    if period is None or seconds.min() < 0 or not len(forward):
        return None
    leaps = period + steps[steps < -period / 2]
    smooth = np.sum(leaps <= 1.5 * np.median(forward))
    return period if 2 * smooth > len(leaps) and len(leaps) < len(forward) / 3 else None
