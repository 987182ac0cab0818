/* Farm mode's stage: its bounds and its costs. */
#ifndef WINDMPC_PLAN_H
#define WINDMPC_PLAN_H

#include "windmpc_predict.h"
#include "windmpc_task.h"

/* What the steered turbines can give together, within their ramps. */
typedef struct {
    double least;
    double deliverable; /* they can safely hold it, and the wind has the power */
    double likely;      /* they can probably hold it for a second */
} windmpc_reach;

/* An export limit outranks the minimum power. This lowers each turbine's in proportion, until the
 * steered ones add up to no more than `most`. */
void windmpc_yield_min_power(const windmpc_farm *farm, windmpc_prediction *predictions,
                             const windmpc_task *task, double most);

/* Sets the task's low, high and total, and the stage's hard bounds and totals, for steered turbines
 * that are asked for `request` together. */
windmpc_reach windmpc_set_bounds(const windmpc_farm *farm, const windmpc_prediction *predictions,
                                 double request, windmpc_task *task, windmpc_stage *stage);

/* Sets the stage's weights and nominal shares, which add up to the task's total. Each model's
 * outputs become weighted swings about their means, and its input a power counted from zero. Last,
 * each turbine's powers in the stage become the farm's pu, in which they add up. */
void windmpc_set_costs(windmpc_state *state, const windmpc_farm *farm,
                       const windmpc_prediction *predictions, const windmpc_task *task,
                       windmpc_stage *stage);

#endif
