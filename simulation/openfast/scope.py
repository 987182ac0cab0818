"""What a FAST.Farm run cannot honour or does not have, said before any work is done."""

import math

from windmpc.design.errors import InputError
from windmpc.design.farm.builtin_turbines import nrel_5mw, nrel_5mw_rosco
from windmpc.design.farm.description import Farm
from windmpc.design.farm.simulation_tables import SimulationSettings
from windmpc.simulation.openfast.grids import Grids, Resolution
from windmpc.simulation.openfast.tools import check_zmq, program, rosco_files

LONGEST_RUN = 4090  # s, with the settling: from 4096 s on, FAST.Farm's times leave its wind's grid
MOST_SAMPLES = 200_000_000  # of the wind, which FAST.Farm holds in memory at 12 bytes each
SLOWEST_WIND = 5.0  # m/s; ROSCO neither stops a turbine nor starts it again
MOST_TURBULENCE = 0.3
_OWN_PLANT_ONLY = (
    "torque_curve_error",
    "rotor_table_error",
    "gusts",
    "wake_model",
    "wake_depth",
    "wake_interval",
    "direction_change",
    "weather",
    "restart_time",
    "episodes",
)


def check_fastfarm(farm: Farm, steps: int) -> None:
    """Raise `InputError` for a farm that FAST.Farm cannot run, or `ToolchainError`."""
    if problem := _problem(farm, steps):
        raise InputError(f"{farm.name}: the FAST.Farm plant {problem}, or use the built-in plant")
    program("FAST.Farm")
    program("turbsim")
    rosco_files()
    check_zmq()


def own_plant_keys(farm: Farm) -> list[str]:
    """The keys that the farm sets, and that only the built-in plant has."""
    plain, own = SimulationSettings(), farm.simulation
    if own.wake_model != "floris":  # FAST.Farm's own wakes take the place of the built-in laws
        own = farm.with_simulation(wake_model=None).simulation
    keys = [f"[simulation] {k}" for k in _OWN_PLANT_ONLY if getattr(own, k) != getattr(plain, k)]
    return keys if farm.wind.record is None else [*keys, "[wind] record"]


def _problem(farm: Farm, steps: int) -> str | None:
    turbine, known, wind = farm.as_built.turbine, nrel_5mw_rosco(), farm.wind
    same = all(
        getattr(turbine, k) == getattr(known, k) for k in ("rated_power", "rotor_radius", "inertia")
    )
    if farm.other_types:
        return f'has a deck for one type alone; set [farm] turbine = "{known.name}"'
    if not same or turbine.name not in (known.name, nrel_5mw().name):
        return f'has no deck for the turbine {turbine.name!r}; set [farm] turbine = "{known.name}"'
    if keys := own_plant_keys(farm):
        return f"cannot honour {', '.join(keys)}; remove that"
    if not SLOWEST_WIND <= wind.speed <= turbine.cut_out:
        return (
            f"does not stop or start turbines; set [wind] speed within {SLOWEST_WIND:g} to"
            f" {turbine.cut_out:g} m/s"
        )
    if wind.turbulence_intensity * farm.simulation.turbulence_factor > MOST_TURBULENCE:
        return (
            "needs a wind that does not turn round; keep [wind] turbulence_intensity times"
            f" [simulation] turbulence_factor within {MOST_TURBULENCE:g}"
        )
    grids = Grids(farm, Resolution())
    if steps > (longest := LONGEST_RUN - grids.settling):
        return f"runs for {longest} s at most; shorten --duration or [simulation] duration"
    area = grids.wind_y.count * grids.wind_z.count
    samples = area * (grids.settling + steps) / grids.resolution.wind_step
    if max(samples, 10 * math.prod(axis.count for axis in grids.farm)) > MOST_SAMPLES:
        return (
            f"cannot hold {steps} s of wind over {grids.farm[0].length / 1e3:.1f} km ×"
            f" {grids.wind_y.length / 1e3:.1f} km; make the run shorter or the layout smaller"
        )
    return None
