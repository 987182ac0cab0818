"""Which columns of a record hold a wind speed, and in what unit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError
from windmpc.design.readers import speed_names as names
from windmpc.design.readers.resample import MAX_SPEED
from windmpc.design.readers.sources import is_machine_name
from windmpc.design.readers.table import Column, find_columns, listing
from windmpc.design.readers.units import SPEEDS, column_factor, factor, stated_unit

_SIMULATED = re.compile(r"wind\d* ?(velx|vxi)|windhubvelx")  # along the wind, by definition
_SONIC = re.compile(r"diag\w*|csat|sonic|word|flag|[uvxyb]|m|s|ms|cm")
_SIDES = "east", "north", "west", "south"
_CSAT3_FAULTS = 1 << 12  # the bits under these hold a counter and the measuring ranges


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


def named_channel(path: Path, columns: Sequence[Column], name: str) -> Channel:
    """The channel that a user named: a column, or two components as "Ux,Uy"."""
    found = find_columns(path, columns, name)
    if len(found) > 2:
        raise InputError(f"{path}: {name!r} names {len(found)} columns; give one, or two as Ux,Uy")
    if len(found) == 1:
        return Channel(found)
    pairs = list(dict.fromkeys([*_pairs(columns), found]))
    return _with_flags(pairs, columns)[pairs.index(found)]


def find_channels(path: Path, columns: Sequence[Column]) -> list[Channel]:
    """Every wind speed among the columns, which leave out the time."""
    if not columns:
        raise InputError(
            f"{path}: found no column beside the time; give a table with one name over each column"
        )
    pairs = list(_pairs(columns))
    paired = {column for pair in pairs for column in pair}
    upward = {words for first, _ in pairs for _, words, _ in names.partners(first)}
    paired |= {column for column in columns if names.split_words(column) in upward}
    paired |= _beside_vertical(columns)
    whole = [
        column
        for column in columns
        if _SIMULATED.fullmatch(column.key)
        or not (column in paired or names.is_component(column) or names.is_signed(column))
    ]
    usable = [column for column in whole if not names.has_other_unit(column)]
    told = set(filter(names.is_wind_speed, usable))
    machinery = any(map(names.is_machinery, columns))
    single = [c for c in usable if c in told or names.is_bare_speed(c, machinery)]
    _refuse_compass(path, single)
    if single:  # a lidar's components repeat its speed; a sonic beside a cup is another sensor
        pairs = [pair for pair in pairs if re.search(r"\b(u|[uv] ?x)\b", pair[0].key)]
    if single or pairs:
        return [Channel((column,)) for column in single] + _with_flags(pairs, columns)

    numeric = [c for c in columns if c.sample and not (is_machine_name(c) or _counts(c))]
    in_units = [c for c in numeric if names.in_speed_units(c) and not names.is_other(c)]
    for found in (in_units, list(filter(names.is_wind_speed, columns)), numeric):
        if len(found) == 1 and found[0] in whole and _may_be_wind(found[0]):
            return [Channel((found[0],))]
    raise InputError(
        f"{path}: cannot tell which column is the wind speed; name one (--column, or column in a"
        f" farm file) of {listing(numeric or columns)}, or two components as Ux,Uy"
    )


def faults(words: Floats) -> tuple[Bools, list[str]]:
    """The samples that a sonic's diagnostic word marks as bad, and a note if the word is raw."""
    words = np.nan_to_num(words)
    low = words % _CSAT3_FAULTS
    counts = len(low) > 10 and np.mean(np.diff(low % 64) != 0) > 0.8
    if not (counts or np.median(low) >= 64):
        return words != 0, []
    note = (
        "the diagnostic word is a CSAT3's raw one, so only its bits 12 to 15 were taken as faults"
    )
    return (words >= _CSAT3_FAULTS) | (words < 0), [note]


def _counts(column: Column) -> bool:
    return column.counts_rows and column.numbers.max() > MAX_SPEED


def _beside_vertical(columns: Sequence[Column]) -> set[Column]:
    """vwind is a speed in German, but a component where there is a wwind."""
    spelled = {names.split_words(column): column for column in columns}
    upward = {words: tuple("w" if word == "v" else word for word in words) for words in spelled}
    return {spelled[words] for words, up in upward.items() if up != words and up in spelled}


def _refuse_compass(path: Path, speeds: Sequence[Column]) -> None:
    sides = [word for column in speeds for word in column.words if word in _SIDES or word.isdigit()]
    if sorted(sides) == ["east", "north"]:
        raise InputError(
            f"{path}: {listing(speeds)} may be two sensors, or the components of one wind; name"
            " one, or both with a comma between (--column, or column in a farm file)"
        )


def _may_be_wind(column: Column) -> bool:
    """A column with no rival is taken, unless it is the speed of something else."""
    foreign = names.mentions_speed(column) and not names.is_neutral(column.words)
    return names.is_wind_speed(column) or not (foreign or names.is_other(column))


def _pairs(columns: Sequence[Column]) -> Iterator[tuple[Column, ...]]:
    """Horizontal components whose names differ only in the axis."""
    by_words = {names.split_words(column): column for column in columns}
    for first in columns:
        for words, _, shared in names.partners(first):
            second = by_words.get(words)
            if second is None or names.is_other(first) or _SIMULATED.fullmatch(first.key):
                continue
            signed = names.is_signed(first) or names.is_signed(second)
            windy = names.mentions_speed(first) or "wind" in shared or names.in_speed_units(first)
            if "east" in first.words:  # or they are a mast's booms
                likely = windy and (signed or not names.mentions_speed(first))
            elif "x" in set(names.split_words(first)) - set(shared):  # or they are positions
                likely = windy or bool({"u", "v"} & set(shared))
            else:
                likely = not names.has_other_unit(first)
            if likely and (names.is_neutral(shared) or _is_wind(first, shared)):
                yield first, second
                break


def _is_wind(first: Column, shared: names.Words) -> bool:
    """Whether components with unknown words in their name are the wind's all the same."""
    sonic = re.search(r"\bu ?x\b", first.key) is not None
    return sonic or "wind" in shared or names.is_wind_speed(first)


def _with_flags(pairs: Sequence[tuple[Column, ...]], columns: Sequence[Column]) -> list[Channel]:
    """Each sonic with the diagnostic word that has its number or height, or with the only one."""
    flags = {
        _sensor(column): column
        for column in columns
        if any(word.startswith("diag") for word in column.words)
    }
    own = [flags.get(_sensor(pair[0])) for pair in pairs]
    if not any(own) and () in flags:
        own = [flags[()]] * len(pairs)
    numbered = [flag for sensor, flag in flags.items() if "".join(sensor).isdigit()]
    if own == [None] and len(numbered) == 1 and not _sensor(pairs[0][0]):
        own = [numbered[0]]
    return list(map(Channel, pairs, own))


def _sensor(column: Column) -> names.Words:
    """What is left of a name without its quantity and its unit."""
    words = names.split_words(Column(0, re.sub("(?i)csat3", "csat ", column.name)))
    return tuple(word.lstrip("0") for word in words if not _SONIC.fullmatch(word))
