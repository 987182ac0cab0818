/* A turbine's Kalman filter, and what it calibrates. */
#ifndef WINDMPC_KALMAN_H
#define WINDMPC_KALMAN_H

#include "windmpc_predict.h"
#include "windmpc_screen.h"

/* [rated] The error of a speed that is rounded to 0.1 rotor rpm. */
#define SPEED_NOISE 0.003
/* [m/s] SCADA's usual resolution. */
#define WIND_NOISE 0.1
/* [deg] The uncertainty of a pitch that has not been seen. */
#define FIRST_PITCH_SIGMA 5.0
/* [m/s] The uncertainty of a wind that has not been seen. */
#define FIRST_WIND_SIGMA 3.0
/* [1] A nacelle anemometer's usual error. */
#define FIRST_GAIN_SIGMA 0.05
/* [1] Under this tip-speed ratio the blades stall, and the table is poor. */
#define TABLE_LEAST_RATIO 3.0

/* Above this tip-speed ratio the rotor takes too little to show the wind, or its table ends. */
static inline double windmpc_most_ratio(const windmpc_type *type)
{
    const double best = type->best_speed * type->rotor_radius / type->gear_ratio;
    return windmpc_min(1.6 * best, type->rotor_axes[0] + (ROTOR_RATIOS - 2) * type->rotor_axes[1]);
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
