"""A turbine in WAsP's XML format, `.wtg`."""

import math
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.models.data_sheet import STANDARD_DENSITY, DataSheet
from windmpc.design.readers.numbers import parse_number
from windmpc.design.readers.text import read_text


def sheet_in_wtg(path: Path, limit: int, air_density: float) -> DataSheet:
    """Of several tables for the nearest density, the first is taken: later ones are quiet modes."""
    text = read_text(path, limit).strip()
    if "<!DOCTYPE" in text:  # its entities could expand without end
        raise InputError(f"{path}: has a DOCTYPE, which no .wtg file needs; remove it")
    try:
        root = ElementTree.fromstring(text)
    except ElementTree.ParseError as error:
        raise InputError(f"{path}: is not valid XML: {error}") from None

    def figure(cell: str | None, what: str) -> float | None:
        if not (cell or "").strip():
            return None
        if math.isnan(value := parse_number(str(cell), "," if "," in str(cell) else ".")):
            raise InputError(f"{path}: the {what} {str(cell)[:40]!r} is not a number; mend it")
        return value

    def of(element: ElementTree.Element | None, name: str) -> float | None:
        return None if element is None else figure(element.get(name), name)

    tables = root.findall(".//{*}PerformanceTable")
    if not tables:
        raise InputError(f"{path}: has no PerformanceTable; give a .wtg file as WAsP writes it")
    table = min(tables, key=lambda t: abs((of(t, "AirDensity") or STANDARD_DENSITY) - air_density))
    names = "WindSpeed", "PowerOutput", "ThrustCoEfficient"
    rows = [[of(point, name) for name in names] for point in table.findall(".//{*}DataPoint")]
    points = np.array(rows, float).reshape(-1, 3).T
    if np.isnan(points[:2]).any():
        raise InputError(f"{path}: a DataPoint lacks its WindSpeed or its PowerOutput; add it")
    strategy = table.find(".//{*}StartStopStrategy")
    return DataSheet(
        points[:2],
        1.0,
        None if np.isnan(points[2]).any() else points[::2],
        air_density=of(table, "AirDensity"),
        rotor_diameter=of(root, "RotorDiameter"),
        hub_height=figure(root.findtext(".//{*}Height"), "Height"),
        cut_in=of(strategy, "LowSpeedCutIn"),
        cut_out=of(strategy, "HighSpeedCutOut"),
    )
