/* Each turbine's wind and state, run forward to when this step's set-point arrives. */
#ifndef WINDMPC_FORECAST_H
#define WINDMPC_FORECAST_H

#include "windmpc_estimate.h"
#include "windmpc_response.h"

/* A turbine at the arrival of the set-point. */
typedef struct {
    double state[STATES], wind, power;
    double lull[STATES]; /* its state if the wind should fall short of the forecast */
    windmpc_governor governor, in_lull;
    double variance; /* of the wind, in the worst case */
} windmpc_arrival;

/* Also fills model->wind and model->gust, from the arrival on. The wind model is the one for the
 * turbine's own conditions. */
void windmpc_forecast_arrival(windmpc_estimate *turbine, const windmpc_config *config,
                              const windmpc_response *response,
                              windmpc_arrival *arrival, windmpc_model *model);

/* The wind's power over the horizon: its forecast in `available`, and its robust lower bound in
 * `reserve`. `correction` is added to both. */
void windmpc_forecast_power(const windmpc_config *config, const windmpc_model *model,
                            double variance, double correction, double storm, double *available,
                            double *reserve);

#endif
