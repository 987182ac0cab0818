/* One extended Kalman filter for each turbine, at the time of its measurements.
 *
 * Its state is the turbine's, the rotor-effective wind, and the anemometer's gain. The rotor's
 * motion shows the wind, so any of the signals may be noisy, held between updates, or missing. */
#include "windmpc_predict.h"

#include "windmpc_screen.h"
#include "windmpc_wind.h"

/* [deg] SCADA's usual resolution. */
#define PITCH_NOISE 0.1
/* [rated] The error of a speed that is rounded to 0.1 rotor rpm. */
#define SPEED_NOISE 0.003
/* [m/s] SCADA's usual resolution. */
#define WIND_NOISE 0.1
/* [1] Of anemometer_noise, as the estimated gain takes up its slow part; from a sweep. */
#define NACELLE_SHARE 0.7
/* [deg/s] Process noise: a real pitch controller differs from the model's. */
#define PITCH_DRIFT 0.2
/* [rated/s] Process noise: the wind is not the same all over the rotor. */
#define SPEED_DRIFT 0.002
/* [rated/s] Process noise off the table, so large that the rotor says nothing of the wind. */
#define OFF_TABLE_DRIFT 0.1
/* [m/s2] The wind's least process noise there, so that it follows the anemometer out of a calm. */
#define OFF_TABLE_WIND_DRIFT 0.4
/* [1] What is left of a gust after a second, as eddies last for some 25 s. */
#define WIND_MEMORY 0.96
/* [1/s] Process noise: an anemometer's gain changes with pitch and wakes, over minutes. */
#define GAIN_DRIFT 0.001
/* [deg] The uncertainty of a pitch that has not been seen. */
#define FIRST_PITCH_SIGMA 5.0
/* [rated] The uncertainty of a speed at the start. */
#define FIRST_SPEED_SIGMA 0.05
/* [rated] The uncertainty of a speed that has not been seen for long. */
#define MOST_SPEED_SIGMA 0.2
/* [m/s] The uncertainty of a wind that has not been seen. */
#define FIRST_WIND_SIGMA 3.0
/* [1] A nacelle anemometer's usual error. */
#define FIRST_GAIN_SIGMA 0.05
/* [deviations] Off the estimated pitch and speed, so that their errors flag no turbine. */
#define SURE_SIGMAS 3.0
/* [1] Under this tip-speed ratio the blades stall, and the table is poor. */
#define TABLE_LEAST_RATIO 3.0
/* [1] Above this tip-speed ratio the rotor takes too little to show the wind. */
#define TABLE_MOST_RATIO 12.0
/* [s] Quicker than a turbine's own filter, to see a cut-out coming. */
#define STORM_TIME 10.0
/* [1] The recent mean follows the largest eddies, and this factor restores their variance. */
#define LARGE_EDDIES 1.3
/* [deviations] The last seconds' mean is this far from the long one a third of the time. */
#define GUST_SIGMAS 0.75
/* [deviations s] What a gust has beyond that adds up to so much about once an hour. */
#define FRONT_LEVEL 30.0
/* [variances] One gust counts for no more. */
#define WILDEST_GUST 9.0
/* [1] The variance of Kaimal turbulence over that of its quick gusts, until it is measured. */
#define ALL_OVER_QUICK 6.0

/* Forgets one state, and takes it to be `value` with the standard deviation `sigma`. */
static void assume(windmpc_estimate *estimate, int k, double value, double sigma)
{
    for (int j = 0; j < ESTIMATED; ++j) estimate->covariance[k][j] = estimate->covariance[j][k] = 0;
    estimate->covariance[k][k] = windmpc_square(sigma);
    estimate->x[k] = value;
}

/* Forgets the wind's past, and all that was learnt of its turbulence. */
static void start_wind(windmpc_turbine_state *self, double wind, double intensity)
{
    windmpc_estimate *estimate = &self->estimate;
    assume(estimate, X_WIND, wind, FIRST_WIND_SIGMA);
    estimate->wind_variance = windmpc_square(intensity * wind);
    for (int k = 0; k < CHECKPOINTS; ++k) {
        estimate->learnt[k].quick_gusts = windmpc_square(intensity) / ALL_OVER_QUICK;
        estimate->learnt[k].all_over_quick = ALL_OVER_QUICK;
    }
    estimate->storm_lag = estimate->front = estimate->since_front = 0;
    estimate->mean_wind = estimate->recent_wind = estimate->storm_wind = wind;
    estimate->governor.filtered_wind = wind;
    windmpc_start_wind(&self->wind_filter, wind);
}

