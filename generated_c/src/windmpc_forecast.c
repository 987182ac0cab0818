#include "windmpc_forecast.h"

#include "windmpc_model.h"

void windmpc_forecast_wind(windmpc_estimate *turbine, const windmpc_config *config, double push,
                           windmpc_model *model)
{
    const double sigma = WINDMPC_SQRT(turbine->variance);
    double arma[2 * ORDER];
    windmpc_lookup((const double *)&config->wind_models, config->wind_axes,
                   WINDMPC_COUNT(config->wind_models), WINDMPC_COUNT(config->wind_models[0]),
                   2 * ORDER, turbine->mean_wind,
                   sigma / windmpc_max(turbine->mean_wind, LEAST_MEAN_WIND), arma);
    arma[2 * ORDER - 1] *= sigma;
    windmpc_wind_forecast(&turbine->filter, arma, turbine->mean_wind, push, model);
}

void windmpc_forecast_power(const windmpc_config *config, const windmpc_model *model, double given,
                            double storm, double *available, double *reserve)
{
    const double correction = given < 0 ? 0 : given - windmpc_wind_power(config, model->wind[0], 1);
    double variance = 0;
    for (int t = 0; t < HORIZON; ++t) {
        const double least = model->wind[t] - config->margin_factor * WINDMPC_SQRT(variance);
        const double power = windmpc_wind_power(config, model->wind[t], 1);
        available[t] = storm * windmpc_ramp01(power + correction);
        reserve[t] = storm * windmpc_ramp01(windmpc_wind_power(config, least, 1) + correction);
        variance += model->gust[t] * model->gust[t];
    }
}
