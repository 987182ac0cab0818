#include "windmpc_demand.h"

/* The change that ended `age` steps ago. It fades to zero as it grows into a jump. */
static double change(const windmpc_demand *demand, int age)
{
    const double step = demand->past.at[age] - demand->past.at[age + 1];
    return step * windmpc_ramp01(2 - WINDMPC_FABS(step) / (DEMAND_JUMP * TURBINES));
}

double windmpc_anticipate(windmpc_demand *demand, const windmpc_config *config, double now)
{
    const double ahead =
        windmpc_clip(config->setpoint_delay + LAG_LEFT * config->power_lag, 0, LONGEST_DELAY);
    const int age = (int)ahead + 1;
    double target = 0, forecast = now;

    windmpc_push(&demand->past, now);
    for (int k = 0; k < age; ++k) target += windmpc_min(ahead - k, 1) * change(demand, age - 1 - k);
    /* One Gauss-Seidel sweep a step keeps up with the normal equations. */
    for (int r = 0; r < DEMAND_TAPS; ++r) {
        const double own = change(demand, age + r);
        double *row = demand->products[r], left;
        demand->targets[r] += (own * target - demand->targets[r]) / DEMAND_MEMORY;
        left = demand->targets[r];
        for (int c = 0; c < DEMAND_TAPS; ++c) {
            row[c] += (own * change(demand, age + c) - row[c]) / DEMAND_MEMORY;
            if (c != r) left -= row[c] * demand->gains[c];
        }
        demand->gains[r] =
            left / ((1 + DEMAND_RIDGE) * row[r] + DEMAND_PRIOR * TURBINES * TURBINES);
        forecast += demand->gains[r] * change(demand, r);
    }
    return config->anticipate > 0 ? windmpc_clip(forecast, 0, 2 * now) : now;
}
