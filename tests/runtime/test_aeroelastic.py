"""The controller on turbines that bend, and whose inflow lags."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc import Controller, Farm, Status
from windmpc.design.farm.builtin_turbines import iea_15mw, nrel_5mw, nrel_5mw_rosco
from windmpc.design.models.demand import Demand
from windmpc.simulation.loop import simulate
from windmpc.simulation.plant import Plant


def farm_of(turbine, link="site", aeroelastic=True):
    return replace(Farm.load(link), turbine=replace(turbine, aeroelastic=aeroelastic))


@pytest.mark.parametrize(
    ("turbine", "link"), [(nrel_5mw, "regulation"), (iea_15mw, "site")], ids=["curve", "15 MW"]
)
def test_the_reference_agrees_through_a_trip_and_a_storm(turbine, link):
    farm = farm_of(turbine(), link)
    farm = replace(farm, demand=Demand.constant(3.5 * farm.turbine.rated_power))
    farm = farm.with_simulation(duration=90, weather=((40, 12, 270), (55, 29, 300)))
    plant, ours, reference = Plant(farm, 21), Controller(farm), Controller(farm, solver="reference")
    for k in range(plant.steps):
        inputs = plant.measure() | {"online": np.arange(5) != (1 if 15 <= k < 25 else -1)}
        result, expected = ours.step(**inputs), reference.step(**inputs)
        assert result.status == expected.status != Status.FALLBACK, k
        assert abs(result.setpoints - expected.setpoints).max() <= 2e-4 * farm.turbine.rated_power
        plant.advance(result.setpoints)


def test_an_overdraft_is_marked_as_limited_when_it_could_miss_the_demand():
    farm = replace(farm_of(nrel_5mw_rosco(), "regulation"), demand=Demand.constant(15e6))
    runs = [simulate(farm.with_simulation(duration=300), Controller(farm), s) for s in (20, 21, 22)]
    missed = abs(np.array([r.delivered for r in runs]) - 15e6) > 0.01 * 15e6 + 0.003 * 25e6
    good = np.array([r.status for r in runs]) == Status.OPTIMAL
    assert good.mean() > 0.2 and missed[good].mean() < 0.05 < missed[~good].mean()
