"""The header of a binary file, field by field."""

import struct
from pathlib import Path
from typing import Any

from windmpc.design.errors import InputError
from windmpc.design.readers.text import read_bytes

_LONGEST = 4_000_000


class Header:
    """Little-endian fields of a `kind` of file. `other` is the text file that may stand in."""

    def __init__(self, path: Path, limit: int, kind: str, other: str) -> None:
        self._path, self._kind, self._other = path, kind, other
        self._head, self.offset = read_bytes(path, limit, _LONGEST), 0

    def take(self, layout: str) -> tuple[Any, ...]:
        try:
            values = struct.unpack_from(f"<{layout}", self._head, self.offset)
        except struct.error:
            raise self.damaged("its header is cut short") from None
        self.offset += struct.calcsize(f"<{layout}")
        return values

    def expect(self, size: int) -> None:
        """Refuse a file with fewer than `size` bytes after its header."""
        if (found := self._path.stat().st_size) < self.offset + size:
            raise self.damaged(f"it has {found:,} of its {self.offset + size:,} bytes")

    def damaged(self, problem: str) -> InputError:
        return InputError(
            f"{self._path}: is not a whole {self._kind} binary file: {problem}; copy it again, or"
            f" use {self._other}"
        )
