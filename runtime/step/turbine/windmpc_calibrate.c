/* What a turbine learns of its sensors and its power curve while it is not curtailed.
 *
 * Its blades then rest at their least pitch, which shows the pitch reading's offset. Its power
 * shows the wind, and so the anemometer's lasting gain, and the error of its own estimate. While it
 * is curtailed, the Kalman filter goes by that gain, and learns the model's error from it. */
#include "windmpc_kalman.h"

/* [s] Averages out an anemometer's noise, and follows the air's density. */
#define CALIBRATION_MEMORY 1200.0
/* [s] What the design's values count for, and in which the wind's error halves its variance. */
#define FIRST_SECONDS 60.0
/* [s] After this time at its limit, a rotor has spent what it stored while it was curtailed. */
#define SETTLED_TIME 20.0
/* [pu] Nearer to rated power, the wind hardly changes the power. */
#define BELOW_RATED 0.85
/* [1] Of its power. A turbine that is further from its curve is derated, iced or in a steep gust.
 */
#define WILDEST_MISS 0.35
/* [1] Of the wind: the error of a turbine's own estimate of its power, about 6 % in power. */
#define OWN_ESTIMATE_ERROR 0.02
/* [1] Of the wind: what no calibration removes. */
#define LEAST_WIND_ERROR 0.01

void windmpc_start_calibration(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                               const windmpc_config *config, int i)
{
    windmpc_estimate *estimate = &self->estimate;
    const double seconds = windmpc_min(config->calibrated_for[i], CALIBRATION_MEMORY);
    for (int k = 0; k < CHECKPOINTS; ++k) {
        windmpc_learnt *learnt = &estimate->learnt[k];
        learnt->anemometer_gain = learnt->lasting_gain = config->anemometer_gains[i];
        learnt->pitch_offset = config->pitch_offsets[i];
        learnt->curve_gain = learnt->own_gain = 1;
        learnt->released_for = seconds;
    }
    self->own_ratio = 1;
    windmpc_assume(estimate, X_ANEMOMETER_GAIN, config->anemometer_gains[i],
                   FIRST_GAIN_SIGMA / WINDMPC_SQRT(1 + seconds / FIRST_SECONDS));
    windmpc_assume(estimate, X_MODEL_ERROR, 0, turbine->type->model_error);
}

static void learn_pitch_offset(windmpc_turbine_state *self, const windmpc_type *type)
{
    const windmpc_reading *reading = &self->reading;
    const windmpc_estimate *estimate = &self->estimate;
    windmpc_learnt *learnt = self->estimate.learnt;
    const double pitch = reading->raw[PITCH];
    const int rests = (reading->usable & WINDMPC_REJECTED_PITCH) &&
                      (reading->usable & SPEED_BITS) && reading->running &&
                      WINDMPC_FABS(pitch) < MOST_PITCH_OFFSET &&
                      windmpc_within(reading->value[GENERATOR_SPEED] / type->rated_speed,
                                     MODEL_LEAST_SPEED, UNPITCHED_SPEED) &&
                      windmpc_least_pitch(type, estimate->governor.filtered_wind) < FINE_PITCH;
    if (!rests || WINDMPC_FABS(pitch - self->resting_pitch) > FINE_PITCH / 2) {
        self->resting_pitch = rests ? pitch : HIGHEST_PITCH;
        self->rested_for = 0;
    } else if (++self->rested_for > SETTLED_TIME / 2) {
        learnt->pitch_offset +=
            (pitch - learnt->pitch_offset) / windmpc_min(++learnt->rests, RECENT_TIME);
    }
}

/* The cube root of a ratio near 1. */
static double in_wind(double ratio) { return (2 * ratio + 1) / (ratio + 2); }

/* The wind that the turbine's own estimate implies, over ours. */
static void follow_own_estimate(windmpc_turbine_state *self, const windmpc_turbine *turbine)
{
    const double reported = self->reading.reported_available;
    const double ours = windmpc_wind_power(turbine->type, self->estimate.x[X_WIND], 1);
    if (reported < 0 || turbine->link->available_caps > 0 || self->link.down) {
        self->own_ratio = self->estimate.learnt->own_gain;
    } else if (windmpc_within((reported + ours) / 2, SIGNIFICANT_POWER, 1 - POWER_BAND)) {
        const double miss = (reported - ours * self->own_ratio * windmpc_square(self->own_ratio));
        const double level =
            windmpc_wind_power(turbine->type, self->estimate.recent_wind, 1) + SIGNIFICANT_POWER;
        const double ratio = windmpc_max(ours, reported) < 1 ? self->own_ratio + miss / level / 3
                                                             : in_wind(reported / ours);
        self->own_ratio +=
            (windmpc_clip(ratio, LEAST_GAIN, MOST_GAIN) - self->own_ratio) / SETTLED_TIME;
    }
}

