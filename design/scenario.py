"""The `[simulation]` and `[baselines]` tables of a farm file."""

from pydantic import Field

from windmpc.design.section import Section


class SimulationSettings(Section):
    """How the plant is run. None of it reaches the controller."""

    duration: int = Field(900, ge=10, le=31 * 86_400, description="seconds")


class BaselineSettings(Section):
    """Gains of the dispatchers that the MPC is compared with."""
