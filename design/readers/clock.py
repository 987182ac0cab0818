"""Which columns of a table hold its time."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.readers.clock_reader import Clock, ClockReader, check_format, leading_stamp
from windmpc.design.readers.numbers import is_number
from windmpc.design.readers.table import Column, Table, find_columns, listing
from windmpc.design.readers.times import has_clock, looks_like_stamp
from windmpc.design.readers.units import TIMES, column_factor

_TIME_NAME = re.compile(
    r"\b(t|ts|(date)?time ?(stamp)?|stamp|elapsed|epoch|unix\w*|secs?|seconds?|zeit(stempel)?"
    r"|tid|tijd|temps|tiempo|sekunden?|secondes?|segundos?)\b"
)
_COUNTER_NAME = re.compile(
    r"\b(step|index|idx|id|no|nr|number|count(er)?|tick|slot|period|row|record|sample(?! t))s?\b"
    r"|^(unnamed 0|[nik]|)$"
)
# The parts of a stamp that may each have a column.
_PARTS = {
    part: re.compile(f"(time |utc |gps )?({names})s?( rtm| utc| local| lst)?")
    for part, names in {
        "year": "year|yr|yy|yyyy|jahr|jaar|annee|an+o",
        "month": "month|mon?|monat|maand|mois|mes",
        "day": "day|dd|tag|dag|jour|dia",
        "day of year": "doy|day ?of ?year|julian ?(day)?|[jy] ?day",
        "hour": "hour|hr|hh?|stunden?|uur|heure|hora",
        "minute": "minute?|minuten|minuut|minuto|min?|mn|mm?",
        "hhmm": "(hours?|hr|hh?) ?(minute|min|mn|mm?)",
        "second": "seconde?|sec|s|se[kc]unden?|sek|segundo",
    }.items()
}
_RIVALS = 5  # times side by side that are compared
_CURE = "(--time, or time_column in a farm file), or give the seconds per row (interval)"


def is_time_name(column: Column) -> bool:
    return _TIME_NAME.search(column.key) is not None or column.key == "date"


def _is_unnamed(column: Column) -> bool:
    return column.name == str(column.index + 1)


def is_counter_name(column: Column) -> bool:
    return _is_unnamed(column) or _COUNTER_NAME.search(" ".join(column.words)) is not None


def find_clock(table: Table, name: str | None, interval: float | None, form: str | None) -> Clock:
    """The named columns, or those that look like the time. With an `interval` there may be none."""
    if interval is not None and (name is not None or form is not None):
        raise InputError(f"{table.path}: give a time column or format, or an interval, not both")
    check_format(form)
    if name is not None:
        return replace(_named(table, name, form), form=form)
    options = _options(table)
    if interval is not None:
        usable = [o for o in options if o.columns[0].sample or "stamp" in o.parts]
        return replace(usable[0] if usable else Clock({}), interval=interval)
    if not options:
        raise InputError(
            f"{table.path}: found no time among the columns {listing(table.columns)}; name it"
            f" {_CURE}"
        )
    clock = replace(options[0], form=form)
    if form is None:
        _refuse_counter(table, clock)
        _refuse_rivals(table, options)
    return clock


def _named(table: Table, name: str, form: str | None) -> Clock:
    columns = find_columns(table.path, table.columns, name)
    if len(columns) == 1:
        return _alone(table, columns[0]) if form is None else Clock({"number": columns[0]})
    if form is not None:
        return Clock({str(k): column for k, column in enumerate(columns)})
    parts = _parts(columns)
    for column in columns:
        if looks_like_stamp(column.sample):
            parts["stamp" if has_clock(column.sample) else "date"] = column
    if len(parts) < len(columns):
        raise InputError(
            f"{table.path}: cannot tell what part of the time each of {listing(columns)} is; give"
            " their form, such as '%j %H%M %S' (--time-format, or time_format in a farm file)"
        )
    return Clock(parts)


def _options(table: Table) -> list[Clock]:
    """The likeliest kind of time that the table has, in every column that is as likely."""
    stamps = [
        column
        for column in table.columns
        if leading_stamp(column) or (has_clock(column.sample) and looks_like_stamp(column.sample))
    ]
    if stamps:
        most = max(column.distinct for column in stamps)  # the time of an export never changes
        varied = [column for column in stamps if 2 * column.distinct > most]
        return [_alone(table, column) for column in varied[:_RIVALS]]

    named = [c for c in table.columns if is_time_name(c) and not looks_like_stamp(c.sample)]
    parts = _parts(table.columns)
    if parts and all(c in parts.values() or c.key == "date" or not _runs(c) for c in named):
        return [Clock(_date(table) | parts)]

    def rank(column: Column) -> tuple[bool, ...]:
        exact = _TIME_NAME.fullmatch(column.key)
        return not is_number(column.sample), not _runs(column), _is_counter(column), not exact

    if named:
        best = min(map(rank, named))
        likeliest = [column for column in named if rank(column) == best]
        return [_alone(table, column) for column in likeliest[:_RIVALS]]
    numeric = [column for column in table.columns if is_number(column.sample)]
    unnamed = len(numeric) > 1 and _is_unnamed(numeric[0]) and _runs(numeric[0])
    return [Clock({"number": numeric[0]})] if unnamed else []


def _alone(table: Table, column: Column) -> Clock:
    """One column, with any date and any seconds that its stamps lack."""
    if not (looks_like_stamp(column.sample) or leading_stamp(column)):
        return Clock({"number": column})
    parts = {"stamp": column}
    if re.fullmatch(r"\d\d?:[^/]*", column.sample):
        parts = _date(table) | parts
    seconds = _part(table.columns, "second")
    to_the_minute = not any(re.search(r":\d\d[:.,](?!00)\d|\d{6}", cell) for cell in column.head)
    if seconds and to_the_minute and _within(seconds, 61) and _runs(seconds):
        parts["second"] = seconds
    return Clock(parts)


def _date(table: Table) -> dict[str, Column]:
    dates = (c for c in table.columns if looks_like_stamp(c.sample) and not has_clock(c.sample))
    return {"date": date} if (date := next(dates, None)) else {}


def _part(columns: Sequence[Column], part: str) -> Column | None:
    return next((c for c in columns if _PARTS[part].fullmatch(c.key) and len(c.numbers)), None)


def _parts(columns: Sequence[Column]) -> dict[str, Column]:
    """The columns of a stamp that is spread over several; none if its minutes are not there."""
    parts = {part: column for part in _PARTS if (column := _part(columns, part))}
    if hour := parts.get("hour"):  # MM is the month before the hour, and the minute after it
        before, after = columns[: columns.index(hour)], columns[columns.index(hour) :]
        month = parts.get("month") or next((c for c in before if c.key == "mm"), None)
        minute = _part(after, "minute") or _part([c for c in before if c != month], "minute")
        parts.pop("minute", None)
        parts |= {part: c for part, c in (("month", month), ("minute", minute)) if c}
    if "minute" in parts and not (parts["minute"].is_whole and _within(parts["minute"], 60)):
        del parts["minute"]
    if "second" in parts and not {"minute", "hhmm"} & set(parts):
        # Beside the seconds, an hour or a time of up to 2359 holds the minutes too.
        second = parts["second"]
        for column in (c for c in columns if c != second and (c == hour or is_time_name(c))):
            packed = (
                column.is_whole
                and _within(column, 2401)
                and not (column == hour and _within(hour, 25))
            )
            if packed and 3 * column.distinct < len(column.head) and _within(second, 61):
                parts["hhmm"] = column
    if "hhmm" in parts:
        return {part: c for part, c in parts.items() if part not in ("hour", "minute")}
    whole = "minute" in parts and (hour.is_whole if hour else "second" in parts)
    return parts if whole and (hour or _stands(parts["minute"])) else {}


def _within(column: Column, end: float) -> bool:
    return bool(np.all((column.numbers >= 0) & (column.numbers < end)))


def _runs(column: Column) -> bool:
    """Whether the first numbers go one way, as times do."""
    steps = np.diff(column.numbers)
    fewer, more = sorted((np.sum(steps > 0), np.sum(steps < 0)))
    return bool(not len(steps) or (fewer <= 0.1 * len(steps) and fewer < 0.25 * more))


def _stands(column: Column) -> bool:
    """Whether the first numbers seldom change, as a minute does and a minimum does not."""
    return bool(np.count_nonzero(np.diff(column.numbers)) <= 1 + 0.1 * len(column.numbers))


def _is_counter(column: Column) -> bool:
    """Whether the name and the numbers are those of a counter, such as a time step."""
    has_unit = column_factor(column.name, column.unit, TIMES) is not None
    return is_counter_name(column) and column.counts_rows and not has_unit


def _refuse_counter(table: Table, clock: Clock) -> None:
    column = clock.parts.get("number")
    if column and _is_counter(column):
        raise InputError(
            f"{table.path}: column {column.name!r} goes up by one in each row, so it may count rows"
            f" or seconds; name it if it is the time {_CURE}"
        )


def _refuse_rivals(table: Table, options: Sequence[Clock]) -> None:
    """Several times may stand side by side, as UTC and local time do, if they run alike."""
    if len(options) < 2:
        return
    spans = {}
    head = next(table.chunks([c for option in options for c in option.columns], rows=400))
    for option in options:
        reader = ClockReader(table, option)
        try:
            reader.add(head)
            times = reader.finish().seconds
        except InputError:
            continue
        if np.isfinite(times).any():
            spans[option.name] = float(np.nanmax(times) - np.nanmin(times))
    if spans and min(spans.values()) < 0.9 * max(spans.values()) - 2:
        listed = " and ".join(f"{name} spans {span:,.6g} s" for name, span in spans.items())
        raise InputError(
            f"{table.path}: in the first rows, {listed}, and each may be the time; name one {_CURE}"
        )
