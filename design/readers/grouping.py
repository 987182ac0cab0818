"""Measures of how well a split of a table's rows gives each group a record of its own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.readers.resample import Indices


@dataclass(frozen=True, eq=False)
class Grouping:
    """Each row's group, numbered from 0, with its time and some of its values.

    Where a method takes `whole`, that is the grouping which this one was split from.
    """

    groups: Indices
    times: Floats
    values: Sequence[Floats]

    def split(self, codes: Indices) -> "Grouping":
        pairs = self.groups * (codes.max() + 1) + codes
        numbers = np.cumsum(np.bincount(pairs) > 0) - 1
        return replace(self, groups=numbers[pairs])

    @cached_property
    def count(self) -> int:
        return int(self.groups.max()) + 1

    @cached_property
    def order(self) -> Indices:
        """The rows by group, and within it by time."""
        return np.lexsort((self.times, self.groups))

    @cached_property
    def gaps(self) -> Floats:
        """The time from each row in that order to the next; infinite between groups."""
        same = np.diff(self.groups[self.order]) == 0
        return np.where(same, np.diff(self.times[self.order]), np.inf)

    @cached_property
    def steps(self) -> Floats:
        return np.asarray(self.gaps[(self.gaps > 0) & np.isfinite(self.gaps)])

    @cached_property
    def moments(self) -> Indices:
        """How many rows each group has at each of its times."""
        return np.diff(np.flatnonzero(self.gaps) + 1, prepend=0, append=len(self.times))

    @property
    def uniqueness(self) -> float:
        """1 if no group has a time twice."""
        return len(self.moments) / len(self.times)

    def has_beat(self) -> bool:
        return _mostly_alike(self.steps, 0.5)

    def is_steady(self) -> bool:
        return self.has_beat() and _mostly_alike(self.moments, 0.2)

    def fill(self, whole: "Grouping") -> float:
        """The share of the groups that are there at a time. Few of a held reading's values are."""
        if not len(self.steps):
            return 0.0
        beats = 1 + np.minimum(whole.gaps / np.median(self.steps), 1).sum()
        return min(float(len(self.moments) / beats * whole.count / self.count), 1.0)

    def takes_turns(self, whole: "Grouping") -> bool:
        return bool(np.mean(np.diff(self.groups[whole.order]) != 0) >= 0.5)

    def in_blocks(self, whole: "Grouping", restarting: bool) -> bool:
        """Whether each group is one run of rows; if `restarting`, one where the time goes back."""
        order = np.argsort(whole.groups, kind="stable")
        inside = np.diff(whole.groups[order]) == 0
        starts = (np.diff(self.groups[order]) != 0)[inside]
        if starts.sum() != self.count - whole.count:
            return False
        steps = np.diff(self.times[order])[inside]
        back = steps[starts] * np.sign(steps[~starts]).sum() < 0
        return bool(back.mean() >= 0.5 or (not restarting and starts.mean() < 0.1))

    def lead(self, whole: "Grouping") -> float:
        """From −1 to 1, and above 0 if the values are smoother for the split, as turbines' are."""
        return max(_lead(series, whole.order, self.order) for series in self.values)

    def hides_sources(self) -> bool:
        """Whether the rows of each time are those of several turbines, in a fixed order."""
        if np.median(self.moments) < 2:
            return False
        starts = np.repeat(np.cumsum(self.moments) - self.moments, self.moments)
        places = np.empty_like(self.groups)
        places[self.order] = np.arange(len(starts)) - starts
        return self.split(places).lead(self) > 0.3


def _mostly_alike(values: Floats | Indices, tolerance: float) -> bool:
    usual = np.median(values) if len(values) else 0
    return bool(usual and np.mean(np.abs(values - usual) < tolerance * usual) > 0.75)


def _lead(values: Floats, order: Indices, other: Indices) -> float:
    """How much more often a value is nearer to the one before it in the `other` order."""
    changes = np.full((2, len(values)), np.nan)
    for change, rows in zip(changes, (order, other), strict=True):
        change[rows[1:]] = np.abs(np.diff(values[rows]))
    nearer, farther = np.sum(changes[1] < changes[0]), np.sum(changes[1] > changes[0])
    by_chance = 3 * np.sqrt(nearer + farther)
    return float((nearer - farther) / len(values)) if abs(nearer - farther) > by_chance else 0.0
