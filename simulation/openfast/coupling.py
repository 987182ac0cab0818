"""ROSCO's turbines behind the site's links: what FAST.Farm runs and `serve` have in common."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.links import Links
from windmpc.simulation.motion import GENERATOR_SPEED, PITCH, POWER, ROTOR_SPEED
from windmpc.simulation.openfast.exchange import TOLERANCE, Exchange
from windmpc.simulation.openfast.message import Message
from windmpc.simulation.orders import orders
from windmpc.simulation.sensors import Sensors
from windmpc.simulation.site import Site

EXCHANGES = 10  # times a second that a turbine's power reference changes
_ROWS = [PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER]


class Coupling:
    """Each second: `run` with the set-points, `sample` what came of them, then `read`.

    It starts at an equal split of the first demand.
    """

    def __init__(self, farm: Farm, exchange: Exchange, seed: int) -> None:
        self._farm, self._exchange, n = farm, exchange, farm.turbines
        sites = [Site.of_type(farm, turbine) for turbine in farm.types]
        lags = [(site.power_lag, site.power_lag_down) for site in sites]
        left = [[math.exp(-1 / EXCHANGES / lag) if lag else 0.0 for lag in own] for own in lags]
        self._left = np.array(left)[farm.fleet.type_of].T  # of a rise and a fall, after an exchange
        self._most = (
            np.array([site.turbine_ramp or math.inf for site in sites])[farm.fleet.type_of]
            / EXCHANGES
        )
        _, sensor_rng, nacelle_rng, link_rng = np.random.default_rng(seed).spawn(4)
        self.links = Links(farm, Sensors(farm, sensor_rng, nacelle_rng), link_rng)
        self.split: Floats = farm.fleet.split(float(farm.demand.series(1)[0]))
        self.ratings: Floats = np.minimum(self.split / farm.fleet.rated_power, 1.0)  # the last
        self.state: Floats = np.zeros((max(_ROWS) + 1, n))
        self.running: Bools = np.ones(n, bool)

    def run(self, setpoints: Floats, idle: Callable[[float], None]) -> list[list[Message]] | None:
        """Serve the turbines for one second; see `Exchange.second`."""
        rows, start = self._follow(*self.links.send(setpoints)), self._exchange.time

        def rating(message: Message) -> float:
            row = math.ceil((message.time - start - TOLERANCE) * EXCHANGES) - 1
            return float(rows[min(max(row, 0), EXCHANGES - 1), message.turbine - 1])

        return self._exchange.second(rating, idle)

    def sample(
        self, wind: Floats, pitch: Floats, rotor_speed: Floats, filtered: Floats, power: Floats
    ) -> None:
        """Show the turbines to the sensors."""
        self.state[_ROWS] = pitch, rotor_speed, filtered, power
        self.links.sample(wind, self._farm.wind.direction, self)

    def read(self, demand: float, time: int) -> dict[str, Any]:
        """The keyword arguments of `Dispatcher.step`."""
        return self.links.read() | orders(self._farm, demand, time)

    def _follow(self, after: Floats, before: Floats, switch: Floats) -> Floats:
        """The shares of rated power through this second, behind the site's lag and ramp."""
        (rising, falling), most = self._left, self._most
        rated = self._farm.fleet.rated_power
        early, late = np.clip(before / rated, 0, 1), np.clip(after / rated, 0, 1)
        rows = np.empty((EXCHANGES, len(after)))
        for row in range(EXCHANGES):
            order = np.where(row < np.rint(switch * EXCHANGES), early, late)
            kept: Floats = np.asarray(np.where(order > self.ratings, rising, falling))
            change = (1 - kept) * (order - self.ratings)
            rows[row] = self.ratings = self.ratings + change.clip(-most, most)
        return rows
