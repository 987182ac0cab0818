"""Which columns of a record hold a wind speed, and in what unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from windmpc.design.errors import InputError
from windmpc.design.readers.table import Column, find_column, listing
from windmpc.design.readers.units import SPEEDS, column_factor, factor, stated_unit

_SPEED = re.compile(
    r"wind ?(speed|spd|vel|geschw|snelheid|hast)|\bwind\d* ?v[xi]|\b(ws|wsp|wspd|spd|speed|horspd"
    r"|vhub|vwind|anemo\w*|velocity|geschwindigkeit|vitesse|velocidad)(?![a-z])|^(wind|ff|u|v)$"
)
_NOT_SPEED = re.compile(
    r"dir|std|max|min(?![a-z])|gust|gst|\bsd\b|\dsd\b|sigma|\bti\b|turbul|rot|gen|shaft|rpm|yaw|pitch"
    r"|fan|pump|tip|sound|vert|verspd|flag|status|qual|diag|\bqc\b|vel[yz]|v[yz]i|shear|wave"
)
# The eastward or along-wind component's name, and how to get its partner's from it.
_COMPONENTS = ((r"\bu ?x\b", ("u y", "uy")), (r"\bv ?x\b", ("v y", "vy")), (r"\bu\b", ("v",)))


@dataclass(frozen=True)
class Channel:
    """A speed column, or two horizontal components and any flag that marks their bad samples."""

    columns: tuple[Column, ...]
    flag: Column | None = None

    @property
    def name(self) -> str:
        return ",".join(column.name for column in self.columns)

    def scale(self, path: Path, unit: str | None) -> float | None:
        """What turns the values into m/s: by the user's unit, or else by the file's, if any."""
        if unit is not None:
            if given := factor(unit, SPEEDS):
                return given
            raise InputError(f"unknown unit {unit!r}; give m/s, km/h, kn, mph, ft/s or cm/s")
        scales = {column_factor(column.name, column.unit, SPEEDS) for column in self.columns}
        stated = [stated_unit(column.name, column.unit) for column in self.columns]
        if len(scales) > 1 or (None in scales and any(stated)):
            raise InputError(
                f"{path}: {self.name!r} is in {' and '.join(u or 'no unit' for u in stated)}, which"
                " is not one unit of speed; choose another column, or give the unit (--unit, or"
                " unit in a farm file)"
            )
        return scales.pop()


def is_speed_name(column: Column) -> bool:
    in_speed_units = column_factor(column.name, column.unit, SPEEDS) is not None
    if _NOT_SPEED.search(column.key) or (stated_unit("", column.unit) and not in_speed_units):
        return False
    return bool(_SPEED.search(column.key)) or (in_speed_units and "wind" in column.key)


def named_channel(path: Path, columns: Sequence[Column], name: str) -> Channel:
    """The channel that a user named: a column, or two components as "Ux,Uy"."""
    try:
        return Channel((find_column(path, columns, name),))
    except InputError:
        if name.count(",") != 1:
            raise
    pair = tuple(find_column(path, columns, part.strip()) for part in name.split(","))
    return Channel(pair, _flag(columns))


def find_channels(path: Path, columns: Sequence[Column]) -> list[Channel]:
    """Every wind speed among the columns, which leave out the time."""
    if not columns:
        raise InputError(
            f"{path}: found no column beside the time; give a table with one name over each column"
        )
    pairs = [
        Channel((first, second), _flag(columns))
        for form, partners in _COMPONENTS
        for first in columns
        if re.search(form, first.key) and not _NOT_SPEED.search(first.key)
        for second in columns
        if second.key in [re.sub(form, partner, first.key) for partner in partners]
    ]
    paired = {column for pair in pairs for column in pair.columns}
    single = [Channel((c,)) for c in columns if c not in paired and is_speed_name(c)]
    if single or pairs:
        return single + pairs
    numeric = [column for column in columns if column.sample]
    in_units = [c for c in numeric if column_factor(c.name, c.unit, SPEEDS)]
    by_name = [column for column in columns if _SPEED.search(column.key)]
    for found in (in_units, by_name, numeric):
        if len(found) == 1 and not _NOT_SPEED.search(found[0].key):
            return [Channel((found[0],))]
    raise InputError(
        f"{path}: cannot tell which column is the wind speed; name one (--column, or column in a"
        f" farm file) of {listing(in_units or numeric or columns)}"
    )


def _flag(columns: Sequence[Column]) -> Column | None:
    """The diagnostic word of a Campbell sonic anemometer, which is 0 for a good sample."""
    flags = [c for c in columns if re.fullmatch("diag( csat3?b?| sonic)?|sonic diag", c.key)]
    return flags[0] if len(flags) == 1 else None
