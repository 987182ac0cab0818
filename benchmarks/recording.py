"""Farms and recorded closed-loop steps to time solvers on."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from windmpc.bindings.controller import Controller
from windmpc.bindings.generated import Generated
from windmpc.bindings.stages import read_stage
from windmpc.codegen.structure import Structure
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import StepResult
from windmpc.design.models.demand import Demand
from windmpc.design.offline.farm_to_config import configure
from windmpc.design.problem.stage import Stage
from windmpc.simulation.plant import Plant

Step = dict[str, Any]


def grid_farm(turbines: int) -> Farm:
    """`grid80` with another number of turbines: a near-square grid, 7 diameters apart."""
    base = Farm.load("grid80")
    row, column = np.divmod(np.arange(turbines), math.ceil(math.sqrt(turbines * 1.25)))
    spacing = 14 * base.turbine.rotor_radius
    demand = Demand.constant(base.demand.nominal / base.turbines * turbines)
    return replace(base, name=f"grid{turbines}", x=column * spacing, y=row * spacing, demand=demand)


def record_steps(farm: Farm, steps: int, seed: int = 0) -> list[Step]:
    """The arguments of `Controller.step` in a closed loop with the generated controller.

    The plant is always the built-in one, which is quick and needs no tools.
    """
    builtin = farm.with_simulation(plant="builtin", flexible=False)
    plant, controller = Plant(builtin, seed, steps), Controller(farm)
    recorded = []
    for _ in range(steps):
        recorded.append(plant.measure())
        plant.advance(controller.step(**recorded[-1]).setpoints)
    return recorded


class Watched:
    """The generated controller in farm mode, which writes down each problem that it solves."""

    def __init__(self, farm: Farm) -> None:
        self.stages: list[Stage] = []
        self._controller, self._copy = (
            Generated(Structure.of(farm), configure(farm), farm.site.missing) for _ in range(2)
        )

    def step(self, **inputs: Any) -> StepResult:
        self._copy.state[:] = self._controller.state
        if (record := self._copy.begin_step(**inputs)) is not None:
            self.stages.append(read_stage(record))
        return self._controller.step(**inputs)
