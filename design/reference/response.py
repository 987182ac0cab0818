"""How a turbine's power answers its set-points: late, with a lag, and no faster than its ramp.

A trace holds one row for each of the last steps, newest first. What is measured `delay` seconds
later than on an ideal link answers the row `delay`.
"""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig

TRACE = 2 * tuning.LONGEST_DELAY + tuning.LONGEST_REFRESH + tuning.LONGEST_LAG + tuning.LATER_BY + 2


@dataclass(frozen=True)
class Span:
    """What a trace was at some delay, and the least and most that a wrong delay makes of that."""

    value: Floats
    low: Floats
    high: Floats
    oldest: Floats  # at the longest of those delays


def fill(value: Floats | float) -> Floats:
    """A trace that has always had this value."""
    return np.array([value] * TRACE, float)


def push(trace: Floats, value: Floats | float) -> None:
    trace[1:] = trace[:-1].copy()
    trace[0] = value


def recall(trace: Floats, delay: float, slack: float = 0.0) -> Span:
    """`slack` is how many seconds older than its delay a reading may rightly be."""
    ages = [delay, delay - tuning.SOONER_BY, delay + slack + tuning.LATER_BY + 0.5]
    whole, first, last = np.clip(ages, 0, TRACE - 2).astype(int)
    value = trace[whole] + (delay - whole) * (trace[whole + 1] - trace[whole])
    window = trace[first : last + 1]
    return Span(value, window.min(axis=0), window.max(axis=0), trace[last].copy())


def _decay(time: float, lag: float) -> float:
    return float(np.exp(-time / max(lag, tuning.TINY)))


class Response:
    """The turbines' modelled power."""

    def __init__(self, config: FarmConfig, power: Floats) -> None:
        self._config = config
        self.means = fill(power)  # over the second in which each set-point acts
        self.reached = power.copy()  # at the end of the newest of those seconds

    def rest_at(self, power: Floats, where: Bools) -> None:
        """As if some turbines had been at this power for long."""
        self.means[:, where] = self.reached[where] = power[where]

    def follow(self, setpoints: Floats) -> None:
        """Take in the set-points that have just been sent."""
        time, lag = 1 / tuning.SUBSTEPS, self._config.power_lag
        most, part = time * self._config.turbine_ramp, 1 - _decay(time, lag)
        mean = np.zeros(len(setpoints))
        for _ in range(tuning.SUBSTEPS):
            gap = setpoints - self.reached
            mean += time * (
                self.reached + np.clip((1 - part * lag / time) * gap, -most / 2, most / 2)
            )
            self.reached = self.reached + np.clip(part * gap, -most, most)
        push(self.means, mean)


def reach(config: FarmConfig) -> float:
    """How far from its power a turbine may be asked before its ramp holds it back."""
    return config.turbine_ramp * (config.power_lag + 0.5)


def lead(config: FarmConfig, change: Floats | float, turbines: int) -> Floats:
    """How far to ask beyond a change of power, so that the lag does not hold it back."""
    left, most = _decay(1, config.power_lag), turbines * config.turbine_ramp
    gain = min(tuning.LEAD_SHARE * left / (1 - left), tuning.MOST_LEAD)
    return np.asarray(gain * np.clip(change, -most, most))
