"""A farm in another wind, and asked for a share of what that wind gives it."""

from dataclasses import replace
from functools import cache

import numpy as np

from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand

REFERENCE_INTENSITY = 0.14  # IEC 61400-1's turbulence category B
SWING = 0.1  # of the free power, each way: what a full regulation signal asks


def usual_intensity(speed: float, reference: float = REFERENCE_INTENSITY) -> float:
    """The mean turbulence intensity of IEC 61400-1's normal turbulence model."""
    return round(reference * (0.75 * speed + 3.8) / speed, 3)


def in_wind(
    farm: Farm, speed: float, intensity: float | None = None, direction: float | None = None
) -> Farm:
    """With a steady mean wind of the usual intensity, unless one is given."""
    wind = replace(
        farm.wind,
        speed=speed,
        turbulence_intensity=usual_intensity(speed) if intensity is None else intensity,
        direction=farm.wind.direction if direction is None else direction,
        record=None,
    )
    return replace(farm, wind=wind).with_simulation(weather=(), direction_change=0.0)


def released(farm: Farm) -> Farm:
    return replace(farm, demand=Demand.constant(farm.rating))


def curtailed(farm: Farm, power: float) -> Farm:
    return replace(farm, demand=Demand.constant(power))


def regulating(farm: Farm, free: float, share: float, swing: float = SWING) -> Farm:
    """Asked for `share` ± `swing` of `free` W, by the shipped signal, which lasts 900 s."""
    signal = _signal()
    power = np.maximum(free * (share + swing * signal.power), 0.0)
    return replace(farm, demand=replace(signal, power=power, base=share * free))


def behind_usual_links(farm: Farm) -> Farm:
    """With the links, sensors and losses of the example `site`."""
    site = Farm.load("site")
    plant = site.simulation.model_dump(include={"anemometer_bias", "rounding", "losses"})
    return replace(farm, site=site.site).with_simulation(**plant)


@cache
def _signal() -> Demand:
    """Within ±1."""
    demand = Farm.load("regulation").demand
    assert demand.base is not None
    return replace(demand, power=(demand.power - demand.base) / 2e6, base=0.0)
