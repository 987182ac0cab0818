"""A turbine as FLORIS (versions 3 and 4) or windIO's plant schema describes it."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.models.data_sheet import STANDARD_DENSITY, DataSheet
from windmpc.design.readers.yaml_nodes import Node


def sheet_in_yaml(root: Node) -> DataSheet:
    """`root` is the turbine, or a windIO farm that has one type."""
    farm = root.get("wind_farm") or root
    if (only := farm.get("turbines")) is not None:
        root = only
    if table := root.get("power_thrust_table"):
        return _floris(root, table)
    if performance := root.get("performance"):
        return _windio(root, performance)
    raise root.error(
        "has neither FLORIS's power_thrust_table nor the performance of windIO's plant schema;"
        " give a turbine of one of these kinds"
    )


def _floris(root: Node, table: Node) -> DataSheet:
    if table.get("power_thrust_data_file") and not table.get("wind_speed"):
        raise table.error("has curves for several conditions in another file; give one as a table")
    diameter = _needed(root, "rotor_diameter").number
    old_thrust = table.get("thrust")
    controller = table.get("controller_dependent_turbine_parameters")
    density = _figure(table, "ref_air_density") or _figure(root, "ref_density_cp_ct")
    power = _curve(table, "wind_speed", "power")
    if old_thrust:  # version 3 gave the power as a coefficient
        power[1] *= _wind_power(power[0], diameter, density) / 1e3
    return DataSheet(
        power,
        1e3,
        _curve(table, "wind_speed", "thrust" if old_thrust else "thrust_coefficient"),
        air_density=density,
        rotor_diameter=diameter,
        hub_height=_figure(root, "hub_height"),
        rated_rotor_rpm=_figure(controller, "rated_rpm") if controller else None,
    )


def _windio(root: Node, performance: Node) -> DataSheet:
    diameter, rated = _needed(root, "rotor_diameter").number, _figure(performance, "rated_power")
    cut_in, cut_out = (_figure(performance, f"cut{end}_wind_speed") for end in ("in", "out"))
    if curve := performance.get("power_curve"):
        power = _curve(curve, "power_wind_speeds", "power_values")
    elif curve := performance.get("cp_curve"):
        power = _curve(curve, "cp_wind_speeds", "cp_values")
        efficiency = _figure(performance, "generator_efficiency") or 1.0
        power[1] *= efficiency * _wind_power(power[0], diameter, None)
    elif rated and cut_in is not None and cut_out:
        # IEA Task 37's curve: the cube of the way from cut-in to rated wind.
        way, top = np.linspace(0, 1, 41), _needed(performance, "rated_wind_speed").number
        power = np.c_[[cut_in + way * (top - cut_in), rated * way**3], [cut_out, rated]]
    else:
        raise performance.error(
            "has no power_curve, no Cp_curve, and not all of rated_power and the rated, cut-in and"
            " cut-out wind speeds; add one of these"
        )
    thrust = performance.get("ct_curve")
    return DataSheet(
        power,
        1.0,
        _curve(thrust, "ct_wind_speeds", "ct_values") if thrust else None,
        rated_power=rated,
        rotor_diameter=diameter,
        hub_height=_figure(root, "hub_height"),
        cut_in=cut_in,
        cut_out=cut_out,
    )


def _wind_power(wind: Floats, diameter: float, density: float | None) -> Floats:
    return np.asarray((density or STANDARD_DENSITY) * np.pi * diameter**2 / 8 * wind**3)


def _needed(node: Node, key: str) -> Node:
    if (found := node.get(key)) is None:
        raise node.error(f"has no {key}; add it")
    return found


def _figure(node: Node, key: str) -> float | None:
    found = node.get(key)
    return None if found is None or found.node.tag.endswith(":null") else found.number


def _curve(node: Node, winds: str, values: str) -> Floats:
    rows = [_needed(node, key) for key in (winds, values)]
    for row in rows:
        if not row.is_list:
            raise row.error("should be a list of numbers")
    first, second = ([item.number for item in row.children()] for row in rows)
    if len(first) != len(second):
        raise rows[1].error(f"{values} has {len(second)} values, and {winds} has {len(first)}")
    return np.array([first, second], float)
