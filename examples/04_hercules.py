"""windmpc in Hercules, where hycon's controller would stand. It needs the extra `hercules`."""

from dataclasses import replace
from typing import Any

import numpy as np

from windmpc import Farm
from windmpc.bindings.hercules import HerculesController
from windmpc.simulation.hercules import run_hercules

# Hercules's filter turbines fall at once, and rise with a lag of 12 s.
farm = Farm.load("regulation").with_site(power_lag=12, power_lag_down=0)
farm = replace(farm, x=farm.y, y=farm.x).with_simulation(duration=120)  # abreast of the wind


def controller(interface: Any) -> HerculesController:
    """In your own script, give this to `assign_controller`, or to a supervisory controller."""
    return HerculesController(interface, "wind_farm", {"farm": farm})


run = run_hercules(farm, controller, "filter")
print(f"RMS error: {np.sqrt(np.mean((run.power - run.demand)[20:] ** 2)) / 1e3:.0f} kW")
