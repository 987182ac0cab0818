"""Draw a life's types of turbine: some farms are mixed, and some know only data sheets."""

from copy import deepcopy
from functools import cache

import numpy as np

from windmpc.design.farm import builtin_turbines
from windmpc.design.farm.sheet_turbine import SHEET_INTENSITY, in_turbulence
from windmpc.design.models.turbine import Turbine
from windmpc.simulation.lives.dice import Dice
from windmpc.simulation.lives.life import Table, scale_orders

TURBINES = {"nrel-5mw": (5.0, 126), "nrel-5mw-rosco": (5.0, 126), "iea-15mw": (15.0, 240)}
"""The rated MW and the diameter of each."""
_SMALL = "small"
_SIZES = TURBINES | {_SMALL: (2.0, 82)}
_WINDS = *range(3, 16), 25
_KW = 0, 60, 170, 320, 520, 780, 1100, 1440, 1750, 1930, 1990, 2000, 2000, 2000
_SMALL_SHEET: Table = {"rotor_diameter": 82, "rated_rotor_rpm": 17.1, "gear_ratio": 105}
_SMALL_SHEET["power_curve"] = np.column_stack([_WINDS, _KW]).tolist()


def sheet_keys(turbine: Turbine, measured: bool = False) -> Table:
    """Its sheet, at each whole m/s: of a steady wind, or of `measured` ten-minute means."""
    fine, wind = np.arange(turbine.cut_in, 25.01, 0.05), np.arange(3.0, 26.0)
    thrust = turbine.thrust_coefficient(fine, *turbine.steady_state(fine, turbine.rated_power))
    curves = turbine.steady_power(fine) / 1e3, thrust
    kw, ct = (in_turbulence(np.array([fine, c]), wind, measured * SHEET_INTENSITY) for c in curves)
    return {
        "power_curve": np.column_stack([wind, kw.round(), ct.round(3)]).tolist(),
        "rated_power_mw": turbine.rated_power / 1e6,
        "rotor_diameter": round(2 * turbine.rotor_radius, 1),
        "rated_rotor_rpm": round(turbine.rated_rotor_speed * 30 / np.pi, 2),
        "min_rotor_rpm": round(turbine.min_speed / turbine.gear_ratio * 30 / np.pi, 2),
        "gear_ratio": turbine.gear_ratio,
        "hub_height": round(turbine.height),
    }


@cache
def _sheet_of(name: str, measured: bool) -> Table:
    return sheet_keys(builtin_turbines.TURBINES[name](), measured)


def draw_types(dice: Dice, tables: dict[str, Table], rated: float) -> None:
    """In place, in a life that was drawn for one built-in turbine of `rated` MW."""
    farm, plant = tables["farm"], tables["simulation"]
    n, first = len(farm["x"]), farm["turbine"]
    plant |= dice.some(0.3, pitch_offset=dice.number(0, 1.5))
    is_mixed, has_sheets = n > 1 and dice.chance(0.25), dice.chance(0.25)
    if not (is_mixed or has_sheets):
        return
    real = [first, *[dice.one_of([name for name in _SIZES if name != first])] * is_mixed]
    # A sheet does not tell of a torque loop.
    told = [
        f"sheet of {name}" if has_sheets and name in ("nrel-5mw", "iea-15mw") else name
        for name in real
    ]
    types = {name: deepcopy(_SMALL_SHEET) for name in told if name == _SMALL}
    for name, own in zip(told, real, strict=True):
        if name != own:
            types[name] = deepcopy(_sheet_of(own, dice.chance(0.3)))
            for key in dice.weighted(
                {(): 6, ("gear_ratio",): 3, ("rated_rotor_rpm", "min_rotor_rpm"): 1}
            ):
                if not {"wind", "rotor_speed"} & set(tables["site"].get("missing", ())):
                    del types[name][key]
    if is_mixed and dice.chance(0.5):
        types.setdefault(told[1], {}).update(_own_link(dice, tables["site"], plant))
    kinds = [0, *[1] * is_mixed, *(dice.whole(0, is_mixed) for _ in range(n - 1 - is_mixed))]
    del farm["turbine"]
    farm["types"], tables["types"] = [told[k] for k in kinds], types
    if told != real:
        plant["real_types"] = real
    _resize(tables, [_SIZES[real[k]] for k in kinds], rated)


def _own_link(dice: Dice, site: Table, plant: Table) -> Table:
    keys = dice.some(
        0.6,
        measurement_delay=min(site["measurement_delay"] + dice.whole(0, 6) / 2, 15),
        setpoint_delay=min(site["setpoint_delay"] + dice.whole(0, 6) / 2, 15),
        power_lag=min(site["power_lag"] + dice.whole(0, 6) / 2, 20),
        turbine_ramp=dice.number(0.03, 0.2),
    )
    return {key: value for key, value in keys.items() if key not in plant}


def _resize(tables: dict[str, Table], sizes: list[tuple[float, int]], rated: float) -> None:
    """Fit the layout and every power to turbines of these MW and diameters."""
    ratings, diameters = np.array(sizes).T
    for axis in ("x", "y"):
        tables["farm"][axis] = [
            round(place * diameters.max() / diameters[0]) for place in tables["farm"][axis]
        ]
    scale_orders(tables, float(ratings.mean()) / rated)
    for key in {"min_power_mw", "ramp_mw_per_s"} & set(tables["controller"]):
        size = ratings.min() if key == "min_power_mw" else ratings.max()
        tables["controller"][key] = round(float(tables["controller"][key] * size / rated), 4)
    for episode in tables["simulation"]["episodes"]:
        if episode["kind"] in ("derating", "stuck"):
            own = ratings[episode["turbine"] - 1] if "turbine" in episode else ratings.min()
            episode["value"] = round(float(episode["value"] * own / rated), 3)
