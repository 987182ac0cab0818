/* A turbine's Kalman filter, and what it calibrates. */
#ifndef WINDMPC_KALMAN_H
#define WINDMPC_KALMAN_H

#include "windmpc_predict.h"
#include "windmpc_screen.h"

/* The highest tip-speed ratio at which the table can be trusted. */
static inline double windmpc_most_ratio(const windmpc_type *type)
{
    const double best = type->best_speed * type->rotor_radius / type->gear_ratio;
    return windmpc_min(TABLE_MOST_RATIO * best,
                       type->rotor_axes[0] + (ROTOR_RATIOS - 2) * type->rotor_axes[1]);
}

/* Forgets one state, and takes it to be `value` with the standard deviation `sigma`. */
void windmpc_assume(windmpc_estimate *estimate, int k, double value, double sigma);

/* The filter's time update over a second in which the turbine gave `power` if that was `measured`,
 * or else was asked for it. Returns the mean power. */
double windmpc_kalman_predict(windmpc_estimate *estimate, const windmpc_type *type, double power,
                              int measured, int has_anemometer);

/* The measurement update, from those of a reading's `values` whose bits are in `fresh`. */
void windmpc_kalman_correct(windmpc_estimate *estimate, const windmpc_type *type,
                            const double *values, int32_t fresh);

/* How many times the state X_MODEL_ERROR the model is off, in wind, at the estimate's state. */
double windmpc_exposure(const windmpc_estimate *estimate, const windmpc_type *type);

#endif
