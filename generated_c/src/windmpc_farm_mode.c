/* Farm mode: follows a moving demand with the power that the wind has. docs/method.md has the block
 * diagram that windmpc_prepare follows. */
#include "windmpc_mode.h"

#include "windmpc_plan.h"
#include "windmpc_tracking.h"

/* Runs each turbine forward to the arrival of its set-point, and finds which can be steered. */
static windmpc_fleet predict_turbines(windmpc_state *state, windmpc_scratch *scratch)
{
    windmpc_stage *stage = &scratch->shared.stage;
    windmpc_fleet fleet = {0, 0, 0, 0, 0, 0};
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        windmpc_prediction *prediction = &scratch->predictions[i];
        windmpc_predict(self, &scratch->farm.turbines[i], scratch->farm.config, prediction,
                        &stage->turbines[i]);
        if (!self->reading.running || self->health.off_setpoint || self->health.link_down) {
            fleet.unsteered += self->health.last_power;
            continue;
        }
        windmpc_steer(&scratch->task, stage, &scratch->farm, i);
        fleet.safe += prediction->capability.safe;
        fleet.likely += prediction->capability.likely;
        fleet.overdraft += prediction->capability.overdraft;
        fleet.surplus += prediction->surplus;
        fleet.reached += self->response.reached;
    }
    return fleet;
}

/* What the farm delivers if the steered turbines give `power`. */
static double at_meter(const windmpc_meter *meter, const windmpc_fleet *fleet, double power)
{
    return (1 - meter->losses) * windmpc_max(power + fleet->unsteered + meter->unreported, 0);
}

static windmpc_supply find_supply(windmpc_state *state, windmpc_scratch *scratch, double delivered)
{
    const windmpc_farm *farm = &scratch->farm;
    const windmpc_fleet *fleet = &scratch->fleet;
    const double available = windmpc_find_available(state, farm, scratch->predictions,
                                                    scratch->task.steered, scratch->potentials);
    const double firm = windmpc_find_firm(state, farm, scratch->potentials, available);
    windmpc_supply supply;
    supply.delivered = delivered;
    supply.safe = at_meter(&state->meter, fleet, fleet->safe);
    supply.likely = at_meter(&state->meter, fleet, fleet->likely);
    supply.available = at_meter(&state->meter, fleet, available);
    supply.firm = at_meter(&state->meter, fleet, firm);
    return supply;
}

/* Whether the model says that the steered turbines cannot meet the target. */
static int is_out_of_reach(const windmpc_scratch *scratch, windmpc_reach reach, double target)
{
    const windmpc_task *task = &scratch->task;
    const double ramp = task->rating * scratch->farm.link->turbine_ramp;
    return !windmpc_within(scratch->request.needed, reach.least - ROUNDING,
                           reach.deliverable + ROUNDING) ||
           WINDMPC_FABS(task->total - scratch->fleet.reached) > ramp + ROUNDING ||
           scratch->fleet.overdraft > windmpc_miss_band(&scratch->farm, target);
}

void windmpc_prepare(windmpc_state *state, const windmpc_input *in, windmpc_scratch *scratch)
{
    const windmpc_farm *farm = &scratch->farm;
    const windmpc_prediction *predictions = scratch->predictions;
    windmpc_stage *stage = &scratch->shared.stage;
    windmpc_task *task = &scratch->task;

    /* What is: the demand, each turbine, and the power at the meter. */
    windmpc_check_demand_unit(state, farm);
    const double demand_change = windmpc_forecast_demand(state, farm);
    const windmpc_totals totals = windmpc_observe(state, farm);
    const windmpc_delivery delivery = windmpc_read_meter(state, farm, &totals, in->meter);
    windmpc_update_trim(state, farm, &totals, delivery);

    /* What the turbines can give when the set-points arrive. */
    windmpc_survey_wakes(state, farm);
    scratch->fleet = predict_turbines(state, scratch);
    windmpc_record_wakes(state, predictions);
    const windmpc_supply supply = find_supply(state, scratch, delivery.power);

    /* What they shall give. */
    const windmpc_target target = windmpc_find_target(state, farm, in, &supply);
    const double coming = windmpc_coming_target(&state->grid, farm, target, demand_change);
    scratch->request = windmpc_find_request(state, farm, &scratch->fleet, target, coming);

    /* The problem. */
    windmpc_yield_min_power(scratch->predictions, task, scratch->request.most);
    const windmpc_reach reach =
        windmpc_set_bounds(farm, predictions, scratch->request.of_steered, task, stage);
    windmpc_set_costs(state, farm, predictions, task, stage);
    task->needs_solve = task->count > 0;

    /* What the grid is told. */
    const int out_of_reach = is_out_of_reach(scratch, reach, target.power);
    const int missed = windmpc_watch_tracking(state, farm, delivery, out_of_reach);
    const windmpc_report report = {target.power, supply.available, supply.firm, target.set_by};
    task->limited = out_of_reach || missed || target.lacks_reserve;
    task->report = report;
}
