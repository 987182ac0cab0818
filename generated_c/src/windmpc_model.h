/* The turbine's physics, and its linear model about the measured state. */
#ifndef WINDMPC_MODEL_H
#define WINDMPC_MODEL_H

#include "windmpc_governor.h"

/* The states. */
enum { BLADES, ROTOR, GENERATOR };

/* Bilinear interpolation in table[rows][columns][depth]; beyond it, the value at its edge. */
void windmpc_lookup(const double *table, const double *axes, int rows, int columns, int depth,
                    double row, double column, double *out);

/* For wind and rotor speed above zero. */
void windmpc_aerodynamics(const windmpc_config *config, double wind, double speed, double pitch,
                          double *torque_and_thrust);

/* Runs the turbine for a second in a steady wind, and returns its mean power. That is `power` if it
 * was `measured`; if it is only asked for, the governor may allow less. */
double windmpc_run(const windmpc_config *config, double *state, windmpc_governor *governor,
                   double wind, double power, int measured);

/* Fills the model, unweighted, with x, u and w counted from the given point. `floor` is the least
 * pitch. */
void windmpc_linearise(const windmpc_config *config, const double *state, double floor,
                       double power, double wind, windmpc_model *model);

/* Weights the outputs, and counts u from zero and the loads from their means over `time` s. */
void windmpc_aim_outputs(windmpc_model *model, const double *weights, double power, double time,
                         double *mean_loads);

#endif
