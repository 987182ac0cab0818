#include "windmpc_farm.h"

#include "windmpc_shares.h"

/* Turbine i's forecasts, model and capacity at the set-point's arrival. Returns its surplus. */
static double predict(windmpc_mode *mode, const windmpc_config *config,
                      const windmpc_reading *reading, int i, windmpc_task *task)
{
    windmpc_estimate *turbine = &mode->observer.turbines[i];
    windmpc_arrival *arrival = &mode->arrivals[i];
    windmpc_capacity *capacity = &mode->capacities[i];
    windmpc_model *model = &task->models[i];
    /* Nothing is counted on from a turbine that a storm is about to stop. */
    const double storm = reading->usable & WINDMPC_REJECTED_WIND
                             ? windmpc_ramp01(config->cut_out + 1 - turbine->recent_wind)
                             : 1;
    const double correction =
        reading->available < 0
            ? 0
            : reading->available - windmpc_wind_power(config, turbine->x[GUST], 1);
    double wind;

    windmpc_forecast_arrival(turbine, config, &mode->observer.responses[i], arrival, model);
    windmpc_forecast_power(config, model, arrival->variance, correction, storm, capacity->available,
                           task->parameters.reserve[i]);
    for (int t = 0; t < HORIZON; ++t) model->wind[t] -= arrival->wind;
    windmpc_linearise(config, arrival->state, arrival->governor.floor, arrival->power,
                      arrival->wind, model);
    wind = windmpc_max(arrival->wind, MODEL_LEAST_WIND);
    mode->wakes.of[i].ct =
        reading->running * windmpc_ramp01(model->offset[0] / config->swept_pressure / wind / wind);
    windmpc_find_tiers(capacity, config, reading, arrival, storm, model);
    model->previous = mode->planned[i];
    return arrival->power * model->drift[GENERATOR] / config->filter_corner /
           windmpc_max(arrival->state[GENERATOR], MODEL_LEAST_SPEED * config->rated_speed);
}

/* What the farm delivers if the steered turbines give `power`. */
static double at_meter(const windmpc_mode *mode, double power)
{
    return (1 - mode->meter.losses) * windmpc_max(power + mode->held + mode->meter.hidden, 0);
}

static void set_target(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                       const windmpc_input *in, double delivered, windmpc_task *task)
{
    windmpc_supply supply;
    double safe = 0, likely = 0, released;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_capacity *capacity = &mode->capacities[i];
        safe += task->steered[i] * capacity->tiers[SAFE];
        likely += task->steered[i] * capacity->tiers[LIKELY];
        mode->available.of[i].most = task->steered[i] * capacity->most;
    }
    released =
        windmpc_release(&mode->available, config, &mode->wakes, mode->observer.turbines, mode->age);
    supply.delivered = delivered;
    supply.safe = at_meter(mode, safe);
    supply.likely = at_meter(mode, likely);
    supply.available = at_meter(mode, released);
    supply.firm = at_meter(
        mode, windmpc_find_firm(&mode->firm, config, &mode->available, released, mode->age));
    windmpc_set_target(&mode->grid, config, common, in, &supply, mode->age);
    if (mode->age < 1) windmpc_fill(&mode->targets, mode->grid.target);
    windmpc_push(&mode->targets, mode->grid.target);
    task->outlook.target = mode->grid.target;
    task->outlook.available = supply.available;
    task->outlook.firm = supply.firm;
    task->outlook.set_by = mode->grid.set_by;
}

static void set_costs(windmpc_mode *mode, const windmpc_config *config, windmpc_task *task)
{
    const double strain = windmpc_share_out(config, mode->arrivals, &mode->wakes, task);
    const double weights[OUTPUTS] = {windmpc_output_weight(config, 0),
                                     windmpc_output_weight(config, 1) *
                                         WINDMPC_SQRT(windmpc_shaft_factor(config, strain))};
    for (int i = 0; i < TURBINES; ++i) {
        const double time = mode->was_steered[i] ? config->load_time : 1;
        windmpc_aim_outputs(&task->models[i], weights, mode->arrivals[i].power, time,
                            mode->mean_loads[i]);
        mode->was_steered[i] = task->steered[i];
    }
    task->move_weight = windmpc_power_weight(config, config->move_weight);
}

