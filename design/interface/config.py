"""Every number that the controller runs on, with its unit and range: `windmpc_config` in C.

The members keep their order, and new ones come last. Those that are `of` a turbine's type or link
reach the step through that turbine, as `windmpc_type` and `windmpc_link`. They describe the first
type, and a mixed farm has them again for each of its `other_types`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from typing import Any, ClassVar, Literal

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants
from windmpc.design.interface.ranges import (
    FINITE,
    FLAG,
    NOT_NEGATIVE,
    POSITIVE,
    SHARE,
    Order,
    Range,
)

Owner = Literal["farm", "type", "link"]

_DELAY = Range(0, constants.LONGEST_DELAY)
_WIND = Range(0, constants.HIGHEST_WIND)
_PITCH = Range(constants.LOWEST_PITCH, constants.HIGHEST_PITCH)
_AXES = FINITE, POSITIVE  # a first value and a step


@dataclass(frozen=True)
class Entry:
    """What the registry says of a member. The numbers of an array take `ranges` in turn."""

    unit: str
    meaning: str
    ranges: tuple[Range, ...]
    of: Owner
    is_table: bool = False

    @property
    def allowed(self) -> str:
        return ", then ".join(map(str, self.ranges))

    def __str__(self) -> str:
        return "; ".join(filter(None, [self.unit, self.meaning, self.allowed]))


def _farm(unit: str, meaning: str, *ranges: Range, of: Owner = "farm") -> Any:
    return field(metadata={"entry": Entry(unit, meaning, ranges, of)})


def _type(unit: str, meaning: str, *ranges: Range) -> Any:
    return _farm(unit, meaning, *ranges, of="type")


def _link(unit: str, meaning: str, *ranges: Range) -> Any:
    return _farm(unit, meaning, *ranges, of="link")


@dataclass(frozen=True, eq=False)
class Config:
    """What both modes need."""

    ORDERS: ClassVar[tuple[Order, ...]] = ()

    other_types: tuple["Config", ...] = field(default=(), kw_only=True)
    """Only their `type_members` count."""

    input_weight: float = _farm("", "r: cost of leaving the nominal share", POSITIVE)
    thrust_weight: float = _farm("", "cost of thrust swings", NOT_NEGATIVE)
    shaft_weight: float = _farm("", "cost of shaft torque swings", NOT_NEGATIVE)
    power_scale: float = _farm(
        "W", "the first type's powers are divided by it in the cost", POSITIVE
    )
    thrust_scale: float = _type("N", "thrust is divided by it in the cost", POSITIVE)
    shaft_scale: float = _type("N m", "shaft torque is divided by it in the cost", POSITIVE)
    margin_factor: float = _farm("deviations", "from a planned value to its bound", NOT_NEGATIVE)
    accuracy: float = _farm("W", "how close the duality gap shall prove each set-point", POSITIVE)
    max_iterations: float = _farm("", "cap on solver iterations per step", NOT_NEGATIVE)
    frozen_steps: float = _farm("", "repeats that mark a sensor frozen; 0 is never", FINITE)
    rated_power: float = _type("W", "of one turbine", Range(1e3, 1e9))
    rated_speed: float = _type("rad/s", "of the generator", Range(0.01, 1e4))
    gear_ratio: float = _type("", "generator speed over rotor speed", Range(0.01, 1e4))
    design_demand: float = _farm("W", "paper mode holds it until a demand comes", NOT_NEGATIVE)
    design_direction: float = _farm("deg", "held until a good direction arrives", FINITE)
    design_wind: float = _farm("m/s", "held until a good reading arrives", _WIND)
    design_pitch: float = _type("deg", "held until a good reading arrives", _PITCH)

    @classmethod
    def entries(cls) -> dict[str, Entry]:
        """By name, in the order of the C struct."""
        return {
            each.name: replace(each.metadata["entry"], is_table=each.type is not float)
            for each in fields(cls)
            if each.metadata
        }

    def members(self) -> Iterator[tuple[str, Floats, Entry]]:
        """(name, value, entry), in the order of the C struct."""
        for name, entry in self.entries().items():
            yield name, np.asarray(getattr(self, name), float), entry

    def type_members(self) -> Iterator[tuple[str, Floats, Entry]]:
        """Those of `members` that may differ from type to type."""
        return (member for member in self.members() if member[2].of != "farm")

    def complaint(self, fault: str) -> str:
        """In words, why `windmpc_check_config` gave this name."""
        owner, _, own = fault.rpartition(".")
        name = own.partition("[")[0]
        entry, value = self.entries()[name], np.asarray(getattr(self, name))
        rules = [entry.allowed, *(str(order) for order in self.ORDERS if order.smaller == own)]
        found = f"is {value:g} {entry.unit}".strip() + ", and " if not (value.ndim or owner) else ""
        return f"the design's {fault} is out of range: it {found}must be {', and '.join(rules)}"

    def flat(self) -> Floats:
        """The C struct's memory."""
        others = (member for other in self.other_types for member in other.type_members())
        return np.concatenate([value.ravel() for _, value, _ in (*self.members(), *others)])


