"""FAST.Farm, with OpenFAST's turbines under ROSCO, stepped once a second."""

import math
from contextlib import ExitStack
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.simulation.interface import LOADS, checked_setpoints, checked_steps
from windmpc.simulation.links import Links
from windmpc.simulation.openfast.case import EXCHANGES, MAIN_FILE, write_case
from windmpc.simulation.openfast.exchange import Exchange
from windmpc.simulation.openfast.grids import Grids, Resolution
from windmpc.simulation.openfast.message import Message, ProtocolError
from windmpc.simulation.openfast.outputs import OutputError, Outputs
from windmpc.simulation.openfast.rosco_library import rosco_library
from windmpc.simulation.openfast.scope import check_fastfarm
from windmpc.simulation.openfast.tools import program
from windmpc.simulation.openfast.turbsim import wind_box
from windmpc.simulation.openfast.workspace import Workspace
from windmpc.simulation.sensors import Sensors
from windmpc.simulation.site import Site
from windmpc.simulation.turbines import GENERATOR_SPEED, PITCH, POWER, ROTOR_SPEED

RESOLUTION = Resolution()
PATIENCE = 60.0  # s of silence from a small farm that mean a hang
PATIENCE_PER_TURBINE = 5.0


class _Turbines:
    """What the sensors read. ROSCO's turbines never stop."""

    def __init__(self, n: int) -> None:
        self.state: Floats = np.zeros((max(PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER) + 1, n))
        self.running: Bools = np.ones(n, bool)


class FastFarm:
    """A `SteppedPlant`. It starts with developed wakes, at an equal split of the first demand.

    `wind` is the mean over the rotor and the last second, and the sensors read ROSCO's estimate of
    it. A set-point reaches ROSCO with its first message of the second.
    """

    wind: Floats
    pitch: Floats
    rotor_speed: Floats
    power: Floats
    thrust: Floats
    shaft_torque: Floats

    def __init__(self, farm: Farm, seed: int = 0, steps: int | None = None) -> None:
        self.steps = checked_steps(farm, seed, steps)
        check_fastfarm(farm, self.steps)
        self.demand, self.time = farm.demand.series(self.steps), 0
        self.fine_loads: dict[str, Floats] = {}
        self._farm, self._site, n = farm, Site.of(farm), farm.turbines
        _, sensor_rng, nacelle_rng, link_rng = np.random.default_rng(seed).spawn(4)
        self._links = Links(farm, Sensors(farm, sensor_rng, nacelle_rng), link_rng)
        self._turbines = _Turbines(n)
        share = np.full(n, float(self.demand[0]) / n)
        self._reference = np.minimum(share / farm.turbine.rated_power, 1.0)

        grids = Grids(farm, RESOLUTION)
        seconds = grids.settling + self.steps
        library, wind = rosco_library(), wind_box(farm, grids, seed, seconds)
        with ExitStack() as stack:
            self._exchange = Exchange("tcp://127.0.0.1:*", n)
            stack.callback(self._exchange.close)
            self._space = Workspace()
            stack.callback(self._space.close)
            folder, address = self._space.folder, self._exchange.address
            try:
                # A second is known to be over when the next one starts.
                write_case(
                    folder, farm, grids, seconds + 1, wind=wind, library=library, address=address
                )
            except OSError as error:
                raise ToolchainError(f"cannot write FAST.Farm's input files: {error}") from error
            self._outputs = Outputs(folder, n, grids.step)
            # With no buffer, a line of output is in its file when the time step ends.
            self._space.start([program("FAST.Farm"), MAIN_FILE], GFORTRAN_FORMATTED_BUFFER_SIZE="1")
            for _ in range(grids.settling):
                self._step(share)
            self._cleanup = stack.pop_all()

    @property
    def available(self) -> Floats:
        """The power of `wind` at the rotor's best Cp, as electrical W, at most rated."""
        turbine = self._farm.turbine
        return turbine.available_power(np.minimum(self.wind, turbine.cut_out))

    def measure(self) -> dict[str, Any]:
        """The keyword arguments of `Dispatcher.step`."""
        return self._links.read() | {"demand": self.demand.item(min(self.time, self.steps - 1))}

    def advance(self, setpoints: ArrayLike) -> None:
        """Run for one second. Turbines clip their set-points to 0..rated."""
        wanted = checked_setpoints(setpoints, self._farm.turbines, self.time)
        if self.time >= self.steps:
            raise ValueError(f"the run has ended: FAST.Farm was started for {self.steps} steps")
        self._links.follow_failures(self.time)
        self._step(wanted)
        self.time += 1

    def close(self) -> None:
        """End FAST.Farm, and remove its files."""
        self._cleanup.close()

    def _step(self, setpoints: Floats) -> None:
        ratings, start = self._ratings(*self._links.send(setpoints)), self._exchange.time

        def rating(message: Message) -> float:
            row = min(max(round((message.time - start) * EXCHANGES) - 1, 0), EXCHANGES - 1)
            return float(ratings[row, message.turbine - 1])

        try:
            heard = self._exchange.second(rating, self._idle)
            if heard is None or not all(heard):
                raise ProtocolError(f"ended its run early, after {start} s")
            true = self._outputs.second(start + 1)
        except (ProtocolError, OutputError) as error:
            raise self._space.failure(str(error)) from None
        wind, filtered = np.array([(m[-1].wind, m[-1].generator_speed) for m in heard]).T
        if not np.isfinite(wind + filtered).all():
            raise self._space.failure(f"has diverged: ROSCO sent NaN in second {start + 1}")

        self.fine_loads = {name: true[name] for name in LOADS}
        self.wind, self.power, self.thrust, self.shaft_torque = (
            true[name].mean(axis=0) for name in ("wind", "power", "thrust", "shaft_torque")
        )
        self.pitch, self.rotor_speed = true["pitch"][-1], true["rotor_speed"][-1]
        rows = [PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER]
        self._turbines.state[rows] = self.pitch, self.rotor_speed, filtered, self.power
        self._links.sample(wind, self._farm.wind.direction, self._turbines)

    def _ratings(self, after: Floats, before: Floats, switch: float) -> Floats:
        """Each message's share of rated power in this second, behind the site's lag and ramp."""
        lag, ramp = self._site.power_lag, self._site.turbine_ramp
        memory = math.exp(-1 / EXCHANGES / lag) if lag else 0.0
        most = math.inf if ramp is None else ramp / EXCHANGES
        early, late = np.clip(np.array([before, after]) / self._farm.turbine.rated_power, 0, 1)
        rows = np.empty((EXCHANGES, len(after)))
        for row in range(EXCHANGES):
            order = early if row < round(switch * EXCHANGES) else late
            change = (1 - memory) * (order - self._reference)
            rows[row] = self._reference = self._reference + change.clip(-most, most)
        return rows

    def _idle(self, silence: float) -> None:
        self._space.check_running()
        if silence > PATIENCE + PATIENCE_PER_TURBINE * self._farm.turbines:
            raise ProtocolError(
                f"hangs: no turbine has called for {silence:.0f} s, at {self._exchange.time} s of"
                " simulated time"
            )
