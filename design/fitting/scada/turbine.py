"""One turbine: which of its periods were normal, and its anemometer, pitch and curve in those."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import binary_dilation, gaussian_filter1d

from windmpc.design.arrays import Bools, Floats
from windmpc.design.farm.calibrated import reference_mw
from windmpc.design.farm.sheet_turbine import in_turbulence
from windmpc.design.interface import constants as tuning
from windmpc.design.models.turbine import Turbine
from windmpc.design.readers.calibration_file import TurbineCalibration

FEWEST_PERIODS = 5
TELLING = 0.08, 0.75  # of rated power: where the power shows the wind
ROTOR_SHARE = 0.7  # of an anemometer's turbulence, what a whole rotor feels
LOW_SIGMAS, LEAST_LOW = 3.0, 0.03  # by which the wind may exceed what the power shows
PITCHED = 2.0  # degrees over what a turbine that is not curtailed has
FREEZING = 3.0  # °C
BIN = 0.5  # m/s
_WINDS = np.arange(0.0, 40.0, 0.1)


class Period(IntEnum):
    NORMAL = 0
    NO_DATA = 1
    STOPPED = 2
    CURTAILED = 3
    ICED = 4


@dataclass(frozen=True, eq=False)
class TurbineFit:
    found: TurbineCalibration
    periods: NDArray[np.int8]  # of `Period`
    wind: Floats  # m/s, corrected
    ct: Floats
    problem: str = ""


class Laws:
    """A type's ten-minute means when it is not curtailed, in turbulence of this intensity."""

    def __init__(self, turbine: Turbine, intensity: float) -> None:
        self.turbine = turbine
        within = _WINDS.clip(turbine.cut_in, turbine.cut_out)
        speed, pitch = turbine.steady_state(within, turbine.most_power(within))
        ct = turbine.thrust_coefficient(within, speed, pitch)
        power = turbine.available_power(np.minimum(_WINDS, turbine.cut_out))
        means = (
            in_turbulence(np.array([_WINDS, y]), _WINDS, intensity) for y in (power, pitch, ct)
        )
        self._power, self._pitch, self._ct = means
        self._top = int(np.argmax(self._power >= 0.99 * self._power.max()))

    def power(self, wind: Floats) -> Floats:
        return np.interp(wind, _WINDS, self._power)

    def pitch(self, wind: Floats) -> Floats:
        return np.interp(wind, _WINDS, self._pitch)

    def ct(self, wind: Floats) -> Floats:
        return np.asarray(np.interp(wind, _WINDS, self._ct.clip(0, 1)))

    def wind(self, power: Floats) -> Floats:
        rising = np.maximum.accumulate(self._power[: self._top]) + 1e-3 * _WINDS[: self._top]
        return np.asarray(np.interp(power, rising, _WINDS[: self._top])).clip(0.1)


def fit_turbine(name: str, laws: Laws, signals: Mapping[str, Floats]) -> TurbineFit:
    """`signals` are this turbine's. Those that it lacks are NaN."""
    turbine, wind, power = laws.turbine, signals["wind"], signals["power"]
    share = power / turbine.rated_power
    periods = _plain_periods(laws, signals)
    with np.errstate(divide="ignore", invalid="ignore"):
        excess = np.log(wind / laws.wind(power))
    telling = (share > TELLING[0]) & (share < TELLING[1])
    found = TurbineCalibration(name=name, reference_mw=reference_mw(turbine))
    gain, offset, problem = 1.0, 0.0, ""
    for _ in range(2):  # the first gain and offset show more of what was curtailed
        usable = telling & (periods == Period.NORMAL)
        if usable.sum() < FEWEST_PERIODS:
            problem = f"has only {usable.sum()} normal periods under rated power"
            break
        middle, sigma = _main_cluster(excess[usable])
        gain = float(np.exp(middle))
        offset = _pitch_offset(laws, signals["pitch"][usable], wind[usable] / gain)
        is_low = (excess > middle + max(LOW_SIGMAS * sigma, LEAST_LOW)) & (share < 0.9)
        periods = _with_low_periods(laws, signals, is_low, gain, offset)
    usable = telling & (periods == Period.NORMAL)
    if not problem and not (
        usable.sum() >= FEWEST_PERIODS and tuning.LEAST_GAIN <= gain <= tuning.MOST_GAIN
    ):
        problem = (
            f"reads {gain:.2f} times the wind that its power shows; check its type and the units"
        )
    if problem:
        gain = 1.0
    else:
        gain = float(
            np.clip(np.exp(np.median(excess[usable])), tuning.LEAST_GAIN, tuning.MOST_GAIN)
        )
        keys = {
            "periods": int(usable.sum()),
            "anemometer_gain": round(gain, 4),
            "pitch_offset": round(offset, 2),
        }
        normal = periods == Period.NORMAL
        found = found.model_copy(
            update=keys | {"curve": _curve(laws, wind[normal] / gain, power[normal])}
        )
    corrected = np.where(periods == Period.NO_DATA, np.nan, wind / gain)
    used = (power / np.maximum(laws.power(corrected), 1.0)).clip(0, 1)
    ct = laws.ct(corrected) * np.where(periods == Period.NORMAL, power > 0, used)
    return TurbineFit(found, periods, corrected, ct, problem)


