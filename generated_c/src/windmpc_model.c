/* The turbine's physics: a rigid rotor on its table of Cp and Ct, under its own pitch loop. */
#include "windmpc_physics.h"

/* [1] Of the wind. Bending and inflow are modelled for a swing, not for feathering. */
#define MOST_SWAY 0.3
/* [1] Ct times the tip-speed ratio, of a rotor that is pitched by some 8 degrees in rated wind. */
#define USUAL_LOADING 2.5
/* [1] A rotor with a higher tip-speed ratio swings no more for it. */
#define MOST_RATIO 12.0
/* [rated] Above it the pitch loop is about to act, even at fine pitch. */
#define PITCH_LOOP_SPEED 0.99
/* [1/rated] The loop is fully on at rated speed. */
#define PITCH_LOOP_SLOPE 100.0

static inline void interpolate(const double *table, const double *axes, int rows, int columns,
                               int depth, double row, double column, double *out)
{
    const double r = windmpc_clip((row - axes[0]) / axes[1], 0, rows - 1);
    const double c = windmpc_clip((column - axes[2]) / axes[3], 0, columns - 1);
    const int i = (int)windmpc_min(r, rows - 2), j = (int)windmpc_min(c, columns - 2);
    const double *lower = table + (i * columns + j) * depth, *upper = lower + columns * depth;
    for (int k = 0; k < depth; ++k) {
        const double first = lower[k] + (c - j) * (lower[depth + k] - lower[k]);
        const double second = upper[k] + (c - j) * (upper[depth + k] - upper[k]);
        out[k] = first + (r - i) * (second - first);
    }
}

void windmpc_lookup(const double *table, const double *axes, int rows, int columns, int depth,
                    double row, double column, double *out)
{
    interpolate(table, axes, rows, columns, depth, row, column, out);
}

windmpc_rotor_loads windmpc_aerodynamics(const windmpc_type *type, double wind, double speed,
                                         double pitch)
{
    const double force = type->swept_pressure * wind * wind;
    double cp_and_ct[2];
    windmpc_rotor_loads loads;
    interpolate(type->rotor_table, type->rotor_axes, ROTOR_RATIOS, ROTOR_PITCHES, 2,
                speed * type->rotor_radius / wind, pitch, cp_and_ct);
    loads.torque = cp_and_ct[0] * (force * wind / speed);
    loads.thrust = cp_and_ct[1] * force;
    return loads;
}

double windmpc_pitch_gain(const windmpc_type *type, double pitch, double min_pitch, double speed,
                          double fade)
{
    const double overspeed = PITCH_LOOP_SLOPE * (speed / type->rated_speed - PITCH_LOOP_SPEED);
    return windmpc_ramp01(windmpc_max(pitch - min_pitch, 0) / fade + windmpc_max(overspeed, 0)) /
           (1 + pitch / type->pitch_halving);
}

double windmpc_loading(const windmpc_type *type, double thrust, double wind, double speed)
{
    const double ct = windmpc_ramp01(thrust / (type->swept_pressure * wind * wind));
    return ct * windmpc_min(speed * type->rotor_radius / wind, MOST_RATIO) / USUAL_LOADING;
}

/* Blades that pitch unbend into the wind, and meet an inflow that has not yet settled. The first
 * takes the damping out of the pitch loop, and the second makes it faster. `gain` is the loop's. */
static double felt_wind(const windmpc_type *type, const double *state,
                        const windmpc_governor *governor, double gain, double wind, double loading)
{
    const double acceleration = windmpc_acceleration(type, state);
    const double rate = gain * (type->pitch_kp * acceleration +
                                type->pitch_ki * (state[X_GENERATOR_SPEED] - type->rated_speed));
    const double change = type->sway * windmpc_clip(rate, -type->pitch_rate, type->pitch_rate) -
                          type->inflow_lag * (state[X_PITCH] - governor->inflow_pitch);
    return wind + windmpc_clip(loading * change, -MOST_SWAY * wind, MOST_SWAY * wind);
}

double windmpc_run(const windmpc_type *type, double *state, windmpc_governor *governor, double wind,
                   double power, int measured)
{
    const double time = 1.0 / SUBSTEPS, gear = type->gear_ratio, rated = type->rated_speed;
    const double smoothing = time * type->filter_corner / (1 + time * type->filter_corner / 2);
    const double slowest = MODEL_LEAST_SPEED * rated, most = time * type->pitch_rate;
    double mean = 0;
    wind = windmpc_max((1 + governor->added_wind) * wind, MODEL_LEAST_WIND);
    const double first = windmpc_max(state[X_ROTOR_SPEED], slowest / gear);
    const double thrust = windmpc_aerodynamics(type, wind, first, state[X_PITCH]).thrust;
    const double loading = windmpc_loading(type, thrust, wind, first);
    for (int k = 0; k < SUBSTEPS; ++k) {
        const double pitch = state[X_PITCH], speed = state[X_ROTOR_SPEED],
                     filtered = state[X_GENERATOR_SPEED];
        const double given = measured
                                 ? power
                                 : windmpc_min(power, windmpc_holdable(governor, type, 1, pitch,
                                                                       filtered, FINE_PITCH));
        const double load =
            gear * given * type->rated_power / (type->efficiency * windmpc_max(filtered, slowest));
        const double gain =
            windmpc_pitch_gain(type, pitch, governor->min_pitch, filtered, FINE_PITCH);
        const windmpc_rotor_loads rotor =
            windmpc_aerodynamics(type, felt_wind(type, state, governor, gain, wind, loading),
                                 windmpc_max(speed, slowest / gear), pitch);
        double command;
        state[X_ROTOR_SPEED] = windmpc_clip(speed + time * (rotor.torque - load) / type->inertia, 0,
                                            HIGHEST_SPEED * rated / gear);
        state[X_GENERATOR_SPEED] +=
            smoothing * (gear * (speed + state[X_ROTOR_SPEED]) / 2 - filtered);
        command = type->pitch_kp * (state[X_GENERATOR_SPEED] - filtered) +
                  time * type->pitch_ki * (state[X_GENERATOR_SPEED] - rated);
        command = windmpc_clip(gain * command, governor->min_pitch - pitch, HIGHEST_PITCH - pitch);
        state[X_PITCH] += windmpc_clip(command, -most, most);
        windmpc_integrate(governor, type, pitch, filtered, power, time);
        mean += time * given;
    }
    return mean;
}
