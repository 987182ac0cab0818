/* From the turbines' models to the parameters of the generated problem.
 *
 * A turbine's cost is v'Hv + 2g'v in its plan v. With factor * factor' the inverse of H and
 * v = centre + factor * y, it is y'y and a constant. The recourse gains are treated alike. */
#ifndef WINDMPC_CONDENSE_H
#define WINDMPC_CONDENSE_H

#include "windmpc_task.h"

/* Steps the state. `affine` is 1 to count the model's constant term. */
void windmpc_advance(const windmpc_model *model, double *state, double u, double w, double affine);

/* Fills the parameters that depend on the cost. Returns the duality gap that proves each
 * set-point to be within config->accuracy of the optimum. */
double windmpc_condense(windmpc_task *task, const windmpc_config *config);

#endif
