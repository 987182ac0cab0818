"""A turbine's first flap, tower and drive-train modes, and its blades' passing through eddies.

Each mode is a damped oscillator that follows its load. Blades and tower that move downwind feel
less wind, which damps them, and couples them with the pitch loop. Other turbines follow the NREL
5 MW by similarity: frequencies by the rated rotor speed, and deflections by the radius.
"""

import math
from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.models.fleet import Fleet
from windmpc.design.models.turbine import Turbine
from windmpc.simulation.draws import Draws
from windmpc.simulation.jit import jit
from windmpc.simulation.motion import AFTER, BEFORE, FLAP, PHASE, TOWER, TWIST

LEVER = 1.022  # of the hub's height, with the weight of a top that leans
FASTEST_MODE = 25.0  # rad/s, which the plant's time step still resolves


@dataclass(frozen=True)
class Fit:
    """From `python -m windmpc.benchmarks.fit_plant`, for flexible turbines in FAST.Farm.

    Frequencies are multiples of the rated rotor speed. A give is the deflection, in rotor radii,
    under a thrust of ½ρπR² times the square of the rated tip speed.
    """

    flap_frequency: float = 3.98
    flap_damping: float = 0.0157
    flap_give: float = 1.27
    tower_frequency: float = 1.62
    tower_damping: float = 0.0114
    tower_give: float = 1.76
    shaft_frequency: float = 8.6
    shaft_damping: float = 0.0466
    inflow_gain: float = 3.95  # wind felt per unit of Ct and m/s that the induced wind has to go
    inflow_time: float = 0.951  # times the turbine's `inflow_time`
    eddy_ripple: float = 0.199  # deviations of the wind, at the blades' passing
    shear_ripple: float = 0.004  # of the wind, likewise
    overtone: float = 0.221  # of those ripples, at three times that frequency
    ripple_time: float = 0.119  # rotor radii that the wind covers while a ripple lasts
    gust_gain: float = 0.0694  # blades feel quick gusts this much more than the disc's mean
    wake_growth: float = 0.0149  # of a wake's width per metre and unit of turbulence intensity
    wake_start: float = 0.272  # its width behind the rotor, in diameters of the expanded stream
    waked_growth: float = (
        0.0289  # of that width per metre and share of the wind that its source lacked
    )
    wake_smear: float = 0.478  # diameters over which a change of thrust is spread
    meander: float = 0.625  # of the large lateral eddies' speed


FITTED = Fit()


class Structure:
    """The modes of n turbines, which start at rest under `thrust` and `torque`."""

    def __init__(
        self,
        turbine: Turbine | Fleet,
        thrust: Floats,
        torque: Floats,
        rng: np.random.Generator,
        fit: Fit,
    ) -> None:
        fleet = Fleet.of(turbine, len(thrust))
        self.constants = [_constants(each, fit) for each in fleet.types]
        self.state: Floats = np.zeros((AFTER + 2, len(thrust)))
        self.state[[FLAP, TOWER, TWIST]] = thrust, thrust, torque
        self.state[PHASE] = rng.uniform(0, 2 * np.pi, len(thrust))
        self._shocks = Draws(rng, (2, len(thrust)))
        self._ripple, self._eddy = fit.eddy_ripple, fit.ripple_time * fleet.rotor_radius

    def stir(self, mean: float, spread: float) -> None:
        """Draw the next second's eddies, for wind with this mean and standard deviation."""
        _stir(self.state, mean, self._eddy, self._ripple * spread, self._shocks.take())


def _constants(turbine: Turbine, fit: Fit) -> Floats:
    speed, radius = turbine.rated_rotor_speed, turbine.rotor_radius
    per_newton = radius / (turbine.swept_pressure * (speed * radius) ** 2)
    flap, tower, shaft = (
        min(each * speed, FASTEST_MODE)
        for each in (fit.flap_frequency, fit.tower_frequency, fit.shaft_frequency)
    )
    return np.array(
        [
            *(flap, fit.flap_damping, fit.flap_give * per_newton),
            *(tower, fit.tower_damping, fit.tower_give * per_newton),
            *(shaft, fit.shaft_damping, fit.shear_ripple, LEVER * turbine.height),
            *(fit.overtone, fit.gust_gain),
        ]
    )


@jit
def _stir(state: Floats, mean: float, eddies: Floats, size: float, shocks: Floats) -> None:
    for i in range(state.shape[1]):
        memory = math.exp(-mean / eddies[i])
        renewal = size * math.sqrt(1 - memory**2)
        for k in range(2):
            state[BEFORE + k, i] = state[AFTER + k, i]
            state[AFTER + k, i] = memory * state[AFTER + k, i] + renewal * shocks[k, i]
