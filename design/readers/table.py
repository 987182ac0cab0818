"""The columns of a delimited text file, and its rows as a stream."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.numbers import AmbiguousNumberError, parse_numbers
from windmpc.design.readers.rows import is_value, split_rows, trim
from windmpc.design.readers.text import LONGEST_LINE, open_text
from windmpc.design.readers.toml import nearest
from windmpc.design.readers.units import SPEEDS, column_factor, is_unit

LONGEST_NAME = 200  # characters; the rest is not looked at
_CHUNK, _FEWEST_ROWS = 200_000, 400  # cells, and rows
_JOINTS = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=\D)(?=\d)|(?<=\d)(?=\D)")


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
    head: tuple[str, ...] = field(default=(), compare=False)  # its cells in the first rows
    below: tuple[str, ...] = field(default=(), compare=False)  # those between name and data

    @cached_property
    def key(self) -> str:
        """The folded name, without any part in brackets."""
        return fold(re.sub(r"[(\[（].*?[)\]）]", " ", self.name))

    @cached_property
    def words(self) -> tuple[str, ...]:
        """The whole name, folded and cut at capitals and digits too: Spd80mN has four."""
        return tuple(fold(_JOINTS.sub(" ", self.name)).split())

    @cached_property
    def distinct(self) -> int:
        return len(set(self.head) - {""})

    @cached_property
    def numbers(self) -> Floats:
        """The numbers among the first cells, well enough to tell what the column holds."""
        values = parse_numbers(self.head, None, small=True)
        return values[np.isfinite(values)]

    @property
    def is_whole(self) -> bool:
        return len(self.numbers) > 0 and not np.any(self.numbers % 1)

    @property
    def counts_rows(self) -> bool:
        """Whether the numbers go 1, 2, 3, as a counter does. So may seconds."""
        steps = np.abs(np.diff(self.numbers))
        steps = steps[steps > 0]
        return self.is_whole and np.sum(steps == 1) > 0.8 * len(steps) and self.numbers[0] < 1e9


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


def find_columns(path: Path, columns: Sequence[Column], names: str) -> tuple[Column, ...]:
    """The column of this name, or else several whose names are joined by commas."""
    try:
        return (find_column(path, columns, names),)
    except InputError:
        if "," not in names:
            raise
    return tuple(find_column(path, columns, name.strip()) for name in names.split(","))


def listing(columns: Sequence[Column | str]) -> str:
    names = ", ".join(repr((c if isinstance(c, str) else c.name)[:60]) for c in columns[:30])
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
    lines: int  # in the whole file
    title: str  # the text above the header

    def chunks(self, columns: Iterable[Column], rows: int | None = None) -> Iterator[Chunk]:
        """The rows, without empty ones, comments and repeats of the header."""
        indices, width = [column.index for column in columns], len(self.columns)
        rows = rows or max(_CHUNK // (len(indices) + 2), _FEWEST_ROWS)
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
                if len(chunk.lines) == rows:
                    yield chunk
                    chunk = Chunk([], {index: [] for index in indices}, [])
        yield chunk

    def _change(self, line: int, row: Sequence[str], indices: Iterable[int]) -> InputError | None:
        """The error for rows under a later header that moves a column or alters a speed's unit."""
        names = set(map(fold, row))
        for column in (self.columns[index] for index in indices):
            cell = "".join(row[column.index : column.index + 1])[:LONGEST_NAME]
            moved = fold(cell) != fold(column.name) and fold(column.name) in names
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
