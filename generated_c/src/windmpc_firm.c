#include "windmpc_firm.h"

#include "windmpc_response.h"

/* Gauss-Hermite quadrature with five points. */
static const double nodes[] = {-OUTER_NODE, -INNER_NODE, 0, INNER_NODE, OUTER_NODE};
static const double weights[] = {OUTER_WEIGHT, INNER_WEIGHT, 1 - 2 * (INNER_WEIGHT + OUTER_WEIGHT),
                                 INNER_WEIGHT, OUTER_WEIGHT};

/* Variances that no miss can show. */
typedef struct {
    double errors; /* of the wind's estimate, and the turbines' scatter */
    double dips;
} unseen;

static void follow_winds(windmpc_firm *firm, const windmpc_config *config,
                         const windmpc_available *available, double age)
{
    const double rate = 1 / windmpc_min(age + 1, WIND_TIME);
    const double slowly = 1 / windmpc_min(age + WIND_TIME, FIRM_MEMORY);
    double sum = 0, squares = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const double wind = available->of[i].wind;
        if (age < 1) {
            firm->variance[i] = windmpc_square(config->design_intensity * wind);
            firm->apart += firm->variance[i];
            firm->together += FIRST_CORRELATION * firm->variance[i];
        }
        firm->mean[i] += rate * (wind - firm->mean[i]);
        firm->variance[i] += (windmpc_square(wind - firm->mean[i]) - firm->variance[i]) / WIND_TIME;
        sum += wind - firm->mean[i];
        squares += windmpc_square(wind - firm->mean[i]);
    }
    firm->together += slowly * (windmpc_square(sum) - firm->together);
    firm->apart += slowly * (squares - firm->apart);
}

/* Fills the promise's forecast and spread. */
static unseen forecast(const windmpc_firm *firm, const windmpc_config *config,
                       const windmpc_available *available, double kept, windmpc_promise *promise)
{
    const double correlation =
        windmpc_clip(firm->together / windmpc_max(firm->apart, TINY), 1, TURBINES);
    double variance = 0, doubt = 0;
    unseen rest = {0, 0};
    promise->forecast = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_released *turbine = &available->of[i];
        const double centre = firm->mean[i] + kept * (turbine->wind - firm->mean[i]);
        const double deviation = WINDMPC_SQRT((1 - kept * kept) * firm->variance[i]);
        const double in_lull =
            windmpc_released_power(turbine, config, centre - DIP_REACH * deviation);
        double powers[WINDMPC_COUNT(nodes)], mean = 0;
        for (int k = 0; k < WINDMPC_COUNT(nodes); ++k) {
            powers[k] = windmpc_released_power(turbine, config, centre + nodes[k] * deviation);
            mean += weights[k] * powers[k];
        }
        for (int k = 0; k < WINDMPC_COUNT(nodes); ++k)
            variance += weights[k] * windmpc_square(powers[k] - mean);
        doubt += powers[2] - windmpc_released_power(turbine, config, (1 - WIND_DOUBT) * centre);
        rest.errors += windmpc_square(SCATTER * mean);
        rest.dips += DIP * DIP * windmpc_ramp01((mean - 1) / (AMPLE_POWER - 1) + 1) *
                     windmpc_ramp01((powers[2] - in_lull) / DIP);
        promise->forecast += mean;
    }
    promise->spread = WINDMPC_SQRT(correlation * variance + windmpc_square(MISS_FLOOR * TURBINES));
    rest.errors += windmpc_square(doubt);
    return rest;
}

static void learn(windmpc_firm *firm, const windmpc_config *config, const windmpc_promise *promise)
{
    const double error =
        windmpc_clip((promise->forecast - promise->lowest) / promise->spread - firm->miss,
                     -WILDEST_MISS, WILDEST_MISS);
    const double broken =
        windmpc_ramp01((promise->firm - promise->lowest) / (BROKEN_BY * promise->spread));
    firm->samples = windmpc_min(firm->samples + 1, MOST_PROMISES);
    firm->miss += error / firm->samples;
    firm->miss_variance += (error * error - firm->miss_variance) / firm->samples;
    firm->factor = windmpc_clip(firm->factor + CALIBRATION_RATE * (broken - config->firm_misses),
                                config->firm_factors[0], config->firm_factors[2]);
}

double windmpc_find_firm(windmpc_firm *firm, const windmpc_config *config,
                         const windmpc_available *available, double power, double age)
{
    const double time = config->firm_time + windmpc_loop_delay(config) + config->power_lag;
    const double kept = GUST_TIME / (GUST_TIME + time);
    windmpc_promise now;
    unseen rest;
    double margin;
    if (age < 1) {
        firm->miss = FIRST_MISS * (1 - kept);
        firm->miss_variance = windmpc_square(FIRST_MISS_DEVIATION);
        firm->samples = FIRST_PROMISES;
        firm->factor = config->firm_factors[1];
    }
    for (int k = 0; k < PROMISES; ++k) {
        windmpc_promise *promise = &firm->promises[k];
        if (promise->left <= 0) continue;
        promise->lowest = windmpc_min(promise->lowest, power);
        promise->left -= 1;
        if (promise->left <= 0) learn(firm, config, promise);
    }
    follow_winds(firm, config, available, age);
    rest = forecast(firm, config, available, kept, &now);
    margin =
        firm->miss * now.spread +
        firm->factor * WINDMPC_SQRT(firm->miss_variance * windmpc_square(now.spread) + rest.errors);
    /* A dip seldom comes at the bottom of a lull, so the two add as squares. */
    margin = WINDMPC_SQRT(windmpc_square(windmpc_max(margin, 0)) +
                          windmpc_square(config->firm_factors[1]) * rest.dips);
    now.firm = windmpc_clip(now.forecast - margin, 0, power);
    now.lowest = power;
    now.left = time;
    firm->due -= 1;
    if (firm->due <= 0) {
        firm->promises[firm->next] = now;
        firm->next = (firm->next + 1) % PROMISES;
        firm->due = time / PROMISES;
    }
    return now.firm;
}
