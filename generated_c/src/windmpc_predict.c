/* Runs a turbine and its wind forward to when this step's set-point arrives, and finds what it can
 * give from then on. */
#include "windmpc_predict.h"

#include "windmpc_screen.h"
#include "windmpc_wind.h"

/* [1] A minute's wind counts this much towards a cut-out, as most gusts beyond it pass. */
#define STORM_DOUBT 0.3
/* [1] Just above the torque curve, so that a turbine on it gives all that it has. */
#define LIKELY_GAIN 1.03
/* [s] A cut shows only once the turbine has come down through its headroom, in this time. */
#define UNWIND_TIME 2.0
/* [1] From this intensity on, gusts lift a turbine mostly by the steep end of its torque curve. */
#define STRONG_TURBULENCE 0.12

/* [1] Of the error in the wind. A rotor that takes more power than its model has more thrust too.
 */
#define THRUST_ERROR 2.5

enum { LONGEST_PATH = 2 * LONGEST_DELAY + HORIZON };

/* A turbine with its own controller, in one wind. */
typedef struct {
    double x[STATES];
    windmpc_governor governor;
} rollout;

typedef struct {
    rollout forecast, lull; /* in the forecast wind, and in one that falls short of it */
    double wind, power;
    double wind_variance; /* in the worst case */
    double reached;       /* what its set-points have come to */
    int32_t ahead;        /* steps from the measurements */
} arrival;

/* The wind model is the one for the turbine's own mean wind and turbulence. */
static void forecast_wind(windmpc_turbine_state *self, const windmpc_config *config, int steps,
                          double *winds, double *gusts)
{
    const double sigma = WINDMPC_SQRT(self->estimate.wind_variance),
                 mean = self->estimate.mean_wind;
    double arma[ARMA_NUMBERS];
    windmpc_lookup((const double *)&config->wind_models, config->wind_axes,
                   WINDMPC_COUNT(config->wind_models), WINDMPC_COUNT(config->wind_models[0]),
                   ARMA_NUMBERS, mean, sigma / windmpc_max(mean, LEAST_MEAN_WIND), arma);
    arma[ARMA_DEVIATION] *= sigma;
    windmpc_forecast_wind(&self->wind_filter, arma, mean, steps, winds, gusts);
}

/* Runs the turbine through the loop's delay, on the set-points that are under way. Fills the part's
 * wind and gust, from the arrival on. */
static void roll_forward(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                         const windmpc_config *config, double margin, arrival *at,
                         windmpc_turbine_stage *part)
{
    const windmpc_estimate *estimate = &self->estimate;
    const int ahead =
        (int)windmpc_clip(windmpc_loop_delay(turbine->link) + 0.5, 0, 2 * LONGEST_DELAY);
    double winds[LONGEST_PATH], gusts[LONGEST_PATH];

    forecast_wind(self, config, ahead + HORIZON, winds, gusts);
    WINDMPC_MEMCPY(part->wind, winds + ahead, sizeof part->wind);
    WINDMPC_MEMCPY(part->gust, gusts + ahead, sizeof part->gust);

    WINDMPC_MEMCPY(at->forecast.x, estimate->x, sizeof at->forecast.x);
    at->forecast.governor = estimate->governor;
    at->lull = at->forecast;
    at->power = windmpc_ramp01(estimate->power);
    at->wind_variance = windmpc_max(estimate->covariance[X_WIND][X_WIND], 0);
    at->wind = winds[ahead];
    at->ahead = ahead;
    at->reached = windmpc_ramp01(self->response.reached +
                                 windmpc_still_ahead(turbine->link, self->account.ahead));
    for (int t = 0; t < ahead; ++t) {
        const double asked = (1 + self->account.bias) * self->response.means.at[ahead - 1 - t];
        const double lull = winds[t] - margin * WINDMPC_SQRT(at->wind_variance);
        at->power =
            windmpc_run(turbine->type, at->forecast.x, &at->forecast.governor, winds[t], asked, 0);
        windmpc_run(turbine->type, at->lull.x, &at->lull.governor, lull, asked, 0);
        at->wind_variance += gusts[t] * gusts[t];
    }
}

