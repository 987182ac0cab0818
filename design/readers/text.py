"""The one place where users' files are opened and decoded."""

import codecs
import io
from pathlib import Path
from typing import TextIO

import numpy as np

from windmpc.design.errors import InputError

MEGABYTE = 1_000_000
LONGEST_LINE = MEGABYTE

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "is a workbook or a zip archive: save the sheet as CSV, or unpack it",
    b"\xd0\xcf\x11\xe0": "is an Excel workbook: save the sheet as CSV",
    b"\x1f\x8b": "is compressed with gzip: unpack it first",
    b'"TOB': "is a binary Campbell file: convert it to TOA5 with CardConvert",
}


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """Bytes that are not UTF-8 are from a code page. Digits are the same in all of them."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("windmpc.cp1252", _as_windows_1252)


def read_bytes(path: Path, limit: int, count: int = -1) -> bytes:
    """The first `count` bytes of a file that is neither empty nor over `limit` bytes."""
    try:
        if not path.is_file():
            problem = "is not a regular file" if path.exists() else "there is no such file"
            raise InputError(f"{path}: {problem}; check the path")
        size = path.stat().st_size
        if size > limit:
            raise InputError(
                f"{path}: {size / MEGABYTE:,.1f} MB is over the limit of {limit / MEGABYTE:,.0f} MB"
                " for this kind of file: check that it is the right one, or cut it"
            )
        if size == 0:
            raise InputError(f"{path}: the file is empty; check that it was saved")
        with path.open("rb") as file:
            return file.read(count)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None


def open_text(path: Path, limit: int) -> TextIO:
    """A stream of the file's text, with "\\n" for every kind of line end."""
    encoding = _encoding(path, read_bytes(path, limit, 4096))
    errors = "windmpc.cp1252" if encoding.startswith("utf-8") else "replace"
    return io.TextIOWrapper(path.open("rb"), encoding, errors)


def read_text(path: Path, limit: int) -> str:
    """The whole text, without byte-order marks or the end-of-file mark of DOS."""
    with open_text(path, limit) as stream:
        return stream.read().replace("\ufeff", "").rstrip("\x1a\0")


def count_lines(path: Path) -> int:
    """The lines of a file that `open_text` takes. One that is too long is refused, at once."""
    lines = 0
    with path.open("rb") as file:
        while window := file.read(LONGEST_LINE + 1):
            mark = b"\n" if b"\n" in window else b"\r"
            lines += int(np.count_nonzero(np.frombuffer(window, np.uint8) == ord(mark)))
            if len(window) > LONGEST_LINE and not window.endswith(bytes(8)):  # or it is padding
                if mark not in window:
                    raise InputError(
                        f"{path}, line {lines + 1}: is longer than the limit of"
                        f" {LONGEST_LINE // MEGABYTE} MB; give a table with one row on each line"
                    )
                file.seek(window.rfind(mark) + 1 - len(window), io.SEEK_CUR)
    return lines


def _encoding(path: Path, head: bytes) -> str:
    for start, problem in _NOT_TEXT.items():
        if head.startswith(start):
            raise InputError(f"{path}: {problem}")
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > 0.4 * len(head) and min(even, odd) < 0.02 * len(head):
        return "utf-16-le" if odd > even else "utf-16-be"
    body = head.rstrip(b"\0")  # loggers pad their files
    controls = sum(byte < 9 or 13 < byte < 26 for byte in body)
    if not body or controls > max(0.03 * len(body), 2):
        raise InputError(f"{path}: is not a text file; save or export it as text")
    return "utf-8"
