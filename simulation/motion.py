"""One second of the turbines' motion, compiled.

All that `advance` calls is in this file, as numba renews its cache only when this file changes.
"""

import math

import numpy as np

from windmpc.design.arrays import Bools, Floats, Ints
from windmpc.simulation.jit import jit

SUBSTEPS = 25
SAMPLES = 5  # of a flexible turbine's loads, in each second
SUPERVISOR_TIME = 30.0  # s, of the wind filter behind cut-in and cut-out
RESTART_ABOVE_CUT_IN = 0.5  # m/s
RESTART_BELOW_CUT_OUT = 3.0  # m/s

RESTING_BAND = 0.1  # degrees by which blades at rest may trail a least pitch that moves
# ROSCO's: the filter on the wind behind its schedules, with its estimator's own lag; the filter of
# its set-point smoother; and the share of rated speed that a shortfall of rated power adds there.
SCHEDULE_TIME, SMOOTHER_TIME, SHORTFALL_GAIN = 6.0, 1.6, 0.05

# Rows of `Turbines.state`. Those from POWER on are means over the last second.
PITCH, ROTOR_SPEED, GENERATOR_SPEED, INTEGRAL, SLOW_WIND, REFERENCE, POWER, THRUST, SHAFT, CT = (
    range(10)
)
# Rows of `Structure.state`. A mode's position is the steady load that would hold it there.
FLAP, FLAP_RATE, TOWER, TOWER_RATE, TWIST, TWIST_RATE, PHASE = range(7)
BEFORE, AFTER = 7, 9  # two rows each: the ripple's amplitudes at the ends of this second


@jit
def _added_wind(state: Floats, i: int, constants: Floats, wind: float, part: float) -> float:
    """What rotor i feels beyond its mean `wind`, when `part` of the second has passed."""
    cosine = state[BEFORE, i] + part * (state[AFTER, i] - state[BEFORE, i]) + constants[8] * wind
    sine = state[BEFORE + 1, i] + part * (state[AFTER + 1, i] - state[BEFORE + 1, i])
    c, s = math.cos(state[PHASE, i]), math.sin(state[PHASE, i])
    ripple = cosine * c + sine * s
    ripple += constants[10] * (cosine * c * (4 * c * c - 3) + sine * s * (3 - 4 * s * s))
    return float(ripple - constants[2] * state[FLAP_RATE, i] - constants[5] * state[TOWER_RATE, i])


@jit
def _bend(
    state: Floats, i: int, constants: Floats, thrust: float, torque: float, speed: float, dt: float
) -> tuple[float, float]:
    """Move turbine i's modes on by dt. Returns its shaft's torque and its tower's moment.

    `torque` is what a rigid shaft would carry. The blades pass their thrust on to the tower.
    """
    _swing(state, FLAP, i, thrust, constants[0], constants[1], dt)
    _swing(state, TOWER, i, state[FLAP, i], constants[3], constants[4], dt)
    _swing(state, TWIST, i, torque, constants[6], constants[7], dt)
    state[PHASE, i] += 3 * speed * dt - 2 * math.pi * (state[PHASE, i] > math.pi)
    return state[TWIST, i], constants[9] * state[TOWER, i]


