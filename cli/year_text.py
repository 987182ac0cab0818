"""A year's figures in words and tables."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import lru_cache
from typing import Any

from rich import box
from rich.table import Table

from windmpc.cli.labels import LABELS, YEAR_LABELS, Label
from windmpc.cli.tables import describe_turbines
from windmpc.cli.year_study import Year
from windmpc.design.arrays import Bools
from windmpc.simulation.intervals import Estimate
from windmpc.simulation.year.totals import Pair, Totals

LEAST_GAP = 0.01  # of the rival's figure; a smaller difference is none
LEAST_ENERGY_GAP = 0.001
MOST_LISTED = 3  # losses in the verdict


@dataclass(frozen=True)
class Figure:
    key: str
    pair: Pair

    @property
    def label(self) -> Label:
        return (LABELS | YEAR_LABELS)[self.key]

    @property
    def outcome(self) -> str:
        """A win or a loss needs an interval that leaves out 1, and a gap that matters."""
        ratio, is_energy = self.pair.ratio, self.key == "energy"
        least = LEAST_ENERGY_GAP if is_energy else LEAST_GAP
        if ratio.low <= 1 <= ratio.high or abs(ratio.value - 1) < least:
            return "level"
        return "win" if (ratio.value > 1) == is_energy else "loss"

    @property
    def change(self) -> str:
        """In per cent of the rival's."""
        ratio, form = self.pair.ratio, "+.2f" if self.key == "energy" else "+.1f"
        value, low, high = (f"{100 * (x - 1):{form}}" for x in (ratio.value, ratio.low, ratio.high))
        return f"{value} % ({low} to {high})"

    def text(self, value: Estimate) -> str:
        return value.text(self.label.decimals, self.label.scale)


@dataclass(frozen=True)
class Part:
    """Some of the year, or one turbine."""

    name: str
    share: float
    figures: dict[str, Figure]


def figures(totals: Totals, cells: Bools) -> dict[str, Figure]:
    pairs = {"energy": totals.energy(cells)}
    if totals.share(cells & totals.where(totals.tracked)):
        pairs["farm_error"] = totals.error(cells)
        pairs["farm_error_with_wind"] = totals.error(cells, "error_with_wind")
    pairs |= {key: totals.fatigue(cells, key) for key in totals.loads}
    return {key: Figure(key, pair) for key, pair in pairs.items()}


def whole(year: Year) -> dict[str, Figure]:
    return figures(year.totals, year.totals.where())


@lru_cache(maxsize=1)
def breakdown(year: Year) -> dict[str, list[Part]]:
    """The year, cut up in several ways."""
    totals = year.totals
    quarters = dict.fromkeys(each.quarter for each in totals.bins)
    cuts = {
        "By demand": {duty: totals.where([duty]) for duty in totals.duties},
        "By wind speed and demand": {
            f"{duty} at {low:g}–{high:g} m/s": totals.where([duty], speeds=(low, high))
            for duty in totals.duties
            for low, high in year.gains
        },
        "By direction": {f"wind from the {name}": totals.where(quarter=name) for name in quarters},
        "By turbulence": {
            "the steadier half": totals.where(gusty=False),
            "the gustier half": totals.where(gusty=True),
        },
    }
    return {
        title: [
            Part(name, totals.share(cells), figures(totals, cells))
            for name, cells in parts.items()
            if cells.any()
        ]
        for title, parts in cuts.items()
    }


def turbines(year: Year) -> list[Part]:
    totals, cells = year.totals, year.totals.where()
    return [
        Part(
            f"turbine {year.farm.names[i]}",
            1.0,
            {key: Figure(key, totals.fatigue(cells, key, i)) for key in totals.loads},
        )
        for i in range(year.farm.turbines)
    ]


def findings(year: Year, outcome: str) -> list[tuple[Part, Figure]]:
    """The wins or the losses by wind speed and demand, and by turbine; the largest first.

    A curtailed farm's energy is as it was ordered, so it counts only while released.
    """
    parts = breakdown(year)["By wind speed and demand"] + turbines(year)
    found = [
        (part, figure)
        for part in parts
        for key, figure in part.figures.items()
        if figure.outcome == outcome and key != "farm_error_with_wind"
        if key != "energy" or part.name.startswith("released")
    ]
    return sorted(found, key=lambda each: -abs(each[1].pair.ratio.value - 1))


