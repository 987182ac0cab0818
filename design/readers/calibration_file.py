"""The file that `windmpc calibrate` writes and a farm file names."""

from pathlib import Path

import tomli_w
from pydantic import Field

from windmpc.design.interface import constants as tuning
from windmpc.design.readers.toml import TomlFile
from windmpc.design.readers.toml_table import TomlTable

VERSION = 1
_PREAMBLE = '# Written by `windmpc calibrate`. In a farm file: [farm] calibration = "this file".\n'


class TurbineCalibration(TomlTable):
    name: str
    reference_mw: float = Field(gt=0)  # the mean of the curve that it was compared with
    periods: int = Field(default=0, ge=0)  # behind the gain
    anemometer_gain: float = Field(default=1.0, ge=tuning.LEAST_GAIN, le=tuning.MOST_GAIN)
    pitch_offset: float = Field(default=0.0, ge=-5, le=5)
    # Rows of corrected wind, measured kW, the type's kW in the same periods, and their count.
    curve: tuple[tuple[float, float, float, int], ...] = Field(default=(), max_length=200)


class Losses(TomlTable):
    """As the keys of `[simulation]`."""

    losses: float = Field(ge=0, le=0.1)
    load_losses: float = Field(ge=0, le=0.1)
    own_use: float = Field(ge=0, le=0.03)


class WakeDepths(TomlTable):
    far: float = Field(ge=0, le=3)
    near: float = Field(ge=0, le=5)
    periods: int = Field(ge=0)


class Calibration(TomlTable):
    """What SCADA has shown of a farm. A part is missing if the data could not tell."""

    version: int = Field(default=VERSION, ge=1)
    source: str = ""
    sectors: tuple[tuple[float, float, float, float], ...] = ()  # as in `[year]`
    turbulence: float | None = None
    meter: Losses | None = None
    wakes: WakeDepths | None = None
    turbines: tuple[TurbineCalibration, ...] = Field(min_length=1)

    @property
    def text(self) -> str:
        """Each row of numbers is on one line."""
        text = tomli_w.dumps(self.model_dump(mode="json", exclude_none=True), indent=1)
        return _PREAMBLE + text.replace(",\n  ", ", ").replace("[\n  ", "[").replace(",\n ]", "]")


def read_calibration(path: Path) -> Calibration:
    return TomlFile(path).validate(Calibration, VERSION)
