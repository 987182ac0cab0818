/* Farm mode: what to ask of the farm in this step, and within which bounds. */
#include "windmpc_core.h"

/* The solver's bounds are this much wider than the true ones, so that they always have an inside.
 * The set-points are settled within the true bounds afterwards. */
#define EDGE 1e-4

/* Integrates the farm's power error, but only as far as the last step was free to answer it. */
static void update_trim(windmpc_mode *mode, const windmpc_config *config,
                        const windmpc_common *common)
{
    const double limit = 0.01 * TURBINES;
    double power = 0, error;
    int steady = 1;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_reading *reading = &common->readings[i];
        if (reading->running) power += reading->value[POWER];
        steady &= reading->running == mode->turbines[i].was_running;
    }
    /* A measurement may be a step late, so anything between the last two goals is no error. */
    error = windmpc_clip(power, windmpc_min(mode->goals[0], mode->goals[1]),
                         windmpc_max(mode->goals[0], mode->goals[1])) - power;
    error = steady * mode->room[error > 0] * windmpc_clip(error, -limit, limit);
    /* While the wind is short a positive trim drains away, so that recovery does not overshoot. */
    error -= (1 - mode->room[1]) * windmpc_max(mode->trim, 0);
    mode->trim = windmpc_clip(mode->trim + config->trim_gain * error, -0.15 * common->demand,
                              0.15 * common->demand);
}

/* Sets task->low, high, target and limited. Returns the power that the turbines will probably
 * be able to hold. */
static double bound_setpoints(windmpc_mode *mode, const windmpc_config *config,
                              const windmpc_common *common, windmpc_task *task)
{
    const double ramp = config->ramp / config->rated_power;
    double low = 0, tiers[TIERS] = {0}, part[TIERS], safe = 0, wind = 0;
    double request = common->demand + mode->trim;

    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine *turbine = &mode->turbines[i];
        const double previous = task->models[i].previous, most = previous + ramp;
        const double least = windmpc_min(config->min_power / config->rated_power, turbine->tiers[TOP]);
        if (!common->readings[i].running) continue;
        task->low[i] = windmpc_clip(least, previous - ramp, most);
        /* The others make up for what a limit forces on a turbine that cannot deliver it. */
        request += windmpc_max(task->low[i] - turbine->tiers[LIKELY], 0);
        safe += windmpc_min(turbine->tiers[SAFE], most);
        wind += turbine->available[0];
        low += task->low[i];
        for (int k = 0; k < TIERS; ++k) {
            turbine->tiers[k] = windmpc_clip(turbine->tiers[k], task->low[i], most);
            tiers[k] += turbine->tiers[k];
        }
    }

    /* A higher tier opens only as far as the request needs it. So the farm gives all that it has,
     * yet the set-points never add up to more than the request. */
    for (int k = LIKELY; k < TIERS; ++k) {
        const double width = windmpc_max(tiers[k] - tiers[k - 1], 1e-12);
        part[k] = windmpc_clip((request - tiers[k - 1]) / width, 0, 1);
    }
    for (int i = 0; i < TURBINES; ++i) {
        const double *own = mode->turbines[i].tiers;
        if (!common->readings[i].running) continue;
        task->high[i] = own[SAFE];
        for (int k = LIKELY; k < TIERS; ++k) task->high[i] += part[k] * (own[k] - own[k - 1]);
    }
    task->target = windmpc_clip(request, low, tiers[TOP]);
    task->limited = !windmpc_within(common->demand, low - 1e-9, windmpc_min(safe, wind) + 1e-9);

    mode->goals[1] = common->started ? mode->goals[0] : common->demand;
    mode->goals[0] = common->demand;
    mode->room[0] = windmpc_clip((request - low) / (0.01 * TURBINES), 0, 1);
    mode->room[1] = windmpc_clip((tiers[SAFE] - request) / (0.01 * TURBINES), 0, 1);
    return tiers[LIKELY];
}

/* The problem's bounds and totals. Beyond the first step the ramp widens the bounds, and the
 * total is what the wind is forecast to allow. */
static void bound_plan(const windmpc_mode *mode, const windmpc_config *config,
                       const windmpc_common *common, double likely, windmpc_task *task)
{
    windmpc_parameters *p = &task->parameters;
    const double ramp = config->ramp / config->rated_power;
    for (int t = 0; t < HORIZON; ++t) {
        double lower = 0, upper = 0, wind = 0, inset;
        for (int i = 0; i < TURBINES; ++i) {
            const double least = windmpc_min(config->min_power / config->rated_power, task->low[i]);
            const double most = windmpc_min(task->models[i].previous + (t + 1) * ramp, 1);
            if (!common->readings[i].running) continue;
            p->lower[i][t] = windmpc_max(task->low[i] - t * ramp, least) - EDGE;
            p->upper[i][t] = (t ? most : task->high[i]) + EDGE;
            lower += p->lower[i][t];
            upper += p->upper[i][t];
            wind += mode->turbines[i].available[t];
        }
        inset = 0.01 * (upper - lower);
        wind = windmpc_min(common->demand + mode->trim, windmpc_max(wind, likely));
        p->total[t] = t ? windmpc_clip(wind, lower + inset, upper - inset) : task->target;
    }
}

void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config,
                     const windmpc_common *common, windmpc_task *task)
{
    double likely, spare;
    update_trim(mode, config, common);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_reading *reading = &common->readings[i];
        const double first = windmpc_clip(reading->value[POWER], 0, 1);
        task->models[i].previous = common->started ? common->sent[i] : first;
        windmpc_learn(&mode->turbines[i], config, reading, task->models[i].previous, mode->age);
    }
    windmpc_look_upstream(mode, config, common);
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_predict(&mode->turbines[i], config, &common->readings[i], mode->previews[i].push,
                        &task->models[i], task->parameters.reserve[i]);
    }
    mode->age = windmpc_min(mode->age + 1, 1e6);

    likely = bound_setpoints(mode, config, common, task);
    bound_plan(mode, config, common, likely, task);

    /* The nominal shares lean towards the turbines with more wind, and add up to the target. */
    spare = task->target;
    for (int i = 0; i < TURBINES; ++i) {
        task->models[i].nominal = config->share_gain * mode->turbines[i].mean_available;
        if (common->readings[i].running) spare -= task->models[i].nominal;
    }
    for (int i = 0; i < TURBINES; ++i) {
        task->models[i].nominal += spare / windmpc_max(common->running, 1);
    }
    task->move_weight = config->move_weight / HORIZON;
    task->needs_solve = common->running > 0;
}

/* Farm mode starts every plan from the measured state, so it keeps nothing of the last. */
void windmpc_remember(windmpc_mode *mode, const windmpc_common *common, const windmpc_task *task,
                      const windmpc_plan *plan)
{
    (void)mode, (void)common, (void)task, (void)plan;
}
