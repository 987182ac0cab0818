"""The whole farm: its turbines, its losses, its wakes and its wind rose."""

from dataclasses import dataclass
from math import gamma

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import nnls

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.fitting.scada.turbine import ROTOR_SHARE, Laws, Period, fit_turbine
from windmpc.design.fitting.scada.wakes import fit_wakes
from windmpc.design.readers.calibration_file import Calibration, Losses
from windmpc.design.readers.scada import Scada
from windmpc.design.readers.scada_columns import SIGNALS

SECTORS = 12
FEWEST_FOR_ROSE = 1000  # periods: a week
FEWEST_FOR_LOSSES = 10
OTHER_CURVE = 0.05  # of rated power


@dataclass(frozen=True, eq=False)
class ScadaFit:
    calibration: Calibration
    scada: Scada
    periods: NDArray[np.int8]  # of `Period`, by time and turbine
    warnings: list[str]

    @property
    def counts(self) -> NDArray[np.intp]:
        """For each turbine, how many periods were of each kind."""
        return np.array([np.bincount(own, minlength=len(Period)) for own in self.periods.T])


def calibrate(farm: Farm, scada: Scada, source: str) -> ScadaFit:
    signals, fleet, warnings = scada.signals, farm.fleet, []
    intensity = _intensity(farm, scada)
    laws = [Laws(turbine, ROTOR_SHARE * intensity) for turbine in fleet.types]
    wind, ct = np.empty((2, *signals["wind"].shape), np.float32)
    periods, turbines = np.empty(wind.shape, np.int8), []
    unknown = np.full(len(wind), np.nan)
    for i, name in enumerate(farm.names):
        own = {
            s: signals[s][:, i].astype(float) if s in signals else unknown
            for s in SIGNALS
            if s != "meter"
        }
        fit = fit_turbine(name, laws[fleet.type_of[i]], own)
        periods[:, i], ct[:, i] = fit.periods, fit.ct
        wind[:, i] = np.nan if fit.problem else fit.wind
        turbines.append(fit.found)
        gap = max(
            (abs(kw - usual) for _, kw, usual, count in fit.found.curve if count >= 20), default=0
        )
        if fit.problem:
            warnings.append(f"turbine {name} stays uncalibrated: it {fit.problem}")
        elif 1e3 * gap > OTHER_CURVE * fleet.rated_power[i]:
            warnings.append(f"turbine {name}'s curve is up to {gap:,.0f} kW off its type's")
    if not any(own.periods for own in turbines):
        raise InputError(
            f"no turbine can be calibrated: {warnings[0].replace(' stays uncalibrated: it', '')}"
        )
    found = Calibration(
        source=source, turbines=tuple(turbines), meter=_losses(farm, scada, periods, warnings)
    )
    if (vanes := signals.get("direction", signals.get("yaw"))) is None:
        warnings.append("there is no direction, so neither the wakes nor the wind rose are fitted")
        return ScadaFit(found, scada, periods, warnings)

    direction = _farm_direction(vanes)
    wakes = fit_wakes(farm, direction, wind, ct)
    if wakes.turn:
        warnings.append(
            f"the wakes fit best with {wakes.turn:+g}° added to the directions, which was"
            f" done; check"
            " the vanes' north and the layout's, and send the controller true directions"
        )
    if wakes.depths is None:
        warnings.append("no turbine stood in a wake for long enough to fit its depth")
    rose = _rose(wakes.free_wind, direction + wakes.turn, scada, warnings)
    keys = {
        "wakes": wakes.depths,
        "sectors": rose,
        "turbulence": _turbulence(scada, wakes.free_wind),
    }
    return ScadaFit(found.model_copy(update=keys), scada, periods, warnings)


def _intensity(farm: Farm, scada: Scada) -> float:
    """Of the turbulence at the anemometers, in the winds under rated."""
    wind, deviation = scada.signals["wind"], scada.signals.get("deviation")
    if deviation is not None and (known := (wind > 5) & (wind < 11) & (deviation > 0)).any():
        return min(float(np.median(deviation[known] / wind[known])), 0.3)
    return farm.wind.turbulence_intensity


