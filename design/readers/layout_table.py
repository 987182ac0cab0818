"""Turbine positions from a table."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.models.layout import MAX_TURBINES
from windmpc.design.readers.axes import CURE, Axes, axis, find_axes
from windmpc.design.readers.coordinates import (
    DEGREES,
    LayoutKeys,
    Positions,
    is_geographic,
    on_the_ground,
)
from windmpc.design.readers.degrees import hemisphere, is_angle, parse_degrees
from windmpc.design.readers.numbers import is_number, parse_number
from windmpc.design.readers.rows import is_value
from windmpc.design.readers.table import Chunk, Column, Table, fold, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.units import LENGTHS, column_factor, is_unit

_LABELS = (r"(turbine |wtg? )?(name|label)", r"(turbine ?|wtg? ?)?(id|no|nr|number)|turbine|wtg?")
_TYPE = re.compile(
    r"((wind )?turbinen?|wtg?|wea|anlagen|t)? ?(type?|model+[eo]?|tipo)( name| id)?"
    r"|(rotor ?)?diam(eter)?|rated power|capacity|t (cap|rd)"
)
_EPSG = re.compile(r"(?i)epsg[\W_]{0,3}(\d{4,5})(?!\d)")
_WEB_MERCATOR = re.compile(r"(web|pseudo|spherical) ?merc|\b(3857|900913)\b")
_TURN = np.radians(6)  # between grid north and true north, at most
_STRETCH, _SLACK = 0.01, 15.0  # by which two pairs of columns may differ: a share, and metres


def positions_in_table(path: Path, limit: int, keys: LayoutKeys) -> Positions:
    """Where several pairs of columns hold positions, they must give the same farm."""
    table = read_table(
        path, limit, lambda c: axis(c) is not None, lambda cell: is_value(cell) or is_angle(cell)
    )
    first, *others = find_axes(table, keys)
    chunk = _turbines(table, first)
    if others and _repeats_degrees(first, others):
        first, *others = others
    layout = _positions(table, chunk, first, keys)
    warnings = layout.warnings
    for other in others:
        try:
            rival = _positions(table, chunk, other, keys)
        except InputError:
            if other.north.sample:
                warnings += (f"{first} were not checked against {other}, which cannot be read",)
            continue
        if not _agree(layout, rival):
            raise InputError(
                f"{path}: the columns {first} disagree with {other}: they put the farm's ends"
                f" {_extent(layout):,.0f} m and {_extent(rival):,.0f} m apart, or face another way;"
                f" {CURE}, and give crs if they are on a map"
            )
    label = next((c for form in _LABELS for c in table.columns if re.fullmatch(form, c.key)), None)
    names = tuple(
        f"{chunk.cells[label.index][row][:40]!r} (line {line})" if label else f"on line {line}"
        for row, line in enumerate(chunk.lines)
    )
    kinds = [c for c in table.columns if _TYPE.fullmatch(c.key)]
    kinds.sort(key=lambda c: (len(set(chunk.cells[c.index])) == 1, bool(c.sample)))
    return replace(
        layout,
        names=names,
        taken=f"{first} {layout.taken}",
        warnings=warnings,
        labels=tuple(chunk.cells[label.index]) if label else (),
        types=tuple(chunk.cells[kinds[0].index]) if kinds else (),
    )


def _turbines(table: Table, axes: Axes) -> Chunk:
    """The rows that are turbines."""
    chunk = next(table.chunks(table.columns))
    if chunk.too_wide:
        raise table.width_error(chunk.too_wide[0])
    _refuse_lost_turbine(table, axes.east, axes.north)
    count = _without_footer(chunk, axes.east, axes.north)
    if count > MAX_TURBINES:
        raise InputError(f"{table.path}: has more rows than the limit of {MAX_TURBINES} turbines")
    marked = [cell.startswith("#") for cell in chunk.cells[0][:count]]
    if any(marked) and not all(marked):
        problem = "may be a turbine or a comment; remove the row, or put a space after the #"
        raise table.error(chunk, marked.index(True), table.columns[0], problem)
    return Chunk(chunk.lines[:count], {k: cells[:count] for k, cells in chunk.cells.items()}, [])


def _repeats_degrees(first: Axes, others: list[Axes]) -> bool:
    """Whether x and y are just the longitude and latitude again, as a GIS exports them."""
    mine, theirs = first.east.numbers, others[0].east.numbers
    same = len(mine) == len(theirs) and np.allclose(mine, theirs, atol=1e-3)
    return same and others[0].in_degrees and not first.in_degrees


def _positions(table: Table, chunk: Chunk, axes: Axes, keys: LayoutKeys) -> Positions:
    crs = keys.crs or _stated_crs(table, chunk, axes)
    if axes.in_degrees or (crs and is_geographic(crs)):
        y, x = _degrees(table, chunk, axes.north, "NS"), _degrees(table, chunk, axes.east, "EW")
        metres = None
    else:
        zone = next((c for c in table.columns if re.fullmatch("(utm ?)?zone", c.key)), None)
        if zone and len(zones := set(re.findall(r"\d+", " ".join(chunk.cells[zone.index])))) > 1:
            raise InputError(
                f"{table.path}: the positions are in UTM zones {' and '.join(sorted(zones))}; give"
                " them in one zone, or as latitude and longitude"
            )
        x, y = (_lengths(table, chunk, column) for column in (axes.east, axes.north))
        metres = keys.metres or _unit(table, axes)
    try:
        return on_the_ground(x, y, crs or (DEGREES if axes.in_degrees else None), metres)
    except InputError as error:
        raise InputError(f"{table.path}: {error}") from None


def _stated_crs(table: Table, chunk: Chunk, axes: Axes) -> str | None:
    """The system that the columns' names give, or a column of its own, or the table's title."""
    heading = " ".join(f"{c.name} {' '.join(c.below)}" for c in (axes.east, axes.north))
    words = " ".join(Column(0, heading).words)
    own = (c for c in table.columns if re.fullmatch("crs|srs|srid|epsg( code)?|projection", c.key))
    cells = set(filter(None, chunk.cells[column.index])) if (column := next(own, None)) else set()
    for stated in (
        {f"EPSG:{code}" for code in _EPSG.findall(heading)},
        {"EPSG:3857"} if _WEB_MERCATOR.search(words) else set(),
        {f"EPSG:{code[1]}" if (code := _EPSG.search(cell)) else cell for cell in cells},
        {f"EPSG:{code}" for code in _EPSG.findall(table.title)},
        {"EPSG:3857"} if _WEB_MERCATOR.search(fold(table.title)) else set(),
    ):
        try:
            found = sorted(crs for crs in stated if _suits(crs, axes))
        except InputError as error:
            raise InputError(f"{table.path}: {error}") from None
        if len(found) > 1:
            raise InputError(
                f"{table.path}: names the systems {found[0][:40]!r} and {found[1][:40]!r}; give all"
                " positions in one, and name it as [farm] crs"
            )
        if found:
            return found[0]
    if re.search(r"(?<!transverse )\bmerc(ator)?\b", words):
        raise InputError(f"{table.path}: {axes} are on a Mercator map; name it as [farm] crs")
    return None


def _suits(crs: str, axes: Axes) -> bool:
    """Whether a system that the file names can be that of these columns, and not of others."""
    small = bool(
        np.all(np.abs(axes.north.numbers) <= 90) and np.all(np.abs(axes.east.numbers) <= 360)
    )
    return is_geographic(crs) == (axes.in_degrees or small)


def _unit(table: Table, axes: Axes) -> float | None:
    scales = [column_factor(c.name, c.unit, LENGTHS) for c in (axes.east, axes.north)]
    if scales[0] != scales[1] and not set(scales) <= {None, 1.0}:
        problem = "only one of {} has a unit" if None in scales else "{} differ in their unit"
        columns = listing([axes.east, axes.north])
        raise InputError(f"{table.path}: {problem.format(columns)}; give both the same")
    return scales[0] or scales[1]


def _lengths(table: Table, chunk: Chunk, column: Column) -> Floats:
    numbers = table.numbers(chunk, column)
    for row in np.flatnonzero(~(np.abs(numbers) <= 1e8))[:1]:
        raise table.error(chunk, row, column, "is not a position; give a number, in metres")
    return numbers


def _degrees(table: Table, chunk: Chunk, column: Column, sides: str) -> Floats:
    """Degrees towards `sides[0]`. The hemisphere may be in the cell, beside it or in the name."""
    cells = chunk.cells[column.index]
    for beside in (chunk.cells.get(column.index + step, []) for step in (1, -1)):
        if beside and set(map(str.upper, beside)) <= set(sides) and not any(map(hemisphere, cells)):
            cells = [f"{cell} {side}" for cell, side in zip(cells, beside, strict=True)]
    degrees = np.array(
        [parse_number(c, None, True) if is_number(c) else parse_degrees(c, sides) for c in cells]
    )
    most = 90 if sides == "NS" else 360
    for row in np.flatnonzero(~(np.abs(degrees) <= most))[:1]:
        forms = f"such as −3.1, 3.1{sides[1]} or 3°06'00\"{sides[1]}"
        raise table.error(
            chunk, row, column, f"is not a position; give degrees up to {most}, {forms}"
        )
    words = fold(f"{column.name} {column.unit}")
    says = re.search(rf"\b(deg(rees)?)?({'s|south' if sides == 'NS' else 'w|west'})\b", words)
    either = re.search(r"\b(n|north|e|east|neg\w*)\b", words) or "-" in column.name + column.unit
    unsigned = np.all(degrees >= 0) and not any(map(hemisphere, cells))
    return -degrees if says and not either and unsigned else degrees


def _extent(layout: Positions) -> float:
    return float(np.hypot(layout.x - layout.x[:, None], layout.y - layout.y[:, None]).max())


def _agree(one: Positions, other: Positions) -> bool:
    """Whether two layouts are the same but for their origin, and the turn of a map's grid."""
    first, second = (p.x - p.x.mean() + 1j * (p.y - p.y.mean()) for p in (one, other))
    turn = np.clip(np.angle(np.vdot(second, first)), -_TURN, _TURN)
    misses = np.abs(first - second * np.exp(1j * turn))
    return bool(misses.max() <= _STRETCH * np.abs(first).max() + _SLACK)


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
