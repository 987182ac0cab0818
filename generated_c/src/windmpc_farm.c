/* Farm mode: what to ask of the farm in this step, and within which bounds. */
#include "windmpc_core.h"

/* The solver's bounds are this much wider than the true ones, so that they always have an inside.
 * The set-points are settled within the true bounds afterwards. */
#define EDGE 1e-4
/* Wind with more power than this earns a turbine no larger share. */
#define AMPLE 1.2
/* A demand that is missed so many times in a row is out of reach, whatever the model says. */
#define PATIENCE 8

/* Limited, so that a faulty meter cannot take the farm far from its demand. */
static double most_trim(const windmpc_common *common)
{
    return windmpc_min(common->demand, 0.15 * common->demand + 0.02 * TURBINES);
}

/* Integrates the farm's power error, but only as far as the last step was free to answer it. */
static void update_trim(windmpc_mode *mode, const windmpc_config *config,
                        const windmpc_common *common)
{
    const double limit = 0.01 * TURBINES;
    double power = 0, sent = 0, error, weight, sign, most;
    int steady = 1;
    int32_t rejected = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_reading *reading = &common->readings[i];
        if (reading->running) power += reading->value[POWER];
        sent += common->sent[i];
        rejected |= reading->rejected;
        steady &= reading->running == mode->turbines[i].was_running;
    }
    weight = steady * mode->room[1] / 100;
    error = windmpc_clip(power - sent, -limit, limit);
    mode->product += weight * (mode->surplus * error - mode->product);
    mode->energy += weight * (mode->surplus * mode->surplus - mode->energy);

    /* A measurement may be a step late, so anything between the last two demands is no error. */
    error = windmpc_clip(power, windmpc_min(mode->demands[0], mode->demands[1]),
                         windmpc_max(mode->demands[0], mode->demands[1])) -
            power;
    sign = error > 0 ? 1 : -1;
    if (!(rejected & WINDMPC_REJECTED_POWER)) {
        const int missed = sign * error > 0.01 * common->demand + 0.003 * TURBINES;
        mode->misses = missed * sign * windmpc_clip(sign * mode->misses + 1, 1, PATIENCE);
    }
    error *= steady * mode->room[error > 0];
    /* One large error may be a glitch. It counts in full if it lasts, or if it undoes the trim. */
    most = limit + windmpc_max(sign * mode->answerable, 0) + windmpc_max(-sign * mode->trim, 0);
    mode->answerable += 0.5 * (error - mode->answerable);
    error = windmpc_clip(error, -most, most);
    /* While the wind is short a positive trim drains away, so that recovery does not overshoot. */
    error -= (1 - mode->room[1]) * windmpc_max(mode->trim, 0);
    most = most_trim(common);
    mode->trim = windmpc_clip(mode->trim + config->trim_gain * error, -most, most);
}

/* A turbine sets its torque from a filtered speed, so it gives a surplus while its rotor speeds up.
 * The request allows for that as far as the measurements have borne it out. */
static void set_request(windmpc_mode *mode, const windmpc_common *common)
{
    const double borne_out = windmpc_clip(mode->product / (mode->energy + 1e-7 * TURBINES), 0, 1);
    const double most = 0.05 * common->demand;
    mode->surplus = 0;
    for (int i = 0; i < TURBINES; ++i) {
        if (common->readings[i].running) mode->surplus += mode->turbines[i].surplus;
    }
    mode->request = common->demand + mode->trim;
    mode->request -= borne_out * windmpc_clip(mode->surplus, -most, most);
}

/* Sets task->low, high, target and limited. Returns the power that the turbines will probably
 * be able to hold. */
static double bound_setpoints(windmpc_mode *mode, const windmpc_config *config,
                              const windmpc_common *common, windmpc_task *task)
{
    const double ramp = config->ramp / config->rated_power;
    double low = 0, tiers[TIERS] = {0}, part[TIERS], safe = 0, wind = 0;
    double request = mode->request;

    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine *turbine = &mode->turbines[i];
        const double previous = task->models[i].previous, most = previous + ramp;
        if (!common->readings[i].running) continue;
        task->low[i] = windmpc_clip(turbine->least, previous - ramp, most);
        /* The others make up for what a limit forces on a turbine that cannot deliver it. */
        request += windmpc_max(task->low[i] - turbine->delivers, 0);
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

    mode->demands[1] = common->started ? mode->demands[0] : common->demand;
    mode->demands[0] = common->demand;
    mode->room[0] = windmpc_clip((request - low) / (0.01 * TURBINES), 0, 1);
    mode->room[1] = windmpc_clip((tiers[SAFE] - request) / (0.01 * TURBINES), 0, 1);
    task->limited |= WINDMPC_FABS(mode->misses) >= PATIENCE;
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
        wind = windmpc_min(mode->request, windmpc_max(wind, likely));
        p->total[t] = t ? windmpc_clip(wind, lower + inset, upper - inset) : task->target;
    }
}

/* The nominal shares add up to the target. The more of the wind's power that needs, the more they
 * lean towards turbines with wind to spare and away from those whose wakes starve others. */
static void share_out(const windmpc_mode *mode, const windmpc_config *config,
                      const windmpc_common *common, windmpc_task *task)
{
    double supply = 0, mean = 0, gain;
    const double running = windmpc_max(common->running, 1);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_turbine *turbine = &mode->turbines[i];
        const double power = windmpc_wind_power(config, turbine->wind, AMPLE);
        if (!common->readings[i].running) continue;
        task->models[i].nominal = power - config->wake_weight * turbine->wake_cost;
        mean += task->models[i].nominal / running;
        supply += power;
    }
    gain = config->share_gain * windmpc_min(task->target / windmpc_max(supply, 1e-3), 1);
    for (int i = 0; i < TURBINES; ++i) {
        task->models[i].nominal = task->target / running + gain * (task->models[i].nominal - mean);
    }
}

void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                     windmpc_task *task)
{
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_believe_power(&mode->turbines[i], &common->readings[i]);
    }
    update_trim(mode, config, common);
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_reading *reading = &common->readings[i];
        const double first = windmpc_clip(reading->value[POWER], 0, 1);
        task->models[i].previous = common->started ? common->sent[i] : first;
        windmpc_learn(&mode->turbines[i], config, reading, task->models[i].previous, mode->age);
    }
    windmpc_price_wakes(mode, config, common);
    windmpc_look_upstream(mode, config, common);
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_predict(&mode->turbines[i], config, &common->readings[i], mode->previews[i].push,
                        &task->models[i], task->parameters.reserve[i]);
    }
    mode->age = windmpc_min(mode->age + 1, 1e6);

    set_request(mode, common);
    bound_plan(mode, config, common, bound_setpoints(mode, config, common, task), task);
    share_out(mode, config, common, task);
    task->move_weight = windmpc_power_weight(config, config->move_weight);
    task->needs_solve = common->running > 0;
}

/* Farm mode starts every plan from the measured state, so it keeps nothing of the last. */
void windmpc_remember(windmpc_mode *mode, const windmpc_common *common, const windmpc_task *task,
                      const windmpc_plan *plan)
{
    (void)mode, (void)common, (void)task, (void)plan;
}
