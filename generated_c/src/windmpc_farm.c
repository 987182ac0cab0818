#include "windmpc_farm.h"

#include "windmpc_forecast.h"
#include "windmpc_model.h"

/* Turbine i's forecasts, model and capacity. */
static void predict(windmpc_mode *mode, const windmpc_config *config,
                    const windmpc_reading *reading, int i, windmpc_task *task)
{
    windmpc_estimate *turbine = &mode->turbines[i];
    windmpc_capacity *capacity = &mode->capacities[i];
    windmpc_model *model = &task->models[i];
    /* Nothing is counted on from a turbine that a storm is about to stop. */
    const double storm = reading->rejected & WINDMPC_REJECTED_WIND
                             ? 1
                             : windmpc_ramp01(config->cut_out + 1 - turbine->recent_wind);
    const double wind = windmpc_max(turbine->wind, MODEL_LEAST_WIND);

    windmpc_forecast_wind(turbine, config, mode->wakes.previews[i].push, model);
    windmpc_forecast_power(config, model, reading->available, storm, capacity->available,
                           task->parameters.reserve[i]);
    for (int t = 0; t < HORIZON; ++t) model->wind[t] -= turbine->wind;
    windmpc_linearise(config, reading->value, turbine->wind, model);
    mode->wakes.ct[i] =
        reading->running * windmpc_ramp01(model->offset[0] / config->swept_pressure / wind / wind);
    mode->speed_changes[i] = model->drift[2];
    windmpc_find_tiers(capacity, config, reading, turbine, storm, model);
    windmpc_aim_outputs(model, config, windmpc_ramp01(reading->value[POWER]),
                        turbine->was_running ? config->load_time : 1, mode->mean_loads[i]);

    WINDMPC_MEMCPY(turbine->last, reading->value, sizeof turbine->last);
    turbine->counted_on = capacity->counted_on;
    turbine->last_rejected = reading->rejected;
    turbine->was_running = reading->running;
}

/* The nominal shares add up to the target. The more of the wind's power that needs, the more they
 * lean towards turbines with wind to spare and away from those whose wakes starve others. */
static void share_out(const windmpc_mode *mode, const windmpc_config *config,
                      const windmpc_common *common, windmpc_task *task)
{
    double supply = 0, mean = 0, gain;
    const double running = windmpc_max(common->running, 1);
    for (int i = 0; i < TURBINES; ++i) {
        const double power = windmpc_wind_power(config, mode->turbines[i].wind, AMPLE_POWER);
        if (!common->readings[i].running) continue;
        task->models[i].nominal = power - config->wake_weight * mode->wakes.cost[i];
        mean += task->models[i].nominal / running;
        supply += power;
    }
    gain = config->share_gain * windmpc_min(task->target / windmpc_max(supply, LEAST_SUPPLY), 1);
    for (int i = 0; i < TURBINES; ++i) {
        task->models[i].nominal = task->target / running + gain * (task->models[i].nominal - mean);
    }
}

void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                     windmpc_task *task)
{
    double request;
    int steady = 1;
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_believe_power(&mode->turbines[i], &common->readings[i]);
        steady &= common->readings[i].running == mode->turbines[i].was_running;
    }
    windmpc_update_trim(&mode->request, config, common, mode->bounds.room, steady);
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_reading *reading = &common->readings[i];
        const double first = windmpc_ramp01(reading->value[POWER]);
        task->models[i].previous = common->started ? common->sent[i] : first;
        windmpc_learn(&mode->turbines[i], config, reading, task->models[i].previous, mode->age);
    }
    windmpc_price_wakes(&mode->wakes, config, common, mode->turbines, mode->age);
    windmpc_look_upstream(&mode->wakes, config, common, mode->turbines, mode->age);
    for (int i = 0; i < TURBINES; ++i) predict(mode, config, &common->readings[i], i, task);
    mode->age = windmpc_min(mode->age + 1, OLDEST_AGE);

    request = windmpc_set_request(&mode->request, config, common, mode->speed_changes);
    mode->bounds = windmpc_bound_setpoints(mode->capacities, config, common, request, task);
    windmpc_bound_plan(mode->capacities, config, common, request, mode->bounds.likely, task);
    share_out(mode, config, common, task);
    task->limited |= WINDMPC_FABS(mode->request.misses) >= PATIENCE;
    task->move_weight = windmpc_power_weight(config, config->move_weight);
    task->needs_solve = common->running > 0;
}

/* Farm mode starts every plan from the measured state, so it keeps nothing of the last. */
void windmpc_remember(windmpc_mode *mode, const windmpc_common *common, const windmpc_task *task,
                      const windmpc_plan *plan)
{
    (void)mode, (void)common, (void)task, (void)plan;
}
