"""The `[grid]` and `[gridtest]` tables of a farm file."""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from windmpc.design.interface import constants as tuning
from windmpc.design.readers.toml_table import TomlTable

USUAL_THRESHOLD = 0.2  # Hz from nominal, as in Continental Europe
_NEEDS = {
    "nominal_hz": (
        "over_hz",
        "under_hz",
        "droop",
        "droop_reference",
        "sensitive_range",
        "under_droop",
        "under_droop_reference",
        "return_gradient",
    ),
    "return_gradient": ("return_time",),
    "sensitive_range": ("sensitive_dead_band_hz", "sensitive_droop"),
    "fallback_mw": ("fallback_after",),
}


def _optional(least: float, most: float, example: float, about: str) -> Any:
    return Field(default=None, ge=least, le=most, description=about, examples=[example])


class GridSettings(TomlTable):
    """The grid functions, in farm mode. With this table, the step reads `reserve`."""

    nominal_hz: float | None = _optional(16, 70, 50, "the step then gets `frequency`")
    over_hz: float | None = _optional(
        16, 80, 50.2, "above this, power falls by the droop; by default 0.2 Hz over nominal"
    )
    under_hz: float | None = _optional(
        10, 70, 49.8, "below this, it rises as far as the wind allows; by default 0.2 Hz under"
    )
    droop: float = Field(
        default=0.05,
        ge=0.005,
        le=1,
        description="relative change of frequency that moves power by all of the reference",
    )
    droop_reference: Literal["rated", "actual"] = Field(
        default="rated", description="'actual' is the power when the threshold was crossed"
    )
    under_droop: float | None = _optional(0.005, 1, 0.05, "in under-frequency, if it differs")
    under_droop_reference: Literal["rated", "actual"] | None = Field(
        default=None, description="in under-frequency, if it differs"
    )
    return_gradient: float | None = _optional(
        1e-5,
        1,
        0.00167,
        "like gradient, for every rise in and after over-frequency",
    )
    return_time: int = Field(
        default=600,
        ge=0,
        le=86_400,
        description="seconds after the event for which that applies",
    )
    sensitive_range: float | None = _optional(
        0, 1, 0.1, "turns frequency-sensitive mode on: its most, as a share of the farm's rating"
    )
    sensitive_dead_band_hz: float = Field(
        default=0.01, ge=0, le=1, description="of that mode, on each side of nominal"
    )
    sensitive_droop: float = Field(
        default=0.05, ge=0.001, le=1, description="of that mode, on the farm's rating"
    )
    gradient: float | None = _optional(
        1e-5, 1, 0.005, "most that the target moves in a second, as a share of the farm's rating"
    )
    gradient_down: float | None = _optional(1e-5, 1, 0.01, "the same downwards, if it differs")
    export_limit_mw: float | None = _optional(0, 1e5, 20, "the target never exceeds it")
    reserve_mw: float = Field(
        default=0.0, ge=0, description="kept under the firm power, unless the step is given another"
    )
    firm_time: int = Field(
        default=30, ge=5, le=900, description="seconds for which the firm power can be held"
    )
    ambiguity: Literal["calibrated", "unimodal", "moments"] = Field(
        default="calibrated", description="the distributions for which the firm power holds"
    )
    fallback_mw: float | None = _optional(0, 1e5, 5, "the demand when it has long been missing")
    fallback_after: int = Field(
        default=60, ge=1, le=86_400, description="seconds for which the last demand holds first"
    )

    @property
    def thresholds(self) -> tuple[float, float]:
        """Hz, under and over."""
        nominal = self.nominal_hz or 0.0
        return self.under_hz or nominal - USUAL_THRESHOLD, self.over_hz or nominal + USUAL_THRESHOLD

    @model_validator(mode="after")
    def _check(self) -> Self:
        for needed, keys in _NEEDS.items():
            for key in keys if getattr(self, needed) is None else ():
                if getattr(self, key) != type(self).model_fields[key].default:
                    raise ValueError(f"{key} has no effect without {needed}; add that or remove it")
        if nominal := self.nominal_hz:
            (under, over), most = self.thresholds, tuning.FREQUENCY_RANGE * nominal
            if not nominal - most <= under <= nominal <= over <= nominal + most:
                raise ValueError(
                    f"under_hz and over_hz must lie under and over nominal_hz, within {most:g} Hz"
                )
        return self


class GridTestLimits(TomlTable):
    """What `windmpc gridtest` lets pass. Times count from the event."""

    reaction_time: float = Field(default=2.0, gt=0, description="seconds to 10 % of a step")
    rise_time: float = Field(default=10.0, gt=0, description="seconds to 90 % of it")
    settling_time: float = Field(
        default=20.0, gt=0, description="seconds until it stays in the band"
    )
    band: float = Field(
        default=0.02, gt=0, le=1, description="that band, as a share of the farm's rating"
    )
    overshoot: float = Field(default=0.1, ge=0, le=10, description="as a share of the step")
    steady_error: float = Field(
        default=0.02, ge=0, le=1, description="as a share of the farm's rating"
    )
    slope_error: float = Field(default=0.1, ge=0, le=10, description="as a share of a ramp's slope")
