#include "windmpc_model.h"

enum { INPUTS = STATES + 2 }; /* the states, set-point and wind */

/* The matrix exponential: with these, the series is exact to rounding for any turbine. */
enum { TERMS = 10, DOUBLINGS = 4 };
static const double inverses[TERMS] = {1,       1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5,
                                       1.0 / 6, 1.0 / 7, 1.0 / 8, 1.0 / 9, 1.0 / 10};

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

void windmpc_aerodynamics(const windmpc_config *config, double wind, double speed, double pitch,
                          double *torque_and_thrust)
{
    const double force = config->swept_pressure * wind * wind;
    interpolate((const double *)&config->rotor_table, config->rotor_axes,
                WINDMPC_COUNT(config->rotor_table), WINDMPC_COUNT(config->rotor_table[0]), 2,
                speed * config->rotor_radius / wind, pitch, torque_and_thrust);
    torque_and_thrust[0] *= force * wind / speed;
    torque_and_thrust[1] *= force;
}

/* The pitch loop's gain. It fades out over `fade` degrees, at the floor below rated speed. */
static double pitch_gain(const windmpc_config *config, double pitch, double floor, double speed,
                         double fade)
{
    const double overspeed = PITCH_LOOP_SLOPE * (speed / config->rated_speed - PITCH_LOOP_SPEED);
    return windmpc_ramp01(windmpc_max(pitch - floor, 0) / fade + windmpc_max(overspeed, 0)) /
           (1 + pitch / config->pitch_halving);
}

/* Blades that pitch unbend into the wind, and meet an inflow that has not yet settled. The first
 * takes the damping out of the pitch loop, and the second makes it faster. `gain` is the loop's. */
static double felt_wind(const windmpc_config *config, const double *state,
                        const windmpc_governor *governor, double gain, double wind)
{
    const double rising =
        config->filter_corner * (config->gear_ratio * state[ROTOR] - state[GENERATOR]);
    const double rate = gain * (config->pitch_kp * rising +
                                config->pitch_ki * (state[GENERATOR] - config->rated_speed));
    const double change =
        config->sway * windmpc_clip(rate, -config->pitch_rate, config->pitch_rate) -
        config->inflow_lag * (state[BLADES] - governor->settled);
    return wind + windmpc_clip(change, -MOST_SWAY * wind, MOST_SWAY * wind);
}

double windmpc_run(const windmpc_config *config, double *state, windmpc_governor *governor,
                   double wind, double power, int measured)
{
    const double time = 1.0 / SUBSTEPS, gear = config->gear_ratio, rated = config->rated_speed;
    const double smoothing = time * config->filter_corner / (1 + time * config->filter_corner / 2);
    const double slowest = MODEL_LEAST_SPEED * rated, most = time * config->pitch_rate;
    double mean = 0;
    wind = windmpc_max(wind, MODEL_LEAST_WIND);
    for (int k = 0; k < SUBSTEPS; ++k) {
        const double pitch = state[BLADES], speed = state[ROTOR], filtered = state[GENERATOR];
        const double given = measured
                                 ? power
                                 : windmpc_min(power, windmpc_holdable(governor, config, 1, pitch,
                                                                       filtered, FINE_PITCH));
        const double load = gear * given * config->rated_power /
                            (config->efficiency * windmpc_max(filtered, slowest));
        const double gain = pitch_gain(config, pitch, governor->floor, filtered, FINE_PITCH);
        double rotor[2], command;
        windmpc_aerodynamics(config, felt_wind(config, state, governor, gain, wind),
                             windmpc_max(speed, slowest / gear), pitch, rotor);
        state[ROTOR] = windmpc_clip(speed + time * (rotor[0] - load) / config->inertia, 0,
                                    HIGHEST_SPEED * rated / gear);
        state[GENERATOR] += smoothing * (gear * (speed + state[ROTOR]) / 2 - filtered);
        command = config->pitch_kp * (state[GENERATOR] - filtered) +
                  time * config->pitch_ki * (state[GENERATOR] - rated);
        command = windmpc_clip(gain * command, governor->floor - pitch, HIGHEST_PITCH - pitch);
        state[BLADES] += windmpc_clip(command, -most, most);
        windmpc_integrate(governor, config, pitch, filtered, power, time);
        mean += time * given;
    }
    return mean;
}

