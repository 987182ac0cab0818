"""The built-in plant in the turbulence that FAST.Farm met."""

import pytest

from windmpc.benchmarks.envelope import RIVAL, figures
from windmpc.benchmarks.fit_plant import cases
from windmpc.simulation.loop import record
from windmpc.simulation.openfast.rotor_wind import rotor_winds
from windmpc.simulation.plant import Plant

# FAST.Farm's DELs of tower and shaft, in the runs of `benchmarks.fit_plant`.
THEIRS = {"8_0.75": (9.32e6, 226e3), "12_0.75": (21.99e6, 388e3), "16_0.75": (14.62e6, 358e3)}


@pytest.mark.parametrize("name", THEIRS)
def test_the_plant_has_the_loads_of_fastfarms_flexible_turbines(openfast_tools, name):
    case = next(case for case in cases()[0] if case.name == name)
    farm, wind = case.farm.with_simulation(plant="builtin"), rotor_winds(case.farm, case.seed)
    run = record(farm, Plant(farm, case.seed, wind=wind), RIVAL(farm))
    assert run.wind[:, 0] == pytest.approx(wind[:400, 0, 0])
    assert figures(run)[1:3] == pytest.approx(THEIRS[name], rel=0.15)
