"""What the judge found of one promise."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools


@dataclass(frozen=True, eq=False)
class Check:
    """One part of a promise. `describe` says what is wrong in a second that is `broken`."""

    applies: Bools
    broken: Bools
    describe: Callable[[int], str]


@dataclass(frozen=True)
class Finding:
    """`judged` counts the seconds in which it applied, and `broken` those that broke it."""

    number: int
    name: str
    judged: int = 0
    broken: int = 0
    first: int | None = None
    what: str = ""

    @classmethod
    def of(cls, number: int, name: str, checks: Iterable[Check]) -> "Finding":
        parts = [(check, check.applies & check.broken) for check in checks]
        if not parts:
            return cls(number, name)
        judged = int(np.any([check.applies for check, _ in parts], axis=0).sum())
        broken = np.flatnonzero(np.any([bad for _, bad in parts], axis=0))
        if not len(broken):
            return cls(number, name, judged)
        first = int(broken[0])
        what = next(check.describe(first) for check, bad in parts if bad[first])
        return cls(number, name, judged, len(broken), first, what)

    def __str__(self) -> str:
        head = f"promise {self.number} ({self.name})"
        if self.broken:
            return f"{head} is broken in {self.broken} s, first in second {self.first}: {self.what}"
        return f"{head} is kept in {self.judged} s" if self.judged else f"{head} did not apply"


def mw(watts: float) -> str:
    return f"{watts / 1e6:.2f} MW"
