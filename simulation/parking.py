"""A turbine's stop and start: it feathers and idles, and runs up again before it produces."""

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.models.turbine import Turbine

FEATHERED = 85.0  # degrees
IDLE_SPEED = 0.03  # of rated
BRAKING_TIME = 8.0  # s, in which a feathered rotor slows by the factor e


class Parking:
    """Moves the turbines that are off the grid, which the rotor table does not cover."""

    def __init__(self, turbine: Turbine, restart_time: int, running: Bools) -> None:
        self._turbine, self._restart_time = turbine, restart_time
        self._left = np.where(running, 0, restart_time)  # s of running up that each still needs
        self._goal = np.zeros((2, len(running)))  # the pitch and rotor speed that it runs up to

    @property
    def ready(self) -> Bools:
        return np.asarray(self._left == 0)

    def stop(self, turbines: Bools | int) -> None:
        self._left[turbines] = self._restart_time

    def advance(self, may_run: Bools, wind: Floats, motion: Floats) -> Floats:
        """The pitch and rotor speed a second after `motion`, of those that are not ready."""
        turbine, starting = self._turbine, may_run & (self._left > 0)
        if (begins := starting & (self._left == self._restart_time)).any():
            speed = turbine.steady_state(wind[begins], turbine.rated_power)[0]
            unloaded = turbine.steady_state(wind[begins], 0.0)[1]
            held = speed >= turbine.rated_rotor_speed
            self._goal[:, begins] = np.where(held, unloaded, 0.0), speed
        idle = IDLE_SPEED * turbine.rated_rotor_speed
        pitch = np.minimum(motion[0] + turbine.pitch_rate, FEATHERED)
        parked = np.array([pitch, motion[1] + (idle - motion[1]) / BRAKING_TIME])
        moved = np.where(starting, motion + (self._goal - motion) / self._left.clip(1), parked)
        self._left = np.where(may_run, self._left - starting, self._restart_time)
        return moved