/* A stopped turbine is not modelled, so its state is what it reports. */
static void restart(windmpc_estimate *estimate, const windmpc_type *type, const double *values)
{
    const double speed_sigma = FIRST_SPEED_SIGMA * type->rated_speed;
    assume(estimate, X_PITCH, windmpc_max(values[PITCH], 0), FIRST_PITCH_SIGMA);
    assume(estimate, X_ROTOR_SPEED, values[ROTOR_SPEED], speed_sigma / type->gear_ratio);
    assume(estimate, X_GENERATOR_SPEED, values[GENERATOR_SPEED], speed_sigma);
    estimate->governor.inflow_pitch = estimate->x[X_PITCH];
    estimate->governor.integral = windmpc_ramp01(estimate->power);
}

/* 0..1: how far the rotor is from where its table can be trusted. */
static double off_the_table(const windmpc_type *type, const double *x)
{
    const double ratio =
        x[X_ROTOR_SPEED] * type->rotor_radius / windmpc_max(x[X_WIND], LEAST_MEAN_WIND);
    const double outside = WINDMPC_FABS(windmpc_beyond(ratio, TABLE_LEAST_RATIO, TABLE_MOST_RATIO));
    const double slow = windmpc_max(type->cut_in + 1 - x[X_WIND], 0);
    return windmpc_ramp01(outside + slow + windmpc_max(x[X_PITCH] - TABLE_MOST_PITCH, 0));
}

/* F x, where F is the Jacobian of a second's motion. */
static inline void propagate(const windmpc_model *model, const double *x, double *next)
{
    for (int s = 0; s < STATES; ++s) {
        const double *a = model->a[s];
        next[s] = a[0] * x[0] + a[1] * x[1] + a[2] * x[2] + model->e[s] * x[X_WIND];
    }
    next[X_WIND] = WIND_MEMORY * x[X_WIND];
    next[X_ANEMOMETER_GAIN] = x[X_ANEMOMETER_GAIN];
}

double windmpc_kalman_predict(windmpc_estimate *estimate, const windmpc_type *type, double power,
                              int measured, int has_anemometer)
{
    double half[ESTIMATED][ESTIMATED], *x = estimate->x;
    windmpc_model model;

    windmpc_linearise(type, x, estimate->governor.min_pitch, power, x[X_WIND], &model);
    const double speed = type->rated_speed, off_table = off_the_table(type, estimate->x);
    /* With no anemometer, a rotor that still gains from more wind is the best that there is. */
    const int is_all = !has_anemometer && model.e[X_ROTOR_SPEED] > 0;
    const double rotor_drift =
        SPEED_DRIFT + off_table * (is_all ? 2 * SPEED_DRIFT : OFF_TABLE_DRIFT);
    const double wind_drift =
        windmpc_max(type->wind_drift * windmpc_max(estimate->mean_wind, type->cut_in),
                    has_anemometer * off_table * OFF_TABLE_WIND_DRIFT);
    const double process_noise[ESTIMATED] = {PITCH_DRIFT, rotor_drift * speed / type->gear_ratio,
                                             SPEED_DRIFT * speed, wind_drift, GAIN_DRIFT};

    /* P = F P F' + Q */
    /* Off the table the rotor's motion would mislead, so the wind is left to the anemometer. */
    for (int s = 0; s < STATES && has_anemometer; ++s) model.e[s] *= 1 - off_table;
    for (int c = 0; c < ESTIMATED; ++c) propagate(&model, estimate->covariance[c], half[c]);
    for (int r = 0; r < ESTIMATED; ++r) {
        const double column[ESTIMATED] = {half[0][r], half[1][r], half[2][r], half[3][r],
                                          half[4][r]};
        propagate(&model, column, estimate->covariance[r]);
        estimate->covariance[r][r] += windmpc_square(process_noise[r]);
        for (int c = 0; c < r; ++c) estimate->covariance[c][r] = estimate->covariance[r][c];
    }
    power = windmpc_run(type, x, &estimate->governor, x[X_WIND], power, measured);
    x[X_WIND] = estimate->mean_wind + WIND_MEMORY * (x[X_WIND] - estimate->mean_wind);
    return power;
}

