"""The `[simulation]` and `[baselines]` tables of a farm file."""

from itertools import pairwise
from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from windmpc.design.farm.episode_table import Episode
from windmpc.design.readers.toml_table import TomlTable

LinkFailures = tuple[tuple[int, float, float], ...]
Pairs = tuple[tuple[float, float], ...]
WeatherRows = tuple[tuple[float, float, float], ...]


def _own(least: float, most: float, example: float) -> Any:
    """A key of [site] for which the plant may have a value of its own."""
    about = "the plant's own, in place of [site]'s"
    return Field(default=None, ge=least, le=most, description=about, examples=[example])


class SimulationSettings(TomlTable):
    """How the plant is run, and where it differs from [site]. None of it reaches the controller."""

    duration: int = Field(default=900, ge=10, le=31 * 86_400, description="seconds")
    plant: Literal["builtin", "fastfarm"] = Field(
        default="builtin", description="'fastfarm' is FAST.Farm, with OpenFAST turbines under ROSCO"
    )
    flexible: bool | None = Field(
        default=None,
        description="blades, drive train and tower bend; by default, in farm mode's built-in plant",
        examples=[False],
    )
    torque_curve_error: float = Field(
        default=0.0,
        ge=-0.3,
        le=0.3,
        description="fraction by which the real torque curve is higher",
    )
    rotor_table_error: float = Field(
        default=0.0, ge=-0.3, le=0.3, description="fraction by which the real Cp and Ct are higher"
    )
    real_types: tuple[str, ...] = Field(
        default=(), description="for each of the farm's types, the one that the plant has instead"
    )
    pitch_offset: float = Field(
        default=0.0,
        ge=0,
        le=5,
        description="degrees: each pitch reading is off by its own angle, up to this either way",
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
    delay: int | None = Field(
        default=None, ge=0, le=60, description="another name for measurement_delay", examples=[0]
    )
    measurement_delay: float | None = _own(0, 60, 0)
    setpoint_delay: float | None = _own(0, 60, 1)
    power_lag: float | None = _own(0, 60, 1)
    power_lag_down: float | None = _own(0, 60, 0)
    turbine_ramp: float | None = _own(0.001, 100, 0.1)
    refresh: float | None = _own(1, 60, 2)
    anemometer_noise: float | None = _own(0, 5, 0.7)
    meter_delay: float | None = _own(0, 60, 1)
    fastest_refresh: float | None = Field(
        default=None,
        ge=1,
        le=60,
        description="seconds; each wait for an update is then drawn between this and refresh",
        examples=[1],
    )
    anemometer_bias: float = Field(
        default=0.0,
        ge=0,
        le=0.3,
        description="each anemometer is off by a fraction of its own, up to this either way",
    )
    rounding: bool = Field(
        default=False, description="readings are rounded to 0.1 m/s, 0.1°, 0.1 rotor rpm and 1 kW"
    )
    losses: float = Field(
        default=0.0, ge=0, le=0.2, description="fraction of the power that is lost before the meter"
    )
    load_losses: float = Field(
        default=0.0,
        ge=0,
        le=0.1,
        description="a further fraction at the farm's rating; it grows with the power",
    )
    own_use: float = Field(
        default=0.0, ge=0, le=0.05, description="fraction of its rating that the farm always draws"
    )
    restart_time: int = Field(
        default=0,
        ge=0,
        le=600,
        description="seconds that a stopped turbine runs up for; with 0 it never parks",
    )
    link_failures: LinkFailures = Field(
        default=(),
        description="rows of [turbine, from second, until second]; turbines count from 1",
    )
    dead_link: Literal["frozen", "nan", "offline"] = Field(
        default="frozen", description="what the readings of a turbine with no link show"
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
    wake_model: Literal["gaussian", "dynamic", "floris"] | None = Field(
        default=None,
        description="'gaussian' if flexible, else the mild 'dynamic'; 'floris' needs that extra",
        examples=["gaussian"],
    )
    wake_depth: float = Field(
        default=1.0, ge=0, le=3, description="the plant's wakes over those of its wake model"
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
    frequency: Pairs = Field(
        default=(), description="rows of [seconds, Hz], joined by straight lines; else nominal"
    )
    reserve_orders: Pairs = Field(
        default=(), description="rows of [second, MW]: the reserve that the step is given from then"
    )
    demand_failures: Pairs = Field(
        default=(), description="rows of [from second, until second] in which no demand arrives"
    )
    episodes: tuple[Episode, ...] = Field(
        default=(),
        max_length=1000,
        description='faults, fronts and orders, such as {kind = "trip", turbine = 2, start = 60}',
    )

    @field_validator("frequency", "reserve_orders", "demand_failures")
    @classmethod
    def _check_pairs(cls, rows: Pairs) -> Pairs:
        if any(late[0] <= early[0] for early, late in pairwise(rows)):
            raise ValueError("the times in the first column must rise")
        if any(number < 0 for row in rows for number in row):
            raise ValueError("no number may be negative")
        return rows

    @field_validator("weather")
    @classmethod
    def _check_weather(cls, rows: WeatherRows) -> WeatherRows:
        if any(late[0] <= early[0] for early, late in pairwise(rows)):
            raise ValueError("the times in the first column must rise")
        if not all(0 <= speed <= 60 for _, speed, _ in rows):
            raise ValueError("the speeds in the second column must be within 0..60 m/s")
        return rows

    @field_validator("link_failures")
    @classmethod
    def _check_link_failures(cls, rows: LinkFailures) -> LinkFailures:
        if not all(turbine >= 1 and 0 <= start < end for turbine, start, end in rows):
            raise ValueError("each row needs a turbine from 1, and a start before its end")
        return rows

    @model_validator(mode="after")
    def _check_delays(self) -> Self:
        if len({self.delay, self.measurement_delay} - {None}) > 1:
            raise ValueError("delay and measurement_delay are one thing; give only one of them")
        return self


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
    pi_share_proportional: float = Field(
        default=0.8, ge=0, le=5, description="`pi-share`: gain on the error at the meter"
    )
    pi_share_integral: float | None = Field(
        default=None,
        ge=0,
        le=5,
        description="`pi-share`: integral gain, per second; the default suits the loop's delay",
        examples=[0.1],
    )
    pi_share_smoothing: float = Field(
        default=10.0,
        ge=1,
        le=3600,
        description="`pi-share`: seconds over which shares are smoothed",
    )
    pi_share_wait: float | None = Field(
        default=None,
        ge=0,
        le=60,
        description="`pi-share`: seconds until a new demand counts in the error; 1 if no delay",
        examples=[0.0],
    )
    pi_share_headroom: float = Field(
        default=1.0,
        ge=0.5,
        le=10,
        description="`pi-share`: the integral stops at this many times the available power",
    )
