/* The turbine's physics, and its linear model about the measured state. */
#ifndef WINDMPC_MODEL_H
#define WINDMPC_MODEL_H

#include "windmpc_task.h"

/* The states. */
enum { BLADES, ROTOR, GENERATOR };

/* Bilinear interpolation in table[rows][columns][depth]; beyond it, the value at its edge. */
void windmpc_lookup(const double *table, const double *axes, int rows, int columns, int depth,
                    double row, double column, double *out);

/* For wind and rotor speed above zero. */
void windmpc_aerodynamics(const windmpc_config *config, double wind, double speed, double pitch,
                          double *torque_and_thrust);

/* Electrical power at the best Cp, up to `most`. It fades in just under cut-in. */
double windmpc_wind_power(const windmpc_config *config, double wind, double most);

/* The power that the torque curve allows at fine pitch. */
double windmpc_curve_power(const windmpc_config *config, double generator_speed);

/* What the torque curve times `gain` allows, or rated power while the blades are pitched at speed.
 * The one fades into the other over `fade` degrees. */
double windmpc_holdable(const windmpc_config *config, double gain, double pitch, double speed,
                        double fade);

/* Runs the turbine for a second in a steady wind. It is asked for `power`, of which its torque
 * curve times `gain` may allow less; a `gain` of 0 takes the curve out of the way. Returns its mean
 * power. */
double windmpc_run(const windmpc_config *config, double *state, double wind, double power,
                   double gain);

/* Fills the model, unweighted, with x, u and w counted from the given point. */
void windmpc_linearise(const windmpc_config *config, const double *state, double power, double wind,
                       windmpc_model *model);

/* Weights the outputs, and counts u from zero and the loads from their means over `time` s. */
void windmpc_aim_outputs(windmpc_model *model, const double *weights, double power, double time,
                         double *mean_loads);

#endif
