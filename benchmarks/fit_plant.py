"""Fit the built-in plant to FAST.Farm, and print `simulation.structure.Fit`.

python -m windmpc.benchmarks.fit_plant FOLDER

FAST.Farm's runs take half a processor hour, and are kept in FOLDER. The plant meets the same
turbulence. The modes are fitted to each run's motion and to its loads' spectra, given its
set-points and wakes. The wakes are fitted to the winds behind the first turbine, given the thrust.
"""

import argparse
import pickle
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import numpy as np
from scipy import ndimage, optimize, signal

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.baselines import baseline
from windmpc.simulation.conditions import behind_usual_links, in_wind, regulating, released
from windmpc.simulation.interface import LOADS
from windmpc.simulation.loop import Run, simulate
from windmpc.simulation.metrics import turbine_loads
from windmpc.simulation.motion import BEFORE, CT, PITCH, ROTOR_SPEED, SAMPLES, THRUST
from windmpc.simulation.openfast.rotor_wind import rotor_winds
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
_LOW_PASS = signal.butter(4, 0.05, fs=1, output="sos")  # Hz, under the swing of pitch and tower
BANDS = 0.02, 0.08, 0.24, 0.42, 0.9, 1.5, 2.5  # Hz: gusts, that swing, tower, 3P, 6P, drive train
DEL_WEIGHT = 3.0  # beside that of a band which holds all of a load's variance
PRIOR_WEIGHT = 0.5  # on the logarithm of each number over its present value
MOTION_WEIGHT = 1.0  # on what the plant misses of a signal's swing, as a share of it
DRAWS = 2
KNOWN = ("shaft_frequency",)  # from the spectra
WAKE_NUMBERS = "wake_growth", "wake_start", "waked_growth", "wake_smear", "meander"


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


@dataclass(frozen=True, eq=False)
class Recording:
    """A case's run in FAST.Farm, and the `rotor_winds` that it met."""

    farm: Farm
    run: Run
    free: Floats

    @cached_property
    def wind(self) -> Floats:
        """At the end of each second. The run's is a mean of the second before."""
        return np.asarray(ndimage.shift(self.run.wind, (-1.5, 0), order=1, mode="nearest"))

    @cached_property
    def waked_wind(self) -> Floats:
        """The quick part of OpenFAST's rotor wind holds the rotor's motion, so it is left out."""
        free = self.free[:SECONDS, 0]
        return np.asarray(free + signal.sosfiltfilt(_LOW_PASS, self.wind - free, 0))


def replayed(recording: Recording, fit: Fit) -> tuple[Floats, Floats]:
    """The plant's `spectra_and_dels` of each load, and the share of the motion that it misses.

    The spectra are means over some draws of the eddies. The motion is of rotors that meet none.
    """
    farm, run, site = recording.farm, recording.run, recording.farm.site
    spread, n = farm.wind.speed * farm.wind.turbulence_intensity, farm.turbines
    wind, setpoints = (np.tile(x, 1 + DRAWS) for x in (recording.waked_wind, run.setpoints))
    turbines = Turbines(
        farm.turbine,
        wind[0].copy(),
        float(setpoints[0].mean()),
        lag=site.power_lag,
        ramp=site.turbine_ramp,
        eddies=np.random.default_rng(0),
        fit=fit,
    )
    assert turbines.structure
    samples = np.empty((len(LOADS), SECONDS, SAMPLES, DRAWS * n))
    motion = np.empty((3, SECONDS, n))
    for k in range(SECONDS):
        turbines.structure.stir(farm.wind.speed, spread)
        turbines.structure.state[BEFORE:, :n] = 0.0
        turbines.advance(wind[k], setpoints[max(k - round(site.setpoint_delay), 0)])
        samples[:, k] = turbines.samples[..., n:]
        motion[:, k] = turbines.state[[PITCH, ROTOR_SPEED, THRUST], :n]
    figures = np.array([spectra_and_dels(x.reshape(-1, DRAWS * n), SAMPLES) for x in samples])
    theirs = np.array([run.pitch[1:], run.rotor_speed[1:], run.thrust[:-1]])[:, SKIPPED:]
    missed = (motion[:, SKIPPED:-1] - theirs).std(axis=1) / theirs.std(axis=1).max(axis=1)[:, None]
    return figures.reshape(*figures.shape[:2], DRAWS, n).mean(axis=2), missed


