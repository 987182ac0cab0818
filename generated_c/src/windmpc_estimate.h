/* One extended Kalman filter for each turbine, at the time of its measurements.
 *
 * Its state is the turbine's, the rotor-effective wind, and the anemometer's gain. The rotor's
 * motion shows the wind, so any of the signals may be noisy, held between updates, or missing. */
#ifndef WINDMPC_ESTIMATE_H
#define WINDMPC_ESTIMATE_H

#include "windmpc_model.h"
#include "windmpc_screen.h"
#include "windmpc_wind.h"

enum { GUST = STATES, GAIN, UNKNOWNS };

typedef struct {
    double x[UNKNOWNS], covariance[UNKNOWNS][UNKNOWNS];
    double power;      /* over the last second: measured, or else modelled */
    double counted_on; /* what it could surely hold in the last second */
    double mean_wind, variance, recent_wind;
    windmpc_governor governor;
    windmpc_wind_filter filter;
    int32_t was_running;
} windmpc_estimate;

/* The WINDMPC_REJECTED_ bits of the signals that are good and no older than their delay. */
int32_t windmpc_fresh(const windmpc_reading *reading, const windmpc_config *config);

/* Moves on by a second, in which the turbine gave `asked` unless that is measured. It should have
 * given `due`, and surely `owed` whatever the delay. `age` is the number of steps before this one.
 */
void windmpc_update_estimate(windmpc_estimate *turbine, const windmpc_config *config,
                             const windmpc_reading *reading, double asked, double due, double owed,
                             double age);

#endif
