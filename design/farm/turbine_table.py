"""The `[turbine]` table of a farm file, and each of its `[types]`."""

import math
from itertools import pairwise
from typing import Any

from pydantic import Field, field_validator

from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.readers.toml_table import TomlTable

PitchRows = tuple[tuple[float, float], ...]

NEEDED_KEYS = "rotor_table", "rated_power_mw", "rotor_diameter", "rated_rotor_rpm", "rotor_inertia"
# The keys of the turbine's own controller, which may also change a built-in turbine.
CONTROL_KEYS = (
    *("discon", "pitch_rate", "pitch_kp", "pitch_ki", "pitch_halving", "filter_corner"),
    *("torque_gain", "max_torque", "min_pitch", "min_rotor_rpm"),
    *("recovery_time", "torque_kp", "smoother_gain", "aeroelastic"),
)
SITE_KEYS = "measurement_delay", "setpoint_delay", "power_lag", "power_lag_down", "turbine_ramp"
CHANGING_KEYS = *CONTROL_KEYS, *SITE_KEYS, "hub_height"
CurveRows = tuple[tuple[float, ...], ...]


def _of_site(key: str, example: float) -> Any:
    """A key of [site], within the same range."""
    own: Any = Field(
        default=None, description="this type's, in place of [site]'s", examples=[example]
    )
    own.metadata += SiteSettings.model_fields[key].metadata
    return own


class TurbineTable(TomlTable):
    """Your own turbine, from a power curve or a rotor table; or changes to a built-in turbine."""

    power_curve: str | CurveRows | None = Field(
        default=None,
        description="a CSV, FLORIS, windIO or WAsP file, or rows of [m/s, kW] or [m/s, kW, Ct]",
        examples=["curve.csv"],
    )
    rotor_table: str | None = Field(
        default=None, description="Cp and Ct tables in ROSCO's format", examples=["Cp_Ct_Cq.txt"]
    )
    rated_power_mw: float | None = Field(
        default=None, ge=0.1, le=50, description="electrical", examples=[5.0]
    )
    rotor_diameter: float | None = Field(
        default=None, ge=10, le=500, description="metres", examples=[126.0]
    )
    rated_rotor_rpm: float | None = Field(
        default=None, ge=2, le=100, description="rated rotor speed", examples=[12.1]
    )
    rotor_inertia: float | None = Field(
        default=None, ge=1e3, le=1e11, description="kg·m², blades and hub", examples=[35.4e6]
    )
    hub_height: float | None = Field(
        default=None, ge=10, le=500, description="metres", examples=[90.0]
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
    pitch_rate: float = Field(default=8.0, ge=0.5, le=180, description="degrees a second, at most")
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
    min_pitch: PitchRows | None = Field(
        default=None,
        min_length=1,
        description="peak shaving: rows of [wind speed, least pitch], joined by straight lines",
        examples=[[[10, 0], [11.4, 3], [25, 18.7]]],
    )
    min_rotor_rpm: float | None = Field(
        default=None, ge=0, description="the generator gives no torque under it", examples=[3.4]
    )
    recovery_time: float | None = Field(
        default=None,
        ge=0,
        le=60,
        description="seconds: kp / ki of a torque loop that is slow after a step up; 0 is none",
        examples=[6.7],
    )
    torque_kp: float | None = Field(
        default=None,
        gt=0,
        description="that loop's N·m per rad/s of the generator; the default is inertia over time",
        examples=[700.0],
    )
    smoother_gain: float | None = Field(
        default=None,
        ge=0,
        le=10,
        description="by how many rated speeds 30° of pitch lower that loop's reference; 1 if unset",
        examples=[1.0],
    )
    aeroelastic: bool | None = Field(
        default=None,
        description="whether it bends and its inflow lags, as every real one does; true if unset",
        examples=[False],
    )
    discon: str | None = Field(
        default=None,
        description="ROSCO's DISCON.IN, for the controller's keys that are not given here",
        examples=["DISCON.IN"],
    )

    measurement_delay: float | None = _of_site("measurement_delay", 1.0)
    setpoint_delay: float | None = _of_site("setpoint_delay", 1.0)
    power_lag: float | None = _of_site("power_lag", 1.0)
    power_lag_down: float | None = _of_site("power_lag_down", 0.0)
    turbine_ramp: float | None = _of_site("turbine_ramp", 0.1)

    @field_validator("power_curve", mode="before")
    @classmethod
    def _check_curve(cls, rows: Any) -> Any:
        if rows is None or isinstance(rows, str):
            return rows
        lists = isinstance(rows, list | tuple) and all(isinstance(r, list | tuple) for r in rows)
        if not (lists and {len(row) for row in rows} in ({2}, {3})):
            raise ValueError("should be a file, or rows that are all [m/s, kW] or [m/s, kW, Ct]")
        if not all(isinstance(x, int | float) and math.isfinite(x) for row in rows for x in row):
            raise ValueError("each row should hold plain numbers")
        return rows

    @field_validator("min_pitch")
    @classmethod
    def _check_min_pitch(cls, rows: PitchRows | None) -> PitchRows | None:
        if any(high[0] <= low[0] for low, high in pairwise(rows or ())):
            raise ValueError("the wind speeds in the first column must rise")
        if not all(0 <= wind <= 60 and 0 <= pitch <= 45 for wind, pitch in rows or ()):
            raise ValueError("each row needs a wind of 0 to 60 m/s, and a pitch of 0 to 45°")
        return rows
