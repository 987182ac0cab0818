/* What the turbines must give together for the farm to deliver its target.
 *
 * The trim compares the delivered power with what the set-points that it answers should have given,
 * as a Smith predictor does. So neither the delay nor a lack of wind winds it up. */
#include "windmpc_control.h"

/* [1] So that a faulty meter cannot take the farm far from its demand. */
#define MOST_TRIM 0.15
/* [ratings] More than a farm draws for itself. */
#define MOST_OWN_USE 0.01
/* [1/s] The trim's gain on what a wrong delay could explain; stable if that is 20 s. */
#define WITHIN_DELAY_RATE 0.03
/* [ratings] One error larger than this may be a glitch. */
#define GLITCH_BAND 0.01
/* [s] The surplus of accelerating rotors is regressed over many gusts. */
#define SURPLUS_TIME 100.0
/* [pu^2 per pu of rating] Keeps that regression's gain near zero until there is data. */
#define SURPLUS_PRIOR 1e-7
/* [1] Of the demand; a larger surplus would be the model's fault. */
#define SURPLUS_SHARE 0.05

/* 0..1: the regression of the measured surplus on the predicted one. */
static double surplus_gain(const windmpc_trim *trim, double rating)
{
    return windmpc_ramp01(trim->surplus_correlation /
                          (trim->surplus_variance + SURPLUS_PRIOR * rating));
}

static void learn_surplus(windmpc_trim *trim, const windmpc_farm *farm,
                          const windmpc_totals *totals)
{
    const double weight = totals->unconstrained * totals->unconstrained / SURPLUS_TIME;
    const double predicted =
        windmpc_recall(&trim->surpluses, windmpc_loop_delay(farm->link), 0).value;
    /* A larger difference from the model is no surplus. */
    const double most = GLITCH_BAND * farm->rating + WINDMPC_FABS(predicted);
    const double measured = windmpc_clip(totals->residual, -most, most);
    trim->surplus_correlation += weight * (predicted * measured - trim->surplus_correlation);
    trim->surplus_variance += weight * (predicted * predicted - trim->surplus_variance);
}

void windmpc_update_trim(windmpc_state *state, const windmpc_farm *farm,
                         const windmpc_totals *totals, windmpc_delivery delivery)
{
    windmpc_trim *trim = &state->trim;
    const windmpc_span modelled = windmpc_recall(&totals->modelled, delivery.delay, delivery.slack);
    const double surplus = totals->unconstrained * surplus_gain(trim, farm->rating) *
                           windmpc_recall(&trim->surpluses, delivery.delay, 0).value;
    /* The power that is no answer to the set-points, and the rest of what is delivered. */
    const double other = totals->unmodelled - totals->residual + state->meter.unreported + surplus;
    const double answer =
        (delivery.power - delivery.unattributed - trim->offset) / (1 + trim->share) - other;
    /* An error that a wrong delay could explain is learnt only slowly, which keeps the loop stable.
     */
    const double band = GLITCH_BAND * farm->rating;
    const double beyond_delay = windmpc_beyond(answer, modelled.low, modelled.high);
    const double within_delay = windmpc_clip(answer - beyond_delay - modelled.value, -band, band);
    const double rate = windmpc_max(farm->config->trim_gain, 1 / (state->age + 1));
    const double correction = rate * beyond_delay + WITHIN_DELAY_RATE * within_delay;
    /* Normalised least mean squares: near zero power the offset takes the error. */
    const double level = windmpc_max(modelled.high + other, 0);
    const double low = SIGNIFICANT_POWER * farm->rating, norm = level * level + low * low;
    const double most_offset = MOST_OWN_USE * farm->rating;

    if (!windmpc_is_first_step(state) || farm->config->meter > 0) {
        trim->share = windmpc_clip(trim->share + correction * level / norm, -MOST_TRIM, MOST_TRIM);
        trim->offset = windmpc_clip(trim->offset + correction * low * low / norm, -most_offset, 0);
    }
    learn_surplus(trim, farm, totals);
}

/* What the turbines that can be heard must be asked for the farm to deliver `power`. They are not
 * run for the farm's own use alone. */
static double before_trim(const windmpc_state *state, double power)
{
    const double own_use = windmpc_min(-state->trim.offset, power);
    return (power + own_use) / (1 + state->trim.share) - state->meter.unreported;
}

windmpc_request windmpc_find_request(windmpc_state *state, const windmpc_farm *farm,
                                     const windmpc_fleet *fleet, windmpc_target target,
                                     double coming)
{
    windmpc_trim *trim = &state->trim;
    const windmpc_meter *meter = &state->meter;
    const double most = SURPLUS_SHARE * coming, surplus = windmpc_clip(fleet->surplus, -most, most);
    windmpc_request request;
    windmpc_push(&trim->surpluses, surplus);
    request.of_running = before_trim(state, coming) - surplus_gain(trim, farm->rating) * surplus;
    request.of_steered = request.of_running - fleet->unsteered;
    request.most = before_trim(state, target.limit) - fleet->unsteered;
    request.needed = target.power / (1 - meter->losses) - meter->unreported - fleet->unsteered;
    return request;
}
