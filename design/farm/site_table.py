"""The `[site]` table of a farm file."""

from typing import Literal, TypeAlias

from pydantic import Field, field_validator

from windmpc.design.interface import constants as tuning
from windmpc.design.readers.toml_table import TomlTable

Signal: TypeAlias = Literal["wind", "pitch", "rotor_speed", "generator_speed"]


class SiteSettings(TomlTable):
    """What the controller is told of the links, the turbines' response and the meter."""

    measurement_delay: float = Field(
        default=0.0, ge=0, le=tuning.LONGEST_DELAY, description="seconds from a turbine to the step"
    )
    setpoint_delay: float = Field(
        default=0.0, ge=0, le=tuning.LONGEST_DELAY, description="seconds from the step to a turbine"
    )
    power_lag: float = Field(
        default=0.0,
        ge=0,
        le=tuning.LONGEST_LAG,
        description="seconds: time constant with which a turbine follows its set-point",
    )
    power_lag_down: float | None = Field(
        default=None,
        ge=0,
        le=tuning.LONGEST_LAG,
        description="the same for a fall, if it differs",
        examples=[0.0],
    )
    turbine_ramp: float | None = Field(
        default=None,
        ge=0.005,
        le=10,
        description="most that a turbine changes its power in a second, as a share of rated",
        examples=[0.1],
    )
    refresh: float = Field(
        default=1.0,
        gt=0,
        le=tuning.LONGEST_REFRESH,
        description="seconds between a turbine's updates, at most",
    )
    anemometer_noise: float = Field(
        default=0.0, ge=0, le=5, description="m/s: standard deviation about the rotor's wind"
    )
    meter: bool = Field(
        default=False, description="the step gets `meter`, and the demand is meant there"
    )
    meter_delay: float = Field(
        default=0.0, ge=0, le=tuning.LONGEST_DELAY, description="seconds from the meter to the step"
    )
    losses: float | None = Field(
        default=None,
        ge=0,
        le=0.1,
        description="share of the turbines' power that is expected to be lost before the meter",
        examples=[0.02],
    )
    available: Literal["limit", "estimate"] = Field(
        default="limit", description="'limit' caps the set-point; 'estimate' only informs the plan"
    )
    missing: tuple[Signal, ...] = Field(
        default=(), description='signals that the site does not have, such as ["pitch"]'
    )

    @field_validator("missing")
    @classmethod
    def _check_missing(cls, signals: tuple[Signal, ...]) -> tuple[Signal, ...]:
        if {"wind", "rotor_speed", "generator_speed"} <= set(signals):
            raise ValueError("with no wind and neither speed, nothing shows the wind; keep one")
        return signals
