"""Which columns of a layout's table hold positions."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from windmpc.design.errors import InputError
from windmpc.design.readers.coordinates import LayoutKeys, is_geographic
from windmpc.design.readers.degrees import hemisphere, is_angle
from windmpc.design.readers.numbers import is_number
from windmpc.design.readers.table import Column, Table, find_column, listing

# These words tell the axis whatever stands beside them.
_PLAIN = {
    "longitude": "x?long?|lng|longitud[eo]?|longitudine|langen?grad|laenge\\w*|lengtegraad",
    "latitude": "y?lat|latitud[eo]?|latitudine|breite|breitengrad|breedtegraad",
    "x": "eastings?|rechtswert|ostwert",
    "y": "northings?|hochwert|nordwert",
}
# These do so only in a pair of names that are otherwise the same.
_SHORT = {
    "longitude": "lange",
    "x": r"x|e|east|ost|oost|este?|rechts|x([ck]oord\w*|pos|utm|loc|k?m|ft)|(utm|coord|pos)[xe]",
    "y": r"y|n|north|noo?rd|norte|hoch|y([ck]oord\w*|pos|utm|loc|k?m|ft)|(utm|coord|pos)[yn]",
}
_ORDINARY = re.compile(
    r"\d+|utm|layout|pos\w*|[ck]oord\w*|turbine|wtg?|local|point|wgs|etrs|gps|epsg|k?m|ft|feet|yd"
    r"|met(er|re)s|deg\w*|dd|[xy]|east|north|[ns]"
)
_MOST = 8  # columns for each axis that are looked at
_REPEATED = "x", "y", "east", "north"  # as in X (east)
CURE = "name the two with x_column and y_column"


@dataclass(frozen=True)
class Axes:
    """The columns that count east and north."""

    east: Column
    north: Column
    in_degrees: bool

    def __str__(self) -> str:
        return f"{self.east.name!r} and {self.north.name!r}"


@dataclass(frozen=True)
class Axis:
    """What a column's name tells."""

    column: Column
    name: str  # x, y, longitude or latitude
    rest: tuple[str, ...]  # the name's other words
    is_sure: bool  # whether it is a position whatever the other columns are
    is_lettered: bool  # x goes with y before it goes with north


def axis(column: Column) -> Axis | None:
    words = Column(0, re.sub(r"[(\[（].*?[)\]）]", " ", column.name)).words
    for names in (_PLAIN, _SHORT):
        for k, word in enumerate(words):
            if name := next((a for a, form in names.items() if re.fullmatch(form, word)), None):
                rest = tuple(w for w in words[:k] + words[k + 1 :] if w not in _REPEATED)
                sure = names is _PLAIN or all(map(_ORDINARY.fullmatch, rest))
                return Axis(column, name, rest, sure, name in word and name in "xy")
    return None


def find_axes(table: Table, keys: LayoutKeys) -> list[Axes]:
    """Each pair of columns that may be the positions: metres before degrees."""
    geographic = keys.crs is not None and is_geographic(keys.crs)
    if keys.x_column is not None and keys.y_column is not None:
        east, north = (
            find_column(table.path, table.columns, n) for n in (keys.x_column, keys.y_column)
        )
        if east == north:
            raise InputError(f"{table.path}: x_column and y_column are both {east.name!r}")
        told = [found.name if (found := axis(column)) else "" for column in (east, north)]
        if told == ["latitude", "longitude"]:
            raise InputError(
                f"{table.path}: x_column counts east, so it is the longitude; swap them"
            )
        return [Axes(east, north, geographic or told[1] == "latitude" or _is_spelled(north))]

    pairs = list(_by_name(table)) or list(_by_hemisphere(table))
    if not pairs and not table.header and len(table.columns) == 2:
        pairs = [Axes(table.columns[0], table.columns[1], False)]
    if not pairs:
        raise InputError(
            f"{table.path}: found no positions among the columns {listing(table.columns)}; call"
            f" them x and y, easting and northing, or latitude and longitude, or {CURE}"
        )
    if keys.crs is None:
        return pairs
    meant = [pair for pair in pairs if pair.in_degrees == geographic]
    if not meant and not geographic:
        raise InputError(f"{table.path}: {pairs[0]} are degrees, but crs is not; remove crs")
    return meant or [Axes(pair.east, pair.north, True) for pair in pairs]


def _is_spelled(column: Column) -> bool:
    return is_angle(column.sample) and not is_number(column.sample)


def _by_name(table: Table) -> Iterator[Axes]:
    told = list(filter(None, map(axis, table.columns)))
    sure: list[Axes] = []
    unsure: list[Axes] = []
    for names in (("x", "y"), ("longitude", "latitude")):
        easts, norths = ([one for one in told if one.name == name][:_MOST] for name in names)
        every = list(product(easts, norths))
        alike = [(east, north) for east, north in every if east.rest == north.rest]
        pairs = (
            [(east, north) for east, north in alike if east.is_lettered == north.is_lettered]
            or alike
            or [(east, north) for east, north in every if east.is_sure and north.is_sure]
        )
        if len(pairs) == len(every) and len(easts) == len(norths):  # X (m), X (ft), Y (m), Y (ft)
            pairs = list(zip(easts, norths, strict=True))
        for east, north in pairs:
            in_degrees = east.name == "longitude" or _is_spelled(north.column)
            found = Axes(east.column, north.column, in_degrees)
            (sure if east.is_sure and north.is_sure else unsure).append(found)
    yield from sure or unsure


def _by_hemisphere(table: Table) -> Iterator[Axes]:
    sides = [(c, hemisphere(c.sample)) for c in table.columns if _is_spelled(c)]
    easts, norths = ([c for c, side in sides if side and side in two] for two in ("EW", "NS"))
    yield from (Axes(east, north, True) for east, north in zip(easts, norths, strict=False))
