"""A signal that is sampled once a second, and read some time later."""

import math
from collections import deque
from typing import Generic, TypeVar

T = TypeVar("T")


class DelayLine(Generic[T]):
    """The delayed value is `part` of the way from `newer` to `older`.

    Until enough samples have come, the first one stands for all before it.
    """

    latest: T
    newer: T
    older: T

    def __init__(self, delay: float) -> None:
        self._whole, self.part = int(delay), delay % 1
        self._samples: deque[T] = deque(maxlen=math.ceil(delay) + 1)

    def push(self, sample: T) -> None:
        samples = self._samples
        samples.append(sample)
        self.latest, self.older = sample, samples[0]
        self.newer = samples[-1 - self._whole] if len(samples) > self._whole else self.older


def delayed(line: DelayLine[float]) -> float:
    """The delayed value, on the straight line between its two samples."""
    return line.newer + line.part * (line.older - line.newer)
