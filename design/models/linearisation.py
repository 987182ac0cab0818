"""Linear turbine models, from the physics of the rotor and its pitch controller."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import expm

from windmpc.design.arrays import Floats
from windmpc.design.models.turbine import Turbine


@dataclass(frozen=True)
class LinearTurbine:
    """x⁺ = a·x + b·u + e·w and y = c·x + d·u + f·w, as deviations from an operating point.

    x is (pitch °, rotor speed, filtered generator speed), u the set-point in W, w the wind and
    y (thrust, main-shaft torque). `state`, `wind` and `output` are the operating point's.
    """

    a: Floats
    b: Floats
    e: Floats
    c: Floats
    d: Floats
    f: Floats
    state: Floats
    wind: float
    output: Floats


def zero_order_hold(a: Floats, inputs: Floats) -> tuple[Floats, Floats]:
    """Discretise ẋ = a·x + inputs·u over one second. Leading axes are a batch."""
    states, size = a.shape[-1], a.shape[-1] + inputs.shape[-1]
    joint = np.zeros((*a.shape[:-2], size, size))
    joint[..., :states, :] = np.concatenate([a, inputs], axis=-1)
    held = expm(joint)[..., :states, :]
    return held[..., :states], held[..., states:]


def linearise(turbine: Turbine, wind: float, power: float) -> LinearTurbine:
    """The model about the equilibrium in which pitch holds rated speed at this wind and power.

    Where the wind is too weak for one, the lowest wind that has one is used.
    """
    winds = np.arange(wind, max(wind, turbine.cut_out) + 0.025, 0.05)
    torque, _ = turbine.aerodynamics(winds, turbine.rated_rotor_speed, 0.0)
    holds = turbine.efficiency * torque * turbine.rated_rotor_speed > power
    wind = float(winds[holds.argmax()])
    _, pitch = turbine.steady_state(wind, power)
    point = np.array([pitch, turbine.rated_rotor_speed, turbine.rated_speed, power, wind])
    steps = np.diag(1e-4 * np.array([10.0, *point[1:3], turbine.rated_power, wind]))
    slopes = np.column_stack(
        [(_laws(turbine, point + h) - _laws(turbine, point - h)) / (2 * h.sum()) for h in steps]
    )
    a, inputs = zero_order_hold(slopes[:3, :3], slopes[:3, 3:])
    c, d, f = slopes[3:, :3], slopes[3:, 3], slopes[3:, 4]
    b, e = inputs.T
    return LinearTurbine(a, b, e, c, d, f, point[:3], wind, _laws(turbine, point)[3:])


def _laws(turbine: Turbine, point: Floats) -> Floats:
    """The three states' rates, thrust and shaft torque at (x, u, w), with no limit reached."""
    pitch, speed, filtered, power, wind = point
    gear = turbine.gear_ratio
    rotor_torque, thrust = turbine.aerodynamics(wind, speed, pitch)
    load = gear * power / (turbine.efficiency * filtered)
    acceleration = (rotor_torque - load) / turbine.inertia
    filter_rate = turbine.filter_corner * (gear * speed - filtered)
    command = turbine.pitch_kp * filter_rate + turbine.pitch_ki * (filtered - turbine.rated_speed)
    pitch_rate = np.degrees(command) / (1 + pitch / turbine.pitch_halving)
    shaft = rotor_torque - turbine.rotor_inertia * acceleration
    return np.array([pitch_rate, acceleration, filter_rate, thrust, shaft])
