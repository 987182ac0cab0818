"""Judge the farm by what it delivers, whatever the models say."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.reference.meter import Delivery
from windmpc.design.reference.response import TRACE, recall
from windmpc.design.reference.screen import (
    Readings,
)


def miss_band(demand: float, turbines: int) -> float:
    """An error under it is no miss."""
    return tuning.MISS_SHARE * demand + tuning.MISS_FLOOR * turbines


class Watch:
    """Errors are counted in bands of a miss."""

    def __init__(self, config: FarmConfig) -> None:
        self._config = config
        self._misses = 0  # steps in a row under (positive) or over the demand
        self._over = self._under = 0.0  # the mean error on each side lately
        self._unforeseen = 0.0  # the same for both sides, where the status had not warned of it
        self._calm = 0  # steps since the model last found the demand out of reach

    def judge(self, readings: Readings, demands: Floats, delivery: Delivery, limited: bool) -> bool:
        """Whether the demand is out of reach: by the model, or because it keeps being missed.

        Sets the bit of a swing. `demands` has this step's too.
        """
        band = miss_band(demands[0], len(readings.wind))
        slack = delivery.slack + self._config.power_lag
        owed = recall(demands, delivery.delay + 1, slack)
        outside = delivery.power - np.clip(delivery.power, owed.low, owed.high)
        error = float(np.clip(outside / band, -tuning.WORST_MISS, tuning.WORST_MISS))
        if delivery.measured:
            sign = 1 if error < 0 else -1
            warned = self._calm <= delivery.delay + slack + tuning.LATER_BY
            self._misses = (
                (abs(error) > 1) * sign * min(max(sign * self._misses + 1, 1), tuning.PATIENCE)
            )
            self._over += (max(error, 0.0) - self._over) / tuning.SWING_TIME
            self._under += (max(-error, 0.0) - self._under) / tuning.SWING_TIME
            self._unforeseen += ((not warned) * abs(error) - self._unforeseen) / tuning.SWING_TIME
        self._calm = 0 if limited else min(self._calm + 1, TRACE)
        if min(self._over, self._under) > tuning.SWING_LEVEL:
            readings.rejected |= Rejected.SWING
        return limited or abs(self._misses) >= tuning.PATIENCE or self._unforeseen > 1
