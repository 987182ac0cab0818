"""The dispatchers that the MPC is compared with. They trust their inputs."""

import math
from abc import ABC, abstractmethod

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher, Status, StepResult

ASSUMED_CP = 0.45  # SimWindFarm's


class _Baseline(ABC):
    """Stopped turbines get zero and are not counted; the status is always OPTIMAL."""

    def __init__(self, farm: Farm) -> None:
        self._turbine, self._gains = farm.turbine, farm.baselines
        self._all = np.ones(farm.turbines, bool)

    def step(
        self,
        *,
        demand: float,
        wind: ArrayLike,
        pitch: ArrayLike,
        rotor_speed: ArrayLike,
        generator_speed: ArrayLike,
        power: ArrayLike,
        available: ArrayLike | None = None,
        online: ArrayLike | None = None,
        direction: float | None = None,
    ) -> StepResult:
        running = self._all if online is None else np.asarray(online, bool)
        count = max(int(np.count_nonzero(running)), 1)
        split = self._split(demand, np.asarray(wind), np.asarray(power), running, count)
        setpoints = np.minimum(np.maximum(split, 0.0), self._turbine.rated_power) * running
        return StepResult(setpoints, Status.OPTIMAL)

    @abstractmethod
    def _split(
        self, demand: float, wind: Floats, power: Floats, running: Bools, count: int
    ) -> Floats | float:
        """Set-points before clipping."""


class _Scheduler(_Baseline):
    """An equal share each."""

    def _split(
        self, demand: float, wind: Floats, power: Floats, running: Bools, count: int
    ) -> float:
        return demand / count


class _Proportional(_Baseline):
    """Shares in proportion to the power in the measured wind, as in SimWindFarm."""

    def _split(
        self, demand: float, wind: Floats, power: Floats, running: Bools, count: int
    ) -> Floats:
        turbine = self._turbine
        estimate = np.minimum(turbine.swept_pressure * ASSUMED_CP * wind**3, turbine.rated_power)
        estimate *= running
        return estimate * (demand / max(float(estimate.sum()), 1.0))


class _Pi(_Baseline):
    """An equal share of the demand plus a PI term on the farm's error (van Wingerden, 2017)."""

    def __init__(self, farm: Farm) -> None:
        super().__init__(farm)
        gains, (kp, ki) = farm.baselines, _tuned_pi(farm.simulation.delay)
        self._kp = kp if gains.pi_proportional is None else gains.pi_proportional
        self._ki = ki if gains.pi_integral is None else gains.pi_integral
        self._integral = 0.0
        self._asked: float | None = None

    def _split(
        self, demand: float, wind: Floats, power: Floats, running: Bools, count: int
    ) -> float:
        # The measured power answers the last demand, so a moving demand is not taken for an error.
        error = 0.0 if self._asked is None else self._asked - float(power.sum())
        self._asked = demand
        integral = self._integral + self._ki * error
        self._integral = min(max(integral, -demand), count * self._turbine.rated_power - demand)
        return (demand + self._integral + self._kp * error) / count


def _tuned_pi(delay: int) -> tuple[float, float]:
    """The gains with the least farm error on `row5` at delays 0 and 1, close to instability.

    Beyond that they follow an integrator's stability limit, 2·sin(π / (4·delay + 2)).
    """
    return (0.35, 1.5 * math.sin(math.pi / (4 * delay + 2))) if delay else (0.0, 1.95)


class _Feedback(_Baseline):
    """Each turbine's last output plus a share of the farm's error, as in NREL's hycon."""

    def _split(
        self, demand: float, wind: Floats, power: Floats, running: Bools, count: int
    ) -> Floats:
        return power + self._gains.feedback_gain * (demand - float(power.sum())) / count


_LAWS: dict[str, type[_Baseline]] = {
    "scheduler": _Scheduler,
    "proportional": _Proportional,
    "pi": _Pi,
    "feedback": _Feedback,
}
BASELINES = tuple(_LAWS)


def baseline(name: str, farm: Farm) -> Dispatcher:
    """A fresh dispatcher with one of the names in `BASELINES`."""
    if name not in _LAWS:
        raise InputError(f"there is no baseline {name!r}; choose one of {', '.join(BASELINES)}")
    return _LAWS[name](farm)