static double anemometer_variance(const windmpc_learnt *learnt)
{
    return windmpc_square(FIRST_GAIN_SIGMA) / (1 + learnt->released_for / FIRST_SECONDS);
}

/* Where rotor and anemometer disagree, each is blamed by its variance. Left alone, the filter would
 * tell them apart by how the exposure varies, which is too roughly known for that. */
static void share_disagreement(windmpc_estimate *estimate, const windmpc_type *type, int has_pitch)
{
    double *x = estimate->x;
    const double exposure = has_pitch ? windmpc_exposure(estimate, type) : 1,
                 variance = anemometer_variance(estimate->learnt);
    const double off = x[X_ANEMOMETER_GAIN] - estimate->learnt->lasting_gain;
    const double per_variance = (off - exposure * x[X_MODEL_ERROR]) /
                                (variance + windmpc_square(type->model_error * exposure));
    const double change = (per_variance * variance - off) / SETTLED_TIME;
    x[X_ANEMOMETER_GAIN] += change;
    if (has_pitch) x[X_MODEL_ERROR] += change / windmpc_max(exposure, 0.5);
}

void windmpc_calibrate(windmpc_turbine_state *self, const windmpc_turbine *turbine)
{
    windmpc_estimate *estimate = &self->estimate;
    windmpc_learnt *learnt = estimate->learnt;
    const windmpc_type *type = turbine->type;
    const double level = windmpc_wind_power(type, learnt->curve_gain * estimate->recent_wind, 1);
    const double modelled =
        windmpc_wind_power(type, learnt->curve_gain * estimate->governor.filtered_wind, 1);
    const double miss = (self->account.power - modelled) / windmpc_max(level, TINY);
    learn_pitch_offset(self, type);
    follow_own_estimate(self, turbine);
    self->at_limit_for = self->account.at_limit && self->account.power < 1 - FOLLOWING_BAND &&
                                 !(self->reading.rejected & SIGNAL_BITS)
                             ? windmpc_count_up(self->at_limit_for)
                             : 0;
    if (self->at_limit_for > SETTLED_TIME &&
        windmpc_within(level, SIGNIFICANT_POWER, BELOW_RATED) &&
        WINDMPC_FABS(miss) < WILDEST_MISS) {
        learnt->released_for = windmpc_min(learnt->released_for + 1, CALIBRATION_MEMORY);
        learnt->lasting_gain +=
            (estimate->x[X_ANEMOMETER_GAIN] - learnt->lasting_gain) / learnt->released_for;
        learnt->own_gain += (self->own_ratio - learnt->own_gain) / learnt->released_for;
        learnt->curve_gain =
            windmpc_clip(learnt->curve_gain + miss / 3 / (learnt->released_for + FIRST_SECONDS),
                         LEAST_GAIN, MOST_GAIN);
    } else if (self->reading.usable & WINDMPC_REJECTED_WIND) {
        share_disagreement(estimate, type, self->reading.usable & WINDMPC_REJECTED_PITCH);
    }
}

/* The variance of the wind's error, from the anemometer's and the model's. */
static double error_variance(const windmpc_turbine_state *self, const windmpc_type *type)
{
    const int32_t usable = self->reading.usable;
    const int has_rotor =
        ((usable & WINDMPC_REJECTED_PITCH) && (usable & SPEED_BITS)) || self->at_limit_for > 0;
    const double unknown = windmpc_square(MOST_GAIN - 1);
    const double anemometer =
        usable & WINDMPC_REJECTED_WIND ? anemometer_variance(self->estimate.learnt) : unknown;
    const double model =
        has_rotor ? windmpc_square(type->model_error * windmpc_exposure(&self->estimate, type))
                  : unknown;
    return anemometer * model / (anemometer + model) + windmpc_square(LEAST_WIND_ERROR);
}

double windmpc_curve_wind(const windmpc_turbine_state *self, const windmpc_turbine *turbine)
{
    const windmpc_learnt *learnt = self->estimate.learnt;
    const double variance = error_variance(self, turbine->type);
    const double trust = variance / (variance + windmpc_square(OWN_ESTIMATE_ERROR));
    return learnt->curve_gain * (1 + trust * (self->own_ratio / learnt->own_gain - 1));
}

double windmpc_wind_error(const windmpc_turbine_state *self, const windmpc_turbine *turbine)
{
    return WINDMPC_SQRT(error_variance(self, turbine->type));
}
