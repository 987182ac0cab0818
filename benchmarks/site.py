"""Studies behind the links of a site, printed as Markdown tables.

python -m windmpc.benchmarks.site STUDY... [--regulation FARM] [--links LINK...] [--seeds N]
"""

import argparse
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from windmpc.benchmarks.rival import TUNING_SEEDS, tuned_for
from windmpc.benchmarks.studies import print_rows
from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.rival import with_gains
from windmpc.simulation.study import Contender, Figures, mean_figures, run_study

LINKS = {"ideal": "regulation", "site": "site", "slow-site": "slow-site"}
FIGURES = "farm_error", "del_thrust", "del_shaft"
CUT_AT = 120  # s, when the farm has settled
# The controller is told none of these.
WRONG_PLANTS: dict[str, dict[str, float]] = {
    "weak rotor, slower links": {
        "rotor_table_error": -0.07,
        "torque_curve_error": 0.1,
        "setpoint_delay": 2,
        "power_lag": 1.5,
    },
    "strong rotor, faster links, gusts": {
        "rotor_table_error": 0.07,
        "torque_curve_error": -0.1,
        "measurement_delay": 0,
        "power_lag": 0.5,
        "gusts": 1,
    },
}


def _compare(title: str, farm: Farm, rivals: tuple[str, ...], seeds: range) -> None:
    """The last row is the controller's figures over the first rival's."""
    rows = {name: Contender(farm, partial(baseline, name)) for name in rivals}
    runs = run_study(rows | {"drmpc": Contender(farm, Controller)}, seeds)
    means: dict[str, Figures] = {name: mean_figures(figures) for name, figures in runs.items()}
    print_rows(title, means, FIGURES)
    ratios = (f"{means['drmpc'][key] / means[rivals[0]][key]:.3f}" for key in FIGURES)
    print(f"drmpc over {rivals[0]}:", " / ".join(ratios), end="\n\n", flush=True)


def _against_pi_share(title: str, farm: Farm, seeds: range) -> None:
    gains = tuned_for([farm], TUNING_SEEDS)
    print(gains, end="\n\n")
    _compare(title, with_gains(farm, gains), ("pi-share", "scheduler"), seeds)


def _after_cut(farm: Farm, before: float, after: float, seeds: range) -> Floats:
    """The error at the meter in W, a row for each seed, in the two minutes from the cut."""
    demand = Demand(np.array([0.0, CUT_AT]), np.array([before, after]))
    farm = replace(farm, demand=demand).with_simulation(duration=CUT_AT + 120)
    runs = (simulate(farm, Controller(farm), seed) for seed in seeds)
    return np.array([run.delivered[CUT_AT:] - after for run in runs])


def regulation(link: str, farm: Farm, seeds: range) -> None:
    _against_pi_share(link, farm, seeds)


def mismatch(link: str, farm: Farm, seeds: range) -> None:
    for name, changes in WRONG_PLANTS.items():
        _against_pi_share(f"{link}, {name}", farm.with_simulation(**changes), seeds)


def spare(link: str, farm: Farm, seeds: range) -> None:
    farm = replace(farm, demand=Demand.constant(10e6)).with_simulation(duration=900)
    _compare(f"{link}, 10 MW", farm, ("scheduler",), seeds)


def step(link: str, farm: Farm, seeds: range) -> None:
    errors = _after_cut(farm, 14e6, 9e6, seeds) / 5e6
    settled = np.flatnonzero(np.abs(errors).max(axis=0) > 0.05).max(initial=-1) + 1
    print(f"{link}: overshoot at most {-100 * errors.min():.1f} %, within 5 % after {settled} s")


def dead_link(link: str, farm: Farm, seeds: range) -> None:
    for shows in ("frozen", "nan", "offline"):
        broken = farm.with_simulation(dead_link=shows, link_failures=[(2, CUT_AT - 20, 1e9)])
        errors = 100 * _after_cut(broken, 12e6, 8e6, seeds)[:, 30:] / 8e6
        mean, rms = (
            np.abs(errors.mean(axis=1)).max(),
            np.sqrt((errors**2).mean(axis=1)).max(),
        )
        print(
            f"{link}, {shows}: from 30 s after the cut, the worst seed's error is {mean:.2f} %"
            f" on average, {rms:.2f} % RMS and {np.abs(errors).max():.2f} % at most"
        )


_STUDIES: dict[str, Callable[[str, Farm, range], None]] = {
    study.__name__: study for study in (regulation, mismatch, spare, step, dead_link)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("studies", nargs="+", choices=_STUDIES)
    parser.add_argument("--regulation", default="regulation", metavar="FARM", help="its demand")
    parser.add_argument("--links", nargs="+", choices=LINKS, default=list(LINKS))
    parser.add_argument("--seeds", type=int, default=10)
    arguments = parser.parse_args()
    signal = Farm.load(arguments.regulation)
    Controller(Farm.load("site"))  # built here once, not by every worker
    for name in arguments.studies:
        for link in arguments.links:
            farm = replace(Farm.load(LINKS[link]), demand=signal.demand)
            farm = farm.with_simulation(duration=signal.simulation.duration)
            _STUDIES[name](link, farm, range(arguments.seeds))


if __name__ == "__main__":
    main()
