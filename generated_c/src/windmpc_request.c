/* What the turbines must be asked together for the farm to deliver its target. */
#include "windmpc_control.h"

/* [s] The surplus of accelerating rotors is regressed over many gusts. */
#define SURPLUS_TIME 100.0
/* [pu^2 per pu of rating] Keeps that regression's gain near zero until there is data. */
#define SURPLUS_PRIOR 1e-7

/* The forecast surplus of accelerating rotors, as far as their residuals have confirmed it. */
static double trusted_surplus(windmpc_surplus *surplus, const windmpc_farm *farm,
                              const windmpc_totals *totals, double forecast)
{
    const double weight = windmpc_square(totals->unconstrained) / SURPLUS_TIME;
    const double past =
        windmpc_recall(&surplus->forecasts, windmpc_loop_delay(farm->link), 0).value;
    /* A larger difference from the forecast is no surplus. */
    const double most = POWER_BAND * farm->rating + WINDMPC_FABS(past);
    const double measured = windmpc_clip(totals->residual, -most, most);
    surplus->correlation += weight * (past * measured - surplus->correlation);
    surplus->variance += weight * (past * past - surplus->variance);
    windmpc_push(&surplus->forecasts, forecast);
    return forecast * windmpc_ramp01(surplus->correlation /
                                     (surplus->variance + SURPLUS_PRIOR * farm->rating));
}

windmpc_request windmpc_find_request(windmpc_state *state, const windmpc_farm *farm,
                                     const windmpc_totals *totals, const windmpc_fleet *fleet,
                                     windmpc_target target, double coming)
{
    const windmpc_meter *meter = &state->meter;
    const double most = SIGNIFICANT_POWER * coming;
    const double surplus =
        trusted_surplus(&state->surplus, farm, totals, windmpc_clip(fleet->surplus, -most, most));
    const double sum = windmpc_before_meter(meter, farm, coming) - surplus;
    const double slack = POWER_BAND * farm->rating / 2;
    windmpc_request request;
    request.of_steered = (sum - fleet->unsteered) / (1 + fleet->bias);
    request.of_running = request.of_steered + fleet->unsteered;
    request.needed = windmpc_before_meter(meter, farm, target.power) - fleet->unsteered;
    request.most = windmpc_most_under(meter, farm, target.limit) -
                   windmpc_max(windmpc_max(fleet->surplus, totals->residual - slack) - slack, 0);
    return request;
}
