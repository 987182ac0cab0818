"""Take in the turbines' readings: check links and units, estimate, and see who follows."""

from dataclasses import replace

import numpy as np

from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.estimate import Estimate
from windmpc.design.reference.meter import Sum
from windmpc.design.reference.response import Response, recall
from windmpc.design.reference.screen import POWER, Readings
from windmpc.design.reference.strays import Strays
from windmpc.design.reference.units import Units


class Observer:
    """All that is known of the turbines."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, self._units = config, Units(config)
        self.responses = Response(config, np.zeros(len(config.x)))
        self.turbines, self.strays = Estimate(config), Strays(config)

    def observe(self, readings: Readings, age: int, gain: float) -> Sum:
        """`age` is the number of steps before this one.

        `gain` is the share of their set-points that the turbines have proved to give.
        """
        config, strays, responses, on = self._config, self.strays, self.responses, readings.running
        every = np.ones(len(on), bool)
        if not age:
            responses.rest_at(every * min(readings.demand / max(on.sum(), 1), 1.0), every)
        strays.check_link(readings, responses)
        expected = recall(responses.means, config.loop_delay, config.refresh - 1)
        # A power that is seen to fall away is not one in the wrong unit.
        able = self.turbines.counted_on if age else 2 * tuning.TELLING_POWER
        low = ((strays.deaf == 0) & (strays.strikes == 0)) * np.minimum(expected.low, able)
        self._units.check_units(readings, replace(expected, low=low), age)
        if not age:
            strays.means[:] = strays.held = np.clip(readings.power, 0, 1)
            responses.rest_at(strays.held, every)
            expected = recall(responses.means, 0)
        asked = np.where(strays.deaf != 0, strays.held, expected.value + strays.error)
        due, owed = (strays.deaf == 0) * gain * np.array([expected.value, expected.low])
        self.turbines.update_estimate(readings, asked, due, owed, age)
        strays.check_following(readings, self.turbines, expected)

        lost, modelled = strays.lost, on & (strays.deaf == 0)
        unheard = lost | ((strays.deaf != 0) & ~readings.usable[POWER])
        powers = np.where(lost, expected.value, self.turbines.power)
        return Sum(
            modelled=responses.means[:, modelled].sum(axis=1),
            rest=float(powers.sum() - expected.value[modelled].sum()),
            unexplained=float(strays.error.sum()),
            free=float(strays.free.sum() / max(on.sum(), 1)),
            less=float(powers[unheard].sum()),
            more=float((1 - powers[unheard]).sum() + (~on).sum()),
        )
