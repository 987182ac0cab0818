"""What every plant offers, and what every plant checks."""

import math
from collections.abc import Mapping
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.simulation.episodes import check_episodes
from windmpc.simulation.orders import check_orders

LOADS = "thrust", "shaft_torque", "tower_moment"


class SteppedPlant(Protocol):
    """Call `measure`, then `advance` with the set-points, `steps` times; then `close`.

    The arrays are true values, one for each turbine. Power and loads are means over the last
    second.
    """

    steps: int
    time: int
    demand: Floats  # W, (steps,)
    wind: Floats
    pitch: Floats
    rotor_speed: Floats
    power: Floats
    thrust: Floats
    shaft_torque: Floats

    @property
    def available(self) -> Floats: ...

    @property
    def running(self) -> Bools: ...

    @property
    def fine_loads(self) -> Mapping[str, Floats]:
        """`LOADS` at every time step of the last second, (steps, turbines), or nothing."""

    def measure(self) -> dict[str, Any]: ...

    def advance(self, setpoints: ArrayLike) -> None: ...

    def close(self) -> None: ...


def check_inputs(farm: Farm, steps: int) -> None:
    """Raise `InputError` unless the farm's demand and wind are given, once, for a whole run."""
    record = farm.wind.record
    ends = {
        # Time stamps are rounded to microseconds, so a whole second may fall short by one.
        "demand signal": None if farm.demand.end is None else int(farm.demand.end + 1e-6),
        "wind record": None if record is None else len(record),
    }
    for name, end in ends.items():
        if end is not None and steps > end:
            raise InputError(
                f"{farm.name}: the run lasts {steps} s but the {name} only {end} s;"
                f" set --duration or [simulation] duration to {end} or less"
            )
    check_links(farm)
    check_orders(farm)
    check_episodes(farm)
    if record is not None and farm.simulation.weather:
        raise InputError(
            f"{farm.name}: [wind] record and [simulation] weather both give the wind speed;"
            " remove one of them"
        )


def check_links(farm: Farm) -> None:
    """Raise `InputError` for a link failure of a turbine that the farm does not have."""
    for turbine, _, _ in farm.simulation.link_failures:
        if turbine > farm.turbines:
            raise InputError(
                f"{farm.name}: [simulation] link_failures names turbine {turbine}, but there are"
                f" only {farm.turbines}"
            )


def checked_steps(farm: Farm, seed: int, steps: int | None) -> int:
    """The length of a run that the farm's inputs cover; by default, the farm's own."""
    steps = farm.simulation.duration if steps is None else steps
    if steps < 1 or seed < 0:
        raise InputError(f"a run needs steps ≥ 1 and seed ≥ 0, not {steps} and {seed}")
    check_inputs(farm, steps)
    return steps


def checked_setpoints(setpoints: ArrayLike, turbines: int, time: int) -> Floats:
    """A copy, or `ValueError`."""
    wanted = np.array(setpoints, float)
    if wanted.shape != (turbines,) or not math.isfinite(sum(wanted.tolist())):
        raise ValueError(f"step {time}: the plant needs {turbines} finite set-points, not {wanted}")
    return wanted
