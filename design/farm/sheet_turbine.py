"""A whole turbine from its data sheet. docs/commissioning.md says what is guessed, and how well."""

from dataclasses import replace
from functools import cache

import numpy as np
from pydantic import ValidationError

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.builtin_turbines import iea_15mw, nrel_5mw
from windmpc.design.farm.own_turbine import design_turbine, with_controller
from windmpc.design.farm.sheet_curves import BETZ, Rated, rate
from windmpc.design.farm.turbine_table import TurbineTable
from windmpc.design.models.data_sheet import Curves, DataSheet
from windmpc.design.models.turbine import RotorTable, Turbine
from windmpc.design.readers.toml import first_problem

RATIOS, PITCHES = np.arange(2, 14.6, 0.5), np.arange(-5.0, 36.0)
PITCH_POWER = 0.85  # the pitch that does the same falls with this power of the design's ratio
INERTIA = 180.0  # kg·m² per m³ of radius
TOLERANCE = 0.01  # of rated power, and twice that in light wind: less excess is not pitched away
NEAR, FAR = 0.03, 0.1  # of rated power, between a given rotor table and a given curve
SHEET_INTENSITY = 0.12  # the turbulence in which a published curve may have been measured


def from_sheet(
    name: str, sheet: DataSheet, figures: TurbineTable, rotor: RotorTable | None, notes: list[str]
) -> tuple[Turbine, TurbineTable]:
    """The turbine before its `with_controller`, and `figures` with all that the sheet adds.

    A given `rotor` is checked against the sheet. Without one, a surface is made to agree with it.
    """
    told = {key: getattr(sheet, key) for key in ("rotor_diameter", "hub_height", "rated_rotor_rpm")}
    figures = _filled(figures, told, "the sheet's")
    if not figures.rotor_diameter:
        raise InputError("the curve's file does not give the diameter; add rotor_diameter")
    rated = rate(sheet, figures)
    notes += rated.notes
    figures = figures.model_copy(update={"rated_power_mw": rated.rated_power / 1e6})
    own = {"rated_power_mw": figures.rated_power_mw, "cut_in": rated.cut_in}
    figures = _filled(figures, own | {"cut_out": min(rated.cut_out, 40)}, "the curve's")
    guesses = {
        k: v for k, v in _guesses(figures, rated).items() if k not in figures.model_fields_set
    }
    figures = _filled(figures, guesses, "the guessed")
    said = [f"{key} = {value:g}" for key, value in guesses.items()]
    unknown: tuple[str, ...] = ("generator_speed",) if "gear_ratio" in guesses else ()
    if "rated_rotor_rpm" in guesses:
        unknown = "pitch", "rotor_speed", "generator_speed"
    surface = rotor or _surface(figures, rated)
    turbine = replace(
        design_turbine(name, figures, surface),
        hub_height=figures.hub_height,
        storm=rated.storm,
        sheet=rated.curves,
        rotor_is_guessed=rotor is None,
        unread=unknown,
    )
    if rotor:
        _check_table(with_controller(turbine, figures), notes)
    else:
        ratio, cp = surface.best
        said.insert(
            0, f"the rotor's surface (best Cp {cp:.3f}, at a tip-speed ratio of {ratio:.1f})"
        )
        if figures.min_pitch is None:
            turbine = replace(turbine, min_pitch=_least_pitch(with_controller(turbine, figures)))
    if not (figures.discon or figures.pitch_kp or figures.pitch_frequency):
        said.append("the pitch controller's gains")
    return replace(turbine, guessed=tuple(said)), figures


def _filled(figures: TurbineTable, values: dict[str, float | None], whose: str) -> TurbineTable:
    """With these values for the keys that it lacks."""
    known = {key: value for key, value in values.items() if value is not None}
    try:
        return TurbineTable.model_validate(known | figures.model_dump(exclude_unset=True))
    except ValidationError as error:
        place, problem = first_problem(error)
        raise InputError(f"{whose} {place[0]} cannot be used: it {problem}") from None


def _guesses(figures: TurbineTable, rated: Rated) -> dict[str, float | None]:
    """The tip speed and the inertia follow the four rotors that ROSCO ships."""
    assert figures.rotor_diameter
    radius = figures.rotor_diameter / 2
    tip_speed = min(62 + 0.27 * radius, 105.0)
    speed = figures.rated_rotor_rpm * np.pi / 30 if figures.rated_rotor_rpm else tip_speed / radius
    per_second = 2 * rated.rated_power / speed**2  # the inertia that stores 1 s of rated power
    values = {
        "rated_rotor_rpm": speed * 30 / np.pi,
        "rotor_inertia": np.clip(INERTIA * radius**3, 3 * per_second, 20 * per_second),
        "gear_ratio": 1.0,
        "efficiency": min(max(0.95, rated.best_cp / (BETZ - 0.02)), 1.0),
    }
    return {key: float(f"{value:.3g}") for key, value in values.items()}


