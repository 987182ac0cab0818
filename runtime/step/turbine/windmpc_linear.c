/* The turbine's linear model over one second, about any state. */
#include "windmpc_physics.h"

/* [1] Differences this wide make the slopes continuous across the table's cells. */
#define SLOPE_STEP 0.05
/* [rated torque/deg] Under this slope, pitch hardly changes the torque. */
#define FLAT_SLOPE 0.01

/* A row of a linear model: the slopes by the states, by the power and by the wind, and then the
 * value at the linearisation point. */
enum { BY_POWER = STATES, BY_WIND, AT_POINT, ROW };

/* The matrix exponential: with these, the series is exact to rounding for any turbine. */
enum { TERMS = 10, DOUBLINGS = 4 };
static const double inverses[TERMS] = {1,       1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5,
                                       1.0 / 6, 1.0 / 7, 1.0 / 8, 1.0 / 9, 1.0 / 10};

/* A function of a 3 x 3 matrix A is of[0] I + of[1] A + of[2] A^2, by Cayley and Hamilton. */
typedef struct {
    double of[STATES];
} quadratic;

/* x * A + constant * I. `cube` is A^3. */
static inline quadratic times_a_plus(quadratic x, quadratic cube, double constant)
{
    const quadratic y = {{constant + x.of[2] * cube.of[0], x.of[0] + x.of[2] * cube.of[1],
                          x.of[1] + x.of[2] * cube.of[2]}};
    return y;
}

static inline quadratic times(quadratic x, quadratic y, quadratic cube)
{
    const quadratic once = times_a_plus(x, cube, 0), twice = times_a_plus(once, cube, 0);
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
    for (int k = TERMS - 1; k >= 0; --k) mean = times_a_plus(mean, cube, terms[k]);
    for (int doubling = 0; doubling < DOUBLINGS; ++doubling, time *= 2) {
        const quadratic half = {
            {mean.of[0] * time / 2, mean.of[1] * time / 2, mean.of[2] * time / 2}};
        mean = times(mean, times_a_plus(half, cube, 1), cube);
    }
    return mean;
}

/* Zero-order hold over 1 s. `rates` has a row for each state's rate of change. */
static void discretise(double rates[STATES][ROW], windmpc_model *model)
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
    whole = times_a_plus(mean, cube, 1);
    for (int r = 0; r < STATES; ++r) {
        model->b[r] = model->e[r] = model->drift[r] = 0;
        for (int k = 0; k < STATES; ++k) {
            const double held =
                (r == k ? mean.of[0] : 0) + mean.of[1] * rates[r][k] + mean.of[2] * square[r][k];
            model->a[r][k] =
                (r == k ? whole.of[0] : 0) + whole.of[1] * rates[r][k] + whole.of[2] * square[r][k];
            model->b[r] += held * rates[k][BY_POWER];
            model->e[r] += held * rates[k][BY_WIND];
            model->drift[r] += held * rates[k][AT_POINT];
        }
    }
}

/* Fills the rows of the rotor's torque and thrust, by central differences. */
static void rotor_slopes(const windmpc_type *type, double pitch, double speed, double wind,
                         double *torque, double *thrust)
{
    const int columns[3] = {X_PITCH, X_ROTOR_SPEED, BY_WIND};
    const double steps[3][3] = {{1, 0, 0}, {0, SLOPE_STEP * speed, 0}, {0, 0, SLOPE_STEP * wind}};
    const windmpc_rotor_loads here = windmpc_aerodynamics(type, wind, speed, pitch);
    torque[AT_POINT] = here.torque;
    thrust[AT_POINT] = here.thrust;
    for (int k = 0; k < 3; ++k) {
        const double *h = steps[k];
        const windmpc_rotor_loads up =
            windmpc_aerodynamics(type, wind + h[2], speed + h[1], pitch + h[0]);
        const windmpc_rotor_loads down =
            windmpc_aerodynamics(type, wind - h[2], speed - h[1], pitch - h[0]);
        torque[columns[k]] = (up.torque - down.torque) / (2 * h[k]);
        thrust[columns[k]] = (up.thrust - down.thrust) / (2 * h[k]);
    }
}