void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                     const windmpc_input *in, windmpc_task *task)
{
    windmpc_sum sum;
    windmpc_delivery delivery;
    double surplus = 0, doubtful = 0, change, forecast, owed, request, likely;

    windmpc_check_demand(common,
                         common->started ? mode->demand.past.at[0]
                                         : config->design_demand / config->rated_power,
                         &mode->tiny_demands);
    if (!common->started) windmpc_fill(&mode->demand.past, common->demand);
    change = windmpc_anticipate(&mode->demand, config, common->demand) - common->demand;
    windmpc_observe(&mode->observer, config, common, mode->age,
                    windmpc_min((1 + mode->request.trim) / (1 - mode->meter.losses), 1), &sum);
    if (!common->started) WINDMPC_MEMCPY(mode->planned, common->sent, sizeof mode->planned);
    delivery = windmpc_read_meter(&mode->meter, config, common, &sum, in->meter);
    windmpc_update_trim(&mode->request, config, &sum, mode->meter.hidden, delivery, mode->age);
    windmpc_follow_wakes(&mode->wakes, config, common, mode->observer.turbines, mode->age);

    mode->reached = mode->held = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_stray *stray = &mode->observer.strays[i];
        const double own_surplus = predict(mode, config, &common->readings[i], i, task);
        task->steered[i] = common->readings[i].running && !stray->deaf && !stray->lost;
        task->count += task->steered[i];
        surplus += task->steered[i] * own_surplus;
        doubtful += task->steered[i] * mode->capacities[i].doubtful;
        mode->reached += task->steered[i] * mode->observer.responses[i].reached;
        mode->held += !task->steered[i] * stray->held;
    }
    windmpc_remember(&mode->wakes, mode->observer.turbines, mode->age);
    set_target(mode, config, common, in, delivery.power, task);
    mode->age = windmpc_min(mode->age + 1, OLDEST_AGE);
    forecast = windmpc_look_ahead(&mode->grid, config, change);
    mode->wanted = windmpc_set_request(&mode->request, forecast, surplus) - mode->meter.hidden;
    request = mode->wanted - mode->held;
    owed = mode->grid.target / (1 - mode->meter.losses) - mode->meter.hidden - mode->held;
    likely = windmpc_bound_setpoints(mode->capacities, config, owed, request, task);
    windmpc_bound_plan(mode->capacities, config, request, likely, task);
    set_costs(mode, config, task);
    task->limited |=
        WINDMPC_FABS(task->target - mode->reached) > task->count * config->turbine_ramp + ROUNDING;
    task->limited |= doubtful > windmpc_miss_band(mode->grid.target);
    task->limited =
        windmpc_judge(&mode->watch, config, common, &mode->targets, delivery, task->limited);
    task->limited |= mode->grid.is_short;
    task->needs_solve = task->count > 0;
}

/* The steered turbines are asked beyond their plan, by the lead that their lag needs. The strays
 * get their probes, and what the others cannot take, in case they do listen. */
void windmpc_send(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                  const windmpc_task *task, const windmpc_plan *plan)
{
    const double ramp = config->ramp / config->rated_power, reach = windmpc_reach(config);
    const double share = mode->wanted / windmpc_max(common->running, 1);
    const double change = task->target - mode->reached;
    const double lead = windmpc_lead(config, change, task->count);
    const double spare =
        (mode->wanted - mode->held - task->target) / windmpc_max(common->running - task->count, 1);
    double low[TURBINES], high[TURBINES], near[TURBINES], far[TURBINES];
    double total = task->target + lead;
    (void)plan;

    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_capacity *capacity = &mode->capacities[i];
        const double last = common->sent[i], from = mode->observer.responses[i].reached;
        const double centre = from + (change + lead) / windmpc_max(task->count, 1);
        double *sent = &common->sent[i];
        low[i] = windmpc_clip(capacity->least, last - ramp, last + ramp);
        high[i] = windmpc_clip(capacity->most, low[i], last + ramp);
        if (task->steered[i]) {
            mode->planned[i] = task->planned[i];
            *sent = task->planned[i] + windmpc_lead(config, task->planned[i] - from, 1);
        } else {
            *sent = windmpc_probe(&mode->observer.strays[i], config, share) + spare;
            *sent = common->readings[i].running * windmpc_clip(*sent, low[i], high[i]);
            total += mode->planned[i] = low[i] = high[i] = *sent;
        }
        near[i] = windmpc_clip(centre - reach, low[i], high[i]);
        far[i] = windmpc_clip(centre + reach, low[i], high[i]);
    }
    /* If one turbine's ramp held it back from a trade with the others, the sum would be off. */
    windmpc_settle(near, far, total, common->sent);
    windmpc_settle(low, high, total, common->sent);
    for (int i = 0; i < TURBINES; ++i)
        windmpc_follow(&mode->observer.responses[i], config, common->sent[i]);
}
