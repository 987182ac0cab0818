/* What the farm could give: its wakes, its available power and its firm power. */
#ifndef WINDMPC_SUPPLY_H
#define WINDMPC_SUPPLY_H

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

/* A turbine in the released farm. */
typedef struct {
    double wind, power;
    double most;       /* a limit that is not the wind's; 0 for a turbine that is not steered */
    double shortfall;  /* of a turbine with a cap, under the wind's power */
    double curve_wind; /* the factor on its wind, for its power curve */
    double own_error,
        wake_error; /* of that wind, as shares: from its calibration, and the wakes' */
} windmpc_potential;

/* What a released turbine gives in some wind. */
double windmpc_released_power(const windmpc_potential *potential, const windmpc_type *type,
                              double wind);

/* Fills each turbine's potential, and returns the sum of their powers. */
double windmpc_find_available(windmpc_state *state, const windmpc_farm *farm,
                              const windmpc_prediction *predictions, const int32_t *steered,
                              windmpc_potential *potentials);

/* The power that the turbines lose if their winds are one standard deviation under the estimates.
 */
typedef struct {
    double sum, squares; /* of what their own errors cost */
    double wakes;
} windmpc_errors;

void windmpc_add_error(windmpc_errors *errors, const windmpc_potential *own,
                       const windmpc_turbine *turbine, double wind);
double windmpc_error_variance(const windmpc_errors *errors);

/* The standard deviation of the available power's lasting error. */
double windmpc_find_uncertainty(const windmpc_farm *farm, const windmpc_potential *potentials);

/* A turbine that gives all that it can shows the error of its potential. Returns their sum. */
double windmpc_shown_beyond(windmpc_state *state, const windmpc_farm *farm,
                            const windmpc_potential *potentials);

/* `available` is the sum of the potentials' powers. */
double windmpc_find_firm(windmpc_state *state, const windmpc_farm *farm,
                         const windmpc_potential *potentials, double available);

#endif
