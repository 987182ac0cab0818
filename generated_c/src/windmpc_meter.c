/* What the farm delivers: the meter's reading while the turbines make that plausible, or else the
 * turbines' sum less the losses that the meter has shown. */
#include "windmpc_control.h"

/* [1] Several times what cables and transformers take. */
#define MOST_LOSSES 0.12
/* [1] The meter may read this much over the turbines' sum, if their sensors read low. */
#define METER_EXCESS 0.05
/* [ratings] The farm's own use, and what the turbines did since their last update. */
#define METER_BAND 0.01
/* [s] Losses change slowly. */
#define LOSSES_TIME 100.0
/* [1/s] Of the estimate of unreported power. It is in no loop, so it can be fast. */
#define UNREPORTED_RATE 0.7
/* [1/s] The same, for what a wrong delay could explain; stable if that is off by 2 s. */
#define WITHIN_DELAY_RATE 0.3

/* A meter may repeat itself while the farm's power stands still. `sum` is the turbines'. */
static int is_frozen(windmpc_meter *meter, const windmpc_farm *farm, double watts, double sum)
{
    const double frozen_steps = farm->config->frozen_steps;
    const double gap = watts / farm->base_power - (1 - meter->losses) * (sum + meter->unreported);
    if (!windmpc_within(watts, meter->raw, meter->raw)) {
        meter->raw = watts;
        meter->sum_at_change = sum;
        meter->repeats = 0;
    } else if (windmpc_min(WINDMPC_FABS(sum - meter->sum_at_change), WINDMPC_FABS(gap)) >
               MISS_FLOOR * farm->rating) {
        meter->repeats = windmpc_count_up(meter->repeats);
    }
    return frozen_steps > 0 && meter->repeats >= frozen_steps;
}

/* While a turbine cannot be heard, the gap between the meter and the turbines' `sum` is put down to
 * it. Otherwise it is put down to losses. */
static void learn(windmpc_meter *meter, double rating, const windmpc_totals *totals,
                  windmpc_span sum, double power)
{
    const double band = METER_BAND * rating;
    const double gap = power / (1 - meter->losses) - meter->unreported;
    if (totals->may_be_less > 0) {
        const double beyond_delay = windmpc_beyond(gap, sum.low, sum.high);
        const double within_delay = windmpc_clip(gap - beyond_delay - sum.value, -band, band);
        meter->unreported += UNREPORTED_RATE * beyond_delay + WITHIN_DELAY_RATE * within_delay;
        return;
    }
    if (totals->may_be_more > 0) {
        /* A stopped turbine is taken at its word until the meter clearly shows more. */
        meter->unreported += UNREPORTED_RATE * windmpc_beyond(gap, sum.low - band, sum.high + band);
        meter->unreported -= windmpc_clip(meter->unreported, -band, band) / LOSSES_TIME;
    }
    if (meter->unreported < band && sum.value > SIGNIFICANT_POWER * rating) {
        const double error = 1 - power / sum.value - meter->losses;
        meter->samples = windmpc_min(meter->samples + 1, LOSSES_TIME);
        meter->losses += windmpc_clip(error, -METER_EXCESS, METER_EXCESS) / meter->samples;
        meter->losses = windmpc_clip(meter->losses, -METER_EXCESS, MOST_LOSSES);
    }
}

/* Whether the reading can be used. Flags one that is bad, or has been implausible for long. */
static int check_reading(windmpc_state *state, const windmpc_farm *farm,
                         const windmpc_totals *totals, windmpc_span sum, double watts)
{
    windmpc_meter *meter = &state->meter;
    const double power = watts / farm->base_power, band = METER_BAND * farm->rating;
    /* The meter may see a trip before the turbine tells of it. */
    const double longest = farm->link->measurement_delay + farm->link->refresh + EARLY_MARGIN;
    const int bad =
        is_frozen(meter, farm, watts, sum.value) ||
        !windmpc_within(power, LOWEST_POWER * farm->rating, HIGHEST_POWER * farm->rating);
    const int plausible =
        !bad && windmpc_within(power, (1 - MOST_LOSSES) * (sum.low - totals->may_be_less) - band,
                               (1 + METER_EXCESS) * (sum.high + totals->may_be_more) + band);

    meter->implausible = plausible ? 0 : windmpc_count_up(meter->implausible);
    if (bad || meter->implausible > longest) windmpc_flag_farm(state, WINDMPC_REJECTED_METER);
    /* A reading that stands still while the farm moves is left out before it counts as a fault. */
    return plausible && meter->repeats < LINK_TIMEOUT;
}

/* Fills `delivery` and returns 1 if the meter's reading can be used. */
static int use_meter(windmpc_state *state, const windmpc_farm *farm, const windmpc_totals *totals,
                     double watts, windmpc_delivery *delivery)
{
    const windmpc_meter *meter = &state->meter;
    const double power = watts / farm->base_power;
    const double delay = farm->link->setpoint_delay + farm->config->meter_delay;
    windmpc_span sum = windmpc_recall(&totals->modelled, delay, 0);
    sum.value += totals->unmodelled;
    sum.low += totals->unmodelled;
    sum.high += totals->unmodelled;
    if (!check_reading(state, farm, totals, sum, watts)) return 0;

    learn(&state->meter, farm->rating, totals, sum, power);
    delivery->power = power;
    delivery->delay = delay;
    delivery->slack = 0;
    if (totals->may_be_less > 0) {
        delivery->unattributed = power - (1 - meter->losses) * (sum.value + meter->unreported);
    }
    return 1;
}

windmpc_delivery windmpc_read_meter(windmpc_state *state, const windmpc_farm *farm,
                                    const windmpc_totals *totals, double watts)
{
    windmpc_meter *meter = &state->meter;
    windmpc_delivery delivery = {0, windmpc_loop_delay(farm->link), farm->link->refresh - 1, 1, 0};
    const int metered = farm->config->meter > 0 && use_meter(state, farm, totals, watts, &delivery);

    meter->unreported = windmpc_clip(meter->unreported, -totals->may_be_less, totals->may_be_more);
    if (!metered) {
        const double modelled = windmpc_recall(&totals->modelled, delivery.delay, 0).value;
        delivery.power = (1 - meter->losses) * (modelled + totals->unmodelled + meter->unreported);
    }
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_reading *reading = &state->turbines[i].reading;
        if (!reading->running && totals->may_be_less == 0 && meter->unreported > SIGNIFICANT_POWER)
            reading->rejected |= WINDMPC_REJECTED_ONLINE;
        if (reading->running && !(reading->usable & WINDMPC_REJECTED_POWER))
            delivery.measured = metered;
    }
    return delivery;
}
