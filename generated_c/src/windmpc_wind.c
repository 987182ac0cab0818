#include "windmpc_wind.h"

void windmpc_start_wind(windmpc_wind_filter *filter, double wind)
{
    for (int k = 0; k < AR_ORDER; ++k) filter->winds[k] = wind;
    filter->expected = wind;
}

static void shift_in(windmpc_wind_filter *filter, double wind, double innovation)
{
    for (int k = AR_ORDER - 1; k > 0; --k) filter->winds[k] = filter->winds[k - 1];
    for (int k = MA_ORDER - 1; k > 0; --k) filter->innovations[k] = filter->innovations[k - 1];
    filter->winds[0] = wind;
    filter->innovations[0] = innovation;
}

void windmpc_update_wind(windmpc_wind_filter *filter, double wind)
{
    shift_in(filter, wind, wind - filter->expected);
}

static double next(const windmpc_wind_filter *filter, const double *model, double mean)
{
    double wind = mean;
    for (int k = 0; k < AR_ORDER; ++k) wind += model[k] * (filter->winds[k] - mean);
    for (int k = 0; k < MA_ORDER; ++k) wind += model[AR_ORDER + k] * filter->innovations[k];
    return wind;
}

void windmpc_forecast_wind(windmpc_wind_filter *filter, const double *model, double mean, int steps,
                           double *winds, double *gusts)
{
    windmpc_wind_filter path = *filter, gust = {{0}, {0}, 0};
    gust.winds[0] = gust.innovations[0] = model[ARMA_DEVIATION];
    filter->expected = next(filter, model, mean);
    for (int t = 0; t < steps; ++t) {
        winds[t] = path.winds[0];
        gusts[t] = gust.winds[0];
        shift_in(&path, next(&path, model, mean), 0);
        shift_in(&gust, next(&gust, model, 0), 0);
    }
}
