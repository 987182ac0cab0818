"""Check a data sheet's curves, and bring them to the site's air and the turbine's rating."""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.turbine_table import TurbineTable
from windmpc.design.models.data_sheet import STANDARD_DENSITY, Curves, DataSheet

BETZ = 16 / 27
LEAST_BEST_CP = 0.2
FEWEST_POINTS = 5
LEVEL = 0.97  # of the most power: from here on a curve counts as level
SAME_RATING, OTHER_RATING = 0.02, 0.15  # by which the level may differ from the rated power
SHARP = 0.95  # of the best Cp
DIP = 0.05  # of rated power: a measured curve scatters by less
STALL_REACH = 1.45  # times the wind of the level: a storm's derating starts later than a stall
STALLED_THRUST = 2.2  # Ct over Cp well above rated wind; a pitched rotor has about 1.4
USUAL_CUT_OUT = 25.0  # m/s
_UNITS = {1.0: "W", 1e3: "kW", 1e6: "MW"}
_STALLED = (
    "a stall-regulated turbine cannot be controlled by windmpc, which needs blades that pitch"
)


@dataclass(frozen=True, eq=False)
class Rated:
    """The curves, and the figures that follow from them."""

    curves: Curves
    rated_power: float
    best_cp: float  # electrical
    cut_in: float
    cut_out: float
    storm: tuple[float, float] | None
    notes: tuple[str, ...]


def rate(sheet: DataSheet, figures: TurbineTable) -> Rated:
    """`figures` has the diameter, and its keys replace the sheet's."""
    assert figures.rotor_diameter
    notes: list[str] = []
    wind, power = _in_order(sheet.power, "power")
    if np.count_nonzero(power > 0) < FEWEST_POINTS:
        raise InputError(f"the curve needs at least {FEWEST_POINTS} winds with some power")
    given = 1e6 * figures.rated_power_mw if figures.rated_power_mw else sheet.rated_power
    density = sheet.air_density or STANDARD_DENSITY
    if not 0.7 <= density <= 1.6:
        raise InputError(f"the sheet's air density is {density:g}; give it in kg/m³")
    in_wind = density * np.pi * figures.rotor_diameter**2 / 8 * np.maximum(wind, 0.1) ** 3
    power = power.clip(0) * _watts(sheet, power / in_wind, power, given, notes)
    best_cp = _best_cp(wind, power, in_wind)

    first, last = np.flatnonzero(power > 0)[[0, -1]]
    stops = last < len(wind) - 1
    cut_in = sheet.cut_in or round((wind[max(first - 1, 0)] + wind[first]) / 2, 2)
    cut_out = sheet.cut_out or (wind[last] if stops else max(wind[last], USUAL_CUT_OUT))
    if not (sheet.cut_out or cut_out == wind[last] or "cut_out" in figures.model_fields_set):
        notes.append(f"the curve ends at {wind[last]:g} m/s, so cut_out is taken as {cut_out:g}")
    running = slice(max(first - 1, 0), last + 1)
    wind, power, in_wind = wind[running], power[running], in_wind[running]
    level = _level(wind, power, given)
    rated = _rated_power(level, given, notes)
    thrust = None if sheet.thrust is None else _thrust(sheet.thrust, wind, power / in_wind, power)

    # IEC 61400-12-1's rule for a pitch-regulated turbine, which is the same Cp.
    stretch = (density / figures.air_density) ** (1 / 3)
    top = int(np.argmax(power >= min(0.995 * level, rated)))
    storm = _storm(wind, power / level)
    power = np.where(np.arange(len(power)) < top, power.clip(max=rated), rated)
    # A rotor that is still at its best in the last wind before the level has a sharp knee.
    if top and power[top - 1] / in_wind[top - 1] > SHARP * best_cp:
        knee = wind[top - 1] * (rated / power[top - 1]) ** (1 / 3)
        if knee < wind[top]:
            wind, power = np.insert(wind, top, knee), np.insert(power, top, rated)
    scale = np.array([[stretch], [1.0]])
    curves = Curves(
        scale * np.array([wind, power]),
        None if thrust is None else scale * thrust,
        float(stretch * wind[top]),
    )
    return Rated(
        curves, rated, best_cp, float(np.clip(cut_in, 1, 8)), float(cut_out), storm, (*notes,)
    )


def _in_order(curve: Floats, what: str) -> Floats:
    """By rising wind. Where the power jumps at cut-in or cut-out, a wind may come twice."""
    curve = curve[:, np.lexsort((-curve[1], curve[0]))]
    if curve.size and not 0 <= curve[0, 0] <= curve[0, -1] <= 150:
        raise InputError(f"the {what} curve has winds of {curve[0, 0]:g} to {curve[0, -1]:g} m/s")
    again = np.r_[False, np.diff(curve[0]) == 0][: curve.shape[1]]
    for k in np.flatnonzero(again):
        if curve[1, k] not in (0, curve[1, k - 1]):
            raise InputError(f"the {what} curve has two values at {curve[0, k]:g} m/s; keep one")
    return np.asarray(curve[:, ~again])


