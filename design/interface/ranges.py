"""The values that a member of the config may have. `windmpc_init` refuses any other."""

import sys
from dataclasses import dataclass

_LARGEST, _LEAST_POSITIVE = sys.float_info.max, 1e-300


@dataclass(frozen=True)
class Range:
    """From `low` to `high`, both included."""

    low: float = -_LARGEST
    high: float = _LARGEST

    def __str__(self) -> str:
        if self.high < _LARGEST:
            return f"{self.low:g} to {self.high:g}"
        names = {-_LARGEST: "finite", _LEAST_POSITIVE: "above 0"}
        return names.get(self.low, f"{self.low:g} or more")


@dataclass(frozen=True)
class Order:
    """One number of the config is at most `factor` times another. The names are as in C."""

    smaller: str
    larger: str
    factor: float = 1.0

    def __str__(self) -> str:
        return f"at most {f'{self.factor:g} times ' * (self.factor != 1)}{self.larger}"


FINITE = Range()
POSITIVE = Range(_LEAST_POSITIVE)
NOT_NEGATIVE = Range(0)
SHARE = FLAG = Range(0, 1)