/* A function of a 3 x 3 matrix A is of[0] I + of[1] A + of[2] A^2, by Cayley and Hamilton. */
typedef struct {
    double of[STATES];
} quadratic;

/* x * A + constant * I. `cube` is A^3. */
static inline quadratic raised(quadratic x, quadratic cube, double constant)
{
    const quadratic y = {{constant + x.of[2] * cube.of[0], x.of[0] + x.of[2] * cube.of[1],
                          x.of[1] + x.of[2] * cube.of[2]}};
    return y;
}

static inline quadratic times(quadratic x, quadratic y, quadratic cube)
{
    const quadratic once = raised(x, cube, 0), twice = raised(once, cube, 0);
    const quadratic product = {{y.of[0] * x.of[0] + y.of[1] * once.of[0] + y.of[2] * twice.of[0],
                                y.of[0] * x.of[1] + y.of[1] * once.of[1] + y.of[2] * twice.of[1],
                                y.of[0] * x.of[2] + y.of[1] * once.of[2] + y.of[2] * twice.of[2]}};
    return product;
}

/* The mean of exp(A t) over a second: a series for a short time, which is then doubled. */
static quadratic mean_exponential(quadratic cube)
{
    double time = 1.0 / (1 << DOUBLINGS), terms[TERMS] = {1};
    quadratic mean = {{0}};
    for (int k = 1; k < TERMS; ++k) terms[k] = terms[k - 1] * (time * inverses[k]);
    for (int k = TERMS - 1; k >= 0; --k) mean = raised(mean, cube, terms[k]);
    for (int doubling = 0; doubling < DOUBLINGS; ++doubling, time *= 2) {
        const quadratic half = {
            {mean.of[0] * time / 2, mean.of[1] * time / 2, mean.of[2] * time / 2}};
        mean = times(mean, raised(half, cube, 1), cube);
    }
    return mean;
}

/* Zero-order hold over 1 s. Each row of `rates` holds a state's slopes, then its rate at the
 * linearisation point. */
static void discretise(double rates[STATES][INPUTS + 1], windmpc_model *model)
{
    double square[STATES][STATES], trace = 0, trace_square = 0, trace_cube = 0;
    quadratic cube, mean, whole;
    for (int r = 0; r < STATES; ++r) {
        for (int c = 0; c < STATES; ++c) {
            square[r][c] =
                rates[r][0] * rates[0][c] + rates[r][1] * rates[1][c] + rates[r][2] * rates[2][c];
            trace_cube += square[r][c] * rates[c][r];
        }
        trace += rates[r][r];
        trace_square += square[r][r];
    }
    cube.of[2] = trace;
    cube.of[1] = (trace_square - trace * trace) / 2;
    cube.of[0] = (trace_cube - trace * (trace_square + cube.of[1])) / 3;
    mean = mean_exponential(cube);
    whole = raised(mean, cube, 1);
    for (int r = 0; r < STATES; ++r) {
        model->b[r] = model->e[r] = model->drift[r] = 0;
        for (int k = 0; k < STATES; ++k) {
            const double held =
                (r == k ? mean.of[0] : 0) + mean.of[1] * rates[r][k] + mean.of[2] * square[r][k];
            model->a[r][k] =
                (r == k ? whole.of[0] : 0) + whole.of[1] * rates[r][k] + whole.of[2] * square[r][k];
            model->b[r] += held * rates[k][STATES];
            model->e[r] += held * rates[k][STATES + 1];
            model->drift[r] += held * rates[k][INPUTS];
        }
    }
}

