"""A site's winds as ten-minute samples that are all as likely, and their bins."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.farm.year_table import Sectors
from windmpc.design.readers.rose import read_mean_winds

SAMPLES = 52_560  # a year's
SHORT_RECORD = 0.9  # of a year
USUAL_ROSE: Sectors = ((0.0, 1.0, 9.6, 2.0),)  # IEC 61400-1's class II, from all directions alike
SPEED_EDGES = 6.0, 9.0, 12.0, 15.0, 19.0  # m/s, between cut-in and cut-out
QUARTERS = "north", "east", "south", "west"
INTENSITIES = 0.02, 0.4  # that are simulated
RAREST = 2e-4  # of the year: a rarer bin is left out


@dataclass(frozen=True, eq=False)
class Rose:
    winds: Floats  # a row of speed, direction and turbulence intensity for each sample
    source: tuple[str, ...]  # in sentences


@dataclass(frozen=True, eq=False)
class Bin:
    speeds: tuple[float, float]
    quarter: str
    gusty: bool  # whether it is the more turbulent half of these speeds
    weight: float  # its share of the year
    winds: Floats

    def draw(self, *seed: int) -> tuple[float, float, float]:
        """One of its winds. So a few runs of each bin are a fair sample of the year."""
        speed, direction, intensity = np.random.default_rng(seed).choice(self.winds).tolist()
        return round(speed, 2), round(direction, 1), round(intensity, 3)


def rose_of(farm: Farm) -> Rose:
    year, rng = farm.year, np.random.default_rng(0)
    deviation = None
    if year.record:
        keys = year.speed_column, year.direction_column, year.deviation_column, year.unit
        record = read_mean_winds(Path(year.record), *keys)
        speed, direction, deviation = record.speed, record.direction, record.deviation
        source = [
            f"The winds are {len(speed):,} rows of {Path(year.record).name} ({record.taken}), taken"
            f" to be at hub height; {record.dropped:,} more were not usable."
        ]
        if len(speed) < SHORT_RECORD * SAMPLES:
            source.append("As 10-minute means they are under a year, so seasons may be missing.")
    else:
        speed, direction = _weibull(year.sectors or USUAL_ROSE, rng)
        source = [
            f"The winds are those of the farm file's Weibull sectors, {len(year.sectors)} in all."
            if year.sectors
            else "The farm file has no wind rose, so the winds are those of IEC 61400-1's class II,"
            " from all directions alike. Give [year] sectors or record for your site."
        ]
    source.append(f"Their mean is {speed.mean():.1f} m/s.")
    usual = _usual_deviations(speed, year.turbulence, rng)
    if deviation is None:
        source.append(f"Turbulence is IEC 61400-1's, at a reference of {year.turbulence:g}.")
    else:
        usual = np.where(np.isnan(deviation), usual, deviation)
    intensity = np.clip(usual / np.maximum(speed, 1.0), *INTENSITIES)
    return Rose(np.column_stack([speed, direction, intensity]), tuple(source))


def bins_of(rose: Rose, farm: Farm) -> list[Bin]:
    """By speed, direction and turbulence. Winds in which the turbines stand still are in none."""
    (speed, direction, intensity), bins = rose.winds.T, []
    cut_in, cut_out = float(farm.fleet.cut_in.min()), float(farm.fleet.cut_out.max())
    inner = [edge for edge in SPEED_EDGES if cut_in < edge < cut_out]
    quarters = ((direction + 45) % 360 // 90).astype(int)
    for low, high in pairwise([cut_in, *inner, cut_out]):
        within = (speed >= low) & (speed < high)
        gusty = intensity > (np.median(intensity[within]) if within.any() else 0)
        for (k, quarter), half in ((q, h) for q in enumerate(QUARTERS) for h in (False, True)):
            own = within & (quarters == k) & (gusty == half)
            if own.mean() >= RAREST:
                bins.append(Bin((low, high), quarter, half, float(own.mean()), rose.winds[own]))
    if not bins:
        raise InputError(
            f"{farm.name}: the wind is never between cut-in and cut-out ({cut_in:g} to"
            f" {cut_out:g} m/s); check [year] and its units"
        )
    return bins


def _weibull(sectors: Sectors, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """A sector reaches as far to each side as half the way to its nearest neighbour."""
    centres, frequencies, scales, shapes = np.array(sorted(sectors)).T
    gaps = np.diff(centres, append=centres[0] + 360)
    widths = np.minimum(gaps, np.roll(gaps, 1))
    counts = np.round(SAMPLES * frequencies / frequencies.sum()).astype(int)
    sector = np.repeat(np.arange(len(sectors)), counts)
    quantiles = np.concatenate([(np.arange(count) + 0.5) / count for count in counts if count])
    speed = scales[sector] * (-np.log1p(-quantiles)) ** (1 / shapes[sector])
    return speed, (centres[sector] + widths[sector] * rng.uniform(-0.5, 0.5, len(sector))) % 360


def _usual_deviations(speed: Floats, reference: float, rng: np.random.Generator) -> Floats:
    """Log-normal, with the mean and the spread of IEC 61400-1's normal turbulence model."""
    mean = 0.75 * speed + 3.8
    variance = np.log1p((1.4 / mean) ** 2)
    return np.asarray(reference * mean * rng.lognormal(-variance / 2, np.sqrt(variance)))
