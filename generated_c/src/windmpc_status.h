/* Whether farm mode's target can be met. With the faults and the solver, that makes the status. */
#ifndef WINDMPC_STATUS_H
#define WINDMPC_STATUS_H

#include "windmpc_mode.h"
#include "windmpc_plan.h"

/* Also flags a farm that swings about its target. */
int windmpc_is_limited(windmpc_state *state, const windmpc_scratch *scratch, windmpc_reach reach,
                       windmpc_target target, windmpc_delivery delivery);

#endif