def _surface(figures: TurbineTable, rated: Rated) -> RotorTable:
    """The reference rotors' mean, at this design's tip-speed ratio, with the sheet's Cp and Ct.

    That ratio is taken to be the one at which the rotor reaches rated speed and power together.
    """
    assert figures.rotor_diameter and figures.rated_rotor_rpm
    radius = figures.rotor_diameter / 2
    pressure = figures.air_density * np.pi * radius**2 / 2
    cubic_rated = (rated.rated_power / (pressure * rated.best_cp)) ** (1 / 3)
    ratio = figures.rated_rotor_rpm * np.pi / 30 * radius / cubic_rated
    shape = similar_rotor(round(float(np.clip(ratio, 5, 11.5)), 2))
    cp = shape.cp * rated.best_cp / figures.efficiency / shape.best[1]
    if (thrust := rated.curves.thrust) is None:
        return replace(shape, cp=cp)
    ct = np.interp(np.linspace(0.6, 0.85, 6) * cubic_rated, *thrust).mean()
    return replace(shape, cp=cp, ct=shape.ct * ct / shape.coefficients(shape.best[0], 0.0)[1])


@cache
def similar_rotor(design_ratio: float) -> RotorTable:
    """A rotor whose best tip-speed ratio is this one.

    Its blades meet the wind at angles that are smaller as it is faster, so rotors are much alike
    when the ratio is counted in the best one, and the pitch is multiplied by about that.
    """
    tables = []
    for rotor in (nrel_5mw().rotor, iea_15mw().rotor):
        factor = design_ratio / rotor.best[0]
        pitch = np.degrees(np.arctan(factor**PITCH_POWER * np.tan(np.radians(PITCHES))))
        ratios, edge = RATIOS / factor, rotor.pitch[-1]
        slope = rotor.on_grid(ratios, np.array([edge - 1, edge]))
        beyond = np.diff(slope, axis=1) * (pitch - edge).clip(0)[:, None]
        table = rotor.on_grid(ratios, pitch) + beyond
        table[..., 0] *= (ratios / rotor.tip_speed_ratio[0]).clip(max=1)[:, None]
        tables.append(table)
    mean = np.mean(tables, axis=0)
    return RotorTable(RATIOS, PITCHES, mean[..., 0], mean[..., 1])


def _least_pitch(turbine: Turbine) -> tuple[tuple[float, float], ...]:
    """Where the rotor would give more than the sheet, the pitch that takes the excess away."""
    assert turbine.sheet
    rated = turbine.rated_power
    winds = np.arange(np.ceil(4 * turbine.cut_in) / 4, turbine.sheet.rated_wind + 0.25, 0.25)
    wanted = turbine.sheet.power_at(winds)
    wanted += TOLERANCE * (2 * rated - wanted)
    count = np.flatnonzero(wanted < rated).max(initial=0) + 2  # with the first wind at rated power
    winds, wanted = winds[:count], wanted[:count].clip(max=0.998 * rated)
    least, step = np.zeros(len(winds)), 16.0
    while step > 0.02:
        rows = tuple(zip(winds.tolist(), (least + step).tolist(), strict=True))
        least += step * (replace(turbine, min_pitch=rows).steady_power(winds) > wanted)
        step /= 2
    least[-1] = least[-2:].min()  # it holds from there on
    bends = np.r_[True, (least[2:] != least[1:-1]) | (least[:-2] != least[1:-1]), True]
    rows = tuple(zip(winds[bends].tolist(), least[bends].round(2).tolist(), strict=True))
    return rows if least.any() else ()


def in_turbulence(curve: Floats, wind: Floats, intensity: float | Floats) -> Floats:
    """The mean of a curve over normally distributed gusts about each wind."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(15)
    gusts = wind[..., None] * (1 + np.asarray(intensity)[..., None] * nodes)
    return np.asarray(np.interp(gusts, curve[0], curve[1], left=0) @ weights / weights.sum())


def _check_table(turbine: Turbine, notes: list[str]) -> None:
    """A published curve may be of a steady wind, or of ten-minute means, or between the two."""
    assert isinstance(turbine.sheet, Curves)
    wind, power = turbine.sheet.power
    fine = np.arange(turbine.cut_in, turbine.cut_out, 0.1)
    steady = np.array([fine, replace(turbine, storm=None).steady_power(fine)])
    ends = np.interp(wind, *steady), in_turbulence(steady, wind, SHEET_INTENSITY)
    errors = (power.clip(np.minimum(*ends), np.maximum(*ends)) - power) / turbine.rated_power
    k = int(np.abs(errors).argmax())
    problem = (
        f"at {wind[k]:.3g} m/s, rotor_table gives {abs(errors[k]):.0%} of rated power"
        f" {'more' if errors[k] > 0 else 'less'} than power_curve"
    )
    if abs(errors[k]) > FAR:
        raise InputError(f"{problem}; check that both are this turbine's, or remove one")
    if abs(errors[k]) > NEAR:
        notes.append(f"{problem}; the table is used")
