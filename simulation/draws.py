"""Random numbers for each second, drawn many seconds at a time."""

import numpy as np

from windmpc.design.arrays import Floats

SECONDS = 128


class Draws:
    """Standard normal numbers, or uniform ones `between` two bounds.

    They are the numbers that one draw a second gives, if nothing else draws from `rng` meanwhile.
    """

    def __init__(
        self,
        rng: np.random.Generator,
        shape: tuple[int, ...],
        between: tuple[float, float] | None = None,
    ) -> None:
        self._rng, self._shape, self._between = rng, (SECONDS, *shape), between
        self._left: list[Floats] = []

    def take(self) -> Floats:
        """The next second's."""
        if not self._left:
            rng, shape, between = self._rng, self._shape, self._between
            block = rng.uniform(*between, shape) if between else rng.standard_normal(shape)
            self._left = list(block[::-1])
        return self._left.pop()
