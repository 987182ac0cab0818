"""FAST.Farm, with OpenFAST's turbines under ROSCO, stepped once a second."""

from contextlib import ExitStack
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.simulation.interface import LOADS, checked_setpoints, checked_steps
from windmpc.simulation.openfast.case import MAIN_FILE, write_case
from windmpc.simulation.openfast.coupling import Coupling
from windmpc.simulation.openfast.exchange import Exchange
from windmpc.simulation.openfast.grids import Grids, Resolution
from windmpc.simulation.openfast.message import ProtocolError
from windmpc.simulation.openfast.outputs import OutputError, Outputs
from windmpc.simulation.openfast.rosco_library import rosco_library
from windmpc.simulation.openfast.scope import check_fastfarm
from windmpc.simulation.openfast.tools import program
from windmpc.simulation.openfast.turbsim import wind_box
from windmpc.simulation.openfast.workspace import Workspace

RESOLUTION = Resolution()
PATIENCE = 60.0  # s of silence from a small farm that mean a hang
PATIENCE_PER_TURBINE = 5.0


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
        self._farm, self._end, n = farm, self.steps, farm.turbines
        grids = Grids(farm, RESOLUTION)
        seconds = grids.settling + self.steps
        library, wind = rosco_library(), wind_box(farm, grids, seed, seconds)
        with ExitStack() as stack:
            self._exchange = Exchange("tcp://127.0.0.1:*", n)
            stack.callback(self._exchange.close)
            self._coupling = Coupling(farm, self._exchange, seed)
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
                self._step(self._coupling.split)
            self._cleanup = stack.pop_all()

    @property
    def available(self) -> Floats:
        """The power of `wind` at the rotor's best Cp, as electrical W, at most rated."""
        turbine = self._farm.turbine
        return turbine.available_power(np.minimum(self.wind, turbine.cut_out))

    @property
    def running(self) -> Bools:
        return self._coupling.running

    def measure(self) -> dict[str, Any]:
        """The keyword arguments of `Dispatcher.step`."""
        return self._coupling.read(self.demand.item(min(self.time, self.steps - 1)), self.time)

    def advance(self, setpoints: ArrayLike) -> None:
        """Run for one second. Turbines clip their set-points to 0..rated."""
        wanted = checked_setpoints(setpoints, self._farm.turbines, self.time)
        if self.time >= self._end:
            raise ValueError(f"FAST.Farm has ended, after {self._end} steps")
        self._coupling.links.follow_failures(self.time)
        self._step(wanted)
        self.time += 1

    def close(self) -> None:
        """End FAST.Farm, and remove its files."""
        self._cleanup.close()
        self._end = self.time

    def _step(self, setpoints: Floats) -> None:
        start = self._exchange.time
        try:
            heard = self._coupling.run(setpoints, self._idle)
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
        self._coupling.sample(wind, self.pitch, self.rotor_speed, filtered, self.power)

    def _idle(self, silence: float) -> None:
        self._space.check_running()
        if silence > PATIENCE + PATIENCE_PER_TURBINE * self._farm.turbines:
            raise ProtocolError(
                f"hangs: no turbine has called for {silence:.0f} s, at {self._exchange.time} s of"
                " simulated time"
            )