/* Takes in one measurement's innovation, which has a `variance`, and a covariance `cross` with the
 * state. */
static void take_innovation(windmpc_estimate *estimate, const double *cross, double variance,
                            double innovation)
{
    const double inverse = 1 / variance;
    for (int r = 0; r < ESTIMATED; ++r) {
        const double gain = cross[r] * inverse;
        estimate->x[r] += gain * innovation;
        for (int c = 0; c <= r; ++c)
            estimate->covariance[c][r] = estimate->covariance[r][c] -= gain * cross[c];
    }
}

/* The anemometer reads its gain times the wind. Only the rotor can tell the two apart, so off the
 * table the gain is taken as known. */
static void take_wind(windmpc_estimate *estimate, const windmpc_type *type, double measured)
{
    const double noise = WIND_NOISE + NACELLE_SHARE * type->anemometer_noise;
    const double wind = estimate->x[X_WIND], gain = estimate->x[X_ANEMOMETER_GAIN];
    const double by_gain = wind * (1 - off_the_table(type, estimate->x));
    double cross[ESTIMATED];
    for (int r = 0; r < ESTIMATED; ++r) {
        cross[r] = estimate->covariance[X_WIND][r] * gain +
                   estimate->covariance[X_ANEMOMETER_GAIN][r] * by_gain;
    }
    take_innovation(estimate, cross,
                    windmpc_square(noise) + gain * cross[X_WIND] +
                        by_gain * cross[X_ANEMOMETER_GAIN],
                    measured - gain * wind);
}

/* A state that has not been seen for long is still known to be in its range. */
static void keep_in_range(windmpc_estimate *estimate, const windmpc_type *type)
{
    const double fastest = HIGHEST_SPEED * type->rated_speed;
    const double speed_sigma = MOST_SPEED_SIGMA * type->rated_speed;
    const double least[ESTIMATED] = {0, 0, 0, 0, LEAST_GAIN};
    const double most[ESTIMATED] = {HIGHEST_PITCH, fastest / type->gear_ratio, fastest,
                                    HIGHEST_WIND, MOST_GAIN};
    const double most_sigma[ESTIMATED] = {FIRST_PITCH_SIGMA, speed_sigma / type->gear_ratio,
                                          speed_sigma, FIRST_WIND_SIGMA, FIRST_GAIN_SIGMA};
    for (int k = 0; k < ESTIMATED; ++k) {
        double shrink;
        estimate->x[k] = windmpc_clip(estimate->x[k], least[k], most[k]);
        if (!(estimate->covariance[k][k] > windmpc_square(most_sigma[k]))) continue;
        shrink = most_sigma[k] / WINDMPC_SQRT(estimate->covariance[k][k]);
        for (int j = 0; j < ESTIMATED; ++j) {
            estimate->covariance[k][j] *= shrink;
            estimate->covariance[j][k] *= shrink;
        }
    }
}

void windmpc_kalman_correct(windmpc_estimate *estimate, const windmpc_type *type,
                            const double *values, int32_t fresh)
{
    const double speed_noise = SPEED_NOISE * type->rated_speed;
    const double noise[STATES] = {PITCH_NOISE, speed_noise / type->gear_ratio, speed_noise};
    if (fresh & WINDMPC_REJECTED_WIND) take_wind(estimate, type, values[WIND]);
    for (int s = 0; s < STATES; ++s) {
        double cross[ESTIMATED];
        if (!(fresh & 1 << (PITCH + s))) continue;
        WINDMPC_MEMCPY(cross, estimate->covariance[s], sizeof cross);
        take_innovation(estimate, cross, windmpc_square(noise[s]) + cross[s],
                        values[PITCH + s] - estimate->x[s]);
    }
    keep_in_range(estimate, type);
}

/* With no measured speed, the measured power could brake the model's rotor to a standstill. A real
 * one turns at least as fast as its torque curve needs for that power, which then counts as read.
 */
static void keep_turning(windmpc_estimate *estimate, const windmpc_type *type)
{
    const double least = windmpc_speed_for(type, estimate->power);
    const double values[SIGNALS] = {0, 0, least / type->gear_ratio, least, 0};
    if (estimate->x[X_GENERATOR_SPEED] < least) {
        windmpc_kalman_correct(estimate, type, values, SPEED_BITS);
    }
}

