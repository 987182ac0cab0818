/* Finds the turbines that cannot be steered: those whose link is down, and those that do not follow
 * their set-points. They are taken out of the problem, and the others make up for them. */
#include "windmpc_sense.h"

/* [updates] One wrong power may be a glitch. */
#define MISSES_TO_FLAG 2
/* [1] A turbine that gives less than this share of its set-point is not following. */
#define FOLLOWING_SHARE 0.88
/* [updates] Several moves of a set-point. */
#define STUCK_TIME 10.0
/* [1] An unknown lag cannot make the power swing this many times less than its set-point. */
#define STUCK_RATIO 4.0
/* [pu] Smaller moves of a set-point may be lost in a turbine's dead band. */
#define STUCK_SWING 0.015
/* [pu] Three times that scatter, so a turbine that follows it is clearly listening again. */
#define PROBE 0.06

enum { TOO_LITTLE = -1, FOLLOWING, TOO_MUCH };

/* Sets the verdict. It is not changed again until what is sent from now on has been answered. */
static void set_verdict(windmpc_health *health, const windmpc_link *link, int verdict)
{
    health->off_setpoint = verdict;
    health->hold_off = windmpc_longest_response(link) + LATE_MARGIN;
    health->misses = 0;
    health->residual = health->unconstrained = health->modelled_swing = 0;
}

void windmpc_check_link(windmpc_turbine_state *self, const windmpc_link *link, double frozen_steps)
{
    windmpc_reading *reading = &self->reading;
    windmpc_health *health = &self->health;
    const int silent = reading->running && !(reading->changed & reading->usable);
    const int should_vary = reading->value[WIND] > CALM_WIND && frozen_steps > 0;
    const double frozen = windmpc_max(frozen_steps, LINK_TIMEOUT * link->refresh);
    const int was_down = health->link_down;

    health->silent_steps = silent ? windmpc_count_up(health->silent_steps) : 0;
    health->link_down = reading->usable ? should_vary && health->silent_steps >= frozen
                                        : health->silent_steps >= LINK_TIMEOUT;
    if (!health->link_down) return;
    if (!was_down) windmpc_rest_at(&self->response, health->last_power);
    reading->rejected |= reading->usable;
    reading->usable = 0;
    set_verdict(health, link, FOLLOWING);
}

/* Updates a signal's mean and its mean distance from that. This distance counts `weight` times. */
static void follow_swing(double *mean, double *swing, double value, double weight)
{
    const double distance = value - *mean;
    *mean += distance / STUCK_TIME;
    *swing += (weight * WINDMPC_FABS(distance) - *swing) / STUCK_TIME;
}

/* 0..1: how far a turbine that can hold `assured` is free to give `power`. */
static double free_share(double assured, double power)
{
    return windmpc_ramp01(1 + (assured - power) / POWER_BAND);
}

/* Whether the power stands still while the set-points move, however late it may be. A set-point
 * above what the turbine can hold moves nothing. */
static int is_stuck(windmpc_health *health, double power, double assured, windmpc_span expected)
{
    follow_swing(&health->measured_mean, &health->measured_swing, power, 1);
    follow_swing(&health->modelled_mean, &health->modelled_swing,
                 windmpc_min(expected.oldest, windmpc_max(assured, power)),
                 free_share(assured, expected.high));
    return health->modelled_swing > STUCK_RATIO * health->measured_swing + STUCK_SWING;
}

/* Takes in a new measurement of the power. The turbine can surely hold `assured`. */
static void judge_power(windmpc_health *health, const windmpc_link *link, double power,
                        double assured, windmpc_span expected)
{
    const double least = windmpc_min(expected.low, assured);
    const double miss = windmpc_beyond(power, FOLLOWING_SHARE * least - FOLLOWING_BAND,
                                       expected.high / FOLLOWING_SHARE + FOLLOWING_BAND);
    const int stuck = is_stuck(health, power, assured, expected);
    int side = miss > 0 ? TOO_MUCH : miss < 0 ? TOO_LITTLE : FOLLOWING;
    if (side == FOLLOWING && stuck) side = power > expected.value ? TOO_MUCH : TOO_LITTLE;

    health->misses = side * (int32_t)windmpc_clip(side * health->misses + 1, 1, MISSES_TO_FLAG);
    health->unconstrained = side || health->off_setpoint ? 0 : free_share(assured, expected.value);
    health->residual = health->unconstrained * (power - expected.value);
    health->last_power = power;
    if (health->hold_off > 0) return;
    if (!health->off_setpoint && side * health->misses == MISSES_TO_FLAG) {
        set_verdict(health, link, side);
    } else if (health->off_setpoint &&
               windmpc_within(power, least - FOLLOWING_BAND, expected.high + FOLLOWING_BAND)) {
        set_verdict(health, link, FOLLOWING);
    }
}

void windmpc_check_following(windmpc_turbine_state *self, const windmpc_link *link, int has_meter,
                             windmpc_span expected)
{
    windmpc_reading *reading = &self->reading;
    windmpc_health *health = &self->health;
    const double power = windmpc_ramp01(self->estimate.power);
    double assured = self->estimate.assured_power;
    if (reading->reported_available >= 0)
        assured = windmpc_min(assured, reading->reported_available);
    health->hold_off = windmpc_max(health->hold_off - 1, 0);

    if (!reading->running) {
        WINDMPC_MEMSET(health, 0, sizeof *health);
        set_verdict(health, link, FOLLOWING);
    } else if (windmpc_fresh_signals(reading, link) & WINDMPC_REJECTED_POWER) {
        judge_power(health, link, power, assured, expected);
    } else if (!(reading->usable & WINDMPC_REJECTED_POWER) && !health->silent_steps) {
        /* Only the power signal is bad. If it read too much, it had probably frozen already, and
         * without a meter nothing can say otherwise. */
        if (health->off_setpoint == TOO_MUCH && !has_meter) set_verdict(health, link, FOLLOWING);
        if (!health->off_setpoint) health->last_power = windmpc_min(power, expected.value);
        health->residual = health->unconstrained = 0;
    }
    /* One that gives nothing has stopped without saying so. */
    if (health->off_setpoint) {
        reading->rejected |= health->last_power < RESTING_POWER ? WINDMPC_REJECTED_ONLINE
                                                                : WINDMPC_REJECTED_SETPOINT;
    }
}

double windmpc_probe(windmpc_health *health, const windmpc_link *link, double share)
{
    const double under = health->last_power - PROBE;
    if (!health->off_setpoint) return health->last_power;
    /* A turbine that cannot rise may still be able to fall, so it is tried that way. */
    if (health->off_setpoint == TOO_LITTLE && share < under) set_verdict(health, link, TOO_MUCH);
    return health->off_setpoint == TOO_LITTLE ? health->last_power + PROBE
                                              : windmpc_min(share, under);
}
