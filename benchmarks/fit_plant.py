"""Fit the built-in plant to FAST.Farm, and print `simulation.structure.Fit`.

python -m windmpc.benchmarks.fit_plant FOLDER

FAST.Farm's runs take half a processor hour, and are kept in FOLDER. The modes are fitted by giving
the plant's turbines each run's set-points and slow wind, with quick gusts of their own: the quick
part of OpenFAST's rotor wind holds the rotor's motion. The wakes are fitted to the winds behind the
first turbine, given the rotors' thrust.
"""

import argparse
import pickle
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
from scipy import optimize, signal

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.models.turbulence import kaimal_series, over_rotor
from windmpc.simulation.baselines import baseline
from windmpc.simulation.conditions import behind_usual_links, in_wind, regulating, released
from windmpc.simulation.interface import LOADS
from windmpc.simulation.loop import Run, simulate
from windmpc.simulation.metrics import turbine_loads
from windmpc.simulation.motion import CT, SAMPLES
from windmpc.simulation.rival import with_gains
from windmpc.simulation.structure import FITTED, Fit
from windmpc.simulation.study import on_cores
from windmpc.simulation.turbines import Turbines
from windmpc.simulation.wakes import DynamicWakes
from windmpc.simulation.weather import Weather
from windmpc.simulation.wind import FreeWind

SECONDS, SKIPPED = 400, 30
FREE = {8: 3.3e6, 12: 10.2e6, 16: 14.5e6}  # W: about what the three turbines give, by m/s
SHARES = {0.75: 100, 0.4: 101, 0.9: 102}  # with their seeds
RELEASED = (8, 0.17, 103), (8, 0.08, 104), (11, 0.15, 105), (11, 0.08, 106)  # m/s, intensity, seed
GAINS = {"smoothing": 10, "integral": 0.07, "proportional": 0.9, "wait": 0, "headroom": 0.5}
SLOW = 0.07  # Hz, under the swing of pitch and tower
BANDS = 0.02, 0.08, 0.24, 0.42, 0.9, 1.5, 2.5  # Hz: gusts, that swing, tower, 3P, 6P, drive train
DEL_WEIGHT = 2.0  # beside that of a band which holds all of a load's variance
PRIOR_WEIGHT = 0.5  # on the logarithm of each number over its present value
DRAWS, WAKE_REPEATS = 2, 6
KNOWN = "tower_frequency", "tower_give", "shaft_frequency"  # from the spectra, and the stiffness
WAKE_NUMBERS = "wake_growth", "wake_start", "meander"


@dataclass(frozen=True)
class Case:
    name: str
    farm: Farm
    seed: int


def cases() -> tuple[list[Case], list[Case]]:
    """Those with flexible turbines that regulate, and with rigid ones that are released."""
    farm = Farm.load("fastfarm").with_simulation(duration=SECONDS)
    flexible = with_gains(behind_usual_links(farm), GAINS).with_simulation(flexible=True)
    regulated = [
        Case(f"{speed}_{share}", regulating(in_wind(flexible, speed), free, share), seed)
        for speed, free in FREE.items()
        for share, seed in SHARES.items()
    ]
    free = [
        Case(f"{speed}_{intensity}_released", released(in_wind(farm, speed, intensity)), seed)
        for speed, intensity, seed in RELEASED
    ]
    return regulated, free


def recorded(folder: Path, case: Case) -> Run:
    path = folder / f"{case.name}.pickle"
    if not path.exists():
        run = simulate(case.farm, baseline("pi-share", case.farm), case.seed)
        path.with_suffix(".part").write_bytes(pickle.dumps(run))
        path.with_suffix(".part").replace(path)
    kept: Run = pickle.loads(path.read_bytes())
    return kept


def spectra_and_dels(loads: Floats, rate: int) -> Floats:
    """For each column: the deviation in each of the `BANDS`, and then the DEL."""
    loads = loads[SKIPPED * rate :].astype(float)
    frequency, density = signal.periodogram(loads, rate, "tukey", axis=0)
    bands = np.digitize(frequency, BANDS)
    rms = [np.sqrt(density[bands == k].sum(axis=0) * frequency[1]) for k in range(1, len(BANDS))]
    return np.array([*rms, turbine_loads(loads, 1 / rate)])


def replayed(case: Case, run: Run, fit: Fit) -> Floats:
    """The plant's `spectra_and_dels` of each load, in the mean over some draws of the gusts."""
    farm, site, rng = case.farm, case.farm.site, np.random.default_rng(case.seed)
    speed, n = farm.wind.speed, DRAWS * farm.turbines
    spread = speed * farm.wind.turbulence_intensity
    gusts = np.column_stack([kaimal_series(rng, SECONDS, speed) for _ in range(n)])
    gusts = spread * over_rotor(gusts, speed, farm.turbine.rotor_radius)
    wind = np.tile(run.wind, DRAWS)
    wind = gusts + signal.sosfiltfilt(signal.butter(4, SLOW, fs=1, output="sos"), wind - gusts, 0)
    setpoints = np.tile(run.setpoints, DRAWS)
    response = {"lag": site.power_lag, "ramp": site.turbine_ramp, "eddies": rng, "fit": fit}
    turbines = Turbines(farm.turbine, wind[0].copy(), float(setpoints[0].mean()), **response)  # type: ignore[arg-type]
    assert turbines.structure
    samples = np.empty((len(LOADS), SECONDS, SAMPLES, n))
    for k in range(SECONDS):
        turbines.structure.stir(spread)
        turbines.advance(wind[k].copy(), setpoints[max(k - round(site.setpoint_delay), 0)])
        samples[:, k] = turbines.samples
    figures = np.array([spectra_and_dels(each.reshape(-1, n), SAMPLES) for each in samples])
    return np.asarray(figures.reshape(*figures.shape[:2], DRAWS, -1).mean(axis=2))


