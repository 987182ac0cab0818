/* The turbine's linear model over one second, about any state. */
#ifndef WINDMPC_LINEAR_H
#define WINDMPC_LINEAR_H

#include "windmpc_farm.h"
#include "windmpc_stage.h"

/* Fills the model, unweighted, with x, u and w counted from the given point. So `drift` is the
 * state's change over the next second, and `offset` the loads now. */
void windmpc_linearise(const windmpc_type *type, const double *state, double min_pitch,
                       double power, double wind, windmpc_model *model);

#endif
