"""The site as the plant has it: `[site]`, but for what `[simulation]` says otherwise."""

from dataclasses import dataclass, fields
from typing import Any, Self, TypeVar

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.models.turbine import Turbine

_Watts = TypeVar("_Watts", float, Floats)


@dataclass(frozen=True)
class Site:
    """The members are keys of `[site]`."""

    measurement_delay: float
    setpoint_delay: float
    power_lag: float
    power_lag_down: float
    turbine_ramp: float | None
    refresh: float
    anemometer_noise: float
    meter_delay: float

    @classmethod
    def of(cls, farm: Farm) -> Self:
        """Where the types differ, the slowest of each member."""
        sites = [vars(cls.of_type(farm, turbine)) for turbine in farm.types]
        values: dict[str, Any] = {key: max(site[key] or 0.0 for site in sites) for key in sites[0]}
        ramps = (site["turbine_ramp"] for site in sites)
        values["turbine_ramp"] = min(filter(None, ramps), default=None)
        return cls(**values)

    @classmethod
    def of_type(cls, farm: Farm, turbine: Turbine) -> Self:
        own = farm.simulation.model_dump(exclude_none=True)
        if "delay" in own:
            own["measurement_delay"] = own["delay"]
        values = farm.site_of(turbine).model_dump() | own
        if values["power_lag_down"] is None:
            values["power_lag_down"] = values["power_lag"]
        return cls(**{member.name: values[member.name] for member in fields(cls)})


def further_losses(farm: Farm, total: _Watts) -> _Watts:
    """W that do not reach the meter, beside the share `losses` of the turbines' `total`."""
    settings, rating = farm.simulation, farm.rating
    return settings.own_use * rating + settings.load_losses * total * total / rating


def at_meter(farm: Farm, total: _Watts) -> _Watts:
    """What is left there of the turbines' `total`."""
    return (1 - farm.simulation.losses) * total - further_losses(farm, total)
