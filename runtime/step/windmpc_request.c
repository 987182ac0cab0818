#include "windmpc_request.h"

/* Limited, so that a faulty meter cannot take the farm far from its demand. */
static double most_trim(const windmpc_common *common)
{
    return windmpc_min(common->demand, TRIM_SHARE * common->demand + TRIM_FLOOR * TURBINES);
}

void windmpc_update_trim(windmpc_request *request, const windmpc_config *config,
                         const windmpc_common *common, const double *room, int steady)
{
    const double limit = GLITCH_BAND * TURBINES;
    double power = 0, sent = 0, error, weight, sign, most;
    int32_t rejected = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_reading *reading = &common->readings[i];
        if (reading->running) power += reading->value[POWER];
        sent += common->sent[i];
        rejected |= reading->rejected;
    }
    weight = steady * room[1] / SURPLUS_TIME;
    error = windmpc_clip(power - sent, -limit, limit);
    request->product += weight * (request->surplus * error - request->product);
    request->energy += weight * (request->surplus * request->surplus - request->energy);

    /* A measurement may be a step late, so anything between the last two demands is no error. */
    error = windmpc_clip(power, windmpc_min(request->demands[0], request->demands[1]),
                         windmpc_max(request->demands[0], request->demands[1])) -
            power;
    sign = error > 0 ? 1 : -1;
    if (!(rejected & WINDMPC_REJECTED_POWER)) {
        const int missed = sign * error > MISS_SHARE * common->demand + MISS_FLOOR * TURBINES;
        request->misses = missed * sign * windmpc_clip(sign * request->misses + 1, 1, PATIENCE);
    }
    error *= steady * room[error > 0];
    /* One large error may be a glitch. It counts in full if it lasts, or if it undoes the trim. */
    most =
        limit + windmpc_max(sign * request->answerable, 0) + windmpc_max(-sign * request->trim, 0);
    request->answerable += ERROR_RATE * (error - request->answerable);
    error = windmpc_clip(error, -most, most);
    /* While the wind is short a positive trim drains away, so that recovery does not overshoot. */
    error -= (1 - room[1]) * windmpc_max(request->trim, 0);
    most = most_trim(common);
    request->trim = windmpc_clip(request->trim + config->trim_gain * error, -most, most);
    request->demands[1] = common->started ? request->demands[0] : common->demand;
    request->demands[0] = common->demand;
}

double windmpc_set_request(windmpc_request *request, const windmpc_config *config,
                           const windmpc_common *common, const double *speed_changes)
{
    const double borne_out =
        windmpc_ramp01(request->product / (request->energy + SURPLUS_PRIOR * TURBINES));
    const double most = SURPLUS_SHARE * common->demand;
    request->surplus = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const double *value = common->readings[i].value;
        if (!common->readings[i].running) continue;
        request->surplus +=
            windmpc_ramp01(value[POWER]) * speed_changes[i] / config->filter_corner /
            windmpc_max(value[GENERATOR_SPEED], MODEL_LEAST_SPEED * config->rated_speed);
    }
    return common->demand + request->trim - borne_out * windmpc_clip(request->surplus, -most, most);
}
