/* ARMA(3, 2) wind forecasts. */
#ifndef WINDMPC_WIND_H
#define WINDMPC_WIND_H

#include "windmpc_farm.h"

/* A model is the AR and the MA coefficients, and then the innovation's deviation. */
enum { ARMA_DEVIATION = AR_ORDER + MA_ORDER, ARMA_NUMBERS };

void windmpc_start_wind(windmpc_wind_filter *filter, double wind);

/* Takes in a measurement. */
void windmpc_update_wind(windmpc_wind_filter *filter, double wind);

/* The wind from now on, and its response to an innovation of one deviation. */
void windmpc_forecast_wind(windmpc_wind_filter *filter, const double *model, double mean, int steps,
                           double *winds, double *gusts);

#endif
