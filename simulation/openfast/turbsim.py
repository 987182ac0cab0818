"""The free wind of a FAST.Farm run: a box of turbulence from TurbSim, kept in the cache."""

import math
import shutil
from contextlib import closing
from pathlib import Path

import numpy as np

from windmpc.design.cache import cached_directory
from windmpc.design.farm.description import Farm
from windmpc.simulation.openfast.deck import Deck
from windmpc.simulation.openfast.grids import HUB_HEIGHT, Axis, Grids
from windmpc.simulation.openfast.tools import program, rosco_files
from windmpc.simulation.openfast.workspace import Workspace

WIND_FILE = "wind.bts"
SHEAR = 0.2  # the exponent of IEC 61400-1's normal wind profile
BLOCK = 300  # s; a box lasts a whole number of these, and then repeats
LATERAL_SCALE = 113.4  # m, IEC 61400-1's length scale of the lateral wind
PATIENCE = 600  # s of wall time for each block


def wind_box(farm: Farm, grids: Grids, seed: int, seconds: int) -> Path | None:
    """The file for a run of `seconds`, start-up included; `None` if there is no turbulence."""
    deviation = farm.wind.speed * farm.wind.turbulence_intensity * farm.simulation.turbulence_factor
    if not deviation:
        return None
    blocks = math.ceil(seconds / BLOCK)
    deck = _deck(farm.wind.speed, deviation, grids.wind_y, grids, blocks * BLOCK)
    deck.set({"RandSeed1": int(np.random.default_rng(seed).integers(2**31))})

    def build(target: Path) -> None:
        with closing(Workspace()) as space:
            deck.write(space.folder / "wind.inp")
            space.run([program("turbsim"), "wind.inp"], PATIENCE * blocks)
            if not (space.folder / WIND_FILE).is_file():
                raise space.failure("wrote no wind")
            shutil.move(space.folder / WIND_FILE, target)

    return cached_directory("wind", [deck.text], build) / WIND_FILE


def _deck(speed: float, deviation: float, y: Axis, grids: Grids, seconds: int) -> Deck:
    z = grids.wind_z
    middle = z.first + z.length / 2  # TurbSim centres the grid on what it calls the hub
    return Deck(rosco_files() / "Examples/Test_Cases/Wind/90m_12mps_twr.inp").set(
        {
            "WrADTWR": False,
            "ScaleIEC": 2,
            "NumGrid_Z": z.count,
            "NumGrid_Y": y.count,
            "GridHeight": z.length,
            "GridWidth": y.length,
            "TimeStep": grids.resolution.wind_step,
            "AnalysisTime": seconds,
            "UsableTime": "ALL",
            "HubHt": middle,
            "IECturbc": 100 * deviation / (speed * (middle / HUB_HEIGHT) ** SHEAR),
            "RefHt": HUB_HEIGHT,
            "URef": speed,
            "PLExp": SHEAR,
            # By default the lateral wind has no coherence, and the wakes would hardly meander.
            "SCMod2": "IEC",
            "InCDec2": f"12.0 {0.12 / LATERAL_SCALE:.6f}",
        }
    )
