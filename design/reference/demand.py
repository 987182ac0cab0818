"""The demand when this step's set-points take effect.

Its change until then is regressed on its last changes, so a signal is anticipated only as far as
it has proved smooth. A jump is neither learnt from nor continued.
"""

import numpy as np

from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.response import fill, push


class Demand:
    """`past` is the trace of the demands, with this step's."""

    def __init__(self, config: FarmConfig, first: float) -> None:
        self._config, taps = config, tuning.DEMAND_TAPS
        self.past = fill(first)
        self._products = np.zeros((taps, taps))
        self._targets, self._gains = np.zeros((2, taps))

    def anticipate(self, now: float) -> float:
        """Take in this step's demand, and return the forecast."""
        config, taps, n = self._config, tuning.DEMAND_TAPS, len(self._config.x)
        ahead = min(
            config.setpoint_delay + tuning.LAG_LEFT * config.power_lag, tuning.LONGEST_DELAY
        )
        age = int(ahead) + 1
        push(self.past, now)
        changes = -np.diff(self.past)
        changes *= np.clip(2 - np.abs(changes) / (tuning.DEMAND_JUMP * n), 0, 1)
        target = np.minimum(ahead - np.arange(age), 1) @ changes[:age][::-1]
        then = changes[age : age + taps]
        self._targets += (then * target - self._targets) / tuning.DEMAND_MEMORY
        self._products += (np.outer(then, then) - self._products) / tuning.DEMAND_MEMORY
        # One Gauss-Seidel sweep a step keeps up with the normal equations.
        for r, row in enumerate(self._products):
            self._gains[r] = 0.0
            diagonal = (1 + tuning.DEMAND_RIDGE) * row[r] + tuning.DEMAND_PRIOR * n**2
            self._gains[r] = (self._targets[r] - row @ self._gains) / diagonal
        forecast = float(np.clip(now + self._gains @ changes[:taps], 0, 2 * now))
        return forecast if config.anticipate > 0 else now
