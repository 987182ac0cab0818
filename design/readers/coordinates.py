"""From a file's coordinates, in any system, to metres on the ground."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.models.data_sheet import DataSheet
from windmpc.design.models.layout import Layout, from_degrees

if TYPE_CHECKING:
    from pyproj import CRS

LOCAL, DEGREES = "local", "EPSG:4326"
_LONGEST_CRS = 10_000  # characters
_LEEWAY = 3.0  # degrees by which a farm may lie outside the area that its system is meant for
_CURE = f'give [farm] crs as an EPSG code or a PROJ string, or as "{LOCAL}" for ground distances'


@dataclass(frozen=True)
class LayoutKeys:
    """What the farm file says of a layout, in place of the guesses."""

    x_column: str | None = None
    y_column: str | None = None
    crs: str | None = None
    metres: float | None = None  # in the unit of x and y


@dataclass(frozen=True, eq=False)
class Positions(Layout):
    """A layout, and how it was read."""

    taken: str = ""
    warnings: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()  # the turbines' own names, if the file has them
    types: tuple[str, ...] = ()  # likewise, of each turbine's type
    sheets: Mapping[str, Callable[[], DataSheet]] = field(default_factory=dict)  # by type


def is_geographic(crs: str) -> bool:
    return crs.casefold() != LOCAL and _system(crs).is_geographic


def on_the_ground(x: Floats, y: Floats, crs: str | None, metres: float | None) -> Positions:
    """Metres east and north. `x` counts east in any system; `metres` is its unit, if stated."""
    if len(x) != len(y) or not len(x):
        return Positions(x, y)  # for the layout's own check to refuse
    if crs is None or crs.casefold() == LOCAL:
        x, y = x * (metres or 1.0), y * (metres or 1.0)
        unit = f"in units of {metres:.7g} m" if metres not in (None, 1) else "in metres"
        taken = f"{unit} on the ground, as local or UTM positions are, with y to the north"
        beyond_utm = np.abs(x).max() > 1e6 or (y.max() > 1e6 and x.min() < 0) or y.min() < -1e6
        doubt = f"the positions are too far out for UTM, and a map may stretch them; {_CURE}"
        return Positions(x, y, (), taken, (doubt,) if beyond_utm and crs is None else ())

    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    system = _system(crs)
    name = repr(crs[:60]) if system.name == "unknown" else repr(system.name[:60])
    if system.is_geographic and (np.abs(y).max() > 100 or np.abs(x).max() > 400):
        raise InputError(
            f"{name} is in degrees, but x and y are not longitude and latitude; {_CURE}"
        )
    if metres is not None and system.is_projected:
        x, y = (values * metres / system.axis_info[0].unit_conversion_factor for values in (x, y))
    try:
        longitude, latitude = Transformer.from_crs(system, DEGREES, always_xy=True).transform(x, y)
    except ProjError:
        raise InputError(f"{name} cannot be turned into places on the earth; {_CURE}") from None
    if not (np.all(np.abs(latitude) <= 90) and np.isfinite(longitude).all()):
        raise InputError(f"the positions are not on the map of {name}; {_CURE}")

    place = f"{abs(latitude[0]):.2f}°{'NS'[int(latitude[0] < 0)]}"
    place += f" {abs((longitude[0] + 180) % 360 - 180):.2f}°{'EW'[int(longitude[0] % 360 > 180)]}"
    kind = "as longitude and latitude in" if system.is_geographic else "on the map"
    taken = f"{kind} {name}, at {place}, turned into metres east and true north"
    doubt = f"{place} is outside the area of {name}; check crs, and that x is the one to the east"
    at_home = _is_at_home(system, longitude[0], latitude[0])
    return Positions(*from_degrees(latitude, longitude), (), taken, () if at_home else (doubt,))


def _system(crs: str) -> "CRS":
    from pyproj import CRS
    from pyproj.exceptions import CRSError

    try:
        system = CRS(crs.strip()) if len(crs) <= _LONGEST_CRS and "\0" not in crs else None
    except (CRSError, RecursionError):
        system = None
    # PROJ takes any word for the start of some system's name.
    by_name = system and not any(mark in crs for mark in ":=[") and not crs.strip().isdigit()
    if system and by_name and _letters(system.name) != _letters(crs):
        system = None
    if system is None or not (system.is_projected or system.is_geographic):
        raise InputError(f"{crs[:60]!r} is no known map projection or geographic system; {_CURE}")
    return system


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


def _is_at_home(system: "CRS", longitude: float, latitude: float) -> bool:
    if (area := system.area_of_use) is None:
        return True
    width = (area.east - area.west) % 360 or 360
    across = (longitude - area.west + _LEEWAY) % 360 <= width + 2 * _LEEWAY
    return bool(across and area.south - _LEEWAY <= latitude <= area.north + _LEEWAY)
