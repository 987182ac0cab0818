/* Farm mode: follows a moving demand with the power that the wind has. docs/method.md has the block
 * diagram that windmpc_prepare follows. */
#include "windmpc_mode.h"

#include "windmpc_plan.h"
#include "windmpc_status.h"

/* Runs each turbine forward to the arrival of its set-point, and finds which can be steered. */
static windmpc_fleet predict_turbines(windmpc_state *state, windmpc_scratch *scratch)
{
    windmpc_stage *stage = &scratch->shared.stage;
    windmpc_fleet fleet = {0, 0, 0, 0, 0, 0, 0};
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        windmpc_prediction *prediction = &scratch->predictions[i];
        windmpc_predict(self, &scratch->farm.turbines[i], scratch->farm.config, state->margin,
                        prediction, &stage->turbines[i]);
        const double rating = scratch->farm.turbines[i].rating;
        if (!self->reading.running || self->account.off_setpoint || self->link.down) {
            fleet.unsteered += rating * self->account.power;
            continue;
        }
        windmpc_steer(&scratch->task, stage, &scratch->farm, i);
        fleet.safe += rating * prediction->capability.safe;
        fleet.likely += rating * prediction->capability.likely;
        fleet.overdraft += rating * prediction->capability.overdraft;
        fleet.surplus += rating * prediction->surplus;
        fleet.reached += rating * prediction->reached;
        fleet.bias += rating * self->account.bias * (prediction->reached + RESTING_POWER);
    }
    fleet.bias /= windmpc_max(fleet.reached + RESTING_POWER * scratch->task.rating, TINY);
    return fleet;
}

/* What the farm delivers if the steered turbines give `power`. */
static double at_meter(const windmpc_state *state, const windmpc_scratch *scratch, double power)
{
    const double sum = power + scratch->fleet.unsteered;
    return windmpc_max(windmpc_at_meter(&state->meter, &scratch->farm, sum), 0);
}

static windmpc_supply find_supply(windmpc_state *state, windmpc_scratch *scratch,
                                  windmpc_delivery delivery)
{
    const windmpc_farm *farm = &scratch->farm;
    const double available = windmpc_find_available(state, farm, scratch->predictions,
                                                    scratch->task.steered, scratch->potentials);
    const double firm = windmpc_find_firm(state, farm, scratch->potentials, available);
    const double shown = available + windmpc_shown_beyond(state, farm, scratch->potentials);
    windmpc_supply supply;
    supply.delivered = windmpc_max(delivery.power, 0);
    supply.safe = at_meter(state, scratch, scratch->fleet.safe);
    supply.available = windmpc_max(at_meter(state, scratch, shown), delivery.most);
    supply.firm = windmpc_min(at_meter(state, scratch, firm), supply.available);
    return supply;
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

    /* What the turbines can give when the set-points arrive. */
    windmpc_survey_wakes(state, farm);
    windmpc_calibrate_margin(state, farm);
    scratch->fleet = predict_turbines(state, scratch);
    windmpc_record_wakes(state, predictions);
    const windmpc_supply supply = find_supply(state, scratch, delivery);

    /* What they shall give. */
    const windmpc_target target = windmpc_find_target(state, farm, in, &supply);
    const double coming = windmpc_coming_target(&state->grid, farm, target, demand_change);
    scratch->request = windmpc_find_request(state, farm, &totals, &scratch->fleet, target, coming);

    /* The problem. */
    windmpc_yield_min_power(farm, scratch->predictions, task,
                            windmpc_before_meter(&state->meter, farm, target.limit) -
                                scratch->fleet.unsteered);
    const windmpc_reach reach =
        windmpc_set_bounds(farm, predictions, scratch->request.of_steered, task, stage);
    windmpc_set_costs(state, farm, predictions, task, stage);
    task->needs_solve = task->count > 0;

    /* What the grid is told. */
    const windmpc_report report = {target.power, supply.available, supply.firm,
                                   windmpc_find_uncertainty(farm, scratch->potentials),
                                   target.set_by};
    task->limited = windmpc_is_limited(state, scratch, reach, target, delivery);
    task->report = report;
}
