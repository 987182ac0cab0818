/* Farm mode's bounds on the power that is planned, and what it must add up to. */
#include "windmpc_plan.h"

/* [1] Of their range; later totals keep off their bounds, to leave room for the margins. */
#define INSET 0.01

/* A turbine's bounds within its ramp, or their sums: the lower one, and three tiers for the upper.
 */
typedef struct {
    double low, usual, likely, top;
} tiers;

static tiers within_ramp(const windmpc_capability *can, double previous, double ramp)
{
    const double low = windmpc_clip(can->least, previous - ramp, previous + ramp);
    const tiers own = {low, windmpc_clip(can->usual, low, previous + ramp),
                       windmpc_clip(can->likely, low, previous + ramp),
                       windmpc_clip(can->top, low, previous + ramp)};
    return own;
}

/* 0..1: how much of the room between two tiers' sums the request needs. */
static double opening(double request, double lower, double higher)
{
    return windmpc_ramp01((request - lower) / windmpc_max(higher - lower, TINY));
}

/* The bounds of the first step. A higher tier opens only as far as the request needs it. So a farm
 * that is short of wind gives all that it has, yet its plan never adds up to more than the request.
 */
static windmpc_reach bound_first_step(const windmpc_farm *farm,
                                      const windmpc_prediction *predictions, double request,
                                      const windmpc_stage *stage, windmpc_task *task)
{
    tiers sum = {0, 0, 0, 0};
    double safe = 0, wind = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_capability *can = &predictions[i].capability;
        const double previous = stage->turbines[i].previous;
        const double ramp = windmpc_setpoint_ramp(farm->turbines[i].type);
        const double rating = farm->turbines[i].rating;
        const tiers own = within_ramp(can, previous, ramp);
        if (!task->steered[i]) continue;
        /* The others make up for what a lower bound forces on a turbine that cannot deliver it. */
        request += rating * windmpc_max(own.low - can->uncapped, 0);
        safe += rating * windmpc_min(can->safe, previous + ramp);
        wind += rating * predictions[i].wind_power[0];
        sum.low += rating * own.low;
        sum.usual += rating * own.usual;
        sum.likely += rating * own.likely;
        sum.top += rating * own.top;
    }

    const double to_likely = opening(request, sum.usual, sum.likely);
    const double to_top = opening(request, sum.likely, sum.top);
    for (int i = 0; i < TURBINES; ++i) {
        const tiers own = within_ramp(&predictions[i].capability, stage->turbines[i].previous,
                                      windmpc_setpoint_ramp(farm->turbines[i].type));
        if (!task->steered[i]) continue;
        task->low[i] = own.low;
        task->high[i] =
            own.usual + to_likely * (own.likely - own.usual) + to_top * (own.top - own.likely);
    }
    task->total = windmpc_clip(request, sum.low, sum.top);

    const windmpc_reach reach = {sum.low, windmpc_min(safe, wind), sum.likely};
    return reach;
}

/* Beyond the first step the ramp widens the bounds, and the total is what the wind is forecast to
 * allow. */
static void bound_horizon(const windmpc_farm *farm, const windmpc_prediction *predictions,
                          double request, double likely, const windmpc_task *task,
                          windmpc_stage *stage)
{
    for (int t = 0; t < HORIZON; ++t) {
        double lower = 0, upper = 0, wind = 0;
        for (int i = 0; i < TURBINES; ++i) {
            const windmpc_type *type = farm->turbines[i].type;
            windmpc_turbine_stage *part = &stage->turbines[i];
            const double ramp = windmpc_setpoint_ramp(type), rating = farm->turbines[i].rating;
            const double least = windmpc_min(type->min_power / type->rated_power, task->low[i]);
            const double most = windmpc_min(part->previous + (t + 1) * ramp, 1);
            if (!task->steered[i]) continue;
            part->lower[t] = windmpc_max(task->low[i] - t * ramp, least) - EDGE;
            part->upper[t] = (t ? most : task->high[i]) + EDGE;
            lower += rating * part->lower[t];
            upper += rating * part->upper[t];
            wind += rating * predictions[i].wind_power[t];
        }
        const double inset = INSET * (upper - lower);
        const double total = windmpc_min(request, windmpc_max(wind, likely));
        stage->total[t] = t ? windmpc_clip(total, lower + inset, upper - inset) : task->total;
    }
}

void windmpc_yield_min_power(const windmpc_farm *farm, windmpc_prediction *predictions,
                             const windmpc_task *task, double most)
{
    double least = 0;
    for (int i = 0; i < TURBINES; ++i)
        least += windmpc_steered_rating(task, farm, i) * predictions[i].capability.least;
    if (least <= most) return;
    for (int i = 0; i < TURBINES; ++i) {
        predictions[i].capability.least *= windmpc_ramp01(most / windmpc_max(least, TINY));
    }
}

windmpc_reach windmpc_set_bounds(const windmpc_farm *farm, const windmpc_prediction *predictions,
                                 double request, windmpc_task *task, windmpc_stage *stage)
{
    const windmpc_reach reach = bound_first_step(farm, predictions, request, stage, task);
    bound_horizon(farm, predictions, request, reach.likely, task, stage);
    return reach;
}
