"""Every number that the controller runs on. The C struct `windmpc_config` has the same members."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np

from windmpc.design.arrays import Floats


def _means(text: str) -> Any:
    return field(metadata={"meaning": text})


@dataclass(frozen=True, eq=False)
class Config:
    """What both modes need."""

    input_weight: float = _means("r: cost of leaving the nominal share")
    thrust_weight: float = _means("cost of thrust swings")
    shaft_weight: float = _means("cost of shaft torque swings")
    power_scale: float = _means("W; powers are divided by it in the cost")
    thrust_scale: float = _means("N; thrust is divided by it in the cost")
    shaft_scale: float = _means("N m; shaft torque is divided by it in the cost")
    margin_factor: float = _means("standard deviations between a planned value and its bound")
    accuracy: float = _means("W; how close the duality gap shall prove each set-point")
    max_iterations: float = _means("cap on solver iterations per step")
    frozen_steps: float = _means("repeats that mark a sensor frozen; 0 is never")
    rated_power: float = _means("W, of one turbine")
    rated_speed: float = _means("rad/s, of the generator")
    gear_ratio: float = _means("generator speed over rotor speed")
    design_demand: float = _means("W; held until a good demand arrives")
    design_direction: float = _means("deg; held until a good direction arrives")
    design_wind: float = _means("m/s; held until a good reading arrives")
    design_pitch: float = _means("deg; held until a good reading arrives")

    def members(self) -> Iterator[tuple[str, Floats, str]]:
        """(name, value, meaning), in the order of the C struct."""
        for member in fields(self):
            value = np.asarray(getattr(self, member.name), float)
            yield member.name, value, member.metadata["meaning"]

    def power_weight(self, weight: float, horizon: int) -> float:
        """A weight on a power per rated power, as it enters one step's cost."""
        return weight * (self.rated_power / self.power_scale) ** 2 / horizon

    def output_weights(self, horizon: int) -> Floats:
        """The factors that weight thrust and shaft torque."""
        weights = np.array([self.thrust_weight, self.shaft_weight]) / horizon
        return np.asarray(np.sqrt(weights) / [self.thrust_scale, self.shaft_scale])

    def flat(self) -> Floats:
        """The C struct's memory."""
        return np.concatenate([value.ravel() for _, value, _ in self.members()])


@dataclass(frozen=True, eq=False)
class PaperConfig(Config):
    """One linear turbine about (`design_wind`, `design_pitch`, rated speed)."""

    band: float = _means("W; most that a set-point may differ from demand / n")
    cubic_power: float = _means("W per (m/s)3 of wind, at the best power coefficient")
    blend_weight: float = _means("cost of starting from the last prediction")
    a: Floats = _means("x' = a x + b u + e w; x is pitch, rotor and generator speed")
    b: Floats = _means("per rated power")
    e: Floats = _means("per m/s")
    c: Floats = _means("y = c x + d u + f w; y is thrust and shaft torque")
    d: Floats = _means("per rated power")
    f: Floats = _means("per m/s")
    mean_wind: Floats = _means("m/s, per turbine")
    wind_model: Floats = _means("per turbine: 3 AR, 2 MA, worst-case deviation of the innovation")


