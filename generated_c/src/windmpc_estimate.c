#include "windmpc_estimate.h"

#include "windmpc_model.h"

/* The rotor's energy balance over the last second shows how much wind there really was. */
static void learn_wind_gain(windmpc_estimate *turbine, const windmpc_config *config,
                            const double *value)
{
    const double *last = turbine->last;
    const double now = value[ROTOR_SPEED], before = last[ROTOR_SPEED], speed = (now + before) / 2;
    const double wind = turbine->wind_gain * last[WIND], pitch = (value[PITCH] + last[PITCH]) / 2;
    const double taken = value[POWER] * config->rated_power / config->efficiency +
                         config->inertia * speed * (now - before);
    const double ratio = speed * config->rotor_radius / windmpc_max(wind, LEAST_MEAN_WIND);
    double rotor[2], slope;
    if (wind < config->cut_in + 1 || pitch > BALANCE_PITCH ||
        !windmpc_within(ratio, BALANCE_LEAST_RATIO, BALANCE_MOST_RATIO))
        return;
    windmpc_aerodynamics(config, wind, speed, pitch, rotor);
    slope = 3 * windmpc_max(windmpc_wind_power(config, wind, 1), BALANCE_LEAST_POWER) *
            config->rated_power;
    turbine->wind_gain += WIND_GAIN_RATE * windmpc_clip((taken - rotor[0] * speed) / slope,
                                                        -WIND_GAIN_ERROR, WIND_GAIN_ERROR);
    turbine->wind_gain = windmpc_clip(turbine->wind_gain, LEAST_GAIN, MOST_GAIN);
}

/* At fine pitch, power that falls short of its set-point lies on the torque curve, and any other
 * power lies under it. */
static void learn_curve_gain(windmpc_estimate *turbine, const windmpc_config *config,
                             const double *value, double asked)
{
    const double speed = (value[GENERATOR_SPEED] + turbine->last[GENERATOR_SPEED]) / 2;
    double error, weight;
    if (value[PITCH] > FINE_PITCH || turbine->last[PITCH] > FINE_PITCH) return;
    if (!windmpc_within(speed / config->rated_speed, CURVE_LEAST_SPEED, CURVE_MOST_SPEED)) return;
    error = value[POWER] / windmpc_curve_power(config, speed) - turbine->curve_gain;
    weight = error > 0 ? 1 : windmpc_ramp01((asked - value[POWER]) / POWER_BAND - CURVE_DEAD_BAND);
    turbine->curve_gain +=
        CURVE_GAIN_RATE * weight * windmpc_clip(error, -CURVE_GAIN_ERROR, CURVE_GAIN_ERROR);
    turbine->curve_gain = windmpc_clip(turbine->curve_gain, LEAST_GAIN, MOST_GAIN);
}

/* A turbine that gives far less than it should has tripped or derated without saying so. Its
 * ceiling stays just high enough to keep showing that, and lifts once the power is back. */
static void learn_ceiling(windmpc_estimate *turbine, double power, double expected)
{
    const double evidence = turbine->evidence =
        windmpc_ramp01((HELD_DOWN_SHARE * expected - power) / POWER_BAND - 1);
    const double seen = (windmpc_max(power, 0) + CEILING_HEADROOM) / HELD_DOWN_SHARE;
    turbine->ceiling += evidence * (seen - turbine->ceiling) + (1 - evidence) * CEILING_LIFT;
    turbine->ceiling = windmpc_min(turbine->ceiling, 1);
}

void windmpc_believe_power(windmpc_estimate *turbine, windmpc_reading *reading)
{
    double *power = &reading->value[POWER];
    if (reading->rejected & WINDMPC_REJECTED_POWER) {
        *power -= turbine->evidence * windmpc_max(*power - turbine->known_power, 0);
    } else {
        turbine->known_power = *power;
    }
}

void windmpc_learn(windmpc_estimate *turbine, const windmpc_config *config,
                   windmpc_reading *reading, double sent, double age)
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
    if (turbine->evidence > SURE_EVIDENCE && value[POWER] < RESTING_POWER)
        reading->rejected |= WINDMPC_REJECTED_ONLINE;

    turbine->wind = turbine->wind_gain * value[WIND];
    turbine->recent_wind += (turbine->wind - turbine->recent_wind) / STORM_TIME;
    turbine->mean_wind += (turbine->wind - turbine->mean_wind) / windmpc_min(age + 1, WIND_TIME);
    deviation = turbine->wind - turbine->mean_wind;
    turbine->variance += (deviation * deviation - turbine->variance) / WIND_TIME;
    windmpc_wind_update(&turbine->filter, turbine->wind);
    turbine->sent_before = sent;
}