def waked(recording: Recording, fit: Fit) -> Floats:
    """The share of the free wind that the plant's wakes leave, behind the run's thrust."""
    farm, run, given = recording.farm, recording.run, recording.free
    ct = run.thrust / (farm.turbine.swept_pressure * recording.wind**2)
    free = FreeWind(farm, Weather(farm, SECONDS), np.random.default_rng(0), 0, given)
    wakes, turbines = DynamicWakes(farm, fit), Turbines(farm.turbine, run.wind[0].copy(), 0.0)
    shares = np.ones_like(ct)
    for k in range(1, SECONDS):
        turbines.state[CT] = ct[k - 1]
        free.advance()
        shares[k] = wakes.advance(free, turbines)
    return shares


def fitted(start: Fit, names: Sequence[str], misfit: Callable[[Fit], Floats]) -> Fit:
    def moved(logs: Floats) -> Fit:
        values = (getattr(start, name) * np.exp(log) for name, log in zip(names, logs, strict=True))
        return replace(start, **dict(zip(names, values, strict=True)))

    def residuals(shifted: Floats) -> Floats:  # about 1, as the solver's steps are relative
        return np.concatenate([misfit(moved(shifted - 1)), PRIOR_WEIGHT * (shifted - 1)])

    options = {"diff_step": 0.02, "max_nfev": 12, "ftol": 0.003}
    return moved(optimize.least_squares(residuals, np.ones(len(names)), **options).x - 1)


def fit_modes(start: Fit, recordings: Sequence[Recording]) -> Fit:
    fine = [[each.run.fine_loads[load] for load in LOADS] for each in recordings]
    theirs = np.array([[spectra_and_dels(x, len(x) // SECONDS) for x in loads] for loads in fine])
    bands = theirs[:, :, :-1]
    weights = np.sqrt(bands / np.linalg.norm(bands, axis=2, keepdims=True))
    weights = np.concatenate([weights, np.full_like(theirs[:, :, -1:], DEL_WEIGHT)], axis=2)

    def compared(fit: Fit) -> tuple[Floats, Floats]:
        figures, missed = zip(*(replayed(each, fit) for each in recordings), strict=True)
        return np.log(np.array(figures) / theirs), np.array(missed)

    def misfit(fit: Fit) -> Floats:
        logs, missed = compared(fit)
        return np.concatenate([(weights * logs).ravel(), MOTION_WEIGHT * missed.ravel()])

    names = [name for name in asdict(start) if name not in WAKE_NUMBERS + KNOWN]
    fit = fitted(start, names, misfit)
    print("# The plant over FAST.Farm: thrust, shaft and tower; each band, then the DEL.")
    print("# Then the missed shares of the swings of pitch, speed and thrust")
    for logs, missed in zip(*compared(fit), strict=True):
        print("#", *np.exp(logs.mean(axis=-1)).round(2), missed.mean(axis=-1).round(2))
    return fit


def fit_wakes(start: Fit, recordings: Sequence[Recording]) -> Fit:
    def errors(fit: Fit) -> Floats:
        """In the share of the wind, once the first wake has reached the last turbine."""
        shares = [waked(each, fit) - each.wind / each.free[:SECONDS, 0] for each in recordings]
        return np.array(shares)[:, 2 * SECONDS // 5 :, 1:]

    fit = fitted(start, WAKE_NUMBERS, lambda fit: errors(fit).ravel())
    print("# Share of the wind behind the first turbine: the mean error, then its deviation")
    for error in errors(fit):
        print("#", error.mean(axis=0).round(3), error.std(axis=0).round(3))
    return fit


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    regulated, free = cases()
    runs = on_cores(partial(recorded, folder), regulated + free, None)
    recordings = [
        Recording(case.farm, run, rotor_winds(case.farm, case.seed))
        for case, run in zip(regulated + free, runs, strict=True)
    ]
    fit = fit_wakes(fit_modes(FITTED, recordings[: len(regulated)]), recordings)
    for name, value in asdict(fit).items():
        print(f"{name}: float = {value:.3g}")


if __name__ == "__main__":
    main()
