"""Tune `pi-share` for one farm, and print its `[baselines]` table.

python -m windmpc.benchmarks.rival FARM [--seeds N]
"""

import argparse
from collections.abc import Sequence
from functools import partial

from windmpc.design.farm.description import Farm
from windmpc.simulation.baselines import baseline
from windmpc.simulation.rival import Gains, tune_rival, with_gains
from windmpc.simulation.study import Contender, Figures, mean_figures, run_study

TUNING_SEEDS = range(100, 104)  # the controller's defaults were tuned on seeds from 100 too


def tuned_for(farms: Sequence[Farm], seeds: Sequence[int], jobs: int | None = None) -> Gains:
    """One setting for all of these farms, which differ in their demand."""

    def measure(settings: Sequence[Gains]) -> list[list[Figures]]:
        rows = {
            f"{gains} {k}": Contender(with_gains(farm, gains), partial(baseline, "pi-share"))
            for gains in settings
            for k, farm in enumerate(farms)
        }
        runs = run_study(rows, seeds, jobs=jobs) if rows else {}
        return [[mean_figures(runs[f"{g} {k}"]) for k in range(len(farms))] for g in settings]

    return tune_rival(measure)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("farm", metavar="FARM")
    parser.add_argument("--seeds", type=int, default=len(TUNING_SEEDS))
    arguments = parser.parse_args()
    seeds = range(TUNING_SEEDS[0], TUNING_SEEDS[0] + arguments.seeds)
    print("[baselines]")
    for key, value in tuned_for([Farm.load(arguments.farm)], seeds).items():
        print(f"pi_share_{key} = {value}")


if __name__ == "__main__":
    main()
