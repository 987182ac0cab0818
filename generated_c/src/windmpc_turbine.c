/* One turbine: correct its model from measurements, then predict its loads and its power. */
#include "windmpc_core.h"

#define WIND_TIME 200.0 /* s over which mean wind and turbulence intensity are taken */

static double ramp01(double x) { return windmpc_clip(x, 0, 1); }

/* The rotor's energy balance over the last second shows how much wind there really was. */
static void learn_wind_gain(windmpc_turbine *turbine, const windmpc_config *config,
                            const double *value)
{
    const double *last = turbine->last;
    const double now = value[ROTOR_SPEED], before = last[ROTOR_SPEED], speed = (now + before) / 2;
    const double wind = turbine->wind_gain * last[WIND], pitch = (value[PITCH] + last[PITCH]) / 2;
    const double taken = value[POWER] * config->rated_power / config->efficiency +
                         config->inertia * speed * (now - before);
    const double ratio = speed * config->rotor_radius / windmpc_max(wind, 1);
    double rotor[2], slope;
    if (wind < config->cut_in + 1 || pitch > 25 || !windmpc_within(ratio, 3, 12)) return;
    windmpc_aerodynamics(config, wind, speed, pitch, rotor);
    slope = 3 * windmpc_max(windmpc_wind_power(config, wind, 1), 0.05) * config->rated_power;
    turbine->wind_gain += 0.02 * windmpc_clip((taken - rotor[0] * speed) / slope, -0.2, 0.2);
    turbine->wind_gain = windmpc_clip(turbine->wind_gain, 0.8, 1.25);
}

/* At fine pitch, power that falls short of its set-point lies on the torque curve, and any other
 * power lies under it. */
static void learn_curve_gain(windmpc_turbine *turbine, const windmpc_config *config,
                             const double *value, double asked)
{
    const double speed = (value[GENERATOR_SPEED] + turbine->last[GENERATOR_SPEED]) / 2;
    double error, weight;
    if (value[PITCH] > 0.3 || turbine->last[PITCH] > 0.3) return;
    if (!windmpc_within(speed / config->rated_speed, 0.4, 0.95)) return;
    error = value[POWER] / windmpc_curve_power(config, speed) - turbine->curve_gain;
    weight = error > 0 ? 1 : ramp01((asked - value[POWER]) / 0.01 - 0.5);
    turbine->curve_gain += 0.2 * weight * windmpc_clip(error, -0.05, 0.05);
    turbine->curve_gain = windmpc_clip(turbine->curve_gain, 0.8, 1.25);
}

/* A turbine that gives far less than it should has tripped or derated without saying so. Its
 * ceiling stays just high enough to keep showing that, and lifts once the power is back. */
static void learn_ceiling(windmpc_turbine *turbine, double power, double expected)
{
    const double evidence = turbine->evidence = ramp01((0.88 * expected - power) / 0.01 - 1);
    const double seen = (windmpc_max(power, 0) + 0.03) / 0.88;
    turbine->ceiling += evidence * (seen - turbine->ceiling) + (1 - evidence) * 0.15;
    turbine->ceiling = windmpc_min(turbine->ceiling, 1);
}

/* A turbine that was last seen held down is still taken to be so while its meter is out. */
void windmpc_believe_power(windmpc_turbine *turbine, windmpc_reading *reading)
{
    double *power = &reading->value[POWER];
    if (reading->rejected & WINDMPC_REJECTED_POWER) {
        *power -= turbine->evidence * windmpc_max(*power - turbine->known_power, 0);
    } else {
        turbine->known_power = *power;
    }
}

/* `sent` is the last set-point, and `age` the number of steps before this one. */
void windmpc_learn(windmpc_turbine *turbine, const windmpc_config *config, windmpc_reading *reading,
                   double sent, double age)
{
    const double *value = reading->value;
    const int32_t bad = reading->rejected | turbine->last_rejected;
    /* A measurement may be a step late, so only what both set-points asked for is owed. */
    const double asked = windmpc_min(sent, turbine->sent_before);
    const int steady = reading->running && turbine->was_running;
    double deviation;

    if (age < 1) {
        deviation = config->design_intensity * value[WIND];
        turbine->variance = deviation * deviation;
        turbine->wind_gain = turbine->curve_gain = 1;
        turbine->recent_wind = value[WIND];
        windmpc_wind_start(&turbine->filter, value[WIND]);
    }
    if (steady && !(bad & (STATE_BITS | WINDMPC_REJECTED_POWER))) {
        if (!(bad & WINDMPC_REJECTED_WIND)) learn_wind_gain(turbine, config, value);
        learn_curve_gain(turbine, config, value, asked);
    }
    if (steady) {
        learn_ceiling(turbine, value[POWER], windmpc_min(asked, turbine->counted_on));
    } else {
        turbine->ceiling = 1;
        turbine->evidence = 0;
    }
    /* It says that it is running, but gives nothing. */
    if (turbine->evidence > 0.5 && value[POWER] < 0.01)
        reading->rejected |= WINDMPC_REJECTED_ONLINE;

    turbine->wind = turbine->wind_gain * value[WIND];
    turbine->recent_wind += (turbine->wind - turbine->recent_wind) / 10;
    turbine->mean_wind += (turbine->wind - turbine->mean_wind) / windmpc_min(age + 1, WIND_TIME);
    deviation = turbine->wind - turbine->mean_wind;
    turbine->variance += (deviation * deviation - turbine->variance) / WIND_TIME;
    windmpc_wind_update(&turbine->filter, turbine->wind);
    turbine->sent_before = sent;
}

