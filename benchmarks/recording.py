"""Farms and recorded closed-loop steps to time solvers on."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from windmpc.bindings.controller import Controller
from windmpc.bindings.reference import Reference, reference_of
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.solve import clarabel_plan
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
    builtin = farm.with_simulation(plant="builtin")
    plant, controller = Plant(builtin, seed, steps), Controller(farm)
    recorded = []
    for _ in range(steps):
        recorded.append(plant.measure())
        plant.advance(controller.step(**recorded[-1]).setpoints)
    return recorded


def spied_reference(farm: Farm) -> tuple[Reference, list[tuple[Stage, Plan | None]]]:
    """The reference, and the list to which it adds each problem and its solution."""
    solved: list[tuple[Stage, Plan | None]] = []

    def solve(stage: Stage) -> Plan | None:
        solved.append((stage, clarabel_plan(stage)))
        return solved[-1][1]

    return reference_of(farm, solve), solved
