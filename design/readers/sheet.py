"""A turbine's data sheet: from a table, or from a FLORIS, windIO or WAsP file."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.models.data_sheet import DataSheet
from windmpc.design.readers.table import Column, Table, listing
from windmpc.design.readers.table_form import read_table
from windmpc.design.readers.text import MEGABYTE
from windmpc.design.readers.units import POWERS, SPEEDS, column_factor

MAX_BYTES = 5 * MEGABYTE
MAX_ROWS = 10_000
_WIND = re.compile(r"wind|speed|veloci|vent|viento|^(ws|v|u)\b")
_THRUST = re.compile(r"^c ?t\b|thrust co|\bct$|schubbeiwert")
_POWER = re.compile(r"power|leistung|puissance|potencia|output|^p\b|^[km]?w$")
_NOT_POWER = re.compile(r"coef|beiwert|sound|noise|schall|\bc ?p\b|reactive|std|uncertain")
_GAP = re.compile(r"[-–—]*|nan|n/?a", re.IGNORECASE)


def read_sheet(path: Path, air_density: float) -> DataSheet:
    """Of a file's curves for several densities, the one nearest to `air_density` is taken."""
    if path.suffix.casefold() in (".yaml", ".yml", ".json"):
        from windmpc.design.readers.sheet_yaml import sheet_in_yaml
        from windmpc.design.readers.yaml_nodes import Node

        return sheet_in_yaml(Node.read(path, MAX_BYTES))
    if path.suffix.casefold() in (".wtg", ".xml"):
        from windmpc.design.readers.sheet_wtg import sheet_in_wtg

        return sheet_in_wtg(path, MAX_BYTES, air_density)
    return _sheet_in_table(read_table(path, MAX_BYTES, lambda c: _role(c) is not None), air_density)


def _role(column: Column) -> str | None:
    words = " ".join(column.words)
    if _THRUST.search(words) or _THRUST.search(column.key):
        return "thrust coefficient"
    if _POWER.search(words) or _POWER.search(column.key) or column.unit.strip("[]()") == "kW":
        return None if _NOT_POWER.search(words) else "power"
    is_rotor = re.search("rotor|generator|tip|rpm", words)
    return "wind speed" if _WIND.search(words) and not is_rotor else None


def _density(column: Column) -> float | None:
    """The air density in a column's name, such as Power 1.225 kg/m³."""
    found = re.search(r"(?<![\d.,])([01])[.,](\d{1,3})(?!\d)", f"{column.name} {column.unit}")
    density = float(f"{found[1]}.{found[2]}") if found else 0.0
    return density if 0.7 <= density <= 1.6 else None


def _columns(table: Table, air_density: float) -> list[Column]:
    """The wind, the power and any thrust coefficient. With no names, they come in that order."""
    filled = [column for column in table.columns if column.sample]
    if not table.header and len(filled) in (2, 3):
        return filled
    chosen: list[Column] = []
    for role in ("wind speed", "power", "thrust coefficient"):
        found: Sequence[Column] = [column for column in filled if _role(column) == role]
        densities = [_density(column) or 0.0 for column in found]
        if len(found) > 1 and all(densities) and len(set(densities)) == len(found):
            found = [found[int(np.argmin(np.abs(np.array(densities) - air_density)))]]
        if len(found) > 1:
            raise InputError(f"{table.path}: {listing(found)} may each be the {role}; keep one")
        if not found and role != "thrust coefficient":
            raise InputError(
                f"{table.path}: none of {listing(table.columns)} is the {role}; give a row for each"
                " wind, under names such as 'Wind speed [m/s]', 'Power [kW]' and 'Ct'"
            )
        chosen += found
    return chosen


def _sheet_in_table(table: Table, air_density: float) -> DataSheet:
    columns = _columns(table, air_density)
    chunk = next(table.chunks(columns, MAX_ROWS + 1))
    if chunk.too_wide:
        raise table.width_error(chunk.too_wide[0])
    if len(chunk.lines) > MAX_ROWS:
        raise InputError(f"{table.path}: has more rows than the limit of {MAX_ROWS:,}")
    values = np.array([table.numbers(chunk, c, small=k != 1) for k, c in enumerate(columns)])
    remarks = np.isnan(values).all(axis=0)
    for k, row in np.argwhere(np.isnan(values) & ~remarks):
        cell = chunk.cells[columns[k].index][row]
        is_total = re.match(
            r"(?i)(grand )?(total|sum|mean|average)", chunk.cells[columns[0].index][row]
        )
        if not is_total and (k == 0 or not _GAP.fullmatch(cell)):
            raise table.error(chunk, row, columns[k], "is not a number; mend it")
    wind, power = columns[:2]
    values[0] *= column_factor(wind.name, wind.unit, SPEEDS) or 1.0
    curves = [
        values[[0, k]][:, ~np.isnan(values[[0, k]]).any(axis=0)] for k in range(1, len(values))
    ]
    said = f"{power.name} {power.unit}"
    is_relative = bool(re.search(r"[\[(](-|%|p\.?u\.?)[\])]| (-|%|pu)$|normali[sz]ed", said))
    return DataSheet(
        curves[0],
        None if is_relative else column_factor(power.name, power.unit, POWERS),
        curves[1] if len(curves) > 1 else None,
        is_relative,
        _density(power),
    )
