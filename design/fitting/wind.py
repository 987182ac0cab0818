"""Fit wind models to a measured record, and say how far they can be trusted."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.controller_table import ControllerSettings
from windmpc.design.models.ambiguity import kappa, margin_factor
from windmpc.design.models.arma import MAX_ORDER, Arma, fit_arma
from windmpc.design.models.wind import WindBin
from windmpc.design.readers.resample import WindRecord, losses

SHORTEST_STRETCH = 10  # s
BLOCK = 600  # s over which mean wind and turbulence intensity are taken
SPEED_STEP, INTENSITY_STEP = 2.0, 0.04
BIN_SAMPLES = 1800  # the least in a bin; κ is then 1.75 by default
WHITENESS_LAGS = 20
_TRAINING = 0.7
_CUT_IN = 3.0  # m/s, of both built-in turbines


@dataclass(frozen=True)
class HeldOut:
    """How often one-step errors stayed inside a margin, on the worse of its two sides.

    The model behind it is fitted on the first 70 % of the record and tried on the rest.
    """

    samples: int
    promised: float
    robust: float
    gaussian: float


@dataclass(frozen=True)
class WindFit:
    """One column's model for the whole record, its checks, and its models by conditions."""

    name: str
    samples: int
    whole: WindBin
    kappa: float
    whiteness: float  # p-value of the Ljung-Box test; near 0, the residuals are correlated
    autocorrelation: float  # the residuals' largest, in size, over the test's lags
    kurtosis: float  # of the residuals; 3 is Gaussian
    held_out: HeldOut
    bins: tuple[WindBin, ...]  # empty when the record is too short to split
    stretches: int
    dropped: dict[str, int]
    warnings: tuple[str, ...]

    @property
    def model(self) -> tuple[WindBin, ...]:
        """What the controller schedules over."""
        return self.bins or (self.whole,)


def fit_wind(record: WindRecord, settings: ControllerSettings) -> WindFit:
    """Fit without ever forecasting across a gap. `settings` give the probability and κ's terms."""
    parts = [p for p in record.stretches() if p.stop - p.start >= SHORTEST_STRETCH]
    speeds = [record.speed[part] for part in parts]
    samples = sum(map(len, speeds))
    dropped = dict(record.dropped)
    least = _least_samples(settings.confidence, settings.variance_proxy)
    if brief := len(record.speed) - samples:
        dropped[f"seconds in stretches under {SHORTEST_STRETCH} s"] = brief
    try:
        factor = kappa(_effective(speeds), settings.confidence, settings.variance_proxy)
    except InputError:
        aside = losses(dropped, record.notes)
        if not len(record.speed):
            raise InputError(
                f"{record.name!r} has no usable value{aside}; give plain numbers, or another column"
            ) from None
        raise InputError(
            f"{record.name!r} is too short: it has {samples:,} s of usable wind"
            f"{aside}; bounding its variance takes at least"
            f" {least:,} s, so give a longer record"
        ) from None
    if max(map(np.ptp, speeds)) < 1e-6:
        raise InputError(
            f"{record.name!r} is constant at {speeds[0][0]:g} m/s, so there is no turbulence to"
            " fit; check the sensor, or choose another column"
        )

    mean = float(np.concatenate(speeds).mean())
    deviations = [speed - mean for speed in speeds]
    whole = _fit_bin(deviations, mean)
    residuals = [whole.arma.residuals(segment) for segment in deviations]
    errors = np.concatenate(residuals)
    if np.median(np.abs(errors)) < 1e-4 and whole.arma.variance < 1e-6:
        raise InputError(
            f"{record.name!r} follows a smooth curve, so there is no turbulence to fit; give"
            " measured or turbulent wind"
        )
    whiteness, autocorrelation = _ljung_box(residuals, whole.arma)
    kurtosis = float(np.mean(errors**4) / np.mean(errors**2) ** 2)
    held_out = _held_out(speeds, factor, settings.probability)
    return WindFit(
        name=record.name,
        samples=samples,
        whole=whole,
        kappa=factor,
        whiteness=whiteness,
        autocorrelation=autocorrelation,
        kurtosis=kurtosis,
        held_out=held_out,
        bins=_bins(record, parts, max(BIN_SAMPLES, 2 * least)),
        stretches=len(parts),
        dropped=dropped,
        warnings=_warnings(speeds, mean, kurtosis, autocorrelation, whiteness, held_out),
    )


def _effective(segments: Sequence[Floats]) -> int:
    """The length of one unbroken record that would give as many residuals."""
    return sum(map(len, segments)) - MAX_ORDER * max(len(segments) - 1, 0)


@cache
def _least_samples(confidence: float, variance_proxy: float) -> int:
    """The shortest record for which κ exists."""
    low, high = 1, 1 << 30
    while high - low > 1:
        middle = (low + high) // 2
        try:
            kappa(middle, confidence, variance_proxy)
            high = middle
        except InputError:
            low = middle
    return high


def _select(deviations: Sequence[Floats]) -> Arma:
    """The order, 2 or 3, with the lower Akaike criterion."""
    count = _effective(deviations)
    models = [fit_arma(deviations, [order]) for order in (2, 3)]
    return min(models, key=lambda m: count * np.log(m.variance + 1e-300) + 2 * len(m.ar + m.ma))


