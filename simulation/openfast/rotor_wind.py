"""What a FAST.Farm run's turbulence brings to each rotor, so that other plants can meet it too."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.simulation.openfast.grids import HUB_HEIGHT, Grids
from windmpc.simulation.openfast.plant import RESOLUTION
from windmpc.simulation.openfast.turbsim import wind_box
from windmpc.simulation.openfast.wind_file import read_wind

OVERHANG = 5.0  # m by which a rotor stands upwind of its tower


def rotor_winds(farm: Farm, seed: int) -> Floats:
    """The free wind's means over the rotors, along and across it: (seconds, 2, turbines).

    Row k is of the end of the run's second k. The rows repeat, as the box does.
    """
    grids = Grids(farm, RESOLUTION)
    path = wind_box(farm, grids, seed, grids.settling + farm.simulation.duration)
    assert path, "there is no turbulence"
    shape, wind = read_wind(path)
    heights = shape.bottom + shape.dz * np.arange(shape.heights) - HUB_HEIGHT
    sides = shape.dy * (np.arange(shape.columns) - (shape.columns - 1) / 2)
    times, period = shape.dt * np.arange(shape.steps), round(shape.dt * shape.steps)
    found = np.empty((period, 2, farm.turbines))
    for i, (x, y) in enumerate(zip(grids.x, grids.y, strict=True)):
        inside = farm.turbine.rotor_radius - np.hypot(heights[:, None], sides - y)
        disc = np.clip(inside / shape.dy + 0.5, 0, 1)
        means = np.einsum("tzyc,zy->ct", wind[..., :2], disc / disc.sum())
        met = grids.settling + 1 + np.arange(period) - (x - OVERHANG) / shape.speed
        found[:, :, i] = np.transpose([np.interp(met, times, m, period=period) for m in means])
    return found