static void forecast_wind(windmpc_turbine *turbine, const windmpc_config *config, double push,
                          windmpc_model *model)
{
    const double sigma = WINDMPC_SQRT(turbine->variance);
    double arma[2 * ORDER];
    windmpc_lookup((const double *)&config->wind_models, config->wind_axes,
                   WINDMPC_COUNT(config->wind_models), WINDMPC_COUNT(config->wind_models[0]),
                   2 * ORDER, turbine->mean_wind, sigma / windmpc_max(turbine->mean_wind, 1), arma);
    arma[2 * ORDER - 1] *= sigma;
    windmpc_wind_forecast(&turbine->filter, arma, turbine->mean_wind, push, model);
}

/* The wind's power over the horizon: its forecast, and in `reserve` its robust lower bound. */
static void forecast_power(windmpc_turbine *turbine, const windmpc_config *config, double given,
                           double storm, const windmpc_model *model, double *reserve)
{
    const double correction = given < 0 ? 0 : given - windmpc_wind_power(config, turbine->wind, 1);
    double variance = 0;
    for (int t = 0; t < HORIZON; ++t) {
        const double least = model->wind[t] - config->margin_factor * WINDMPC_SQRT(variance);
        const double power = windmpc_wind_power(config, model->wind[t], 1);
        turbine->available[t] = storm * ramp01(power + correction);
        reserve[t] = storm * ramp01(windmpc_wind_power(config, least, 1) + correction);
        variance += model->gust[t] * model->gust[t];
    }
}

/* What the torque curve allows, or rated power while the blades are pitched at speed. */
static double holdable(const windmpc_config *config, double gain, double pitch, double speed)
{
    const double curve = ramp01(gain * windmpc_curve_power(config, speed));
    const double pitched = ramp01(pitch / 3) * ramp01(20 * (speed / config->rated_speed - 0.85));
    return curve + (1 - curve) * pitched;
}

static void find_tiers(windmpc_turbine *turbine, const windmpc_config *config,
                       const windmpc_reading *reading, double storm, const windmpc_model *model)
{
    /* With no input change, `drift` is the state's change over the next second. */
    const double pitch = reading->value[PITCH], speed = reading->value[GENERATOR_SPEED];
    const double least_pitch = pitch + windmpc_min(model->drift[0], 0);
    const double safe = holdable(config, config->hold_margin * turbine->curve_gain,
                                 reading->rejected & WINDMPC_REJECTED_PITCH ? 0 : least_pitch,
                                 speed + windmpc_min(model->drift[2], 0));
    const double likely = holdable(config, 1.03 * turbine->curve_gain, pitch,
                                   speed + windmpc_max(model->drift[2], 0));
    const double top = storm * (reading->available < 0 ? 1 : reading->available);
    turbine->counted_on = windmpc_min(safe, top);
    turbine->tiers[SAFE] = windmpc_min(turbine->counted_on, turbine->ceiling);
    turbine->tiers[LIKELY] = windmpc_min(windmpc_min(likely, top), turbine->ceiling);
    /* Asking for much more would gain nothing, unless the speed behind the estimate is in doubt. */
    turbine->tiers[TOP] = reading->available >= 0 || reading->rejected & STATE_BITS
                              ? top
                              : windmpc_min(1.15 * turbine->tiers[LIKELY] + 0.03, top);
    turbine->delivers = windmpc_min(likely, turbine->ceiling);
    turbine->least = windmpc_min(config->min_power / config->rated_power, top);
}

/* Weights the outputs, counts loads from their running means and u from zero. */
static void aim_outputs(windmpc_turbine *turbine, const windmpc_config *config, double power,
                        windmpc_model *model)
{
    const double time = turbine->was_running ? config->load_time : 1;
    for (int o = 0; o < OUTPUTS; ++o) {
        const double weight = windmpc_output_weight(config, o);
        turbine->mean_loads[o] += (model->offset[o] - turbine->mean_loads[o]) / time;
        for (int s = 0; s < STATES; ++s) model->c[o][s] *= weight;
        model->d[o] *= weight;
        model->f[o] *= weight;
        model->offset[o] =
            weight * (model->offset[o] - turbine->mean_loads[o]) - model->d[o] * power;
    }
    for (int s = 0; s < STATES; ++s) model->drift[s] -= model->b[s] * power;
}

void windmpc_predict(windmpc_turbine *turbine, const windmpc_config *config,
                     const windmpc_reading *reading, double push, windmpc_model *model,
                     double *reserve)
{
    /* Nothing is counted on from a turbine that a storm is about to stop. */
    const double storm = reading->rejected & WINDMPC_REJECTED_WIND
                             ? 1
                             : ramp01(config->cut_out + 1 - turbine->recent_wind);
    const double wind = windmpc_max(turbine->wind, 2);

    forecast_wind(turbine, config, push, model);
    forecast_power(turbine, config, reading->available, storm, model, reserve);
    for (int t = 0; t < HORIZON; ++t) model->wind[t] -= turbine->wind;
    windmpc_linearise(config, reading->value, turbine->wind, model);
    turbine->ct =
        reading->running * ramp01(model->offset[0] / config->swept_pressure / wind / wind);
    find_tiers(turbine, config, reading, storm, model);
    turbine->surplus = ramp01(reading->value[POWER]) * model->drift[2] / config->filter_corner /
                       windmpc_max(reading->value[GENERATOR_SPEED], 0.3 * config->rated_speed);
    aim_outputs(turbine, config, ramp01(reading->value[POWER]), model);

    WINDMPC_MEMCPY(turbine->last, reading->value, sizeof turbine->last);
    turbine->last_rejected = reading->rejected;
    turbine->was_running = reading->running;
}