def _fit_bin(deviations: Sequence[Floats], mean: float) -> WindBin:
    spread = float(np.sqrt(np.mean(np.concatenate(deviations) ** 2)))
    return WindBin(mean, spread / mean, _effective(deviations), _select(deviations))


def _bins(record: WindRecord, parts: Sequence[slice], least: int) -> tuple[WindBin, ...]:
    """Class 10-minute blocks by mean and intensity, and fit every class that has enough.

    Each block has its own mean removed.
    """
    blocks: dict[int, list[Floats]] = {}
    for part in parts:
        number = (record.seconds[part] - record.seconds[0]) // BLOCK
        cuts = np.flatnonzero(np.diff(number)) + 1
        pieces = np.split(record.speed[part], cuts)
        for block, piece in zip(number[np.r_[0, cuts]], pieces, strict=True):
            if len(piece) >= SHORTEST_STRETCH:
                blocks.setdefault(block, []).append(piece)

    classes: dict[tuple[int, int], list[tuple[float, Floats]]] = {}
    for pieces in blocks.values():
        speeds = np.concatenate(pieces)
        mean, spread = float(speeds.mean()), float(speeds.std())
        if len(speeds) >= BLOCK / 3 and spread > 1e-3:
            key = round(mean / SPEED_STEP), round(spread / mean / INTENSITY_STEP)
            classes.setdefault(key, []).extend((mean, piece - mean) for piece in pieces)

    bins = []
    for _, members in sorted(classes.items()):
        means, deviations = zip(*members, strict=True)
        if _effective(deviations) >= least - MAX_ORDER * least / BLOCK:
            mean = float(np.average(means, weights=list(map(len, deviations))))
            bins.append(_fit_bin(deviations, mean))
    return tuple(bins)


def _ljung_box(residuals: Sequence[Floats], model: Arma) -> tuple[float, float]:
    """(p-value, largest autocorrelation) over `WHITENESS_LAGS` lags, with no pair across a gap."""
    from scipy.special import chdtrc

    errors, lengths = np.concatenate(residuals), np.array(list(map(len, residuals)))
    errors -= errors.mean()
    segment = np.repeat(np.arange(len(lengths)), lengths)
    count, lags = len(errors), np.arange(1, WHITENESS_LAGS + 1)
    sums = np.array([(errors[k:] * errors[:-k])[segment[k:] == segment[:-k]].sum() for k in lags])
    pairs = np.array([np.maximum(lengths - k, 0).sum() for k in lags])
    correlation = (sums / (errors @ errors))[pairs > 0]
    statistic = count * (count + 2) * np.sum(correlation**2 / pairs[pairs > 0])
    freedom = len(correlation) - len(model.ar + model.ma)
    return float(chdtrc(freedom, statistic)), float(np.abs(correlation).max())


def _held_out(speeds: Sequence[Floats], factor: float, probability: float) -> HeldOut:
    """Try the margin with the whole record's κ, which is smaller than the training part's own."""
    ends = np.cumsum(list(map(len, speeds)))
    split = int(_TRAINING * ends[-1])
    cuts = [max(split - (end - len(speed)), 0) for end, speed in zip(ends, speeds, strict=True)]
    training = [speed[:cut] for speed, cut in zip(speeds, cuts, strict=True) if cut]
    mean = np.concatenate(training).mean()
    model = _select([speed - mean for speed in training])
    errors = np.concatenate(
        [
            model.residuals(speed - mean)[max(cut - MAX_ORDER, 0) :]
            for speed, cut in zip(speeds, cuts, strict=True)
            if cut < len(speed)
        ]
    )

    def held(deviations: float) -> float:
        margin = deviations * np.sqrt(model.variance)
        return float(min(np.mean(errors <= margin), np.mean(errors >= -margin)))

    robust = held(margin_factor(probability) * np.sqrt(factor))
    return HeldOut(len(errors), probability, robust, held(margin_factor(probability, "gaussian")))


def _warnings(
    speeds: Sequence[Floats],
    mean: float,
    kurtosis: float,
    autocorrelation: float,
    whiteness: float,
    held_out: HeldOut,
) -> tuple[str, ...]:
    repeats = np.mean(np.concatenate([np.diff(speed) == 0 for speed in speeds]))
    bends = np.concatenate([np.diff(speed, 2) for speed in speeds])
    straight = np.mean(np.abs(bends) < 0.02 * bends.std())
    checks = {
        f"the mean of {mean:.2g} m/s is below cut-in ({_CUT_IN:g} m/s), where no turbine runs": (
            mean < _CUT_IN
        ),
        f"the mean of {mean:.3g} m/s is beyond cut-out: check the unit": mean > 25,
        f"{repeats:.0%} of the seconds repeat the last value: the sensor may be slower than 1 s": (
            repeats > 0.45
        ),
        f"{straight:.0%} of the seconds lie on straight lines: the record may be interpolated from"
        " slower data": straight > 0.45 >= repeats,
        f"the residuals are heavy-tailed (kurtosis {kurtosis:.1f}), so κ may be too small: look"
        " for spikes, or raise variance_proxy": kurtosis > 6,
        f"the residuals are correlated (up to {autocorrelation:.2f}): the model misses some of"
        " the wind's pattern": whiteness < 0.01 and autocorrelation > 0.1,
        "the robust margin held less often than promised on the held-out part: the wind changed,"
        " so fit a longer record or raise kappa": held_out.robust < held_out.promised,
    }
    return tuple(text for text, applies in checks.items() if applies)
