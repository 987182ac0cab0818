"""Dates and clock times as text, to seconds. Only the time between stamps is ever used."""

import re
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

import numpy as np

from windmpc.design.arrays import Floats

_CLOCK = re.compile(
    r"(?<![\d:+])(\d{1,2}):(\d\d)(?::(\d\d))?(?:[.,:](\d+))?(?![\d:])\s*(?:([ap])\.?\s?m\b\.?)?"
    r"\s*(?:utc|gmt|(?:z|[cew]es?t|[ecmp][sdp]t|a[ecw][sd]t|[bij]st|mes?z)\b)?"
    r"\s*(?:([+-])(\d\d?):?(\d\d)?\b)?",
    re.IGNORECASE,
)
# 20240131T235959, 20240131235959, 2024-01-31_23-59-59 and 31.1.2024 23.59.59
_OTHER_CLOCK = re.compile(
    r"([\d./-]{8,10}?(?=[T_ ])|20\d\d[01]\d[0-3]\d(?=\d{6}))[T_ ]?"
    r"(\d\d?)([.-]?)(\d\d)\3(\d\d)((?:[.,]\d+)?Z?)"
)
_DATE = re.compile(r"\d{1,4}([./-]) ?(\d{1,2}|[^\W\d]{3,9})\1 ?\d{1,4}\.?")
# English first, then what German, Dutch, French, Spanish, Italian and Nordic names add.
_MONTHS = (
    "jan|jän|ene|gen",
    "feb|f[eé]v",
    "mar|mär|mrz|mrt|maa",
    "apr|avr|abr",
    "may|mai|mei|maj|mag",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|ao[uû]|ago",
    "sep|set",
    "oct|okt|ott",
    "nov",
    "dec|dez|déc|dic|des",
)
_ORDERS = {"day first": (2, 1, 0), "month first": (2, 0, 1), "year first": (0, 1, 2)}


def has_clock(cell: str) -> bool:
    return bool(_CLOCK.search(cell) or _OTHER_CLOCK.fullmatch(cell.strip()))


def looks_like_stamp(cell: str) -> bool:
    """Whether the cell is a date, a clock time or both, with no other words."""
    cell = cell.strip()
    if len(cell) > 50:
        return False
    if _DATE.fullmatch(cell) or _OTHER_CLOCK.fullmatch(cell):
        return True
    rest = _CLOCK.sub(" ", cell)
    words = re.findall(r"[^\W\d_]{3,}", rest)
    if ":" in rest or len(words) > 3 or (words and not any(map(_month, words))):
        return False
    return bool(words and _days(rest)) or (rest != cell and not words)


def stamp_words(cell: str) -> int:
    """How many words at the start of a cell are a stamp, as a logger puts before each message."""
    words = cell[:100].split()[:5]
    starts = ((n, " ".join(words[:n]).strip("[]:")) for n in range(len(words), 0, -1))
    return next((n for n, text in starts if has_clock(text) and _is_bare(text)), 0)


def _is_bare(text: str) -> bool:
    return looks_like_stamp(text) and not re.search(r"[^\d\s./T-]", _CLOCK.sub("", text))


def day_numbers(texts: Sequence[str]) -> Floats:
    """The days that some dates name, in the order of day and month that keeps them closest."""
    stamps = StampReader()
    stamps.add([text if has_clock(text) else f"{text} 0:00:00" for text in texts])
    return stamps.seconds() // 86_400 + stamps.first_day


class AmbiguousClockError(ValueError):
    """Times such as 12:34 that may be hours and minutes, or minutes and seconds."""


class StampReader:
    """Reads stamps chunk by chunk, and decides the order of day and month when all are in."""

    def __init__(self, has_hours: bool = False) -> None:
        """`has_hours` says that 12:34 cannot be minutes and seconds."""
        self._dates: dict[str, int] = {}
        self._date_of: list[int] = []
        self._clocks: list[Floats] = []
        self._has_hours, self._has_fraction = has_hours, False
        self.first_day = 0.0
        self.notes: list[str] = []

    def add(self, cells: Sequence[str]) -> None:
        clocks = np.full(len(cells), np.nan)
        for i, cell in enumerate(cells):
            if ":" not in cell and (other := _OTHER_CLOCK.fullmatch(cell)):
                cell = other.expand(r"\1 \2:\4:\5\6")
            if found := _CLOCK.search(cell):
                hour, minute, second, fraction, half, sign, zone, zone_minute = found.groups()
                hours = int(hour) % 12 + 12 * (half in "pP") if half else int(hour)
                last = float(f"{second or minute}.{fraction or 0}")
                clock = 3600 * hours + (60 * int(minute) + last if second else 60 * last)
                self._has_hours |= bool(second or half or sign)
                self._has_fraction |= bool(fraction)
                if sign:
                    clock -= int(sign + "60") * (60 * int(zone) + int(zone_minute or 0))
                clocks[i], cell = clock, f"{cell[: found.start()]} {cell[found.end() :]}"
            elif _DATE.fullmatch(cell):
                clocks[i] = 0.0  # spreadsheets leave out the time at midnight
            else:
                cell = "?"
            self._date_of.append(self._dates.setdefault(cell, len(self._dates)))
        self._clocks.append(clocks)

    def seconds(self) -> Floats:
        """Seconds since the first day's midnight; NaN where a stamp could not be read."""
        clocks = np.concatenate(self._clocks)
        undated = not any(text.strip(" ?") for text in self._dates)
        if not self._has_hours and (undated or self._has_fraction):
            return self._short_clocks(clocks)
        if undated:
            return unwrapped(clocks, 86_400)

        readings = [_days(text) for text in self._dates]
        options: dict[str, Floats] = {}
        firsts: dict[str, float] = {}
        for order in _ORDERS:
            days = np.array([reading.get(order, np.nan) for reading in readings])
            if np.isfinite(days).any():
                firsts[order] = np.nanmin(days)
                options[order] = (days - firsts[order])[self._date_of] * 86_400 + clocks
        if not options:
            return np.full(len(clocks), np.nan)

        def doubt(order: str) -> tuple[int, float]:
            times = options[order]
            return int(np.isnan(times).sum()), float(np.abs(np.diff(times[times == times])).sum())

        best = min(options, key=doubt)
        unread, span = doubt(best)
        if any(doubt(order)[0] == unread and doubt(order)[1] > span + 1 for order in options):
            example = next(text for text in self._dates if _days(text)).strip()
            self.notes.append(
                f"dates such as {example} were read {best}, which leaves the shortest gaps"
            )
        self.first_day = firsts[best]
        return options[best]

    def _short_clocks(self, clocks: Floats) -> Floats:
        """Times of two fields. A spreadsheet shows a stamp with a fraction as 52:00.5."""
        good = clocks[np.isfinite(clocks)]
        if self._has_fraction or good.max(initial=0) > 86_400:
            self.notes.append("times such as 12:34 were read as minutes and seconds")
            return np.round(unwrapped(clocks / 60, 3600), 6)
        # Markets' periods are minutes, and control signals come every few seconds.
        step = np.median(np.diff(np.unique(good))) if np.ptp(good if len(good) else 0) else 0
        from_zero = step == 60 and good[0] == 0 and good.max() < 23 * 3600
        if (60 < step < 300 or from_zero) and len(np.unique(good)) > len(good) / 2:
            raise AmbiguousClockError
        self.notes.append("times such as 12:34 were read as hours and minutes")
        return unwrapped(clocks, 86_400)


