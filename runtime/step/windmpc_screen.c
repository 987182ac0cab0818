#include "windmpc_screen.h"

/* In m/s, degrees, and shares of the rated value. */
static const double lowest[SIGNALS] = {0, LOWEST_PITCH, LOWEST_SPEED, LOWEST_SPEED, LOWEST_POWER};
static const double highest[SIGNALS] = {HIGHEST_WIND, HIGHEST_PITCH, HIGHEST_SPEED, HIGHEST_SPEED,
                                        HIGHEST_POWER};

#if WINDMPC_FARM_MODE
#define MISSING(config) ((int32_t)windmpc_clip((config)->missing, 0, SIGNAL_BITS))
#define REFRESH(config) ((config)->refresh)
#define REST_PITCH(config) ((config)->rest_pitch)
#define REST_SPEED(config) ((config)->min_speed / (config)->rated_speed)
#else
#define MISSING(config) 0
#define REFRESH(config) 1
#define REST_PITCH(config) ((void)(config), 0)
#define REST_SPEED(config) 0
#endif

static double farm_demand(const windmpc_config *config, double watts)
{
    return windmpc_min(watts / config->rated_power, HIGHEST_DEMAND * TURBINES);
}

void windmpc_screen_reset(windmpc_common *common, const windmpc_config *config)
{
    common->demand = farm_demand(config, config->design_demand);
    common->direction = config->design_direction;
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_reading *reading = &common->readings[i];
        reading->value[WIND] = config->design_wind;
        reading->value[PITCH] = config->design_pitch;
        reading->value[ROTOR_SPEED] = config->rated_speed / config->gear_ratio;
        reading->value[GENERATOR_SPEED] = config->rated_speed;
        reading->running = 1;
    }
}

/* Whether a signal ought to be changing. It may rest at the end of its range, power at its
 * set-point, and the whole state while the rotor is held at rated speed. `moved` has a bit for
 * each signal that changed. */
static int lively(const windmpc_config *config, int signal, double value, double sent,
                  int near_rated_speed, int32_t moved)
{
    switch (signal) {
    case WIND: return value > CALM_WIND;
    case PITCH:
        return value > REST_PITCH(config) + RESTING_PITCH && value < PARKED_PITCH &&
               near_rated_speed && (moved & SPEED_BITS);
    case POWER:
        return value > RESTING_POWER && WINDMPC_FABS(windmpc_min(value, 1) - sent) > RESTING_POWER;
    default:
        return value > REST_SPEED(config) + RESTING_SPEED &&
               (WINDMPC_FABS(value - 1) > HELD_SPEED || (moved & SPEED_BITS));
    }
}

/* A link that updates slowly rounds too, and a rounded speed can rest for long. */
static double frozen_steps(const windmpc_config *config, int signal)
{
    const int coarse = REFRESH(config) > 1 && (SPEED_BITS & 1 << signal);
    return config->frozen_steps * REFRESH(config) * (coarse ? COARSE_PATIENCE : 1);
}

