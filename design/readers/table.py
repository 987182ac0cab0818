"""The columns of a delimited text file, and its rows as a stream."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.numbers import (
    AmbiguousNumberError,
    parse_numbers,
)
from windmpc.design.readers.rows import LONGEST_LINE, is_value, split_rows, trim
from windmpc.design.readers.text import open_text
from windmpc.design.readers.toml import nearest
from windmpc.design.readers.units import SPEEDS, column_factor, is_unit

_CHUNK = 50_000  # rows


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
        headings = {cell for row in self.header for cell in row if cell and not is_value(cell)}
        changed = None
        chunk = Chunk([], {index: [] for index in indices}, [])
        with open_text(self.path, self.limit) as stream:
            lines = islice(
                iter(lambda: stream.readline(LONGEST_LINE), ""), self.first_line - 1, None
            )
            for line, cells in split_rows(lines, self.separator, self.first_line):
                first = cells[0].strip()
                if first.startswith(("# ", "!", "%", "//", "```")) or first == "#":
                    continue
                if first in repeats and trim(cells) in repeats[first]:
                    continue
                if first in headings and not any(map(is_value, cells)):
                    changed = changed or self._change(line, trim(cells), indices)
                elif changed and is_value(first):
                    raise changed
                if len(cells) > width and len(trim(cells)) > width:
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
