#include "windmpc_tracking.h"

/* [1] Of the demand; a smaller error is no miss. */
#define MISS_SHARE 0.01
/* [steps] A demand that is missed so often in a row is out of reach, whatever the model says. */
#define MISSES_TO_LIMIT 8
/* [bands] One error counts for no more, so that a trip is soon forgotten. */
#define WORST_MISS 2.0
/* [s] About the period of a loop that is unstable through its delay. */
#define SWING_TIME 30.0
/* [bands] The mean error on each side of a swing that just leaves the band. */
#define SWING_LEVEL 0.4

double windmpc_miss_band(const windmpc_farm *farm, double target)
{
    return MISS_SHARE * target + MISS_FLOOR * farm->rating;
}

int windmpc_watch_tracking(windmpc_state *state, const windmpc_farm *farm,
                           windmpc_delivery delivery, int out_of_reach)
{
    windmpc_tracking *tracking = &state->tracking;
    const windmpc_trace *targets = &state->grid.targets;
    const double slack = delivery.slack + farm->link->power_lag;
    /* The targets that the delivered power may be the answer to. */
    const windmpc_span answered = windmpc_recall(targets, delivery.delay + 1, slack);
    const double error = windmpc_clip(windmpc_beyond(delivery.power, answered.low, answered.high) /
                                          windmpc_miss_band(farm, targets->at[0]),
                                      -WORST_MISS, WORST_MISS);

    if (delivery.measured) {
        const double sign = error < 0 ? 1 : -1;
        const double in_a_row = windmpc_clip(sign * tracking->misses + 1, 1, MISSES_TO_LIMIT);
        const int warned = tracking->since_limited <= delivery.delay + slack + LATE_MARGIN;
        tracking->misses = WINDMPC_FABS(error) > 1 ? sign * in_a_row : 0;
        tracking->over += (windmpc_max(error, 0) - tracking->over) / SWING_TIME;
        tracking->under += (windmpc_max(-error, 0) - tracking->under) / SWING_TIME;
        tracking->unforeseen += (!warned * WINDMPC_FABS(error) - tracking->unforeseen) / SWING_TIME;
    }
    tracking->since_limited =
        out_of_reach ? 0 : windmpc_min(tracking->since_limited + 1, TRACE_STEPS);
    if (windmpc_min(tracking->over, tracking->under) > SWING_LEVEL) {
        windmpc_flag_farm(state, WINDMPC_REJECTED_SWING);
    }
    return WINDMPC_FABS(tracking->misses) >= MISSES_TO_LIMIT || tracking->unforeseen > 1;
}
