#include "windmpc_forecast.h"

enum { LONGEST_PATH = 2 * LONGEST_DELAY + HORIZON };

void windmpc_forecast_arrival(windmpc_estimate *turbine, const windmpc_config *config,
                              const windmpc_response *response,
                              windmpc_arrival *arrival, windmpc_model *model)
{
    const int ahead = (int)windmpc_clip(windmpc_loop_delay(config) + 0.5, 0, 2 * LONGEST_DELAY);
    const double sigma = WINDMPC_SQRT(turbine->variance), mean = turbine->mean_wind;
    double arma[2 * ORDER], winds[LONGEST_PATH], gusts[LONGEST_PATH];

    windmpc_lookup((const double *)&config->wind_models, config->wind_axes,
                   WINDMPC_COUNT(config->wind_models), WINDMPC_COUNT(config->wind_models[0]),
                   2 * ORDER, mean, sigma / windmpc_max(mean, LEAST_MEAN_WIND), arma);
    arma[2 * ORDER - 1] *= sigma;
    windmpc_wind_forecast(&turbine->filter, arma, mean, ahead + HORIZON, winds, gusts);
    WINDMPC_MEMCPY(model->wind, winds + ahead, sizeof model->wind);
    WINDMPC_MEMCPY(model->gust, gusts + ahead, sizeof model->gust);

    WINDMPC_MEMCPY(arrival->state, turbine->x, sizeof arrival->state);
    WINDMPC_MEMCPY(arrival->lull, turbine->x, sizeof arrival->lull);
    arrival->governor = arrival->in_lull = turbine->governor;
    arrival->power = windmpc_ramp01(turbine->power);
    arrival->variance = windmpc_max(turbine->covariance[GUST][GUST], 0);
    arrival->wind = winds[ahead];
    for (int t = 0; t < ahead; ++t) {
        const double asked = response->means.at[ahead - 1 - t];
        const double lull = winds[t] - LULL * WINDMPC_SQRT(arrival->variance);
        arrival->power =
            windmpc_run(config, arrival->state, &arrival->governor, winds[t], asked, 0);
        windmpc_run(config, arrival->lull, &arrival->in_lull, lull, asked, 0);
        arrival->variance += gusts[t] * gusts[t];
    }
}

void windmpc_forecast_power(const windmpc_config *config, const windmpc_model *model,
                            double variance, double correction, double storm, double *available,
                            double *reserve)
{
    for (int t = 0; t < HORIZON; ++t) {
        const double least = model->wind[t] - config->margin_factor * WINDMPC_SQRT(variance);
        const double power = windmpc_wind_power(config, model->wind[t], 1);
        available[t] = storm * windmpc_ramp01(power + correction);
        reserve[t] = storm * windmpc_ramp01(windmpc_wind_power(config, least, 1) + correction);
        variance += model->gust[t] * model->gust[t];
    }
}
