"""The simulated wind farm, stepped once a second."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.simulation.floris_wakes import FlorisWakes
from windmpc.simulation.interface import checked_setpoints, checked_steps
from windmpc.simulation.links import Links
from windmpc.simulation.orders import orders
from windmpc.simulation.sensors import Sensors
from windmpc.simulation.site import Site
from windmpc.simulation.turbines import PITCH, POWER, ROTOR_SPEED, SHAFT, THRUST, Turbines
from windmpc.simulation.wakes import DynamicWakes, Wakes
from windmpc.simulation.weather import Weather
from windmpc.simulation.wind import BLOCK, SLOWEST, FreeWind

SETTLING = 90  # s before the start, beyond the time that the wind takes to cross the farm


class Plant:
    """Call `measure`, then `advance` with the set-points, `steps` times.

    The wind is held for each second, and is measured at that second's start. The farm starts with
    developed wakes, having run at an equal split of the first demand. The free wind depends on
    the farm and the seed alone, so every dispatcher meets the same one.
    """

    def __init__(self, farm: Farm, seed: int = 0, steps: int | None = None) -> None:
        settings, n = farm.simulation, farm.turbines
        self.steps = checked_steps(farm, seed, steps)
        if settings.plant != "builtin":
            raise InputError(
                f"{farm.name}: Plant is the built-in plant, but [simulation] plant is"
                f" {settings.plant!r}; call windmpc.simulation.loop.open_plant"
            )
        self.fine_loads: dict[str, Floats] = {}  # a rigid rotor in a wind of 1 Hz has none
        self.demand = farm.demand.series(self.steps)
        self._farm, self.time = farm, 0

        weather = Weather(farm, self.steps)
        speed = max(float(weather.speed(np.zeros(1))[0][0]), SLOWEST)
        crossing = np.hypot(farm.x[:, None] - farm.x, farm.y[:, None] - farm.y).max() / speed
        settling = min(SETTLING + int(crossing), BLOCK)
        wind_rng, sensor_rng, nacelle_rng, link_rng = np.random.default_rng(seed).spawn(4)
        self._free = FreeWind(farm, weather, wind_rng, start=-settling)
        self._links = Links(farm, Sensors(farm, sensor_rng, nacelle_rng), link_rng)
        self._wakes: Wakes = (
            FlorisWakes(farm) if settings.wake_model == "floris" else DynamicWakes(farm)
        )
        self.wind: Floats = np.full(n, max(self._free.mean, 0.1))  # true, in the coming second
        share = float(self.demand[0]) / n
        errors = settings.torque_curve_error, settings.rotor_table_error
        site = Site.of(farm)
        self._turbines = Turbines(
            farm.turbine, self.wind, share, *errors, site.power_lag, site.turbine_ramp
        )
        for _ in range(settling):
            self._step(np.full(n, share))

        # Views of the true state. The first three are means over the last second.
        state = self._turbines.state
        self.power, self.thrust, self.shaft_torque = state[POWER], state[THRUST], state[SHAFT]
        self.pitch, self.rotor_speed = state[PITCH], state[ROTOR_SPEED]

    @property
    def available(self) -> Floats:
        """The true aerodynamic power in the coming second, as electrical W, at most rated."""
        return self._turbines.available(self.wind)

    def measure(self) -> dict[str, Any]:
        """The keyword arguments of `Dispatcher.step`."""
        demand = self.demand.item(min(self.time, self.steps - 1))
        return self._links.read() | orders(self._farm, demand, self.time)

    def advance(self, setpoints: ArrayLike) -> None:
        """Run for one second. Turbines clip their set-points to 0..rated."""
        wanted = checked_setpoints(setpoints, len(self.wind), self.time)
        self._links.follow_failures(self.time)
        self._step(wanted)
        self.time += 1

    def close(self) -> None:
        """This plant holds nothing that must be given back."""

    def set_online(self, index: int, running: bool) -> None:
        """Trip turbine `index` (from 0) or return it, now. Sensors tell of it late."""
        self._turbines.set_enabled(index, running)
        self._links.update_running(self._turbines)

    def set_link(self, index: int, up: bool) -> None:
        """Cut or mend the link of turbine `index` (from 0), which runs on at its last set-point."""
        self._links.up[index] = up

    def _step(self, setpoints: Floats) -> None:
        free, turbines = self._free, self._turbines
        turbines.advance(self.wind, *self._links.send(setpoints))
        free.advance()
        self.wind = free.speed * self._wakes.advance(free, turbines)
        self._links.sample(self.wind, free.direction, turbines)
