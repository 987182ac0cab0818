"""Turbine positions from a table, a windIO file or a FLORIS file."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.models.layout import MAX_TURBINES, Layout, from_degrees
from windmpc.design.readers.numbers import is_number
from windmpc.design.readers.table import Chunk, Column, Table, fold, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE
from windmpc.design.readers.units import LENGTHS, column_factor, is_unit

MAX_BYTES = 5 * MEGABYTE

_AROUND = r"(?:(?:utm\w*|layout|pos|position|coord\w*|turbine|wt|wtg|local|wgs ?84|gps) ?)?"
_AFTER = r"(?: ?(?:utm\w*|pos|position|coord\w*|m|km|ft|feet|met(?:er|re)s|deg\w*|dd|wgs ?84))*"
_AXES = {
    axis: re.compile(f"{_AROUND}(?:{names}){_AFTER}")
    for axis, names in {
        "x": "x|e|east|eastings?|x east|rechtswert|ost",
        "y": "y|n|north|northings?|y north|hochwert|nord",
        "latitude": "y?lat|latitude|breitengrad",
        "longitude": "x?long?|lng|longitude|langengrad",
    }.items()
}
_LABELS = (r"(turbine |wtg? )?(name|label)", r"(turbine ?|wtg? ?)?(id|no|nr|number)|turbine|wtg?")


def read_layout(path: Path, rotor_diameter: float) -> Layout:
    """A checked layout, in metres."""
    if path.suffix.casefold() in (".yaml", ".yml", ".json"):
        from windmpc.design.readers.layout_yaml import read_positions

        layout = read_positions(path, MAX_BYTES)
    else:
        layout = _from_table(read_table(path, MAX_BYTES, lambda c: _axis(c) is not None))
    try:
        layout.check(rotor_diameter)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return layout


def _axis(column: Column) -> str | None:
    return next((axis for axis, form in _AXES.items() if form.fullmatch(column.key)), None)


def _coordinates(table: Table) -> tuple[Column, Column]:
    """The east and north columns; metres are taken before degrees."""
    if not table.header and len(table.columns) == 2:
        return table.columns[0], table.columns[1]
    for pair in (("x", "y"), ("longitude", "latitude")):
        east, north = ([c for c in table.columns if _axis(c) == axis] for axis in pair)
        if len(east) == len(north) == 1:
            return east[0], north[0]
        if east and north:
            raise InputError(
                f"{table.path}: the columns {listing(east + north)} could each be a position;"
                " keep one pair"
            )
    raise InputError(
        f"{table.path}: found no positions among the columns {listing(table.columns)}; name them"
        " x and y (metres), easting and northing, or latitude and longitude"
    )


def _labels(table: Table) -> Iterator[Column]:
    return (c for form in _LABELS for c in table.columns if re.fullmatch(form, c.key))


def _from_table(table: Table) -> Layout:
    east, north = _coordinates(table)
    label = next(_labels(table), None)
    zone = next((c for c in table.columns if re.fullmatch("(utm ?)?zone", c.key)), None)
    chunk = next(table.chunks(table.columns))
    if chunk.too_wide:
        raise table.width_error(chunk.too_wide[0])
    _refuse_lost_turbine(table, east, north)
    count = _without_footer(chunk, east, north)
    if count > MAX_TURBINES:
        raise InputError(f"{table.path}: has more rows than the limit of {MAX_TURBINES} turbines")
    marked = [cell.startswith("#") for cell in chunk.cells[0][:count]]
    if any(marked) and not all(marked):
        problem = "may be a turbine or a comment; remove the row, or put a space after the #"
        raise table.error(chunk, marked.index(True), table.columns[0], problem)
    if zone and len(zones := set(re.findall(r"\d+", " ".join(chunk.cells[zone.index])))) > 1:
        raise InputError(
            f"{table.path}: the positions are in UTM zones {' and '.join(sorted(zones))}; give"
            " them in one zone, or as latitude and longitude"
        )

    def values(column: Column, most: float | None) -> Floats:
        numbers = table.numbers(chunk, column, small=most is not None)[:count]
        for row in np.flatnonzero(~(np.abs(numbers) <= (most or 1e8)))[:1]:
            kind = f"decimal degrees from −{most} to {most}" if most else "metres"
            raise table.error(chunk, row, column, f"is not a position; give a number, in {kind}")
        return numbers

    if _axis(north) == "latitude":
        x, y = from_degrees(
            _signed(values(north, 90), north, "s|south"), _signed(values(east, 360), east, "w|west")
        )
    else:
        scales = [column_factor(c.name, c.unit, LENGTHS) for c in (east, north)]
        if None in scales and not set(scales) <= {None, 1.0}:
            raise InputError(
                f"{table.path}: only one of {listing([east, north])} has a unit; give it for both"
            )
        x, y = values(east, None) * (scales[0] or 1), values(north, None) * (scales[1] or 1)
    names = tuple(
        f"{chunk.cells[label.index][row][:40]!r} (line {line})" if label else f"on line {line}"
        for row, line in enumerate(chunk.lines[:count])
    )
    return Layout(x, y, names)


def _signed(degrees: Floats, column: Column, negative: str) -> Floats:
    """Degrees north or east, from a column that may count south or west: Longitude (°W)."""
    words = fold(f"{column.name} {column.unit}")
    says = re.search(rf"\b(deg(rees)?)?({negative})\b", words)
    either = re.search(r"\b(n|north|e|east|neg\w*)\b", words) or "-" in column.name + column.unit
    return -degrees if says and not either and np.all(degrees >= 0) else degrees


def _refuse_lost_turbine(table: Table, east: Column, north: Column) -> None:
    """A first turbine with no readable position would pass for more of the header."""
    for row in table.header[1:]:
        cells = ["".join(row[c.index : c.index + 1]) for c in (east, north)]
        named = any(cell and not is_unit(cell) for cell in row)
        if named and all(re.fullmatch(r"[-–—]+|[+-]?\d(?!\d?[NS]$).*", cell) for cell in cells):
            raise InputError(
                f"{table.path}, first turbine, column {east.name!r}: {cells[0][:40]!r} is not a"
                " position; give a plain number"
            )


def _without_footer(chunk: Chunk, east: Column, north: Column) -> int:
    """The number of rows before any closing remarks: lone cells of words, or a row of totals."""
    count = len(chunk.lines)
    while count > 1:
        filled = [cells[count - 1] for cells in chunk.cells.values() if cells[count - 1]]
        remark = len(filled) == 1 and " " in filled[0] and not is_number(filled[0])
        unplaced = not any(is_number(chunk.cells[c.index][count - 1]) for c in (east, north))
        total = re.fullmatch(r"(grand )?(totals?|sum|mean|average):?", filled[0].casefold())
        if not (total or (remark and unplaced)):
            break
        count -= 1
    return count
