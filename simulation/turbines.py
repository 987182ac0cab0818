"""The turbines' nonlinear dynamics, with their own torque and pitch controllers."""

from dataclasses import replace

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.models.turbine import Turbine
from windmpc.simulation.jit import jit

SUBSTEPS = 25
SUPERVISOR_TIME = 30.0  # s, of the wind filter behind cut-in and cut-out
RESTART_ABOVE_CUT_IN = 0.5  # m/s
RESTART_BELOW_CUT_OUT = 3.0  # m/s
PITCH_BEYOND_TABLE = 20.0  # degrees over which the rotor table is extended linearly

# Rows of `Turbines.state`. Those from POWER on are means over the last second.
PITCH, ROTOR_SPEED, GENERATOR_SPEED, INTEGRAL, SLOW_WIND, REFERENCE, POWER, THRUST, SHAFT, CT = (
    range(10)
)


class Turbines:
    """n turbines of one type, advanced a second at a time.

    A turbine's power reference follows its set-point with a `lag` in seconds, and by at most `ramp`
    times rated power a second. A stopped turbine's generator is disconnected, and pitch alone holds
    its speed.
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
    ) -> None:
        rotor, scale = turbine.rotor, 1 + rotor_table_error
        if rotor_table_error:
            rotor = replace(rotor, cp=scale * rotor.cp, ct=scale * rotor.ct)
        self._turbine = t = replace(turbine, rotor=rotor)
        ratios = np.linspace(rotor.tip_speed_ratio[0], rotor.tip_speed_ratio[-1], 161)
        angles = np.linspace(0.0, rotor.pitch[-1], 121)
        self._table = np.stack(rotor.coefficients(ratios[:, None], angles[None, :]), axis=-1)
        self._constants = np.array(
            [
                *(ratios[0], ratios[1] - ratios[0], angles[1], angles[-1] + PITCH_BEYOND_TABLE),
                *(t.rotor_radius, t.swept_pressure, t.gear_ratio, t.efficiency),
                *(t.rotor_inertia, t.inertia, t.rated_speed, t.filter_corner),
                *(np.degrees(t.pitch_kp), np.degrees(t.pitch_ki), t.pitch_halving, t.pitch_rate),
                *(t.torque_gain, *t.torque_ramp, 1 + torque_curve_error),
                *(t.max_torque, t.rated_power, t.cut_in, t.cut_out),
                np.exp(-1 / SUBSTEPS / lag) if lag else 0.0,
                np.inf if ramp is None else ramp * t.rated_power / SUBSTEPS,
            ]
        )
        self._best = t.efficiency * t.swept_pressure * rotor.best[1]

        self.enabled: Bools = np.ones(len(wind), bool)  # False while tripped
        self._in_range: Bools = (wind >= t.cut_in) & (wind <= t.cut_out)
        self.running: Bools = self._in_range.copy()
        speed, pitch = t.steady_state(wind, min(setpoint, t.rated_power) * self.running)
        self.setpoints: Floats = np.full(len(wind), setpoint)  # the last ones sent
        self.state: Floats = np.zeros((10, len(wind)))
        self.state[:REFERENCE] = pitch, speed, t.gear_ratio * speed, pitch, wind
        self.state[REFERENCE] = min(setpoint, t.rated_power) * self.running

    def set_enabled(self, index: int, enabled: bool) -> None:
        """Trip a turbine or return it."""
        self.enabled[index] = enabled
        self.running[index] = enabled and self._in_range[index]

    def available(self, wind: Floats) -> Floats:
        """Electrical power at the real rotor's best Cp, W; zero while stopped."""
        return np.minimum(self._best * wind**3, self._turbine.rated_power) * self.running

    def advance(
        self, wind: Floats, setpoints: Floats, before: Floats | None = None, until: float = 0.0
    ) -> None:
        """One second in a constant wind. Set-points are clipped to 0..rated.

        The set-points `before` hold for the first `until` seconds.
        """
        self.setpoints = setpoints
        flags = self.enabled, self._in_range, self.running
        orders = setpoints if before is None else before, setpoints, round(until * SUBSTEPS)
        _advance(self.state, *flags, wind, *orders, self._table, self._constants)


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
def _advance(
    state: Floats,
    enabled: Bools,
    in_range: Bools,
    running: Bools,
    wind: Floats,
    early: Floats,
    setpoints: Floats,
    switch: int,
    table: Floats,
    constants: Floats,
) -> None:
    first_ratio, ratio_step, pitch_step, max_pitch = constants[0:4]
    radius, pressure, gear, efficiency = constants[4:8]
    rotor_inertia, inertia, rated_speed, corner = constants[8:12]
    kp, ki, halving, pitch_rate = constants[12:16]
    torque_gain, ramp_start, ramp_slope, curve_scale = constants[16:20]
    max_torque, rated_power, cut_in, cut_out = constants[20:24]
    memory, most_change = constants[24:26]
    dt = 1.0 / SUBSTEPS
    smoothing = 1.0 - np.exp(-corner * dt)

    for i in range(len(wind)):
        w, pitch, integral = wind[i], state[PITCH, i], state[INTEGRAL, i]
        speed, filtered = state[ROTOR_SPEED, i], state[GENERATOR_SPEED, i]
        wanted = state[REFERENCE, i]
        power = ct_sum = shaft = 0.0
        for substep in range(SUBSTEPS):
            order = min(max(early[i] if substep < switch else setpoints[i], 0.0), rated_power)
            order += memory * (wanted - order)
            wanted = min(max(order, wanted - most_change), wanted + most_change) * running[i]
            ratio = speed * radius / w
            cp, ct = _coefficients(table, (ratio - first_ratio) / ratio_step, pitch / pitch_step)
            # Below the table the torque coefficient is held, so a slow rotor's torque is finite.
            aerodynamic = pressure * w * w * radius * cp / max(ratio, first_ratio)
            torque = min(wanted / (efficiency * filtered), max_torque)
            if pitch <= 0.0:
                curve = max(torque_gain * filtered**2, ramp_slope * (filtered - ramp_start))
                torque = min(torque, curve_scale * curve)

            before = speed
            speed = max(speed + dt * (aerodynamic - gear * torque) / inertia, 1e-3)
            generator_speed = 0.5 * gear * (before + speed)
            filtered += smoothing * (generator_speed - filtered)
            power += efficiency * torque * generator_speed
            ct_sum += ct
            shaft += aerodynamic + rotor_inertia / inertia * (gear * torque - aerodynamic)

            error = (filtered - rated_speed) / (1.0 + pitch / halving)
            integral = min(max(integral + dt * ki * error, 0.0), max_pitch)
            command = min(max(integral + kp * error, 0.0), max_pitch)
            pitch = min(max(command, pitch - dt * pitch_rate), pitch + dt * pitch_rate)

        state[PITCH, i], state[INTEGRAL, i], state[REFERENCE, i] = pitch, integral, wanted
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
