"""How often a called reserve is delivered, and the energy that it costs, printed as Markdown.

python -m windmpc.benchmarks.reserve [--seeds N] [--duration SECONDS]

The farm of `site` is asked for all that it has, less a reserve. Now and then the reserve is called:
the demand becomes what the farm was holding plus the reserve, for the firm time.
"""

import argparse
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from windmpc.benchmarks.available import uncurtailed
from windmpc.bindings.controller import Controller
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import StepResult
from windmpc.design.models.demand import Demand
from windmpc.simulation.plant import Plant

RESERVE = 2e6  # W
PERIOD = 90  # s from one call to the next
RISE = 6  # s that a call is given to come through the links
SHORT = 0.1  # of the reserve: a call that lacks more in any later second has failed
PROBABILITIES = 0.9, 0.99
WINDS: dict[str, dict[str, float]] = {
    "Normal": {},
    "Gusty": {"gusts": 1.0},
    "50 % more turbulence": {"turbulence_factor": 1.5},
}
TUNING_SEEDS = range(100, 103)


def call_reserve(
    farm: Farm, seed: int, promise: Callable[[StepResult], float | None] = lambda told: None
) -> tuple[list[bool], float]:
    """Whether each call was delivered, and the mean power that was promised.

    `promise` may stand in for the firm power; the reserve is then kept through the demand.
    """
    plant, controller = Plant(farm, seed), Controller(farm)
    assert farm.grid
    hold, kept = farm.grid.firm_time, 1 - farm.simulation.losses
    delivered: list[bool] = []
    promised: list[float] = []
    order = {"reserve": RESERVE}
    for second in range(plant.steps):
        result = controller.step(**plant.measure() | order)
        plant.advance(result.setpoints)
        assert result.firm is not None
        own, since = promise(result), (second + hold + 1) % PERIOD
        promised.append(result.firm if own is None else own)
        if delivered and RISE < since <= hold:
            delivered[-1] &= bool(kept * plant.power.sum() >= order["demand"] - SHORT * RESERVE)
        if since == 0:
            order = {"demand": promised[-1], "reserve": 0.0}
            delivered.append(True)
        elif since >= hold:
            order = {"reserve": RESERVE} if own is None else {"demand": max(own - RESERVE, 0.0)}
    return delivered, float(np.mean(promised))


def best_percentage(farm: Farm, probability: float) -> float:
    """The largest share of `available` that keeps the promise in every wind, on other seeds."""

    def kept(share: float) -> bool:
        runs = (
            [
                call_reserve(farm.with_simulation(**wind), s, _share_of(share))[0]
                for s in TUNING_SEEDS
            ]
            for wind in reversed(WINDS.values())
        )
        return all(np.mean(calls) >= probability for calls in runs)

    low, high = 60, 92
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if kept(middle / 100) else (low, middle)
    return low / 100


def _share_of(share: float) -> Callable[[StepResult], float | None]:
    return lambda told: share * (told.available or 0.0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--duration", type=int, default=7200)
    arguments = parser.parse_args()
    seeds, site = range(arguments.seeds), Farm.load("site")
    base = replace(site, demand=Demand.constant(site.rating))
    base = (
        base.with_grid()
        .with_controller(backend="block")
        .with_simulation(duration=arguments.duration)
    )
    free = {
        name: np.mean([uncurtailed(base.with_simulation(**wind), seed) for seed in seeds])
        for name, wind in WINDS.items()
    }

    def row(name: str, farm: Farm, *promise: Callable[[StepResult], float | None]) -> None:
        cells = []
        for wind, changes in WINDS.items():
            runs = [call_reserve(farm.with_simulation(**changes), seed, *promise) for seed in seeds]
            calls, promised = zip(*runs, strict=True)
            cells.append(
                f"{100 * np.mean(calls):.1f} / {100 * (1 - np.mean(promised) / free[wind]):.1f}"
            )
        print(f"| {farm.controller.probability} | {name} | {' | '.join(cells)} |", flush=True)

    print(f"{len(seeds) * (arguments.duration // PERIOD)} calls a cell\n")
    print(f"| Promise | Margin | {' | '.join(WINDS)} |\n|---|---|--:|--:|--:|")
    for probability in PROBABILITIES:
        farm = base.with_controller(probability=probability)
        for ambiguity in ("calibrated", "unimodal", "moments"):
            row(f"`{ambiguity}`", farm.with_grid(ambiguity=ambiguity))
        row("Gaussian", farm.with_controller(margin="gaussian"))
        share = best_percentage(farm, probability)
        row(f"{100 * share:.0f} % of `available`", farm, _share_of(share))


if __name__ == "__main__":
    main()