@dataclass(frozen=True, eq=False)
class PaperConfig(Config):
    """One linear turbine about (`design_wind`, `design_pitch`, rated speed)."""

    band: float = _farm("W", "most that a set-point may differ from demand / n", NOT_NEGATIVE)
    cubic_power: float = _farm("W per (m/s)3", "at the best power coefficient", POSITIVE)
    blend_weight: float = _farm("", "cost of starting from the last prediction", NOT_NEGATIVE)
    a: Floats = _farm("", "x' = a x + b u + e w; x is pitch, rotor and generator speed", FINITE)
    b: Floats = _farm("", "per rated power", FINITE)
    e: Floats = _farm("", "per m/s", FINITE)
    c: Floats = _farm("", "y = c x + d u + f w; y is thrust and shaft torque", FINITE)
    d: Floats = _farm("", "per rated power", FINITE)
    f: Floats = _farm("", "per m/s", FINITE)
    mean_wind: Floats = _farm("m/s", "per turbine", _WIND)
    wind_model: Floats = _farm("", "per turbine: 3 AR, 2 MA, worst-case innovation", FINITE)


@dataclass(frozen=True, eq=False)
class FarmConfig(Config):
    """The turbine's physics, which is linearised at each step, and a schedule of wind models."""

    ORDERS = (
        Order("min_power", "rated_power", constants.HIGHEST_MIN_POWER),
        Order("min_speed", "rated_speed"),
        Order("rotor_inertia", "inertia"),
        Order("cut_in", "cut_out"),
        Order("under_hz", "nominal_hz"),
        Order("nominal_hz", "over_hz"),
        Order("firm_factors[0]", "firm_factors[1]"),
        Order("firm_factors[1]", "firm_factors[2]"),
        Order("margin_factors[0]", "margin_factors[1]"),
        Order("margin_factors[1]", "margin_factors[2]"),
    )

    move_weight: float = _type("", "cost of changing a set-point", NOT_NEGATIVE)
    reserve_weight: float = _farm("", "cost above the soft bound; no grid reserve", POSITIVE)
    share_gain: float = _farm("", "how far the nominal shares lean to the wind", NOT_NEGATIVE)
    wake_weight: float = _farm("", "how far a wake's price lowers a nominal share", NOT_NEGATIVE)
    load_time: float = _farm("s", "averages the loads that swings are measured from", Range(1))
    hold_margin: float = _type("", "share of the torque curve that is counted on", Range(0, 2))
    trim_gain: float = _farm("1/s", "rate at which a turbine's bias is learnt", Range(0, 2))
    ramp: float = _type("W", "most that a set-point may change in a step", POSITIVE)
    min_power: float = _type("W", "least set-point while running", NOT_NEGATIVE)
    wake_preview: float = _farm("", "not read", FINITE)
    design_intensity: float = _farm("", "turbulence intensity until it is measured", NOT_NEGATIVE)
    rotor_radius: float = _type("m", "", Range(1, 1000))
    swept_pressure: float = _type("kg/m", "half the air density times the rotor's area", Range(1))
    best_cp: float = _type("", "highest power coefficient", Range(0.01, 1))
    efficiency: float = _type("", "of the generator", Range(0.1, 1))
    inertia: float = _type("kg m2", "rotor and generator, about the main shaft", Range(1))
    rotor_inertia: float = _farm("kg m2", "not read", NOT_NEGATIVE)
    filter_corner: float = _type("rad/s", "of the generator speed filter", POSITIVE)
    pitch_kp: float = _type("deg per rad/s", "at 0 deg", NOT_NEGATIVE)
    pitch_ki: float = _type("deg per rad", "at 0 deg", NOT_NEGATIVE)
    pitch_halving: float = _type("deg", "at which both pitch gains have halved", POSITIVE)
    torque_gain: float = _type("N m per (rad/s)2", "below rated", POSITIVE)
    torque_ramp: Floats = _type("", "rad/s at zero torque and slope, just under rated", POSITIVE)
    cut_in: float = _type("m/s", "", _WIND)
    cut_out: float = _type("m/s", "", Range(1))
    x: Floats = _farm("m", "east of the first turbine", FINITE)
    y: Floats = _farm("m", "north of the first turbine", FINITE)
    wind_axes: Floats = _farm("", "first value and step of mean wind, then of intensity", *_AXES)
    wind_models: Floats = _farm("", "3 AR, 2 MA, worst-case innovation per deviation", FINITE)
    rotor_axes: Floats = _type("", "first value and step of tip-speed ratio, then pitch", *_AXES)
    rotor_table: Floats = _type("", "power and thrust coefficient", FINITE)
    pitch_rate: float = _type("deg/s", "at most", POSITIVE)
    anticipate: float = _farm("", "1 to forecast a smooth demand through the delay", FLAG)
    measurement_delay: float = _link("s", "from a turbine to the step", _DELAY)
    setpoint_delay: float = _link("s", "from the step to a turbine", _DELAY)
    power_lag: float = _link("s", "time constant of the power", Range(0, constants.LONGEST_LAG))
    turbine_ramp: float = _link("1/s", "share of rated power that a turbine can move", POSITIVE)
    refresh: float = _link("steps", "between updates, at most", Range(1, constants.LONGEST_REFRESH))
    anemometer_noise: float = _type("m/s", "", NOT_NEGATIVE)
    meter: float = _farm("", "1 to read the meter and meet the demand there", FLAG)
    meter_delay: float = _farm("s", "from the meter to the step", _DELAY)
    available_caps: float = _link("", "1 if available is a limit, 0 if it is an estimate", FLAG)
    missing: float = _link("", "WINDMPC_REJECTED_ bits of signals that it lacks", Range(0, 15))
    revision: float = _farm("", "not read", FINITE)
    wind_table: Floats = _type("", "every 0.5 m/s: least pitch, share of power left, Ct", FINITE)
    rest_pitch: float = _type("deg", "the highest at which blades rest under rated power", _PITCH)
    min_speed: float = _type("rad/s", "of the generator; no torque under it", NOT_NEGATIVE)
    best_speed: float = _type("rad/s per m/s", "of the generator, at the best Cp", POSITIVE)
    torque_kp: float = _type("rated torques per rad/s", "0 for a torque curve", NOT_NEGATIVE)
    torque_ki: float = _type("rated torques per rad", "of that torque loop", NOT_NEGATIVE)
    torque_bias: float = _type("rad/s per deg", "pitch lowers that loop's reference", NOT_NEGATIVE)
    nominal_hz: float = _farm("Hz", "0 if the frequency is not read", NOT_NEGATIVE)
    over_hz: float = _farm("Hz", "above it, power falls", FINITE)
    under_hz: float = _farm("Hz", "below it, power rises", FINITE)
    droop: float = _farm("", "share of nominal_hz that moves power by the reference", POSITIVE)
    droop_on_actual: float = _farm("", "1 if that is the power at the threshold, 0 if rated", FLAG)
    sensitive_range: float = _farm("", "share of the rating; 0 if that mode is off", NOT_NEGATIVE)
    sensitive_dead_band: float = _farm("Hz", "on each side of nominal", NOT_NEGATIVE)
    sensitive_droop: float = _farm("", "of frequency-sensitive mode, on the rating", POSITIVE)
    gradient_up: float = _farm("1/s", "share of the farm's rating; 0 for no limit", NOT_NEGATIVE)
    gradient_down: float = _farm("1/s", "share of the farm's rating; 0 for no limit", NOT_NEGATIVE)
    export_limit: float = _farm("W", "negative for none", FINITE)
    reads_reserve: float = _farm("", "1 to read the reserve and its flag", FLAG)
    reserve: float = _farm("W", "under the firm power, unless the input has one", NOT_NEGATIVE)
    fallback_demand: float = _farm("W", "negative to hold the last demand for ever", FINITE)
    fallback_after: float = _farm("steps", "for which the last good demand holds", NOT_NEGATIVE)
    firm_time: float = _farm("s", "for which the firm power can be held", Range(1))
    firm_factors: Floats = _farm("deviations", "of its margin: least, first, and most", FINITE)
    firm_misses: float = _farm("", "share of misses at which both margins are aimed", SHARE)
    sway: float = _type("m per deg", "the rotor moves upwind as it unbends", NOT_NEGATIVE)
    inflow_lag: float = _type("m/s per deg", "of wind lost until the inflow settles", NOT_NEGATIVE)
    inflow_time: float = _type("s", "in which the inflow settles", Range(1))
    damping: float = _type("s", "nominal share added per acceleration of the rotor", NOT_NEGATIVE)
    deep_wakes: float = _farm("", "not read", FINITE)
    wind_drift: float = _type("1/s", "share of the mean by which the wind changes", NOT_NEGATIVE)
    share_filter: float = _farm("", "1 to share by a minute's wind, 0 by the forecast", SHARE)
    overdraw: float = _type("", "times its safe power that a turbine may be asked", Range(1))
    under_droop: float = _farm("", "in under-frequency; 0 for the same as droop", NOT_NEGATIVE)
    under_droop_on_actual: float = _farm("", "-1 for the same as droop_on_actual", Range(-1, 1))
    return_gradient: float = _farm("1/s", "of the rating, after over-frequency; 0 is none", SHARE)
    return_time: float = _farm("steps", "after over-frequency for which it applies", NOT_NEGATIVE)
    losses: float = _farm("", "expected; -1 if not known", Range(-1, constants.MOST_LOSSES))
    power_lag_down: float = _link(
        "s", "of a fall; -1 for the same as power_lag", Range(-1, constants.LONGEST_LAG)
    )
    margin_factors: Floats = _farm(
        "worst-case deviations", "of the wind under its forecast: least, first, most", NOT_NEGATIVE
    )
    lull_time: float = _type("s", "over which the rotor's spare energy is spread", Range(1))
    damping_pitch: float = _type("deg", "above the least, at which `damping` has halved", POSITIVE)
    spare_shaft: float = _farm(
        "", "times its weight that the shaft gains in ample wind", NOT_NEGATIVE
    )
    shaft_floor: float = _farm(
        "pu", "the shaft's swings count against its power plus this", POSITIVE
    )
    pitch_reserve: float = _type("", "nominal share taken off at the least pitch", NOT_NEGATIVE)
    gust_gain: float = _type("", "nominal share added per gust, over the mean wind", NOT_NEGATIVE)
    settled_thrust: float = _type("", "counted of the change that pitch will make", NOT_NEGATIVE)
    type_of: Floats = _farm(
        "",
        "per turbine: 0 for the first type, or k for other_types[k - 1]",
        Range(0, constants.MOST_TYPES - 1),
    )
    hub_height: float = _type("m", "", Range(1, 1000))
    hub_wind: float = _type("", "its free wind over the first type's", Range(0.2, 5))
    storm_start: float = _type("m/s", "from which the turbine derates itself", _WIND)
    storm_slope: float = _type("s/m", "share of rated power that it gives up for each m/s", SHARE)
    model_error: float = _type(
        "", "of the wind that a pitched rotor shows: its standard deviation", Range(1e-3, 0.25)
    )
    anemometer_gains: Floats = _farm(
        "",
        "per turbine: the reading over the power curve's wind",
        Range(constants.LEAST_GAIN, constants.MOST_GAIN),
    )
    pitch_offsets: Floats = _farm("deg", "per turbine: the reading less the pitch", Range(-5, 5))
    calibrated_for: Floats = _farm(
        "s", "per turbine: of released running that those count for", NOT_NEGATIVE
    )
    wake_depths: Floats = _farm("", "expected of the far and the near wake", Range(0, 5))
    wakes_known_for: float = _farm(
        "s", "of a waked turbine's running that those count for", NOT_NEGATIVE
    )
    own_use: float = _farm(
        "", "share of the rating that the farm is expected to draw", Range(0, 0.03)
    )
