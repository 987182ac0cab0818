"""Delimited text as loggers and spreadsheets write it: find its form, then stream its rows."""

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
from pathlib import Path

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.numbers import (
    AmbiguousNumberError,
    decimal_marks,
    is_number,
    parse_numbers,
)
from windmpc.design.readers.text import open_text
from windmpc.design.readers.times import looks_like_stamp
from windmpc.design.readers.toml import nearest
from windmpc.design.readers.units import SPEEDS, column_factor, is_unit, unit_among

_HEAD_LINES, _HEAD_CHARACTERS, _LONGEST_LINE = 400, 300_000, 1_000_000
_CHUNK = 50_000  # rows
_LONGEST_CELL = 5  # lines
_SEPARATORS = ("\t", ";", "|", ",", " ")  # a comma may be a decimal mark, so it comes late
_ONE_COLUMN = "\x1f"
_BLANK = re.compile(r"|\?+|nan|n/?a|none|null|tb[dc]|unknown|#.*", re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\xad\0\x1a"))

Row = tuple[int, list[str]]  # line number and cells


def fold(name: str) -> str:
    """A name without its case, accents and punctuation, for comparing."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.sub(r"[\W_]+", " ", plain.casefold()).strip()


@dataclass(frozen=True)
class Column:
    """A column's place, its name and its unit as the file spells them, and its first value."""

    index: int
    name: str
    unit: str = ""
    sample: str = ""
    distinct: int = 1  # different cells in the first rows
    cycles: bool = False  # whether those cells take turns, row by row

    @property
    def key(self) -> str:
        """The folded name, without any part in brackets."""
        return fold(re.sub(r"[(\[（].*?[)\]）]", " ", self.name))


def find_column(path: Path, columns: Sequence[Column], name: str) -> Column:
    """The column that a user named: exactly, or in another case, or without its unit."""
    for found in (
        [c for c in columns if c.name == name],
        [c for c in columns if fold(c.name) == fold(name)],
        [c for c in columns if c.key == fold(name)],
    ):
        if len(found) == 1:
            return found[0]
        if found:
            places = " and ".join(str(c.index + 1) for c in found)
            raise InputError(f"{path}: columns {places} are each called {name!r}; rename one")
    raise InputError(f"{path}: no column is {name!r}; {nearest(name, [c.name for c in columns])}")


def listing(columns: Sequence[Column]) -> str:
    names = ", ".join(repr(column.name[:40]) for column in columns[:30])
    return names + (f" and {len(columns) - 30} more" if len(columns) > 30 else "")


@dataclass(frozen=True)
class Chunk:
    """Some rows of the chosen columns. Rows with more cells than the table has are apart."""

    lines: list[int]
    cells: dict[int, list[str]]
    too_wide: list[int]


@dataclass(frozen=True)
class Table:
    """The form of a file. Without a header, the columns are called 1, 2 and so on."""

    path: Path
    limit: int
    separator: str
    decimal: str | None
    columns: tuple[Column, ...]
    header: tuple[tuple[str, ...], ...]  # the row of names and any rows of units
    first_line: int

    def chunks(self, columns: Iterable[Column]) -> Iterator[Chunk]:
        """The rows, without empty ones, comments and repeats of the header."""
        indices, width = [column.index for column in columns], len(self.columns)
        repeats = {row[0]: [r for r in self.header if r[0] == row[0]] for row in self.header}
        headings = {cell for row in self.header for cell in row if cell and not _is_value(cell)}
        changed = None
        chunk = Chunk([], {index: [] for index in indices}, [])
        with open_text(self.path, self.limit) as stream:
            lines = islice(
                iter(lambda: stream.readline(_LONGEST_LINE), ""), self.first_line - 1, None
            )
            for line, cells in _rows(lines, self.separator, self.first_line):
                first = cells[0].strip()
                if first.startswith(("# ", "!", "%", "//", "```")) or first == "#":
                    continue
                if first in repeats and _trim(cells) in repeats[first]:
                    continue
                if first in headings and not any(map(_is_value, cells)):
                    changed = changed or self._change(line, _trim(cells), indices)
                elif changed and _is_value(first):
                    raise changed
                if len(cells) > width and len(_trim(cells)) > width:
                    chunk.too_wide.append(line)
                    continue
                cells += [""] * (width - len(cells))
                chunk.lines.append(line)
                for index, column in chunk.cells.items():
                    column.append(cells[index].strip())
                if len(chunk.lines) == _CHUNK:
                    yield chunk
                    chunk = Chunk([], {index: [] for index in indices}, [])
        yield chunk

    def _change(self, line: int, row: Sequence[str], indices: Iterable[int]) -> InputError | None:
        """The error for rows under a later header that moves a column or alters a speed's unit."""
        for column in (self.columns[index] for index in indices):
            cell = "".join(row[column.index : column.index + 1])
            moved = fold(cell) != fold(column.name) and fold(column.name) in map(fold, row)
            old = column_factor(column.name, column.unit, SPEEDS) or 1.0
            if moved or column_factor(cell, cell, SPEEDS) not in (None, old):
                return InputError(
                    f"{self.path}, line {line}: a new header has {cell[:40]!r} in the place of"
                    f" {column.unit if is_unit(cell) else column.name!r}; split the file there, or"
                    " give its parts the same columns and units"
                )
        return None

    def numbers(self, chunk: Chunk, column: Column, small: bool = False) -> Floats:
        """A column's values; NaN where a cell is not a number."""
        cells = chunk.cells[column.index]
        try:
            return parse_numbers(cells, self.decimal, small)
        except AmbiguousNumberError as error:
            row = next(i for i, cell in enumerate(cells) if str(error).lstrip("-") in cell)
            problem = "may have decimals or thousands: save it with no thousands separator"
            raise self.error(chunk, row, column, problem + ", as comma-separated text") from None

    def error(self, chunk: Chunk, row: int, column: Column, problem: str) -> InputError:
        """An error about one cell."""
        cell = chunk.cells[column.index][row]
        place = f"{self.path}, line {chunk.lines[row]}, column {column.name!r}"
        return InputError(f"{place}: {repr(cell[:40]) if cell else 'an empty cell'} {problem}")

    def width_error(self, line: int) -> InputError:
        return InputError(
            f"{self.path}, line {line}: more cells than the table's {len(self.columns)} columns;"
            " name every column, and quote cells that hold the separator (a decimal comma, say)"
        )


def read_table(path: Path, limit: int, wanted: Callable[[Column], bool]) -> Table:
    """Find a file's separator, header, units and decimal mark from its first lines.

    Of several rows that could be the header, the one with most `wanted` names is.
    """
    head: list[str] = []
    with open_text(path, limit) as stream:
        size = filled = 0
        while filled < _HEAD_LINES and size < _HEAD_CHARACTERS:
            if not (line := stream.readline(_LONGEST_LINE)):
                break
            head.append(line)
            size, filled = size + len(line), filled + bool(line.strip(" \t\n,;"))

    splits = {mark: list(_rows(head, mark, 1)) for mark in (*_SEPARATORS, _ONE_COLUMN)}
    counts = {
        mark: sum(
            len(cells if mark == "," else _trim(cells)) > 1 and any(map(_is_value, cells))
            for _, cells in rows
        )
        for mark, rows in splits.items()
    }
    counts[_ONE_COLUMN] = sum(_is_value(cells[0]) for _, cells in splits[_ONE_COLUMN])
    least = max(max(counts.values()) / 2, 1)
    tables = []
    for mark in (mark for mark, count in counts.items() if count >= least):
        tables.append(_Head(splits[mark], mark, wanted).table(path, limit))
        if tables[-1].header:
            return tables[-1]
    if not tables:
        raise InputError(
            f"{path}: found no rows of numbers in the first {len(head)} lines; give a table with"
            " one row of column names and the values under it"
        )
    return tables[0]


def _rows(lines: Iterable[str], separator: str, first: int) -> Iterator[Row]:
    """The rows that are not empty."""
    for number, line in _joined(lines, separator, first):
        cells = _split(line, separator)
        if cells and (cells[0].strip() or "".join(cells).strip()):
            yield number, cells


def _joined(lines: Iterable[str], separator: str, first: int) -> Iterator[tuple[int, str]]:
    """Numbered lines, joined where a quoted cell goes on. A stray quote spoils only its own."""
    opens = re.compile(rf'(^|[{separator}])"[^"]*$')
    held, held_at = "", 0
    for number, line in enumerate(lines, first):
        if not line.isascii() or "\0" in line or "\x1a" in line:
            line = line.translate(_INVISIBLE).replace("“", '"').replace("”", '"')
        odd = line.count('"') % 2 == 1
        if held and odd:
            yield held_at, (held + line).replace("\n", " ")
            held = ""
        elif held and separator not in line and number - held_at < _LONGEST_CELL:
            held += line
        elif held:
            yield held_at, held.replace("\n", " ").replace('"', "")
            yield number, line
            held = ""
        elif odd and opens.search(line.replace('""', "")):
            held, held_at = line, number
        else:
            yield number, line
    if held:
        yield held_at, held.replace("\n", " ").replace('"', "")


def _split(line: str, separator: str) -> list[str]:
    if '"' not in line:
        return line.split() if separator == " " else line.rstrip("\n").split(separator)
    line = line.replace("\t", " ").strip() if separator == " " else line.rstrip("\n")
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return [line]


def _trim(cells: Sequence[str]) -> tuple[str, ...]:
    trimmed = [cell.strip() for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return tuple(trimmed)


def _is_value(cell: str) -> bool:
    return is_number(cell) or looks_like_stamp(cell)


def _is_units(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return 2 * sum(map(is_unit, filled)) > len(filled)


def _cycles(cells: Sequence[str]) -> bool:
    period = len(set(cells))
    again = sum(early == late for early, late in zip(cells, cells[period:], strict=False))
    turns = sum(early != late for early, late in pairwise(cells))
    return 1 < period <= len(cells) / 2 and min(again + period, turns + 1) > 0.8 * len(cells)


class _Head:
    """The first rows under one separator. Data are the rows with values in the usual columns."""

    def __init__(self, rows: list[Row], separator: str, wanted: Callable[[Column], bool]) -> None:
        self._rows, self._separator, self._wanted = rows, separator, wanted
        self._cells = [_trim(cells) for _, cells in rows]
        self._values = [
            frozenset(k for k, cell in enumerate(row) if _is_value(cell)) for row in self._cells
        ]
        counts = Counter(self._values)
        self._usual = max(reversed(counts), key=lambda values: counts[values] * len(values))
        self._data = [i for i, values in enumerate(self._values) if self._usual <= values]
        widths = Counter(len(self._cells[i]) for i in self._data)
        self._width = max(widths, key=lambda width: (widths[width], width))

    def table(self, path: Path, limit: int) -> Table:
        header = self._header()
        if header is None:
            first = header = self._data[0]
            while first and len(self._cells[first - 1]) == self._width and self._values[first - 1]:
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
        data = self._cells[first:]

        def column(k: int) -> Column:
            cells = [row[k] for row in data if k < len(row)]
            name = " ".join(titles[k].split())
            unit = unit_among([row[k] for row in below if k < len(row)], "".join(units[k : k + 1]))
            sample = next(filter(_is_value, cells), "")
            return Column(
                k, name or str(k + 1), unit, sample, len(set(cells) - {""}), _cycles(cells)
            )

        columns = tuple(map(column, range(len(titles))))
        top = tuple(self._cells[header:first])
        return Table(
            path, limit, self._separator, self._decimal(data), columns, top, self._rows[first][0]
        )

    def _header(self) -> int | None:
        """The row of names. It is above the data, unless a title happens to look like data."""
        rows = [i for i in range(self._data[-1]) if self._may_be_header(i)]
        best = max((i for i in rows if i < self._data[0]), key=self._merit, default=None)
        if best is None or not self._hits(best):
            return next((i for i in rows if self._hits(i) > 1), best)
        return best

    def _names(self, i: int) -> tuple[str, ...]:
        row = (self._cells[i][0].lstrip("#!%/ "), *self._cells[i][1:])
        return row[1:] if self._separator == " " and not row[0] else row

    def _hits(self, i: int) -> int:
        return sum(self._wanted(Column(k, name)) for k, name in enumerate(self._names(i)))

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
