#include "windmpc_screen.h"

/* [deg] The blades may rest this far above their least pitch. */
#define RESTING_PITCH 0.5
/* [deg] The blades may rest above it, feathered. */
#define PARKED_PITCH 60.0
/* [rated] Above it the pitch loop works, so the pitch ought to move. */
#define PITCHING_SPEED 0.97
/* [rated] A rotor may rest this far above standstill, or above its least speed. */
#define RESTING_SPEED 0.05
/* [rated] So near rated speed, the pitch loop may hold the whole state still. */
#define HELD_SPEED 0.002
/* [rated] More than a speed is rounded by: 0.1 rpm of the slowest rotor. */
#define ROUNDED_SPEED 0.015
/* [1] Rests of the wind's reading that are averaged, and the most updates that one counts for. */
#define RESTS 8.0
/* [1] On frozen_steps: in steady wind a rotor keeps within 0.1 rpm for a minute or two. */
#define COARSE_FACTOR 12

/* In m/s, degrees, and shares of the rated value. */
static const double lowest[SIGNALS] = {0, LOWEST_PITCH, LOWEST_SPEED, LOWEST_SPEED, LOWEST_POWER};
static const double highest[SIGNALS] = {HIGHEST_WIND, HIGHEST_PITCH, HIGHEST_SPEED, HIGHEST_SPEED,
                                        HIGHEST_POWER};

void windmpc_flag_farm(windmpc_state *state, int32_t bit)
{
    for (int i = 0; i < TURBINES; ++i) state->turbines[i].reading.rejected |= bit;
}

double windmpc_farm_power(const windmpc_farm *farm, double watts)
{
    return windmpc_min(watts / farm->base_power, HIGHEST_DEMAND * farm->rating);
}

int windmpc_screen_order(windmpc_state *state, const windmpc_farm *farm, double watts, int32_t bit)
{
    /* One that looks like kW or MW may be meant, so it is flagged but obeyed. */
    const int tiny = watts > 0 && watts / farm->base_power <= farm->rating / KILO;
    if (tiny || !(watts >= 0)) windmpc_flag_farm(state, bit);
    return watts >= 0;
}

double windmpc_even_share(const windmpc_state *state, const windmpc_farm *farm)
{
    const double order = windmpc_min(state->demand, state->export_limit);
    return windmpc_min(windmpc_share_of(farm, order, state->running_rating), 1);
}

void windmpc_assume_design_point(windmpc_state *state, const windmpc_farm *farm)
{
    /* In farm mode, the grid functions replace this if the first step brings no demand. */
    state->demand = WINDMPC_FARM_MODE ? 0 : windmpc_farm_power(farm, farm->config->design_demand);
    state->export_limit = windmpc_unlimited(farm);
    state->direction = farm->config->design_direction;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_type *type = farm->turbines[i].type;
        windmpc_reading *reading = &state->turbines[i].reading;
        reading->value[WIND] = farm->config->design_wind;
        reading->value[PITCH] = type->design_pitch;
        reading->value[ROTOR_SPEED] = type->rated_speed / type->gear_ratio;
        reading->value[GENERATOR_SPEED] = type->rated_speed;
        reading->running = 1;
#if WINDMPC_FARM_MODE
        reading->pitch_offset = farm->config->pitch_offsets[i];
#endif
    }
}

/* A healthy signal may rest at the end of its range, power at its set-point, and the whole state
 * while the rotor is held at rated speed. `value` is in the unit of the ranges above. */
