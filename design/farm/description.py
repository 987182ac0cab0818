"""Everything that a farm file says, with the files that it names read in."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from os import PathLike
from typing import Self

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.controller_table import ControllerSettings
from windmpc.design.farm.grid_table import GridSettings, GridTestLimits
from windmpc.design.farm.loading import read_farm_file
from windmpc.design.farm.simulation_tables import BaselineSettings, SimulationSettings
from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.farm.year_table import YearSettings
from windmpc.design.models.demand import Demand
from windmpc.design.models.fleet import Fleet
from windmpc.design.models.layout import numbered
from windmpc.design.models.turbine import Turbine
from windmpc.design.models.wind import Wind
from windmpc.design.readers.calibration_file import Calibration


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
    other_types: tuple[Turbine, ...] = ()  # `turbine` is the first type
    type_of: tuple[int, ...] = ()  # for each turbine of a mixed farm, its index in `types`
    real_types: tuple[Turbine, ...] = ()  # what the plant has for each type, if it differs
    given_names: tuple[str, ...] = ()
    calibration: Calibration | None = None

    @property
    def turbines(self) -> int:
        return len(self.x)

    @property
    def names(self) -> tuple[str, ...]:
        """Of the turbines. Without any given, they are their numbers from 1."""
        return (
            self.given_names if len(self.given_names) == self.turbines else numbered(self.turbines)
        )

    @property
    def types(self) -> tuple[Turbine, ...]:
        return self.turbine, *self.other_types

    @cached_property
    def fleet(self) -> Fleet:
        if not self.other_types:
            return Fleet.of(self.turbine, self.turbines)
        if len(self.type_of) != self.turbines or set(self.type_of) != set(range(len(self.types))):
            raise InputError(f"{self.name}: type_of must give each turbine a type, and use all")
        return Fleet(self.types, self.type_of)

    @cached_property
    def rating(self) -> float:
        """W: the sum of the turbines' rated powers."""
        return float(self.fleet.rated_power.sum())

    @property
    def as_built(self) -> Self:
        """The farm that the plant is: with its real turbines, behind the links of those told."""
        if not self.real_types:
            return self
        pairs = zip(self.types, self.real_types, strict=True)
        first, *others = (replace(real, site=told.site, unread=told.unread) for told, real in pairs)
        return replace(self, turbine=first, other_types=tuple(others), real_types=())

    @property
    def sensor_errors(self) -> Floats:
        """Rows of the calibration's anemometer gains, pitch offsets, and periods behind them."""
        if self.calibration is None:
            return np.outer([1.0, 0.0, 0.0], np.ones(self.turbines))
        if len(found := self.calibration.turbines) != self.turbines:
            raise InputError(
                f"{self.name}: the calibration is of {len(found)} turbines, not {self.turbines}"
            )
        return np.array([(own.anemometer_gain, own.pitch_offset, own.periods) for own in found]).T

    def hub_wind(self, turbine: Turbine) -> float:
        """The free wind at this type's hub over that at the first's."""
        return float((turbine.height / self.turbine.height) ** self.wind.shear)

    def site_of(self, turbine: Turbine) -> SiteSettings:
        """`[site]` as it is for this type."""
        missing = tuple(dict.fromkeys((*self.site.missing, *turbine.unread)))
        return self.site.model_copy(update=dict(turbine.site) | {"missing": missing})

    @property
    def missing(self) -> tuple[str, ...]:
        """The signals that no turbine needs to send."""
        first, *others = (self.site_of(turbine).missing for turbine in self.types)
        return tuple(signal for signal in first if all(signal in own for own in others))

    @property
    def has_flexible_plant(self) -> bool:
        """Whether the simulated turbines bend. In FAST.Farm and paper mode, only if asked."""
        settings = self.simulation
        if settings.flexible is not None:
            return settings.flexible
        is_usual = settings.plant == "builtin" and self.controller.mode == "farm"
        return is_usual and any(turbine.aeroelastic for turbine in self.types)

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
