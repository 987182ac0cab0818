"""The `[controller]` table of a farm file."""

from typing import Literal, Self

from pydantic import Field, model_validator

from windmpc.design.models import ambiguity
from windmpc.design.readers.toml_table import TomlTable


class ControllerSettings(TomlTable):
    """Only `mode`, `horizon` and `backend` shape the generated code; the rest is data."""

    mode: Literal["farm", "paper"] = Field(
        default="farm", description="'paper' is the published problem"
    )
    horizon: int = Field(default=5, ge=1, le=20, description="steps of 1 s that are planned ahead")
    backend: Literal["cvxpygen", "block"] | None = Field(
        default=None,
        description="the C solver; by default 'block' in farm mode beyond 30 turbines × steps",
        examples=["block"],
    )
    input_weight: float = Field(
        default=1.0, ge=1e-3, le=1e6, description="r: cost of leaving the nominal share"
    )
    thrust_weight: float | None = Field(
        default=None,
        ge=0,
        le=1e3,
        description="cost of thrust swings; 34.8, and 1 in paper mode",
        examples=[34.8],
    )
    shaft_weight: float | None = Field(
        default=None,
        ge=0,
        le=1e4,
        description="cost of shaft torque swings; 53, and 100 in paper mode",
        examples=[53.0],
    )
    move_weight: float = Field(
        default=2.0, ge=0, le=1e4, description="farm mode: cost of changing a set-point"
    )
    wake_weight: float = Field(
        default=1.0,
        ge=0,
        le=10,
        description="farm mode: how far to spare turbines that wake others",
    )
    probability: float = Field(
        default=0.9, ge=0.5, le=0.999, description="with which each planned bound must hold"
    )
    confidence: float = Field(
        default=0.95,
        ge=0.5,
        le=0.9999,
        description="that the ambiguity set holds the true distribution",
    )
    variance_proxy: float = Field(
        default=1.0, gt=0, le=100, description="sub-Gaussian σ² behind κ; raise it for heavy tails"
    )
    kappa: float | None = Field(
        default=None, ge=1, le=100, description="κ itself, in place of the bound", examples=[2.36]
    )
    margin: Literal["robust", "gaussian", "none"] = Field(
        default="robust",
        description="'gaussian' and 'none' also set κ = 1; they are for comparison",
    )
    max_iterations: int = Field(
        default=60, ge=1, le=200, description="cap on solver iterations per step"
    )
    ramp_mw_per_s: float | None = Field(
        default=None, ge=1e-3, description="farm mode: most that a set-point may change in a step"
    )
    min_power_mw: float = Field(
        default=0.0, ge=0, description="farm mode: least set-point while running"
    )
    wake_preview: bool = Field(default=False, description="has no effect; accepted for older files")
    anticipate: bool = Field(
        default=True, description="farm mode: forecast a smooth demand through the site's delay"
    )
    frozen_steps: int = Field(
        default=15,
        ge=0,
        le=3600,
        description="farm mode: repeats that mark a sensor frozen; 0 is never",
    )

    @model_validator(mode="after")
    def _check_backend(self) -> Self:
        if self.mode == "paper" and self.backend == "block":
            raise ValueError('backend = "block" solves farm mode alone; remove it, or the mode')
        return self

    def design_kappa(self, samples: int) -> float:
        """κ for a model fitted on so many samples, unless the settings fix it."""
        if self.margin != "robust":
            return 1.0
        return self.kappa or ambiguity.kappa(samples, self.confidence, self.variance_proxy)
