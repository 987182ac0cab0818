/* Which turbines stand in whose wakes, what those met a while ago, and what a wake costs.
 *
 * A few turbines are surveyed at each step, in turn, so no step's work grows with all the pairs. */
#ifndef WINDMPC_WAKES_H
#define WINDMPC_WAKES_H

#include "windmpc_predict.h"

/* The share of the wind that is missing inside a wake, per unit of Ct, `distance` metres behind a
 * rotor of this type. */
static inline double windmpc_deficit(const windmpc_type *type, double distance)
{
    return WAKE_DEFICIT / (1 + distance / (WAKE_HALVING * type->rotor_radius));
}

void windmpc_survey_wakes(windmpc_state *state, const windmpc_farm *farm);

/* Adds this step's wind and Ct to each turbine's rings. The first step's fill them. */
void windmpc_record_wakes(windmpc_state *state, const windmpc_prediction *predictions);

/* What one of those rings held some seconds before its newest value. */
double windmpc_past(const windmpc_wakes *wakes, const float *ring, double seconds);

#endif