def _watts(
    sheet: DataSheet, cp: Floats, power: Floats, rated: float | None, notes: list[str]
) -> float:
    """The W in the curve's unit. If none is stated, only one gives a possible Cp."""
    if sheet.watts:
        return sheet.watts
    if sheet.is_relative or (rated and abs(power.max() - 1) < SAME_RATING):
        if not rated:
            raise InputError("the curve is a share of rated power, so give rated_power_mw")
        return float(rated / power.max())
    best = cp[power > 0.1 * power.max()].max()
    watts = min(_UNITS, key=lambda unit: abs(np.log(unit * best / 0.45)))
    if watts != 1e3:
        notes.append(f"the curve's power has no unit, and is taken as {_UNITS[watts]}")
    return watts


def _best_cp(wind: Floats, power: Floats, in_wind: Floats) -> float:
    """The lightest winds are left out, as their rounded powers say little."""
    cp = np.where(power > 0.1 * power.max(), power / in_wind, 0)
    if not LEAST_BEST_CP <= cp.max() <= BETZ:
        problem = "more than any rotor can" if cp.max() > BETZ else "less than any real turbine"
        raise InputError(
            f"at best, at {wind[cp.argmax()]:g} m/s, the curve takes {cp.max():.1%} of the wind's"
            f" power, which is {problem} ({LEAST_BEST_CP:.0%} to {BETZ:.0%}): check rotor_diameter"
            " (metres, not the radius), and the units of the curve's wind and power"
        )
    return float(cp.max())


def _level(wind: Floats, power: Floats, given: float | None) -> float:
    """The power at which the curve levels off. Refuses any shape but a pitched rotor's."""
    most = power.max()
    level = np.flatnonzero(power >= LEVEL * most)
    fallen = np.maximum.accumulate(power) - power
    for k in np.flatnonzero(fallen[: level[-1]] > DIP * most)[:1]:
        raise InputError(
            f"the power dips to {power[k] / 1e3:,.0f} kW at {wind[k]:g} m/s, and rises again:"
            f" mend a wrong value; {_STALLED}"
        )
    after = level[-1] + 1
    if after < len(wind):
        falls_at = np.interp(
            -LEVEL * most, -power[after - 1 : after + 1], wind[after - 1 : after + 1]
        )
        if falls_at < STALL_REACH * np.interp(
            LEVEL * most, power[: level[0] + 1], wind[: level[0] + 1]
        ):
            raise InputError(
                f"the power peaks at {wind[power.argmax()]:g} m/s and then falls, as a stalling"
                f" rotor's does; {_STALLED}"
            )
    elif power[-1] - np.interp(wind[-1] - 1, wind, power) > DIP * most and (
        not given or abs(most / given - 1) > SAME_RATING
    ):
        raise InputError(
            f"the power still rises at the curve's end, {wind[-1]:g} m/s: give the curve up to"
            f" rated power; {_STALLED}"
        )
    return float(np.median(power[level[len(level) // 2 :]])) if after == len(wind) else float(most)


def _rated_power(level: float, given: float | None, notes: list[str]) -> float:
    if given is None:
        return float(f"{level:.4g}")
    difference = (
        f"the curve levels off at {level / 1e6:.4g} MW, but it is rated {given / 1e6:.4g} MW"
    )
    if abs(level / given - 1) > OTHER_RATING:
        raise InputError(
            f"{difference}; check rated_power_mw, and that the curve is this turbine's"
        )
    if abs(level / given - 1) > SAME_RATING:
        notes.append(f"{difference}, so the lower of the two is taken")
        return min(level, given)
    return given


def _thrust(curve: Floats, wind: Floats, cp: Floats, power: Floats) -> Floats | None:
    """Within the winds that give power. None if it has no value there."""
    curve = _in_order(curve, "thrust")
    curve = curve[:, (curve[0] >= wind[0]) & (curve[0] <= wind[-1]) & (curve[1] > 0)]
    if curve.shape[1] < 2:
        return None
    steep = wind[np.argmax(power > 0.3 * power.max())]
    if not 0.3 <= (ct := np.interp(steep, *curve)) <= 1.2:
        raise InputError(
            f"Ct is {ct:.3g} at {steep:g} m/s, where a real one is 0.3 to 1.2; give the thrust"
            " coefficient, not the force or Cp, or leave it out"
        )
    well_above = STALL_REACH * wind[np.argmax(power >= LEVEL * power.max())]
    has_fallen = curve[1, -1] < 0.9 * ct  # or it is a study's constant, and says nothing
    ct, cp_there = np.interp(well_above, *curve), np.interp(well_above, wind, cp)
    if has_fallen and well_above <= curve[0, -1] and ct > STALLED_THRUST * cp_there:
        raise InputError(
            f"Ct is still {ct:.2f} at {well_above:.0f} m/s, {ct / cp_there:.1f} times Cp, as a"
            f" stalling rotor's is; {_STALLED}"
        )
    return curve if has_fallen else curve[:, curve[0] <= well_above]


def _storm(wind: Floats, share: Floats) -> tuple[float, float] | None:
    """The straight line along which the power falls before cut-out, as `Turbine.storm`."""
    last = np.flatnonzero(share >= LEVEL)[-1]
    if last == len(wind) - 1:
        return None
    start = last if last == len(wind) - 2 else last + 1
    slope, offset = np.polyfit(wind[start:], share[start:], 1)
    if slope >= 0:  # a step down
        slope, offset = np.polyfit(wind[last:], share[last:], 1)
    return float((1 - offset) / slope), float(-slope)
