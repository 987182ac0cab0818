/* One extended Kalman filter for each turbine, at the time of its measurements.
 *
 * Its state is the turbine's, the rotor-effective wind, and the anemometer's gain. The rotor's
 * motion shows the wind, so any of the signals may be noisy, held between updates, or missing. */
#ifndef WINDMPC_ESTIMATE_H
#define WINDMPC_ESTIMATE_H

#include "windmpc_farm.h"

/* What the set-points say of a turbine's power in the last second. */
typedef struct {
    double assumed;     /* stands in for a power that was not measured */
    double asked;       /* what it should have given, if it had the wind */
    double least_asked; /* the same, if its delay is wrong in the way that asks least */
} windmpc_expectation;

/* The filter's time update over a second in which the turbine gave `power` if that was `measured`,
 * or else was asked for it. Returns the mean power. */
double windmpc_kalman_predict(windmpc_estimate *estimate, const windmpc_type *type, double power,
                              int measured);

/* The measurement update, from those of a reading's `values` whose bits are in `fresh`. */
void windmpc_kalman_correct(windmpc_estimate *estimate, const windmpc_type *type,
                            const double *values, int32_t fresh);

/* Moves the filter, the governor and the wind's statistics on by a second. `age` is the number of
 * steps before this one. */
void windmpc_update_estimate(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                             const windmpc_config *config, windmpc_expectation expectation,
                             double age);

#endif
