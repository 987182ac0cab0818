/* The firm power: what the released farm can hold for config->firm_time.
 *
 * The turbines' winds give a forecast of the farm's sum and its spread. The miss, by which the
 * lowest available power of that time falls under the forecast, is counted in spreads; its mean and
 * deviation are learnt. The firm power lies `factor` deviations beyond that mean. */
#include "windmpc_supply.h"

/* [s] Over this time to come, half of the present gust is left in the mean. */
#define GUST_TIME 60.0
/* [1] Of a wind's variance, what its 6 s filter leaves: eddies last for some 25 s. */
#define FILTERED_SHARE 0.8
/* [deviations] Of the filtered wind. A second's wind falls further, and the blades overshoot. */
#define DIP_REACH 5.0
/* [pu] Near rated wind, a short lull drops a turbine from rated power onto its torque curve. */
#define DIP 0.16
/* [1] Of a turbine's power, which follows the rotor's speed. */
#define SCATTER 0.03
/* [1] The variance of the farm's sum over that of independent turbines, until it is measured. */
#define FIRST_CORRELATION 1.5
/* [s] Some thirty large eddies. */
#define FIRM_MEMORY 1800.0
/* [spreads] The mean miss over a long time, as Kaimal turbulence gives it. */
#define FIRST_MISS 2.0
/* [spreads] Its deviation there. */
#define FIRST_MISS_DEVIATION 0.9
/* [forecasts] How much data those two count for: twenty independent misses. */
#define FIRST_SAMPLES 160
/* [forecasts] A hundred independent misses give their deviation to 7 %. */
#define MOST_SAMPLES 800
/* [spreads] A larger miss is a trip or a front, and says nothing of the gusts. */
#define WILDEST_MISS 5.0
/* [spreads] The firm power counts as missed in full once the power is this far under it. */
#define BROKEN_BY 0.1
/* [deviations] The factor rises by this for each miss; one lull makes about four. */
#define CALIBRATION_RATE 0.04

/* Gauss-Hermite quadrature with five points. */
enum { NODES = 5, MIDDLE = 2 };
static const double nodes[NODES] = {-2.8569700, -1.3556262, 0, 1.3556262, 2.8569700};
static const double weights[NODES] = {0.0112574, 0.2220759, 1 - 2 * (0.2220759 + 0.0112574),
                                      0.2220759, 0.0112574};

/* Of the released farm's mean power over the time to come. */
typedef struct {
    double mean, spread;
    /* Variances that the available power does not show, so that they cannot be learnt from it. */
    double model_errors; /* of the wind's estimate, and the turbines' scatter */
    double dips;         /* of turbines near rated wind, in lulls of a second or two */
} outlook;

/* A turbine's wind statistics, scaled to the released farm. */
typedef struct {
    double mean, variance;
} statistics;

static statistics released_wind(const windmpc_turbine_state *self)
{
    const double ratio = self->released.wind_ratio;
    const statistics wind = {ratio * self->estimate.mean_wind,
                             FILTERED_SHARE * ratio * ratio * self->estimate.wind_variance};
    return wind;
}

/* Measures how far the turbines' gusts come together. */
static void follow_correlation(windmpc_state *state, const windmpc_potential *potentials)
{
    windmpc_calibration *firm = state->firm.learnt;
    const double rate = 1 / windmpc_min(state->age + WIND_TIME, FIRM_MEMORY);
    double sum = 0, squares = 0, expected = TINY;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_turbine_state *self = &state->turbines[i];
        const statistics wind = released_wind(self);
        const double gust =
            potentials[i].wind - self->released.wind_ratio * self->estimate.recent_wind;
        if (windmpc_is_first_step(state)) {
            firm->sum_of_variances += wind.variance;
            firm->variance_of_sum += FIRST_CORRELATION * wind.variance;
        }
        if (self->estimate.since_front < GUST_TIME) continue;
        sum += gust;
        squares += windmpc_square(gust);
        expected += wind.variance;
    }
    /* Gusts far beyond the turbulence are a front, which all turbines meet together. */
    const double weight = rate * windmpc_ramp01(2 - squares / expected / 2);
    firm->variance_of_sum += weight * (windmpc_square(sum) - firm->variance_of_sum);
    firm->sum_of_variances += weight * (squares - firm->sum_of_variances);
}

