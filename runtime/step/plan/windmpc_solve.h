/* From a stage to a checked plan. */
#ifndef WINDMPC_SOLVE_H
#define WINDMPC_SOLVE_H

#include "windmpc_core.h"
#include "windmpc_stage.h"

/* Steps the state. `affine` is 1 to count the model's constant term. */
void windmpc_advance(const windmpc_model *model, double *state, double u, double w, double affine);

/* Returns the duality gap that proves each first input to be within the stage's accuracy of the
 * optimum. */
double windmpc_condense(const windmpc_stage *stage, windmpc_parameters *parameters);

/* Returns 1 and fills `first` with the first inputs, if every constraint holds. NaN fails every
 * test. */
int windmpc_check(const windmpc_parameters *p, const double *variables, double *first);

#endif
