/* Farm mode's cost: the nominal shares, and how much the loads count.
 *
 * With wind to spare the shares are even, and the loads alone move them. The more of the wind's
 * power the request needs, the more they lean towards turbines with wind, and away from those whose
 * wakes starve others. A rotor that speeds up gets more, which damps its pitch loop. */
#include "windmpc_plan.h"

/* [1] A request under this share of the wind's power leaves every turbine room. */
#define SPARE_UTILISATION 0.5
/* [1] At a utilisation higher by this, the request needs all of the wind. */
#define SCARCITY_RANGE 0.35
/* [1] With wind to spare, the shaft's weight grows by this many times itself. */
#define SPARE_SHAFT 12.0
/* [1/s] Of the delay and lag. Behind them the forecast already smooths the moves. */
#define SPARE_FADE 0.3

/* The power in the wind that a turbine's share goes by. */
static double share_power(const windmpc_farm *farm, const windmpc_prediction *predictions, int i)
{
    const double wind = predictions[i].wind, filtered = predictions[i].filtered_wind;
    return windmpc_wind_power(farm->turbines[i].type,
                              wind + farm->config->share_filter * (filtered - wind), AMPLE_POWER);
}

/* Returns the wind's scarcity: 0 with wind to spare, and 1 when the request needs all of it. */
static double set_nominal_shares(const windmpc_state *state, const windmpc_farm *farm,
                                 const windmpc_prediction *predictions, const windmpc_task *task,
                                 windmpc_stage *stage)
{
    const windmpc_config *config = farm->config;
    const double rating = windmpc_max(task->rating, 1);
    double leans[TURBINES], supply = 0, mean_lean = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const double power = share_power(farm, predictions, i);
        leans[i] = power - config->wake_weight * state->turbines[i].wake.mean_price;
        supply += task->steered[i] * power;
    }
    const double utilisation = task->total / windmpc_max(supply, LEAST_SUPPLY);
    const double scarcity = windmpc_ramp01((utilisation - SPARE_UTILISATION) / SCARCITY_RANGE);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_type *type = farm->turbines[i].type;
        leans[i] = config->share_gain * scarcity * leans[i] +
                   type->damping * predictions[i].acceleration / type->rated_speed;
        mean_lean += task->steered[i] * leans[i] / rating;
    }
    for (int i = 0; i < TURBINES; ++i) {
        stage->turbines[i].nominal = leans[i] + (task->total / rating - mean_lean);
    }
    return scarcity;
}

/* How many times its weight the shaft's load costs. */
static double shaft_factor(const windmpc_link *link, double scarcity)
{
    const double spare = (1 - scarcity) * (1 - scarcity);
    return 1 + SPARE_SHAFT * spare * spare / (1 + SPARE_FADE * windmpc_response_time(link));
}

/* `power` is the one that the model was linearised about. */
static void weigh_model(windmpc_model *model, const double *weights, const double *mean_loads,
                        double power)
{
    for (int o = 0; o < OUTPUTS; ++o) {
        for (int s = 0; s < STATES; ++s) model->c[o][s] *= weights[o];
        model->d[o] *= weights[o];
        model->f[o] *= weights[o];
        model->offset[o] = weights[o] * (model->offset[o] - mean_loads[o]) - model->d[o] * power;
    }
    for (int s = 0; s < STATES; ++s) model->drift[s] -= model->b[s] * power;
}

void windmpc_set_costs(windmpc_state *state, const windmpc_farm *farm,
                       const windmpc_prediction *predictions, const windmpc_task *task,
                       windmpc_stage *stage)
{
    const windmpc_config *config = farm->config;
    const double scarcity = set_nominal_shares(state, farm, predictions, task, stage);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_turbine *turbine = &farm->turbines[i];
        windmpc_turbine_state *self = &state->turbines[i];
        windmpc_model *model = &stage->turbines[i].model;
        const double weights[OUTPUTS] = {
            windmpc_output_weight(config, turbine->type, THRUST),
            windmpc_output_weight(config, turbine->type, SHAFT_TORQUE) *
                WINDMPC_SQRT(shaft_factor(turbine->link, scarcity))};
        const double time = self->was_steered ? config->load_time : 1;
        for (int o = 0; o < OUTPUTS; ++o) {
            self->mean_loads[o] += (model->offset[o] - self->mean_loads[o]) / time;
        }
        weigh_model(model, weights, self->mean_loads, predictions[i].power);
        self->was_steered = task->steered[i];
    }
    windmpc_set_weights(stage, farm);
}
