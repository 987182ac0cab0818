"""The turbines' nonlinear dynamics, with their own torque and pitch controllers."""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats, Ints
from windmpc.design.models.fleet import Fleet
from windmpc.design.models.turbine import Turbine
from windmpc.simulation.jit import jit
from windmpc.simulation.motion import (
    GENERATOR_SPEED,
    INTEGRAL,
    PHASE,
    PITCH,
    POWER,
    REFERENCE,
    ROTOR_SPEED,
    SAMPLES,
    SLOW_WIND,
    SUBSTEPS,
    advance,
    induced_wind,
)
from windmpc.simulation.parking import Parking
from windmpc.simulation.structure import FITTED, Fit, Structure

PITCH_BEYOND_TABLE = 20.0  # degrees over which the rotor table is extended linearly
# The wind that a rigid rotor under ROSCO feels, per m/s by which its induced wind has yet to
# change; fitted to OpenFAST's dynamic inflow.
INFLOW_GAIN = 0.6


class Turbines:
    """n turbines, advanced a second at a time.

    A turbine's power reference follows its set-point with a `lag` in seconds, or `lag_down` if it
    falls, and by at most `ramp` times rated power a second; each is one number, or one for each
    type. A stopped turbine's generator is disconnected. With a `restart_time` it parks, and else
    pitch holds its speed.

    Given `eddies` to draw from, the turbines are flexible. Their wind then changes evenly through
    each second, and `samples` holds its thrust, shaft torque and tower moment.
    """

    def __init__(
        self,
        turbine: Turbine | Fleet,
        wind: Floats,
        setpoint: float | Floats,
        torque_curve_error: float = 0.0,
        rotor_table_error: float = 0.0,
        lag: float | Floats = 0.0,
        ramp: float | Floats | None = None,
        lag_down: float | Floats | None = None,
        restart_time: int = 0,
        eddies: np.random.Generator | None = None,
        fit: Fit = FITTED,
    ) -> None:
        told, n = Fleet.of(turbine, len(wind)), len(wind)
        fleet = Fleet([_with_error(each, rotor_table_error) for each in told.types], told.type_of)
        self.enabled: Bools = np.ones(n, bool)  # False while tripped
        self._in_range: Bools = (wind >= fleet.cut_in) & (wind <= fleet.cut_out)
        self.running: Bools = self._in_range.copy()
        self.clean: Floats = np.ones(n)  # the share of its power that ice leaves a rotor
        self._parking, self._parks = Parking(fleet, restart_time, self.running), restart_time > 0
        self._gear, self._at_once = fleet.gear_ratio, np.zeros(n)

        power = np.minimum(setpoint, fleet.rated_power) * self.running
        speed, pitch = fleet.steady_state(wind, power)
        self.setpoints: Floats = np.full(n, setpoint)  # the last ones sent
        self.state: Floats = np.zeros((10, n))
        self.state[: REFERENCE + 1] = pitch, speed, self._gear * speed, pitch, wind, power
        torque, thrust = fleet.aerodynamics(wind, speed, pitch)
        ct = thrust / (fleet.each(lambda t: t.swept_pressure) * np.maximum(wind, 1.0) ** 2)
        induced = [induced_wind(*pair) for pair in zip(ct, wind, strict=True)]
        # The filtered wind, the last one, the torque loop's integral and smoother, and the induced
        # wind.
        self._kept = np.array([wind, wind, torque / self._gear, np.zeros(n), induced])
        self.structure = None if eddies is None else Structure(fleet, thrust, torque, eddies, fit)
        self.samples: Floats = np.zeros((3, SAMPLES if self.structure else 0, n))
        self._modes = self.structure.state if self.structure else np.empty((0, 0))

        given = lag, lag if lag_down is None else lag_down, np.inf if ramp is None else ramp
        responses = np.array([np.broadcast_to(each, len(fleet.types)) for each in given], float)
        self._laws, self._shares = [], []
        for k, own in enumerate(fleet.types):
            members = np.flatnonzero(fleet.type_of == k).astype(np.int32)
            errors = told.types[k].rotor.best[0], torque_curve_error
            tables = _tables(own, *errors, responses[:, k], fit if self.structure else None)
            modes = self.structure.constants[k] if self.structure else np.empty(0)
            self._laws.append((members, *tables, modes))
            best = own.efficiency * own.swept_pressure * own.rotor.best[1]
            most = float(own.rated_power), *(own.storm or (0.0, 0.0))
            self._shares.append((members, own.power_shares, best, *most))

    def set_enabled(self, index: int, enabled: bool) -> None:
        """Trip a turbine or return it."""
        self.enabled[index] = enabled
        if not enabled:
            self._parking.stop(index)
        self.running[index] = enabled and self._in_range[index] and self._parking.ready[index]

    def available(self, wind: Floats) -> Floats:
        """Electrical power at the real rotor's best Cp that is allowed, W; zero while stopped."""
        power = wind**3
        for shares in self._shares:
            _scale_cubes(power, wind, self.state[SLOW_WIND], self.clean, self.running, *shares)
        return power

    def advance(
        self,
        wind: Floats,
        setpoints: Floats,
        before: Floats | None = None,
        until: Floats | None = None,
    ) -> None:
        """One second, in or up to this wind. Set-points are clipped to 0..rated.

        The set-points `before` hold for each turbine's first `until` seconds.
        """
        self.setpoints = setpoints
        flags = self.enabled, self._in_range, self.running
        orders = (
            setpoints if before is None else before,
            setpoints,
            self._at_once if until is None else until,
        )
        given = self.state, self._kept, *flags, wind, self.clean, *orders
        parking = self._parking
        parked = None if parking.all_ready else (parking.ready, self.state[:GENERATOR_SPEED].copy())
        for laws in self._laws:
            stopped = advance(*given, *laws, self._modes, self.samples)
        if parked:
            ready, motion = parked
            parking.advance(self.running, wind, motion)
            _put_parked(self.state, self._kept, ready, motion, self._gear)
            if self.structure:
                self.samples[:, :, ~ready] = self.structure.state[:PHASE, ~ready] = 0.0
            self.running &= parking.ready
        elif stopped and self._parks:
            parking.stop(~self.running)


