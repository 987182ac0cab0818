#include "windmpc_task.h"

void windmpc_steer(windmpc_task *task, windmpc_stage *stage, const windmpc_farm *farm, int i)
{
    task->steered[i] = stage->turbines[i].steered = 1;
    task->count += 1;
    task->rating += farm->turbines[i].rating;
}

/* A config's weight on a power, as it enters one step's cost. */
static double power_weight(const windmpc_farm *farm, double weight)
{
    const double ratio = farm->first_power / farm->config->power_scale;
    return weight * ratio * ratio / HORIZON;
}

void windmpc_set_weights(windmpc_stage *stage, const windmpc_farm *farm)
{
    const windmpc_config *config = farm->config;
    const double input_weight = power_weight(farm, config->input_weight);
    for (int i = 0; i < TURBINES; ++i) {
        stage->turbines[i].input_weight = input_weight;
        stage->turbines[i].move_weight = power_weight(farm, farm->turbines[i].type->move_weight);
    }
    stage->margin_factor = config->margin_factor;
    stage->accuracy = config->accuracy / farm->base_power;
#if WINDMPC_FARM_MODE
    stage->excess_weight = power_weight(farm, config->reserve_weight) / farm->mean_rating;
#else
    stage->blend_weight = config->blend_weight;
#endif
}

double windmpc_output_weight(const windmpc_config *config, const windmpc_type *type, int load)
{
    return load == THRUST ? WINDMPC_SQRT(config->thrust_weight / HORIZON) / type->thrust_scale
                          : WINDMPC_SQRT(config->shaft_weight / HORIZON) / type->shaft_scale;
}

void windmpc_settle(const windmpc_farm *farm, const double *low, const double *high, double total,
                    double *power)
{
    double missing = total, room = 0, part;
    const double *bound;
    for (int i = 0; i < TURBINES; ++i) {
        power[i] = windmpc_clip(power[i], low[i], high[i]);
        missing -= farm->turbines[i].rating * power[i];
    }
    bound = missing > 0 ? high : low;
    for (int i = 0; i < TURBINES; ++i) room += farm->turbines[i].rating * (bound[i] - power[i]);
    part = windmpc_clip(WINDMPC_FABS(missing) / windmpc_max(WINDMPC_FABS(room), TINY), 0, 1);
    for (int i = 0; i < TURBINES; ++i) {
        power[i] = windmpc_clip(power[i] + part * (bound[i] - power[i]), 0, 1);
    }
}

void windmpc_settle_task(windmpc_task *task, const windmpc_farm *farm, const double *first)
{
    const double even = windmpc_share_of(farm, task->total, task->rating);
    for (int i = 0; i < TURBINES; ++i)
        task->planned[i] = first ? task->base + first[i] / farm->turbines[i].rating : even;
    windmpc_settle(farm, task->low, task->high, task->total, task->planned);
}

int windmpc_bound_side(const windmpc_task *task, const windmpc_farm *farm, int i)
{
    const double near = EDGE + farm->config->accuracy / farm->turbines[i].type->rated_power;
    const double over = task->high[i] - task->planned[i], under = task->planned[i] - task->low[i];
    if (windmpc_min(over, under) > near) return 0;
    /* Where the bounds meet, the lower one has pushed the upper one up, unless both are zero. */
    return over < under || task->high[i] <= 0 ? 1 : -1;
}
