"""Search for farm mode's one tuning, and print it as `design/offline/defaults.py` has it.

python -m windmpc.benchmarks.tuning [--rounds N] [--rate X] [--first-seed N]

It is a stochastic gradient descent on the logarithms of the present defaults. Each round draws some
cells of the envelope, on the usual plant or on one of `OTHER_PLANTS`, each with a new wind. There,
pairs of runs move all numbers at once, one way and the opposite way, which shows the gradient.
"""

import argparse
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np

from windmpc.benchmarks.envelope import CELLS, RIVAL, figures_of
from windmpc.bindings.generated import Generated
from windmpc.codegen.structure import Structure
from windmpc.design.arrays import Floats, Ints
from windmpc.design.farm.description import Farm
from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.interface.config import Config
from windmpc.design.offline import defaults
from windmpc.design.offline.farm_to_config import configure
from windmpc.simulation.study import on_cores

OTHER_PLANTS: tuple[dict[str, object] | None, ...] = (
    {"rotor_table_error": -0.05, "torque_curve_error": 0.07, "power_lag": 1.5},
    {"rotor_table_error": 0.05, "torque_curve_error": -0.07, "power_lag": 0.6, "gusts": 1},
    {"flexible": False},
    None,  # the usual plant behind an ideal link, for which the rival is not tuned
)
OTHERS_SHARE = 0.2  # of the runs
CASES = [(cell, None) for cell in range(len(CELLS))] + [
    *product(range(len(CELLS)), range(len(OTHER_PLANTS)))
]
BATCH, PAIRS = 16, 2  # cases in a round, and pairs of runs in each
SPREAD = 0.15  # of a pair's logarithms about the centre
# On the logarithms of the ratios to the rival: error, tower and shaft.
MEAN_COSTS, LOSS_COSTS = np.array([0.3, 7.0, 1.4]), np.array([10.0, 120.0, 80.0])
LEVEL = 0.02  # a smaller loss is noise
MEMORY = 12  # visits, over which a case's figures are averaged
WILDEST = 0.6  # of its mean; a pair's larger difference counts for no more


def _designed(case: int) -> tuple[Farm, Config]:
    cell, other = CASES[case]
    farm = CELLS[cell].farm()
    if other is not None and (changes := OTHER_PLANTS[other]) is not None:
        farm = farm.with_simulation(**changes)
    elif other is not None:
        farm = replace(farm, site=SiteSettings(meter=True), baselines=Farm.load("row5").baselines)
        farm = farm.with_simulation(rounding=False)
    return farm, configure(farm)


def _moved(config: Config, logs: Floats) -> Config:
    pairs = zip(defaults.SEARCHED, logs, strict=True)
    values: dict[str, Any] = {name: getattr(config, name) * np.exp(log) for name, log in pairs}
    values["share_filter"] = min(values["share_filter"], 1.0)
    return replace(config, **values)


def _figures(job: tuple[int, int, Floats]) -> Floats:
    """The rival's, and then those of each trial."""
    case, seed, trials = job
    farm, config = _designed(case)
    makes = [lambda f, x=logs: Generated(Structure.of(f), _moved(config, x)) for logs in trials]
    return np.array([figures_of(farm, make, seed)[:3] for make in (RIVAL, *makes)])


class Standing:
    """Each case's recent figures: the rival's, and ours."""

    def __init__(self) -> None:
        self._visits, self.means = np.zeros(len(CASES)), np.ones((2, len(CASES), 3))

    def add(self, cases: Ints, found: Floats) -> None:
        self._visits[cases] += 1
        rate = 1 / np.minimum(self._visits[cases], MEMORY)[:, None]
        new = np.array([found[:, 0], found[:, 1:].mean(axis=1)])
        self.means[:, cases] += rate * (new - self.means[:, cases])

    @property
    def logs(self) -> Floats:
        return np.asarray(np.log(self.means[1] / self.means[0]))

    def costs(self) -> Floats:
        """On the usual plant, a figure in which the rival wins costs more, once that is known."""
        known = np.minimum(self._visits / MEMORY, 1) * (np.arange(len(CASES)) < len(CELLS))
        return np.asarray(MEAN_COSTS + known[:, None] * LOSS_COSTS * (self.logs - LEVEL).clip(0))


def search(rounds: int, rate: float, first_seed: int) -> Floats:
    """The logarithms by which to move the defaults: the mean of the last quarter of the path."""
    rng, standing = np.random.default_rng(first_seed), Standing()
    shares = np.full(len(CASES), OTHERS_SHARE / (len(CASES) - len(CELLS)))
    shares[: len(CELLS)] = (1 - OTHERS_SHARE) / len(CELLS)
    path, size = [np.zeros(len(defaults.SEARCHED))], 0.0
    for turn in range(rounds):
        cases = rng.choice(len(CASES), BATCH, replace=False, p=shares).astype(np.int32)
        signs = rng.choice([-1.0, 1.0], (BATCH, PAIRS, len(path[0])))
        trials = path[-1] + SPREAD * np.concatenate([signs, -signs], axis=1)
        seeds = range(first_seed + turn * BATCH, first_seed + (turn + 1) * BATCH)
        jobs = list(zip(cases.tolist(), seeds, trials, strict=True))
        found = np.array(list(on_cores(_figures, jobs, None)))
        standing.add(cases, found)
        gaps = (found[:, 1 : PAIRS + 1] - found[:, PAIRS + 1 :]) / standing.means[1, cases, None]
        gaps = gaps.clip(-WILDEST, WILDEST)
        gradient = np.einsum("cf,cpf,cpn->n", standing.costs()[cases], gaps, signs)
        size += (float(np.mean(gradient**2)) - size) / min(turn + 1, MEMORY)
        path.append(path[-1] - rate * (1 - turn / rounds) * gradient / np.sqrt(size))
        if turn % MEMORY == MEMORY - 1:
            print("#", turn, np.exp(standing.logs[: len(CELLS)].mean(axis=0)).round(3), flush=True)
    return np.asarray(np.mean(path[-max(rounds // 4, 1) :], axis=0))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=300)
    parser.add_argument("--rate", type=float, default=0.04, help="the first rounds' usual step")
    parser.add_argument("--first-seed", type=int, default=100_000)
    arguments = parser.parse_args()
    farm, config = _designed(0)
    Generated(Structure.of(farm), config)  # built here once, not by every worker
    best = _moved(config, search(arguments.rounds, arguments.rate, arguments.first_seed))
    for name in defaults.SEARCHED:
        value = getattr(defaults, name.upper()) * getattr(best, name) / getattr(config, name)
        print(f"{name.upper()} = {value:.3g}")


if __name__ == "__main__":
    main()
