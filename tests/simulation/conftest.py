from dataclasses import replace

import numpy as np
import pytest

from windmpc.design.farm.builtin_turbines import nrel_5mw
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.design.models.wind import Wind


@pytest.fixture(scope="session")
def make_farm():
    """Makes a farm of rigid NREL 5 MW turbines; further keywords are `[simulation]` keys."""

    def make(x=(0,), y=None, demand=3e6, speed=12.0, intensity=0.0, direction=270.0, **simulation):
        x = np.array(x, float)
        y = np.zeros_like(x) if y is None else np.array(y, float)
        wind = Wind(speed, intensity, direction, record=simulation.pop("record", None))
        demand = demand if isinstance(demand, Demand) else Demand.constant(demand)
        farm = Farm("test", nrel_5mw(), x, y, demand)
        return replace(farm, wind=wind).with_simulation(**{"flexible": False} | simulation)

    return make
