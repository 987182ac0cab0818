"""Everything that a farm file says, with the files that it names read in."""

from dataclasses import dataclass, field, replace
from os import PathLike
from typing import Self

from windmpc.design.arrays import Floats
from windmpc.design.farm.controller_table import ControllerSettings
from windmpc.design.farm.grid_table import GridSettings, GridTestLimits
from windmpc.design.farm.loading import read_farm_file
from windmpc.design.farm.simulation_tables import BaselineSettings, SimulationSettings
from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.farm.year_table import YearSettings
from windmpc.design.models.demand import Demand
from windmpc.design.models.turbine import Turbine
from windmpc.design.models.wind import Wind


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
    site: SiteSettings = field(default_factory=SiteSettings)
    grid: GridSettings | None = None
    gridtest: GridTestLimits = field(default_factory=GridTestLimits)
    year: YearSettings = field(default_factory=YearSettings)

    @property
    def turbines(self) -> int:
        return len(self.x)

    @property
    def rating(self) -> float:
        """W: the sum of the turbines' rated powers."""
        return self.turbines * self.turbine.rated_power

    @property
    def has_flexible_plant(self) -> bool:
        """Whether the simulated turbines bend. In FAST.Farm and paper mode, only if asked."""
        settings = self.simulation
        if settings.flexible is not None:
            return settings.flexible
        is_usual = settings.plant == "builtin" and self.controller.mode == "farm"
        return is_usual and self.turbine.aeroelastic

    @classmethod
    def load(cls, source: str | PathLike[str]) -> "Farm":
        """Read a farm file, or a shipped example by its name. Raises `InputError`."""
        return cls(**read_farm_file(source))

    def with_controller(self, **changes: object) -> Self:
        """A copy with some `[controller]` keys changed."""
        settings = ControllerSettings.model_validate(self.controller.model_dump() | changes)
        return replace(self, controller=settings)

    def with_site(self, **changes: object) -> Self:
        """A copy with some `[site]` keys changed."""
        return replace(self, site=SiteSettings.model_validate(self.site.model_dump() | changes))

    def with_grid(self, **changes: object) -> Self:
        """A copy with a `[grid]` table, and some of its keys changed."""
        old = self.grid.model_dump() if self.grid else {}
        return replace(self, grid=GridSettings.model_validate(old | changes))

    def with_simulation(self, **changes: object) -> Self:
        """A copy with some `[simulation]` keys changed."""
        settings = SimulationSettings.model_validate(self.simulation.model_dump() | changes)
        return replace(self, simulation=settings)
