#include "windmpc_limits.h"

#include "windmpc_model.h"

/* What the torque curve allows, or rated power while the blades are pitched at speed. */
static double holdable(const windmpc_config *config, double gain, double pitch, double speed)
{
    const double curve = windmpc_ramp01(gain * windmpc_curve_power(config, speed));
    const double pitched =
        windmpc_ramp01(pitch / PITCH_FADE) *
        windmpc_ramp01(HOLDING_SLOPE * (speed / config->rated_speed - HOLDING_SPEED));
    return curve + (1 - curve) * pitched;
}

void windmpc_find_tiers(windmpc_capacity *capacity, const windmpc_config *config,
                        const windmpc_reading *reading, const windmpc_estimate *turbine,
                        double storm, const windmpc_model *model)
{
    /* With no input change, `drift` is the state's change over the next second. */
    const double pitch = reading->value[PITCH], speed = reading->value[GENERATOR_SPEED];
    const double least_pitch = pitch + windmpc_min(model->drift[0], 0);
    const double safe = holdable(config, config->hold_margin * turbine->curve_gain,
                                 reading->rejected & WINDMPC_REJECTED_PITCH ? 0 : least_pitch,
                                 speed + windmpc_min(model->drift[2], 0));
    const double likely = holdable(config, LIKELY_GAIN * turbine->curve_gain, pitch,
                                   speed + windmpc_max(model->drift[2], 0));
    const double top = storm * (reading->available < 0 ? 1 : reading->available);
    capacity->counted_on = windmpc_min(safe, top);
    capacity->tiers[SAFE] = windmpc_min(capacity->counted_on, turbine->ceiling);
    capacity->tiers[LIKELY] = windmpc_min(windmpc_min(likely, top), turbine->ceiling);
    /* Asking for much more would gain nothing, unless the speed behind the estimate is in doubt. */
    capacity->tiers[TOP] =
        reading->available >= 0 || reading->rejected & STATE_BITS
            ? top
            : windmpc_min(TOP_GAIN * capacity->tiers[LIKELY] + TOP_HEADROOM, top);
    capacity->delivers = windmpc_min(likely, turbine->ceiling);
    capacity->least = windmpc_min(config->min_power / config->rated_power, top);
}

windmpc_bounds windmpc_bound_setpoints(windmpc_capacity *capacities, const windmpc_config *config,
                                       const windmpc_common *common, double request,
                                       windmpc_task *task)
{
    const double ramp = config->ramp / config->rated_power;
    double low = 0, tiers[TIERS] = {0}, part[TIERS], safe = 0, wind = 0;
    windmpc_bounds bounds;

    for (int i = 0; i < TURBINES; ++i) {
        windmpc_capacity *turbine = &capacities[i];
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
        const double width = windmpc_max(tiers[k] - tiers[k - 1], TINY);
        part[k] = windmpc_clip((request - tiers[k - 1]) / width, 0, 1);
    }
    for (int i = 0; i < TURBINES; ++i) {
        const double *own = capacities[i].tiers;
        if (!common->readings[i].running) continue;
        task->high[i] = own[SAFE];
        for (int k = LIKELY; k < TIERS; ++k) task->high[i] += part[k] * (own[k] - own[k - 1]);
    }
    task->target = windmpc_clip(request, low, tiers[TOP]);
    task->limited =
        !windmpc_within(common->demand, low - ROUNDING, windmpc_min(safe, wind) + ROUNDING);

    bounds.room[0] = windmpc_clip((request - low) / (ROOM_BAND * TURBINES), 0, 1);
    bounds.room[1] = windmpc_clip((tiers[SAFE] - request) / (ROOM_BAND * TURBINES), 0, 1);
    bounds.likely = tiers[LIKELY];
    return bounds;
}

void windmpc_bound_plan(const windmpc_capacity *capacities, const windmpc_config *config,
                        const windmpc_common *common, double request, double likely,
                        windmpc_task *task)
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
            wind += capacities[i].available[t];
        }
        inset = INSET * (upper - lower);
        wind = windmpc_min(request, windmpc_max(wind, likely));
        p->total[t] = t ? windmpc_clip(wind, lower + inset, upper - inset) : task->target;
    }
}