def verdict(year: Year) -> Iterator[str]:
    """Sentences."""
    main = [figure for key, figure in whole(year).items() if key != "farm_error_with_wind"]
    for outcome, words in (("win", "does better"), ("loss", "does worse"), ("level", "is level")):
        if names := [figure.label.noun for figure in main if figure.outcome == outcome]:
            listed = " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
            rival = "with" if outcome == "level" else "than"
            yield f"Over a year, windmpc {words} {rival} a tuned PI controller in {listed}."
    if losses := findings(year, "loss"):
        worst = (f"{f.label.noun}, {part.name}: {f.change}" for part, f in losses[:MOST_LISTED])
        places = "one place:" if len(losses) == 1 else f"{len(losses)} places; most in"
        yield f"It clearly loses in {places} {'; '.join(worst)}."
    else:
        yield "It clearly loses in no range of wind speeds, at no demand, and on no turbine."


def assumptions(year: Year) -> Iterator[str]:
    farm, given, orders, totals = year.farm, year.given, year.farm.year, year.totals
    yield " ".join(year.rose.source)
    idle = 100 * (1 - totals.share(totals.where()))
    yield f"For {idle:.1f} % of the year the wind is too weak, too strong or too rare to be run."
    yield (
        f"The farm is curtailed to {100 * orders.curtailed_to:g} % of its free power for"
        f" {100 * orders.curtailed:g} % of the time. For {100 * orders.regulating:g} % it follows a"
        f" synthetic regulation signal at {100 * orders.regulating_at:g} ±"
        f" {100 * orders.regulating_by:g} %. Else it is released. [year] sets these."
    )
    yield (
        "The rival is pi-share: a PI controller that shares the demand by available power. It is"
        " tuned for each range of speeds, in other winds than those compared. Released, its"
        " turbines run free. windmpc has the farm file's one tuning throughout."
    )
    yield (
        f"All is simulated on the built-in plant, with {describe_turbines(farm)}: {len(year.seeds)}"
        f" winds of {farm.simulation.duration} s from each of {len(totals.bins)} bins. Brackets"
        " hold 95 % intervals of that sampling, and not of the model's errors."
    )
    yield (
        "Fatigue is of running turbines, with a Wöhler exponent of 4. Starts, stops, faults and"
        " downtime are left out, so the figures compare controllers and certify nothing."
    )
    if found := farm.calibration:
        parts = {
            "the anemometers": True,
            "the losses": found.meter,
            "the wakes' depth": found.wakes,
            "the wind rose": found.sectors,
        }
        yield (
            f"The calibration from {found.source} gives"
            f" {', '.join(name for name in parts if parts[name])},"
            " but for what the farm file sets itself."
        )
    if guessed := [turbine.name for turbine in farm.as_built.types if turbine.rotor_is_guessed]:
        yield f"The rotor and the loads of {', '.join(guessed)} are guessed from a data sheet."
    if given.grid:
        yield "The [grid] functions are left out, as the rival has none."


def table(year: Year) -> Table:
    result = Table(box=box.SIMPLE_HEAD)
    result.add_column("")
    for heading in ("windmpc", "pi-share", "difference (95 % interval)"):
        result.add_column(heading, justify="right", no_wrap=True)
    for figure in whole(year).values():
        label, pair = figure.label, figure.pair
        values = label.number(pair.ours.value), label.number(pair.theirs.value)
        result.add_row(f"{label.title}, {label.unit}", *values, figure.change)
    return result


def summary(year: Year) -> dict[str, Any]:
    """For `--json`. Energy is in Wh, and all else in SI units."""

    def plain(found: dict[str, Figure]) -> dict[str, Any]:
        return {key: asdict(each.pair) | {"outcome": each.outcome} for key, each in found.items()}

    parts = [part for cut in breakdown(year).values() for part in cut]
    return {
        "farm": year.farm.name,
        "seeds": list(year.seeds),
        "verdict": " ".join(verdict(year)),
        "year": plain(whole(year)),
        "turbines": [plain(part.figures) for part in turbines(year)],
        "parts": [{"name": p.name, "share": p.share, "figures": plain(p.figures)} for p in parts],
        "rival": [{"speeds": speeds, "gains": gains} for speeds, gains in year.gains.items()],
        "assumptions": list(assumptions(year)),
    }
