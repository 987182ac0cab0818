"""A whole turbine, with its own controller, from a few figures and its rotor table."""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.turbine_table import SITE_KEYS, TurbineTable
from windmpc.design.models.turbine import RotorTable, TorqueLoop, Turbine

# Cp peaks near 0°, so the true sensitivity vanishes there and the gains would grow without bound.
_LEAST_HALVING = 4.0  # degrees
SMOOTHER_PITCH = 30.0  # degrees; ROSCO scales the pitch by this in its set-point smoother


def design_turbine(name: str, figures: TurbineTable, rotor: RotorTable) -> Turbine:
    """The machine that `figures` describe, with a controller that is derived for it.

    The torque gain ½ρπR⁵·Cp/(λG)³ holds the best tip-speed ratio λ. The pitch gains give the speed
    loop J·s² + G·S·(Kp·s + Ki) the wanted frequency and damping, where S = −∂torque/∂pitch is
    fitted as S₀·(1 + pitch/halving) along the rated-power curve.
    """
    assert figures.rated_power_mw and figures.rotor_diameter
    assert figures.rated_rotor_rpm and figures.rotor_inertia
    radius, gears = figures.rotor_diameter / 2, figures.gear_ratio
    speed, power = figures.rated_rotor_rpm * np.pi / 30, figures.rated_power_mw * 1e6
    frequency = figures.pitch_frequency or 0.45 * speed
    rated_torque = power / (figures.efficiency * gears * speed)
    turbine = Turbine(
        name=name,
        rated_power=power,
        rotor_radius=radius,
        air_density=figures.air_density,
        gear_ratio=gears,
        efficiency=figures.efficiency,
        rotor_inertia=figures.rotor_inertia,
        generator_inertia=figures.generator_inertia or 0.1 * figures.rotor_inertia / gears**2,
        rated_speed=gears * speed,
        filter_corner=3 * frequency,
        pitch_kp=0.0,
        pitch_ki=0.0,
        pitch_halving=0.0,
        pitch_rate=figures.pitch_rate,
        torque_gain=0.0,
        max_torque=1.1 * rated_torque,
        cut_in=figures.cut_in,
        cut_out=figures.cut_out,
        rotor=rotor,
    )
    turbine = replace(turbine, torque_gain=_best_gain(turbine))
    _check_machine(turbine)

    pitch, sensitivity = _pitch_sensitivity(turbine)
    slope, start = np.polyfit(pitch, sensitivity, 1)
    fitted = float(np.clip(start / slope, _LEAST_HALVING, 1e3)) if slope > 0 else 1e3
    halving = figures.pitch_halving or fitted
    shape = 1 + pitch / halving
    gain = turbine.inertia / gears * float(shape @ shape / (shape @ sensitivity))
    return replace(
        turbine,
        pitch_kp=2 * figures.pitch_damping * frequency * gain,
        pitch_ki=frequency**2 * gain,
        pitch_halving=halving,
    )


def with_controller(turbine: Turbine, figures: TurbineTable) -> Turbine:
    """The turbine with what `figures` give of its own controller, its hub and its links."""
    same = {"pitch_rate", "pitch_kp", "pitch_ki", "pitch_halving", "filter_corner"}
    same |= {"torque_gain", "max_torque", "min_pitch", "aeroelastic", "hub_height"}
    given = figures.model_dump(include=same, exclude_unset=True, exclude_none=True)
    if figures.min_rotor_rpm is not None:
        given["min_speed"] = figures.min_rotor_rpm * np.pi / 30 * turbine.gear_ratio
    if site := figures.model_dump(include=set(SITE_KEYS), exclude_none=True):
        given["site"] = tuple(site.items())
    turbine = replace(turbine, **given, torque_loop=_torque_loop(turbine, figures))
    _check_controller(turbine)
    return turbine


