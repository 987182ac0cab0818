/* Farm mode's diagnostics. */
#include "windmpc_mode.h"

#include "windmpc_plan.h"

/* What set a steered turbine's upper bound. */
static int32_t upper_limit(const windmpc_prediction *prediction, double ramp, double high,
                           int is_capped)
{
    const windmpc_capability *can = &prediction->capability;
    if (windmpc_min(high, can->uncapped) < can->most - ROUNDING || high > can->ceiling + ROUNDING) {
        const int ramped = WINDMPC_FABS(high - prediction->previous) > ramp - ROUNDING;
        return ramped && ramp < 1 ? WINDMPC_BOUND_BY_RAMP : WINDMPC_BOUND_BY_WIND;
    }
    if (can->storm < 1 || (can->most < 1 && !is_capped)) return WINDMPC_BOUND_BY_CUT_OUT;
    return can->most < 1 ? WINDMPC_BOUND_BY_AVAILABLE : WINDMPC_BOUND_BY_RATED_POWER;
}

static int32_t binding_limit(const windmpc_state *state, const windmpc_scratch *scratch, int i)
{
    const windmpc_task *task = &scratch->task;
    const windmpc_capability *can = &scratch->predictions[i].capability;
    const windmpc_turbine *turbine = &scratch->farm.turbines[i];
    const double ramp = windmpc_setpoint_ramp(turbine->type);
    const int side = windmpc_bound_side(task, &scratch->farm, i);
    if (!state->turbines[i].reading.running) return WINDMPC_BOUND_BY_STOPPED;
    if (!task->steered[i]) return WINDMPC_BOUND_BY_NOT_STEERED;
    if (WINDMPC_FABS(task->planned[i] - scratch->predictions[i].reached) >
        turbine->link->turbine_ramp)
        return WINDMPC_BOUND_BY_RAMP;
    if (side == 0) return WINDMPC_BOUND_BY_NOTHING;
    if (side < 0 && WINDMPC_FABS(task->low[i] - can->least) > ROUNDING)
        return WINDMPC_BOUND_BY_RAMP;
    if (side < 0 && can->least < can->most) return WINDMPC_BOUND_BY_MIN_POWER;
    return upper_limit(&scratch->predictions[i], ramp, task->high[i],
                       can->ceiling == state->turbines[i].reading.reported_available);
}

void windmpc_describe(const windmpc_state *state, const windmpc_scratch *scratch,
                      windmpc_diagnostics *diagnostics)
{
    for (int i = 0; i < TURBINES; ++i) {
        const double watts = scratch->farm.turbines[i].type->rated_power;
        const windmpc_turbine_state *self = &state->turbines[i];
        diagnostics->wind[i] = self->estimate.x[X_WIND];
        const windmpc_potential *own = &scratch->potentials[i];
        const double released = windmpc_clip(own->power + self->released.shown, 0, own->most);
        diagnostics->available[i] =
            watts * (scratch->task.steered[i] ? released : self->account.power);
        diagnostics->bound_by[i] = binding_limit(state, scratch, i);
    }
}
