"""A controller that has only data sheets, on plants with the true tables, printed as Markdown.

python -m windmpc.benchmarks.sheets available|firm|tracking|mixed|fastfarm [--seeds N]
"""

import argparse
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from windmpc.benchmarks import scada
from windmpc.benchmarks.available import minute_means, uncurtailed
from windmpc.benchmarks.envelope import RIVAL, figures
from windmpc.benchmarks.rotors import ROTORS, real, row_of, told_sheets
from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.fitting.scada.farm import calibrate
from windmpc.design.models.demand import Demand
from windmpc.design.models.turbine import Turbine
from windmpc.design.readers.scada import read_scada
from windmpc.simulation.conditions import in_wind, regulating
from windmpc.simulation.intervals import estimate, ratio
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import fatigue, metrics
from windmpc.simulation.rival import Gains, tune_rival, with_gains
from windmpc.simulation.study import mean_figures, on_cores

FIRST_SEED, TUNING_SEEDS = 9000, (100, 101)
HOUR, CURTAILED_FOR, FIRM_TIME = 3600, 900, 30  # s
WINDS = 0.75, 1.0  # of each rotor's rated wind
LEVELS = 0.5, 0.85  # of the free power
MIXED = ("iea-15mw", "nrel-5mw", "small-2", "bar-10"), (2, 1, 0, 2, 3, 1)
MIXED_WINDS, MIXED_LEVELS = (7.0, 9.0, 11.0, 14.0, 18.0), (0.4, 0.75, 0.9)


@dataclass(frozen=True)
class Start:
    """How a controller comes to be curtailed, and what differs from the usual plant."""

    released_for: int = HOUR
    has_scada: bool = False
    measured: bool = False
    site: dict[str, Any] = field(default_factory=dict)
    plant: dict[str, Any] = field(default_factory=dict)


STARTS = {
    "After an hour released": Start(),
    "After `calibrate`": Start(0, has_scada=True),
    "An hour, with sheets of 10-minute means": Start(measured=True),
    "An hour, with milder wakes": Start(plant={"wake_model": "dynamic", "wake_depth": 0.6}),
    "An hour, with deeper wakes": Start(plant={"wake_depth": 1.3}),
    "An hour, with no pitch signal": Start(site={"missing": ("pitch",)}),
}
UNCALIBRATED = Start(0)


def _rated_wind(turbine: Turbine) -> float:
    winds = np.arange(3, 20, 0.1)
    return float(winds[np.argmax(turbine.available_power(winds) >= turbine.rated_power)])


def in_its_wind(rotor: str, share: float) -> Farm:
    return in_wind(row_of([real(rotor)]), round(share * _rated_wind(real(rotor)), 1), 0.1)


def calibrated(farm: Farm, seed: int) -> Farm:
    """From a day of its plant's SCADA, with a curtailment, a stop and ice in them."""
    episodes = [
        {"kind": "demand", "start": 4 * HOUR, "end": 6 * HOUR, "value": 0.15 * farm.rating / 1e6},
        {"kind": "trip", "turbine": 2, "start": 8 * HOUR, "end": 10 * HOUR},
        {"kind": "ice", "value": 0.3, "ramp": 600, "start": 15 * HOUR, "end": 17 * HOUR},
    ]
    rated = _rated_wind(farm.as_built.turbine)
    weather = (0, 0.6 * rated, 250), (12 * HOUR, rated, 290), (24 * HOUR, 0.7 * rated, 255)
    logged = farm.with_simulation(duration=24 * HOUR, weather=weather, episodes=episodes)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "scada.csv")
        path.write_text("".join(scada.lines(scada.simulated(logged, seed), farm.names)))
        found = calibrate(farm, read_scada(path, farm.names, farm.fleet.rated_power), path.name)
    return replace(farm, calibration=found.calibration)