static int should_vary(const windmpc_reading *reading, const windmpc_turbine *turbine, int signal,
                       double value, double sent)
{
    const windmpc_type *type = turbine->type;
    const int speed_changed = reading->changed & reading->usable & SPEED_BITS;
    int speed_moves = speed_changed; /* at its last update */
    for (int s = ROTOR_SPEED; s <= GENERATOR_SPEED; ++s)
        speed_moves |=
            reading->unchanged[s] + 1 < turbine->link->refresh && (reading->usable & 1 << s);
    const double speed = reading->value[GENERATOR_SPEED] / type->rated_speed;
    switch (signal) {
    case WIND: return value > CALM_WIND;
    case PITCH:
        /* A reading near the least pitch may be that of resting blades, with an offset. */
        if (windmpc_within(value - type->rest_pitch, RESTING_PITCH, MOST_PITCH_OFFSET))
            return speed_moves && speed > 1 + HELD_SPEED;
        return value < PARKED_PITCH && speed_moves &&
               (value > type->rest_pitch + RESTING_PITCH
                    ? speed > PITCHING_SPEED
                    : speed > 2 - PITCHING_SPEED && !(type->torque_kp > 0));
    case POWER:
        return value > (reading->steady ? SIGNIFICANT_POWER : RESTING_POWER) &&
               WINDMPC_FABS(windmpc_min(value, 1) - sent) > RESTING_POWER;
    default:
        return value > type->min_speed / type->rated_speed + RESTING_SPEED &&
               (WINDMPC_FABS(value - 1) > HELD_SPEED || speed_changed);
    }
}

/* What a repeat counts for, where COARSE_FACTOR is a whole step. A rounded speed can rest for long,
 * and in steady wind or at rated speed for ever, unless the other speed has left it. */
static int32_t repeat_weight(const windmpc_reading *reading, const windmpc_link *link, int signal,
                             const double *scaled)
{
    const int other = ROTOR_SPEED + GENERATOR_SPEED - signal;
    const int32_t rounded = ~reading->unrounded & 1 << signal;
    if (signal == WIND && (rounded & reading->steady)) return 0;
    if (!(SPEED_BITS & rounded)) return COARSE_FACTOR;
    if ((reading->usable & 1 << other) && reading->unchanged[other] < reading->unchanged[signal] &&
        WINDMPC_FABS(scaled[signal] - scaled[other]) > ROUNDED_SPEED)
        return COARSE_FACTOR;
    if ((rounded & reading->steady) || WINDMPC_FABS(scaled[signal] - 1) <= ROUNDED_SPEED) return 0;
    return (int32_t)link->refresh;
}

static int32_t missing_signals(const windmpc_link *link)
{
    return (int32_t)windmpc_clip(link->missing, 0, SIGNAL_BITS);
}

/* Takes in the raw signals. Returns the bits of those that are missing, out of range or frozen. */
static int32_t find_bad_signals(windmpc_reading *reading, const windmpc_turbine *turbine,
                                const double *raw, double sent, double frozen_steps)
{
    const windmpc_type *type = turbine->type;
    const double unit[SIGNALS] = {1, 1, type->rated_speed / type->gear_ratio, type->rated_speed,
                                  type->rated_power};
    const double frozen = frozen_steps * turbine->link->refresh * COARSE_FACTOR;
    int32_t bad = missing_signals(turbine->link);
    double scaled[SIGNALS];

    reading->wind_fell = raw[WIND] >= 0 && reading->raw[WIND] > 2 * MOST_GAIN * raw[WIND] &&
                         reading->raw[WIND] > raw[WIND] + 2 * type->cut_in;
    reading->changed = 0;
    for (int s = 0; s < SIGNALS; ++s) {
        const double step = WINDMPC_FABS(raw[s] - reading->raw[s]) / unit[s];
        if (!windmpc_within(raw[s], reading->raw[s], reading->raw[s])) reading->changed |= 1 << s;
        if (step > 0 && step < HELD_SPEED) reading->unrounded |= 1 << s;
        if (s == WIND && step > 0) {
            const double rest = windmpc_min(reading->unchanged[s] / turbine->link->refresh, RESTS);
            reading->wind_rest += (rest - reading->wind_rest) / RESTS;
        }
        reading->raw[s] = raw[s];
        scaled[s] = raw[s] / unit[s] - (s == PITCH) * reading->pitch_offset;
    }
    reading->changed &= ~bad;
    for (int s = 0; s < SIGNALS; ++s) {
        reading->unchanged[s] = windmpc_count_up(reading->unchanged[s]);
        if (reading->changed & 1 << s) {
            reading->unchanged[s] = reading->repeats[s] = 0;
        } else if (reading->running && reading->gusty &&
                   reading->repeats[s] < windmpc_min(frozen, INT32_MAX / 2) &&
                   should_vary(reading, turbine, s, scaled[s], sent)) {
            reading->repeats[s] += repeat_weight(reading, turbine->link, s, scaled);
        }
        if (!windmpc_within(scaled[s], lowest[s], highest[s]) ||
            (frozen > 0 && reading->repeats[s] >= frozen)) {
            bad |= 1 << s;
        }
    }
    return bad;
}