def _plain_periods(laws: Laws, signals: Mapping[str, Floats]) -> NDArray[np.int8]:
    """As far as the data say it outright. A reading that is repeated twice is frozen."""
    wind, power, rated = signals["wind"], signals["power"], laws.turbine.rated_power
    periods = np.zeros(len(wind), np.int8)
    periods[signals["iced"] > 0] = Period.ICED
    in_gust = np.minimum(laws.power(1.2 * wind), 0.98 * rated)
    periods[
        (signals["limit"] < in_gust) & (power < 1.1 * signals["limit"] + 0.02 * rated)
        | (signals["curtailed"] > 0)
    ] = Period.CURTAILED
    periods[(power < 0.005 * rated) & (laws.power(wind) > 0.05 * rated)] = Period.STOPPED
    same = (
        (np.diff(wind, prepend=np.nan) == 0) & (np.diff(power, prepend=np.nan) == 0) & (wind > 0.5)
    )
    frozen = same & (np.roll(same, 1) | np.roll(same, -1))
    periods[
        ~((wind >= 0) & (wind <= 60) & (power > -0.1 * rated) & (power < 1.3 * rated)) | frozen
    ] = Period.NO_DATA
    periods[(wind < 0.5) & (power > 0.05 * rated)] = Period.NO_DATA
    return periods


def _main_cluster(excess: Floats) -> tuple[float, float]:
    """Its middle and its spread. All that is not normal lies above it, and may be the most."""
    edges = np.arange(-1.5, 1.5, 0.002)
    width = max(0.06 * len(excess) ** -0.2, 0.01)
    density = gaussian_filter1d(np.histogram(excess, edges)[0].astype(float), width / 0.002)
    is_peak = (density >= np.roll(density, 1)) & (density >= np.roll(density, -1))
    middle = edges[np.argmax(is_peak & (density >= 0.4 * density.max()))] + 0.001
    under = middle - excess[excess <= middle]
    return float(middle), 1.48 * float(np.median(under)) if len(under) else 0.0


def _pitch_offset(laws: Laws, pitch: Floats, wind: Floats) -> float:
    resting = (pitch - laws.pitch(wind))[(laws.pitch(wind) < 0.3) & np.isfinite(pitch)]
    offset = float(np.percentile(resting, 30)) if len(resting) >= 3 else 0.0
    return offset if abs(offset) < 3 else 0.0


def _with_low_periods(
    laws: Laws, signals: Mapping[str, Floats], is_low: Bools, gain: float, offset: float
) -> NDArray[np.int8]:
    """A low period is curtailed if its pitch, the warmth or a level power says so, else iced."""
    wind, power, rated = signals["wind"] / gain, signals["power"], laws.turbine.rated_power
    periods, pitch = _plain_periods(laws, signals), signals["pitch"] - offset
    producing = (periods == Period.NORMAL) & (laws.power(wind) > TELLING[0] * rated)
    pitched = (pitch > laws.pitch(1.05 * wind) + PITCHED) & (power < 0.95 * rated)
    is_low = is_low & producing
    # A lone low period is scatter, but for one that lacks much.
    is_low &= np.roll(is_low, 1) | np.roll(is_low, -1) | (power < 0.7 * laws.power(wind))
    steps = np.abs(np.diff(power, prepend=np.nan)) < 0.005 * rated
    is_level = (steps | np.roll(steps, -1)) & np.isnan(pitch)
    not_ice = (signals["temperature"] > FREEZING) | is_level | pitched
    periods[is_low] = np.where(not_ice, Period.CURTAILED, Period.ICED)[is_low]
    periods[producing & pitched] = Period.CURTAILED
    # Ice grows and melts slowly, so the periods beside it are not clean either.
    periods[binary_dilation(periods == Period.ICED) & (periods == Period.NORMAL)] = Period.ICED
    return periods


def _curve(laws: Laws, wind: Floats, power: Floats) -> tuple[tuple[float, float, float, int], ...]:
    """By the method of bins."""
    bins = np.round(wind / BIN).astype(int)
    counts = np.bincount(bins)
    kept = counts >= 3
    means = (np.bincount(bins, y)[kept] / counts[kept] for y in (wind, power, laws.power(wind)))
    return tuple(
        (round(w, 2), round(p / 1e3, 1), round(usual / 1e3, 1), count)
        for w, p, usual, count in zip(
            *(each.tolist() for each in (*means, counts[kept])), strict=True
        )
    )