def _torque_loop(turbine: Turbine, figures: TurbineTable) -> TorqueLoop | None:
    """The default gain gives the loop a damping of 0.5, for which ROSCO is tuned."""
    old, inertia = turbine.torque_loop, turbine.inertia / turbine.gear_ratio**2
    time, per_degree = figures.recovery_time, turbine.rated_speed / SMOOTHER_PITCH
    if time is None and old:
        time = old.kp / old.ki
    if not time:
        if figures.torque_kp or figures.smoother_gain:
            raise InputError("torque_kp and smoother_gain have no effect without recovery_time")
        return None
    kp = figures.torque_kp or (old.kp if old else inertia / min(max(time, 1), 40))
    if time < 1 or not 0.02 <= kp / inertia <= 1:
        raise InputError(
            f"the torque loop needs a recovery_time of 1 s or more, and a torque_kp of"
            f" {0.02 * inertia:.3g} to {inertia:.3g} N·m per rad/s of the generator"
        )
    if figures.smoother_gain is not None:
        return TorqueLoop(kp, kp / time, figures.smoother_gain * per_degree)
    return TorqueLoop(kp, kp / time, old.bias if old else per_degree)


def _best_gain(turbine: Turbine) -> float:
    ratio, cp = turbine.rotor.best
    radius, gears = turbine.rotor_radius, turbine.gear_ratio
    return float(0.5 * turbine.air_density * np.pi * radius**5 * cp / (ratio * gears) ** 3)


def _check_machine(turbine: Turbine) -> None:
    """Refuse figures that cannot belong to one machine, which mostly means a wrong unit."""
    tip_speed = turbine.rated_rotor_speed * turbine.rotor_radius
    if not 40 <= tip_speed <= 150:
        raise InputError(
            f"the blade tips would move at {tip_speed:.0f} m/s, not 40 to 150: check"
            " rotor_diameter (metres, not the radius) and rated_rotor_rpm"
        )
    stored = 0.5 * turbine.inertia * turbine.rated_rotor_speed**2 / turbine.rated_power
    if not 1 <= stored <= 40:
        raise InputError(
            f"the drive train would store {stored:.3g} s of rated power, not 1 to 40: check"
            " rotor_inertia and generator_inertia (kg·m², each about its own shaft)"
        )


def _check_controller(turbine: Turbine) -> None:
    rated_torque, best_gain = turbine.rated_torque, _best_gain(turbine)
    if not rated_torque <= turbine.max_torque <= 3 * rated_torque:
        raise InputError(
            f"max_torque should be 1 to 3 times the generator's rated {rated_torque:,.0f} N·m"
        )
    if not 0.3 <= turbine.torque_gain / best_gain <= 2:
        raise InputError(
            f"torque_gain is far from the {best_gain:.4g} N·m per (rad/s)² that holds the best Cp:"
            " check its unit, or leave it out"
        )
    if turbine.height < turbine.rotor_radius:
        raise InputError(
            f"a hub_height of {turbine.height:g} m is less than the rotor's radius; give metres"
        )
    if turbine.min_speed > 0.8 * turbine.rated_speed:
        rated = turbine.rated_rotor_speed * 30 / np.pi
        raise InputError(f"min_rotor_rpm should be at most 80 % of the rotor's rated {rated:.3g}")
    if turbine.available_power(np.linspace(1, turbine.cut_out, 90)).max() < turbine.rated_power:
        raise InputError("with this min_pitch, the turbine never reaches rated power; check it")


def _pitch_sensitivity(turbine: Turbine) -> tuple[Floats, Floats]:
    """(pitch in degrees, −∂torque/∂pitch in N·m per rad) along the rated-power curve."""
    wind = np.linspace(turbine.cut_in, turbine.cut_out, 90)
    _, pitch = turbine.steady_state(wind, turbine.rated_power)
    inside = (pitch > 0.5) & (pitch < turbine.rotor.pitch[-1] - 0.5)
    if inside.sum() < 5:
        raise InputError(
            "this rotor does not reach rated power well below cut-out: check rated_power_mw,"
            " rotor_diameter, and rotor_table or power_curve"
        )
    wind, pitch = wind[inside], pitch[inside]
    low, high = (
        turbine.aerodynamics(wind, turbine.rated_rotor_speed, pitch + step)[0]
        for step in (-0.25, 0.25)
    )
    return pitch, (low - high) / np.radians(0.5)