def unwrapped(times: Floats, period: float) -> Floats:
    """Times that start again after each period, counted on."""
    good, result = np.isfinite(times), times.copy()
    result[good] = np.unwrap(times[good], period=period)
    return result


def calendar_days(year: Floats, month: Floats, day: Floats) -> Floats:
    """Days since 1970; NaN where there is no such month."""
    valid = (year >= 0) & (year < 3000) & (month >= 1) & (month <= 12) & (day >= 1) & (day <= 366)
    months = np.where(valid, 12 * (year - 1970) + month - 1, 0).astype(np.int64)
    first = months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)
    return np.where(valid, first + np.floor(day) - 1, np.nan)


def packed_dates(numbers: Floats) -> tuple[Floats, str] | None:
    """(seconds, the form's name), if the numbers are stamps without separators: 2024013123."""
    for form in ("YYYYMMDD", "YYYYMMDDhh", "YYYYMMDDhhmm", "YYMMDDhhmmss"):
        full = numbers + 2e13 if form.endswith("ss") else numbers * 10.0 ** (14 - len(form))
        valid = (full > 1.98e13) & (full < 2.1e13) & (numbers >= 10 ** (len(form) - 1))
        if valid.mean() < 0.9:
            continue
        digits, clock = np.divmod(np.where(valid, full, 0.0), 1e6)
        year, month, day = digits // 10_000, digits // 100 % 100, digits % 100
        days = calendar_days(year, month, day)
        seconds = np.where(valid & (day <= 31), 86_400 * days + _unpacked_clock(clock), np.nan)
        if np.isfinite(seconds).mean() >= 0.9:
            return seconds, form
    return None


def packed_clocks(numbers: Floats) -> Floats | None:
    """Seconds, if the numbers skip from 59 to 100 as only a clock without colons does: 235959."""
    good = np.isfinite(numbers)
    seconds = _unpacked_clock(numbers)
    if good.sum() < 30 or np.isnan(seconds[good]).any():
        return None
    seconds = unwrapped(seconds, 86_400)

    def jumps(times: Floats) -> int:
        steps = np.abs(np.diff(times[good]))
        usual = np.median(steps)
        return int(np.sum(np.abs(steps - usual) > 0.1 * usual + 2))

    return seconds if jumps(seconds) + 2 <= jumps(numbers) else None


def _unpacked_clock(numbers: Floats) -> Floats:
    hour, minute, second = numbers // 10_000, numbers // 100 % 100, numbers % 100
    valid = (hour >= 0) & (hour <= 24) & (minute < 60) & (second < 60)
    return np.where(valid, 3600 * hour + 60 * minute + second, np.nan)


@lru_cache(maxsize=1024)
def _month(word: str) -> int | None:
    found = (n for n, name in enumerate(_MONTHS, 1) if re.match(name, word, re.IGNORECASE))
    return next(found, None)


def _days(text: str) -> dict[str, int]:
    """The day's number under each order of the fields that makes it a date."""
    fields = re.findall(r"\d+", text)
    if len(fields) == 1 and len(fields[0]) == 8:
        fields = [fields[0][:4], fields[0][4:6], fields[0][6:]]
    months = [month for month in map(_month, re.findall(r"[^\W\d_]{3,}", text)) if month]
    orders = dict(_ORDERS)
    if months and len(fields) == 2:
        fields.insert(1, str(months[-1]))
        orders["month first"] = _ORDERS["day first"]
    if len(fields) != 3 or max(map(len, fields)) > 4:
        return {}
    if len(fields[0]) == 4 or len(fields[2]) == 4:
        year_first = len(fields[0]) == 4
        fixed = dict.fromkeys(orders, _ORDERS["year first"])
        orders = fixed if year_first else orders | {"year first": orders["day first"]}
    days = {}
    for name, order in orders.items():
        year, month, day = (int(fields[i]) for i in order)
        try:
            days[name] = date(year + 2000 * (year < 100), month, day).toordinal()
        except ValueError:
            continue
    return days
