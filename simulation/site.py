"""The site as the plant has it: `[site]`, but for what `[simulation]` says otherwise."""

from dataclasses import dataclass, fields
from typing import Self

from windmpc.design.farm.description import Farm


@dataclass(frozen=True)
class Site:
    """The members are keys of `[site]`."""

    measurement_delay: float
    setpoint_delay: float
    power_lag: float
    turbine_ramp: float | None
    refresh: float
    anemometer_noise: float
    meter_delay: float

    @classmethod
    def of(cls, farm: Farm) -> Self:
        own = farm.simulation.model_dump(exclude_none=True)
        if "delay" in own:
            own["measurement_delay"] = own["delay"]
        values = farm.site.model_dump() | own
        return cls(**{member.name: values[member.name] for member in fields(cls)})
