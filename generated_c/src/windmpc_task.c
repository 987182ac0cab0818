#include "windmpc_task.h"

void windmpc_settle(const double *low, const double *high, double target, double *power)
{
    double missing = target, room = 0, part;
    const double *bound;
    for (int i = 0; i < TURBINES; ++i) {
        power[i] = windmpc_clip(power[i], low[i], high[i]);
        missing -= power[i];
    }
    bound = missing > 0 ? high : low;
    for (int i = 0; i < TURBINES; ++i) room += bound[i] - power[i];
    part = windmpc_clip(WINDMPC_FABS(missing) / windmpc_max(WINDMPC_FABS(room), TINY), 0, 1);
    for (int i = 0; i < TURBINES; ++i) {
        power[i] = windmpc_clip(power[i] + part * (bound[i] - power[i]), 0, 1);
    }
}
