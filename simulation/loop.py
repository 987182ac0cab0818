"""The closed loop of the plant and a dispatcher."""

from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from time import perf_counter
from typing import Any

import numpy as np

from windmpc.design.arrays import Bools, Floats, Ints
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher
from windmpc.simulation.interface import SteppedPlant, check_inputs
from windmpc.simulation.logbook import Logbook
from windmpc.simulation.openfast.plant import FastFarm
from windmpc.simulation.openfast.scope import check_fastfarm
from windmpc.simulation.plant import Plant
from windmpc.simulation.site import Site, further_losses

GRID_SIGNALS = "available", "firm", "target", "set_by", "frequency", "reserve", "export_limit"
MAX_SAMPLES = 25_000_000  # seconds × turbines in a recorded run, which is 1.6 GB


@dataclass(frozen=True, eq=False)
class Run:
    """True values, one row per second and one column per turbine.

    Power and loads are means over the second; pitch and rotor speed are those at its start.
    `reported` holds inputs of the step that made each row's set-points, so its power is that of
    the row before, or older. It is empty where the links are ideal and there is no meter.
    `fine_loads` holds the loads of a plant that resolves them, with several rows for each second.
    `grid` holds what the dispatcher told the grid, and with a `[grid]` table its target and inputs.
    `log` holds the orders and answers of each step, unless the dispatcher has no target.
    """

    demand: Floats  # W, (T,)
    setpoints: Floats  # W
    power: Floats  # W
    wind: Floats  # m/s
    available: Floats  # W
    thrust: Floats  # N
    shaft_torque: Floats  # N·m
    pitch: Floats  # degrees
    rotor_speed: Floats  # rad/s
    status: Ints  # `Status` values, (T,)
    step_time: Floats  # s spent in the dispatcher, (T,)
    losses: float = 0.0  # the share of the power that does not reach the meter
    reported: Mapping[str, Floats] = field(default_factory=dict)  # "power", "wind" and any "meter"
    tower_moment: Floats | None = None  # N·m, fore-aft at the base, if the plant has a tower
    fine_loads: Mapping[str, Floats] = field(default_factory=dict)  # by the names above
    grid: Mapping[str, Floats] = field(default_factory=dict)  # `GRID_SIGNALS` that the run has
    further_losses: Floats | float = 0.0  # W: the own use, and losses that grow with the power
    running: Bools | None = None  # whether each turbine is on the grid
    log: Logbook | None = None

    @property
    def target(self) -> Floats:
        """W that the farm should deliver: the demand, after the grid functions if it has any."""
        return self.grid.get("target", self.demand)

    @property
    def is_short_of_wind(self) -> Bools:
        """Whether the wind's power is under the target, (T,)."""
        return np.asarray((1 - self.losses) * self.available.sum(axis=1) < self.target)

    @property
    def delivered(self) -> Floats:
        """W at the meter, (T,)."""
        return np.asarray((1 - self.losses) * self.power.sum(axis=1) - self.further_losses)


def check_scenario(farm: Farm) -> None:
    """Raise the `InputError`, or the error for a missing tool, that `simulate` would, at once."""
    steps, n = farm.simulation.duration, farm.turbines
    check_inputs(farm, steps)
    if farm.simulation.plant == "fastfarm":
        check_fastfarm(farm, steps)
    if steps * n > MAX_SAMPLES:
        raise InputError(
            f"{farm.name}: {steps} s of {n} turbines is too much to record;"
            f" set --duration or [simulation] duration to {MAX_SAMPLES // n} or less"
        )


def _reported_signals(farm: Farm) -> tuple[str, ...]:
    """The inputs worth recording: none, unless the site or the links make them differ."""
    if farm.site.meter:
        return "power", "wind", "meter"
    site, plant = Site.of(farm), farm.simulation
    slow = site.setpoint_delay or site.measurement_delay or site.power_lag or site.turbine_ramp
    coarse = site.refresh > 1 or site.anemometer_noise or plant.rounding or plant.link_failures
    return ("power", "wind") if slow or coarse else ()


def open_plant(farm: Farm, seed: int = 0, steps: int | None = None) -> SteppedPlant:
    """The plant that `[simulation] plant` names, settled and ready. The caller closes it."""
    return (FastFarm if farm.simulation.plant == "fastfarm" else Plant)(farm.as_built, seed, steps)


def simulate(
    farm: Farm, dispatcher: Dispatcher, seed: int = 0, *, on_step: Callable[[], None] = lambda: None
) -> Run:
    """Run a fresh dispatcher against the farm's plant for `[simulation] duration` seconds.

    In a restart episode, the dispatcher is `reset` if it can be.
    """
    check_scenario(farm)
    with closing(open_plant(farm, seed)) as plant:
        return record(farm, plant, dispatcher, on_step)


def record(
    farm: Farm,
    plant: SteppedPlant,
    dispatcher: Dispatcher,
    on_step: Callable[[], None] = lambda: None,
) -> Run:
    """As `simulate`, on a plant that is open."""
    steps, n = plant.steps, farm.turbines
    fine: dict[str, Any] = {
        name: np.empty((steps, *samples.shape), np.float32)
        for name, samples in plant.fine_loads.items()
    }
    setpoints, power, wind, available, thrust, shaft, pitch, speed = np.empty((8, steps, n))
    status, step_time = np.empty(steps, np.int32), np.empty(steps)
    reported = {
        name: np.empty(steps if name == "meter" else (steps, n)) for name in _reported_signals(farm)
    }
    running, log = np.empty((steps, n), bool), Logbook(farm, steps)
    restarts = {episode.start for episode in farm.simulation.episodes if episode.kind == "restart"}
    for k in range(steps):
        reading = plant.measure()
        for name, values in reported.items():
            values[k] = reading[name]
        if k in restarts and hasattr(dispatcher, "reset"):
            dispatcher.reset()
        start = perf_counter()
        result = dispatcher.step(**reading)
        step_time[k] = perf_counter() - start
        log.enter(reading, result)
        running[k] = plant.running
        wind[k], available[k] = plant.wind, plant.available
        pitch[k], speed[k] = plant.pitch, plant.rotor_speed
        plant.advance(result.setpoints)
        setpoints[k], status[k] = result.setpoints, int(result.status)
        power[k], thrust[k], shaft[k] = plant.power, plant.thrust, plant.shaft_torque
        for name, rows in fine.items():
            rows[k] = plant.fine_loads[name]
        on_step()
    tower = fine["tower_moment"].mean(axis=1, dtype=float) if fine else None
    columns = setpoints, power, wind, available, thrust, shaft, pitch, speed
    return Run(
        plant.demand,
        *columns,
        status,
        step_time,
        farm.simulation.losses,
        reported,
        tower,
        {name: rows.reshape(-1, n) for name, rows in fine.items()},
        _grid_signals(farm, log) if log.is_whole else {},
        further_losses(farm, power.sum(axis=1)),
        running,
        log if log.is_whole else None,
    )


def _grid_signals(farm: Farm, log: Logbook) -> dict[str, Floats]:
    limited = not np.isinf(log.export_limit).all()
    has = dict.fromkeys(("target", "set_by"), bool(farm.grid) or limited)
    has |= {"frequency": bool(farm.grid and farm.grid.nominal_hz), "reserve": bool(farm.grid)}
    has["export_limit"] = limited
    return {name: getattr(log, name) for name in GRID_SIGNALS if has.get(name, True)}
