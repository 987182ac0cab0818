#include "windmpc_request.h"

static double borne_out(const windmpc_request *request)
{
    return windmpc_ramp01(request->product / (request->energy + SURPLUS_PRIOR * TURBINES));
}

void windmpc_update_trim(windmpc_request *request, const windmpc_config *config,
                         const windmpc_sum *sum, double hidden, windmpc_delivery delivery,
                         double age)
{
    const double band = GLITCH_BAND * TURBINES, weight = sum->free * sum->free / SURPLUS_TIME;
    const double surplus = windmpc_recall(&request->surpluses, windmpc_loop_delay(config), 0).value;
    /* A larger difference from the model is no surplus. */
    const double most = band + WINDMPC_FABS(surplus);
    const windmpc_span span = windmpc_recall(&sum->modelled, delivery.delay, delivery.slack);
    const double explained = sum->rest - sum->unexplained + hidden +
                             sum->free * borne_out(request) *
                                 windmpc_recall(&request->surpluses, delivery.delay, 0).value;
    const double answer = (delivery.power - delivery.pending) / (1 + request->trim) - explained;
    /* What a wrong delay could explain is learnt only slowly, which keeps the loop stable. */
    const double sure = windmpc_beyond(answer, span.low, span.high);
    const double unsure = windmpc_clip(answer - sure - span.value, -band, band);
    const double level = windmpc_max(span.high + explained, TELLING_POWER * TURBINES);
    const double rate = windmpc_max(config->trim_gain, 1 / (age + 1));

    if (age >= 1 || config->meter > 0) {
        request->trim += (rate * sure + UNSURE_RATE * unsure) / level;
        request->trim = windmpc_clip(request->trim, -MOST_TRIM, MOST_TRIM);
    }
    request->product +=
        weight * (surplus * windmpc_clip(sum->unexplained, -most, most) - request->product);
    request->energy += weight * (surplus * surplus - request->energy);
}

double windmpc_set_request(windmpc_request *request, double demand, double surplus)
{
    const double most = SURPLUS_SHARE * demand;
    windmpc_push(&request->surpluses, windmpc_clip(surplus, -most, most));
    return demand / (1 + request->trim) - borne_out(request) * request->surpluses.at[0];
}
