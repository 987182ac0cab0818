#include "windmpc_paper.h"

#include "windmpc_condense.h"

static void load_model(windmpc_model *model, const windmpc_config *config, const double *value)
{
    WINDMPC_MEMCPY(model->a, config->a, sizeof model->a);
    WINDMPC_MEMCPY(model->b, config->b, sizeof model->b);
    WINDMPC_MEMCPY(model->e, config->e, sizeof model->e);
    for (int o = 0; o < OUTPUTS; ++o) {
        const double weight = windmpc_output_weight(config, o);
        for (int s = 0; s < STATES; ++s) model->c[o][s] = weight * config->c[o][s];
        model->d[o] = weight * config->d[o];
        model->f[o] = weight * config->f[o];
    }
    model->start[0] = value[PITCH] - config->design_pitch;
    model->start[1] = value[ROTOR_SPEED] - config->rated_speed / config->gear_ratio;
    model->start[2] = value[GENERATOR_SPEED] - config->rated_speed;
}

static double wind_power(const windmpc_config *config, const windmpc_reading *reading)
{
    const double wind = reading->value[WIND];
    return windmpc_min(config->cubic_power * wind * wind * wind / config->rated_power, 1);
}

void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                     const windmpc_input *in, windmpc_task *task)
{
    const double share = windmpc_min(common->demand / windmpc_max(common->running, 1), 1);
    const double band =
        windmpc_min(config->band / config->rated_power, windmpc_min(share, 1 - share));
    double supply = 0;
    (void)in;
    task->count = common->running;
    task->base = share;
    task->target = share * common->running;
    task->needs_solve = common->running > 0 && !(band < LEAST_BAND);

    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_reading *reading = &common->readings[i];
        windmpc_wind_filter *filter = &mode->filters[i];
        windmpc_model *model = &task->models[i];
        if (!common->started) windmpc_wind_start(filter, reading->value[WIND]);
        windmpc_wind_update(filter, reading->value[WIND]);
        windmpc_wind_forecast(filter, config->wind_model[i], config->mean_wind[i], HORIZON,
                              model->wind, model->gust);
        task->steered[i] = reading->running;
        if (!reading->running) continue;

        load_model(model, config, reading->value);
        for (int s = 0; s < STATES && mode->has_prediction[i]; ++s) {
            model->pull[s] = mode->predicted[i][s] - model->start[s];
        }
        for (int t = 0; t < HORIZON; ++t) {
            model->wind[t] -= config->design_wind;
            task->parameters.lower[i][t] = -band;
            task->parameters.upper[i][t] = band;
        }
        task->low[i] = share - band;
        task->high[i] = share + band;
        supply += reading->available >= 0 ? reading->available : wind_power(config, reading);
    }
    /* The published problem does not act on this; it only makes the status true. */
    task->limited = common->demand > supply + ROUNDING;
    task->outlook.target = common->demand;
    task->outlook.available = supply;
}

/* Keeps the one-step nominal prediction. It starts from the measured state: from the interpolated
 * one it would drift with the linear model, away from a turbine that is short of wind. */
void windmpc_send(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                  const windmpc_task *task, const windmpc_plan *plan)
{
    (void)config;
    WINDMPC_MEMCPY(common->sent, task->planned, sizeof common->sent);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_model *model = &task->models[i];
        mode->has_prediction[i] = plan && common->readings[i].running;
        if (!mode->has_prediction[i]) continue;
        WINDMPC_MEMCPY(mode->predicted[i], model->start, sizeof model->start);
        windmpc_advance(model, mode->predicted[i], plan->first[i], model->wind[0], 0);
    }
}
