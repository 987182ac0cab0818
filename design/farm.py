"""Everything that a farm file says, with the files that it names read in."""

from dataclasses import dataclass, field, replace
from os import PathLike
from typing import Self

from windmpc.design.arrays import Floats
from windmpc.design.demand import Demand
from windmpc.design.scenario import BaselineSettings, SimulationSettings
from windmpc.design.settings import ControllerSettings
from windmpc.design.turbine import Turbine
from windmpc.design.wind_model import WindBin


@dataclass(frozen=True, eq=False)
class Wind:
    """The free wind that the farm is designed for and simulated in."""

    speed: float = 12.0
    turbulence_intensity: float = 0.1
    direction: float = 270.0  # degrees, where it comes from
    model: tuple[WindBin, ...] = ()  # fitted to the site; empty means Kaimal turbulence
    record: Floats | None = None  # measured speeds at 1 Hz with no gap, replayed as the inflow


@dataclass(frozen=True, eq=False)
class Farm:
    """A wind farm, its demand and its controller's settings."""

    name: str
    turbine: Turbine
    x: Floats  # metres east
    y: Floats  # metres north
    demand: Demand
    wind: Wind = field(default_factory=Wind)
    controller: ControllerSettings = field(default_factory=ControllerSettings.model_construct)
    simulation: SimulationSettings = field(default_factory=SimulationSettings)
    baselines: BaselineSettings = field(default_factory=BaselineSettings)

    @property
    def turbines(self) -> int:
        return len(self.x)

    @classmethod
    def load(cls, source: str | PathLike[str]) -> "Farm":
        """Read a farm file, or a shipped example by its name. Raises `InputError`."""
        from windmpc.design.farm_loader import load_farm

        return load_farm(source)

    def with_controller(self, **changes: object) -> Self:
        """A copy with some `[controller]` keys changed."""
        settings = ControllerSettings.model_validate(self.controller.model_dump() | changes)
        return replace(self, controller=settings)

    def with_simulation(self, **changes: object) -> Self:
        """A copy with some `[simulation]` keys changed."""
        settings = SimulationSettings.model_validate(self.simulation.model_dump() | changes)
        return replace(self, simulation=settings)
