"""Farm mode's turbine model, and its linear model about any state."""

from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.models.linearisation import zero_order_hold
from windmpc.design.reference.governor import Governor

BLADES, ROTOR, GENERATOR = range(3)  # the rows of a state


@dataclass(frozen=True)
class LocalModel:
    """Columns are the slopes in pitch, rotor speed, generator speed, u and w, then the constant."""

    change: Floats  # (n, 3, 6) the next state
    outputs: Floats  # (n, 2, 6) thrust and shaft torque


def lookup(table: Floats, axes: Floats, row: Floats, column: Floats) -> Floats:
    """Bilinear interpolation along the first two axes; beyond the table, the value at its edge."""
    rows, columns = table.shape[:2]
    r = np.clip((row - axes[0]) / axes[1], 0, rows - 1)
    c = np.clip((column - axes[2]) / axes[3], 0, columns - 1)
    i, j = np.minimum(r, rows - 2).astype(int), np.minimum(c, columns - 2).astype(int)
    down, right = (r - i)[:, None], (c - j)[:, None]
    first = (1 - right) * table[i, j] + right * table[i, j + 1]
    second = (1 - right) * table[i + 1, j] + right * table[i + 1, j + 1]
    return np.asarray((1 - down) * first + down * second)


def aerodynamics(config: FarmConfig, wind: Floats, speed: Floats, pitch: Floats) -> Floats:
    """Rows of torque and thrust, for wind and rotor speed above zero."""
    cp, ct = lookup(
        config.rotor_table, config.rotor_axes, speed * config.rotor_radius / wind, pitch
    ).T
    return np.asarray(config.swept_pressure * wind**2 * np.array([cp * wind / speed, ct]))


def _pitch_gain(
    config: FarmConfig, pitch: Floats, floor: Floats, speed: Floats, fade: float
) -> Floats:
    """The pitch loop's gain. It fades out over `fade` degrees, at the floor below rated speed."""
    overspeed = tuning.PITCH_LOOP_SLOPE * (speed / config.rated_speed - tuning.PITCH_LOOP_SPEED)
    active = np.clip(np.maximum(pitch - floor, 0) / fade + np.maximum(overspeed, 0), 0, 1)
    return np.asarray(active / (1 + pitch / config.pitch_halving))


def _felt_wind(config: FarmConfig, state: Floats, governor: Governor, wind: Floats) -> Floats:
    """Blades that pitch unbend into the wind, and meet an inflow that has not yet settled.

    The first takes the damping out of the pitch loop, and the second makes it faster.
    """
    pitch, speed, filtered = state
    rate = config.pitch_kp * config.filter_corner * (config.gear_ratio * speed - filtered)
    rate += config.pitch_ki * (filtered - config.rated_speed)
    rate *= _pitch_gain(config, pitch, governor.floor, filtered, tuning.FINE_PITCH)
    change = config.sway * np.clip(rate, -config.pitch_rate, config.pitch_rate)
    change -= config.inflow_lag * (pitch - governor.settled)
    return np.asarray(wind + np.clip(change, -tuning.MOST_SWAY * wind, tuning.MOST_SWAY * wind))


def run(
    config: FarmConfig,
    state: Floats,
    governor: Governor,
    wind: Floats,
    power: Floats,
    measured: Bools | bool,
) -> tuple[Floats, Floats]:
    """The state after a second in a steady wind, and the mean power.

    That is `power` where it was `measured`; where it is only asked, the governor may allow less.
    """
    time, gear, rated = 1 / tuning.SUBSTEPS, config.gear_ratio, config.rated_speed
    smoothing = time * config.filter_corner / (1 + time * config.filter_corner / 2)
    slowest, most = tuning.MODEL_LEAST_SPEED * rated, time * config.pitch_rate
    wind, mean = np.maximum(wind, tuning.MODEL_LEAST_WIND), np.zeros(len(wind))
    pitch, speed, filtered = state
    for _ in range(tuning.SUBSTEPS):
        given = np.minimum(power, governor.holdable(1, pitch, filtered, tuning.FINE_PITCH))
        given = np.where(measured, power, given)
        load = (
            gear * given * config.rated_power / (config.efficiency * np.maximum(filtered, slowest))
        )
        felt = _felt_wind(config, np.array([pitch, speed, filtered]), governor, wind)
        torque = aerodynamics(config, felt, np.maximum(speed, slowest / gear), pitch)[0]
        faster = speed + time * (torque - load) / config.inertia
        faster = np.clip(faster, 0, tuning.HIGHEST_SPEED * rated / gear)
        change = smoothing * (gear * (speed + faster) / 2 - filtered)
        command = config.pitch_kp * change + time * config.pitch_ki * (filtered + change - rated)
        command *= _pitch_gain(config, pitch, governor.floor, filtered, tuning.FINE_PITCH)
        command = np.clip(command, governor.floor - pitch, tuning.HIGHEST_PITCH - pitch)
        governor.integrate(pitch, filtered, power, time)
        pitch = pitch + np.clip(command, -most, most)
        speed, filtered, mean = faster, filtered + change, mean + time * given
    return np.array([pitch, speed, filtered]), mean


