"""OpenFAST's binary output, formats 1 to 4. Only the wanted channels are unpacked."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from windmpc.design.readers.binary import Header
from windmpc.design.readers.series import Series, check_size
from windmpc.design.readers.table import LONGEST_NAME, Column
from windmpc.design.readers.table_form import MAX_COLUMNS

_PACKED_TIME, _UNPACKED, _NAME_LENGTH = 1, 3, 4


class Outb:
    """An output file whose header has been read. `columns` are its channels after the time."""

    def __init__(self, path: Path, limit: int) -> None:
        head = Header(path, limit, "OpenFAST", "the text output (.out)")
        (self._format,) = head.take("h")
        if not 1 <= self._format <= 4:
            raise head.damaged(f"its format number is {self._format}, not 1 to 4")
        (width,) = head.take("h") if self._format == _NAME_LENGTH else (10,)
        count, self._steps, *self._timing = head.take("iidd")
        if min(width, count, self._steps) < 1 or width > LONGEST_NAME:
            raise head.damaged("its header gives impossible sizes")
        if count > MAX_COLUMNS:
            raise head.damaged(f"it has more channels than the limit of {MAX_COLUMNS:,}")
        if self._format == _UNPACKED:
            self._type, self._slopes, self._zeros = "<f8", (1.0,) * count, (0.0,) * count
        else:
            self._type = "<i2"
            self._slopes, self._zeros = head.take(f"{count}f"), head.take(f"{count}f")
        head.take(f"{head.take('i')[0]}s")  # the description
        names, units = (
            [head.take(f"{width}s")[0].decode("latin-1").strip(" \0") for _ in range(count + 1)]
            for _ in range(2)
        )
        self.columns = tuple(Column(i, names[i + 1], units[i + 1], "0") for i in range(count))
        times = 4 * self._steps * (self._format == _PACKED_TIME)
        head.expect(times + self._steps * count * np.dtype(self._type).itemsize)
        self._path, self._offset, self._data = path, head.offset, head.offset + times

    def series(self, columns: Sequence[Column]) -> Series:
        check_size(self._path, self._steps, len(columns))
        data = np.memmap(self._path, self._type, "r", self._data, (self._steps, len(self.columns)))
        first, second = self._timing
        with np.errstate(all="ignore"):
            if self._format == _PACKED_TIME:
                packed = np.fromfile(self._path, "<i4", self._steps, offset=self._offset)
                times = (packed - second) / first
            else:
                times = second * np.arange(self._steps)
            values = {
                i: (np.array(data[:, i], float) - self._zeros[i]) / self._slopes[i]
                for i in (column.index for column in columns)
            }
        return Series(times, values, np.arange(1, self._steps + 1), "the file's own, in s")
