#include "windmpc_meter.h"

/* A meter may repeat itself while the farm's power stands still. */
static int frozen(windmpc_meter *meter, const windmpc_config *config, double watts, double sum)
{
    const double gap = watts / config->rated_power - (1 - meter->losses) * (sum + meter->hidden);
    if (!windmpc_within(watts, meter->raw, meter->raw)) {
        meter->raw = watts;
        meter->sum_then = sum;
        meter->repeats = 0;
    } else if (windmpc_min(WINDMPC_FABS(sum - meter->sum_then), WINDMPC_FABS(gap)) >
               MISS_FLOOR * TURBINES) {
        meter->repeats += meter->repeats < INT32_MAX;
    }
    return config->frozen_steps > 0 && meter->repeats >= config->frozen_steps;
}

static void learn(windmpc_meter *meter, const windmpc_sum *sum, windmpc_span span, double power)
{
    const double before_losses = power / (1 - meter->losses), band = METER_BAND * TURBINES;
    const double gap = before_losses - meter->hidden;
    if (sum->less > 0) {
        const double sure = windmpc_beyond(gap, span.low, span.high);
        meter->hidden += HIDDEN_RATE * sure +
                         UNSURE_HIDDEN_RATE * windmpc_clip(gap - sure - span.value, -band, band);
    } else if (sum->more > 0) {
        /* A stopped turbine is taken at its word until the meter clearly shows more. */
        meter->hidden += HIDDEN_RATE * windmpc_beyond(gap, span.low - band, span.high + band);
        meter->hidden -= windmpc_clip(meter->hidden, -band, band) / LOSSES_TIME;
    }
    if (sum->less == 0 && meter->hidden < band && span.value > TELLING_POWER * TURBINES) {
        const double error = 1 - power / span.value - meter->losses;
        meter->samples = windmpc_min(meter->samples + 1, LOSSES_TIME);
        meter->losses += windmpc_clip(error, -METER_EXCESS, METER_EXCESS) / meter->samples;
        meter->losses = windmpc_clip(meter->losses, -METER_EXCESS, MOST_LOSSES);
    }
}

windmpc_delivery windmpc_read_meter(windmpc_meter *meter, const windmpc_config *config,
                                    windmpc_common *common, const windmpc_sum *sum, double watts)
{
    const double power = watts / config->rated_power, band = METER_BAND * TURBINES;
    const double delay = config->setpoint_delay + config->meter_delay;
    /* The meter may see a trip before the turbine tells of it. */
    const double patience = config->measurement_delay + config->refresh + SOONER_BY;
    windmpc_delivery delivery = {0, windmpc_loop_delay(config), config->refresh - 1, 1, 0};
    int believed = 0, bad = 0;

    if (config->meter > 0) {
        windmpc_span span = windmpc_recall(&sum->modelled, delay, 0);
        span.value += sum->rest, span.low += sum->rest, span.high += sum->rest;
        bad = frozen(meter, config, watts, span.value);
        bad |= !windmpc_within(power, LOWEST_POWER * TURBINES, HIGHEST_POWER * TURBINES);
        believed = !bad && windmpc_within(power, (1 - MOST_LOSSES) * (span.low - sum->less) - band,
                                          (1 + METER_EXCESS) * (span.high + sum->more) + band);
        meter->doubts = believed ? 0 : meter->doubts + (meter->doubts < INT32_MAX);
        bad |= meter->doubts > patience;
        /* A reading that stands still while the farm moves is not yet a fault, but is no news. */
        believed &= meter->repeats < LINK_PATIENCE;
        if (believed) learn(meter, sum, span, power);
        if (believed && sum->less > 0) {
            delivery.pending = power - (1 - meter->losses) * (span.value + meter->hidden);
        }
    }
    meter->hidden = windmpc_clip(meter->hidden, -sum->less, sum->more);

    for (int i = 0; i < TURBINES; ++i) {
        windmpc_reading *reading = &common->readings[i];
        if (bad) reading->rejected |= WINDMPC_REJECTED_METER;
        if (!reading->running && sum->less == 0 && meter->hidden > TELLING_POWER)
            reading->rejected |= WINDMPC_REJECTED_ONLINE;
        if (reading->running && !(reading->usable & WINDMPC_REJECTED_POWER))
            delivery.measured = believed;
    }
    if (believed) {
        delivery.power = power, delivery.delay = delay, delivery.slack = 0;
    } else {
        const double modelled = windmpc_recall(&sum->modelled, delivery.delay, 0).value;
        delivery.power = (1 - meter->losses) * (modelled + sum->rest + meter->hidden);
    }
    return delivery;
}
