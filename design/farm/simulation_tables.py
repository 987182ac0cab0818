"""The `[simulation]` and `[baselines]` tables of a farm file."""

from itertools import pairwise
from typing import Literal

from pydantic import Field, field_validator

from windmpc.design.readers.toml_table import TomlTable

WeatherRows = tuple[tuple[float, float, float], ...]


class SimulationSettings(TomlTable):
    """How the plant is run. None of it reaches the controller."""

    duration: int = Field(default=900, ge=10, le=31 * 86_400, description="seconds")
    torque_curve_error: float = Field(
        default=0.0,
        ge=-0.3,
        le=0.3,
        description="fraction by which the real torque curve is higher",
    )
    rotor_table_error: float = Field(
        default=0.0, ge=-0.3, le=0.3, description="fraction by which the real Cp and Ct are higher"
    )
    anemometer_error: float = Field(
        default=0.0, ge=-0.3, le=0.3, description="fraction by which the measured wind is too high"
    )
    noise: float = Field(
        default=0.0,
        ge=0,
        le=0.2,
        description="sensor noise: this fraction of wind and power, a tenth of it on speeds",
    )
    delay: int = Field(
        default=0, ge=0, le=60, description="steps by which measurements arrive late"
    )
    report_available: bool = Field(
        default=False, description="turbines send their own estimate of the available power"
    )
    gusts: float = Field(
        default=0.0,
        ge=0,
        le=5,
        description="heavy tails: wind changes have kurtosis near 3 + 6 x this",
    )
    turbulence_factor: float = Field(
        default=1.0, ge=0, le=5, description="the plant's turbulence over the design's"
    )
    wake_model: Literal["dynamic", "floris"] = Field(
        default="dynamic", description="'floris' has much deeper wakes and needs the floris extra"
    )
    wake_interval: int = Field(default=5, ge=1, le=600, description="seconds between FLORIS calls")
    direction_change: float = Field(
        default=0.0,
        ge=-3600,
        le=3600,
        description="degrees that the wind veers, evenly over the run",
    )
    weather: WeatherRows = Field(
        default=(), description="rows of [seconds, mean speed, direction], joined by straight lines"
    )

    @field_validator("weather")
    @classmethod
    def _check_weather(cls, rows: WeatherRows) -> WeatherRows:
        if any(late[0] <= early[0] for early, late in pairwise(rows)):
            raise ValueError("the times in the first column must rise")
        if not all(0 <= speed <= 60 for _, speed, _ in rows):
            raise ValueError("the speeds in the second column must be within 0..60 m/s")
        return rows


class BaselineSettings(TomlTable):
    """Gains of the dispatchers that the MPC is compared with."""

    pi_proportional: float | None = Field(
        default=None,
        ge=0,
        le=5,
        description="`pi`: gain on the farm's error; the default is tuned for the delay",
        examples=[0.0],
    )
    pi_integral: float | None = Field(
        default=None,
        ge=0,
        le=5,
        description="`pi`: integral gain, per second; the default is tuned for the delay",
        examples=[1.95],
    )
    feedback_gain: float = Field(
        default=1.6, gt=0, le=5, description="`feedback`: gain on the farm's error"
    )