def _with_error(turbine: Turbine, error: float) -> Turbine:
    rotor, scale = turbine.rotor, 1 + error
    if not error:
        return turbine
    sheet = turbine.sheet and replace(turbine.sheet, power=turbine.sheet.power * [[1], [scale]])
    return replace(
        turbine, rotor=replace(rotor, cp=scale * rotor.cp, ct=scale * rotor.ct), sheet=sheet
    )


def _tables(
    t: Turbine, best_ratio: float, curve_error: float, response: Floats, fit: Fit | None
) -> tuple[Floats, Floats, Floats]:
    """What `advance` takes of one type. `response` is its two lags and its ramp."""
    rotor, loop, (*lags, ramp) = t.rotor, t.torque_loop, response
    ratios = np.linspace(rotor.tip_speed_ratio[0], rotor.tip_speed_ratio[-1], 161)
    angles = np.linspace(0.0, rotor.pitch[-1], 121)
    inflow = INFLOW_GAIN * bool(loop and t.aeroelastic), 0.0, t.inflow_time
    if fit:
        inflow = 0.0, fit.inflow_gain, fit.inflow_time * t.inflow_time
    constants = [
        *(ratios[0], ratios[1] - ratios[0], angles[1], angles[-1] + PITCH_BEYOND_TABLE),
        *(t.rotor_radius, t.swept_pressure, t.gear_ratio, t.efficiency),
        *(t.rotor_inertia, t.inertia, t.rated_speed, t.filter_corner),
        *(np.degrees(t.pitch_kp), np.degrees(t.pitch_ki), t.pitch_halving, t.pitch_rate),
        *(t.torque_gain, *t.torque_ramp, 1 + curve_error),
        *(t.max_torque, t.rated_power, t.cut_in, t.cut_out),
        *(np.exp(-1 / SUBSTEPS / each) if each else 0.0 for each in lags),
        ramp * t.rated_power / SUBSTEPS,
        *(t.min_speed, best_ratio * t.gear_ratio / t.rotor_radius),
        *((loop.kp, loop.ki, loop.bias) if loop else (0.0, 0.0, 0.0)),
        *inflow,
        *(t.storm or (0.0, 0.0)),
    ]
    return rotor.on_grid(ratios, angles), t.pitch_schedule, np.array(constants)


@jit
def _put_parked(state: Floats, kept: Floats, ready: Bools, motion: Floats, gear: Floats) -> None:
    """Those that were not `ready` have this pitch and rotor speed, and neither power nor loads."""
    for i in range(len(ready)):
        if not ready[i]:
            state[PITCH, i] = state[INTEGRAL, i] = motion[0, i]
            state[ROTOR_SPEED, i], state[GENERATOR_SPEED, i] = motion[1, i], gear[i] * motion[1, i]
            state[POWER:, i] = kept[2:, i] = 0.0


@jit
def _scale_cubes(
    cubes: Floats,
    wind: Floats,
    slow_wind: Floats,
    clean: Floats,
    running: Bools,
    own: Ints,
    shares: Floats,
    best: float,
    rated: float,
    storm_start: float,
    storm_slope: float,
) -> None:
    """Turn the cubes of the wind into available power, for the turbines `own`."""
    for i in own:
        most = rated * min(max(1 - storm_slope * (slow_wind[i] - storm_start), 0.0), 1.0)
        power = best * clean[i] * cubes[i] * _interpolated(shares, wind[i])
        cubes[i] = min(power, most) * running[i]


@jit
def _interpolated(rows: Floats, wind: float) -> float:
    """As `np.interp` to the last bit."""
    k = int(np.searchsorted(rows[0], wind, side="right"))
    if k == 0 or k == rows.shape[1]:
        return float(rows[1, max(k - 1, 0)])
    slope = (rows[1, k] - rows[1, k - 1]) / (rows[0, k] - rows[0, k - 1])
    return float(slope * (wind - rows[0, k - 1]) + rows[1, k - 1])
