"""Turbine positions and the checks that every layout must pass."""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError

MAX_TURBINES = 250
MAX_EXTENT = 200_000.0  # m


@dataclass(frozen=True, eq=False)
class Layout:
    """Metres east and north, and what to call each turbine in a message."""

    x: Floats
    y: Floats
    names: tuple[str, ...] = ()

    def check(self, rotor_diameter: float | Floats) -> None:
        """Refuse positions that cannot be one wind farm's, in metres."""
        count = len(self.x)
        if count != len(self.y):
            raise InputError(f"x has {count} values and y has {len(self.y)}; give one per turbine")
        if not 1 <= count <= MAX_TURBINES:
            raise InputError(f"there are {count} turbines; give from 1 to {MAX_TURBINES}")
        names = self.names or numbered(count)
        distance = np.hypot(self.x - self.x[:, None], self.y - self.y[:, None])
        extent = distance.max()
        if 0 < extent < 2 and np.abs([self.x, self.y]).max() <= 360:
            raise InputError(
                f"all turbines are within {extent:.2g} of each other, so these are degrees or"
                ' kilometres: give metres, or under [farm] crs = "EPSG:4326" or unit = "km"'
            )
        if extent > MAX_EXTENT:
            far = int(np.median(distance, axis=1).argmax())
            raise InputError(
                f"turbine {names[far]} is {distance[far].max() / 1e3:,.0f} km from another, over"
                f" the limit of {MAX_EXTENT / 1e3:.0f} km: check its position and the unit"
            )
        diameters = np.broadcast_to(rotor_diameter, count)
        least = (diameters + diameters[:, None]) / 2
        pairs = np.argwhere(np.triu(distance < least, 1))
        if len(pairs):
            listed = "; ".join(
                f"turbines {names[i]} and {names[j]} are "
                + (f"{distance[i, j]:.3g} m apart" if distance[i, j] else "at the same place")
                for i, j in pairs[:5]
            )
            more = f"; and {len(pairs) - 5} more pairs" if len(pairs) > 5 else ""
            raise InputError(
                f"{listed}{more}: remove duplicates, and keep turbines at least a rotor diameter"
                f" ({least[tuple(pairs[0])]:g} m) apart"
            )


def numbered(count: int) -> tuple[str, ...]:
    """The names of turbines that have none."""
    return tuple(str(i + 1) for i in range(count))


def from_degrees(latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
    """Metres east and true north, on an equidistant map about the middle of the farm."""
    from pyproj import Proj

    middle = np.degrees(np.angle(np.exp(1j * np.radians(longitude)).mean()))
    plane = Proj(proj="aeqd", ellps="WGS84", lat_0=float(latitude.mean()), lon_0=float(middle))
    x, y = plane(longitude, latitude)
    return np.asarray(x), np.asarray(y - y.mean())
