"""Split lines of delimited text into cells."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence

from windmpc.design.readers.numbers import is_number
from windmpc.design.readers.times import looks_like_stamp

_LONGEST_CELL = 5  # lines
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\xad\0\x1a"))

Row = tuple[int, list[str]]  # line number and cells


def split_rows(lines: Iterable[str], separator: str, first: int) -> Iterator[Row]:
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


def trim(cells: Sequence[str]) -> tuple[str, ...]:
    trimmed = [cell.strip() for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return tuple(trimmed)


def is_value(cell: str) -> bool:
    return is_number(cell) or looks_like_stamp(cell)
