"""Search for farm mode's one tuning, and print it as `design/offline/defaults.py` has it.

python -m windmpc.benchmarks.tuning [--rounds N] [--spread X] [--first-seed N]

It is an evolution strategy on the logarithms of the present defaults. Each round has new winds, and
runs every cell of the envelope twice: on the usual plant, and on one of `OTHER_PLANTS`.
"""

import argparse
from dataclasses import replace
from functools import partial

import numpy as np

from windmpc.benchmarks.envelope import CELLS, RIVAL, figures_of
from windmpc.bindings.generated import Generated
from windmpc.codegen.structure import Structure
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.interface.config import Config
from windmpc.design.offline import defaults
from windmpc.design.offline.farm_to_config import configure
from windmpc.simulation.study import on_cores

SECONDS, PAIRS = 400, 7
OTHER_PLANTS: tuple[dict[str, object] | None, ...] = (
    {"rotor_table_error": -0.05, "torque_curve_error": 0.07, "power_lag": 1.5},
    {"rotor_table_error": 0.05, "torque_curve_error": -0.07, "power_lag": 0.6, "gusts": 1},
    {"flexible": False},
    None,  # the usual plant behind an ideal link, for which the rival is not tuned
)
# On the logarithms of the ratios to the rival: error, tower and shaft.
MEAN_COSTS, LOSS_COSTS = np.array([0.5, 6.0, 0.3]), np.array([8.0, 160.0, 60.0])
LEVEL = 0.02  # a smaller loss is the noise of one run
OTHERS_COUNT = 0.5  # beside the usual plant


def _farm(cell: int, other: int | None) -> Farm:
    farm = CELLS[cell].farm().with_simulation(duration=SECONDS)
    if other is None:
        return farm
    if (changes := OTHER_PLANTS[other]) is not None:
        return farm.with_simulation(**changes)
    ideal = replace(farm, site=SiteSettings(meter=True), baselines=Farm.load("row5").baselines)
    return ideal.with_simulation(rounding=False)


def _moved(config: Config, logs: Floats) -> Config:
    pairs = zip(defaults.SEARCHED, logs, strict=True)
    values = {name: getattr(config, name) * np.exp(log) for name, log in pairs}
    return replace(config, **values | {"share_filter": min(values["share_filter"], 1.0)})


def _log_ratios(trials: Floats, job: tuple[int, int | None, int]) -> Floats:
    cell, other, seed = job
    farm = _farm(cell, other)
    structure, config = Structure.of(farm), configure(farm)
    makes = [lambda _, x=logs: Generated(structure, _moved(config, x)) for logs in trials]
    theirs, *ours = (figures_of(farm, make, seed)[:3] for make in (RIVAL, *makes))
    return np.asarray(np.log(np.array(ours) / theirs))


def costs(usual: Floats, others: Floats) -> Floats:
    """Of each trial. On the usual plant, a cell in which the rival wins costs more."""
    losses = (np.maximum(usual - LEVEL, 0) ** 2).mean(axis=0) @ LOSS_COSTS
    means = usual.mean(axis=0) + OTHERS_COUNT * others.mean(axis=0)
    return np.asarray(means @ MEAN_COSTS / (1 + OTHERS_COUNT) + losses)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=10)
    parser.add_argument("--spread", type=float, default=0.25, help="of the first round's trials")
    parser.add_argument("--first-seed", type=int, default=200)
    arguments = parser.parse_args()
    rng, centre = np.random.default_rng(0), np.zeros(len(defaults.SEARCHED))
    ranks = np.log(PAIRS + 0.5) - np.log(np.arange(1, PAIRS + 1))
    Generated(Structure.of(_farm(0, None)), configure(_farm(0, None)))  # built here once
    for turn in range(arguments.rounds):
        directions = np.linalg.qr(rng.standard_normal((len(centre), PAIRS)))[0].T
        steps = arguments.spread * 0.95**turn * np.sqrt(len(centre)) * directions
        trials = centre + np.vstack([0 * centre, steps, -steps])
        seeds = arguments.first_seed + turn * len(CELLS) + np.arange(len(CELLS))
        jobs = [
            (cell, other, int(seed))
            for cell, seed in enumerate(seeds)
            for other in (None, (cell + turn) % len(OTHER_PLANTS))
        ]
        found = np.array(list(on_cores(partial(_log_ratios, trials), jobs, None)))
        cost = costs(found[::2], found[1::2])
        means = (np.exp(part[:, 0].mean(axis=0)).round(3) for part in (found[::2], found[1::2]))
        print(f"# round {turn}: cost {cost[0]:.3f}, best {cost.min():.3f}; ratios", *means)
        centre = ranks @ trials[np.argsort(cost)[:PAIRS]] / ranks.sum()
        print("#", *np.exp(centre).round(2), flush=True)
    config = configure(_farm(0, None))
    best = _moved(config, centre)
    for name in defaults.SEARCHED:
        value = getattr(defaults, name.upper()) * getattr(best, name) / getattr(config, name)
        print(f"{name.upper()} = {value:.3g}")


if __name__ == "__main__":
    main()