def linearise(
    config: FarmConfig, state: Floats, floor: Floats, power: Floats, wind: Floats
) -> LocalModel:
    """Linearise about a state and power, whether or not they are an equilibrium.

    `floor` is the least pitch.
    """
    gear, rated = config.gear_ratio, config.rated_speed
    speed = np.maximum(state[ROTOR], tuning.MODEL_LEAST_SPEED * rated / gear)
    filtered = np.maximum(state[GENERATOR], tuning.MODEL_LEAST_SPEED * rated)
    wind, pitch = np.maximum(wind, tuning.MODEL_LEAST_WIND), np.maximum(state[BLADES], 0.0)
    zero = np.zeros(len(wind))

    def slope(dw: Floats, dspeed: Floats, dpitch: Floats) -> Floats:
        up = aerodynamics(config, wind + dw, speed + dspeed, pitch + dpitch)
        down = aerodynamics(config, wind - dw, speed - dspeed, pitch - dpitch)
        return np.asarray((up - down) / (2 * (dw + dspeed + dpitch)))

    by_state = (
        slope(zero, zero, zero + 1),
        slope(zero, tuning.SLOPE_STEP * speed, zero),
        [zero, zero],
    )
    by_input = [zero, zero], slope(tuning.SLOPE_STEP * wind, zero, zero)
    here = aerodynamics(config, wind, speed, pitch)
    torque, thrust = np.array([*by_state, *by_input, here]).swapaxes(0, 1)

    per_power = gear * config.rated_power / (config.efficiency * filtered)
    held = per_power * np.clip(power, 0, 1)
    load = np.array([zero, zero, -held / filtered, per_power, zero, held])
    rotor_speed = np.array([zero, zero + 1, zero, zero, zero, speed])
    filtered_speed = np.array([zero, zero, zero + 1, zero, zero, filtered])
    filter_rate = config.filter_corner * (gear * rotor_speed - filtered_speed)
    speed_error = filtered_speed - rated * np.eye(6)[:, 5:]
    gain = _pitch_gain(config, pitch, floor, filtered, tuning.PITCH_FADE)
    pitch_rate = gain * (config.pitch_kp * filter_rate + config.pitch_ki * speed_error)
    felt = config.sway * pitch_rate - config.inflow_lag * np.eye(6)[:, :1]  # as in `_felt_wind`
    torque, thrust = torque + torque[4] * felt, thrust + thrust[4] * felt
    acceleration = (torque - load) / config.inertia

    rates = np.array([pitch_rate, acceleration, filter_rate]).transpose(2, 0, 1)
    shaft = torque - config.rotor_inertia * acceleration
    return LocalModel(
        change=np.concatenate(zero_order_hold(rates[..., :3], rates[..., 3:]), axis=-1),
        outputs=np.array([thrust, shaft]).transpose(2, 0, 1),
    )


def aim_outputs(model: LocalModel, weights: Floats, time: Floats, mean_loads: Floats) -> Floats:
    """The weighted outputs, counted from the loads' means over `time` s, which are updated."""
    mean_loads += (model.outputs[..., 5] - mean_loads) / time[:, None]
    outputs = model.outputs.copy()
    outputs[..., 5] -= mean_loads
    return outputs * weights[:, None]