def wake_figures(shares: Floats) -> Floats:
    """Of the share of the free wind that reaches the later turbines: its mean and deviation."""
    return np.concatenate([shares.mean(axis=0), shares.std(axis=0)])


def their_wakes(case: Case, run: Run) -> Floats:
    """FAST.Farm's turbulence is frozen, so the free wind is what the first turbine met earlier."""
    travel = np.round(case.farm.x[1:] / case.farm.wind.speed).astype(int)
    first = run.wind[: SECONDS - travel[-1], 0]
    later = [run.wind[k : k + len(first), i] / first for i, k in enumerate(travel, 1)]
    return wake_figures(np.column_stack(later))


def own_wakes(case: Case, run: Run, fit: Fit) -> Floats:
    """Behind rotors with the run's thrust coefficients, in lateral eddies of the plant's own."""
    farm = case.farm
    ct = run.thrust / (farm.turbine.swept_pressure * run.wind**2)
    free = FreeWind(farm, Weather(farm, SECONDS), np.random.default_rng(case.seed), 0)
    wakes, turbines = DynamicWakes(farm, fit), Turbines(farm.turbine, run.wind[0].copy(), 0.0)
    shares = []
    for row in np.tile(ct, (WAKE_REPEATS, 1)):
        turbines.state[CT] = row
        free.advance()
        shares.append(wakes.advance(free, turbines)[1:].copy())
    return wake_figures(np.array(shares[SECONDS:]))


def fitted(start: Fit, names: Sequence[str], misfit: Callable[[Fit], Floats]) -> Fit:
    def moved(logs: Floats) -> Fit:
        values = (getattr(start, name) * np.exp(log) for name, log in zip(names, logs, strict=True))
        return replace(start, **dict(zip(names, values, strict=True)))

    def residuals(shifted: Floats) -> Floats:  # about 1, as the solver's steps are relative
        return np.concatenate([misfit(moved(shifted - 1)), PRIOR_WEIGHT * (shifted - 1)])

    options = {"diff_step": 0.02, "max_nfev": 12, "ftol": 0.003}
    return moved(optimize.least_squares(residuals, np.ones(len(names)), **options).x - 1)


def fit_modes(start: Fit, pairs: Sequence[tuple[Case, Run]]) -> Fit:
    fine = [[run.fine_loads[load] for load in LOADS] for _, run in pairs]
    theirs = np.array([[spectra_and_dels(x, len(x) // SECONDS) for x in loads] for loads in fine])

    def log_ratios(fit: Fit) -> Floats:
        return np.asarray(np.log(np.array([replayed(*pair, fit) for pair in pairs]) / theirs))

    bands = theirs[:, :, :-1]
    weights = np.sqrt(bands / np.linalg.norm(bands, axis=2, keepdims=True))
    weights = np.concatenate([weights, np.full_like(theirs[:, :, -1:], DEL_WEIGHT)], axis=2)
    names = [name for name in asdict(start) if name not in WAKE_NUMBERS + KNOWN]
    fit = fitted(start, names, lambda fit: (weights * log_ratios(fit)).ravel())
    print("# The plant over FAST.Farm: thrust, shaft and tower; each band, then the DEL")
    for (case, _), ratios in zip(pairs, np.exp(log_ratios(fit).mean(axis=-1)), strict=True):
        print(f"# {case.name:8}", *(str(row) for row in ratios.round(2)))
    return fit


def fit_wakes(start: Fit, pairs: Sequence[tuple[Case, Run]]) -> Fit:
    theirs = np.array([their_wakes(*pair) for pair in pairs])

    def ours(fit: Fit) -> Floats:
        return np.array([own_wakes(*pair, fit) for pair in pairs])

    fit = fitted(start, WAKE_NUMBERS, lambda fit: 50 * (ours(fit) - theirs).ravel())
    print("# Wind behind the first turbine: the plant's figures, then FAST.Farm's")
    for (case, _), *rows in zip(pairs, ours(fit), theirs, strict=True):
        print(f"# {case.name:17}", *(str(row.round(2)) for row in rows))
    return fit


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    regulated, free = cases()
    runs = on_cores(partial(recorded, folder), regulated + free, None)
    pairs = list(zip(regulated + free, runs, strict=True))
    fit = fit_wakes(fit_modes(FITTED, pairs[: len(regulated)]), pairs)
    for name, value in asdict(fit).items():
        print(f"{name}: float = {value:.3g}")


if __name__ == "__main__":
    main()
