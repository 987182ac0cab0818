"""OpenFAST's binary output, formats 1 to 4. Only the wanted channels are unpacked."""

import struct
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.readers.series import Series
from windmpc.design.readers.table import Column
from windmpc.design.readers.text import read_bytes

_PACKED_TIME, _UNPACKED, _NAME_LENGTH = 1, 3, 4
_LONGEST_HEADER = 4_000_000


class Outb:
    """An output file whose header has been read. `columns` are its channels after the time."""

    def __init__(self, path: Path, limit: int) -> None:
        self._path, self._head, self._offset = path, read_bytes(path, limit, _LONGEST_HEADER), 0
        (self._format,) = self._take("h")
        if not 1 <= self._format <= 4:
            raise self._damaged(f"its format number is {self._format}, not 1 to 4")
        (width,) = self._take("h") if self._format == _NAME_LENGTH else (10,)
        count, self._steps, *self._timing = self._take("iidd")
        if min(width, count, self._steps) < 1 or width * count > _LONGEST_HEADER:
            raise self._damaged("its header gives impossible sizes")
        if self._format == _UNPACKED:
            self._type, self._slopes, self._zeros = "<f8", (1.0,) * count, (0.0,) * count
        else:
            self._type = "<i2"
            self._slopes, self._zeros = self._take(f"{count}f"), self._take(f"{count}f")
        self._take(f"{self._take('i')[0]}s")  # the description
        names, units = (
            [self._take(f"{width}s")[0].decode("latin-1").strip(" \0") for _ in range(count + 1)]
            for _ in range(2)
        )
        self.columns = tuple(Column(i, names[i + 1], units[i + 1], "0") for i in range(count))
        self._data = self._offset + 4 * self._steps * (self._format == _PACKED_TIME)
        size = self._data + self._steps * count * np.dtype(self._type).itemsize
        if path.stat().st_size < size:
            raise self._damaged(f"it has {path.stat().st_size:,} of its {size:,} bytes")

    def series(self, columns: Sequence[Column]) -> Series:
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
        return Series(times, values, np.arange(1, self._steps + 1))

    def _take(self, layout: str) -> tuple[Any, ...]:
        try:
            values = struct.unpack_from(f"<{layout}", self._head, self._offset)
        except struct.error:
            raise self._damaged("its header is cut short") from None
        self._offset += struct.calcsize(f"<{layout}")
        return values

    def _damaged(self, problem: str) -> InputError:
        return InputError(
            f"{self._path}: is not a whole OpenFAST binary file: {problem}; copy it again, or use"
            " the text output (.out)"
        )
