"""What a FAST.Farm run cannot honour or does not have, said before any work is done."""

from windmpc.design.errors import InputError
from windmpc.design.farm.builtin_turbines import nrel_5mw, nrel_5mw_rosco
from windmpc.design.farm.description import Farm
from windmpc.design.farm.simulation_tables import SimulationSettings
from windmpc.simulation.openfast.tools import check_zmq, program, rosco_files

LONGEST_RUN = 14_400  # s; the whole wind is held in memory
SLOWEST_WIND = 5.0  # m/s; ROSCO neither stops a turbine nor starts it again
MOST_TURBULENCE = 0.3
_OWN_PLANT_ONLY = (
    "torque_curve_error",
    "rotor_table_error",
    "gusts",
    "wake_model",
    "wake_interval",
    "direction_change",
    "weather",
)


def check_fastfarm(farm: Farm, steps: int) -> None:
    """Raise `InputError` for a farm that FAST.Farm cannot run, or `ToolchainError`."""
    if problem := _problem(farm, steps):
        raise InputError(f"{farm.name}: the FAST.Farm plant {problem}, or use the built-in plant")
    program("FAST.Farm")
    program("turbsim")
    rosco_files()
    check_zmq()


def _problem(farm: Farm, steps: int) -> str | None:
    turbine, known, wind = farm.turbine, nrel_5mw_rosco(), farm.wind
    if turbine.name not in (known.name, nrel_5mw().name):
        return f'has no deck for the turbine {turbine.name!r}; set [farm] turbine = "{known.name}"'
    plain = SimulationSettings()
    if keys := [k for k in _OWN_PLANT_ONLY if getattr(farm.simulation, k) != getattr(plain, k)]:
        return f"cannot honour [simulation] {', '.join(keys)}; remove that"
    if wind.record is not None:
        return "takes its wind from TurbSim, and cannot replay [wind] record; remove that"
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
    if steps > LONGEST_RUN:
        return f"runs for {LONGEST_RUN} s at most; shorten --duration or [simulation] duration"
    return None
