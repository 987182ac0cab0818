"""The orders that a controller was given in a run, and what it answered."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import StepResult


class Logbook:
    """A row for each second, in W and Hz. A bad order is kept as it came.

    Where none was given, the reserve is the farm file's, and the export limit is infinite.
    """

    def __init__(self, farm: Farm, steps: int) -> None:
        self.demand, self.frequency, self.reserve, self.export_limit = np.empty((4, steps))
        self.target, self.available, self.firm, self.set_by = np.empty((4, steps))
        self.limited, self.uncertainty = np.empty(steps, bool), np.empty(steps)
        self.rejected = np.empty((steps, farm.turbines), np.int32)
        self._reserve = 1e6 * farm.grid.reserve_mw if farm.grid else 0.0
        self._rows = 0

    @property
    def is_whole(self) -> bool:
        """False for a dispatcher that has no target, such as a baseline."""
        return self._rows == len(self.target)

    def enter(self, inputs: Mapping[str, Any], result: StepResult) -> None:
        if getattr(result, "target", None) is None:
            return
        k = self._rows
        self.demand[k], self.frequency[k] = inputs["demand"], inputs.get("frequency", np.nan)
        self.reserve[k] = inputs.get("reserve", self._reserve)
        self.export_limit[k] = inputs.get("export_limit", np.inf)
        self.target[k], self.available[k] = result.target, result.available
        self.firm[k], self.set_by[k] = result.firm, int(result.set_by)
        self.limited[k], self.uncertainty[k] = result.limited, result.uncertainty
        self.rejected[k] = 0 if result.rejected is None else result.rejected
        self._rows += 1
