"""The tables and keys of a farm file. `windmpc init` and the manual's check are built on these."""

from typing import Annotated, Literal, TypeAlias

from pydantic import Field

from windmpc.design.farm.controller_table import ControllerSettings
from windmpc.design.farm.grid_table import GridSettings, GridTestLimits
from windmpc.design.farm.simulation_tables import BaselineSettings, SimulationSettings
from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.farm.turbine_table import TurbineTable
from windmpc.design.farm.year_table import YearSettings
from windmpc.design.models.wind import USUAL_SHEAR
from windmpc.design.readers.toml_table import TomlTable

VERSION = 1

SpeedUnit: TypeAlias = Literal["m/s", "km/h", "kn", "mph", "ft/s", "cm/s"]
LengthUnit: TypeAlias = Literal["m", "km", "ft", "us-ft", "yd"]
TimeFormat: TypeAlias = Annotated[
    str | None,
    Field(
        description="the times' unit (s, ms, min, h, d) or pattern, in place of the guess",
        examples=["%d/%m/%Y %H:%M:%S"],
    ),
]
LabelColumn: TypeAlias = Annotated[
    str | None,
    Field(
        description="the column that tells the rows of several sources apart, or 'none'",
        examples=["turbine"],
    ),
]


class FarmTable(TomlTable):
    """The turbines and where they stand. Give x and y, or a layout file."""

    turbine: str = Field(
        default="nrel-5mw",
        description="'nrel-5mw', 'nrel-5mw-rosco' or 'iea-15mw'; for your own, any name",
    )
    types: list[str] | None = Field(
        default=None,
        description="in place of turbine: for each position, a built-in turbine or one of [types]",
        examples=[["nrel-5mw", "iea-15mw", "nrel-5mw"]],
    )
    names: list[str] | None = Field(
        default=None,
        description="of the turbines; by default the layout's, or their numbers",
        examples=[["T01", "T02", "T03"]],
    )
    x: list[float] | None = Field(
        default=None, description="metres east", examples=[[0, 630, 1260]]
    )
    y: list[float] | None = Field(default=None, description="metres north", examples=[[0, 0, 0]])
    layout: str | None = Field(
        default=None,
        description="CSV, windIO, FLORIS or IEA Task 37 file, in place of x and y",
        examples=["layout.csv"],
    )
    calibration: str | None = Field(
        default=None, description="written by `windmpc calibrate`", examples=["calibration.toml"]
    )
    x_column: str | None = Field(
        default=None, description="the layout's column to the east", examples=["Easting"]
    )
    y_column: str | None = Field(
        default=None, description="the layout's column to the north", examples=["Northing"]
    )
    crs: str | None = Field(
        default=None,
        description="the positions' coordinate system: an EPSG code, a PROJ string, or 'local'",
        examples=["EPSG:25832"],
    )
    unit: LengthUnit | None = Field(
        default=None, description="of the positions, in place of the file's", examples=["m"]
    )


class WindTable(TomlTable):
    """The free wind that the farm is designed for and simulated in."""

    speed: float = Field(
        default=12.0, ge=0.5, le=50, description="mean, m/s; with a record, the default is its mean"
    )
    turbulence_intensity: float = Field(
        default=0.1, ge=0, le=0.6, description="a fraction; with a record, the default is its own"
    )
    direction: float = Field(
        default=270.0, ge=-360, le=360, description="degrees from north, where the wind comes from"
    )
    shear: float = Field(
        default=USUAL_SHEAR,
        ge=-0.2,
        le=0.6,
        description="the wind grows with this power of the height; speed is at the first hub",
    )
    model: str | None = Field(
        default=None,
        description="wind model written by `windmpc fit --out`",
        examples=["site.toml"],
    )
    record: str | None = Field(
        default=None, description="measured wind that the plant replays", examples=["mast.csv"]
    )
    column: str | None = Field(
        default=None,
        description="which speed, if the record or model has several",
        examples=["WS_90m"],
    )
    unit: SpeedUnit | None = Field(
        default=None,
        description="of the record's speed, if the file does not say",
        examples=["m/s"],
    )
    time_column: str | None = Field(
        default=None, description="the record's time column, if it is not found", examples=["stamp"]
    )
    interval: float | None = Field(
        default=None,
        ge=1e-3,
        le=3600,
        description="seconds per row, in place of times",
        examples=[1.0],
    )
    time_format: TimeFormat = None
    by: LabelColumn = None


class DemandTable(TomlTable):
    """What the grid asks of the whole farm: a constant, steps, or a base and a signal."""

    power_mw: float | None = Field(
        default=None, ge=0, description="the constant demand, or the signal's base", examples=[9.0]
    )
    steps: list[tuple[float, float]] | None = Field(
        default=None,
        min_length=1,
        description="[second, MW] pairs from second 0, in place of power_mw",
        examples=[[[0, 9.0], [300, 7.5]]],
    )
    signal: str | None = Field(
        default=None,
        description="CSV of a regulation signal, held between samples; needs amplitude_mw",
        examples=["reg.csv"],
    )
    amplitude_mw: float | None = Field(
        default=None, description="demand = power_mw + amplitude_mw × signal", examples=[1.0]
    )
    column: str | None = Field(
        default=None, description="the signal's column, if the file has several", examples=["regd"]
    )
    time_column: str | None = Field(
        default=None, description="the signal's time column, if it is not found", examples=["stamp"]
    )
    interval: float | None = Field(
        default=None,
        ge=1e-3,
        le=86_400,
        description="seconds per row, in place of times",
        examples=[2.0],
    )
    time_format: TimeFormat = None
    by: LabelColumn = None


class FarmFile(TomlTable):
    """A whole farm file."""

    version: int = Field(default=VERSION, ge=1, description="of the file format")
    farm: FarmTable = FarmTable()
    turbine: TurbineTable | None = None
    types: dict[str, TurbineTable] = Field(
        default={},
        description="A type that [farm] types or the layout names, with [turbine]'s keys.",
    )
    wind: WindTable = WindTable()
    demand: DemandTable = DemandTable()
    site: SiteSettings = SiteSettings()
    grid: GridSettings | None = None
    controller: ControllerSettings = ControllerSettings.model_validate({})
    simulation: SimulationSettings = SimulationSettings()
    baselines: BaselineSettings = BaselineSettings()
    gridtest: GridTestLimits = GridTestLimits()
    year: YearSettings = YearSettings()
