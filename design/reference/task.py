"""What a mode asks of one step, and how its set-points are made exact."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.signals import SetBy
from windmpc.design.problem.stage import Plan, Stage
from windmpc.design.reference.screen import Readings


@dataclass(frozen=True)
class Outlook:
    """What the grid is told, at the meter and per rated power."""

    target: float
    available: float
    firm: float = 0.0
    set_by: SetBy = SetBy.DEMAND


@dataclass(frozen=True)
class Task:
    """Set-points shall lie within `low`..`high` and add up to `target`, per rated power."""

    low: Floats
    high: Floats
    target: float
    limited: bool
    steered: Bools  # which turbines are in the problem
    outlook: Outlook
    stage: Stage | None  # None when the bounds leave no choice
    base: float = 0.0  # what the stage's inputs are counted from


def settle(low: Floats, high: Floats, target: float, wish: Floats) -> Floats:
    """Clip to the bounds, then share what is missing in proportion to the room left."""
    clipped = np.clip(wish, low, high)
    missing = target - clipped.sum()
    room = (high if missing > 0 else low) - clipped
    part = min(abs(missing) / max(abs(room.sum()), tuning.TINY), 1.0)
    return np.asarray(np.clip(clipped + part * room, 0, 1))


class Mode(Protocol):
    """The part of a step that differs between paper mode and farm mode."""

    def prepare(self, readings: Readings) -> Task: ...

    def send(self, task: Task, plan: Plan | None, planned: Floats) -> Floats:
        """The set-points for the settled answer, `planned`."""
