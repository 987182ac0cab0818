/* The turbine's physics: a rigid rotor on its table of Cp and Ct, under its own pitch loop. */
#ifndef WINDMPC_MODEL_H
#define WINDMPC_MODEL_H

#include "windmpc_governor.h"

typedef struct {
    double torque; /* N m */
    double thrust; /* N */
} windmpc_rotor_loads;

/* Bilinear interpolation in table[rows][columns][depth]; beyond it, the value at its edge. */
void windmpc_lookup(const double *table, const double *axes, int rows, int columns, int depth,
                    double row, double column, double *out);

/* For wind and rotor speed above zero. */
windmpc_rotor_loads windmpc_aerodynamics(const windmpc_type *type, double wind, double speed,
                                         double pitch);

/* The pitch loop's gain schedule. Below rated speed, the gain fades out over the last `fade`
 * degrees above the least pitch. `speed` is the generator's. */
double windmpc_pitch_gain(const windmpc_type *type, double pitch, double min_pitch, double speed,
                          double fade);

/* The rate of change of the filtered generator speed, in rad/s2. */
static inline double windmpc_acceleration(const windmpc_type *type, const double *state)
{
    return type->filter_corner *
           (type->gear_ratio * state[X_ROTOR_SPEED] - state[X_GENERATOR_SPEED]);
}

/* Runs the turbine for a second in a steady wind, and returns its mean power. That is `power` if it
 * was `measured`; if it is only asked for, the governor may allow less. */
double windmpc_run(const windmpc_type *type, double *state, windmpc_governor *governor, double wind,
                   double power, int measured);

#endif
