"""The turbines' nonlinear dynamics, with their own torque and pitch controllers."""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats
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
    """n turbines of one type, advanced a second at a time.

    A turbine's power reference follows its set-point with a `lag` in seconds, or `lag_down` if it
    falls, and by at most `ramp` times rated power a second. A stopped turbine's generator is
    disconnected. With a `restart_time` it parks, and else pitch holds its speed.

    Given `eddies` to draw from, the turbines are flexible. Their wind then changes evenly through
    each second, and `samples` holds its thrust, shaft torque and tower moment.
    """

    def __init__(
        self,
        turbine: Turbine,
        wind: Floats,
        setpoint: float,
        torque_curve_error: float = 0.0,
        rotor_table_error: float = 0.0,
        lag: float = 0.0,
        ramp: float | None = None,
        lag_down: float | None = None,
        restart_time: int = 0,
        eddies: np.random.Generator | None = None,
        fit: Fit = FITTED,
    ) -> None:
        rotor, scale = turbine.rotor, 1 + rotor_table_error
        if rotor_table_error:
            rotor = replace(rotor, cp=scale * rotor.cp, ct=scale * rotor.ct)
        self._turbine = t = replace(turbine, rotor=rotor) if rotor_table_error else turbine
        ratios = np.linspace(rotor.tip_speed_ratio[0], rotor.tip_speed_ratio[-1], 161)
        angles = np.linspace(0.0, rotor.pitch[-1], 121)
        self._table = rotor.on_grid(ratios, angles)
        loop, lags = t.torque_loop, (lag, lag if lag_down is None else lag_down)
        self._min_pitch = t.pitch_schedule
        inflow = INFLOW_GAIN * bool(loop and t.aeroelastic), 0.0, t.inflow_time
        if eddies is not None:
            inflow = 0.0, fit.inflow_gain, fit.inflow_time * t.inflow_time
        self._constants = np.array(
            [
                *(ratios[0], ratios[1] - ratios[0], angles[1], angles[-1] + PITCH_BEYOND_TABLE),
                *(t.rotor_radius, t.swept_pressure, t.gear_ratio, t.efficiency),
                *(t.rotor_inertia, t.inertia, t.rated_speed, t.filter_corner),
                *(np.degrees(t.pitch_kp), np.degrees(t.pitch_ki), t.pitch_halving, t.pitch_rate),
                *(t.torque_gain, *t.torque_ramp, 1 + torque_curve_error),
                *(t.max_torque, t.rated_power, t.cut_in, t.cut_out),
                *(np.exp(-1 / SUBSTEPS / each) if each else 0.0 for each in lags),
                np.inf if ramp is None else ramp * t.rated_power / SUBSTEPS,
                *(t.min_speed, turbine.rotor.best[0] * t.gear_ratio / t.rotor_radius),
                *((loop.kp, loop.ki, loop.bias) if loop else (0.0, 0.0, 0.0)),
                *inflow,
            ]
        )
        self._best = t.efficiency * t.swept_pressure * rotor.best[1]

        self.enabled: Bools = np.ones(len(wind), bool)  # False while tripped
        self._in_range: Bools = (wind >= t.cut_in) & (wind <= t.cut_out)
        self.running: Bools = self._in_range.copy()
        self.clean: Floats = np.ones(len(wind))  # the share of its power that ice leaves a rotor
        self._parking, self._parks = Parking(t, restart_time, self.running), restart_time > 0
        speed, pitch = t.steady_state(wind, min(setpoint, t.rated_power) * self.running)
        self.setpoints: Floats = np.full(len(wind), setpoint)  # the last ones sent
        self.state: Floats = np.zeros((10, len(wind)))
        self.state[:REFERENCE] = pitch, speed, t.gear_ratio * speed, pitch, wind
        self.state[REFERENCE] = min(setpoint, t.rated_power) * self.running
        torque, thrust = t.aerodynamics(wind, speed, pitch)
        ct = thrust / (t.swept_pressure * np.maximum(wind, 1.0) ** 2)
        induced = [induced_wind(*pair) for pair in zip(ct, wind, strict=True)]
        # The filtered wind, the last one, the torque loop's integral and smoother, and the induced
        # wind.
        self._kept = np.array([wind, wind, torque / t.gear_ratio, np.zeros(len(wind)), induced])
        self.structure = None if eddies is None else Structure(t, thrust, torque, eddies, fit)
        self.samples: Floats = np.zeros((3, SAMPLES if self.structure else 0, len(wind)))
        self._modes = np.empty((0, 0)), np.empty(0), self.samples
        if self.structure:
            self._modes = self.structure.state, self.structure.constants, self.samples

    def set_enabled(self, index: int, enabled: bool) -> None:
        """Trip a turbine or return it."""
        self.enabled[index] = enabled
        if not enabled:
            self._parking.stop(index)
        self.running[index] = enabled and self._in_range[index] and self._parking.ready[index]

    def available(self, wind: Floats) -> Floats:
        """Electrical power at the real rotor's best Cp that is allowed, W; zero while stopped."""
        turbine, power = self._turbine, wind**3
        rated = float(turbine.rated_power)
        _scale_cubes(power, wind, self.clean, self.running, turbine.power_shares, self._best, rated)
        return power

    def advance(
        self, wind: Floats, setpoints: Floats, before: Floats | None = None, until: float = 0.0
    ) -> None:
        """One second, in or up to this wind. Set-points are clipped to 0..rated.

        The set-points `before` hold for the first `until` seconds.
        """
        self.setpoints = setpoints
        flags = self.enabled, self._in_range, self.running
        orders = setpoints if before is None else before, setpoints, round(until * SUBSTEPS)
        tables = self._table, self._min_pitch, self._constants, *self._modes
        parking = self._parking
        parked = None if parking.all_ready else (parking.ready, self.state[:GENERATOR_SPEED].copy())
        stopped = advance(self.state, self._kept, *flags, wind, self.clean, *orders, *tables)
        if parked:
            ready, motion = parked
            parking.advance(self.running, wind, motion)
            _put_parked(self.state, self._kept, ready, motion, float(self._turbine.gear_ratio))
            if self.structure:
                self.samples[:, :, ~ready] = self.structure.state[:PHASE, ~ready] = 0.0
            self.running &= parking.ready
        elif stopped and self._parks:
            parking.stop(~self.running)