/* By how much a released turbine's set-point may stand above its `power`. More gains energy in
 * gusts, and less a prompt cut. */
static double find_headroom(const windmpc_turbine_state *self, const windmpc_turbine *turbine,
                            double design_intensity, double power)
{
    const windmpc_estimate *estimate = &self->estimate;
    const windmpc_link *link = turbine->link;
    const double ramp = windmpc_min(link->turbine_ramp, windmpc_setpoint_ramp(turbine->type));
    const double lag = link->power_lag_down >= 0 ? link->power_lag_down : link->power_lag;
    const double fall = windmpc_min(ramp, windmpc_min(power, 0.5) / windmpc_max(lag, TINY) / 2);
    const double seen = WINDMPC_SQRT(estimate->wind_variance) /
                        windmpc_max(estimate->mean_wind, turbine->type->cut_in);
    /* An anemometer alone is filtered so much that it hides gusts. */
    const double intensity =
        self->reading.usable & SPEED_BITS ? seen : windmpc_max(seen, design_intensity);
    const double gust = intensity * (1 + intensity / STRONG_TURBULENCE) / 2 *
                        WINDMPC_SQRT(windmpc_longest_response(link));
    const double room = gust * (1 + gust * gust) * power + FOLLOWING_BAND,
                 prompt = UNWIND_TIME * fall;
    /* Where a cut is late in any case, rarer gusts get room too. */
    return windmpc_max(prompt, windmpc_max(room, 2 * (room - prompt)));
}

/* `drift` is the state's change over the second after the arrival. */
static windmpc_capability find_capability(const windmpc_turbine_state *self,
                                          const windmpc_turbine *turbine, const arrival *at,
                                          const double *drift, double design_intensity)
{
    const windmpc_type *type = turbine->type;
    const windmpc_reading *reading = &self->reading;
    const double *x = at->forecast.x, *lull = at->lull.x;
    const double speeding_up = drift[X_GENERATOR_SPEED];
    const double in_lull = windmpc_holdable(
        &at->lull.governor, type, type->hold_margin, lull[X_PITCH] + windmpc_min(drift[X_PITCH], 0),
        lull[X_GENERATOR_SPEED] + windmpc_min(speeding_up, 0), PITCH_FADE);
    const int capped = reading->reported_available >= 0 && turbine->link->available_caps > 0;
    const double storm_wind =
        (1 - STORM_DOUBT) * self->estimate.storm_wind + STORM_DOUBT * self->estimate.recent_wind;
    windmpc_capability can;

    can.storm = reading->usable & WINDMPC_REJECTED_WIND
                    ? windmpc_ramp01(type->cut_out + 1 - storm_wind)
                    : 1;
    can.ceiling = windmpc_min(
        capped ? reading->reported_available : 1,
        windmpc_storm_cap(type, (self->estimate.storm_wind + self->estimate.recent_wind) / 2));
    can.most = can.storm * can.ceiling;
    can.least = windmpc_min(type->min_power / type->rated_power, can.most);
    can.uncapped = windmpc_holdable(&at->forecast.governor, type, LIKELY_GAIN, x[X_PITCH],
                                    x[X_GENERATOR_SPEED] + windmpc_max(speeding_up, 0), PITCH_FADE);
    /* A torque loop that is given a fast rotor in light wind would brake it to a standstill. */
    const double harmless =
        type->torque_kp > 0 ? 2 * (at->forecast.governor.wind_power + SIGNIFICANT_POWER) : 1;
    can.uncapped = windmpc_min(can.uncapped, harmless);
    can.likely = windmpc_min(can.uncapped, can.most);
    can.likely = windmpc_min(can.likely, windmpc_within_lag(turbine->link, at->reached,
                                                            windmpc_wind_power(type, at->wind, 1)));
    can.safe = windmpc_min(in_lull, can.likely);
    can.usual = windmpc_min(type->overdraw * can.safe, can.likely);
    /* A turbine with much more wind than it uses is about to rise. */
    const double rising = at->forecast.governor.wind_power - (AMPLE_POWER - 1);
    const double power =
        windmpc_max(windmpc_max(can.uncapped / LIKELY_GAIN, self->account.power), rising);
    can.top = windmpc_clip(power + find_headroom(self, turbine, design_intensity, power),
                           can.likely, windmpc_min(can.ceiling, harmless));
    can.overdraft =
        windmpc_clip(windmpc_min(at->power, self->planned), can.safe, can.usual) - can.safe;
    return can;
}

