"""Delimited text as loggers and spreadsheets write it: find its form, then stream its rows."""

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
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
from windmpc.design.readers.units import is_unit

_HEAD_LINES, _HEAD_CHARACTERS, _LONGEST_LINE = 400, 300_000, 1_000_000
_CHUNK = 50_000
_SEPARATORS = ("\t", ";", "|", ",", " ")  # a comma may be a decimal mark, so it comes late
_ONE_COLUMN = "\x1f"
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

    @property
    def key(self) -> str:
        """The folded name, without any part in brackets."""
        return fold(re.sub(r"[(\[].*?[)\]]", " ", self.name))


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
        chunk = Chunk([], {index: [] for index in indices}, [])
        with open_text(self.path, self.limit) as stream:
            lines = islice(
                iter(lambda: stream.readline(_LONGEST_LINE), ""), self.first_line - 1, None
            )
            for line, cells in _rows(lines, self.separator, self.first_line):
                first = cells[0].strip()
                if first.startswith(("# ", "!", "%", "//")) or first == "#":
                    continue
                if first in repeats and _trim(cells) in repeats[first]:
                    continue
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
        mark: sum(len(_trim(cells)) > 1 and any(map(_is_value, cells)) for _, cells in rows)
        for mark, rows in splits.items()
    }
    counts[_ONE_COLUMN] = sum(_is_value(cells[0]) for _, cells in splits[_ONE_COLUMN])
    least = max(max(counts.values()) / 2, 1)
    tables = []
    for mark in (mark for mark, count in counts.items() if count >= least):
        tables.append(_shape(path, limit, mark, splits[mark], wanted))
        if tables[-1].header:
            return tables[-1]
    if not tables:
        raise InputError(
            f"{path}: found no rows of numbers in the first {len(head)} lines; give a table with"
            " one row of column names and the values under it"
        )
    return tables[0]


def _rows(lines: Iterable[str], separator: str, first: int) -> Iterator[Row]:
    """Rows that are not empty. A stray quote spoils its own line only."""
    held, held_at = "", 0
    for number, line in enumerate(lines, first):
        if not line.isascii() or "\0" in line or "\x1a" in line:
            line = line.translate(_INVISIBLE).replace("“", '"').replace("”", '"')
        if held:
            odd = line.count('"') % 2 == 1
            if not odd and number - held_at < 3 and line.count(separator) == 0:
                held += line
                continue
            if odd:
                line, number = (held + line).replace("\n", " "), held_at
            else:
                yield held_at, _split(held.replace("\n", " ").replace('"', ""), separator)
            held = ""
        elif line.count('"') % 2 and re.search(
            rf'(^|[{separator}])"[^"]*$', line.replace('""', "")
        ):
            held, held_at = line, number  # a quoted cell that goes on in the next line
            continue
        cells = _split(line, separator)
        if cells and (cells[0].strip() or "".join(cells).strip()):
            yield number, cells
    if held:
        yield held_at, _split(held.replace('"', ""), separator)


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


def _shape(
    path: Path, limit: int, separator: str, rows: list[Row], wanted: Callable[[Column], bool]
) -> Table:
    """The table that the rows make. Its data start where the usual pattern of values does."""
    lines, cells = [line for line, _ in rows], [_trim(row) for _, row in rows]
    patterns = [frozenset(i for i, cell in enumerate(row) if _is_value(cell)) for row in cells]
    counts = Counter(patterns)
    usual = max(reversed(counts), key=lambda pattern: counts[pattern] * len(pattern))
    start = next(i for i, pattern in enumerate(patterns) if usual <= pattern)
    width = len(cells[start])

    def names(i: int) -> tuple[str, ...]:
        row = (cells[i][0].lstrip("#!%/ "), *cells[i][1:])
        return row[1:] if separator == " " and not row[0] else row

    def merit(i: int) -> tuple[bool, bool, int, int]:
        row = names(i)
        full = 2 * sum(bool(row[k]) for k in usual if k < len(row)) > len(usual)
        hits = sum(wanted(Column(k, name)) for k, name in enumerate(row))
        return full, not _is_units(row), hits, i

    def may_be_header(i: int) -> bool:
        row = names(i)
        if separator == " ":
            return len(row) == width and not patterns[i]
        if separator == _ONE_COLUMN:
            return not patterns[i] and not re.search("[,;\t]", row[0])
        numbered = len(patterns[i] & usual)  # names such as 80 and 120, for heights
        named = any(wanted(Column(k, name)) for k, name in enumerate(row))
        heights = named and min(usual) not in patterns[i] and len(row) == width > 2
        return (not numbered or heights) and (len(row) > 1 or width == 1)

    candidates = [i for i in range(start) if may_be_header(i)]
    header: list[tuple[str, ...]] = []
    units: tuple[str, ...] = ()
    if candidates:
        best = max(candidates, key=merit)
        titles, first = names(best), best + 1
        while first < start and not patterns[first]:
            first += 1
        header = cells[best:first]
        units = next(filter(_is_units, map(names, range(best + 1, first))), ())
        # Cells beyond the last name are a column only if the header has its separator.
        titles += ("",) * (min(len(rows[best][1]), width) - len(titles) - (separator == " "))
    else:
        first = start
        while first and len(cells[first - 1]) == width and patterns[first - 1]:
            first -= 1
        titles = ("",) * width

    marks = decimal_marks(cell for row in cells[first:] for cell in row)
    if separator in ", " and (not marks or len(marks) == 2):
        quoted = any("," in cell and is_number(cell) for row in cells[first:] for cell in row)
        marks = set() if quoted else {"."}
    columns = tuple(
        Column(
            index=k,
            name=" ".join(title.split()) or str(k + 1),
            unit=units[k] if k < len(units) else "",
            sample=next(
                (row[k] for row in cells[first:] if k < len(row) and _is_value(row[k])), ""
            ),
        )
        for k, title in enumerate(titles)
    )
    decimal = marks.pop() if len(marks) == 1 else None
    return Table(path, limit, separator, decimal, columns, tuple(header), lines[first])