def curtail(farm: Farm, start: Start, seed: int, levels: Sequence[float] = LEVELS) -> Floats:
    """By level, these by minute: the error of `available`, its uncertainty, and `firm`'s misses."""
    first = start.released_for
    farm = farm.with_simulation(duration=first + CURTAILED_FOR + FIRM_TIME, **start.plant)
    farm = farm.with_site(**start.site)
    free, rows = uncurtailed(farm, seed)[first:], []
    truth, lowest = minute_means(free), sliding_window_view(free, FIRM_TIME).min(axis=1)
    farm = told_sheets(farm, start.measured)
    farm = calibrated(farm, seed) if start.has_scada else farm
    for level in levels:
        power = level * free.mean()
        steps = np.array([[0, first], [farm.rating, power]] if first else [[0], [power]], float)
        told = replace(farm, demand=Demand(*steps))
        log = simulate(told, Controller(told), seed).log
        assert log
        told_means = (minute_means(own[first:]) / truth for own in (log.available, log.uncertainty))
        misses = minute_means((log.firm[first : first + len(lowest)] > lowest).astype(float))
        rows.append([next(told_means) - 1, next(told_means), misses])
    return np.array(rows)


def _curtail(start: Start, cell: tuple[int, str, float]) -> Floats:
    seed, rotor, wind = cell
    return curtail(in_its_wind(rotor, wind), start, seed)


def _cells(job: Callable[[Any], Floats], seeds: int, *axes: Sequence[Any]) -> Floats:
    """By seed and by each axis. Every cell has a seed of its own, and so its own sensors."""
    cells = [(FIRST_SEED + k, *cell[1:]) for k, cell in enumerate(product(range(seeds), *axes))]
    found = np.array(list(on_cores(job, cells, None)))
    return found.reshape(seeds, *map(len, axes), *found.shape[1:])


def _rms(errors: Floats) -> str:
    """With its interval over the first axis."""
    squares = (errors**2).reshape(len(errors), -1)
    return estimate(lambda mean: 100 * float(np.sqrt(mean.mean())), squares).text(1)


def available(seeds: int) -> None:
    print(f"| Start | All | {' | '.join(ROTORS)} | Light wind | Said | Firm misses |")
    print("|---" + "|--:" * (len(ROTORS) + 4) + "|")
    for name, start in (STARTS | {"Uncalibrated": UNCALIBRATED}).items():
        errors, said, misses = np.moveaxis(
            _cells(partial(_curtail, start), seeds, ROTORS, WINDS), 4, 0
        )
        parts = (*np.moveaxis(errors, 1, 0), errors[:, :, 0], said)
        cells = (f"{100 * np.sqrt(np.mean(part**2)):.1f}" for part in parts)
        print(
            f"| {name} | {_rms(errors)} | {' | '.join(cells)} | {100 * misses.mean():.1f} |",
            flush=True,
        )


def firm(seeds: int) -> None:
    misses = _cells(partial(_curtail, UNCALIBRATED), seeds, ROTORS, WINDS)[:, :, :, :, 2]
    print(f"| Misses, % | All | {' | '.join(ROTORS)} |\n|---" + "|--:" * (len(ROTORS) + 1) + "|")
    for name, part in (("First minute", misses[..., :1]), ("First quarter hour", misses)):
        whole = estimate(lambda mean: 100 * float(mean.mean()), part).text(1)
        each = (f"{100 * own.mean():.1f}" for own in np.moveaxis(part, 1, 0))
        print(f"| {name} | {whole} | {' | '.join(each)} |")


def _track(cell: tuple[int, str, float]) -> Floats:
    """By controller, level and figure."""
    seed, rotor, wind = cell
    farm = in_its_wind(rotor, wind)
    farm = in_wind(farm, farm.wind.speed)
    free = float(uncurtailed(farm, seed).mean())
    farms = [regulating(farm, free, level) for level in LEVELS]
    told = farms, [told_sheets(f) for f in farms], [told_sheets(f, measured=True) for f in farms]
    return np.array([[figures(simulate(f, Controller(f), seed))[:3] for f in own] for own in told])


def _ratios(ours: Floats, theirs: Floats) -> str:
    return " | ".join(ratio(ours[..., k], theirs[..., k]).text() for k in range(ours.shape[-1]))


