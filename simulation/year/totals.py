"""From each bin's runs to the year's figures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.simulation.intervals import NEGLIGIBLE, Estimate, estimate
from windmpc.simulation.metrics import WOEHLER
from windmpc.simulation.year.rose import Bin
from windmpc.simulation.year.runs import Outcome

HOURS = 8766  # of a year


@dataclass(frozen=True)
class Pair:
    """One figure of windmpc and of the rival, and the first over the second."""

    ours: Estimate
    theirs: Estimate
    ratio: Estimate


class Totals:
    """`outcomes` has an entry for each seed, and in that for each bin."""

    def __init__(
        self,
        bins: Sequence[Bin],
        duties: Mapping[str, float],
        outcomes: Sequence[Sequence[Mapping[str, Sequence[Outcome]]]],
    ) -> None:
        self.bins, self.duties = bins, duties
        self._weights = np.outer([each.weight for each in bins], list(duties.values()))
        first = outcomes[0][0][next(iter(duties))][0]
        self._values = {  # by seed, bin, duty, dispatcher and turbine
            key: np.array(
                [
                    [[[np.ravel(run[key]) for run in own[duty]] for duty in duties] for own in row]
                    for row in outcomes
                ]
            )
            for key in first
        }
        self.loads = [key for key in first if key.startswith("del_")]
        self.tracked = [duty for duty in duties if duty != "released"]

    def where(self, duties: Sequence[str] | None = None, **members: object) -> Bools:
        """The cells of these duties, in the bins that have these members."""
        rows = [all(getattr(b, k) == value for k, value in members.items()) for b in self.bins]
        return np.outer(rows, [duties is None or duty in duties for duty in self.duties])

    def share(self, cells: Bools) -> float:
        """Of the year."""
        return float(self._weights[cells].sum())

    def energy(self, cells: Bools) -> Pair:
        """Wh in a year."""
        return _pair(HOURS * self._summed("power", cells, 1), 1)

    def error(self, cells: Bools, key: str = "error") -> Pair:
        """RMS in W over those of the cells in which there is a demand to follow."""
        cells = cells & self.where(self.tracked)
        return _pair(self._summed(key, cells, 2) / self.share(cells), 2)

    def fatigue(self, cells: Bools, key: str, turbine: int | None = None) -> Pair:
        """The DEL that does the cells' damage in a year; by default, the turbines' mean."""
        damage = self._summed(key, cells, WOEHLER)
        return _pair(damage if turbine is None else damage[..., [turbine]], WOEHLER)

    def _summed(self, key: str, cells: Bools, power: int) -> Floats:
        values = np.sign(self._values[key]) * np.abs(self._values[key]) ** power
        return np.asarray(np.einsum("bd,sbdct->sct", self._weights * cells, values))


def _pair(sums: Floats, root: int) -> Pair:
    """`sums` has axes for the seed, the dispatcher and the turbine."""

    def figures(means: Floats) -> Floats:
        return np.asarray((np.maximum(means, 0) ** (1 / root)).mean(axis=-1))

    ours = estimate(lambda means: float(figures(means)[0]), sums)
    theirs = estimate(lambda means: float(figures(means)[1]), sums)
    logs = estimate(lambda means: float(-np.diff(np.log(figures(means) + NEGLIGIBLE))[0]), sums)
    return Pair(ours, theirs, logs.exp())
