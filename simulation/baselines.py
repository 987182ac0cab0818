"""The dispatchers that the MPC is compared with. They trust their inputs, and have no [grid]."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher, Status, StepResult
from windmpc.simulation.delay_line import DelayLine, delayed
from windmpc.simulation.site import Site

ASSUMED_CP = 0.45  # SimWindFarm's
USUAL_LOSSES = 0.05  # of the demand: what `pi-share` may add even when the wind seems short


@dataclass(frozen=True)
class _Seen:
    """One step's inputs. The last good value stands in for a NaN."""

    demand: float
    wind: Floats
    power: Floats
    available: Floats | None
    output: float  # the meter's reading, or else the turbines' sum
    running: Bools
    rating: float  # W, of the running turbines, and at least one's
    parts: Floats  # that over each turbine's: their number, if they are alike


class _Baseline(ABC):
    """Stopped turbines get zero and are not counted; the status is always OPTIMAL."""

    def __init__(self, farm: Farm) -> None:
        self._fleet, self._gains, self._metered = farm.fleet, farm.baselines, farm.site.meter
        self._demand = farm.demand.nominal
        self._all = np.ones(farm.turbines, bool)
        self._wind, self._power = farm.wind.speed * self._all, np.zeros(farm.turbines)

    def step(
        self,
        *,
        demand: float,
        wind: ArrayLike | None = None,
        pitch: ArrayLike | None = None,
        rotor_speed: ArrayLike | None = None,
        generator_speed: ArrayLike | None = None,
        power: ArrayLike,
        available: ArrayLike | None = None,
        online: ArrayLike | None = None,
        direction: float | None = None,
        meter: float | None = None,
        frequency: float | None = None,
        reserve: float | None = None,
        export_limit: float | None = None,
    ) -> StepResult:
        demand = self._demand = self._demand if math.isnan(demand) else demand
        running = self._all if online is None else np.asarray(online, bool)
        rated = self._fleet.rated_power
        rating = float(rated @ running) or float(rated.min())
        if wind is not None:
            self._wind = np.where(np.isnan(wind), self._wind, wind)
        self._power = np.where(np.isnan(power), self._power, power)
        if meter is None or not self._metered or math.isnan(meter):
            meter = float(self._power.sum())
        own = None if available is None else np.nan_to_num(np.asarray(available, float))
        split = self._split(
            _Seen(demand, self._wind, self._power, own, meter, running, rating, rating / rated)
        )
        setpoints = np.minimum(np.maximum(split, 0.0), rated) * running
        return StepResult(setpoints, Status.OPTIMAL)

    @abstractmethod
    def _split(self, seen: _Seen) -> Floats:
        """Set-points before clipping."""


def _loop_delay(farm: Farm) -> float:
    """Seconds by which the farm's measured output answers later than on an ideal link."""
    site = Site.of(farm)
    back = site.meter_delay if farm.site.meter else site.measurement_delay + (site.refresh - 1) / 2
    return site.setpoint_delay + site.power_lag + max(back, 0.0)


class _Scheduler(_Baseline):
    """An equal share of its rating each."""

    def _split(self, seen: _Seen) -> Floats:
        return seen.demand / seen.parts


class _Proportional(_Baseline):
    """Shares in proportion to the power in the measured wind, as in SimWindFarm."""

    def _split(self, seen: _Seen) -> Floats:
        pressure = self._fleet.each(lambda turbine: turbine.swept_pressure)
        estimate = np.minimum(pressure * ASSUMED_CP * seen.wind**3, self._fleet.rated_power)
        estimate *= seen.running
        return estimate * (seen.demand / max(float(estimate.sum()), 1.0))


class _Pi(_Baseline):
    """An equal share of the demand plus a PI term on the farm's error (van Wingerden, 2017)."""

    def __init__(self, farm: Farm) -> None:
        super().__init__(farm)
        gains, (kp, ki) = farm.baselines, _tuned_pi(math.ceil(_loop_delay(farm)))
        self._kp = kp if gains.pi_proportional is None else gains.pi_proportional
        self._ki = ki if gains.pi_integral is None else gains.pi_integral
        self._integral = 0.0
        self._asked: float | None = None

    def _split(self, seen: _Seen) -> Floats:
        # The measured power answers the last demand, so a moving demand is not taken for an error.
        error = 0.0 if self._asked is None else self._asked - seen.output
        demand = self._asked = seen.demand
        most = seen.rating - demand
        self._integral = min(max(self._integral + self._ki * error, -demand), most)
        return (demand + self._integral + self._kp * error) / seen.parts


def _tuned_pi(delay: int) -> tuple[float, float]:
    """The gains with the least farm error on `row5` at delays 0 and 1, close to instability.

    Beyond that they follow an integrator's stability limit, 2·sin(π / (4·delay + 2)).
    """
    return (0.35, 1.5 * math.sin(math.pi / (4 * delay + 2))) if delay else (0.0, 1.95)


class _Feedback(_Baseline):
    """Each turbine's last output plus a share of the farm's error, as in NREL's hycon."""

    def _split(self, seen: _Seen) -> Floats:
        return seen.power + self._gains.feedback_gain * (seen.demand - seen.output) / seen.parts


class _PiShare(_Baseline):
    """The demand plus a PI term on the meter's error, shared by smoothed available power.

    With no wait, the proportional term also leads a moving demand. The integral stops where the
    request outruns the wind, and what rated power cuts off goes to the other turbines.
    """

    def __init__(self, farm: Farm) -> None:
        super().__init__(farm)
        gains = farm.baselines
        self._ki = (
            0.3 / (1 + _loop_delay(farm))
            if gains.pi_share_integral is None
            else gains.pi_share_integral
        )
        wait = max(1 - _loop_delay(farm), 0.0)
        self._demands = DelayLine[float](
            wait if gains.pi_share_wait is None else gains.pi_share_wait
        )
        self._smoothed: Floats | None = None
        self._integral = 0.0

    def _split(self, seen: _Seen) -> Floats:
        gains, fleet, rated = self._gains, self._fleet, self._fleet.rated_power
        available = seen.available
        if available is None:
            available = fleet.available_power(np.minimum(seen.wind, fleet.cut_out))
        if self._smoothed is None:
            self._smoothed = available
        self._smoothed = self._smoothed + (available - self._smoothed) / gains.pi_share_smoothing
        weights = np.maximum(self._smoothed, 1.0) * seen.running

        self._demands.push(seen.demand)
        error = delayed(self._demands) - seen.output
        most = min(gains.pi_share_headroom * float(weights.sum()), seen.rating) - seen.demand
        most = max(most, USUAL_LOSSES * seen.demand)
        self._integral = min(max(self._integral + self._ki * error, -seen.demand), most)
        request = seen.demand + self._integral + gains.pi_share_proportional * error

        shares = weights * (request / max(float(weights.sum()), 1.0))
        room = np.maximum(rated - shares, 0.0) * seen.running
        excess = float(np.maximum(shares - rated, 0.0).sum())
        return np.asarray(shares + room * (excess / max(float(room.sum()), 1.0)))


_LAWS: dict[str, type[_Baseline]] = {
    "scheduler": _Scheduler,
    "proportional": _Proportional,
    "pi": _Pi,
    "feedback": _Feedback,
    "pi-share": _PiShare,
}
BASELINES = tuple(_LAWS)


def baseline(name: str, farm: Farm) -> Dispatcher:
    """A fresh dispatcher with one of the names in `BASELINES`."""
    if name not in _LAWS:
        raise InputError(f"there is no baseline {name!r}; choose one of {', '.join(BASELINES)}")
    return _LAWS[name](farm)
