#include "windmpc_wind.h"

void windmpc_wind_start(windmpc_wind_filter *filter, double wind)
{
    for (int k = 0; k < ORDER; ++k) filter->winds[k] = wind;
    filter->expected = wind;
}

static void shift_in(windmpc_wind_filter *filter, double wind, double error)
{
    for (int k = ORDER - 1; k > 0; --k) filter->winds[k] = filter->winds[k - 1];
    for (int k = ORDER - 2; k > 0; --k) filter->errors[k] = filter->errors[k - 1];
    filter->winds[0] = wind;
    filter->errors[0] = error;
}

double windmpc_wind_update(windmpc_wind_filter *filter, double wind)
{
    shift_in(filter, wind, wind - filter->expected);
    return filter->errors[0];
}

static double next(const windmpc_wind_filter *filter, const double *model, double mean)
{
    double wind = mean;
    for (int k = 0; k < ORDER; ++k) wind += model[k] * (filter->winds[k] - mean);
    for (int k = 0; k < ORDER - 1; ++k) wind += model[ORDER + k] * filter->errors[k];
    return wind;
}

void windmpc_wind_forecast(windmpc_wind_filter *filter, const double *model, double mean,
                           int steps, double *winds, double *gusts)
{
    windmpc_wind_filter path = *filter, gust = {{0}, {0}, 0};
    gust.winds[0] = gust.errors[0] = model[2 * ORDER - 1];
    filter->expected = next(filter, model, mean);
    for (int t = 0; t < steps; ++t) {
        winds[t] = path.winds[0];
        gusts[t] = gust.winds[0];
        shift_in(&path, next(&path, model, mean), 0);
        shift_in(&gust, next(&gust, model, 0), 0);
    }
}
