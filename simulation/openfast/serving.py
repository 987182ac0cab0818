"""A dispatcher as the farm controller of a user's own OpenFAST or FAST.Farm case."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.constants import LONGEST_DELAY
from windmpc.design.interface.signals import Dispatcher, Status
from windmpc.simulation.interface import checked_setpoints
from windmpc.simulation.openfast.coupling import EXCHANGES, Coupling
from windmpc.simulation.openfast.exchange import TOLERANCE, Exchange, Restarted
from windmpc.simulation.openfast.message import Message, ProtocolError
from windmpc.simulation.site import at_meter

FIRST_WORD = 5.0  # s of silence after which the user is told who is late
SURPLUS, SURPLUS_SECONDS = 0.1, 20  # a share of rated power over the set-point, and for how long
_SIGNALS = "wind", "pitch", "rotor_speed", "generator_speed", "power"


@dataclass
class Served:
    """One run of the case. `errors` has the power at the meter less the demand, W, each second."""

    errors: list[float] = field(default_factory=list)
    statuses: Counter[Status] = field(default_factory=Counter)
    missing: tuple[str, ...] = ()


def serve(
    farm: Farm,
    exchange: Exchange,
    make: Callable[[Farm], Dispatcher],
    patience: float,
    say: Callable[[str], None],
) -> Served:
    """Serve until the case ends. One that starts again gets a fresh dispatcher from `make`.

    A case that cannot be served, or that is silent for `patience` seconds once it has begun, gets
    no further answer and raises `InputError`.
    """
    while True:
        try:
            return _Session(farm, exchange, patience, say).run(make)
        except Restarted as event:
            say(f"note: the case {event}, and so does the controller")
            exchange.reset()
        except ProtocolError as error:
            raise InputError(
                f"the case {error}. If it still runs, stop it: ROSCO waits for an answer for ever"
            ) from None


class _Session:
    """The case from its second 0."""

    def __init__(
        self, farm: Farm, exchange: Exchange, patience: float, say: Callable[[str], None]
    ) -> None:
        self._farm, self._exchange, self._patience, self._say = farm, exchange, patience, say
        self._coupling = Coupling(farm, exchange, seed=0)
        self._said: set[str] = set()
        self._surplus = np.zeros(farm.turbines, int)  # seconds on end

    def run(self, make: Callable[[Farm], Dispatcher]) -> Served:
        farm, coupling, served = self._farm, self._coupling, Served()
        setpoints, dispatcher, demand = coupling.split, None, math.nan
        while (heard := coupling.run(setpoints, self._idle)) is not None:
            time, power = self._exchange.time, self._sample(heard)
            if dispatcher is None:
                told = self._as_heard(heard)
                dispatcher, served.missing = make(told), told.site.missing
            else:
                delivered = at_meter(farm, float(power[coupling.running].sum()))
                served.errors.append(float(delivered) - demand)
            demand = self._demand(time)
            result = dispatcher.step(**coupling.read(demand, time))
            if farm.grid and result.target is not None:
                demand = result.target
            served.statuses[Status(result.status)] += 1
            setpoints = checked_setpoints(result.setpoints, farm.turbines, time)
            coupling.links.follow_failures(time)
        return served

    def _as_heard(self, heard: Sequence[Sequence[Message]]) -> Farm:
        """The farm, with a `[site]` that also has what the first second's messages show."""
        farm, site = self._farm, self._farm.site
        messages = [message for own in heard for message in own]
        if any(message.pitch is None for message in messages):
            if farm.controller.mode == "paper":
                raise ProtocolError(
                    "sends no pitch, which paper mode needs; set [controller] mode ="
                    ' "farm", or use the library that --library writes'
                )
            self._note("the message has no pitch, so the controller does without")
            farm = farm.with_site(missing=tuple(dict.fromkeys((*site.missing, "pitch"))))
        period = max((own[-1].time - own[-2].time for own in heard if len(own) > 1), default=0.0)
        if period > 1 / EXCHANGES + TOLERANCE:
            self._note(
                f"set-points arrive {period:.2g} s late, which the controller is told;"
                " ZMQ_UpdatePeriod = 0.1 tracks better"
            )
            farm = farm.with_site(setpoint_delay=min(site.setpoint_delay + period, LONGEST_DELAY))
        return farm

    def _sample(self, heard: Sequence[Sequence[Message]]) -> Floats:
        """Pass the second's messages to the sensors, and give each turbine's power."""
        coupling, rated, names = self._coupling, self._farm.fleet.rated_power, self._farm.names
        values = np.array([_measurements(own) for own in heard]).T
        for i, own in enumerate(heard):
            coupling.running[i] = bool(own)
            if not own:
                self._note(f"turbine {names[i]} has ended its run, and counts as stopped")
            elif any(
                math.isnan(value) and getattr(own[-1], name) is not None
                for name, value in zip(_SIGNALS, values[:, i], strict=True)
            ):
                self._note(f"turbine {names[i]} sends NaN, which counts as a sensor fault")
        coupling.sample(*values)
        over = values[-1] / rated > coupling.ratings + SURPLUS
        self._surplus = (self._surplus + 1) * over
        for i in np.flatnonzero(self._surplus >= SURPLUS_SECONDS).tolist():
            self._note(
                f"turbine {names[i]} stays above its set-point; its DISCON.IN needs PRC_Mode = 2,"
                f" PRC_Comm = 2 and VS_RtPwr = {rated[i]:g}"
            )
        return np.asarray(values[-1])

    def _demand(self, time: int) -> float:
        demand = self._farm.demand
        if demand.end is not None and time > demand.end:
            self._note(f"the demand signal has ended at {demand.end:g} s; its last value holds")
        return float(demand.at(time))

    def _idle(self, silence: float) -> None:
        exchange = self._exchange
        if not exchange.latest or silence < min(FIRST_WORD, self._patience):
            return
        problem = f"has fallen silent after {exchange.time} s"
        if absent := sorted(set(range(self._farm.turbines)) - set(exchange.latest)):
            problem = (
                f"has no turbine with ZMQ_ID = {absent[0] + 1} so far; {self._farm.name} has"
                f" {self._farm.turbines} turbines"
            )
        elif exchange.waiting:
            problem = (
                f"has run past {exchange.time + 1} s with turbine {exchange.waiting[0]}, but not"
                " with all; either one has stopped, or FAST.Farm's DT_Low is not 1 s or a whole"
                " fraction of it"
            )
        if silence >= self._patience:
            raise ProtocolError(f"{problem} (--timeout is {self._patience:g} s)")
        self._note(f"the case {problem}")

    def _note(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self._say(f"note: {text}")


def _measurements(messages: Sequence[Message]) -> Floats:
    """One turbine's `_SIGNALS`; NaN where there is no finite one, and zero once it has ended."""
    if not messages:
        return np.zeros(len(_SIGNALS))
    rows = np.array([[getattr(message, name) for name in _SIGNALS] for message in messages], float)
    rows[~np.isfinite(rows)] = np.nan
    # In place of ROSCO's estimate and its filter, the stock message gets the second's mean.
    averaged = ("power",) if messages[-1].extended else ("power", "wind", "generator_speed")
    return np.asarray(np.where(np.isin(_SIGNALS, averaged), rows.mean(axis=0), rows[-1]))
