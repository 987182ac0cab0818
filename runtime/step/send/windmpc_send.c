/* Farm mode's set-points. The steered turbines are asked beyond their plan, by the lead that their
 * lag needs. The others get their probes, and what the steered ones cannot take, in case they do
 * listen. */
#include "windmpc_mode.h"

#include "windmpc_plan.h"

/* [1] Of a move between turbines. With none, one that has lost its wind would keep its set-point.
 */
#define LEAST_MOVE 0.1

/* A turbine that seems not to follow may do so after all, so its probe yields to the limit too. */
static void keep_probes_under(const windmpc_farm *farm, double most, const int32_t *steered,
                              double *setpoints)
{
    double probes = TINY;
    for (int i = 0; i < TURBINES; ++i) {
        most -= steered[i] * farm->turbines[i].rating * setpoints[i];
        probes += !steered[i] * farm->turbines[i].rating * setpoints[i];
    }
    for (int i = 0; i < TURBINES; ++i) {
        if (!steered[i]) setpoints[i] *= windmpc_ramp01(most / probes);
    }
}

/* Gives the steered turbines their plans and leads, and returns the sum of the leads. `change` is
 * the mean one. A rise may need more lead than a fall, so a move of power between turbines can add
 * to that sum. It is slowed if the export limit leaves no room for that. */
static double lead_plans(const windmpc_scratch *scratch, double change, double *setpoints)
{
    const windmpc_task *task = &scratch->task;
    const double even = windmpc_lead(scratch->farm.link, change);
    double added = 0;
    for (int i = 0; i < TURBINES; ++i) {
        const double own = task->planned[i] - scratch->predictions[i].reached;
        setpoints[i] = task->planned[i] + windmpc_lead(scratch->farm.turbines[i].link, own);
        added += windmpc_steered_rating(task, &scratch->farm, i) *
                 (setpoints[i] - task->planned[i] - even);
    }
    const double room =
        scratch->request.most - scratch->fleet.unsteered - task->total - task->rating * even;
    const int is_uneven =
        (WINDMPC_TYPES > 1 || scratch->farm.link->power_lag_down >= 0) && added > ROUNDING;
    const double part = is_uneven ? windmpc_clip(room / added, LEAST_MOVE, 1) : 1;
    for (int i = 0; i < TURBINES; ++i) {
        const double in_step = scratch->predictions[i].reached + change + even;
        setpoints[i] += (1 - part) * (in_step - setpoints[i]);
    }
    return task->rating * even + part * added;
}

void windmpc_send(windmpc_state *state, windmpc_scratch *scratch, const double *first)
{
    const windmpc_farm *farm = &scratch->farm;
    windmpc_task *task = &scratch->task;
    const double even_share =
        windmpc_share_of(farm, scratch->request.of_running, state->running_rating);
    const double left_over = windmpc_share_of(farm, scratch->request.of_steered - task->total,
                                              state->running_rating - task->rating);
    const double change = task->total - scratch->fleet.reached;
    double setpoints[TURBINES];
    const double lead =
        lead_plans(scratch, windmpc_share_of(farm, change, task->rating), setpoints);
    /* A farm that is asked for more than it can take has no sum to keep. */
    const double unmet = windmpc_share_of(
        farm, windmpc_max(scratch->request.of_steered - task->total, 0), task->rating);
    double total = task->total + lead, excess = 0;
    double low[TURBINES], high[TURBINES];           /* the set-points' limits */
    double ramp_low[TURBINES], ramp_high[TURBINES]; /* and where the turbine's ramp would bind */
    (void)first;

    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_capability *can = &scratch->predictions[i].capability;
        const windmpc_link *link = farm->turbines[i].link;
        windmpc_turbine_state *self = &state->turbines[i];
        const double ramp = windmpc_setpoint_ramp(farm->turbines[i].type);
        const double reached = scratch->predictions[i].reached, rating = farm->turbines[i].rating;
        const double centre = reached + windmpc_share_of(farm, change + lead, task->rating);
        low[i] = windmpc_clip(can->least, self->sent - ramp, self->sent + ramp);
        high[i] = windmpc_clip(can->ceiling, low[i], self->sent + ramp);
        if (task->steered[i]) {
            self->planned = task->planned[i];
        } else {
            const double probe = windmpc_probe(&self->account, link, even_share) + left_over;
            self->planned = self->reading.running * windmpc_clip(probe, low[i], high[i]);
            setpoints[i] = low[i] = high[i] = self->planned;
            task->planned[i] = task->low[i] = task->high[i] = self->planned;
            total += rating * self->planned;
            excess -= rating * windmpc_max(self->account.power - self->planned, 0);
        }
        /* One that is held down faster than its ramp allows leaves no room for the others yet. */
        excess -= task->steered[i] * rating *
                  windmpc_max(windmpc_min(centre, reached) - windmpc_ramp_reach(link) - high[i], 0);
        ramp_low[i] = windmpc_clip(centre - windmpc_ramp_reach(link) - unmet, low[i], high[i]);
        ramp_high[i] = windmpc_clip(centre + windmpc_ramp_reach(link) + unmet, low[i], high[i]);
    }
    /* Whatever the estimates say, the set-points keep within the export limit. */
    total = windmpc_min(total, scratch->request.most + excess);
    /* Power is moved between turbines no faster than their ramps allow: if one of them were held
     * back and the others not, the sum would be off. */
    windmpc_settle(farm, ramp_low, ramp_high, total, setpoints);
    windmpc_settle(farm, low, high, total, setpoints);
    keep_probes_under(farm, scratch->request.most, task->steered, setpoints);
    for (int i = 0; i < TURBINES; ++i) {
        state->turbines[i].sent = setpoints[i];
        windmpc_follow(&state->turbines[i].response, farm->turbines[i].link, setpoints[i]);
    }
}
