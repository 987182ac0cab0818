#include "windmpc_shares.h"

double windmpc_share_out(const windmpc_config *config, const windmpc_arrival *arrivals,
                         const windmpc_wakes *wakes, windmpc_task *task)
{
    const double count = windmpc_max(task->count, 1);
    double supply = 0, mean = 0, strain;
    for (int i = 0; i < TURBINES; ++i) {
        const double wind = arrivals[i].wind +
                            config->share_filter * (arrivals[i].governor.wind - arrivals[i].wind);
        const double power = windmpc_wind_power(config, wind, AMPLE_POWER);
        task->models[i].nominal = power - config->wake_weight * wakes->of[i].cost;
        supply += task->steered[i] * power;
    }
    strain = windmpc_ramp01((task->target / windmpc_max(supply, LEAST_SUPPLY) - EASY_LOAD) /
                            STRAIN_RANGE);
    for (int i = 0; i < TURBINES; ++i) {
        const double *state = arrivals[i].state;
        const double rising =
            config->filter_corner * (config->gear_ratio * state[ROTOR] - state[GENERATOR]);
        double *lean = &task->models[i].nominal;
        *lean =
            config->share_gain * strain * *lean + config->damping * rising / config->rated_speed;
        mean += task->steered[i] * *lean / count;
    }
    for (int i = 0; i < TURBINES; ++i) task->models[i].nominal += task->target / count - mean;
    return strain;
}

double windmpc_shaft_factor(const windmpc_config *config, double strain)
{
    const double late = windmpc_loop_delay(config) + config->power_lag;
    const double ease = (1 - strain) * (1 - strain);
    return 1 + EASY_SHAFT * ease * ease / (1 + EASY_FADE * late);
}
