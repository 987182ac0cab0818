/* Farm mode's bounds on the power that is planned, and what it must add up to. */
#ifndef WINDMPC_BOUNDS_H
#define WINDMPC_BOUNDS_H

#include "windmpc_predict.h"
#include "windmpc_task.h"

/* What the steered turbines can give together, within their ramps. */
typedef struct {
    double least;
    double sure;   /* they can safely hold it, and the wind has the power */
    double likely; /* they can probably hold it for a second */
} windmpc_reach;

/* Sets the task's low, high and total, and the stage's hard bounds and totals, for steered turbines
 * that are asked for `request` together. */
windmpc_reach windmpc_set_bounds(const windmpc_farm *farm, const windmpc_prediction *predictions,
                                 double request, windmpc_task *task, windmpc_stage *stage);

/* The most that a type's set-point may change in a step. */
static inline double windmpc_setpoint_ramp(const windmpc_type *type)
{
    return type->ramp / type->rated_power;
}

#endif