/* With no anemometer, the estimate can fall off the table, where the rotor no longer shows the
 * wind. It is put back if the turbine gives or spills more than that wind has, or is not pitched in
 * a gale. */
static void keep_on_table(windmpc_estimate *estimate, const windmpc_type *type)
{
    const double wind = estimate->x[X_WIND];
    const double tip_speed = estimate->x[X_ROTOR_SPEED] * type->rotor_radius;
    const double edge = type->rotor_axes[0] + (ROTOR_RATIOS - 1) * type->rotor_axes[1];
    const int spills = estimate->x[X_PITCH] > estimate->governor.min_pitch + FINE_PITCH &&
                       estimate->x[X_GENERATOR_SPEED] > type->rated_speed;
    if ((tip_speed > TABLE_MOST_RATIO * wind &&
         estimate->power > 2 * windmpc_wind_power(type, wind, 1) + FOLLOWING_BAND) ||
        (spills && tip_speed > edge * wind))
        assume(estimate, X_WIND, wind + 1, FIRST_WIND_SIGMA);
    if (tip_speed < TABLE_LEAST_RATIO * wind && wind > type->cut_out &&
        estimate->x[X_PITCH] < TABLE_MOST_PITCH / 2)
        assume(estimate, X_WIND, type->cut_out / 2, FIRST_WIND_SIGMA);
}

/* After a front, the means start afresh. */
static void follow_means(windmpc_estimate *estimate, double age)
{
    const double wind = estimate->x[X_WIND], sigma = WINDMPC_SQRT(estimate->wind_variance);
    estimate->since_front = windmpc_min(estimate->since_front + 1, WIND_TIME);
    estimate->storm_wind += (wind - estimate->storm_wind) / windmpc_min(age + 1, STORM_TIME);
    estimate->recent_wind +=
        (wind - estimate->recent_wind) / windmpc_min(estimate->since_front, RECENT_TIME);
    estimate->mean_wind += (wind - estimate->mean_wind) / estimate->since_front;

    /* A cumulative sum finds a wind that stays on one side of its mean for longer than a gust. */
    const double off = (estimate->storm_wind - estimate->mean_wind) / (sigma + WIND_NOISE);
    const double side = off > 0 ? 1 : -1;
    estimate->front =
        side * windmpc_max(windmpc_max(side * estimate->front, 0) + side * off - GUST_SIGMAS, 0);
    if (side * estimate->front > FRONT_LEVEL) {
        estimate->recent_wind = estimate->mean_wind = estimate->storm_wind;
        estimate->since_front = STORM_TIME;
        estimate->front = 0;
    }
}

/* The turbulence is measured by the quick gusts about the wind's trend, which a front hardly moves.
 * Between fronts, it is learnt how much the slower eddies add to those. */
static void follow_turbulence(windmpc_estimate *estimate, const windmpc_type *type, double age)
{
    windmpc_learnt *learnt = estimate->learnt;
    const double wind = estimate->x[X_WIND];
    const double level = windmpc_max(estimate->storm_wind, type->cut_in);
    estimate->storm_lag += (wind - estimate->storm_wind - estimate->storm_lag) / STORM_TIME;
    const double quick =
        windmpc_square((wind - estimate->storm_wind - estimate->storm_lag) / level);
    const double most = WILDEST_GUST * learnt->quick_gusts + windmpc_square(WIND_NOISE / level / 2);
    learnt->quick_gusts += (windmpc_min(quick, most) - learnt->quick_gusts) / WIND_TIME;

    const double unit =
        learnt->quick_gusts * windmpc_square(windmpc_max(estimate->mean_wind, type->cut_in));
    const double all = LARGE_EDDIES * windmpc_square(wind - estimate->recent_wind) / (unit + TINY);
    if (estimate->since_front >= RECENT_TIME) {
        learnt->all_over_quick +=
            (windmpc_min(all, WILDEST_GUST * learnt->all_over_quick) - learnt->all_over_quick) /
            windmpc_min(age + 2 * WIND_TIME, 6 * WIND_TIME);
    }
    learnt->all_over_quick = windmpc_clip(learnt->all_over_quick, 1, 4 * ALL_OVER_QUICK);
    estimate->wind_variance = learnt->all_over_quick * unit;
}