@jit
def _swing(
    state: Floats, row: int, i: int, load: float, frequency: float, damping: float, dt: float
) -> None:
    """Symplectic Euler, which neither feeds nor drains the swing."""
    pull = frequency * (load - state[row, i]) - 2 * damping * state[row + 1, i]
    state[row + 1, i] += dt * frequency * pull
    state[row, i] += dt * state[row + 1, i]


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
def induced_wind(ct: float, wind: float) -> float:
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
def advance(
    state: Floats,
    kept: Floats,
    enabled: Bools,
    in_range: Bools,
    running: Bools,
    wind: Floats,
    clean: Floats,
    early: Floats,
    setpoints: Floats,
    until: Floats,
    own: Ints,
    table: Floats,
    min_pitch: Floats,
    constants: Floats,
    structure: Floats,
    modes: Floats,
    samples: Floats,
) -> bool:
    """Moves the turbines `own`, which are of one type. Returns whether any is then stopped."""
    first_ratio, ratio_step, pitch_step, max_pitch = constants[0:4]
    radius, pressure, gear, efficiency = constants[4:8]
    rotor_inertia, inertia, rated_speed, corner = constants[8:12]
    kp, ki, halving, pitch_rate = constants[12:16]
    torque_gain, ramp_start, ramp_slope, curve_scale = constants[16:20]
    max_torque, rated_power, cut_in, cut_out = constants[20:24]
    rising, falling, most_change = constants[24:27]
    min_speed, speed_per_wind, torque_kp, torque_ki, bias = constants[27:32]
    inflow_gain, loaded_gain, inflow_time = constants[32:35]
    storm_start, storm_slope = constants[35:37]
    dt, flexible = 1.0 / SUBSTEPS, len(structure) > 0
    smoothing = 1.0 - np.exp(-corner * dt)

    for i in own:
        w, pitch, integral = wind[i], state[PITCH, i], state[INTEGRAL, i]
        speed, filtered = state[ROTOR_SPEED, i], state[GENERATOR_SPEED, i]
        wanted = state[REFERENCE, i]
        most = rated_power * min(
            max(1 - storm_slope * (state[SLOW_WIND, i] - storm_start), 0.0), 1.0
        )
        scheduled, last_wind, torque_integral, smoother, induced = kept[:, i]
        start = _least_pitch(min_pitch, scheduled)
        end = _least_pitch(min_pitch, w + (scheduled - w) * (1 - dt / SCHEDULE_TIME) ** SUBSTEPS)
        switch = np.rint(until[i] * SUBSTEPS)
        power = ct_sum = shaft = thrust = 0.0
        for substep in range(SUBSTEPS):
            order = min(max(early[i] if substep < switch else setpoints[i], 0.0), most)
            order += (rising if order > wanted else falling) * (wanted - order)
            wanted = min(max(order, wanted - most_change), wanted + most_change) * running[i]
            felt = w
            if flexible:
                part = (substep + 0.5) * dt
                w = last_wind + part * (wind[i] - last_wind)
                added = _added_wind(modes, i, structure, w, part) + structure[11] * (w - scheduled)
                felt = w + min(added, w)
            ratio = speed * radius / w
            cp, ct = _coefficients(table, (ratio - first_ratio) / ratio_step, pitch / pitch_step)
            if inflow_gain + loaded_gain > 0.0:
                lagging = induced_wind(ct, w) - induced
                induced += dt * lagging / inflow_time
                felt = max(
                    felt + (inflow_gain + loaded_gain * min(max(ct, 0.0), 1.0)) * lagging, w / 2
                )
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
            carried = aerodynamic + rotor_inertia / inertia * (gear * torque - aerodynamic)
            if flexible:
                force = pressure * w * w * ct
                carried, moment = _bend(modes, i, structure, force, carried, speed, dt)
                thrust += force
                k = substep * SAMPLES // SUBSTEPS
                samples[0, k, i], samples[1, k, i], samples[2, k, i] = force, carried, moment
            shaft += carried

            error = (filtered - rated_speed + min(smoother, 0.0)) / (1.0 + pitch / halving)
            integral = min(max(integral + dt * ki * error, least), max_pitch)
            command = min(max(integral + kp * error, least), max_pitch)
            pitch = min(max(command, pitch - dt * pitch_rate), pitch + dt * pitch_rate)

        state[PITCH, i], state[INTEGRAL, i], state[REFERENCE, i] = pitch, integral, wanted
        kept[:, i] = scheduled, wind[i], torque_integral, smoother, induced
        state[ROTOR_SPEED, i], state[GENERATOR_SPEED, i] = speed, filtered
        state[POWER, i], state[SHAFT, i], state[CT, i] = power * dt, shaft * dt, ct_sum * dt
        state[THRUST, i] = thrust * dt if flexible else pressure * w * w * ct_sum * dt

        slow = state[SLOW_WIND, i] + (w - state[SLOW_WIND, i]) / SUPERVISOR_TIME
        state[SLOW_WIND, i] = slow
        if in_range[i]:
            in_range[i] = cut_in <= slow <= cut_out
        else:
            in_range[i] = cut_in + RESTART_ABOVE_CUT_IN <= slow <= cut_out - RESTART_BELOW_CUT_OUT
        running[i] = enabled[i] and in_range[i]
    return not running.all()