@jit
def _put_parked(state: Floats, kept: Floats, ready: Bools, motion: Floats, gear: float) -> None:
    """Those that were not `ready` have this pitch and rotor speed, and neither power nor loads."""
    for i in range(len(ready)):
        if not ready[i]:
            state[PITCH, i] = state[INTEGRAL, i] = motion[0, i]
            state[ROTOR_SPEED, i], state[GENERATOR_SPEED, i] = motion[1, i], gear * motion[1, i]
            state[POWER:, i] = kept[2:, i] = 0.0


@jit
def _scale_cubes(
    cubes: Floats,
    wind: Floats,
    clean: Floats,
    running: Bools,
    shares: Floats,
    best: float,
    rated: float,
) -> None:
    """Turn the cubes of the wind into available power."""
    for i in range(len(wind)):
        power = best * clean[i] * cubes[i] * _interpolated(shares, wind[i])
        cubes[i] = min(power, rated) * running[i]


@jit
def _interpolated(rows: Floats, wind: float) -> float:
    """As `np.interp` to the last bit."""
    k = int(np.searchsorted(rows[0], wind, side="right"))
    if k == 0 or k == rows.shape[1]:
        return float(rows[1, max(k - 1, 0)])
    slope = (rows[1, k] - rows[1, k - 1]) / (rows[0, k] - rows[0, k - 1])
    return float(slope * (wind - rows[0, k - 1]) + rows[1, k - 1])
