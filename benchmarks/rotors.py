"""The four rotors that ROSCO ships, as plants, and as the data sheets that an owner would have."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from windmpc.design.farm.description import Farm
from windmpc.design.models.turbine import Turbine
from windmpc.simulation.conditions import behind_usual_links
from windmpc.simulation.lives.life import Life, Table
from windmpc.simulation.lives.types import sheet_keys
from windmpc.simulation.openfast.tools import rosco_files

ROTORS = "nrel-5mw", "iea-15mw", "bar-10", "nrel-2.8"
# From each one's DISCON.IN. The inertia there is the whole drive train's.
_OWN: dict[str, Table] = {
    "bar-10": {"rotor_table": "BAR_10/Cp_Ct_Cq.BAR_10.txt", "rated_power_mw": 5.0}
    | {"rotor_diameter": 205.99, "rated_rotor_rpm": 7.877, "rotor_inertia": 3.11e8 / 1.1}
    | {"gear_ratio": 96.8, "efficiency": 0.98, "min_rotor_rpm": 2.78},
    "nrel-2.8": {"rotor_table": "NREL_2p8_127/NREL-2p8-127_Cp_Ct_Cq.txt", "rated_power_mw": 2.8}
    | {"rotor_diameter": 126.91, "rated_rotor_rpm": 12.1, "rotor_inertia": 6.63e7 / 1.1}
    | {"gear_ratio": 97.0, "efficiency": 0.9395, "min_rotor_rpm": 3.7},
}
# The last one, made smaller with the same tip speed.
_OWN["small-2"] = _OWN["nrel-2.8"] | {"rated_power_mw": 2.0, "rotor_diameter": 90.0}
_OWN["small-2"] |= {"rated_rotor_rpm": 17.06, "min_rotor_rpm": 5.2, "rotor_inertia": 1.08e7}
PITCH_OFFSET, ANEMOMETER_BIAS = 1.5, 0.08


def loaded(keys: Table) -> Turbine:
    """The turbine of this `[turbine]` table."""
    tables = {"farm": {"x": [0], "y": [0]}, "turbine": keys, "demand": {"power_mw": 0}}
    logging.disable(logging.WARNING)
    try:
        return Life(tables, 0).farm().turbine
    finally:
        logging.disable(logging.NOTSET)


@cache
def real(name: str) -> Turbine:
    if name not in _OWN:
        tables: dict[str, Table] = {"farm": {"turbine": name, "x": [0], "y": [0]}}
        return Life(tables | {"demand": {"power_mw": 0}}, 0).farm().turbine
    path = rosco_files() / "Examples" / "Test_Cases" / _OWN[name]["rotor_table"]
    return replace(loaded(_OWN[name] | {"rotor_table": str(path)}), name=name)


@cache
def from_its_sheet(name: str, measured: bool = False) -> Turbine:
    return replace(loaded(sheet_keys(real(name), measured)), name=f"{name}'s sheet")


def row_of(types: Sequence[Turbine], type_of: Sequence[int] = (0,) * 5, apart: float = 6) -> Farm:
    """Turbines in a row along the wind, so many diameters `apart`, behind the links of `site`."""
    gaps = [2 * apart * types[k].rotor_radius for k in type_of]
    x = np.cumsum(gaps) - gaps
    farm = replace(Farm.load("row5"), turbine=types[0], x=x, y=0 * x)
    farm = replace(farm, other_types=(*types[1:],), type_of=(*type_of,) if types[1:] else ())
    keys = {"pitch_offset": PITCH_OFFSET, "anemometer_bias": ANEMOMETER_BIAS, "wake_model": None}
    return behind_usual_links(farm).with_simulation(**keys).with_controller(backend="block")


def told_sheets(farm: Farm, measured: bool = False) -> Farm:
    """The same plant, with a controller that has only the sheets."""
    first, *others = (from_its_sheet(turbine.name, measured) for turbine in farm.types)
    return replace(farm, turbine=first, other_types=(*others,), real_types=farm.types)
