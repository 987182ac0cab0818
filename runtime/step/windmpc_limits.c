#include "windmpc_limits.h"

void windmpc_find_tiers(windmpc_capacity *capacity, const windmpc_config *config,
                        const windmpc_reading *reading, const windmpc_arrival *arrival,
                        double storm, const windmpc_model *model)
{
    /* With no input change, `drift` is the state's change over the next second. */
    const double *state = arrival->state, *lull = arrival->lull, *drift = model->drift;
    const double safe =
        windmpc_holdable(&arrival->in_lull, config, config->hold_margin,
                         lull[BLADES] + windmpc_min(drift[BLADES], 0),
                         lull[GENERATOR] + windmpc_min(drift[GENERATOR], 0), PITCH_FADE);
    const double likely =
        windmpc_holdable(&arrival->governor, config, LIKELY_GAIN, state[BLADES],
                         state[GENERATOR] + windmpc_max(drift[GENERATOR], 0), PITCH_FADE);
    const int capped = reading->available >= 0 && config->available_caps > 0;
    const double top = storm * (capped ? reading->available : 1);
    const double late = windmpc_loop_delay(config) + config->refresh + config->power_lag;
    capacity->tiers[SAFE] = windmpc_min(windmpc_min(safe, likely), top);
    capacity->tiers[LIKELY] = windmpc_min(likely, top);
    /* Asking for much more would gain nothing, unless the speed behind the estimate is in doubt. */
    capacity->tiers[TOP] = capped || !(reading->usable & SPEED_BITS)
                               ? top
                               : windmpc_min(TOP_GAIN * likely + TOP_HEADROOM * late * late, top);
    capacity->first =
        windmpc_min(config->overdraw * capacity->tiers[SAFE], capacity->tiers[LIKELY]);
    capacity->doubtful = windmpc_clip(arrival->power, capacity->tiers[SAFE], capacity->first) -
                         capacity->tiers[SAFE];
    capacity->delivers = likely;
    capacity->least = windmpc_min(config->min_power / config->rated_power, top);
    capacity->most = top;
}

double windmpc_bound_setpoints(windmpc_capacity *capacities, const windmpc_config *config,
                               double owed, double request, windmpc_task *task)
{
    const double ramp = config->ramp / config->rated_power;
    double low = 0, tiers[TIERS] = {0}, part[TIERS], safe = 0, wind = 0;

    for (int i = 0; i < TURBINES; ++i) {
        windmpc_capacity *turbine = &capacities[i];
        const double previous = task->models[i].previous, most = previous + ramp;
        if (!task->steered[i]) continue;
        task->low[i] = windmpc_clip(turbine->least, previous - ramp, most);
        /* The others make up for what a limit forces on a turbine that cannot deliver it. */
        request += windmpc_max(task->low[i] - turbine->delivers, 0);
        safe += windmpc_min(turbine->tiers[SAFE], most);
        turbine->tiers[SAFE] = turbine->first;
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
        const double width = windmpc_max(tiers[k] - tiers[k - 1], TINY);
        part[k] = windmpc_clip((request - tiers[k - 1]) / width, 0, 1);
    }
    for (int i = 0; i < TURBINES; ++i) {
        const double *own = capacities[i].tiers;
        if (!task->steered[i]) continue;
        task->high[i] = own[SAFE];
        for (int k = LIKELY; k < TIERS; ++k) task->high[i] += part[k] * (own[k] - own[k - 1]);
    }
    task->target = windmpc_clip(request, low, tiers[TOP]);
    task->limited = !windmpc_within(owed, low - ROUNDING, windmpc_min(safe, wind) + ROUNDING);
    return tiers[LIKELY];
}

void windmpc_bound_plan(const windmpc_capacity *capacities, const windmpc_config *config,
                        double request, double likely, windmpc_task *task)
{
    windmpc_parameters *p = &task->parameters;
    const double ramp = config->ramp / config->rated_power;
    for (int t = 0; t < HORIZON; ++t) {
        double lower = 0, upper = 0, wind = 0, inset;
        for (int i = 0; i < TURBINES; ++i) {
            const double least = windmpc_min(config->min_power / config->rated_power, task->low[i]);
            const double most = windmpc_min(task->models[i].previous + (t + 1) * ramp, 1);
            if (!task->steered[i]) continue;
            p->lower[i][t] = windmpc_max(task->low[i] - t * ramp, least) - EDGE;
            p->upper[i][t] = (t ? most : task->high[i]) + EDGE;
            lower += p->lower[i][t];
            upper += p->upper[i][t];
            wind += capacities[i].available[t];
        }
        inset = INSET * (upper - lower);
        wind = windmpc_min(request, windmpc_max(wind, likely));
        p->total[t] = t ? windmpc_clip(wind, lower + inset, upper - inset) : task->target;
    }
}
