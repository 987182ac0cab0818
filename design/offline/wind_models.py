"""The wind models that a controller is designed with."""

from functools import lru_cache

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.models.arma import MAX_ORDER, Arma, fit_arma
from windmpc.design.models.turbulence import kaimal_series, kaimal_spectrum
from windmpc.design.models.wake import deficit_per_thrust, rotor_cover, wake_radius, wind_frame
from windmpc.design.models.wind import WindBin

RECORD_SAMPLES = 1000  # as in Mark and Liu
_RECORD_SEED = 230303276
SCHEDULE_SPEEDS = np.linspace(4.0, 28.0, 9)
SCHEDULE_INTENSITIES = np.linspace(0.04, 0.28, 7)


def scheduler_record(farm: Farm) -> Floats:
    """Each turbine's wind, shape (turbines, samples), with the demand split evenly.

    The turbines are quasi-steady and the wakes straight, so no simulation is needed to design a
    controller. The turbulence has a seed of its own.
    """
    turbine, wind = farm.turbine, farm.wind
    rng = np.random.default_rng(_RECORD_SEED)
    speed = max(wind.speed, turbine.cut_in)
    # A model can only be fitted to wind that varies.
    sigma = max(wind.turbulence_intensity, 0.01) * speed
    record = speed + sigma * np.array([kaimal_series(rng, RECORD_SAMPLES, speed) for _ in farm.x])
    record = np.maximum(record, 0.0)

    winds = np.linspace(1.0, 40.0, 157)
    rotor_speed, pitch = turbine.steady_state(winds, farm.demand.nominal / farm.turbines)
    ct = turbine.rotor.coefficients(rotor_speed * turbine.rotor_radius / winds, pitch)[1]
    along, across = wind_frame(farm.x, farm.y, wind.direction)
    radius = turbine.rotor_radius
    for source in np.argsort(along):
        thrust = np.interp(record[source], winds, np.clip(ct, 0.0, 1.0))
        distance = np.maximum(along - along[source], 0.0)
        cover = rotor_cover(across - across[source], wake_radius(distance, radius), radius)
        strength = cover * deficit_per_thrust(distance, radius) * (distance > radius)
        for i in np.flatnonzero(strength):
            record[i] *= 1 - strength[i] * np.roll(thrust, round(distance[i] / speed))
    return record


def turbine_winds(farm: Farm) -> list[WindBin]:
    """Paper mode: one model per turbine, about that turbine's own mean wind."""
    models = []
    for series in scheduler_record(farm):
        mean, intensity = float(series.mean()), float(series.std() / series.mean())
        if farm.wind.model:
            models.append(_nearest(farm.wind.model, mean, intensity))
        else:
            models.append(WindBin(mean, intensity, len(series), fit_arma([series - mean])))
    return models


def wind_schedule(farm: Farm) -> Floats:
    """Farm mode: `coefficients` over (`SCHEDULE_SPEEDS`, `SCHEDULE_INTENSITIES`).

    The last entry is divided by the wind's standard deviation, so that it carries over to
    conditions beyond the grid.
    """
    table = np.empty((len(SCHEDULE_SPEEDS), len(SCHEDULE_INTENSITIES), 2 * MAX_ORDER))
    for i, speed in enumerate(SCHEDULE_SPEEDS):
        bins = farm.wind.model or (WindBin(speed, 1 / speed, RECORD_SAMPLES, kaimal_arma(speed)),)
        for j, intensity in enumerate(SCHEDULE_INTENSITIES):
            table[i, j] = coefficients(_nearest(bins, speed, intensity), farm)
            table[i, j, -1] /= speed * intensity
    return table


def coefficients(model: WindBin, farm: Farm) -> Floats:
    """(a₁, a₂, a₃, b₁, b₂, the innovation's worst-case standard deviation √(κ·variance))."""
    row = np.zeros(2 * MAX_ORDER)
    row[: len(model.arma.ar)] = model.arma.ar
    row[MAX_ORDER : MAX_ORDER + len(model.arma.ma)] = model.arma.ma
    row[-1] = np.sqrt(farm.controller.design_kappa(model.samples) * model.arma.variance)
    return row


@lru_cache
def kaimal_arma(speed: float, lags: int = 60) -> Arma:
    """The ARMA(3, 2) model of unit-variance Kaimal turbulence.

    It is the Hannan-Rissanen regression on the exact autocovariance: with no sampling and no
    iteration, every machine gets the same numbers.
    """
    gamma = np.fft.irfft(kaimal_spectrum(np.fft.rfftfreq(4096), speed))
    index = np.arange(lags + MAX_ORDER + 1)
    covariance = gamma[np.abs(index[:, None] - index)] / gamma[0]
    long_ar = np.linalg.solve(covariance[:lags, :lags], covariance[0, 1 : lags + 1])
    innovation = np.r_[1.0, -long_ar, np.zeros(MAX_ORDER)]
    past_winds = np.eye(len(index))[1 : MAX_ORDER + 1]
    regressors = np.vstack([past_winds, *(np.roll(innovation, k) for k in range(1, MAX_ORDER))])
    cross = regressors @ covariance[0]
    fit = np.linalg.solve(regressors @ covariance @ regressors.T, cross)
    return Arma(tuple(fit[:MAX_ORDER]), tuple(fit[MAX_ORDER:]), float(1 - fit @ cross))


def _nearest(bins: tuple[WindBin, ...], mean: float, intensity: float) -> WindBin:
    """The closest bin, with its variance scaled to the given conditions."""
    best = min(
        bins,
        key=lambda b: np.hypot((b.mean - mean) / 3, (b.turbulence_intensity - intensity) / 0.04),
    )
    scale = mean * intensity / (best.mean * best.turbulence_intensity)
    arma = Arma(best.arma.ar, best.arma.ma, best.arma.variance * scale**2)
    return WindBin(mean, intensity, best.samples, arma)
