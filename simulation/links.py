"""The links between the controller and the turbines: late, now and then, or not at all."""

from typing import Any

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.delay_line import DelayLine, delayed
from windmpc.simulation.episodes import all_episodes
from windmpc.simulation.sensors import SIGNALS, Sensed, Sensors
from windmpc.simulation.site import Site, at_meter
from windmpc.simulation.turbines import POWER


class Links:
    """Each second: `send` set-points, `sample` the farm, then `read` as often as wanted.

    A turbine whose link is down keeps its last set-point.
    """

    def __init__(self, farm: Farm, sensors: Sensors, rng: np.random.Generator) -> None:
        site, n = Site.of(farm), farm.turbines
        self._farm, self._sensors, self._rng = farm, sensors, rng
        self.up: Bools = np.ones(n, bool)
        self._setpoints = DelayLine[Floats](site.setpoint_delay)
        self._samples = DelayLine[tuple[Floats, Bools, float]](site.measurement_delay)
        self._meter = DelayLine[float](site.meter_delay)
        self._waits = min(farm.simulation.fastest_refresh or np.inf, site.refresh), site.refresh
        self._due = rng.uniform(0, site.refresh, n)  # s until each turbine's next update
        self._fresh: Bools = np.ones(n, bool)
        self._values, self._running = np.zeros((len(SIGNALS), n)), np.ones(n, bool)
        self._missing = [SIGNALS.index(signal) for signal in farm.site.missing]
        self._failures = [episode for episode in all_episodes(farm) if episode.kind == "link"]
        self._started = False

    def follow_failures(self, time: int) -> None:
        """Cut and mend the links that `[simulation]` names, for this second."""
        for failure in sorted(self._failures, key=lambda failure: failure.share(time)):
            self.up[failure.turbines] = failure.share(time) == 0

    def send(self, setpoints: Floats) -> tuple[Floats, Floats, float]:
        """The turbines' set-points after and before a moment of this second, and that moment."""
        line = self._setpoints
        line.push(np.where(self.up, setpoints, line.latest) if self._started else setpoints)
        return line.newer, line.older, line.part

    def sample(self, wind: Floats, direction: float, turbines: Sensed) -> None:
        """Measure the farm, and pass on what is due."""
        line = self._samples
        line.push((self._sensors.sample(wind, turbines), turbines.running.copy(), direction % 360))
        if self._farm.site.meter:
            self._meter.push(at_meter(self._farm, float(turbines.state[POWER].sum())))
        self._fresh = self.up.copy()
        if self._waits[1] > 1 and self._started:
            self._due -= 1
            due = self._due <= 0
            self._due += due * self._rng.uniform(*self._waits, len(due))
            self._fresh &= due
        values = line.newer[0]
        if line.part:
            values = values + line.part * (line.older[0] - values)
        np.copyto(self._values, self._sensors.rounded(values), where=self._fresh)
        np.copyto(self._running, line.older[1], where=self._fresh)
        self._started = True

    def update_running(self, turbines: Sensed) -> None:
        """Put a trip or a return into the newest sample."""
        self._samples.latest[1][:] = turbines.running
        np.copyto(self._running, self._samples.older[1], where=self._fresh)

    def read(self) -> dict[str, Any]:
        """Fresh arrays, which the caller may change."""
        farm, settings = self._farm, self._farm.simulation
        values, running = self._values.copy(), self._running.copy()
        if settings.dead_link == "nan":
            values[:, ~self.up] = np.nan
        elif settings.dead_link == "offline":
            running &= self.up
        reading: dict[str, Any] = dict(zip(SIGNALS, values, strict=True))
        reading |= {"online": running, "direction": self._samples.older[2]}
        if settings.report_available:
            # A running turbine rides through a gust beyond cut-out.
            wind = np.minimum(values[0], farm.turbine.cut_out)
            reading["available"] = farm.turbine.available_power(wind) * running
        for row in self._missing:
            values[row] = np.nan
        if farm.site.meter:
            meter = delayed(self._meter)
            reading["meter"] = round(meter, -3) if settings.rounding else meter
        return reading
