/* The available power: what the turbines would give if the farm were released from curtailment.
 * Their thrust would then rise, and their wakes deepen.
 *
 * A turbine's wind is the free wind times exp(-far - depth * near), where `far` and `near` add up
 * the Ct of the turbines upstream with weights that fall slowly and steeply with the distance.
 * `depth` is regressed on each turbine's wind over what its sources met one travel time earlier, in
 * which the large eddies cancel. */
#ifndef WINDMPC_AVAILABLE_H
#define WINDMPC_AVAILABLE_H

#include "windmpc_predict.h"

/* A turbine in the released farm. */
typedef struct {
    double wind, power;
    double most;      /* a limit that is not the wind's; 0 for a turbine that is not steered */
    double shortfall; /* by how much it has proved to give less than the wind's power */
} windmpc_potential;

/* What a released turbine gives in some wind. */
double windmpc_released_power(const windmpc_potential *potential, const windmpc_type *type,
                              double wind);

/* Fills each turbine's potential, and returns the sum of their powers. */
double windmpc_find_available(windmpc_state *state, const windmpc_farm *farm,
                              const windmpc_prediction *predictions, const int32_t *steered,
                              windmpc_potential *potentials);

#endif
