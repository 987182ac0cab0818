/* Farm mode's cost: the nominal shares, and how much the loads count.
 *
 * With wind to spare the shares are even, and the loads alone move them. The more of the wind's
 * power the request needs, the more they lean towards turbines with wind, and away from those whose
 * wakes starve others. A rotor that speeds up gets more, which damps its pitch loop. */
#ifndef WINDMPC_COSTS_H
#define WINDMPC_COSTS_H

#include "windmpc_predict.h"
#include "windmpc_task.h"

/* Sets the stage's weights and nominal shares, which add up to the task's total. Each model's
 * outputs become weighted swings about their means, and its input a power counted from zero. */
void windmpc_set_costs(windmpc_state *state, const windmpc_farm *farm,
                       const windmpc_prediction *predictions, const windmpc_task *task,
                       windmpc_stage *stage);

#endif