@dataclass(frozen=True, eq=False)
class FarmConfig(Config):
    """The turbine's physics, which is linearised at each step, and a schedule of wind models."""

    move_weight: float = _means("cost of changing a set-point")
    reserve_weight: float = _means("cost of planning above the wind's robust power")
    share_gain: float = _means("how much of a turbine's available power enters its nominal share")
    wake_weight: float = _means("how much a turbine's wake on others lowers its nominal share")
    load_time: float = _means("s; averages the loads that swings are measured from")
    hold_margin: float = _means("share of the torque curve that is counted on")
    trim_gain: float = _means("share of the farm's power error that is corrected per step")
    ramp: float = _means("W; most that a set-point may change in a step")
    min_power: float = _means("W; least set-point while running")
    wake_preview: float = _means("not read")
    design_intensity: float = _means("turbulence intensity until it has been measured")
    rotor_radius: float = _means("m")
    swept_pressure: float = _means("kg/m; half the air density times the rotor's area")
    best_cp: float = _means("highest power coefficient")
    efficiency: float = _means("of the generator")
    inertia: float = _means("kg m2, rotor and generator, about the main shaft")
    rotor_inertia: float = _means("kg m2")
    filter_corner: float = _means("rad/s, of the generator speed filter")
    pitch_kp: float = _means("deg per rad/s, at 0 deg")
    pitch_ki: float = _means("deg per rad, at 0 deg")
    pitch_halving: float = _means("deg at which both pitch gains have halved")
    torque_gain: float = _means("N m per (rad/s)2, below rated")
    torque_ramp: Floats = _means("rad/s at zero torque and slope of the curve just under rated")
    cut_in: float = _means("m/s")
    cut_out: float = _means("m/s")
    x: Floats = _means("m east of the first turbine")
    y: Floats = _means("m north of the first turbine")
    wind_axes: Floats = _means("first value and step of mean wind, then of turbulence intensity")
    wind_models: Floats = _means("3 AR, 2 MA, worst-case innovation over the wind's deviation")
    rotor_axes: Floats = _means("first value and step of tip-speed ratio, then of pitch")
    rotor_table: Floats = _means("power and thrust coefficient")
    pitch_rate: float = _means("deg/s, at most")
    anticipate: float = _means("1 to forecast a smooth demand through the delay, else 0")
    measurement_delay: float = _means("s from a turbine to the step")
    setpoint_delay: float = _means("s from the step to a turbine")
    power_lag: float = _means("s; time constant with which a turbine follows its set-point")
    turbine_ramp: float = _means("share of rated power that a turbine can move in a second")
    refresh: float = _means("steps between a turbine's updates, at most")
    anemometer_noise: float = _means("m/s")
    meter: float = _means("1 to read the meter and meet the demand there, else 0")
    meter_delay: float = _means("s from the meter to the step")
    available_caps: float = _means("1 if available is a limit, 0 if it is an estimate")
    missing: float = _means("sum of the WINDMPC_REJECTED_ bits of signals that the site lacks")
    revision: float = _means("of the step's compiled-in tuning, so that the checksum covers it")
    wind_table: Floats = _means(
        "every 0.5 m/s from 0: least pitch, share of the power left, and Ct"
    )
    rest_pitch: float = _means("deg; the highest pitch at which blades rest under rated power")
    min_speed: float = _means("rad/s, of the generator, under which it gives no torque")
    best_speed: float = _means("rad/s of the generator per m/s, at the best tip-speed ratio")
    torque_kp: float = _means("rated torques per rad/s, of a torque loop; 0 for a torque curve")
    torque_ki: float = _means("rated torques per rad")
    torque_bias: float = _means("rad/s by which a degree of pitch lowers that loop's reference")
    nominal_hz: float = _means("Hz; 0 if the frequency is not read")
    over_hz: float = _means("Hz above which power falls")
    under_hz: float = _means("Hz below which power rises")
    droop: float = _means("relative change of frequency that moves power by all of the reference")
    droop_on_actual: float = _means("1 if that is the power at the threshold, 0 if the rating")
    sensitive_range: float = _means("share of the farm's rating; 0 if that mode is off")
    sensitive_dead_band: float = _means("Hz on each side of nominal")
    sensitive_droop: float = _means("of frequency-sensitive mode, on the farm's rating")
    gradient_up: float = _means("share of the farm's rating a second; 0 for no limit")
    gradient_down: float = _means("share of the farm's rating a second; 0 for no limit")
    export_limit: float = _means("W; negative for none")
    reads_reserve: float = _means("1 to read the reserve and its flag, else 0")
    reserve: float = _means("W under the firm power, unless the input has a reserve")
    fallback_demand: float = _means("W; negative to hold the last demand for ever")
    fallback_after: float = _means("steps with no good demand for which the last one holds")
    firm_time: float = _means("s for which the firm power can be held")
    firm_factors: Floats = _means("deviations under the forecast: least, at the start, and most")
    firm_misses: float = _means("share of misses at which that factor is aimed")
    sway: float = _means("m that the rotor moves upwind for a degree of pitch, as it unbends")
    inflow_lag: float = _means("m/s that a degree of pitch costs until the inflow has settled")
    inflow_time: float = _means("s in which the inflow settles")
    damping: float = _means("rated powers added to the nominal share, per rated speed a second")
    deep_wakes: float = _means("1 to price a wake by what the nearest rotors lose per watt, else 0")
    wind_drift: float = _means("mean winds by which a rotor's wind changes in a second")
    share_filter: float = _means("1 to share by the filtered wind, 0 by the forecast")
    overdraw: float = _means("times its safe power that a turbine may be asked at any time")

    @property
    def loop_delay(self) -> float:
        """Seconds by which a turbine's measured power answers later than on an ideal link."""
        return self.setpoint_delay + self.measurement_delay
