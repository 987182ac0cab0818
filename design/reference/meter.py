"""What the farm delivers.

That is the meter's reading while it can be believed, or else the turbines' sum less the losses
that the meter has shown.
"""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.reference.response import Span, recall
from windmpc.design.reference.screen import (
    POWER,
    Readings,
)


@dataclass(frozen=True)
class Sum:
    """What the turbines say of the farm."""

    modelled: Floats  # the trace of those that follow their set-points, or are taken to
    rest: float  # what the sum of all powers has beyond that
    unexplained: float  # the part of `rest` from turbines that were free to follow
    free: float  # 0..1: the share of such turbines
    less: float  # by how much those that cannot be heard may give less
    more: float  # and more


@dataclass(frozen=True)
class Delivery:
    power: float
    delay: float  # s by which it answers later than on an ideal link
    slack: float  # s by which it may be older still
    measured: bool  # whether it rests on measurements alone
    pending: float = 0.0  # the part of it that `hidden` has yet to take up


class Meter:
    """The meter, and what it has shown."""

    def __init__(self, config: FarmConfig) -> None:
        self._config, self._band = config, tuning.METER_BAND * len(config.x)
        self.losses = 0.0  # the share of the turbines' sum that does not reach the meter
        self.hidden = 0.0  # power of turbines that cannot be heard, beyond what is believed of them
        self._samples = 0.0  # behind the losses, as far as it matters
        self._raw = self._sum_then = 0.0  # the last reading, and the turbines' sum when it changed
        self._repeats = self._doubts = 0  # steps in a row in which it was frozen, or beyond belief

    def _frozen(self, watts: float, total: float) -> bool:
        """A meter may repeat itself while the farm's power stands still."""
        config = self._config
        gap = watts / config.rated_power - (1 - self.losses) * (total + self.hidden)
        if watts != self._raw:
            self._raw, self._sum_then, self._repeats = watts, total, 0
        elif min(abs(total - self._sum_then), abs(gap)) > tuning.MISS_FLOOR * len(config.x):
            self._repeats += 1
        return 0 < config.frozen_steps <= self._repeats

    def _learn(self, turbines: Sum, span: Span, power: float) -> None:
        band, excess = self._band, tuning.METER_EXCESS
        gap = power / (1 - self.losses) - self.hidden
        if turbines.less > 0:
            sure = float(gap - np.clip(gap, span.low, span.high))
            unsure = float(np.clip(gap - sure - span.value, -band, band))
            self.hidden += tuning.HIDDEN_RATE * sure + tuning.UNSURE_HIDDEN_RATE * unsure
        elif turbines.more > 0:
            # A stopped turbine is taken at its word until the meter clearly shows more.
            self.hidden += tuning.HIDDEN_RATE * float(
                gap - np.clip(gap, span.low - band, span.high + band)
            )
            self.hidden -= float(np.clip(self.hidden, -band, band)) / tuning.LOSSES_TIME
        telling = span.value > tuning.TELLING_POWER * len(self._config.x)
        if turbines.less == 0 and self.hidden < band and telling:
            self._samples = min(self._samples + 1, tuning.LOSSES_TIME)
            change = np.clip(1 - power / span.value - self.losses, -excess, excess) / self._samples
            self.losses = float(np.clip(self.losses + change, -excess, tuning.MOST_LOSSES))

    def read_meter(self, readings: Readings, turbines: Sum) -> Delivery:
        """Also flags a bad meter, and stopped turbines that it shows to be running."""
        config, n = self._config, len(readings.wind)
        power, delay = (
            readings.meter / config.rated_power,
            config.setpoint_delay + config.meter_delay,
        )
        believed, pending = False, 0.0
        if config.meter > 0:
            span = recall(turbines.modelled + turbines.rest, delay)
            bad = self._frozen(readings.meter, float(span.value))
            bad |= not tuning.LOWEST_POWER * n <= power <= tuning.HIGHEST_POWER * n
            low = (1 - tuning.MOST_LOSSES) * (span.low - turbines.less) - self._band
            high = (1 + tuning.METER_EXCESS) * (span.high + turbines.more) + self._band
            believed = not bad and bool(low <= power <= high)
            self._doubts = 0 if believed else self._doubts + 1
            # The meter may see a trip before the turbine tells of it.
            if bad or self._doubts > config.measurement_delay + config.refresh + tuning.SOONER_BY:
                readings.rejected |= Rejected.METER
            # A reading that stands still while the farm moves is not yet a fault, but is no news.
            believed &= self._repeats < tuning.LINK_PATIENCE
            if believed:
                self._learn(turbines, span, power)
            if believed and turbines.less > 0:
                pending = power - (1 - self.losses) * (float(span.value) + self.hidden)
        self.hidden = float(np.clip(self.hidden, -turbines.less, turbines.more))
        if turbines.less == 0 and self.hidden > tuning.TELLING_POWER:
            readings.rejected[~readings.running] |= Rejected.ONLINE

        if believed:
            return Delivery(power, delay, 0.0, True, pending)
        total = (
            float(recall(turbines.modelled, config.loop_delay).value) + turbines.rest + self.hidden
        )
        measured = bool(readings.usable[POWER, readings.running].all())
        return Delivery((1 - self.losses) * total, config.loop_delay, config.refresh - 1, measured)
