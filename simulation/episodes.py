"""What a run's episodes do to its wind, its turbines, its readings and its orders."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.farm.episode_table import MEASUREMENTS, ORDERS, Episode

_UNITS = {"demand": 1e6, "reserve": 1e6, "export_limit": 1e6, "frequency": 1.0}


def check_episodes(farm: Farm) -> None:
    """Raise `InputError` for an episode that this farm cannot have."""
    has = {"meter": farm.site.meter, "reserve": farm.grid}
    has["frequency"] = farm.grid and farm.grid.nominal_hz is not None
    needs = {"meter": "[site] meter", "reserve": "a [grid] table", "frequency": "[grid] nominal_hz"}
    powers = dict.fromkeys(("demand", "reserve", "export_limit"), ("the farm", farm.rating / 1e6))
    powers |= dict.fromkeys(
        ("derating", "stuck"), ("a turbine", farm.fleet.rated_power.max() / 1e6)
    )
    for number, episode in enumerate(farm.simulation.episodes, 1):
        place = f"{farm.name}: [simulation] episodes, item {number}"
        subject = episode.signal or episode.kind
        if farm.simulation.plant != "builtin":
            raise InputError(f"{place}: only the built-in plant has episodes")
        if (episode.turbine or 0) > farm.turbines:
            raise InputError(f"{place}: there is no turbine {episode.turbine}")
        if not has.get(subject, True):
            raise InputError(f"{place}: it needs {needs[subject]}")
        whose, rated = powers.get(subject, ("", math.inf))
        if (episode.value or 0) > 10 * rated:
            raise InputError(
                f"{place}: its value is {episode.value:g} MW, but {whose} has {rated:g} MW;"
                " check its unit"
            )
        if episode.signal in farm.site.missing:
            raise InputError(f"{place}: [site] missing says that there is no {episode.signal}")
        if subject == "export_limit" and farm.controller.mode == "paper":
            raise InputError(f'{place}: an export limit is simulated only with mode = "farm"')


def all_episodes(farm: Farm) -> list[Episode]:
    """With the rows of `link_failures` and `demand_failures`."""
    settings = farm.simulation
    rows: list[tuple[dict[str, Any], float, float]] = [
        *(({"kind": "link", "turbine": i}, start, end) for i, start, end in settings.link_failures),
        *(({"kind": "lost", "signal": "demand"}, *span) for span in settings.demand_failures),
    ]
    whole = [(keys, math.ceil(start), math.ceil(end)) for keys, start, end in rows]
    return [*settings.episodes, *(Episode(**k, start=a, end=b) for k, a, b in whole if a < b)]


def next_change(episodes: Iterable[Episode], time: int) -> float:
    """The first second after this one in which one of them starts or ends, or infinity."""
    edges = (edge for episode in episodes for edge in (episode.start, episode.end or 0))
    return min((edge for edge in edges if edge > time), default=math.inf)


class Episodes:
    """Call `move_to` at the start of each second, in their order."""

    def __init__(self, farm: Farm, seed: int) -> None:
        self._all, self._seed, self._turbines = farm.simulation.episodes, seed, farm.turbines
        self._reserve = 1e6 * farm.grid.reserve_mw if farm.grid else 0.0
        self._held: dict[Episode, Any] = {}
        self._time = 0
        self._select()

    def move_to(self, time: int) -> None:
        self._time = time
        if time >= self._next_change:
            self._select()

    def _select(self) -> None:
        """Group the episodes that are under way by what they act on."""
        active = [episode for episode in self._all if episode.share(self._time) > 0]

        def of(*kinds: str) -> list[Episode]:
            return [episode for episode in active if episode.kind in kinds]

        self._winds, self._ice, self._disobeying = (
            of("wind"),
            of("ice"),
            of("stuck") + of("derating"),
        )
        self._orders, self._jitters = of(*ORDERS), of("jitter")
        self._faults = of("scaled") + of("frozen") + of("lost")
        self.tripped = {i for trip in of("trip") for i in range(self._turbines)[trip.turbines]}
        """The turbines that have tripped, from 0."""
        self._next_change = next_change(self._all, self._time)

    def wind_factor(self, mean: float) -> float:
        """On a free wind with this mean, and on its gusts."""
        wanted = mean
        for episode in self._winds:
            wanted = episode.blend(self._time, wanted)
        return wanted / mean if mean > 0 else 1.0

    def put_ice(self, clean: Floats) -> None:
        """Fill `clean` with what ice leaves of each rotor's power."""
        clean.fill(1.0)
        for episode in self._ice:
            clean[episode.turbines] *= 1 - episode.blend(self._time, 0.0)

    def obeyed(self, setpoints: Floats) -> Floats:
        """The set-points that the turbines act on, if these reach them."""
        for episode in self._disobeying:
            setpoints, own, watts = setpoints.copy(), episode.turbines, 1e6 * (episode.value or 0)
            setpoints[own] = watts if episode.kind == "stuck" else np.minimum(setpoints[own], watts)
        return setpoints

    def demands(self, usual: Floats) -> Floats:
        """The demand in each second of the run."""
        demands = usual.copy()
        for episode in self._all:
            if episode.kind == "demand":
                demands[episode.seconds] = 1e6 * (episode.value or 0)
        return demands

    def change(self, inputs: dict[str, Any]) -> dict[str, Any]:
        """Put the other orders and the signals' faults into a step's inputs."""
        for episode in self._orders:
            name: str = episode.kind
            inputs[name] = episode.blend(self._time, inputs.get(name, 0.0), _UNITS[name])
        for episode in self._jitters:
            name = str(episode.signal)
            if (value := inputs.get(name, self._reserve if name == "reserve" else 0)) > 0:
                size = _UNITS[name] * (episode.value or 0)
                shock = size * _jitter(self._seed, ORDERS.index(name), self._time)
                inputs[name] = max(value + shock, 0.0)
        for episode in self._faults:
            name = str(episode.signal)
            if name in MEASUREMENTS:
                inputs[name][episode.turbines] = self._read(episode, inputs[name][episode.turbines])
            else:
                inputs[name] = float(self._read(episode, inputs.get(name, 0.0)))
        return inputs

    def _read(self, fault: Episode, true: Any) -> Any:
        if fault.kind == "frozen":
            return self._held.setdefault(fault, np.copy(true))
        return np.nan if fault.kind == "lost" else true * fault.blend(self._time, 1.0)


@lru_cache(maxsize=4096)
def _jitter(seed: int, order: int, time: int) -> float:
    """A standard normal number. A generator is slow to make, and a judged run is repeated."""
    return np.random.default_rng([seed, order, time]).standard_normal()