/* Returns the WINDMPC_REJECTED_ bits of turbine i's measurements. */
static int32_t screen_turbine(windmpc_reading *reading, const windmpc_config *config,
                              const windmpc_input *in, int i, double sent)
{
    const double gear = config->gear_ratio, speed = config->rated_speed;
    const double raw[SIGNALS] = {in->wind[i], in->pitch[i], in->rotor_speed[i],
                                 in->generator_speed[i], in->power[i]};
    const double unit[SIGNALS] = {1, 1, speed / gear, speed, config->rated_power};
    double *value = reading->value;
    const int near_rated_speed = value[GENERATOR_SPEED] > PITCHING_SPEED * speed;
    int32_t bad = MISSING(config), moved = 0;

    for (int s = 0; s < SIGNALS; ++s) {
        if (!windmpc_within(raw[s], reading->raw[s], reading->raw[s])) moved |= 1 << s;
        reading->raw[s] = raw[s];
    }
    reading->moved = moved &= ~bad;
    for (int s = 0; s < SIGNALS; ++s) {
        const double scaled = raw[s] / unit[s];
        int32_t *repeats = &reading->repeats[s];
        reading->unchanged[s] =
            moved & 1 << s ? 0 : reading->unchanged[s] + (reading->unchanged[s] < INT32_MAX);
        if (moved & 1 << s) {
            *repeats = 0;
        } else if (reading->running && lively(config, s, scaled, sent, near_rated_speed, moved)) {
            *repeats += *repeats < INT32_MAX;
        }
        if (!windmpc_within(scaled, lowest[s], highest[s]) ||
            (config->frozen_steps > 0 && *repeats >= frozen_steps(config, s))) {
            bad |= 1 << s;
        }
    }
    /* Of two speeds that contradict each other, the one that jumped is wrong. */
    if (!(bad & SPEED_BITS) &&
        WINDMPC_FABS(raw[ROTOR_SPEED] * gear - raw[GENERATOR_SPEED]) > SPEED_CLASH * speed) {
        const double rotor_jump = WINDMPC_FABS(raw[ROTOR_SPEED] - value[ROTOR_SPEED]) * gear;
        const double generator_jump = WINDMPC_FABS(raw[GENERATOR_SPEED] - value[GENERATOR_SPEED]);
        bad |= 1 << (rotor_jump > generator_jump ? ROTOR_SPEED : GENERATOR_SPEED);
    }

    for (int s = 0; s < POWER; ++s) {
        if (!(bad & 1 << s)) value[s] = s == PITCH ? raw[s] : windmpc_max(raw[s], 0);
    }
    value[POWER] = bad & WINDMPC_REJECTED_POWER ? sent : raw[POWER] / unit[POWER];
    switch (bad & SPEED_BITS) {
    case WINDMPC_REJECTED_ROTOR_SPEED: value[ROTOR_SPEED] = value[GENERATOR_SPEED] / gear; break;
    case WINDMPC_REJECTED_GENERATOR_SPEED:
        value[GENERATOR_SPEED] = value[ROTOR_SPEED] * gear;
        break;
    default: break;
    }

    reading->usable = SIGNAL_BITS & ~bad;
    reading->available = -1;
    if (in->has_available && windmpc_within(in->available[i], 0, WINDMPC_LARGEST)) {
        reading->available = windmpc_min(in->available[i] / config->rated_power, 1);
    } else if (in->has_available) {
        bad |= WINDMPC_REJECTED_AVAILABLE;
    }
    return bad & ~MISSING(config);
}

void windmpc_screen(windmpc_common *common, const windmpc_config *config, const windmpc_input *in)
{
    int32_t farm_bits = 0;
    double wind_sum = 0, even;
    int healthy = 0;

    common->has_demand = windmpc_within(in->demand, 0, WINDMPC_LARGEST);
    if (common->has_demand) {
        common->demand = farm_demand(config, in->demand);
    } else {
        farm_bits |= WINDMPC_REJECTED_DEMAND;
    }
    if (in->has_direction && windmpc_within(in->direction, LOWEST_DIRECTION, HIGHEST_DIRECTION)) {
        common->direction = in->direction;
    } else if (in->has_direction) {
        farm_bits |= WINDMPC_REJECTED_DIRECTION;
    }

    common->running = 0;
    for (int i = 0; i < TURBINES; ++i) {
        if (in->online[i] == 0 || in->online[i] == 1) common->readings[i].running = in->online[i];
        common->running += common->readings[i].running;
    }
    even = windmpc_min(common->demand / windmpc_max(common->running, 1), 1);

    for (int i = 0; i < TURBINES; ++i) {
        windmpc_reading *reading = &common->readings[i];
        const double sent = common->started ? common->sent[i] : even;
        reading->rejected = screen_turbine(reading, config, in, i, sent);
        if (reading->running && (reading->usable & WINDMPC_REJECTED_WIND)) {
            wind_sum += reading->value[WIND];
            ++healthy;
        }
    }
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_reading *reading = &common->readings[i];
        /* A lost wind reading drifts to the mean of the good ones. */
        if (!(reading->usable & WINDMPC_REJECTED_WIND) && healthy) {
            reading->value[WIND] += LOST_WIND_RATE * (wind_sum / healthy - reading->value[WIND]);
        }
        /* What a stopped turbine reports is no fault. */
        reading->rejected = (reading->running ? reading->rejected : 0) | farm_bits;
        if (in->online[i] != reading->running) reading->rejected |= WINDMPC_REJECTED_ONLINE;
    }
}
