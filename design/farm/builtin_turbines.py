"""The reference turbines that ship with windmpc."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from windmpc.design.farm.own_turbine import design_turbine, with_controller
from windmpc.design.farm.turbine_table import TurbineTable
from windmpc.design.models.turbine import RotorTable, Turbine


def _rotor(name: str) -> RotorTable:
    data = json.loads((Path(__file__).parent / "rotors" / f"{name}.json").read_text("utf-8"))
    return RotorTable(*(np.array(data[key]) for key in ("tip_speed_ratio", "pitch", "cp", "ct")))


@cache
def nrel_5mw() -> Turbine:
    """The NREL 5 MW reference turbine with its baseline controller."""
    return Turbine(
        name="nrel-5mw",
        rated_power=5e6,
        rotor_radius=63.0,
        air_density=1.225,
        gear_ratio=97.0,
        efficiency=0.944,
        rotor_inertia=35_444_067.0,
        generator_inertia=534.116,
        rated_speed=122.9096,
        filter_corner=1.570796,
        pitch_kp=0.01882681,
        pitch_ki=0.008068634,
        pitch_halving=6.302336,
        pitch_rate=8.0,
        torque_gain=2.332287,
        max_torque=47_402.0,
        cut_in=3.0,
        cut_out=25.0,
        rotor=_rotor("nrel-5mw"),
        hub_height=90.0,
    )


@cache
def nrel_5mw_rosco() -> Turbine:
    """The same turbine under ROSCO 2.10.6 (NREL), with its table of least pitch thinned out."""
    winds = 9.95, 10.53, 11.11, 12.31, 14.12, 17.29, 20.92, 25.0
    pitches = 0.0, 1.56, 2.56, 4.28, 6.65, 10.45, 14.47, 18.71
    figures = TurbineTable(
        pitch_rate=10.0,
        pitch_kp=0.02386,
        pitch_ki=0.01013,
        pitch_halving=9.333,
        min_pitch=tuple(zip(winds, pitches, strict=True)),
        min_rotor_rpm=3.4105,
        recovery_time=6.6768,
        torque_kp=697.771,
    )
    return replace(with_controller(nrel_5mw(), figures), name="nrel-5mw-rosco")


@cache
def iea_15mw() -> Turbine:
    """The IEA 15 MW direct-drive reference turbine, with the figures of ROSCO 2.10.6 (NREL).

    ROSCO's own gains are tables for a different control law, so ours are placed at the frequency
    and damping that it is tuned for.
    """
    figures = TurbineTable(
        rated_power_mw=15.0,
        rotor_diameter=2 * 120.97,
        rated_rotor_rpm=7.56,
        rotor_inertia=310_619_488.0,
        generator_inertia=1_836_784.0,
        efficiency=0.95756,
        pitch_rate=2.0,
        pitch_frequency=0.2,
        pitch_damping=1.0,
        filter_corner=1.0081,
        max_torque=2.17654e7,
        hub_height=150.0,
    )
    return with_controller(design_turbine("iea-15mw", figures, _rotor("iea-15mw")), figures)


TURBINES = {"nrel-5mw": nrel_5mw, "nrel-5mw-rosco": nrel_5mw_rosco, "iea-15mw": iea_15mw}
