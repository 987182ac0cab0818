#include "windmpc_task.h"

void windmpc_settle(const windmpc_task *task, double *power)
{
    double missing = task->target, room = 0, part;
    const double *bound;
    for (int i = 0; i < TURBINES; ++i) {
        power[i] = windmpc_clip(power[i], task->low[i], task->high[i]);
        missing -= power[i];
    }
    bound = missing > 0 ? task->high : task->low;
    for (int i = 0; i < TURBINES; ++i) room += bound[i] - power[i];
    part = windmpc_clip(WINDMPC_FABS(missing) / windmpc_max(WINDMPC_FABS(room), TINY), 0, 1);
    for (int i = 0; i < TURBINES; ++i) {
        power[i] = windmpc_clip(power[i] + part * (bound[i] - power[i]), 0, 1);
    }
}
