/* Paper mode: one operating point, a fixed wind model per turbine, inputs about demand / n. */
#include "windmpc_mode.h"

#include "windmpc_screen.h"
#include "windmpc_wind.h"

static void load_model(const windmpc_config *config, const windmpc_type *type, windmpc_model *model)
{
    WINDMPC_MEMCPY(model->a, config->a, sizeof model->a);
    WINDMPC_MEMCPY(model->b, config->b, sizeof model->b);
    WINDMPC_MEMCPY(model->e, config->e, sizeof model->e);
    for (int o = 0; o < OUTPUTS; ++o) {
        const double weight = windmpc_output_weight(config, type, o);
        for (int s = 0; s < STATES; ++s) model->c[o][s] = weight * config->c[o][s];
        model->d[o] = weight * config->d[o];
        model->f[o] = weight * config->f[o];
    }
}

/* The measured state, counted from the operating point. */
static void measure_state(const windmpc_reading *reading, const windmpc_type *type, double *x)
{
    x[X_PITCH] = reading->value[PITCH] - type->design_pitch;
    x[X_ROTOR_SPEED] = reading->value[ROTOR_SPEED] - type->rated_speed / type->gear_ratio;
    x[X_GENERATOR_SPEED] = reading->value[GENERATOR_SPEED] - type->rated_speed;
}

static double available_power(const windmpc_farm *farm, const windmpc_reading *reading)
{
    const double wind = reading->value[WIND];
    if (!reading->running) return 0;
    if (reading->reported_available >= 0) return reading->reported_available;
    return windmpc_min(farm->config->cubic_power * wind * wind * wind / farm->base_power, 1);
}

void windmpc_prepare(windmpc_state *state, const windmpc_input *in, windmpc_scratch *scratch)
{
    const windmpc_farm *farm = &scratch->farm;
    const windmpc_config *config = farm->config;
    const double share = windmpc_even_share(state, farm);
    const double band = windmpc_min(config->band / farm->base_power, windmpc_min(share, 1 - share));
    windmpc_task *task = &scratch->task;
    windmpc_stage *stage = &scratch->shared.stage;
    (void)in;

    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        windmpc_turbine_stage *part = &stage->turbines[i];
        const double wind = self->reading.value[WIND];
        if (windmpc_is_first_step(state)) windmpc_start_wind(&self->wind_filter, wind);
        windmpc_update_wind(&self->wind_filter, wind);
        windmpc_forecast_wind(&self->wind_filter, config->wind_model[i], config->mean_wind[i],
                              HORIZON, part->wind, part->gust);
        if (!self->reading.running) continue;

        windmpc_steer(task, stage, farm, i);
        load_model(config, farm->turbines[i].type, &part->model);
        measure_state(&self->reading, farm->turbines[i].type, part->start);
        for (int s = 0; s < STATES && self->has_prediction; ++s) {
            part->to_predicted[s] = self->predicted[s] - part->start[s];
        }
        for (int t = 0; t < HORIZON; ++t) {
            part->wind[t] -= config->design_wind;
            part->lower[t] = -band;
            part->upper[t] = band;
        }
        task->low[i] = share - band;
        task->high[i] = share + band;
        task->report.available += available_power(farm, &self->reading);
    }
    windmpc_set_weights(stage, farm);
    task->base = share;
    task->total = share * task->rating;
    task->needs_solve = task->count > 0 && !(band < LEAST_BAND);
    /* The published problem does not act on this; it only makes the status true. */
    task->report.target = windmpc_min(state->demand, state->export_limit);
    task->limited = task->report.target > task->report.available + ROUNDING;
    if (task->report.target < state->demand) task->report.set_by = WINDMPC_SET_BY_EXPORT_LIMIT;
}

/* Keeps the one-step nominal prediction. It starts from the measured state: from the interpolated
 * one it would drift with the linear model, away from a turbine that is short of wind. */
void windmpc_send(windmpc_state *state, windmpc_scratch *scratch, const double *first)
{
    const windmpc_config *config = scratch->farm.config;
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        const windmpc_type *type = scratch->farm.turbines[i].type;
        windmpc_model model;
        self->sent = scratch->task.planned[i];
        self->has_prediction = first && self->reading.running;
        if (!self->has_prediction) continue;
        WINDMPC_MEMSET(&model, 0, sizeof model);
        load_model(config, type, &model);
        measure_state(&self->reading, type, self->predicted);
        windmpc_advance(&model, self->predicted, first[i],
                        self->reading.value[WIND] - config->design_wind, 0);
    }
}

void windmpc_describe(const windmpc_state *state, const windmpc_scratch *scratch,
                      windmpc_diagnostics *diagnostics)
{
    const windmpc_farm *farm = &scratch->farm;
    const windmpc_task *task = &scratch->task;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_reading *reading = &state->turbines[i].reading;
        const int bound = windmpc_bound_side(task, farm, i) != 0;
        diagnostics->wind[i] = reading->value[WIND];
        diagnostics->available[i] = available_power(farm, reading) * farm->base_power;
        diagnostics->bound_by[i] = !reading->running ? WINDMPC_BOUND_BY_STOPPED
                                   : bound           ? WINDMPC_BOUND_BY_BAND
                                                     : WINDMPC_BOUND_BY_NOTHING;
    }
}