/* The power of the forecast wind. The soft upper bound is that of the wind less its margin, with
 * the rotor's spare energy. Both are shifted to agree with the turbine's own estimate, if it sends
 * one. */
static void forecast_power(windmpc_turbine_state *self, const windmpc_type *type, double margin,
                           const arrival *at, windmpc_prediction *prediction,
                           windmpc_turbine_stage *part)
{
    const double reported = self->reading.reported_available, storm = prediction->capability.storm;
    const double shift =
        reported < 0 ? 0 : reported - windmpc_wind_power(type, self->estimate.x[X_WIND], 1);
    const double stored = windmpc_stored_power(type, at->forecast.x, at->wind);
    double variance = at->wind_variance;
    for (int t = 0; t < HORIZON; ++t) {
        const double wind = part->wind[t], least = wind - margin * WINDMPC_SQRT(variance);
        const double bound = windmpc_wind_power(type, least, 1) + stored;
        prediction->wind_power[t] =
            storm * windmpc_ramp01(windmpc_wind_power(type, wind, 1) + shift);
        part->soft_upper[t] = storm * windmpc_ramp01(bound + shift);
        variance += part->gust[t] * part->gust[t];
        if (t == HORIZON / 2 && self->kept_bound.steps_left <= 0) {
            self->kept_bound.power = bound;
            self->kept_bound.steps_left = at->ahead + t;
        }
    }
}

void windmpc_predict(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                     const windmpc_config *config, double margin, windmpc_prediction *prediction,
                     windmpc_turbine_stage *part)
{
    const windmpc_type *type = turbine->type;
    const windmpc_model *model = &part->model;
    arrival at;

    roll_forward(self, turbine, config, margin, &at, part);
    const double *x = at.forecast.x, wind = windmpc_max(at.wind, MODEL_LEAST_WIND);
    const double speed = windmpc_max(x[X_GENERATOR_SPEED], MODEL_LEAST_SPEED * type->rated_speed);
    const double thrust =
        windmpc_linearise(type, x, at.forecast.governor.min_pitch, at.power,
                          (1 + at.forecast.governor.added_wind) * at.wind, &part->model);

    prediction->wind = at.wind;
    prediction->recent_wind = self->estimate.recent_wind;
    prediction->power = at.power;
    prediction->pitch = x[X_PITCH] - at.forecast.governor.min_pitch;
    prediction->reached = at.reached;
    /* A rotor that is only modelled shows no swing to damp. */
    prediction->acceleration =
        self->reading.usable & SPEED_BITS ? windmpc_acceleration(type, x) : 0;
    /* The turbine sets its torque from the filtered speed, which lags the true one. */
    prediction->surplus = at.power * model->drift[X_GENERATOR_SPEED] / type->filter_corner / speed;
    const double real_thrust = thrust * (1 + THRUST_ERROR * at.forecast.governor.added_wind);
    prediction->ct =
        self->reading.running * windmpc_ramp01(real_thrust / type->swept_pressure / wind / wind);
    prediction->capability =
        find_capability(self, turbine, &at, model->drift, config->design_intensity);
    forecast_power(self, type, margin, &at, prediction, part);

    for (int t = 0; t < HORIZON; ++t) part->wind[t] -= at.wind;
    part->previous = prediction->previous = self->planned;
}