double windmpc_linearise(const windmpc_type *type, const double *state, double min_pitch,
                         double power, double wind, windmpc_model *model)
{
    const double gear = type->gear_ratio, rated = type->rated_speed;
    const double pitch = windmpc_max(state[X_PITCH], 0);
    const double speed = windmpc_max(state[X_ROTOR_SPEED], MODEL_LEAST_SPEED * rated / gear);
    const double filtered = windmpc_max(state[X_GENERATOR_SPEED], MODEL_LEAST_SPEED * rated);
    const double per_power = gear * type->rated_power / (type->efficiency * filtered);
    const double load = per_power * windmpc_ramp01(power);
    const double gain = windmpc_pitch_gain(type, pitch, min_pitch, filtered, PITCH_FADE);
    double rates[STATES][ROW] = {{0}}, loads[OUTPUTS][ROW] = {{0}};
    double *pitch_rate = rates[X_PITCH], *rotor_rate = rates[X_ROTOR_SPEED];
    double *filter_rate = rates[X_GENERATOR_SPEED], *torque = loads[SHAFT_TORQUE];

    filter_rate[X_ROTOR_SPEED] = type->filter_corner * gear;
    filter_rate[X_GENERATOR_SPEED] = -type->filter_corner;
    filter_rate[AT_POINT] = type->filter_corner * (gear * speed - filtered);

    for (int k = 0; k < ROW; ++k) pitch_rate[k] = gain * type->pitch_kp * filter_rate[k];
    pitch_rate[X_GENERATOR_SPEED] += gain * type->pitch_ki;
    pitch_rate[AT_POINT] += gain * type->pitch_ki * (filtered - rated);

    /* Bending and inflow change the wind that the rotor feels, as in windmpc_run. */
    wind = windmpc_max(wind, MODEL_LEAST_WIND);
    rotor_slopes(type, pitch, speed, wind, torque, loads[THRUST]);
    const double loading = windmpc_loading(type, loads[THRUST][AT_POINT], wind, speed);
    for (int o = 0; o < OUTPUTS; ++o) {
        const double per_degree = loads[o][BY_WIND] * loading * type->sway;
        for (int k = 0; k < ROW; ++k) loads[o][k] += per_degree * pitch_rate[k];
    }
    torque[X_PITCH] -= torque[BY_WIND] * loading * type->inflow_lag;

    for (int k = 0; k < ROW; ++k) rotor_rate[k] = torque[k] / type->inertia;
    rotor_rate[X_GENERATOR_SPEED] += load / filtered / type->inertia;
    rotor_rate[BY_POWER] = -per_power / type->inertia;
    rotor_rate[AT_POINT] -= load / type->inertia;
    discretise(rates, model);

    /* The pitch loop will take out the torque that speeds the rotor up. Some of what that does to
     * the thrust is counted at once, as it may come after the horizon. */
    const double thrust = loads[THRUST][AT_POINT], slope = torque[X_PITCH];
    const double flat = FLAT_SLOPE * gear * type->rated_power / rated;
    const double pitching = gain * (1 + pitch / type->pitch_halving) * type->inertia * slope /
                            (slope * slope + flat * flat);
    const double per_rate = type->settled_thrust * pitching * loads[THRUST][X_PITCH];
    for (int k = 0; k < ROW; ++k) loads[THRUST][k] -= per_rate * rotor_rate[k];

    /* The shaft is given the generator's torque alone. It also carries a tenth of the gusts, but a
     * plan that answers those comes too late, and adds to the load. */
    for (int k = 0; k < ROW; ++k) torque[k] -= type->inertia * rotor_rate[k];
    for (int o = 0; o < OUTPUTS; ++o) {
        WINDMPC_MEMCPY(model->c[o], loads[o], sizeof model->c[o]);
        model->d[o] = loads[o][BY_POWER];
        model->f[o] = loads[o][BY_WIND];
        model->offset[o] = loads[o][AT_POINT];
    }
    return thrust;
}
