"""windmpc in the place of a hycon wind farm controller, in NREL's Hercules simulator.

Nothing of either is imported: the class has the methods that they call.
"""

import math
from collections.abc import Mapping
from os import PathLike
from typing import Any

import numpy as np

from windmpc.bindings.controller import Controller
from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import StepResult

KILO = 1e3  # Hercules counts in kW
RATING_ERROR = 0.05  # by which its turbines' rated power may differ from the farm file's
_NOT_SENT = "pitch", "rotor_speed", "generator_speed"

Nested = dict[str, Any]


class HerculesController:
    """As hycon's `WindFarmPowerTrackingController`, alone or under its supervisory controller.

    `controller_parameters` is `{"farm": ...}`: a `Farm`, or its file. hycon's interface passes no
    wind speeds, so this makes the given one add the component's `wind_speeds`. windmpc steps once
    a second, and its set-points hold in between. `result` is its last step's.
    """

    def __init__(
        self,
        interface: Any,
        cname: str,
        controller_parameters: Mapping[str, Farm | str | PathLike[str]],
        verbose: bool = False,
    ) -> None:
        if set(controller_parameters) != {"farm"}:
            raise InputError('controller_parameters should be {"farm": FARM}, and no more')
        given = controller_parameters["farm"]
        farm = given if isinstance(given, Farm) else Farm.load(given)
        _check(farm, interface, cname)
        self._farm = farm.with_site(missing=_NOT_SENT, meter=False)
        self._controller, self._interface = Controller(self._farm), interface
        self.cname, self.verbose = cname, verbose
        self.plant_parameters, self.dt = interface.plant_parameters, interface.dt
        self.result: StepResult | None = None
        self._second = -math.inf
        measure = interface.get_measurements

        def with_winds(h_dict: Nested) -> Nested:
            measurements: Nested = measure(h_dict)
            measurements[cname]["wind_speeds"] = _winds(h_dict[cname], farm.turbines)
            return measurements

        interface.get_measurements = with_winds

    def step(self, h_dict: Nested) -> Nested:
        """What `HerculesModel` calls."""
        controls = self.compute_controls(self._interface.get_measurements(h_dict))
        self._interface.check_controls(controls)
        sent: Nested = self._interface.send_controls(h_dict, controls)
        return sent

    def compute_controls(self, measurements_dict: Nested) -> Nested:
        """What a supervisory controller calls. With no power reference, the farm is released."""
        own, second = measurements_dict[self.cname], math.floor(measurements_dict["time"] + 1e-6)
        if second < self._second:
            self._controller.reset()
        if second != self._second or self.result is None:
            references = (
                own.get("power_reference"),
                measurements_dict.get("power_reference"),
                measurements_dict.get("plant_power_reference"),
                math.inf,
            )
            asked = KILO * float(next(each for each in references if each is not None))
            self.result = self._controller.step(
                demand=float(np.clip(asked, 0.0, self._farm.rating)),
                wind=own["wind_speeds"],
                power=KILO * np.ravel(own["turbine_powers"]).astype(float),
                direction=float(own["wind_direction_mean"]),
            )
            self._second = second
        return {self.cname: {"power_setpoint": (self.result.setpoints / KILO).tolist()}}


def _winds(component: Nested, turbines: int) -> Floats:
    """Before its first step, Hercules has only the farm's mean."""
    winds = component.get("wind_speeds_withwakes", component["wind_speed_mean_background"])
    return np.broadcast_to(np.asarray(winds, float), turbines).copy()


def _check(farm: Farm, interface: Any, cname: str) -> None:
    component = interface.plant_parameters.get(cname)
    if not (isinstance(component, Mapping) and "n_turbines" in component):
        raise InputError(f"Hercules has no wind farm called {cname!r}")
    rating = KILO * float(component["capacity"])
    if component["n_turbines"] != farm.turbines or abs(rating / farm.rating - 1) > RATING_ERROR:
        raise InputError(
            f"{farm.name} has {farm.turbines} turbines and {farm.rating / 1e6:g} MW, but Hercules's"
            f" {cname!r} has {component['n_turbines']} and {rating / 1e6:.4g} MW"
        )
    if interface.dt > 1 or abs(1 / interface.dt - round(1 / interface.dt)) > 1e-6:
        raise InputError(f"Hercules's dt is {interface.dt:g} s; make it 1 s, or a whole part of it")
    if farm.controller.mode != "farm" or farm.grid is not None:
        raise InputError(f"{farm.name}: Hercules needs farm mode, and a farm file without [grid]")
