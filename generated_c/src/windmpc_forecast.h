/* Farm mode's forecasts of each turbine's wind, and of that wind's power. */
#ifndef WINDMPC_FORECAST_H
#define WINDMPC_FORECAST_H

#include "windmpc_estimate.h"

/* Fills model->wind and model->gust, from the wind model for the turbine's own conditions. */
void windmpc_forecast_wind(windmpc_estimate *turbine, const windmpc_config *config, double push,
                           windmpc_model *model);

/* The wind's power over the horizon: its forecast in `available`, and its robust lower bound in
 * `reserve`. `given` is the turbine's own estimate, or negative. */
void windmpc_forecast_power(const windmpc_config *config, const windmpc_model *model, double given,
                            double storm, double *available, double *reserve);

#endif
