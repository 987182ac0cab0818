"""The turbines' nonlinear dynamics, with their own torque and pitch controllers."""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.models.turbine import Turbine
from windmpc.simulation.jit import jit
from windmpc.simulation.parking import Parking

SUBSTEPS = 25
SUPERVISOR_TIME = 30.0  # s, of the wind filter behind cut-in and cut-out
RESTART_ABOVE_CUT_IN = 0.5  # m/s
RESTART_BELOW_CUT_OUT = 3.0  # m/s
PITCH_BEYOND_TABLE = 20.0  # degrees over which the rotor table is extended linearly

RESTING_BAND = 0.1  # degrees by which blades at rest may trail a least pitch that moves
# ROSCO's: the filter on the wind behind its schedules, with its estimator's own lag; the filter of
# its set-point smoother; and the share of rated speed that a shortfall of rated power adds there.
SCHEDULE_TIME, SMOOTHER_TIME, SHORTFALL_GAIN = 6.0, 1.6, 0.05
# The wind that an aeroelastic rotor feels, per m/s by which its induced wind has yet to change;
# fitted to OpenFAST's dynamic inflow.
INFLOW_GAIN = 0.6

# Rows of `Turbines.state`. Those from POWER on are means over the last second.
PITCH, ROTOR_SPEED, GENERATOR_SPEED, INTEGRAL, SLOW_WIND, REFERENCE, POWER, THRUST, SHAFT, CT = (
    range(10)
)


