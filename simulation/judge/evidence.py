"""A run as the judge sees it: what happened, and how long the plant needs to answer."""

import math
from collections.abc import Iterable

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.farm.description import Farm
from windmpc.design.farm.episode_table import Episode
from windmpc.design.models.turbine import Turbine
from windmpc.simulation.episodes import all_episodes
from windmpc.simulation.judge.windows import earlier, highest, lately, lowest
from windmpc.simulation.loop import Run
from windmpc.simulation.site import Site

BAND = 0.02  # of the rating
DELAY_ERROR = 2  # s by which [site] may be wrong
MODEL_ERROR = 0.15  # by which the rotor table, the torque curve and an anemometer may be


class Evidence:
    """Powers are in W, and times in s."""

    def __init__(self, farm: Farm, run: Run) -> None:
        assert run.log is not None and run.running is not None
        self.farm, self.run, self.log, self.running = farm, run, run.log, run.running
        self.fleet = farm.as_built.fleet
        self.episodes, self.steps = all_episodes(farm), len(run.status)
        self.rating, self.band = farm.rating, BAND * farm.rating
        self.power = self.power_of(run)
        self.restarts = self.during("restart")

        site = self.site = Site.of(farm)
        self.ramp = min(
            site.turbine_ramp or math.inf,
            1e6 * (farm.controller.ramp_mw_per_s or math.inf) / float(self.fleet.rated_power.max()),
        )
        """The share of its rating that a turbine can move in a second."""
        back = max(site.measurement_delay + site.refresh, farm.site.meter * site.meter_delay + 1)
        self.seen = math.ceil(back) + 1
        """After this time, every sensor has shown what the farm did."""
        self.lag = max(site.power_lag, site.power_lag_down)
        self.answered = math.ceil(site.setpoint_delay + 3 * self.lag) + 3
        """After this time the turbines have answered a set-point, but for their ramp."""
        self.loop = self.seen + self.answered

    def power_of(self, run: Run) -> Floats:
        """The true power where the demand is meant: at the meter, if the site has one."""
        site = self.farm.site
        return run.delivered if site.meter else (1 - (site.losses or 0)) * run.power.sum(axis=1)

    def crossing(self, run: Run) -> float:
        """The time in which that run's wind carries a wake across the farm."""
        return float(np.hypot(np.ptp(self.farm.x), np.ptp(self.farm.y)) / max(run.wind.mean(), 1))

    @property
    def is_described(self) -> bool:
        """Whether the farm file tells the controller of the plant as well as the manual asks."""
        return all(map(self._is_described, self.farm.types))

    def _is_described(self, turbine: Turbine) -> bool:
        true, told = Site.of_type(self.farm, turbine), self.farm.site_of(turbine)
        plant = self.farm.simulation
        errors = (
            true.measurement_delay
            + true.setpoint_delay
            - told.measurement_delay
            - told.setpoint_delay,
            true.power_lag - told.power_lag,
            max(true.power_lag_down - max(told.power_lag, told.power_lag_down or 0), 0),
            told.meter * (true.meter_delay - told.meter_delay),
        )
        bias = abs(plant.anemometer_error) + plant.anemometer_bias
        return (
            max(map(abs, errors)) <= DELAY_ERROR
            and true.refresh <= math.ceil(told.refresh)
            and (true.turbine_ramp or math.inf) >= (told.turbine_ramp or math.inf)
            and max(abs(plant.rotor_table_error), abs(plant.torque_curve_error), bias)
            <= MODEL_ERROR
        )

    def lacks(self, *signals: str) -> Bools:
        """For each turbine, whether the controller does without one of these."""
        missing = (set(self.farm.site_of(turbine).missing) for turbine in self.farm.types)
        return np.array([bool(own & set(signals)) for own in missing])[self.fleet.type_of]

    def matching(self, *subjects: str) -> Iterable[Episode]:
        """The episodes of these kinds, and the faults of these signals."""
        for episode in self.episodes:
            is_fault = episode.kind in ("lost", "frozen", "scaled")
            if episode.kind in subjects or (is_fault and episode.signal in subjects):
                yield episode

    def hit(self, episodes: Iterable[Episode]) -> Bools:
        """In which seconds they hit which turbines."""
        found = np.zeros(self.running.shape, bool)
        for episode in episodes:
            found[episode.seconds, episode.turbines] = True
        return found

    def during(self, *subjects: str, after: float = 0) -> Bools:
        """The seconds of the `matching` episodes, and so many after them."""
        found = np.zeros(self.steps, bool)
        for episode in self.matching(*subjects):
            found[episode.seconds] = True
        return lately(found, after + 1)

    @property
    def is_hidden(self) -> Bools:
        """The seconds in which a fault may hide the farm's power from the controller."""
        turbines, meter = (
            self.during(*subjects, after=self.loop) for subjects in (("link", "power"), ("meter",))
        )
        return turbines | meter

    @property
    def is_misled(self) -> Bools:
        """From a start with a faulty meter to the next start, unless the losses are stated."""
        starts = self.restarts | (np.arange(self.steps) == 0)
        last = np.maximum.accumulate(np.where(starts, np.arange(self.steps), 0))
        faults = (each for each in self.matching("meter") if each.kind != "lost")
        return np.asarray(self.hit(faults)[last].any(axis=1) & (self.farm.site.losses is None))

    def measured(self) -> tuple[Floats, Floats]:
        """The least and the most that the controller can have taken the farm's power for."""
        before, noise = earlier(self.power, 1), self.farm.simulation.noise
        error = self.band / 2 + 4 * noise * self.power + self.rating * self.is_hidden
        # Each turbine's reading has its own age.
        each, losses = earlier(self.run.power, 1), earlier(self.run.power, 1).sum(axis=1) - before
        low = lowest(each, self.seen).sum(axis=1) - highest(losses, self.seen) - error
        high = highest(each, self.seen).sum(axis=1) - lowest(losses, self.seen) + error
        # The run does not show the time before it.
        low[: self.seen], high[: self.seen] = 0, self.rating + 2 * self.band
        return low.clip(0), high.clip(0)
