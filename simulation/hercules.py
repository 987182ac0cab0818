"""A farm of NREL 5 MW turbines in NREL's Hercules, under any controller that hycon's could be.

Hercules's inputs are written from the farm: its layout, its free wind and its demand. The figures
of the two turbine models are those of Hercules's own examples.
"""

import io
import logging
import tempfile
from collections.abc import Callable
from contextlib import chdir, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np
import yaml

from windmpc.design.arrays import Floats
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.builtin_turbines import nrel_5mw
from windmpc.design.farm.description import Farm
from windmpc.simulation.weather import Weather
from windmpc.simulation.wind import FreeWind

COMPONENT = "wind_farm"
RESPONSES = {"filter": {"power_lag": 12.0, "power_lag_down": 0.0}, "rotor": {"power_lag": 7.0}}
"""The `[site]` keys for each turbine model. The rotor model's lag is that of its inertia."""
_START = np.datetime64("2020-01-01T00:00:00")

Model = Literal["filter", "rotor"]


@dataclass(frozen=True, eq=False)
class HerculesRun:
    """W, at each of Hercules's steps."""

    demand: Floats
    power: Floats
    available: Floats  # in the turbines' winds


def run_hercules(
    farm: Farm, make: Callable[[Any], Any], model: Model, seed: int = 0, dt: float = 1.0
) -> HerculesRun:
    """`make` takes hycon's interface, and gives the controller of `COMPONENT`."""
    try:
        from hercules import HerculesModel  # pyright: ignore
        from hycon.controllers import HybridSupervisoryControllerGeneric  # pyright: ignore
        from hycon.interfaces import HerculesInterface  # pyright: ignore
    except ImportError as error:
        raise ToolchainError('Hercules is missing; pip install ".[hercules]"') from error
    rows: list[tuple[float, float, float]] = []
    quiet = io.StringIO()
    with tempfile.TemporaryDirectory() as folder, chdir(folder), redirect_stdout(quiet):
        with redirect_stderr(quiet):
            simulator = HerculesModel(_write_inputs(farm, model, seed, dt))
        interface = HerculesInterface(simulator.h_dict)
        parameters = {"component_controllers": [make(interface)]}
        simulator.assign_controller(
            HybridSupervisoryControllerGeneric(interface, controller_parameters=parameters)
        )
        step = simulator.hybrid_plant.step

        def recorded(h_dict: dict[str, Any]) -> dict[str, Any]:
            # FLORIS gives NaN for no power, or for less, which hycon asks at a high gain.
            sent = h_dict[COMPONENT]["turbine_power_setpoints"]
            h_dict[COMPONENT]["turbine_power_setpoints"] = np.maximum(sent, 1.0)
            h_dict = step(h_dict)
            own, asked = h_dict[COMPONENT], h_dict["external_signals"]["plant_power_reference"]
            in_wind = farm.fleet.available_power(own["wind_speeds_withwakes"]).sum()
            rows.append((1e3 * float(asked), 1e3 * float(own["power"]), float(in_wind)))
            return h_dict

        simulator.hybrid_plant.step = recorded
        with redirect_stderr(quiet):
            simulator.run()
        logging.shutdown()
    return HerculesRun(*np.array(rows).T)


def _write_inputs(farm: Farm, model: Model, seed: int, dt: float) -> str:
    """In the present folder. Returns the main file's name."""
    from floris import FlorisModel

    steps = farm.simulation.duration
    stamps = [f"{_START + second}Z" for second in np.arange(steps + 2)]
    free = FreeWind(farm, Weather(farm, steps), np.random.default_rng(seed), 0)
    winds = []
    for _ in stamps:
        winds.append([free.direction, *free.speed])
        free.advance()
    _write_table(
        "wind.csv", stamps, ["wd_mean", *(f"ws_{i:03}" for i in range(farm.turbines))], winds
    )
    demand = farm.demand.series(len(stamps))[:, None] / 1e3
    _write_table("demand.csv", stamps, ["plant_power_reference"], demand.tolist())
    floris = FlorisModel.get_defaults()
    floris["farm"] |= {"layout_x": farm.x.tolist(), "layout_y": farm.y.tolist()}
    floris["flow_field"] |= {"wind_shear": 0.0, "reference_wind_height": -1}
    floris["flow_field"] |= {"wind_speeds": [8.0], "wind_directions": [270.0]}
    floris["flow_field"]["turbulence_intensities"] = [0.06]
    component = {
        "component_type": "WindFarm",
        "floris_input_file": "floris.yaml",
        "wind_input_filename": "wind.csv",
        "turbine_file_name": "turbine.yaml",
        "floris_update_time_s": 30.0,
        "log_channels": ["power"],
    }
    main = {
        "dt": dt,
        "starttime_utc": stamps[0],
        "endtime_utc": stamps[steps - 1],
        "plant": {"interconnect_limit": farm.rating / 1e3},
        "external_data": {"external_data_file": "demand.csv"},
        COMPONENT: component,
    }
    for name, tables in ("floris", floris), ("turbine", _turbine(model)), ("main", main):
        Path(f"{name}.yaml").write_text(yaml.safe_dump(tables), "utf-8")
    return "main.yaml"


def _write_table(name: str, stamps: list[str], columns: list[str], rows: list[list[float]]) -> None:
    lines = [
        ",".join([stamp, *map("{:.4f}".format, row)])
        for stamp, row in zip(stamps, rows, strict=True)
    ]
    Path(name).write_text("\n".join([",".join(["time_utc", *columns]), *lines]), "utf-8")


def _turbine(model: Model) -> dict[str, Any]:
    if model == "filter":
        lag = RESPONSES[model]["power_lag"]
        return {"turbine_model_type": "filter_model", "filter_model": {"time_constant": lag}}
    turbine = nrel_5mw()
    rotor = turbine.rotor
    with Path("rotor.txt").open("w", encoding="utf-8") as file:
        for title, table in (
            ("Pitch angle", rotor.pitch[None]),
            ("TSR", rotor.tip_speed_ratio[None]),
            ("Power\n", rotor.cp),
            ("Thrust\n", rotor.ct),
            ("Torque\n", rotor.cp / rotor.tip_speed_ratio[:, None]),
        ):
            np.savetxt(file, table, header=title, comments="")
    figures = {
        "rotor_inertia": 38_677_052,
        "rated_rotor_speed": turbine.rated_rotor_speed,
        "rated_torque": turbine.rated_torque,
        "cq_table_file": "rotor.txt",
        "rho": turbine.air_density,
        "filterfreq_rotor_speed": turbine.filter_corner,
        "gearbox_ratio": turbine.gear_ratio,
        "gen_efficiency": turbine.efficiency,
        "max_torque_rate": 15_000,
        "max_pitch_rate": 0.1745,
        "initial_rpm": 10,
        "controller": {
            "r2_k_torque": turbine.rated_torque / turbine.rated_speed**2,
            "kp_pitch": turbine.pitch_kp,
            "ki_pitch": turbine.pitch_ki,
        },
    }
    return {"turbine_model_type": "dof1_model", "dof1_model": figures}