class Turbines:
    """n turbines of one type, advanced a second at a time.

    A turbine's power reference follows its set-point with a `lag` in seconds, or `lag_down` if it
    falls, and by at most `ramp` times rated power a second. A stopped turbine's generator is
    disconnected. With a `restart_time` it parks, and else pitch holds its speed.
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
                *(t.aeroelastic * INFLOW_GAIN, t.inflow_time),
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
        induced = [_induced(*pair) for pair in zip(ct, wind, strict=True)]
        # The filtered wind, the torque loop's integral and smoother, and the induced wind.
        self._kept: Floats = np.array([wind, torque / t.gear_ratio, np.zeros(len(wind)), induced])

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
        """One second in a constant wind. Set-points are clipped to 0..rated.

        The set-points `before` hold for the first `until` seconds.
        """
        self.setpoints = setpoints
        flags = self.enabled, self._in_range, self.running
        orders = setpoints if before is None else before, setpoints, round(until * SUBSTEPS)
        tables = self._table, self._min_pitch, self._constants
        parking = self._parking
        parked = None if parking.all_ready else (parking.ready, self.state[:GENERATOR_SPEED].copy())
        stopped = _advance(self.state, self._kept, *flags, wind, self.clean, *orders, *tables)
        if parked:
            ready, motion = parked
            parking.advance(self.running, wind, motion)
            _put_parked(self.state, self._kept, ready, motion, float(self._turbine.gear_ratio))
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
            state[POWER:, i] = kept[1:, i] = 0.0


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


@jit
def _coefficients(table: Floats, row: float, column: float) -> tuple[float, float]:
    """Bilinear (Cp, Ct): held beyond the first and last row, extended beyond the last column."""
    row = min(max(row, 0.0), table.shape[0] - 1.0)
    i, j = min(int(row), table.shape[0] - 2), min(int(column), table.shape[1] - 2)
    a, b = row - i, column - j
    w00, w01, w10, w11 = (1 - a) * (1 - b), (1 - a) * b, a * (1 - b), a * b
    cp = w00 * table[i, j, 0] + w01 * table[i, j + 1, 0]
    ct = w00 * table[i, j, 1] + w01 * table[i, j + 1, 1]
    cp += w10 * table[i + 1, j, 0] + w11 * table[i + 1, j + 1, 0]
    ct += w10 * table[i + 1, j, 1] + w11 * table[i + 1, j + 1, 1]
    return cp, ct


@jit
def _induced(ct: float, wind: float) -> float:
    """The wind that a rotor holds back in the end, by momentum theory."""
    return float(wind * (1 - np.sqrt(1 - min(max(ct, 0.0), 0.96))) / 2)


@jit
def _least_pitch(rows: Floats, wind: float) -> float:
    """As `np.interp`, which allocates."""
    k = int(np.searchsorted(rows[0], wind))
    if k == 0 or k == rows.shape[1]:
        return float(rows[1, max(k - 1, 0)])
    part = (wind - rows[0, k - 1]) / (rows[0, k] - rows[0, k - 1])
    return float(rows[1, k - 1] + part * (rows[1, k] - rows[1, k - 1]))


@jit
def _advance(
    state: Floats,
    kept: Floats,
    enabled: Bools,
    in_range: Bools,
    running: Bools,
    wind: Floats,
    clean: Floats,
    early: Floats,
    setpoints: Floats,
    switch: int,
    table: Floats,
    min_pitch: Floats,
    constants: Floats,
) -> bool:
    """Returns whether any turbine is stopped after this second."""
    first_ratio, ratio_step, pitch_step, max_pitch = constants[0:4]
    radius, pressure, gear, efficiency = constants[4:8]
    rotor_inertia, inertia, rated_speed, corner = constants[8:12]
    kp, ki, halving, pitch_rate = constants[12:16]
    torque_gain, ramp_start, ramp_slope, curve_scale = constants[16:20]
    max_torque, rated_power, cut_in, cut_out = constants[20:24]
    rising, falling, most_change = constants[24:27]
    min_speed, speed_per_wind, torque_kp, torque_ki, bias = constants[27:32]
    inflow_gain, inflow_time = constants[32:34]
    dt = 1.0 / SUBSTEPS
    smoothing = 1.0 - np.exp(-corner * dt)

    for i in range(len(wind)):
        w, pitch, integral = wind[i], state[PITCH, i], state[INTEGRAL, i]
        speed, filtered = state[ROTOR_SPEED, i], state[GENERATOR_SPEED, i]
        wanted = state[REFERENCE, i]
        scheduled, torque_integral, smoother, induced = kept[:, i]
        start = _least_pitch(min_pitch, scheduled)
        end = _least_pitch(min_pitch, w + (scheduled - w) * (1 - dt / SCHEDULE_TIME) ** SUBSTEPS)
        power = ct_sum = shaft = 0.0
        for substep in range(SUBSTEPS):
            order = min(max(early[i] if substep < switch else setpoints[i], 0.0), rated_power)
            order += (rising if order > wanted else falling) * (wanted - order)
            wanted = min(max(order, wanted - most_change), wanted + most_change) * running[i]
            ratio = speed * radius / w
            cp, ct = _coefficients(table, (ratio - first_ratio) / ratio_step, pitch / pitch_step)
            felt = w
            if inflow_gain > 0.0:
                lagging = _induced(ct, w) - induced
                induced += dt * lagging / inflow_time
                felt = max(w + inflow_gain * lagging, w / 2)
                ratio = speed * radius / felt
                row = (ratio - first_ratio) / ratio_step
                cp, ct = _coefficients(table, row, pitch / pitch_step)
                ct *= (felt / w) ** 2
            cp = min(cp, clean[i] * cp)
            # Below the table the torque coefficient is held, so a slow rotor's torque is finite.
            aerodynamic = pressure * felt * felt * radius * cp / max(ratio, first_ratio)
            torque = min(wanted / (efficiency * filtered), max_torque)
            scheduled += dt * (w - scheduled) / SCHEDULE_TIME
            least = start + (end - start) * (substep + 1) * dt
            if torque_kp > 0.0:
                reference = min(speed_per_wind * scheduled, rated_speed) - max(smoother, 0.0)
                excess = filtered - max(reference, min_speed)
                torque_integral = min(max(torque_integral + dt * torque_ki * excess, 0.0), torque)
                torque = min(max(torque_integral + curve_scale * torque_kp * excess, 0.0), torque)
                short = (wanted - efficiency * torque * filtered) / rated_power
                offset = bias * (pitch - least) - SHORTFALL_GAIN * rated_speed * short
                smoother += dt * (offset - smoother) / SMOOTHER_TIME
            elif pitch <= least + RESTING_BAND * (least > 0.0):
                curve = max(torque_gain * filtered**2, ramp_slope * (filtered - ramp_start))
                curve = min(curve, max(ramp_slope * (filtered - min_speed), 0.0))
                torque = min(torque, curve_scale * curve)

            before = speed
            speed = max(speed + dt * (aerodynamic - gear * torque) / inertia, 1e-3)
            generator_speed = 0.5 * gear * (before + speed)
            filtered += smoothing * (generator_speed - filtered)
            power += efficiency * torque * generator_speed
            ct_sum += ct
            shaft += aerodynamic + rotor_inertia / inertia * (gear * torque - aerodynamic)

            error = (filtered - rated_speed + min(smoother, 0.0)) / (1.0 + pitch / halving)
            integral = min(max(integral + dt * ki * error, least), max_pitch)
            command = min(max(integral + kp * error, least), max_pitch)
            pitch = min(max(command, pitch - dt * pitch_rate), pitch + dt * pitch_rate)

        state[PITCH, i], state[INTEGRAL, i], state[REFERENCE, i] = pitch, integral, wanted
        kept[:, i] = scheduled, torque_integral, smoother, induced
        state[ROTOR_SPEED, i], state[GENERATOR_SPEED, i] = speed, filtered
        state[POWER, i], state[SHAFT, i], state[CT, i] = power * dt, shaft * dt, ct_sum * dt
        state[THRUST, i] = pressure * w * w * ct_sum * dt

        slow = state[SLOW_WIND, i] + (w - state[SLOW_WIND, i]) / SUPERVISOR_TIME
        state[SLOW_WIND, i] = slow
        if in_range[i]:
            in_range[i] = cut_in <= slow <= cut_out
        else:
            in_range[i] = cut_in + RESTART_ABOVE_CUT_IN <= slow <= cut_out - RESTART_BELOW_CUT_OUT
        running[i] = enabled[i] and in_range[i]
    return not running.all()
