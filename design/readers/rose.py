"""A site's winds from a record of 10-minute means. Each row counts alike; times are not read."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers import speed_names
from windmpc.design.readers.channels import Channel, find_channels
from windmpc.design.readers.clock import is_time_name
from windmpc.design.readers.table import Column, find_column, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE

MAX_BYTES = 500 * MEGABYTE
FEWEST_ROWS = 100
HIGHEST_MEAN = 60.0  # m/s; more is a logger's code for a gap
_DIRECTION = re.compile(r"\b(w(ind)? ?)?dir(ection)?\b|\bwd\b(?! ?sp)|richtung")
_DEVIATION = re.compile(r"\b(std\w*|sd|sigma|standard|dev\w*)\b")
_EXTREME = re.compile(r"\b(max\w*|min\w*|gust)\b")


@dataclass(frozen=True, eq=False)
class MeanWinds:
    speed: Floats  # m/s
    direction: Floats  # degrees
    deviation: Floats | None  # m/s; NaN where a row has none
    taken: str  # from which columns
    dropped: int  # rows


def read_mean_winds(
    path: Path,
    speed_column: str | None = None,
    direction_column: str | None = None,
    deviation_column: str | None = None,
    unit: str | None = None,
) -> MeanWinds:
    table = read_table(path, MAX_BYTES, lambda c: is_time_name(c) or speed_names.mentions_speed(c))
    columns = [column for column in table.columns if not is_time_name(column)]

    def chosen(name: str | None, found: Sequence[Column], what: str) -> Column:
        if name is not None:
            return find_column(path, table.columns, name)
        if len(found) != 1:
            raise InputError(
                f"{path}: cannot tell which column is the wind's {what}; set [year] {what}_column"
                f" to one of {listing(found or columns)}"
            )
        return found[0]

    speed = chosen(speed_column, [] if speed_column else _speeds(path, columns), "speed")
    means = [c for c in columns if not (_says(_DEVIATION, c) or _says(_EXTREME, c))]
    direction = chosen(direction_column, [c for c in means if _says(_DIRECTION, c)], "direction")
    read = [speed, direction]
    if (spreads := _deviations(columns, speed)) or deviation_column:
        read.append(chosen(deviation_column, spreads, "deviation"))
    if re.search(r"\brad", f"{direction.unit} {direction.name}".casefold()):
        raise InputError(f"{path}: {direction.name!r} is in radians; give degrees")

    parts = []
    for chunk in table.chunks(read):
        if chunk.too_wide:
            raise table.width_error(chunk.too_wide[0])
        parts.append(np.array([table.numbers(chunk, column, small=True) for column in read]))
    values = np.concatenate(parts, axis=1)
    values[::2] *= Channel((speed,)).scale(path, unit) or 1.0
    good = (values[0] >= 0) & (values[0] <= HIGHEST_MEAN) & (values[1] >= 0) & (values[1] <= 360)
    if good.sum() < max(FEWEST_ROWS, len(good) / 2):
        raise InputError(
            f"{path}: only {good.sum():,} of {len(good):,} rows have a speed of 0 to"
            f" {HIGHEST_MEAN:g} m/s in {speed.name!r} and a direction of 0 to 360° in"
            f" {direction.name!r}; a wind rose needs half of them, and at least {FEWEST_ROWS}"
        )
    speeds, directions, *rest = values[:, good]
    deviation = np.where((rest[0] > 0) & (rest[0] < speeds), rest[0], np.nan) if rest else None
    return MeanWinds(speeds, directions % 360, deviation, listing(read), int((~good).sum()))


def _says(form: re.Pattern[str], column: Column) -> bool:
    return form.search(" ".join(column.words)) is not None


def _speeds(path: Path, columns: Sequence[Column]) -> list[Column]:
    try:
        channels = find_channels(path, columns)
    except InputError:  # its advice is for a record at 1 Hz
        return []
    return [channel.columns[0] for channel in channels if len(channel.columns) == 1]


def _deviations(columns: Sequence[Column], speed: Column) -> list[Column]:
    """Those that are named as the speed is, but for their statistic and their unit."""

    def stem(column: Column) -> str:
        words = " ".join(Column(0, re.sub(r"[(\[].*?[)\]]", "", column.name)).words)
        return re.sub(rf"{_DEVIATION.pattern}|\b(avg|ave|average|mean)\b|\s", "", words)

    return [c for c in columns if _says(_DEVIATION, c) and stem(c) == stem(speed) and c != speed]
