"""Framing of the serial link: a message and its CRC-32, escaped and enclosed as in RFC 1055."""

import zlib

END, _ESCAPE = b"\xc0", b"\xdb"
_LONGEST = 1 << 20  # bytes of noise that are kept while no END comes


def checksummed(message: bytes) -> bytes:
    return message + zlib.crc32(message).to_bytes(4, "little")


def enclosed(data: bytes) -> bytes:
    return END + data.replace(_ESCAPE, b"\xdb\xdd").replace(END, b"\xdb\xdc") + END


def encode(message: bytes) -> bytes:
    """The frame that carries `message`."""
    return enclosed(checksummed(message))


class Decoder:
    """Takes bytes in pieces of any size, and drops whatever is not an intact frame."""

    def __init__(self) -> None:
        self._unfinished = b""

    def feed(self, data: bytes) -> list[bytes]:
        """The messages that `data` completes."""
        *frames, rest = (self._unfinished + data).split(END)
        self._unfinished = rest[-_LONGEST:]
        plain = (f.replace(b"\xdb\xdc", END).replace(b"\xdb\xdd", _ESCAPE) for f in frames)
        return [
            frame[:-4] for frame in plain if len(frame) > 4 and checksummed(frame[:-4]) == frame
        ]
