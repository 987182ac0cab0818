"""A signal that is sampled once a second, and read some time later."""

import math
from collections import deque
from typing import Generic, TypeVar

T = TypeVar("T")


class DelayLine(Generic[T]):
    """The delayed value is `part` of the way from `newer` to `older`.

    Until enough samples have come, the first one stands for all before it.
    """

    def __init__(self, delay: float) -> None:
        self._whole, self.part = int(delay), delay % 1
        self._samples: deque[T] = deque(maxlen=math.ceil(delay) + 1)

    def push(self, sample: T) -> None:
        self._samples.append(sample)

    @property
    def latest(self) -> T:
        return self._samples[-1]

    @property
    def newer(self) -> T:
        return self._samples[max(len(self._samples) - 1 - self._whole, 0)]

    @property
    def older(self) -> T:
        return self._samples[0]


def delayed(line: DelayLine[float]) -> float:
    """The delayed value, on the straight line between its two samples."""
    return line.newer + line.part * (line.older - line.newer)
