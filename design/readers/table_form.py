"""Find the form of a table as loggers and spreadsheets write it."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path

from windmpc.design.errors import InputError
from windmpc.design.readers.numbers import decimal_marks, is_number
from windmpc.design.readers.rows import Row, is_value, split_rows, trim
from windmpc.design.readers.table import LONGEST_NAME, Column, Table
from windmpc.design.readers.text import LONGEST_LINE, count_lines, open_text
from windmpc.design.readers.times import looks_like_stamp
from windmpc.design.readers.units import is_unit, unit_among

MAX_COLUMNS = 10_000
_HEAD_LINES, _HEAD_CHARACTERS, _FEWEST_LINES = 400, 300_000, 8
_TELLING = 300  # columns whose names choose among the rows that could be the header
_DAY_NUMBER = re.compile(r"20\d\d[01]\d[0-3]\d|[45]\d{4}")  # 20250601, or a spreadsheet's 45809
_SEPARATORS = ("\t", ";", "|", ",", " ")  # a comma may be a decimal mark, so it comes late
_ONE_COLUMN = "\x1f"
_BLANK = re.compile(r"|\?+|nan|n/?a|none|null|tb[dc]|unknown|#.*", re.IGNORECASE)


def read_table(
    path: Path,
    limit: int,
    wanted: Callable[[Column], bool],
    is_value: Callable[[str], bool] = is_value,
) -> Table:
    """Find a file's separator, header, units and decimal mark from its first lines.

    Of several rows that could be the header, the one with most `wanted` names is.
    """
    head, lines = _first_lines(path, limit), count_lines(path)
    splits = {mark: list(split_rows(head, mark, 1)) for mark in (*_SEPARATORS, _ONE_COLUMN)}
    crowded = {
        mark: line
        for mark, rows in splits.items()
        for line, cells in reversed(rows)
        if len(cells) > MAX_COLUMNS
    }
    if set(crowded) - {" "}:  # spaces may be those within names
        raise _too_many_columns(path, min(crowded.values()))
    counts = {
        mark: sum(
            len(cells if mark == "," else trim(cells)) > 1 and any(map(is_value, cells))
            for _, cells in rows
        )
        for mark, rows in splits.items()
        if mark not in crowded
    }
    counts[_ONE_COLUMN] = sum(is_value(cells[0]) for _, cells in splits[_ONE_COLUMN])
    least = max(max(counts.values()) / 2, 1)
    tables = []
    for mark in (mark for mark, count in counts.items() if count >= least):
        tables.append(_Head(splits[mark], mark, wanted, is_value).table(path, limit, lines))
        if tables[-1].header and not _hides_cells(tables[-1], tables[0].separator):
            return tables[-1]
    if not tables and crowded:
        raise _too_many_columns(path, crowded[" "])
    if not tables:
        raise InputError(
            f"{path}: found no rows of numbers in the first {len(head)} lines; give a table with"
            " one row of column names and the values under it"
        )
    return tables[0]


def _hides_cells(table: Table, separator: str) -> bool:
    """Whether a title passed for the header, over cells that another separator would split."""
    unread = (column.head[0] for column in table.columns if column.head and not column.sample)
    return separator not in (" ", table.separator) and any(c.count(separator) > 1 for c in unread)


def _first_lines(path: Path, limit: int) -> list[str]:
    head: list[str] = []
    with open_text(path, limit) as stream:
        size = filled = 0
        while filled < _HEAD_LINES and (size < _HEAD_CHARACTERS or len(head) < _FEWEST_LINES):
            if not (line := stream.readline(LONGEST_LINE)):
                break
            head.append(line)
            size, filled = size + len(line), filled + bool(line.strip(" \t\n,;"))
    return head


def _too_many_columns(path: Path, line: int) -> InputError:
    return InputError(
        f"{path}, line {line}: has more columns than the limit of {MAX_COLUMNS:,}; export only"
        " those that are needed, with one row for each time"
    )


def _is_units(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return 2 * sum(map(is_unit, filled)) > len(filled)


class _Head:
    """The first rows under one separator. Data are the rows with values in the usual columns."""

    def __init__(
        self,
        rows: list[Row],
        separator: str,
        wanted: Callable[[Column], bool],
        is_value: Callable[[str], bool],
    ) -> None:
        self._rows, self._separator, self._wanted = rows, separator, wanted
        self._cells = [trim(cells) for _, cells in rows]
        self._values = [
            frozenset(k for k, cell in enumerate(row) if is_value(cell)) for row in self._cells
        ]
        self._unmark_names()
        counts = Counter(self._values)
        self._usual = max(reversed(counts), key=lambda values: counts[values] * len(values))
        self._data = [i for i, values in enumerate(self._values) if self._usual <= values]
        widths = Counter(len(self._cells[i]) for i in self._data)
        self._width = max(widths, key=lambda width: (widths[width], width))

    def _unmark_names(self) -> None:
        """Names may look like values: a date over each day's column, or pandas's ,0,1,2."""
        for i, (row, below) in enumerate(zip(self._cells, self._cells[1:], strict=False)):
            names = [row[k] for k in sorted(self._values[i] - {0})]
            numbers = [cell for cell in below[1 : len(row)] if cell]
            plain = all(is_number(cell) and not looks_like_stamp(cell) for cell in numbers)
            if names and numbers and plain and 0 in self._values[i + 1]:
                cornered = 0 not in self._values[i]
                counted = row == ("", *map(str, range(len(names))))
                days = cornered and ":" in below[0] and all(map(_DAY_NUMBER.fullmatch, names))
                if counted or days or all(map(looks_like_stamp, names)):
                    self._values[i] = frozenset()
            if 0 in self._values[i]:
                return

    def table(self, path: Path, limit: int, lines: int) -> Table:
        header = self._header()
        if header is None:
            first = header = self._data[0]
            while first and self._is_gappy_entry(first - 1):
                first = header = first - 1
            titles = ("",) * self._width
        else:
            first, titles = header + 1, self._names(header)
            while not self._values[first] and not self._is_blank_entry(first):
                first += 1
            # A cell beyond the last name is a column only if the header has its separator.
            if self._separator != " ":
                titles += ("",) * (min(len(self._rows[header][1]), self._width) - len(titles))
        below = [self._names(i) for i in range(header + 1, first)]
        units = next(filter(_is_units, below), ())
        data, values = self._cells[first:], self._values[first:]

        def column(k: int) -> Column:
            name = " ".join(titles[k].split()) or str(k + 1)
            under = tuple(row[k] for row in below if k < len(row))
            unit = unit_among(under, "".join(units[k : k + 1]))
            rows = [(row[k], at) for row, at in zip(data, values, strict=True) if k < len(row)]
            sample = next((cell for cell, at in rows if k in at), "")
            return Column(k, name, unit, sample, tuple(cell for cell, at in rows if at), under)

        return Table(
            path,
            limit,
            self._separator,
            self._decimal(data),
            columns=tuple(map(column, range(len(titles)))),
            header=tuple(self._cells[header:first]),
            first_line=self._rows[first][0],
            lines=lines,
            title=" ".join(cell for row in self._cells[:header] for cell in row),
        )

    def _header(self) -> int | None:
        """The row of names. It is above the data, unless a title happens to look like data."""
        rows = [i for i in range(self._data[-1]) if self._may_be_header(i)]
        best = max((i for i in rows if i < self._data[0]), key=self._merit, default=None)
        if best is None or not self._hits(best):
            return next((i for i in rows if self._hits(i) > 1), best)
        return best

    def _names(self, i: int) -> tuple[str, ...]:
        first, *rest = (cell[:LONGEST_NAME] for cell in self._cells[i])
        row = (first.lstrip("#!%/ "), *rest)
        return row[1:] if self._separator == " " and not row[0] else row

    def _hits(self, i: int) -> int:
        names = self._names(i)[:_TELLING]
        return sum(self._wanted(Column(k, name)) for k, name in enumerate(names))

    def _merit(self, i: int) -> tuple[bool, bool, int, int]:
        row = self._names(i)
        full = 2 * sum(bool(row[k]) for k in self._usual if k < len(row)) > len(self._usual)
        return full, not _is_units(row), self._hits(i), i

    def _may_be_header(self, i: int) -> bool:
        values = self._values[i]
        if self._usual <= values:
            return False
        row = self._names(i)
        if self._separator == " ":
            return len(row) == self._width and not values
        if self._separator == _ONE_COLUMN:
            return not re.search("[,;\t]", row[0])
        if values & self._usual:  # names may be numbers, such as heights, after a named time
            return (
                min(self._usual) not in values and len(row) == self._width > 2 and self._hits(i) > 0
            )
        return len(row) > 1 or self._width == 1

    def _is_gappy_entry(self, i: int) -> bool:
        """Whether a row above the first full one has values too, and all its cells."""
        cells = self._rows[i][1]
        return bool(self._values[i]) and self._width in (len(cells), len(self._cells[i]))

    def _is_blank_entry(self, i: int) -> bool:
        """Whether a row with no values is data that lack them, and not more of the header."""
        row = self._cells[i]
        blank = all(_BLANK.fullmatch(row[k]) for k in self._usual if k < len(row))
        return blank and not _is_units(row)

    def _decimal(self, data: list[tuple[str, ...]]) -> str | None:
        """The decimal mark, if the data show it or the separator leaves no doubt."""
        cells = [cell for row in data for cell in row]
        marks = decimal_marks(cells)
        if len(marks) == 1:
            return marks.pop()
        commas = any("," in cell and is_number(cell) for cell in cells)
        return "." if self._separator in ", " and not commas else None
