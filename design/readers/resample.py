"""A wind record at whole seconds, with its gaps kept, and its replay."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError

Indices: TypeAlias = NDArray[np.int64]

MAX_SPEED = 75.0  # m/s; anything above is a logger's code for a missing value
_BRIDGED = 5  # missing seconds that a replay joins with a straight line


@dataclass(frozen=True, eq=False)
class WindRecord:
    """Speeds (m/s) at rising whole `seconds`, and what was done to get them."""

    name: str
    seconds: Indices
    speed: Floats
    interval: float  # s between the file's samples
    dropped: Mapping[str, int]  # counts, by reason
    notes: tuple[str, ...] = ()
    taken: Mapping[str, str] = field(default_factory=dict)  # for the time, the speed and the rows

    def stretches(self, bridged: int = 0) -> list[slice]:
        """The parts in which at most `bridged` seconds in a row are missing."""
        cuts = [0, *(np.flatnonzero(np.diff(self.seconds) > bridged + 1) + 1), len(self.seconds)]
        return [part for part in map(slice, cuts, cuts[1:]) if part.stop > part.start]

    def replay(self, path: Path) -> tuple[Floats, list[str]]:
        """The longest stretch, one speed for every second, and how that differs from the file."""
        parts = self.stretches(_BRIDGED)
        part = max(parts, key=lambda p: np.ptp(self.seconds[p]), default=slice(0))
        if not self.speed[part].any():
            aside = losses(self.dropped, self.notes)
            raise InputError(f"{path}: {self.name!r} has no wind{aside}; use another column")
        seconds = self.seconds[part]
        speed = np.interp(np.arange(seconds[0], seconds[-1] + 1), seconds, self.speed[part])
        notes = [*self.notes, *(f"dropped {why}: {n:,}" for why, n in self.dropped.items())]
        if len(parts) > 1:
            notes.append(
                f"gaps of over {_BRIDGED} s cut it into {len(parts):,} stretches, and only the"
                f" longest is replayed: {len(speed):,} s, leaving out {part.start:,} s of wind"
                f" before it and {len(self.seconds) - part.stop:,} s after"
            )
        if missing := len(speed) - len(seconds):
            notes.append(
                f"{missing:,} of the {len(speed):,} replayed seconds are missing, and were bridged"
                " by straight lines"
            )
        return speed, notes


def losses(dropped: Mapping[str, int], notes: Sequence[str]) -> str:
    """What was dropped, as an aside for a message."""
    listed = [f"dropped {reason}: {count:,}" for reason, count in dropped.items()]
    return f" ({'; '.join([*listed, *notes])})" if listed else ""
