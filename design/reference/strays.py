"""Find the turbines that do not follow their set-points, and those whose link is down.

They are taken out of the problem, and the others make up for them.
"""

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.reference.estimate import Estimate, fresh
from windmpc.design.reference.response import Response, Span
from windmpc.design.reference.screen import (
    POWER,
    Readings,
)


class Strays:
    """One array entry for each turbine."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, n = config, len(config.x)
        self.held = np.zeros(n)  # the power when that was last measured
        self.error = np.zeros(n)  # that less the modelled one, while the turbine was free to follow
        self.free = np.zeros(n)  # 0..1: how far that was so
        # Of the measured and the modelled power: the mean, and the distance from it.
        self.means, self._motions = np.zeros((2, 2, n))
        self._grace = np.zeros(n)  # steps until an answer to a probe or a mended link can be judged
        self.strikes = np.zeros(n)  # updates in a row with too much (positive) or too little power
        self.deaf = np.zeros(n)  # 1 if it gives too much, -1 if too little, and 0 if it follows
        self.lost: Bools = np.zeros(n, bool)  # whether the link is down
        self._silence = np.zeros(n)  # steps since a good signal last changed

    def _retry(self, where: Bools, deaf: Floats | float) -> None:
        """Start to judge anew, once what is sent from now on has surely been answered."""
        config = self._config
        self.deaf = np.where(where, deaf, self.deaf)
        self._grace[where] = config.loop_delay + config.refresh + config.power_lag + tuning.LATER_BY
        self.strikes[where] = self.error[where] = self.free[where] = self._motions[1, where] = 0.0

    def check_link(self, readings: Readings, response: Response) -> None:
        """Reject all of a turbine's signals while its link seems down. It then keeps its power."""
        config, was_lost = self._config, self.lost
        silent = readings.running & ~(readings.moved & readings.usable).any(axis=0)
        self._silence = silent * (self._silence + 1)
        lively = (readings.wind > tuning.CALM_WIND) & (config.frozen_steps > 0)
        frozen = self._silence >= max(config.frozen_steps, tuning.LINK_PATIENCE * config.refresh)
        self.lost = np.where(
            readings.usable.any(axis=0), lively & frozen, self._silence >= tuning.LINK_PATIENCE
        )
        response.rest_at(self.held, self.lost & ~was_lost)
        readings.reject(slice(None), self.lost)
        self._retry(self.lost, 0.0)

    def _stuck(self, where: Bools, power: Floats, oldest: Floats, free: Floats) -> Bools:
        """Whether the power stands still while the set-points move, however late it may be."""
        distance = np.array([power, oldest]) - self.means
        self.means += where * distance / tuning.STUCK_TIME
        distance[1] *= free
        self._motions += where * (np.abs(distance) - self._motions) / tuning.STUCK_TIME
        return np.asarray(
            self._motions[1] > tuning.STUCK_RATIO * self._motions[0] + tuning.STUCK_MOTION
        )

    def check_following(self, readings: Readings, turbines: Estimate, expected: Span) -> None:
        """Compare the powers with the `expected` ones, and name the turbines that do not follow."""
        power, on, band = np.clip(turbines.power, 0, 1), readings.running, tuning.FOLLOWING_BAND
        able = np.minimum(
            turbines.counted_on, np.where(readings.available < 0, 1, readings.available)
        )
        owed = np.minimum(expected.low, able)
        self._grace = np.maximum(self._grace - 1, 0)
        seen = on & fresh(readings, self._config)[POWER]
        unseen = on & ~readings.usable[POWER] & (self._silence == 0)

        miss = power - np.clip(
            power,
            tuning.FOLLOWING_SHARE * owed - band,
            expected.high / tuning.FOLLOWING_SHARE + band,
        )
        free, ever_free = np.clip(
            1 + (able - np.array([expected.value, expected.high])) / tuning.POWER_BAND, 0, 1
        )
        still = self._stuck(seen, power, expected.oldest, ever_free)
        side = np.where(
            miss == 0, still * np.where(power > expected.value, 1.0, -1.0), np.sign(miss)
        )
        strikes = side * np.clip(side * self.strikes + 1, 1, tuning.STRIKES)
        self.strikes = np.where(seen, strikes, self.strikes)
        self.free = np.where(seen, ((side == 0) & (self.deaf == 0)) * free, ~unseen * self.free)
        self.error = np.where(seen, self.free * (power - expected.value), ~unseen * self.error)
        # Too much power that stands quite still is a frozen sensor's, unless a meter can tell.
        self._retry(unseen & (self.deaf > 0) & (not self._config.meter > 0), 0.0)
        guessed = np.where(unseen & (self.deaf == 0), np.minimum(power, expected.value), self.held)
        self.held = np.where(seen, power, guessed)
        judged, deaf = seen & (self._grace == 0), self.deaf != 0
        self._retry(judged & ~deaf & (side * self.strikes == tuning.STRIKES), side)
        self._retry(judged & deaf & (power >= owed - band) & (power <= expected.high + band), 0.0)

        for memory in (self.held, self.means, self._motions):
            memory[..., ~on] = 0.0
        self._retry(~on, 0.0)
        # One that gives nothing has stopped without saying so.
        bits = np.where(self.held < tuning.RESTING_POWER, Rejected.ONLINE, Rejected.SETPOINT)
        readings.rejected |= bits * (self.deaf != 0)

    def probe(self, share: float) -> Floats:
        """What to send to a stray: enough to see when it is back. `share` is an even one."""
        under = self.held - tuning.PROBE
        # A turbine that is held down may well go lower.
        self._retry((self.deaf < 0) & (share < under), 1.0)
        probes = self.held + tuning.PROBE, np.minimum(share, under)
        return np.select([self.deaf < 0, self.deaf > 0], probes, self.held)