/* It has stood still for two updates and more, though not yet for long enough to be rejected. */
static int may_be_frozen(const windmpc_reading *reading, const windmpc_link *link, int signal)
{
    const double time = LATE_MARGIN + 2 * link->refresh;
    return reading->unchanged[signal] > time &&
           reading->repeats[signal] > (signal != PITCH) * COARSE_FACTOR * time;
}

/* Of two speeds that contradict each other, one that seems frozen is wrong, or else the one that
 * jumped, or else the one that stands still. Returns its bit. */
static int32_t find_wrong_speed(const windmpc_reading *reading, const windmpc_turbine *turbine)
{
    const windmpc_type *type = turbine->type;
    const double *raw = reading->raw, *last = reading->value, gear = type->gear_ratio;
    const double gap = WINDMPC_FABS(raw[ROTOR_SPEED] * gear - raw[GENERATOR_SPEED]);
    const double rotor_jump = WINDMPC_FABS(raw[ROTOR_SPEED] - last[ROTOR_SPEED]) * gear;
    const double generator_jump = WINDMPC_FABS(raw[GENERATOR_SPEED] - last[GENERATOR_SPEED]);
    if (!(gap > SPEED_CLASH * type->rated_speed)) return 0;
    const int slower =
        raw[ROTOR_SPEED] * gear < raw[GENERATOR_SPEED] ? ROTOR_SPEED : GENERATOR_SPEED;
    const double slowest = windmpc_min(raw[ROTOR_SPEED] * gear, raw[GENERATOR_SPEED]);
    if (reading->running && slowest < RESTING_SPEED * type->rated_speed &&
        reading->unchanged[slower] > LATE_MARGIN)
        return 1 << slower; /* it froze during a stop */
    if (windmpc_max(rotor_jump, generator_jump) < gap / 2 ||
        may_be_frozen(reading, turbine->link, ROTOR_SPEED) !=
            may_be_frozen(reading, turbine->link, GENERATOR_SPEED)) {
        const int32_t *stood = reading->unchanged;
        return 1 << (stood[ROTOR_SPEED] > stood[GENERATOR_SPEED] ? ROTOR_SPEED : GENERATOR_SPEED);
    }
    return 1 << (rotor_jump > generator_jump ? ROTOR_SPEED : GENERATOR_SPEED);
}

/* A bad power is taken to be the set-point, and a bad speed follows from the other. Any other bad
 * signal keeps its last good value. */
static void take_values(windmpc_reading *reading, const windmpc_type *type, int32_t bad,
                        double sent)
{
    const double *raw = reading->raw;
    double *value = reading->value;
    for (int s = 0; s < POWER; ++s) {
        if (!(bad & 1 << s))
            value[s] = s == PITCH ? raw[s] - reading->pitch_offset : windmpc_max(raw[s], 0);
    }
    value[POWER] = bad & WINDMPC_REJECTED_POWER ? sent : raw[POWER] / type->rated_power;
    if ((bad & SPEED_BITS) == WINDMPC_REJECTED_ROTOR_SPEED) {
        value[ROTOR_SPEED] = value[GENERATOR_SPEED] / type->gear_ratio;
    } else if ((bad & SPEED_BITS) == WINDMPC_REJECTED_GENERATOR_SPEED) {
        value[GENERATOR_SPEED] = value[ROTOR_SPEED] * type->gear_ratio;
    }
}

