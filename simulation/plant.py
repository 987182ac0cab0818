"""The simulated wind farm, stepped once a second."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.simulation.episodes import Episodes
from windmpc.simulation.floris_wakes import FlorisWakes
from windmpc.simulation.interface import LOADS, checked_setpoints, checked_steps
from windmpc.simulation.links import Links
from windmpc.simulation.motion import PITCH, POWER, ROTOR_SPEED, SHAFT, THRUST
from windmpc.simulation.orders import orders
from windmpc.simulation.sensors import Sensors
from windmpc.simulation.site import Site
from windmpc.simulation.structure import FITTED
from windmpc.simulation.turbines import Turbines
from windmpc.simulation.wakes import DynamicWakes, Wakes
from windmpc.simulation.weather import Weather
from windmpc.simulation.wind import BLOCK, CALM, SLOWEST, FreeWind

SETTLING = 90  # s before the start, beyond the time that the wind takes to cross the farm


class Plant:
    """Call `measure`, then `advance` with the set-points, `steps` times.

    A rigid turbine's wind is held for each second, and a flexible one's moves to it evenly. Either
    is measured at that second's start. The farm starts with developed wakes, having split the first
    demand by its ratings. The free wind depends on the farm and the seed alone, so every
    dispatcher meets the same one. To match another simulator, give its free `wind`, as `FreeWind`
    takes it.
    """

    def __init__(
        self, farm: Farm, seed: int = 0, steps: int | None = None, *, wind: Floats | None = None
    ) -> None:
        farm = farm.as_built
        settings = farm.simulation
        self.steps = checked_steps(farm, seed, steps)
        if settings.plant != "builtin":
            raise InputError(
                f"{farm.name}: Plant is the built-in plant, but [simulation] plant is"
                f" {settings.plant!r}; call windmpc.simulation.loop.open_plant"
            )
        self._episodes = Episodes(farm, seed) if settings.episodes else None
        self.demand = farm.demand.series(self.steps)
        self._farm, self.time = farm, 0

        weather = Weather(farm, self.steps)
        speed = max(float(weather.speed(np.zeros(1))[0][0]), SLOWEST)
        crossing = np.hypot(farm.x[:, None] - farm.x, farm.y[:, None] - farm.y).max() / speed
        settling = min(SETTLING + int(crossing), BLOCK)
        wind_rng, sensor_rng, nacelle_rng, link_rng, eddy_rng = np.random.default_rng(seed).spawn(5)
        self._free = FreeWind(farm, weather, wind_rng, -settling, wind)
        self._links = Links(farm, Sensors(farm, sensor_rng, nacelle_rng), link_rng)
        self._wakes = _wakes(farm)
        mean = self._free.mean
        if self._episodes:
            self.demand = self._episodes.demands(self.demand)
            mean *= self._episodes.wind_factor(mean)
        self._hub_winds = farm.fleet.each(farm.hub_wind)
        self.wind: Floats = max(mean, CALM) * self._hub_winds  # true, in the coming second
        split = farm.fleet.split(float(self.demand[0]))
        errors = settings.torque_curve_error, settings.rotor_table_error
        sites = [Site.of_type(farm, turbine) for turbine in farm.types]
        lag, ramp, lag_down = np.array(
            [(own.power_lag, own.turbine_ramp or np.inf, own.power_lag_down) for own in sites]
        ).T
        eddies = eddy_rng if farm.has_flexible_plant else None
        self._turbines = Turbines(
            farm.fleet,
            self.wind,
            split,
            *errors,
            lag,
            ramp,
            lag_down,
            settings.restart_time,
            eddies,
        )
        # A rigid rotor in a wind of 1 Hz has none.
        self.fine_loads = dict(zip(LOADS, self._turbines.samples, strict=True)) if eddies else {}
        self._tripped: set[int] = set()
        self._follow_episodes()
        for _ in range(settling):
            self._step(split)

        # Views of the true state. The first three are means over the last second.
        state = self._turbines.state
        self.power, self.thrust, self.shaft_torque = state[POWER], state[THRUST], state[SHAFT]
        self.pitch, self.rotor_speed = state[PITCH], state[ROTOR_SPEED]

    @property
    def available(self) -> Floats:
        """The true aerodynamic power in the coming second, as electrical W, at most rated."""
        return self._turbines.available(self.wind)

    @property
    def running(self) -> Bools:
        """Which turbines are on the grid in the coming second."""
        return self._turbines.running

    def measure(self) -> dict[str, Any]:
        """The keyword arguments of `Dispatcher.step`."""
        demand = self.demand.item(min(self.time, self.steps - 1))
        inputs = self._links.read() | orders(self._farm, demand, self.time)
        return self._episodes.change(inputs) if self._episodes else inputs

    def advance(self, setpoints: ArrayLike) -> None:
        """Run for one second. Turbines clip their set-points to 0..rated."""
        wanted = checked_setpoints(setpoints, len(self.wind), self.time)
        self._links.follow_failures(self.time)
        self._step(wanted)
        self.time += 1
        self._follow_episodes()

    def close(self) -> None:
        """This plant holds nothing that must be given back."""

    def set_online(self, index: int, running: bool) -> None:
        """Trip turbine `index` (from 0) or return it, now. Sensors tell of it late."""
        self._turbines.set_enabled(index, running)
        self._links.update_running(self._turbines)

    def set_link(self, index: int, up: bool) -> None:
        """Cut or mend the link of turbine `index` (from 0), which runs on at its last set-point."""
        self._links.set_link(index, up)

    def _follow_episodes(self) -> None:
        if not self._episodes:
            return
        self._episodes.move_to(self.time)
        self._episodes.put_ice(self._turbines.clean)
        before, self._tripped = self._tripped, self._episodes.tripped
        for index in before ^ self._tripped:
            self._turbines.set_enabled(index, index in before)
            if self.time:
                self._links.update_running(self._turbines)

    def _step(self, setpoints: Floats) -> None:
        free, turbines, episodes = self._free, self._turbines, self._episodes
        after, before, until = self._links.send(setpoints)
        if episodes:
            after, before = episodes.obeyed(after), episodes.obeyed(before)
        if turbines.structure:
            scale = episodes.wind_factor(free.mean) if episodes else 1.0
            turbines.structure.stir(scale * free.mean, scale * free.spread)
        turbines.advance(self.wind, after, before, until)
        free.advance()
        speed = free.speed * self._hub_winds
        if episodes and (factor := episodes.wind_factor(free.mean)) != 1:
            speed = np.maximum(speed * factor, CALM)
        reached, self.wind = self.wind, speed * self._wakes.advance(free, turbines)
        self._links.sample(reached if turbines.structure else self.wind, free.direction, turbines)


def wake_model(farm: Farm) -> str:
    """The one that the built-in plant has."""
    return farm.simulation.wake_model or ("gaussian" if farm.has_flexible_plant else "dynamic")


def _wakes(farm: Farm) -> Wakes:
    if wake_model(farm) == "floris":
        return FlorisWakes(farm)
    return DynamicWakes(farm, FITTED if wake_model(farm) == "gaussian" else None)
