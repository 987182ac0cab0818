#include "windmpc_estimate.h"

/* A value that has not changed may be an old one, until the next update is due. */
int32_t windmpc_fresh(const windmpc_reading *reading, const windmpc_config *config)
{
    int32_t due = 0;
    for (int s = 0; s < SIGNALS; ++s) due |= (reading->unchanged[s] >= config->refresh) << s;
    if (!reading->moved && due != SIGNAL_BITS) due = 0;
    return reading->usable & (reading->moved | due);
}

/* Forgets one unknown, and takes it to be `value` give or take `deviation`. */
static void assume(windmpc_estimate *turbine, int k, double value, double deviation)
{
    for (int j = 0; j < UNKNOWNS; ++j) turbine->covariance[k][j] = turbine->covariance[j][k] = 0;
    turbine->covariance[k][k] = windmpc_square(deviation);
    turbine->x[k] = value;
}

static void start(windmpc_estimate *turbine, const windmpc_config *config, double wind)
{
    assume(turbine, GUST, wind, FIRST_WIND_DOUBT);
    assume(turbine, GAIN, 1, FIRST_GAIN_DOUBT);
    turbine->variance = windmpc_square(config->design_intensity * wind);
    turbine->governor.gain = turbine->governor.ceiling = 1;
    turbine->mean_wind = turbine->recent_wind = turbine->governor.wind = wind;
    windmpc_wind_start(&turbine->filter, wind);
}

/* A stopped turbine is not modelled, so its state is what it reports. */
static void restart(windmpc_estimate *turbine, const windmpc_config *config, const double *value)
{
    const double speed = FIRST_SPEED_DOUBT * config->rated_speed;
    assume(turbine, BLADES, windmpc_max(value[PITCH], 0), FIRST_PITCH_DOUBT);
    assume(turbine, ROTOR, value[ROTOR_SPEED], speed / config->gear_ratio);
    assume(turbine, GENERATOR, value[GENERATOR_SPEED], speed);
    turbine->governor.settled = turbine->x[BLADES];
    turbine->governor.integral = windmpc_ramp01(turbine->power);
}

/* 0..1: how far the rotor is from where its table can be trusted. */
static double off_the_table(const windmpc_config *config, const double *x)
{
    const double ratio = x[ROTOR] * config->rotor_radius / windmpc_max(x[GUST], LEAST_MEAN_WIND);
    const double outside = WINDMPC_FABS(windmpc_beyond(ratio, TABLE_LEAST_RATIO, TABLE_MOST_RATIO));
    const double slow = windmpc_max(config->cut_in + 1 - x[GUST], 0);
    return windmpc_ramp01(outside + slow + windmpc_max(x[BLADES] - TABLE_MOST_PITCH, 0));
}

/* What a small change of the unknowns becomes in a second. */
static inline void propagate(const windmpc_model *model, const double *x, double *next)
{
    for (int s = 0; s < STATES; ++s) {
        const double *a = model->a[s];
        next[s] = a[0] * x[0] + a[1] * x[1] + a[2] * x[2] + model->e[s] * x[GUST];
    }
    next[GUST] = WIND_MEMORY * x[GUST];
    next[GAIN] = x[GAIN];
}

/* Returns the mean power. */
static double predict(windmpc_estimate *turbine, const windmpc_config *config, double power,
                      int measured)
{
    const double speed = config->rated_speed, doubt = off_the_table(config, turbine->x);
    const double noise[UNKNOWNS] = {
        PITCH_DRIFT, (SPEED_DRIFT + doubt * OFF_TABLE_DRIFT) * speed / config->gear_ratio,
        SPEED_DRIFT * speed, config->wind_drift * windmpc_max(turbine->mean_wind, config->cut_in),
        GAIN_DRIFT};
    double half[UNKNOWNS][UNKNOWNS], *x = turbine->x;
    windmpc_model model;

    windmpc_linearise(config, x, turbine->governor.floor, power, x[GUST], &model);
    for (int c = 0; c < UNKNOWNS; ++c) propagate(&model, turbine->covariance[c], half[c]);
    for (int r = 0; r < UNKNOWNS; ++r) {
        const double column[UNKNOWNS] = {half[0][r], half[1][r], half[2][r], half[GUST][r],
                                         half[GAIN][r]};
        propagate(&model, column, turbine->covariance[r]);
        turbine->covariance[r][r] += windmpc_square(noise[r]);
        for (int c = 0; c < r; ++c) turbine->covariance[c][r] = turbine->covariance[r][c];
    }
    power = windmpc_run(config, x, &turbine->governor, x[GUST], power, measured);
    x[GUST] = turbine->mean_wind + WIND_MEMORY * (x[GUST] - turbine->mean_wind);
    return power;
}

/* Takes in one measurement, which is `error` above what was foretold. That error has a `variance`,
 * and a covariance `cross` with the unknowns. */
static void correct(windmpc_estimate *turbine, const double *cross, double variance, double error)
{
    const double inverse = 1 / variance;
    for (int r = 0; r < UNKNOWNS; ++r) {
        const double gain = cross[r] * inverse;
        turbine->x[r] += gain * error;
        for (int c = 0; c <= r; ++c)
            turbine->covariance[c][r] = turbine->covariance[r][c] -= gain * cross[c];
    }
}

