"""Turbine positions from a table, or from a windIO, FLORIS or IEA Task 37 file."""

from pathlib import Path

from windmpc.design.errors import InputError
from windmpc.design.readers.coordinates import LayoutKeys, Positions
from windmpc.design.readers.layout_table import positions_in_table
from windmpc.design.readers.text import MEGABYTE

MAX_BYTES = 5 * MEGABYTE


def read_layout(path: Path, rotor_diameter: float, keys: LayoutKeys | None = None) -> Positions:
    """A checked layout, in metres."""
    keys = keys or LayoutKeys()
    if path.suffix.casefold() in (".yaml", ".yml", ".json"):
        from windmpc.design.readers.layout_yaml import positions_in_yaml

        if keys.x_column is not None:
            raise InputError(f"{path}: is no table, so it has no columns; remove x_column")
        layout = positions_in_yaml(path, MAX_BYTES, keys)
    else:
        layout = positions_in_table(path, MAX_BYTES, keys)
    try:
        layout.check(rotor_diameter)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return layout
