/* From the stage to the parameters of the generated problem.
 *
 * A turbine's cost is v'Hv + 2g'v in its plan v. With factor * factor' the inverse of H and
 * v = centre + factor * y, it is y'y and a constant. The recourse gains are treated alike. */
#ifndef WINDMPC_CONDENSE_H
#define WINDMPC_CONDENSE_H

#include "windmpc_core.h"
#include "windmpc_stage.h"

/* Steps the state. `affine` is 1 to count the model's constant term. */
void windmpc_advance(const windmpc_model *model, double *state, double u, double w, double affine);

/* Returns the duality gap that proves each first input to be within the stage's accuracy of the
 * optimum. */
double windmpc_condense(const windmpc_stage *stage, windmpc_parameters *parameters);

#endif
