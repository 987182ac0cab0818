#include "windmpc_strays.h"

/* Starts to judge the turbine anew, once what is sent from now on has surely been answered. */
static void retry(windmpc_stray *stray, const windmpc_config *config, int deaf)
{
    stray->deaf = deaf;
    stray->grace = windmpc_loop_delay(config) + config->refresh + config->power_lag + LATER_BY;
    stray->strikes = 0;
    stray->error = stray->free = stray->motions[1] = 0;
}

void windmpc_check_link(windmpc_stray *stray, const windmpc_config *config,
                        windmpc_reading *reading, windmpc_response *response)
{
    const int silent = reading->running && !(reading->moved & reading->usable);
    const int lively = reading->value[WIND] > CALM_WIND && config->frozen_steps > 0;
    const double frozen = windmpc_max(config->frozen_steps, LINK_PATIENCE * config->refresh);
    const int was_lost = stray->lost;
    stray->silence = silent ? stray->silence + (stray->silence < INT32_MAX) : 0;
    stray->lost =
        reading->usable ? lively && stray->silence >= frozen : stray->silence >= LINK_PATIENCE;
    if (!stray->lost) return;
    if (!was_lost) windmpc_rest_at(response, stray->held);
    reading->rejected |= reading->usable;
    reading->usable = 0;
    retry(stray, config, 0);
}

/* Whether the power stands still while the set-points move, however late it may be. */
static int stuck(windmpc_stray *stray, double power, double oldest, double free)
{
    const double powers[2] = {power, oldest};
    for (int k = 0; k < 2; ++k) {
        const double distance = powers[k] - stray->means[k];
        stray->means[k] += distance / STUCK_TIME;
        stray->motions[k] +=
            ((k ? free : 1) * WINDMPC_FABS(distance) - stray->motions[k]) / STUCK_TIME;
    }
    return stray->motions[1] > STUCK_RATIO * stray->motions[0] + STUCK_MOTION;
}

void windmpc_check_following(windmpc_stray *stray, const windmpc_config *config,
                             windmpc_reading *reading, const windmpc_estimate *turbine,
                             windmpc_span expected)
{
    const double power = windmpc_ramp01(turbine->power);
    double able = turbine->counted_on, owed;
    if (reading->available >= 0) able = windmpc_min(able, reading->available);
    owed = windmpc_min(expected.low, able);
    stray->grace = windmpc_max(stray->grace - 1, 0);

    if (!reading->running) {
        WINDMPC_MEMSET(stray, 0, sizeof *stray);
        retry(stray, config, 0);
    } else if (windmpc_fresh(reading, config) & WINDMPC_REJECTED_POWER) {
        const double miss = windmpc_beyond(power, FOLLOWING_SHARE * owed - FOLLOWING_BAND,
                                           expected.high / FOLLOWING_SHARE + FOLLOWING_BAND);
        const int still = stuck(stray, power, expected.oldest,
                                windmpc_ramp01(1 + (able - expected.high) / POWER_BAND));
        const int side = miss == 0 && !still                                 ? 0
                         : miss > 0 || (miss == 0 && power > expected.value) ? 1
                                                                             : -1;
        stray->strikes = side * (int32_t)windmpc_clip(side * stray->strikes + 1, 1, STRIKES);
        stray->free =
            side || stray->deaf ? 0 : windmpc_ramp01(1 + (able - expected.value) / POWER_BAND);
        stray->error = stray->free * (power - expected.value);
        stray->held = power;
        if (stray->grace == 0 && !stray->deaf && side * stray->strikes == STRIKES) {
            retry(stray, config, side);
        } else if (stray->grace == 0 && stray->deaf &&
                   windmpc_within(power, owed - FOLLOWING_BAND, expected.high + FOLLOWING_BAND)) {
            retry(stray, config, 0);
        }
    } else if (!(reading->usable & WINDMPC_REJECTED_POWER) && !stray->silence) {
        /* Too much power that stands quite still is a frozen sensor's, unless a meter can tell. */
        if (stray->deaf > 0 && !(config->meter > 0)) retry(stray, config, 0);
        if (!stray->deaf) stray->held = windmpc_min(power, expected.value);
        stray->error = stray->free = 0;
    }
    /* One that gives nothing has stopped without saying so. */
    if (stray->deaf) {
        reading->rejected |=
            stray->held < RESTING_POWER ? WINDMPC_REJECTED_ONLINE : WINDMPC_REJECTED_SETPOINT;
    }
}

double windmpc_probe(windmpc_stray *stray, const windmpc_config *config, double share)
{
    const double under = stray->held - PROBE;
    if (!stray->deaf) return stray->held;
    /* A turbine that is held down may well go lower. */
    if (stray->deaf < 0 && share < under) retry(stray, config, 1);
    return stray->deaf < 0 ? stray->held + PROBE : windmpc_min(share, under);
}
