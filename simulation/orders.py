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
    lost = any(start <= time < end for start, end in settings.demand_failures)
    sent = {"demand": math.nan if lost else demand}
    if farm.grid and farm.grid.nominal_hz:
        rows = settings.frequency or ((0.0, farm.grid.nominal_hz),)
        times, hertz = np.array(rows).T
        sent["frequency"] = float(np.interp(time, times, hertz))
    if given := [megawatts for start, megawatts in settings.reserve_orders if start <= time]:
        sent["reserve"] = 1e6 * given[-1]
    return sent
