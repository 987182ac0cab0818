#include "windmpc_shares.h"

double windmpc_share_out(const windmpc_config *config, const windmpc_arrival *arrivals,
                         const windmpc_wakes *wakes, windmpc_task *task)
{
    const double count = windmpc_max(task->count, 1);
    double supply = 0, mean = 0, strain;
    for (int i = 0; i < TURBINES; ++i) {
        const double power = windmpc_wind_power(config, arrivals[i].wind, AMPLE_POWER);
        if (!task->steered[i]) continue;
        task->models[i].nominal = power - config->wake_weight * wakes->of[i].cost;
        mean += task->models[i].nominal / count;
        supply += power;
    }
    strain = windmpc_ramp01((task->target / windmpc_max(supply, LEAST_SUPPLY) - EASY_LOAD) /
                            STRAIN_RANGE);
    for (int i = 0; i < TURBINES; ++i) {
        double *nominal = &task->models[i].nominal;
        *nominal = task->target / count + config->share_gain * strain * (*nominal - mean);
    }
    return strain;
}

double windmpc_shaft_factor(const windmpc_config *config, double strain)
{
    const double late = windmpc_loop_delay(config) + config->power_lag;
    const double ease = (1 - strain) * (1 - strain);
    return 1 + EASY_SHAFT * ease * ease / (1 + EASY_FADE * late);
}
