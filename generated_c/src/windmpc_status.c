/* The target cannot be met if the model says so, or if the measured power does, whatever the model
 * says. */
#include "windmpc_status.h"

/* [1] Of the target; a smaller error is no miss. */
#define MISS_SHARE 0.01
/* [bands] Errors beyond the band add up to less in any ten seconds that are within 2 %. */
#define MISSES_TO_LIMIT 3.0
/* [s] About the period of a loop that is unstable through its delay. */
#define SWING_TIME 30.0
/* [bands] The mean error beyond the band, on each side, of a swing that is twice as wide. */
#define SWING_LEVEL 0.25

/* An error under it is no miss. */
static double miss_band(const windmpc_farm *farm, double target)
{
    return MISS_SHARE * target + MISS_FLOOR * farm->rating;
}

static int is_out_of_reach(const windmpc_scratch *scratch, windmpc_reach reach, double target)
{
    const windmpc_task *task = &scratch->task;
    double ramp = 0;
    for (int i = 0; i < TURBINES; ++i) {
        ramp += windmpc_steered_rating(task, &scratch->farm, i) *
                windmpc_min(scratch->farm.turbines[i].link->turbine_ramp, 1);
    }
    return !windmpc_within(scratch->request.needed, reach.least - ROUNDING,
                           reach.deliverable + ROUNDING) ||
           WINDMPC_FABS(task->total - scratch->fleet.reached) > ramp + ROUNDING ||
           scratch->fleet.overdraft > miss_band(&scratch->farm, target);
}

static void watch_for_swings(windmpc_state *state, double error)
{
    windmpc_tracking *tracking = &state->tracking;
    tracking->over += (windmpc_clip(error - 1, 0, 2) - tracking->over) / SWING_TIME;
    tracking->under += (windmpc_clip(-error - 1, 0, 2) - tracking->under) / SWING_TIME;
    if (windmpc_min(tracking->over, tracking->under) > SWING_LEVEL)
        windmpc_flag_farm(state, WINDMPC_REJECTED_SWING);
}

int windmpc_is_limited(windmpc_state *state, const windmpc_scratch *scratch, windmpc_reach reach,
                       windmpc_target target, windmpc_delivery delivery)
{
    windmpc_tracking *tracking = &state->tracking;
    const windmpc_link *link = scratch->farm.link;
    /* The targets that the delivered power may be the answer to. What the farm gave before a start
     * counts only until the first of them can have been answered. */
    const double spread = scratch->farm.link_spread;
    const double delay = windmpc_max(link->setpoint_delay + delivery.delay - spread, 0) + 1,
                 slack = delivery.slack + link->power_lag + 2 * spread;
    const double known = state->age - delay - LATE_MARGIN - 1;
    const windmpc_span answered =
        windmpc_recall(&state->grid.targets, delay,
                       state->age < delay + EARLY_MARGIN ? slack : windmpc_min(slack, known));
    const double band = miss_band(&scratch->farm, windmpc_min(target.power, scratch->farm.rating));
    const double error =
        windmpc_beyond(windmpc_max(delivery.power, 0), answered.low, answered.high) / band;
    const int warned =
        tracking->since_limited <= windmpc_longest_response(link) + spread + LATE_MARGIN;
    const int out_of_reach = is_out_of_reach(scratch, reach, target.power);

    tracking->misses =
        windmpc_clip(tracking->misses + WINDMPC_FABS(error) - 1, 0, 2 * MISSES_TO_LIMIT);
    tracking->since_limited =
        out_of_reach ? 0 : windmpc_min(tracking->since_limited + 1, TRACE_STEPS);
    /* Readings of different ages, and the forecast of a moving demand, swing by themselves. */
    const double moving =
        windmpc_max(answered.high, target.power) - windmpc_min(answered.low, target.power);
    watch_for_swings(state, warned ? 0 : error / (1 + delivery.slack / 2 + moving / band));
    const int missed = WINDMPC_FABS(error) > MISSES_TO_LIMIT ||
                       (WINDMPC_FABS(error) > 1 && tracking->misses > MISSES_TO_LIMIT);
    tracking->limited = out_of_reach || missed || target.lacks_reserve;
    return tracking->limited;
}
