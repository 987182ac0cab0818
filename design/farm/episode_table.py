"""One of the `[[simulation.episodes]]` of a farm file: something that happens for a while."""

from typing import Literal, Self, TypeAlias, get_args

from pydantic import Field, model_validator

from windmpc.design.readers.toml_table import TomlTable

Order: TypeAlias = Literal["demand", "reserve", "export_limit", "frequency"]
TurbineFault: TypeAlias = Literal["trip", "derating", "stuck", "ice", "link"]
SignalFault: TypeAlias = Literal["lost", "frozen", "scaled"]
Measurement: TypeAlias = Literal["wind", "pitch", "rotor_speed", "generator_speed", "power"]

ORDERS: tuple[str, ...] = get_args(Order)
TURBINE_FAULTS: tuple[str, ...] = get_args(TurbineFault)
SIGNAL_FAULTS: tuple[str, ...] = get_args(SignalFault)
MEASUREMENTS: tuple[str, ...] = get_args(Measurement)

# The kinds that need a value, with its most.
_MOST = dict.fromkeys((*ORDERS, "derating", "stuck", "jitter"), 1e5)
_MOST |= {"wind": 60.0, "ice": 1.0, "scaled": 1e6}
_SIGNALS = dict.fromkeys(("frozen", "scaled"), (*MEASUREMENTS, "meter"))
_SIGNALS |= {"lost": (*MEASUREMENTS, "meter", *ORDERS), "jitter": ORDERS}
_RAMPED = "wind", "frequency", "ice", "scaled"


class Episode(TomlTable):
    """It lasts from the second `start` until, not including, `end`."""

    kind: Literal[Order, TurbineFault, SignalFault, "wind", "jitter", "restart"]
    start: int = Field(default=0, ge=0)
    end: int | None = Field(default=None, ge=1, description="if left out, it never ends")
    value: float | None = Field(default=None, ge=0)
    ramp: int = Field(default=0, ge=0, description="seconds in which it comes, and goes")
    turbine: int | None = Field(default=None, ge=1, description="from 1; if left out, all")
    signal: Literal[Order, Measurement, "meter"] | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        kind = self.kind
        takes = {
            "value": kind in _MOST,
            "signal": kind in _SIGNALS,
            "ramp": kind in _RAMPED,
            "turbine": kind in TURBINE_FAULTS or self.signal in MEASUREMENTS,
            "end": kind != "restart",
        }
        for key, taken in takes.items():
            if not taken and getattr(self, key) != type(self).model_fields[key].default:
                raise ValueError(f"this {kind} episode takes no {key}; remove it")
        if kind in _MOST and (self.value is None or self.value > _MOST[kind]):
            raise ValueError(f"this {kind} episode needs a value from 0 to {_MOST[kind]:g}")
        if kind in _SIGNALS and self.signal not in _SIGNALS[kind]:
            raise ValueError(f"this {kind} episode needs a signal: {', '.join(_SIGNALS[kind])}")
        if self.end is not None and self.end <= self.start:
            raise ValueError("an episode's end must come after its start")
        return self

    @property
    def seconds(self) -> slice:
        """Its rows in a run."""
        return slice(self.start, self.start + 1 if self.kind == "restart" else self.end)

    @property
    def turbines(self) -> slice:
        """Its columns in a run."""
        return slice(None) if self.turbine is None else slice(self.turbine - 1, self.turbine)

    def share(self, time: int) -> float:
        """0..1: how far it has come. One that starts with the run is there from before it."""
        left = float("inf") if self.end is None else self.end - time
        past = time - self.start + 1 if self.start else float("inf")
        return min(max(min(past, left) / (self.ramp + 1), 0.0), 1.0)

    def blend(self, time: int, usual: float, unit: float = 1.0) -> float:
        """Between what is `usual` and its value, in multiples of `unit`."""
        share, value = self.share(time), unit * (self.value or 0.0)
        return value if share == 1 else usual + share * (value - usual)
