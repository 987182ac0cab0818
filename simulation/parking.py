"""A turbine's stop and start: it feathers and idles, and runs up again before it produces."""

import numpy as np

from windmpc.design.arrays import Bools, Floats, Ints
from windmpc.design.models.fleet import Fleet
from windmpc.simulation.jit import jit

FEATHERED = 85.0  # degrees
IDLE_SPEED = 0.03  # of rated
BRAKING_TIME = 8.0  # s, in which a feathered rotor slows by the factor e


class Parking:
    """Moves the turbines that are off the grid, which the rotor table does not cover."""

    def __init__(self, fleet: Fleet, restart_time: int, running: Bools) -> None:
        self._fleet, self._restart_time = fleet, restart_time
        self._rate, self._idle = (
            fleet.each(lambda t: t.pitch_rate),
            IDLE_SPEED * fleet.rated_rotor_speed,
        )
        # The seconds of running up that each still needs.
        self._left: Ints = np.where(running, 0, restart_time).astype(np.int32)
        self._goal = np.zeros((2, len(running)))  # the pitch and rotor speed that it runs up to
        self.all_ready = not self._left.any()

    @property
    def ready(self) -> Bools:
        return np.logical_not(self._left)

    def stop(self, turbines: Bools | int) -> None:
        self._left[turbines] = self._restart_time
        self.all_ready = not self._left.any()

    def advance(self, may_run: Bools, wind: Floats, motion: Floats) -> None:
        """Move `motion`, the pitch and rotor speed, on by a second for those that are not ready."""
        fleet, restart_time = self._fleet, self._restart_time
        if np.count_nonzero(begins := may_run & (self._left == restart_time)):
            own = Fleet(fleet.types, fleet.type_of[begins])
            speed = own.steady_state(wind[begins], own.rated_power)[0]
            unloaded = own.steady_state(wind[begins], 0.0)[1]
            self._goal[:, begins] = np.where(speed >= own.rated_rotor_speed, unloaded, 0.0), speed
        rate, idle = self._rate, self._idle
        self.all_ready = _move(motion, self._left, may_run, self._goal, restart_time, rate, idle)


@jit
def _move(
    motion: Floats,
    left: Ints,
    may_run: Bools,
    goal: Floats,
    restart_time: int,
    pitch_rate: Floats,
    idle: Floats,
) -> bool:
    """Returns whether all are ready."""
    for i in range(len(left)):
        if not may_run[i]:
            motion[0, i] = min(motion[0, i] + pitch_rate[i], FEATHERED)
            motion[1, i] += (idle[i] - motion[1, i]) / BRAKING_TIME
            left[i] = restart_time
        elif left[i]:
            for row in range(2):
                motion[row, i] += (goal[row, i] - motion[row, i]) / left[i]
            left[i] -= 1
    return not left.any()
