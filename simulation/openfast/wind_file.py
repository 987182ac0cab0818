"""TurbSim's binary full-field file, and joining several of them side by side."""

import struct
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_HEADER = struct.Struct("<h4i6f6fi")
_COUNTS = 400.0  # for each m/s in a file that is written here


class Shape(NamedTuple):
    """The start of the header."""

    kind: int
    heights: int
    columns: int
    tower_points: int
    steps: int
    dz: float
    dy: float
    dt: float
    speed: float
    middle: float
    bottom: float


def read_wind(path: Path) -> tuple[Shape, NDArray[np.float32]]:
    """The wind in m/s, (steps, heights, columns, 3). Raises `OSError` or `ValueError`."""
    data = path.read_bytes()
    if len(data) < _HEADER.size:
        raise ValueError("its header is cut short")
    *start, title = _HEADER.unpack_from(data)
    shape, scales = Shape(*start[:11]), np.array(start[11:], np.float32)
    counts = np.frombuffer(data, "<i2", offset=_HEADER.size + title)
    counts = counts.reshape(shape.steps, shape.heights, shape.columns, 3)
    return shape, (counts - scales[1::2]) / scales[::2]


def create_wind(path: Path, shape: Shape) -> NDArray[np.int16]:
    """A new file of still air. What is added to the array, through `to_counts`, goes into it."""
    sizes = shape.steps, shape.heights, shape.columns, 3
    with path.open("wb") as file:  # written out, so that a full disk is an error here
        file.write(_HEADER.pack(*shape, *(_COUNTS, 0.0) * 3, 1) + b" ")
        for _ in range(shape.steps):
            file.write(np.zeros(sizes[1:], "<i2").tobytes())
    return np.memmap(path, "<i2", "r+", _HEADER.size + 1, sizes)


def to_counts(wind: NDArray[np.floating]) -> NDArray[np.int16]:
    return np.asarray(np.rint(wind * _COUNTS), np.int16)


def join(strips: Sequence[Path], overlap: int, columns: int, path: Path) -> None:
    """Write the first `columns` of independent strips, of which neighbours share `overlap`.

    There one fades into the next with a cosine and a sine, which keeps the variance.
    """
    rising = np.sin(np.pi / 2 * (np.arange(overlap) + 0.5) / overlap)
    for i, strip in enumerate(strips):
        shape, wind = read_wind(strip)
        mean = wind.mean(axis=(0, 2), keepdims=True, dtype=float)
        if i == 0:
            joined = create_wind(path, shape._replace(columns=columns))
            joined += to_counts(mean)
        weight = np.ones(shape.columns)
        if i > 0:
            weight[:overlap] = rising
        if i < len(strips) - 1:
            weight[-overlap:] = rising[::-1]
        first = i * (shape.columns - overlap)
        part = joined[:, :, first : first + shape.columns]
        part += to_counts((wind - mean) * weight[:, None])[:, :, : part.shape[2]]