static void measure(windmpc_estimate *turbine, const windmpc_config *config, const double *value,
                    int32_t fresh)
{
    const double speed = SPEED_NOISE * config->rated_speed,
                 fastest = HIGHEST_SPEED * config->rated_speed;
    const double deviations[STATES] = {PITCH_NOISE, speed / config->gear_ratio, speed};
    const double most[UNKNOWNS] = {HIGHEST_PITCH, fastest / config->gear_ratio, fastest,
                                   HIGHEST_WIND, MOST_GAIN};
    const double doubts[UNKNOWNS] = {
        FIRST_PITCH_DOUBT, MOST_SPEED_DOUBT * config->rated_speed / config->gear_ratio,
        MOST_SPEED_DOUBT * config->rated_speed, FIRST_WIND_DOUBT, FIRST_GAIN_DOUBT};
    double *x = turbine->x, cross[UNKNOWNS];
    if (fresh & WINDMPC_REJECTED_WIND) {
        const double noise = WIND_NOISE + NACELLE_SHARE * config->anemometer_noise;
        for (int r = 0; r < UNKNOWNS; ++r) {
            cross[r] =
                turbine->covariance[GUST][r] * x[GAIN] + turbine->covariance[GAIN][r] * x[GUST];
        }
        correct(turbine, cross,
                windmpc_square(noise) + x[GAIN] * cross[GUST] + x[GUST] * cross[GAIN],
                value[WIND] - x[GAIN] * x[GUST]);
    }
    for (int s = 0; s < STATES; ++s) {
        if (!(fresh & 1 << (PITCH + s))) continue;
        WINDMPC_MEMCPY(cross, turbine->covariance[s], sizeof cross);
        correct(turbine, cross, windmpc_square(deviations[s]) + cross[s], value[PITCH + s] - x[s]);
    }
    /* What is not seen for long is still known to be in its range. */
    for (int k = 0; k < UNKNOWNS; ++k) {
        double shrink;
        x[k] = windmpc_clip(x[k], k == GAIN ? LEAST_GAIN : 0, most[k]);
        if (!(turbine->covariance[k][k] > windmpc_square(doubts[k]))) continue;
        shrink = doubts[k] / WINDMPC_SQRT(turbine->covariance[k][k]);
        for (int j = 0; j < UNKNOWNS; ++j) {
            turbine->covariance[k][j] *= shrink;
            turbine->covariance[j][k] *= shrink;
        }
    }
}

static void follow_wind(windmpc_estimate *turbine, double age)
{
    const double wind = turbine->x[GUST];
    turbine->recent_wind += (wind - turbine->recent_wind) / STORM_TIME;
    turbine->mean_wind += (wind - turbine->mean_wind) / windmpc_min(age + 1, WIND_TIME);
    turbine->variance +=
        (windmpc_square(wind - turbine->mean_wind) - turbine->variance) / WIND_TIME;
    windmpc_wind_update(&turbine->filter, wind);
}

/* What state `s` surely was at least, all through the last second. */
static double at_least(const windmpc_estimate *turbine, const double *before, int s)
{
    const double deviation = WINDMPC_SQRT(windmpc_max(turbine->covariance[s][s], 0));
    return windmpc_min(turbine->x[s], before[s]) - SURELY * deviation;
}

void windmpc_update_estimate(windmpc_estimate *turbine, const windmpc_config *config,
                             const windmpc_reading *reading, double asked, double due, double owed,
                             double age)
{
    const int32_t fresh = age < 1 ? reading->usable : windmpc_fresh(reading, config);
    const int metered = (fresh & WINDMPC_REJECTED_POWER) != 0;
    const int steady = reading->running && turbine->was_running;
    const double *x = turbine->x;
    windmpc_governor *governor = &turbine->governor;
    double before[STATES];

    WINDMPC_MEMCPY(before, x, sizeof before);
    turbine->power = metered ? reading->value[POWER] : asked;
    if (age < 1) {
        start(turbine, config,
              fresh & WINDMPC_REJECTED_WIND ? reading->value[WIND] : config->design_wind);
    } else if (metered) {
        predict(turbine, config, windmpc_ramp01(turbine->power), 1);
    } else {
        turbine->power = predict(turbine, config, windmpc_ramp01(asked), 0);
    }
    if (!steady) restart(turbine, config, reading->value);
    measure(turbine, config, reading->value, fresh);
    windmpc_schedule(governor, config, x[GUST],
                     reading->usable & WINDMPC_REJECTED_PITCH ? x[BLADES] : HIGHEST_PITCH);
    turbine->counted_on =
        windmpc_holdable(governor, config, config->hold_margin, at_least(turbine, before, BLADES),
                         at_least(turbine, before, GENERATOR), PITCH_FADE);
    if (steady && metered && (reading->usable & SPEED_BITS)) {
        windmpc_learn_torque(governor, config, windmpc_max(x[BLADES], before[BLADES]),
                             (x[GENERATOR] + before[GENERATOR]) / 2, turbine->power, owed);
        windmpc_learn_ceiling(governor, turbine->power, windmpc_min(due, turbine->counted_on));
    }
    turbine->counted_on = windmpc_clip(config->hold_margin * (governor->supply + governor->ceiling),
                                       0, turbine->counted_on);
    follow_wind(turbine, age);
    turbine->power *= reading->running;
    turbine->was_running = reading->running;
}
