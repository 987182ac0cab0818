/* ARMA(3, 2) wind forecasts. A model is 3 AR and 2 MA coefficients, then the innovation's
 * deviation. */
#ifndef WINDMPC_WIND_H
#define WINDMPC_WIND_H

#include "windmpc_core.h"

enum { ORDER = 3 };

/* The last winds and innovations, newest first. */
typedef struct {
    double winds[ORDER], errors[ORDER - 1], expected;
} windmpc_wind_filter;

void windmpc_wind_start(windmpc_wind_filter *filter, double wind);

/* Takes a measurement and returns the innovation. */
double windmpc_wind_update(windmpc_wind_filter *filter, double wind);

/* The wind from now on, and its response to an innovation of one deviation. */
void windmpc_wind_forecast(windmpc_wind_filter *filter, const double *model, double mean,
                           int steps, double *winds, double *gusts);

#endif
