"""The reference turbines that ship with windmpc."""

import json
from functools import cache
from pathlib import Path

import numpy as np

from windmpc.design.turbine import RotorTable, Turbine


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
    )


TURBINES = {"nrel-5mw": nrel_5mw}
