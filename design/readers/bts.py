"""TurbSim's full-field binary file, at the grid point that is nearest to the hub."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from windmpc.design.readers.binary import Header
from windmpc.design.readers.series import Series, check_size
from windmpc.design.readers.table import Column


class Bts:
    """A wind field whose header has been read. `columns` are the wind's three components."""

    columns = tuple(Column(i, name, "m/s", "0") for i, name in enumerate("uvw"))

    def __init__(self, path: Path, limit: int) -> None:
        head = Header(path, limit, "TurbSim", "the hub-height file (.hh)")
        kind, rows, across, tower, self._steps = head.take("h4i")
        rise, spacing, interval, _, hub, bottom = head.take("6f")
        self._scales = np.reshape(head.take("6f"), (3, 2))  # each component's slope and offset
        if kind not in (7, 8):
            raise head.damaged(f"its format number is {kind}, not 7 or 8")
        sizes = rows, across, tower + 1, self._steps, rise, interval
        if not (all(size > 0 for size in sizes) and math.isfinite(rise + hub + bottom + interval)):
            raise head.damaged("its header gives impossible sizes")
        head.take(f"{head.take('i')[0]}s")  # the description
        self._points = rows * across + tower
        head.expect(6 * self._steps * self._points)

        row = min(max(round((hub - bottom) / rise), 0), rows - 1)
        self._path, self._offset, self._point = path, head.offset, row * across + across // 2
        self._interval = float(f"{interval:.6g}")  # it is stored in single precision
        aside = "" if across % 2 else f" and {spacing / 2:.3g} m to the side"
        height = bottom + row * rise
        self._note = f"read at the grid point {height:.4g} m up{aside}; the hub is at {hub:.4g} m"

    def series(self, columns: Sequence[Column]) -> Series:
        check_size(self._path, self._steps, len(columns))
        field = np.memmap(self._path, "<i2", "r", self._offset, (self._steps, self._points, 3))
        slopes, offsets = self._scales.T
        with np.errstate(all="ignore"):
            wind = (field[:, self._point] - offsets) / slopes
        values = {column.index: np.array(wind[:, column.index]) for column in columns}
        steps = np.arange(self._steps)
        clock = "the file's own, in s"
        return Series(self._interval * steps, values, steps + 1, clock, notes=[self._note])
