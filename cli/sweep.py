"""A grid of MPC weights, measured, and the choice among them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from pydantic import ValidationError

from windmpc.cli.contenders import contender, run_all
from windmpc.cli.labels import TRADE_OFF
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.offline.farm_to_config import configure
from windmpc.simulation.baselines import BASELINES
from windmpc.simulation.intervals import NEGLIGIBLE
from windmpc.simulation.study import Figures, best_baseline, mean_figures

# Mode: (input weights, shaft weights)
GRIDS = {
    "farm": ((0.3, 1.0, 3.0, 10.0, 30.0), (3.0, 10.0, 30.0, 100.0, 300.0)),
    "paper": ((1.0, 10.0, 100.0, 500.0, 1000.0, 10_000.0), (10.0, 100.0, 1000.0)),
}
MAX_POINTS = 400


@dataclass(frozen=True)
class Point:
    """One setting and its mean metrics."""

    input_weight: float
    shaft_weight: float
    figures: Figures

    @property
    def settings(self) -> dict[str, object]:
        return {"input_weight": self.input_weight, "shaft_weight": self.shaft_weight}

    def ratios(self, other: Figures) -> list[float]:
        """Farm error, thrust DEL and shaft DEL over another controller's."""
        return [(self.figures[key] + NEGLIGIBLE) / (other[key] + NEGLIGIBLE) for key in TRADE_OFF]


@dataclass(frozen=True)
class Sweep:
    """The MPC's settings and the baselines, in the same winds."""

    points: list[Point]
    baselines: dict[str, Figures]

    @property
    def rival(self) -> str:
        return best_baseline(self.baselines)

    @property
    def recommended(self) -> Point:
        """The setting whose worst ratio to the rival is least, of those that fell back least."""
        rival = self.baselines[self.rival]
        return min(self.points, key=lambda p: (p.figures["fallbacks"], max(p.ratios(rival))))

    def beaten(self, point: Point) -> list[str]:
        """The baselines than which a setting is no worse on all three figures."""
        return [name for name, row in self.baselines.items() if max(point.ratios(row)) <= 1]


def run_sweep(
    farm: Farm,
    input_weights: Sequence[float] | None,
    shaft_weights: Sequence[float] | None,
    seeds: Sequence[int],
    jobs: int | None,
    cluster: str | None,
) -> Sweep:
    """Run every pair of weights, and every baseline, on every seed.

    The default grid gains the farm's own pair, so that the advice is never a step back.
    """
    inputs, shafts = GRIDS[farm.controller.mode]
    pairs = list(product(input_weights or inputs, shaft_weights or shafts))
    if not input_weights and not shaft_weights:
        pairs = sorted({*pairs, _own_weights(farm)})
    if len(pairs) > MAX_POINTS:
        raise InputError(f"{len(pairs)} pairs of weights are too many; try at most {MAX_POINTS}")
    rows = {name: contender(name, farm) for name in BASELINES}
    for pair in pairs:
        try:
            tuned = farm.with_controller(input_weight=pair[0], shaft_weight=pair[1])
        except ValidationError as error:
            fault = error.errors()[0]
            option = f"--{str(fault['loc'][0]).replace('_', '-')}s"
            raise InputError(f"{option} {fault['input']:g}: {fault['msg'].lower()}") from None
        rows[str(pair)] = contender("drmpc", tuned)
    means = {name: mean_figures(runs) for name, runs in run_all(rows, seeds, jobs, cluster).items()}
    return Sweep(
        [Point(*pair, means[str(pair)]) for pair in pairs],
        {name: means[name] for name in BASELINES},
    )


def _own_weights(farm: Farm) -> tuple[float, float]:
    shaft = farm.controller.shaft_weight
    if shaft is None:  # the default depends on the mode
        shaft = configure(farm).shaft_weight
    return float(farm.controller.input_weight), float(shaft)
