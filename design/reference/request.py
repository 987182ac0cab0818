"""What the turbines must give together for the farm to deliver the demand.

The delivered power is compared with what the set-points that it answers should have given, as in
a Smith predictor. So neither the delay nor a lack of wind winds the trim up.
"""

import numpy as np

from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.meter import Delivery, Sum
from windmpc.design.reference.response import fill, push, recall


class Request:
    """The demand, trimmed against steady error, less the surplus of accelerating rotors."""

    def __init__(self, config: FarmConfig) -> None:
        self._config = config
        self.trim = 0.0  # the share by which the farm delivers more than its turbines are asked
        self._surpluses = fill(0.0)  # as predicted
        self._product = self._energy = 0.0  # to regress the measured surplus on that

    def _borne_out(self) -> float:
        prior = tuning.SURPLUS_PRIOR * len(self._config.x)
        return float(np.clip(self._product / (self._energy + prior), 0, 1))

    def update_trim(self, turbines: Sum, hidden: float, delivery: Delivery, age: int) -> None:
        """`hidden` is the meter's, and `age` the number of steps before this one."""
        config, n = self._config, len(self._config.x)
        band, span = (
            tuning.GLITCH_BAND * n,
            recall(turbines.modelled, delivery.delay, delivery.slack),
        )
        explained = turbines.rest - turbines.unexplained + hidden
        seen = float(recall(self._surpluses, delivery.delay).value)
        explained += turbines.free * self._borne_out() * seen
        answer = (delivery.power - delivery.pending) / (1 + self.trim) - explained
        # What a wrong delay could explain is learnt only slowly, which keeps the loop stable.
        sure = answer - np.clip(answer, span.low, span.high)
        unsure = np.clip(answer - sure - span.value, -band, band)
        if age or config.meter > 0:
            change = max(config.trim_gain, 1 / (age + 1)) * sure + tuning.UNSURE_RATE * unsure
            trim = self.trim + change / max(float(span.high) + explained, tuning.TELLING_POWER * n)
            self.trim = float(np.clip(trim, -tuning.MOST_TRIM, tuning.MOST_TRIM))
        surplus = float(recall(self._surpluses, config.loop_delay).value)
        most = band + abs(surplus)  # a larger difference from the model is no surplus
        measured = float(np.clip(turbines.unexplained, -most, most))
        weight = turbines.free**2 / tuning.SURPLUS_TIME
        self._product += weight * (surplus * measured - self._product)
        self._energy += weight * (surplus**2 - self._energy)

    def set_request(self, demand: float, surplus: float) -> float:
        """A turbine sets its torque from a filtered speed, so it gives more while it speeds up.

        The request allows for that `surplus` as far as the measurements have borne it out.
        """
        most = tuning.SURPLUS_SHARE * demand
        push(self._surpluses, float(np.clip(surplus, -most, most)))
        return float(demand / (1 + self.trim) - self._borne_out() * self._surpluses[0])
