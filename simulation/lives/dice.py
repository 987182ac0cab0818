"""Random draws as plain, short numbers, which a farm file can hold."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

import numpy as np

_T = TypeVar("_T")


class Dice:
    def __init__(self, seed: int) -> None:
        self._rng = np.random.default_rng([seed, 0x11FE])

    def chance(self, probability: float) -> bool:
        return bool(self._rng.random() < probability)

    def number(self, low: float, high: float) -> float:
        return float(f"{self._rng.uniform(low, high):.4g}")

    def whole(self, low: int, high: int) -> int:
        """Both ends included."""
        return int(self._rng.integers(low, high + 1))

    def one_of(self, choices: Sequence[_T]) -> _T:
        return choices[self.whole(0, len(choices) - 1)]

    def weighted(self, weights: Mapping[_T, float]) -> _T:
        shares = np.array(list(weights.values())) / sum(weights.values())
        return list(weights)[self._rng.choice(len(shares), p=shares)]

    def some(self, probability: float, **keys: object) -> dict[str, object]:
        """Each of the keys, with that probability."""
        return {key: value for key, value in keys.items() if self.chance(probability)}