def tracking(seeds: int) -> None:
    found = _cells(_track, seeds, ROTORS, (*WINDS, 1.5))
    print("| Over the true tables | Error | Tower | Shaft |\n|---|--:|--:|--:|")
    for k, rotor in enumerate(ROTORS):
        print(f"| {rotor} | {_ratios(found[:, k, :, 1], found[:, k, :, 0])} |")
    print(
        f"| All, with sheets of 10-minute means | {_ratios(found[:, :, :, 2], found[:, :, :, 0])} |"
    )
    cells = found.mean(axis=0)
    print(f"\nThe worst figure of any cell: {(cells[:, :, 1:] / cells[:, :, :1]).max():.2f}")


def mixed_farm(speed: float) -> list[Farm]:
    """At each level."""
    farm = in_wind(row_of([real(name) for name in MIXED[0]], MIXED[1]), speed)
    free = float(np.mean([uncurtailed(farm, seed).mean() for seed in TUNING_SEEDS]))
    return [regulating(farm, free, level) for level in MIXED_LEVELS]


def mixed_rival(speed: float) -> Gains:
    farms = mixed_farm(speed)

    def measure(farm: Farm) -> dict[str, float]:
        return mean_figures([metrics(simulate(farm, RIVAL(farm), s), farm) for s in TUNING_SEEDS])

    return tune_rival(
        lambda tried: [[measure(with_gains(f, gains)) for f in farms] for gains in tried]
    )


def _mix(gains: dict[float, Gains], cell: tuple[int, float]) -> Floats:
    """By dispatcher, level and figure. The last two are geometric means over the turbines."""
    seed, speed = cell
    farms = [with_gains(farm, gains[speed]) for farm in mixed_farm(speed)]
    runs = [simulate(told_sheets(f), Controller(told_sheets(f)), seed) for f in farms]
    runs += [simulate(f, RIVAL(f), seed) for f in farms]
    loads = "tower_moment", "shaft_torque"
    rows = [
        figures(r)[:3] + [np.exp(np.log(fatigue(r, load)).mean()) for load in loads] for r in runs
    ]
    return np.array(rows).reshape(2, len(farms), -1)


def mixed(seeds: int) -> None:
    gains = dict(zip(MIXED_WINDS, on_cores(mixed_rival, MIXED_WINDS, None), strict=True))
    found = _cells(partial(_mix, gains), seeds, MIXED_WINDS)
    print(
        "| Over pi-share | Error | Tower | Shaft | Tower, each alike | Shaft, each alike |\n|---"
        + "|--:" * 5
        + "|"
    )
    for k, speed in enumerate(MIXED_WINDS):
        print(f"| {speed:g} m/s | {_ratios(found[:, k, 0], found[:, k, 1])} |")
    print(f"| All | {_ratios(found[:, :, 0], found[:, :, 1])} |")


def _in_fastfarm(cell: tuple[int, float]) -> Floats:
    seed, speed = cell
    farm = row_of([real("nrel-5mw-rosco")], (0, 0, 0), apart=5)
    farm = in_wind(farm, speed, 0.1).with_simulation(plant="fastfarm", flexible=False)
    return curtail(farm, Start(HOUR // 2), seed, levels=(0.6,))  # its runs are limited in length


def fastfarm(seeds: int) -> None:
    speeds = 9.0, 11.0
    errors, said, misses = np.moveaxis(_cells(_in_fastfarm, seeds, speeds), 3, 0)
    print("| Wind | RMS | Mean | Said | Firm misses |\n|---|--:|--:|--:|--:|")
    for k, speed in enumerate(speeds):
        means = (f"{100 * own[:, k].mean():.1f}" for own in (errors, said, misses))
        print(f"| {speed:g} m/s | {_rms(errors[:, k])} | {' | '.join(means)} |")


def main() -> None:
    parts = {own.__name__: own for own in (available, firm, tracking, mixed, fastfarm)}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("part", choices=parts)
    parser.add_argument("--seeds", type=int, default=4, help="for each cell")
    arguments = parser.parse_args()
    parts[arguments.part](arguments.seeds)


if __name__ == "__main__":
    main()