static void screen_turbine(windmpc_reading *reading, const windmpc_farm *farm,
                           const windmpc_input *in, int i, double sent)
{
    const windmpc_turbine *turbine = &farm->turbines[i];
    const double raw[SIGNALS] = {in->wind[i], in->pitch[i], in->rotor_speed[i],
                                 in->generator_speed[i], in->power[i]};
    int32_t bad = find_bad_signals(reading, turbine, raw, sent, farm->config->frozen_steps);
    if (!(bad & SPEED_BITS)) bad |= find_wrong_speed(reading, turbine);
    take_values(reading, turbine->type, bad, sent);
    reading->usable = SIGNAL_BITS & ~bad;

    reading->reported_available = -1;
    if (in->has_available && windmpc_within(in->available[i], 0, WINDMPC_LARGEST)) {
        reading->reported_available = windmpc_min(in->available[i] / turbine->type->rated_power, 1);
    } else if (in->has_available) {
        bad |= WINDMPC_REJECTED_AVAILABLE;
    }
    /* What a stopped turbine reports is no fault. */
    reading->rejected = reading->running ? bad & ~missing_signals(turbine->link) : 0;
    if (in->online[i] != reading->running) reading->rejected |= WINDMPC_REJECTED_ONLINE;
}

/* A lost wind reading drifts to the mean of the good ones. */
static void replace_lost_winds(windmpc_state *state)
{
    double sum = 0;
    int good = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_reading *reading = &state->turbines[i].reading;
        if (!reading->running || !(reading->usable & WINDMPC_REJECTED_WIND)) continue;
        sum += reading->value[WIND];
        ++good;
    }
    for (int i = 0; i < TURBINES && good; ++i) {
        windmpc_reading *reading = &state->turbines[i].reading;
        if (reading->usable & WINDMPC_REJECTED_WIND) continue;
        reading->value[WIND] += LOST_WIND_RATE * (sum / good - reading->value[WIND]);
    }
}

/* Only a flag of exactly 1 counts, as a program that does not know it may have left it unset. */
static void screen_export_limit(windmpc_state *state, const windmpc_farm *farm,
                                const windmpc_input *in)
{
    const double watts = in->has_export_limit == 1 ? in->export_limit : WINDMPC_LARGEST;
    if (windmpc_screen_order(state, farm, watts, WINDMPC_REJECTED_EXPORT_LIMIT))
        state->export_limit = windmpc_min(watts / farm->base_power, windmpc_unlimited(farm));
}

void windmpc_screen(windmpc_state *state, const windmpc_farm *farm, const windmpc_input *in)
{
    const int good_direction = windmpc_within(in->direction, LOWEST_DIRECTION, HIGHEST_DIRECTION);
    state->has_demand = windmpc_within(in->demand, 0, WINDMPC_LARGEST);
    if (state->has_demand) state->demand = windmpc_farm_power(farm, in->demand);
    if (in->has_direction && good_direction) state->direction = in->direction;

    state->running_rating = 0;
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_reading *reading = &state->turbines[i].reading;
        if (in->online[i] == 0 || in->online[i] == 1) reading->running = in->online[i];
        state->running_rating += reading->running * farm->turbines[i].rating;
    }
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        const double sent =
            windmpc_is_first_step(state) ? windmpc_even_share(state, farm) : self->sent;
        screen_turbine(&self->reading, farm, in, i, sent);
    }
    replace_lost_winds(state);
    screen_export_limit(state, farm, in);
    if (!state->has_demand) windmpc_flag_farm(state, WINDMPC_REJECTED_DEMAND);
    if (in->has_direction && !good_direction) windmpc_flag_farm(state, WINDMPC_REJECTED_DIRECTION);
}

int windmpc_doubts_rotor(const windmpc_reading *reading, const windmpc_link *link)
{
    for (int s = PITCH; s <= GENERATOR_SPEED; ++s) {
        if ((reading->usable & 1 << s) && may_be_frozen(reading, link, s)) return 1;
    }
    return 0;
}

/* A value that has not changed may be an old one, until the link's next update must have come. */
int32_t windmpc_fresh_signals(const windmpc_reading *reading, const windmpc_link *link)
{
    int32_t updated = 0;
    for (int s = 0; s < SIGNALS; ++s) updated |= (reading->unchanged[s] >= link->refresh) << s;
    if (!reading->changed && updated != SIGNAL_BITS) updated = 0;
    return reading->usable & (reading->changed | updated);
}