/* A front or a frozen signal is found late, and has by then passed for turbulence or for an
 * anemometer's error. So what was learnt in the last minute or two is taken back. */
static void keep_checkpoints(windmpc_estimate *estimate, int32_t usable, int is_silent, double age)
{
    const int is_blind = (estimate->was_usable & ~usable) || !(usable & WIND_BITS) || is_silent;
    const double gain = estimate->x[X_ANEMOMETER_GAIN],
                 kept = estimate->learnt[CHECKPOINTS - 1].anemometer_gain;
    const int has_jumped = !(gain > LEAST_GAIN && gain < MOST_GAIN) &&
                           WINDMPC_FABS(gain - kept) > 3 * FIRST_GAIN_SIGMA;
    const int upset = is_blind || has_jumped || windmpc_is_in_front(estimate, age);
    const double quick_gusts = estimate->learnt->quick_gusts;
    estimate->learnt->anemometer_gain = estimate->x[X_ANEMOMETER_GAIN];
    windmpc_checkpoint(estimate->learnt, sizeof *estimate->learnt, &estimate->to_checkpoint, upset);
    estimate->x[X_ANEMOMETER_GAIN] = estimate->learnt->anemometer_gain;
    /* Or turbulence that has grown would pass for one front after another, and never be learnt. */
    if (!is_blind && !has_jumped) estimate->learnt->quick_gusts = quick_gusts;
    estimate->was_usable = usable;
}

/* What state `s` surely was at least, all through the last second. */
static double at_least(const windmpc_estimate *estimate, const double *before, int s)
{
    const double sigma = WINDMPC_SQRT(windmpc_max(estimate->covariance[s][s], 0));
    return windmpc_min(estimate->x[s], before[s]) - SURE_SIGMAS * sigma;
}

/* `before` is the state at the start of the second, and `has_speed` whether that was measured. */
static windmpc_second describe_second(const windmpc_estimate *estimate, const windmpc_type *type,
                                      const double *before, int has_speed)
{
    const double *x = estimate->x, least_pitch = at_least(estimate, before, X_PITCH);
    const double pitch = windmpc_max(x[X_PITCH], before[X_PITCH]);
    const double speed = (x[X_GENERATOR_SPEED] + before[X_GENERATOR_SPEED]) / 2;
    const double wind =
        windmpc_min(at_least(estimate, before, X_WIND), estimate->governor.filtered_wind);
    windmpc_governor uncapped = estimate->governor;
    windmpc_second past;
    if (uncapped.capped_for > 0) uncapped.capped_for = uncapped.shortfall = 0;
    uncapped.shortfall = windmpc_max(uncapped.shortfall, 0);
    past.assured = windmpc_holdable(&uncapped, type, type->hold_margin, least_pitch,
                                    at_least(estimate, before, X_GENERATOR_SPEED), PITCH_FADE);
    /* How a turbine filters the wind behind its derating is not known. */
    const double storm = windmpc_max(estimate->storm_wind, estimate->recent_wind);
    past.wind_power = windmpc_wind_power(type, wind, windmpc_storm_cap(type, (1 + 2 * FIRST_GAIN_SIGMA) * storm));
    past.torque_limit = windmpc_torque_limit(&uncapped, type, pitch, speed);
    past.shows_torque =
        has_speed &&
        (type->torque_kp > 0 ||
         (pitch < uncapped.min_pitch + FINE_PITCH &&
          speed < type->torque_ramp[0] + SURE_SIGMAS * SPEED_NOISE * type->rated_speed));
    past.spills = least_pitch > uncapped.min_pitch + FINE_PITCH;
    /* In a steep rise of the wind, a torque loop lets its rotor gather speed first. */
    if (type->torque_kp > 0 && !past.spills && x[X_WIND] > MOST_GAIN * estimate->recent_wind)
        past.assured = 0;
    return past;
}

/* Only a rotor whose power, speed and pitch are known does, and only well on its table. At the
 * table's edge, just the readings that err high would count. */