def _turbulence(scada: Scada, free: Floats) -> float | None:
    """IEC 61400-1's reference intensity, from the calmest turbine of each period."""
    if (deviation := scada.signals.get("deviation")) is None:
        return None
    least = np.where(deviation > 0, deviation, np.inf).min(axis=1)
    if (known := np.isfinite(least) & (free > 5)).sum() < FEWEST_FOR_ROSE:
        return None
    return round(float(np.clip(np.mean(least[known] / (0.75 * free[known] + 3.8)), 0.02, 0.25)), 3)


def _farm_direction(vanes: NDArray[np.float32]) -> Floats:
    """The mean of the vanes, then again without those that are far from it."""
    angles = np.radians(np.where(np.abs(vanes) <= 720, vanes, np.nan))
    near = np.isfinite(angles)
    for _ in range(2):
        mean = np.arctan2(*(np.where(near, f(angles), 0).sum(axis=1) for f in (np.sin, np.cos)))
        close = np.cos(angles - mean[:, None]) > np.cos(np.radians(30))
        near = np.where(close.any(axis=1, keepdims=True), close, near)
    return np.where(near.any(axis=1), np.degrees(mean) % 360, np.nan)


def _losses(
    farm: Farm, scada: Scada, periods: NDArray[np.int8], warnings: list[str]
) -> Losses | None:
    """Of the turbines' sum, what the meter lacks: a constant, a share, and a square."""
    if (meter := scada.signals.get("meter")) is None:
        warnings.append("there is no meter, so the losses and the own use are not fitted")
        return None
    known = np.isfinite(meter) & (periods != Period.NO_DATA).all(axis=1)
    if known.sum() < FEWEST_FOR_LOSSES:
        warnings.append("too few periods have the meter and every turbine to fit the losses")
        return None
    total = scada.signals["power"][known].sum(axis=1, dtype=float) / farm.rating
    lost = total - meter[known] / farm.rating
    terms = np.column_stack([total.clip(0), total**2, np.ones(len(total))])
    # Over a narrow range of powers the three cannot be told apart, and the share takes it all.
    ridge = 0.05 * np.array([[0, 1, 0], [0, 0, 1]])
    errors = lost - np.median(lost / np.maximum(total, 0.1)) * total
    for _ in range(4):
        kept = (
            np.abs(errors - np.median(errors))
            <= 5 * np.median(np.abs(errors - np.median(errors))) + 1e-3
        )
        fitted = nnls(np.vstack([terms[kept], ridge]), np.r_[lost[kept], 0, 0])[0]
        errors = lost - terms @ fitted
    if np.median(np.abs(errors)) > 0.005 or (fitted > (0.1, 0.1, 0.03)).any():
        warnings.append(
            f"the meter reads {1 - lost.sum() / total.sum():.1%} of the turbines' sum,"
            f" which no losses"
            " explain; check its unit, and that it measures these turbines alone"
        )
        return None
    return Losses(**dict(zip(Losses.model_fields, fitted.round(5).tolist(), strict=True)))


def _rose(
    speed: Floats, direction: Floats, scada: Scada, warnings: list[str]
) -> tuple[tuple[float, ...], ...]:
    """Weibull sectors with each one's mean speed and mean cube, as `[year] sectors`."""
    known = np.isfinite(speed) & np.isfinite(direction)
    days = known.sum() * scada.interval / 86_400
    if known.sum() < FEWEST_FOR_ROSE:
        warnings.append(f"{days:.1f} days are too few for a wind rose")
        return ()
    if days < 330:
        warnings.append(f"the wind rose is of {days:.0f} days, so seasons may be missing")
    width = 360 / SECTORS
    sector, speed = ((direction[known] + width / 2) % 360 // width).astype(int), speed[known]
    shapes = np.arange(0.8, 8.001, 0.01)
    cubes = np.array([gamma(1 + 3 / k) / gamma(1 + 1 / k) ** 3 for k in shapes])
    rows = []
    for k in range(SECTORS):
        own = speed[sector == k] if np.count_nonzero(sector == k) >= 20 else speed
        shape = float(np.interp(-np.mean(own**3) / max(own.mean(), 0.1) ** 3, -cubes, shapes))
        scale = float(np.clip(own.mean() / gamma(1 + 1 / shape), 1, 30))
        rows.append(
            (k * width, round(float(np.mean(sector == k)), 4), round(scale, 2), round(shape, 2))
        )
    return tuple(rows)