/* `persistence` is the share of the present gust that is left in the mean of the time to come. */
static outlook forecast(const windmpc_state *state, const windmpc_farm *farm,
                        const windmpc_potential *potentials, double persistence)
{
    const windmpc_calibration *firm = state->firm.learnt;
    const double correlation = windmpc_clip(
        firm->variance_of_sum / windmpc_max(firm->sum_of_variances, TINY), 1, TURBINES);
    double variance = 0;
    windmpc_errors errors = {0, 0, 0};
    outlook ahead = {0, 0, 0, 0};
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_potential *own = &potentials[i];
        const windmpc_type *type = farm->turbines[i].type;
        const statistics past = released_wind(&state->turbines[i]);
        const double wind = past.mean + persistence * (own->wind - past.mean);
        const double sigma = WINDMPC_SQRT((1 - persistence * persistence) * past.variance);
        const double in_lull = windmpc_released_power(own, type, wind - DIP_REACH * sigma);
        const double rating = farm->turbines[i].rating;
        double powers[NODES], mean = 0;
        for (int k = 0; k < NODES; ++k) {
            powers[k] = windmpc_released_power(own, type, wind + nodes[k] * sigma);
            mean += weights[k] * powers[k];
        }
        for (int k = 0; k < NODES; ++k)
            variance += weights[k] * windmpc_square(rating * (powers[k] - mean));
        windmpc_add_error(&errors, own, &farm->turbines[i], wind - sigma);
        ahead.model_errors += windmpc_square(rating * SCATTER * mean);
        ahead.dips += windmpc_square(rating * DIP) *
                      windmpc_ramp01((mean - 1) / (AMPLE_POWER - 1) + 1) *
                      windmpc_ramp01((powers[MIDDLE] - in_lull) / DIP);
        ahead.mean += rating * mean;
    }
    ahead.spread = WINDMPC_SQRT(correlation * variance + windmpc_square(MISS_FLOOR * farm->rating));
    ahead.model_errors += windmpc_error_variance(&errors);
    return ahead;
}

/* Learns from a forecast whose time is over. */
static void score(windmpc_calibration *firm, const windmpc_config *config,
                  const windmpc_pending_forecast *past)
{
    const double error = (past->mean - past->lowest) / past->spread - firm->mean_miss;
    const double broken = windmpc_ramp01((past->firm - past->lowest) / (BROKEN_BY * past->spread));
    if (!(WINDMPC_FABS(error) < WILDEST_MISS)) return;
    firm->factor = windmpc_clip(firm->factor + CALIBRATION_RATE * (broken - config->firm_misses),
                                config->firm_factors[0], config->firm_factors[2]);
    firm->samples = windmpc_min(firm->samples + 1, MOST_SAMPLES);
    firm->mean_miss += error / firm->samples;
    firm->miss_variance += (error * error - firm->miss_variance) / firm->samples;
}

/* A forecast is void if a front has come, or other turbines are steered than it was made for. */
static void follow_pending(windmpc_firm *firm, const windmpc_config *config, double available,
                           double most, int in_front)
{
    for (int k = 0; k < PENDING_FORECASTS; ++k) {
        windmpc_pending_forecast *pending = &firm->pending[k];
        if (in_front || WINDMPC_FABS(most - pending->most) > pending->spread)
            pending->steps_left = 0;
        if (pending->steps_left <= 0) continue;
        pending->lowest = windmpc_min(pending->lowest, available);
        pending->steps_left -= 1;
        if (pending->steps_left <= 0) score(firm->learnt, config, pending);
    }
}

static void keep_in_turn(windmpc_firm *firm, windmpc_pending_forecast now)
{
    firm->steps_to_next -= 1;
    if (firm->steps_to_next > 0) return;
    firm->pending[firm->next_slot] = now;
    firm->next_slot = (firm->next_slot + 1) % PENDING_FORECASTS;
    firm->steps_to_next = now.steps_left / PENDING_FORECASTS;
}

static double margin(const windmpc_calibration *firm, const windmpc_config *config, outlook ahead)
{
    const double sigma =
        WINDMPC_SQRT(firm->miss_variance * windmpc_square(ahead.spread) + ahead.model_errors);
    const double lull = windmpc_max(firm->mean_miss * ahead.spread + firm->factor * sigma, 0);
    /* A dip seldom comes at the bottom of a lull, so the two add as squares. */
    return WINDMPC_SQRT(windmpc_square(lull) +
                        windmpc_square(config->firm_factors[1]) * ahead.dips);
}

double windmpc_find_firm(windmpc_state *state, const windmpc_farm *farm,
                         const windmpc_potential *potentials, double available)
{
    windmpc_firm *firm = &state->firm;
    const windmpc_config *config = farm->config;
    const double time = config->firm_time + windmpc_loop_delay(farm->link) + farm->link->power_lag;
    const double persistence = GUST_TIME / (GUST_TIME + time);
    windmpc_calibration *learnt = firm->learnt;
    double most = 0;
    int fronts = 0;
    for (int i = 0; i < TURBINES; ++i) {
        most +=
            farm->turbines[i].rating * windmpc_min(potentials[i].most, 1 - potentials[i].shortfall);
        fronts += windmpc_is_in_front(&state->turbines[i].estimate, state->age);
    }
    follow_correlation(state, potentials);
    if (windmpc_is_first_step(state)) {
        learnt->mean_miss = FIRST_MISS * (1 - persistence);
        learnt->miss_variance = windmpc_square(FIRST_MISS_DEVIATION);
        learnt->samples = FIRST_SAMPLES;
        learnt->factor = config->firm_factors[1];
        learnt[1] = learnt[0];
    }
    follow_pending(firm, config, available, most, 2 * fronts >= TURBINES);
    windmpc_checkpoint(learnt, sizeof *learnt, &firm->to_checkpoint, 2 * fronts >= TURBINES);

    const outlook ahead = forecast(state, farm, potentials, persistence);
    const double power = windmpc_clip(ahead.mean - margin(learnt, config, ahead), 0, available);
    const windmpc_pending_forecast now = {ahead.mean, ahead.spread, power, most, available, time};
    keep_in_turn(firm, now);
    return power;
}
