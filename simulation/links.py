"""The links between the controller and the turbines: late, now and then, or not at all."""

from typing import Any

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.delay_line import DelayLine, delayed
from windmpc.simulation.draws import Draws
from windmpc.simulation.episodes import all_episodes, next_change
from windmpc.simulation.jit import jit
from windmpc.simulation.motion import POWER
from windmpc.simulation.sensors import SIGNALS, Sensed, Sensors
from windmpc.simulation.site import Site, at_meter


class Links:
    """Each second: `send` set-points, `sample` the farm, then `read` as often as wanted.

    A turbine whose link is down keeps its last set-point.
    """

    def __init__(self, farm: Farm, sensors: Sensors, rng: np.random.Generator) -> None:
        site, n = Site.of(farm), farm.turbines
        self._farm, self._sensors = farm, sensors
        self._up: Bools = np.ones(n, bool)
        self._all_up = True
        sites = [Site.of_type(farm, turbine) for turbine in farm.types]
        self._of_type: list[Bools] = [farm.fleet.type_of == k for k in range(len(sites))]
        self._setpoints = [DelayLine[Floats](own.setpoint_delay) for own in sites]
        self._moments = np.array([line.part for line in self._setpoints], float)[farm.fleet.type_of]
        self._samples = [
            DelayLine[tuple[Floats, Bools, float]](own.measurement_delay) for own in sites
        ]
        self._meter = DelayLine[float](site.meter_delay)
        self._due = rng.uniform(0, site.refresh, n)  # s until each turbine's next update
        shortest = min(farm.simulation.fastest_refresh or np.inf, site.refresh)
        self._waits = Draws(rng, (n,), (shortest, site.refresh)) if site.refresh > 1 else None
        self._fresh: Bools = np.ones(n, bool)
        self._values, self._running = np.zeros((len(SIGNALS), n)), np.ones(n, bool)
        self._missing = [SIGNALS.index(signal) for signal in farm.site.missing]
        self._failures = [episode for episode in all_episodes(farm) if episode.kind == "link"]
        self._next_change = 0.0  # s, until which the links stay as the failures left them
        self._started = False

    def set_link(self, turbines: int | slice, up: bool) -> None:
        """Cut or mend links. For those that `[simulation]` names, `follow_failures` decides."""
        self._up[turbines] = up
        self._all_up, self._next_change = bool(self._up.all()), 0.0

    def follow_failures(self, time: int) -> None:
        """Cut and mend the links that `[simulation]` names, for this second."""
        if time < self._next_change:
            return
        for failure in sorted(self._failures, key=lambda failure: failure.share(time)):
            self.set_link(failure.turbines, failure.share(time) == 0)
        self._next_change = next_change(self._failures, time)

    def send(self, setpoints: Floats) -> tuple[Floats, Floats, Floats]:
        """The turbines' set-points after and before a moment of this second, and those moments."""
        first, *others = self._setpoints
        if self._started and not self._all_up:
            setpoints = np.where(self._up, setpoints, first.latest)
        first.push(setpoints)
        after, before = first.newer, first.older
        for line, own in zip(others, self._of_type[1:], strict=True):
            line.push(setpoints)
            after, before = np.where(own, line.newer, after), np.where(own, line.older, before)
        return after, before, self._moments

    def sample(self, wind: Floats, direction: float, turbines: Sensed) -> None:
        """Measure the farm, and pass on what is due."""
        sample = self._sensors.sample(wind, turbines), turbines.running.copy(), direction % 360
        if self._farm.site.meter:
            self._meter.push(at_meter(self._farm, float(turbines.state[POWER].sum())))
        self._fresh = fresh = self._up.copy()
        if self._waits and self._started:
            _keep_due(fresh, self._due, self._waits.take())
        for line, own in zip(self._samples, self._of_type, strict=True):
            line.push(sample)
            newer, (older, running, _) = line.newer[0], line.older
            late = newer, older, line.part, running
            _pass_on(self._values, self._running, fresh, own, *late, self._sensors.resolution)
        self._started = True

    def update_running(self, turbines: Sensed) -> None:
        """Put a trip or a return into the newest sample."""
        self._samples[0].latest[1][:] = turbines.running
        for line, own in zip(self._samples, self._of_type, strict=True):
            np.copyto(self._running, line.older[1], where=self._fresh & own)

    def read(self) -> dict[str, Any]:
        """Fresh arrays, which the caller may change."""
        farm, settings = self._farm, self._farm.simulation
        values, running = self._values.copy(), self._running.copy()
        if not self._all_up and settings.dead_link == "nan":
            values[:, ~self._up] = np.nan
        elif not self._all_up and settings.dead_link == "offline":
            running &= self._up
        reading: dict[str, Any] = {name: values[row] for row, name in enumerate(SIGNALS)}
        reading["online"], reading["direction"] = running, self._samples[0].older[2]
        if settings.report_available:
            # A running turbine rides through a gust beyond cut-out.
            wind = np.minimum(values[0], farm.fleet.cut_out)
            reading["available"] = farm.fleet.available_power(wind) * running
        for row in self._missing:
            values[row] = np.nan
        if farm.site.meter:
            meter = delayed(self._meter)
            reading["meter"] = round(meter, -3) if settings.rounding else meter
        return reading


@jit
def _keep_due(fresh: Bools, due: Floats, waits: Floats) -> None:
    """Count down to each turbine's update. Only those that have one now stay `fresh`."""
    for i in range(len(due)):
        due[i] -= 1
        if due[i] <= 0:
            due[i] += waits[i]
        else:
            fresh[i] = False


@jit
def _pass_on(
    values: Floats,
    online: Bools,
    fresh: Bools,
    own: Bools,
    newer: Floats,
    older: Floats,
    part: float,
    running: Bools,
    resolution: Floats,
) -> None:
    """Renew `values` and `online` of the `fresh` turbines in `own`, from the delayed samples."""
    for i in range(len(fresh)):
        if not (fresh[i] and own[i]):
            continue
        online[i] = running[i]
        for row, step in enumerate(resolution[:, i]):
            value = newer[row, i]
            if part:
                value += part * (older[row, i] - value)
            values[row, i] = np.rint(value / step) * step if step else value
