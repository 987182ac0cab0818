/* The step in two halves, so that another solver can stand between them, and its state. These are
 * for the reference and the ports, and are no part of the public interface. */
#ifndef WINDMPC_STEP_H
#define WINDMPC_STEP_H

#include "windmpc_core.h"
#include "windmpc_stage.h"
#include "windmpc_state.h"

/* Takes in the inputs. Returns the problem to solve, or NULL if the bounds leave no choice. */
const windmpc_stage *windmpc_begin_step(windmpc_controller *controller, const windmpc_input *in);

/* Makes the set-points. `first` holds each turbine's first input of a checked solution, or is NULL
 * if there is none. */
void windmpc_end_step(windmpc_controller *controller, const double *first, windmpc_output *out);

windmpc_state *windmpc_state_of(windmpc_controller *controller);

#endif
