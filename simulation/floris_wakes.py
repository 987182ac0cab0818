"""Wakes from FLORIS's Gauss-curl hybrid model, as a check that does not depend on ours."""

import logging
from typing import Any

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.models.turbine import Turbine
from windmpc.simulation.turbines import Turbines
from windmpc.simulation.wind import SLOWEST, FreeWind

LIBRARY = {"nrel-5mw": ("nrel_5MW", 90.0), "iea-15mw": ("iea_15MW", 150.0)}  # with its hub height
SETTLING_INTERVAL = 300  # s between calls before the run, when set-points are constant
LEAST_POWER = 1.0  # W; FLORIS divides by the thrust coefficient


class FlorisWakes:
    """FLORIS is steady, so it is solved every few seconds for the mean wind and the turbines'
    set-points, and each rotor follows with a lag equal to its neighbour's travel time."""

    def __init__(self, farm: Farm) -> None:
        try:
            from floris import FlorisModel
        except ImportError as error:
            raise ToolchainError(
                'wake_model = "floris" needs FLORIS; in the checkout, pip install ".[floris]"'
            ) from error
        inputs = FlorisModel.get_defaults()
        inputs["logging"]["console"]["enable"] = False
        inputs["flow_field"] |= {"wind_shear": 0.0, "air_density": farm.turbine.air_density}
        inputs["flow_field"] |= {"reference_wind_height": farm.turbine.height}
        types = [_definition(turbine, k) for k, turbine in enumerate(farm.types)]
        inputs["farm"] |= {
            "layout_x": (farm.x - farm.x.mean()).tolist(),
            "layout_y": (farm.y - farm.y.mean()).tolist(),
            "turbine_type": [types[k] for k in farm.fleet.type_of],
        }
        self._model = FlorisModel(inputs)
        self._model.set_operation_model("simple-derating")
        logging.getLogger("floris").setLevel(logging.ERROR)
        self._interval, self._depth = farm.simulation.wake_interval, farm.simulation.wake_depth
        self._started = False
        self._sum, self._count = np.zeros(farm.turbines), 0
        self._factor, self._target = np.ones(farm.turbines), np.ones(farm.turbines)

    def advance(self, free: FreeWind, turbines: Turbines) -> Floats:
        speed = max(free.mean, SLOWEST)
        self._sum += turbines.setpoints * turbines.running
        self._count += 1
        interval = self._interval if free.time >= 0 else SETTLING_INTERVAL
        if self._count >= interval or not self._started:
            self._model.set(
                wind_speeds=[speed],
                wind_directions=[free.direction % 360],
                turbulence_intensities=[min(max(free.spread / speed, 0.01), 1.0)],
                power_setpoints=np.maximum(self._sum / self._count, LEAST_POWER)[None, :],
            )
            with np.errstate(divide="ignore", invalid="ignore"):
                self._model.run()
            deficit = 1 - self._model.turbine_average_velocities[0] / speed
            self._target = np.clip(1 - self._depth * deficit, 0.05, 1.0)
            self._sum[:], self._count = 0.0, 0
        lag = np.maximum(free.fetch / speed, self._interval) if self._started else 1.0
        self._factor += (self._target - self._factor) / lag
        self._started = True
        return self._factor


def _definition(turbine: Turbine, number: int) -> Any:
    """The name of one of FLORIS's turbines, or one with this type's steady power and thrust."""
    from floris.turbine_library import build_cosine_loss_turbine_dict

    if (known := LIBRARY.get(turbine.name)) and turbine.height == known[1]:
        return known[0]
    wind = np.linspace(turbine.cut_in, turbine.cut_out, 45)
    speed, pitch = turbine.steady_state(wind, turbine.rated_power)
    torque, thrust = turbine.aerodynamics(wind, speed, pitch)
    curves = {
        "wind_speed": wind.tolist(),
        "power": (turbine.efficiency * torque * speed / 1e3).tolist(),
        "thrust_coefficient": (thrust / (turbine.swept_pressure * wind**2)).tolist(),
    }
    return build_cosine_loss_turbine_dict(
        curves,
        f"type {number}",
        hub_height=turbine.height,
        rotor_diameter=2 * turbine.rotor_radius,
        TSR=turbine.rotor.best[0],
        ref_air_density=turbine.air_density,
    )
