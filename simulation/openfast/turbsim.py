"""The free wind of a FAST.Farm run: a box of turbulence from TurbSim, kept in the cache."""

import math
import shutil
from contextlib import closing
from pathlib import Path

import numpy as np

from windmpc.design.cache import cached_directory
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.simulation.openfast.deck import Deck
from windmpc.simulation.openfast.grids import HUB_HEIGHT, Axis, Grids
from windmpc.simulation.openfast.tools import program, rosco_files
from windmpc.simulation.openfast.wind_file import join, read_wind
from windmpc.simulation.openfast.workspace import Workspace

WIND_FILE = "wind.bts"
SHEAR = 0.2  # the exponent of IEC 61400-1's normal wind profile
BLOCK = 300  # s; a box lasts a whole number of these, and then repeats
LATERAL_SCALE = 113.4  # m, IEC 61400-1's length scale of the lateral wind
STRIP, OVERLAP = 448.0, 128.0  # m; TurbSim's time grows with the cube of a box's width
PATIENCE = 600  # s of wall time for each block


def wind_box(farm: Farm, grids: Grids, seed: int, seconds: int) -> Path | None:
    """The file for a run of `seconds`, start-up included; `None` if there is no turbulence."""
    deviation = farm.wind.speed * farm.wind.turbulence_intensity * farm.simulation.turbulence_factor
    if not deviation:
        return None
    blocks = math.ceil(seconds / BLOCK)
    y, step = grids.wind_y, grids.wind_y.spacing
    width, overlap = min(y.count, round(STRIP / step) + 1), round(OVERLAP / step)
    strips = math.ceil((y.count - overlap) / (width - overlap))
    deck = _deck(farm.wind.speed, deviation, Axis(0.0, step, width), grids, blocks * BLOCK)
    rng = np.random.default_rng(seed)
    texts = [deck.set({"RandSeed1": int(rng.integers(2**31))}).text for _ in range(strips)]

    def build(target: Path) -> None:
        with closing(Workspace()) as space:
            paths = [_strip(space, text, i, PATIENCE * blocks) for i, text in enumerate(texts)]
            if strips > 1:
                join(paths, overlap, y.count, space.folder / WIND_FILE)
            shutil.move(space.folder / WIND_FILE if strips > 1 else paths[0], target / WIND_FILE)

    key = texts if strips == 1 else [*texts, f"{overlap} {y.count}"]
    try:
        return cached_directory("wind", key, build) / WIND_FILE
    except OSError as error:
        raise ToolchainError(f"cannot write the wind: {error}") from error


def _strip(space: Workspace, deck: str, number: int, patience: float) -> Path:
    path = space.folder / f"strip{number}.bts"
    path.with_suffix(".inp").write_text(deck, "latin-1")
    space.run([program("turbsim"), f"{path.stem}.inp"], patience)
    try:
        read_wind(path)
    except (OSError, ValueError):
        raise space.failure("wrote no whole wind file") from None
    return path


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
