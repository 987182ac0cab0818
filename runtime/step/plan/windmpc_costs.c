/* Farm mode's cost: the nominal shares, and how much the loads count.
 *
 * The shares lean towards turbines with wind, which steadies their thrust, and away from those
 * whose wakes starve others, or whose blades are near their least pitch. Where all have ample wind,
 * the shares are even. */
#include "windmpc_plan.h"

/* [1] Of the wind's power. A smaller request leans less, or some shares would be under zero. */
#define FULL_LEAN 0.4
/* [pu] With this much power in its wind, a turbine's thrust gains nothing from a move of power. */
#define PLENTY 2.5
/* [1/s] Of the delay and lag. Behind them the forecast already smooths the moves. */
#define SPARE_FADE 0.3

/* 0..1: how near a turbine's mean wind is to plenty. */
static double plenty(const windmpc_type *type, const windmpc_estimate *estimate)
{
    return windmpc_wind_power(type, estimate->mean_wind, PLENTY) / PLENTY;
}

/* The power in the wind that a turbine's share goes by. */
static double share_power(const windmpc_farm *farm, const windmpc_prediction *predictions, int i)
{
    const double wind = predictions[i].wind, recent = predictions[i].recent_wind;
    return windmpc_wind_power(farm->turbines[i].type,
                              wind + farm->config->share_filter * (recent - wind), AMPLE_POWER);
}

/* A pitched rotor keeps its thrust through a gust if its power rises with the wind. */
static double gust_share(const windmpc_type *type, const windmpc_estimate *estimate, double wind)
{
    const double gust =
        (wind - estimate->mean_wind) / windmpc_max(estimate->mean_wind, type->cut_in);
    return type->gust_gain * (1 - plenty(type, estimate)) * gust;
}

/* Near its least pitch, a turbine's thrust peaks and its pitch loop swings. So it is spared there,
 * and gets more while its rotor speeds up, which damps the swing. */
static double pitch_share(const windmpc_type *type, const windmpc_prediction *prediction)
{
    const double near = 1 / (1 + windmpc_square(prediction->pitch / type->damping_pitch));
    const double damping = type->damping * prediction->acceleration / type->rated_speed;
    return near * (damping - type->pitch_reserve);
}

/* `level` is the even share. */
static void set_nominal_shares(const windmpc_state *state, const windmpc_farm *farm,
                               const windmpc_prediction *predictions, const windmpc_task *task,
                               double level, windmpc_stage *stage)
{
    const windmpc_config *config = farm->config;
    double leans[TURBINES], supply = 0, mean_lean = 0;
    for (int i = 0; i < TURBINES; ++i) {
        leans[i] = share_power(farm, predictions, i);
        supply += windmpc_steered_rating(task, farm, i) * leans[i];
    }
    const double utilisation = task->total / windmpc_max(supply, LEAST_SUPPLY);
    const double gain = config->share_gain * windmpc_ramp01(utilisation / FULL_LEAN);
    /* Wakes cost power only where the wind is needed. */
    const double need = windmpc_ramp01(1 + (utilisation - 1) / FULL_LEAN);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_type *type = farm->turbines[i].type;
        const windmpc_turbine_state *self = &state->turbines[i];
        leans[i] = gain * (leans[i] - need * level * config->wake_weight * self->wake.mean_price) +
                   WINDMPC_SQRT(level) * (gust_share(type, &self->estimate, predictions[i].wind) +
                                          pitch_share(type, &predictions[i]));
        mean_lean +=
            windmpc_share_of(farm, windmpc_steered_rating(task, farm, i) * leans[i], task->rating);
    }
    for (int i = 0; i < TURBINES; ++i) stage->turbines[i].nominal = leans[i] + (level - mean_lean);
}

/* How many times its weight the shaft's load costs: more in ample wind, and at a low power, beside
 * which the same swing is large. */
static double shaft_factor(const windmpc_config *config, const windmpc_link *link, double ample,
                           double level)
{
    const double fade = 1 + SPARE_FADE * windmpc_response_time(link), floor = config->shaft_floor;
    return (1 + config->spare_shaft * ample * ample * ample / fade) *
           windmpc_square((floor + 0.5) / (floor + level));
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

/* A turbine's cost counts by its rating. So all types move by like shares of their ratings, and
 * each weighs a move against its loads as it would in a farm of its own. */
static void to_farm_units(windmpc_turbine_stage *part, double rating)
{
    const double root = WINDMPC_SQRT(rating);
    windmpc_model *model = &part->model;
    for (int o = 0; o < OUTPUTS; ++o) {
        for (int s = 0; s < STATES; ++s) model->c[o][s] *= root;
        model->d[o] /= root;
        model->f[o] *= root;
        model->offset[o] *= root;
    }
    for (int s = 0; s < STATES; ++s) model->b[s] /= rating;
    for (int t = 0; t < HORIZON; ++t) {
        part->lower[t] *= rating;
        part->upper[t] *= rating;
        part->soft_upper[t] *= rating;
    }
    part->nominal *= rating;
    part->previous *= rating;
    part->input_weight /= rating;
    part->move_weight /= rating;
}

void windmpc_set_costs(windmpc_state *state, const windmpc_farm *farm,
                       const windmpc_prediction *predictions, const windmpc_task *task,
                       windmpc_stage *stage)
{
    const windmpc_config *config = farm->config;
    const double level = windmpc_share_of(farm, windmpc_max(task->total, 0), task->rating);
    double ample = 0;
    int regrouped = 0;
    set_nominal_shares(state, farm, predictions, task, level, stage);
    for (int i = 0; i < TURBINES; ++i) {
        regrouped |=
            task->steered[i] != state->turbines[i].was_steered && !windmpc_is_first_step(state);
        const double own = plenty(farm->turbines[i].type, &state->turbines[i].estimate);
        ample += windmpc_share_of(farm, windmpc_steered_rating(task, farm, i) * own, task->rating);
    }
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_turbine *turbine = &farm->turbines[i];
        windmpc_turbine_state *self = &state->turbines[i];
        windmpc_model *model = &stage->turbines[i].model;
        const double weights[OUTPUTS] = {
            windmpc_output_weight(config, turbine->type, THRUST),
            windmpc_output_weight(config, turbine->type, SHAFT_TORQUE) *
                WINDMPC_SQRT(shaft_factor(config, turbine->link, ample, level))};
        const double time = self->was_steered ? config->load_time : 1;
        for (int o = 0; o < OUTPUTS; ++o) {
            self->mean_loads[o] += (model->offset[o] - self->mean_loads[o]) / time;
        }
        /* Or a turbine that returns, and its stand-ins, would cling to their powers. */
        if (regrouped) {
            const double most = windmpc_wind_power(turbine->type, self->estimate.recent_wind, 1);
            const double move =
                windmpc_clip(stage->turbines[i].nominal, 0, most) - predictions[i].power;
            self->mean_loads[SHAFT_TORQUE] =
                model->offset[SHAFT_TORQUE] + model->d[SHAFT_TORQUE] * move;
        }
        weigh_model(model, weights, self->mean_loads, predictions[i].power);
        self->was_steered = task->steered[i];
    }
    windmpc_set_weights(stage, farm);
    for (int i = 0; i < TURBINES && WINDMPC_TYPES > 1; ++i)
        to_farm_units(&stage->turbines[i], farm->turbines[i].rating);
}