static int shows_anemometer_gain(const windmpc_estimate *estimate, const windmpc_type *type,
                                 int32_t usable)
{
    const double *x = estimate->x;
    return (usable & WINDMPC_REJECTED_POWER) && (usable & SPEED_BITS) &&
           x[X_ROTOR_SPEED] * type->rotor_radius < TABLE_MOST_RATIO * estimate->storm_wind &&
           ((usable & WINDMPC_REJECTED_PITCH) ||
            x[X_PITCH] < estimate->governor.min_pitch + FINE_PITCH);
}

windmpc_second windmpc_update_estimate(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                                       const windmpc_config *config, double assumed, double age)
{
    const windmpc_type *type = turbine->type;
    const windmpc_reading *reading = &self->reading;
    windmpc_estimate *estimate = &self->estimate;
    const int32_t fresh = age < 1 ? reading->usable : windmpc_fresh_signals(reading, turbine->link);
    const int measured = (fresh & WINDMPC_REJECTED_POWER) != 0;
    const int ran_throughout = reading->running && estimate->was_running;
    const double *x = estimate->x;
    double before[ESTIMATED];

    WINDMPC_MEMCPY(before, x, sizeof before);
    estimate->power = measured ? reading->value[POWER] : assumed;
    if (age < 1) {
        start_wind(self, fresh & WINDMPC_REJECTED_WIND ? reading->value[WIND] : config->design_wind,
                   config->design_intensity);
        assume(estimate, X_ANEMOMETER_GAIN, 1, FIRST_GAIN_SIGMA);
        for (int k = 0; k < CHECKPOINTS; ++k) estimate->learnt[k].anemometer_gain = 1;
    } else {
        const double modelled =
            windmpc_kalman_predict(estimate, type, windmpc_ramp01(estimate->power), measured,
                                   reading->usable & WINDMPC_REJECTED_WIND);
        if (!measured) estimate->power = modelled;
    }
    /* A wrong unit that was believed shows as it ends. */
    if (reading->wind_fell && x[X_WIND] > 2 * reading->value[WIND])
        start_wind(self, reading->value[WIND], config->design_intensity);
    /* While a signal was lost, the wind may have gone anywhere. */
    const int32_t returned = reading->usable & ~estimate->was_usable;
    if (returned) assume(estimate, X_WIND, x[X_WIND], FIRST_WIND_SIGMA);
    if (!ran_throughout || (returned & WINDMPC_REJECTED_PITCH) ||
        ((returned & SPEED_BITS) && !(estimate->was_usable & SPEED_BITS)))
        restart(estimate, type, reading->value);
    const int shows_gain = shows_anemometer_gain(estimate, type, reading->usable);
    const double gain_sigma =
        WINDMPC_SQRT(windmpc_max(estimate->covariance[X_ANEMOMETER_GAIN][X_ANEMOMETER_GAIN], 0));
    if (!shows_gain) assume(estimate, X_ANEMOMETER_GAIN, x[X_ANEMOMETER_GAIN], 0);
    windmpc_kalman_correct(estimate, type, reading->value, fresh);
    if (ran_throughout && measured && !(reading->usable & SPEED_BITS)) keep_turning(estimate, type);
    if (ran_throughout && !(reading->usable & WINDMPC_REJECTED_WIND) &&
        (reading->usable & WINDMPC_REJECTED_POWER) && (reading->usable & SPEED_BITS))
        keep_on_table(estimate, type);
    if (!shows_gain) assume(estimate, X_ANEMOMETER_GAIN, x[X_ANEMOMETER_GAIN], gain_sigma);

    windmpc_schedule(&estimate->governor, type, x[X_WIND],
                     reading->usable & WINDMPC_REJECTED_PITCH ? x[X_PITCH] : HIGHEST_PITCH);
    windmpc_second past =
        describe_second(estimate, type, before, ran_throughout && (reading->usable & SPEED_BITS));
    if (!(reading->usable & WIND_BITS)) past.assured = 0;
    estimate->assured_power = past.assured;
    follow_means(estimate, age);
    const int is_silent = self->link.may_run_for > 0 ||
                          !(reading->running || (reading->usable & WINDMPC_REJECTED_WIND));
    keep_checkpoints(estimate, reading->usable, is_silent, age);
    follow_turbulence(estimate, type, age);
    windmpc_update_wind(&self->wind_filter, x[X_WIND]);
    estimate->power *= reading->running;
    estimate->was_running = reading->running;
    return past;
}
