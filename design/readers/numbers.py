"""Numbers as people and spreadsheets spell them."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

import numpy as np

from windmpc.design.arrays import Floats

_SPACED = re.compile(r"[+-]?\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d*)?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_SPELLINGS = {
    mark: re.compile(
        rf"[+-]?(?:\d+|[1-9]\d{{0,2}}(?:[{other}]\d{{3}})+|(?=[{mark}]\d))"
        rf"(?:[{mark}]\d*)?(?:[eEdD][+-]?\d+)?"
    )
    for mark, other in (".,", ",.")
}


class AmbiguousNumberError(ValueError):
    """A number such as 1,234 in a file that does not show its decimal mark."""


def _tidy(cell: str) -> str:
    if not cell.isascii() and not re.search("[²³¹⁰-⁹]", cell):  # a footnote's mark is no digit
        cell = unicodedata.normalize("NFKC", cell)
    cell = cell.strip().lstrip("'=").strip('"').replace("−", "-").replace("–", "-")
    return re.sub(r"[\s'’]", "", cell) if _SPACED.fullmatch(cell) else cell


def _marks(cell: str) -> list[str]:
    """The decimal marks with which a tidy cell is a number."""
    return [mark for mark, spelling in _SPELLINGS.items() if spelling.fullmatch(cell)]


def is_number(cell: str) -> bool:
    return bool(_marks(_tidy(cell)))


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that the cells prove to be in use: 0,5 does, and 1,500 does not."""
    return {marks[0] for marks in map(_marks, map(_tidy, cells)) if len(marks) == 1}


def parse_number(cell: str, decimal: str | None, small: bool = False) -> float:
    """The cell's value, or NaN if it is not a number.

    `decimal` settles spellings such as 1,234. It is not needed for a `small` quantity, which
    never reaches a thousand.
    """
    cell = _tidy(cell)
    marks = _marks(cell)
    if not marks:
        return math.nan
    mark = marks[0]
    if either := _EITHER.fullmatch(cell):
        if not small and decimal is None:
            raise AmbiguousNumberError(cell)
        mark = either[1] if small or decimal is None else decimal
    plain = cell.replace("," if mark == "." else ".", "").replace(mark, ".")
    value = float(plain.lower().replace("d", "e"))
    return value if math.isfinite(value) else math.nan


def parse_numbers(cells: Sequence[str], decimal: str | None, small: bool = False) -> Floats:
    """`parse_number` of every cell, quickly where they are plain."""
    text = "\n".join(cells)
    comma = "," in text
    certain = small or decimal == ("," if comma else ".") or not (comma or "." in text)
    if certain and not (comma and "." in text) and "_" not in text:
        plain = [cell.replace(",", ".") for cell in cells] if comma else cells
        try:
            values = np.array([cell or "nan" for cell in plain], float)
            return np.where(np.isfinite(values), values, np.nan)
        except ValueError:
            pass
    known = {cell: parse_number(cell, decimal, small) for cell in dict.fromkeys(cells)}
    return np.array([known[cell] for cell in cells], float)
