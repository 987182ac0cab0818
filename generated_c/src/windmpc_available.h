/* The wind and power that each turbine would have if the farm were released.
 *
 * A turbine's wind is the free wind times exp(-far - depth * near), where `far` and `near` add up
 * the Ct of the turbines upstream with weights that fall slowly and steeply with the distance.
 * `depth` is regressed on each turbine's wind over what its sources met one travel time earlier, in
 * which the large eddies cancel. */
#ifndef WINDMPC_AVAILABLE_H
#define WINDMPC_AVAILABLE_H

#include "windmpc_wakes.h"

/* A turbine in the released farm. */
typedef struct {
    double wind, kept; /* `kept` is that wind over the present one */
    double most;       /* a limit that is not the wind's; 0 for a turbine that is not steered */
    double lacks;      /* by how much it has proved to give less than the wind's power */
    double far, near;  /* of the present wakes */
    /* Means over `seconds`, of how much more it has than its sources: of `near`, and of the
     * logarithm of the wind without `far`. */
    double more_near, more_wind, seconds;
} windmpc_released;

typedef struct {
    windmpc_released of[TURBINES];
} windmpc_available;

/* What a released turbine gives in some wind. */
double windmpc_released_power(const windmpc_released *turbine, const windmpc_config *config,
                              double wind);

/* Returns the sum over the steered turbines. Each one's `most` must be set. `age` is the number of
 * steps before this one. */
double windmpc_release(windmpc_available *available, const windmpc_config *config,
                       const windmpc_wakes *wakes, const windmpc_estimate *turbines, double age);

#endif
