"""What the grid and its operator send each second."""

import math

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm


def check_orders(farm: Farm) -> None:
    """Raise `InputError` for signals that the controller would not read."""
    if farm.simulation.frequency and not (farm.grid and farm.grid.nominal_hz):
        raise InputError(f"{farm.name}: [simulation] frequency needs [grid] nominal_hz")
    if farm.simulation.reserve_orders and not farm.grid:
        raise InputError(f"{farm.name}: [simulation] reserve_orders needs a [grid] table")


def orders(farm: Farm, demand: float, time: int) -> dict[str, float]:
    """The step's `demand`, and its `frequency` and `reserve` where the farm file has them."""
    settings = farm.simulation
    sent = {"demand": demand}
    for start, end in settings.demand_failures:
        if start <= time < end:
            sent["demand"] = math.nan
    if farm.grid and farm.grid.nominal_hz:
        sent["frequency"] = float(farm.grid.nominal_hz)
        if settings.frequency:
            times, hertz = np.array(settings.frequency).T
            sent["frequency"] = float(np.interp(time, times, hertz))
    for start, megawatts in settings.reserve_orders:
        if start <= time:
            sent["reserve"] = 1e6 * megawatts
    return sent
