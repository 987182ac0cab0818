/* Runs a turbine's Kalman filter through starts, stops and lost signals, and keeps its wind's
 * statistics. */
#include "windmpc_kalman.h"

#include "windmpc_screen.h"
#include "windmpc_wind.h"

/* [rated] The uncertainty of a speed at the start. */
#define FIRST_SPEED_SIGMA 0.05
/* [deviations] Off the estimated pitch and speed, so that their errors flag no turbine. */
#define SURE_SIGMAS 3.0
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

/* Forgets the wind's past, and all that was learnt of its turbulence. */
static void start_wind(windmpc_turbine_state *self, double wind, double intensity)
{
    windmpc_estimate *estimate = &self->estimate;
    windmpc_assume(estimate, X_WIND, wind, FIRST_WIND_SIGMA);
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
    windmpc_assume(estimate, X_PITCH, windmpc_max(values[PITCH], 0), FIRST_PITCH_SIGMA);
    windmpc_assume(estimate, X_ROTOR_SPEED, values[ROTOR_SPEED], speed_sigma / type->gear_ratio);
    windmpc_assume(estimate, X_GENERATOR_SPEED, values[GENERATOR_SPEED], speed_sigma);
    estimate->governor.inflow_pitch = estimate->x[X_PITCH];
    estimate->governor.integral = windmpc_ramp01(estimate->power);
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
    if ((estimate->x[X_GENERATOR_SPEED] > MOST_GAIN * type->best_speed * wind &&
         estimate->power > 2 * windmpc_wind_power(type, wind, 1) + FOLLOWING_BAND) ||
        (spills && tip_speed > edge * wind))
        windmpc_assume(estimate, X_WIND, wind + 1, FIRST_WIND_SIGMA);
    if (tip_speed < TABLE_LEAST_RATIO * wind && wind > type->cut_out &&
        estimate->x[X_PITCH] < TABLE_MOST_PITCH / 2)
        windmpc_assume(estimate, X_WIND, type->cut_out / 2, FIRST_WIND_SIGMA);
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
static void keep_checkpoints(windmpc_estimate *estimate, const windmpc_type *type, int32_t usable,
                             int is_silent, double age)
{
    const int is_blind = (estimate->was_usable & ~usable) || !(usable & WIND_BITS) || is_silent;
    const double gain = estimate->x[X_ANEMOMETER_GAIN],
                 kept = estimate->learnt[CHECKPOINTS - 1].anemometer_gain;
    const int has_jumped = !(gain > LEAST_GAIN && gain < MOST_GAIN) &&
                           WINDMPC_FABS(gain - kept) > 3 * FIRST_GAIN_SIGMA;
    const int upset = is_blind || has_jumped || windmpc_is_in_front(estimate, age);
    const double quick_gusts = estimate->learnt->quick_gusts;
    estimate->learnt->anemometer_gain = estimate->x[X_ANEMOMETER_GAIN];
    estimate->learnt->model_error = estimate->x[X_MODEL_ERROR];
    windmpc_checkpoint(estimate->learnt, sizeof *estimate->learnt, &estimate->to_checkpoint, upset);
    estimate->x[X_ANEMOMETER_GAIN] = estimate->learnt->anemometer_gain;
    if (is_blind || has_jumped)
        windmpc_assume(estimate, X_MODEL_ERROR, estimate->learnt->model_error,
                       type->model_error / 2);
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
    past.wind_power =
        windmpc_wind_power(type, wind, windmpc_storm_cap(type, (1 + 2 * FIRST_GAIN_SIGMA) * storm));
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

/* Whether the rotor can be compared with the anemometer. Its power, speed and pitch must be known,
 * and it must be well on its table: at the edge, just the readings that err high would count. */
static int can_compare(const windmpc_turbine_state *self, const windmpc_type *type)
{
    const windmpc_estimate *estimate = &self->estimate;
    const int32_t usable = self->reading.usable;
    const double *x = estimate->x;
    const int rests = self->at_limit_for > LATE_MARGIN &&
                      x[X_GENERATOR_SPEED] < UNPITCHED_SPEED * type->rated_speed;
    return (usable & WINDMPC_REJECTED_WIND) && (usable & WINDMPC_REJECTED_POWER) &&
           (usable & SPEED_BITS) &&
           x[X_ROTOR_SPEED] * type->rotor_radius <
               windmpc_most_ratio(type) * estimate->storm_wind &&
           ((usable & WINDMPC_REJECTED_PITCH) || rests);
}

/* The measurement update. The anemometer's gain and the model's error hold unless they `show`, and
 * the error also if the pitch is not measured. */
static void correct(windmpc_turbine_state *self, const windmpc_type *type, int32_t fresh,
                    int ran_throughout, int show)
{
    windmpc_estimate *estimate = &self->estimate;
    const int32_t usable = self->reading.usable;
    const int held = !show                             ? X_ANEMOMETER_GAIN
                     : usable & WINDMPC_REJECTED_PITCH ? ESTIMATED
                                                       : X_MODEL_ERROR;
    double sigmas[ESTIMATED];
    for (int k = held; k < ESTIMATED; ++k) {
        sigmas[k] = WINDMPC_SQRT(windmpc_max(estimate->covariance[k][k], 0));
        windmpc_assume(estimate, k, estimate->x[k], 0);
    }
    windmpc_kalman_correct(estimate, type, self->reading.value, fresh);
    if (show && !(usable & WINDMPC_REJECTED_PITCH)) {
        /* It is at its limit, so its blades rest. */
        const double values[SIGNALS] = {0, estimate->governor.min_pitch, 0, 0, 0};
        windmpc_kalman_correct(estimate, type, values, WINDMPC_REJECTED_PITCH);
    }
    if (ran_throughout && (fresh & WINDMPC_REJECTED_POWER) && !(usable & SPEED_BITS))
        keep_turning(estimate, type);
    if (ran_throughout && !(usable & WINDMPC_REJECTED_WIND) && (usable & WINDMPC_REJECTED_POWER) &&
        (usable & SPEED_BITS))
        keep_on_table(estimate, type);
    for (int k = held; k < ESTIMATED; ++k) windmpc_assume(estimate, k, estimate->x[k], sigmas[k]);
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
        start_wind(self,
                   fresh & WINDMPC_REJECTED_WIND ? reading->value[WIND] / x[X_ANEMOMETER_GAIN]
                                                 : type->hub_wind * config->design_wind,
                   config->design_intensity);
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
    if (returned) windmpc_assume(estimate, X_WIND, x[X_WIND], FIRST_WIND_SIGMA);
    if (!ran_throughout || (returned & WINDMPC_REJECTED_PITCH) ||
        ((returned & SPEED_BITS) && !(estimate->was_usable & SPEED_BITS)))
        restart(estimate, type, reading->value);
    correct(self, type, fresh, ran_throughout, can_compare(self, type));
    windmpc_schedule(&estimate->governor, type, x[X_WIND],
                     reading->usable & WINDMPC_REJECTED_PITCH ? x[X_PITCH] : HIGHEST_PITCH);
    windmpc_second past =
        describe_second(estimate, type, before, ran_throughout && (reading->usable & SPEED_BITS));
    if (!(reading->usable & WIND_BITS)) past.assured = 0;
    estimate->assured_power = past.assured;
    follow_means(estimate, age);
    const int is_silent = self->link.may_run_for > 0 ||
                          !(reading->running || (reading->usable & WINDMPC_REJECTED_WIND));
    keep_checkpoints(estimate, type, reading->usable, is_silent, age);
    follow_turbulence(estimate, type, age);
    windmpc_update_wind(&self->wind_filter, x[X_WIND]);
    estimate->power *= reading->running;
    estimate->was_running = reading->running;
    return past;
}
