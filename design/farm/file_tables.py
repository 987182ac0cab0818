"""The tables and keys of a farm file. `windmpc init` and the manual's check are built on these."""

from typing import Literal, TypeAlias

from pydantic import Field

from windmpc.design.farm.controller_table import ControllerSettings
from windmpc.design.farm.simulation_tables import BaselineSettings, SimulationSettings
from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.readers.toml_table import TomlTable

VERSION = 1

SpeedUnit: TypeAlias = Literal["m/s", "km/h", "kn", "mph", "ft/s", "cm/s"]


class FarmTable(TomlTable):
    """The turbines and where they stand. Give x and y, or a layout file."""

    turbine: str = Field(
        default="nrel-5mw", description="'nrel-5mw' or 'iea-15mw'; with a [turbine] table, any name"
    )
    x: list[float] | None = Field(
        default=None, description="metres east", examples=[[0, 630, 1260]]
    )
    y: list[float] | None = Field(default=None, description="metres north", examples=[[0, 0, 0]])
    layout: str | None = Field(
        default=None,
        description="CSV, windIO or FLORIS file, in place of x and y",
        examples=["layout.csv"],
    )


class TurbineTable(TomlTable):
    """A turbine of your own. The first five keys are needed; the rest are derived if left out."""

    rotor_table: str = Field(
        description="Cp and Ct tables in ROSCO's format", examples=["Cp_Ct_Cq.txt"]
    )
    rated_power_mw: float = Field(ge=0.1, le=50, description="electrical", examples=[5.0])
    rotor_diameter: float = Field(ge=10, le=500, description="metres", examples=[126.0])
    rated_rotor_rpm: float = Field(ge=2, le=100, description="rated rotor speed", examples=[12.1])
    rotor_inertia: float = Field(
        ge=1e3, le=1e11, description="kg·m², blades and hub", examples=[35.4e6]
    )
    gear_ratio: float = Field(default=1.0, ge=1, le=500, description="1 is direct drive")
    generator_inertia: float | None = Field(
        default=None,
        gt=0,
        le=1e10,
        description="kg·m², about its own shaft; the default adds a tenth to the rotor's",
        examples=[534.0],
    )
    efficiency: float = Field(
        default=0.95, ge=0.5, le=1, description="from shaft to electrical power"
    )
    air_density: float = Field(default=1.225, ge=0.7, le=1.6, description="kg/m³")
    cut_in: float = Field(default=3.0, ge=1, le=8, description="m/s")
    cut_out: float = Field(default=25.0, ge=15, le=40, description="m/s")
    pitch_rate: float = Field(default=8.0, ge=0.5, le=30, description="degrees per second, at most")
    pitch_frequency: float | None = Field(
        default=None,
        ge=0.05,
        le=2,
        description="rad/s, of the speed loop; the default is 0.45 of the rated rotor speed",
        examples=[0.6],
    )
    pitch_damping: float = Field(default=0.7, ge=0.3, le=3, description="of the speed loop")
    pitch_kp: float | None = Field(
        default=None,
        gt=0,
        le=100,
        description="rad per rad/s of generator speed, at 0°, in place of the placed gain",
        examples=[0.0188],
    )
    pitch_ki: float | None = Field(
        default=None,
        gt=0,
        le=100,
        description="rad per rad, at 0°, in place of the placed gain",
        examples=[0.00807],
    )
    pitch_halving: float | None = Field(
        default=None,
        ge=1,
        le=1000,
        description="degrees of pitch at which both gains have halved",
        examples=[6.3],
    )
    filter_corner: float | None = Field(
        default=None,
        ge=0.2,
        le=10,
        description="rad/s, of the speed filter; the default is three times pitch_frequency",
        examples=[1.57],
    )
    torque_gain: float | None = Field(
        default=None,
        gt=0,
        description="N·m per (rad/s)² of the generator; the default holds the best Cp",
        examples=[2.33],
    )
    max_torque: float | None = Field(
        default=None,
        gt=0,
        description="N·m of the generator; the default is 1.1 times rated",
        examples=[47400.0],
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


class FarmFile(TomlTable):
    """A whole farm file."""

    version: int = Field(default=VERSION, ge=1, description="of the file format")
    farm: FarmTable = FarmTable()
    turbine: TurbineTable | None = None
    wind: WindTable = WindTable()
    demand: DemandTable = DemandTable()
    site: SiteSettings = SiteSettings()
    controller: ControllerSettings = ControllerSettings.model_validate({})
    simulation: SimulationSettings = SimulationSettings()
    baselines: BaselineSettings = BaselineSettings()