void windmpc_linearise(const windmpc_config *config, const double *state, double floor,
                       double power, double wind, windmpc_model *model)
{
    const double gear = config->gear_ratio, rated = config->rated_speed;
    const double speed = windmpc_max(state[ROTOR], MODEL_LEAST_SPEED * rated / gear);
    const double filtered = windmpc_max(state[GENERATOR], MODEL_LEAST_SPEED * rated);
    const double w = windmpc_max(wind, MODEL_LEAST_WIND), pitch = windmpc_max(state[BLADES], 0);
    const double per_power = gear * config->rated_power / (config->efficiency * filtered);
    const double load = per_power * windmpc_ramp01(power);
    const double gain = pitch_gain(config, pitch, floor, filtered, PITCH_FADE);
    const double steps[3][3] = {{1, 0, 0}, {0, SLOPE_STEP * speed, 0}, {0, 0, SLOPE_STEP * w}};
    double rotor[2][INPUTS + 1] = {{0}}; /* torque and thrust: slopes, then the value */
    double rates[STATES][INPUTS + 1] = {{0}}, here[2];

    windmpc_aerodynamics(config, w, speed, pitch, here);
    for (int k = 0; k < 3; ++k) {
        const double *h = steps[k];
        double up[2], down[2];
        windmpc_aerodynamics(config, w + h[2], speed + h[1], pitch + h[0], up);
        windmpc_aerodynamics(config, w - h[2], speed - h[1], pitch - h[0], down);
        for (int o = 0; o < 2; ++o) {
            rotor[o][k < 2 ? k : INPUTS - 1] = (up[o] - down[o]) / (2 * h[k]);
            rotor[o][INPUTS] = here[o];
        }
    }

    rates[2][1] = config->filter_corner * gear;
    rates[2][2] = -config->filter_corner;
    rates[2][INPUTS] = config->filter_corner * (gear * speed - filtered);
    for (int k = 0; k <= INPUTS; ++k) rates[0][k] = gain * config->pitch_kp * rates[2][k];
    rates[0][2] += gain * config->pitch_ki;
    rates[0][INPUTS] += gain * config->pitch_ki * (filtered - rated);
    for (int o = 0; o < 2; ++o) {
        const double per_wind = rotor[o][INPUTS - 1]; /* as in felt_wind */
        for (int k = 0; k <= INPUTS; ++k) rotor[o][k] += per_wind * config->sway * rates[0][k];
        rotor[o][BLADES] -= per_wind * config->inflow_lag;
    }
    for (int k = 0; k <= INPUTS; ++k) rates[1][k] = rotor[0][k] / config->inertia;
    rates[1][2] += load / filtered / config->inertia;
    rates[1][STATES] = -per_power / config->inertia;
    rates[1][INPUTS] -= load / config->inertia;
    discretise(rates, model);

    /* The shaft carries the rotor's torque less what accelerates the rotor. */
    for (int k = 0; k <= INPUTS; ++k) rotor[0][k] -= config->rotor_inertia * rates[1][k];
    for (int o = 0; o < 2; ++o) {
        const double *slopes = rotor[1 - o];
        WINDMPC_MEMCPY(model->c[o], slopes, sizeof model->c[o]);
        model->d[o] = slopes[STATES];
        model->f[o] = slopes[STATES + 1];
        model->offset[o] = slopes[INPUTS];
    }
}

void windmpc_aim_outputs(windmpc_model *model, const double *weights, double power, double time,
                         double *mean_loads)
{
    for (int o = 0; o < OUTPUTS; ++o) {
        const double weight = weights[o];
        mean_loads[o] += (model->offset[o] - mean_loads[o]) / time;
        for (int s = 0; s < STATES; ++s) model->c[o][s] *= weight;
        model->d[o] *= weight;
        model->f[o] *= weight;
        model->offset[o] = weight * (model->offset[o] - mean_loads[o]) - model->d[o] * power;
    }
    for (int s = 0; s < STATES; ++s) model->drift[s] -= model->b[s] * power;
}
