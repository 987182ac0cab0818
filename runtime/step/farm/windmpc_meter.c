/* What the farm delivers: the meter's reading while the turbines make that plausible, or else the
 * turbines' sum less the losses that the meter has shown. */
#include "windmpc_control.h"

/* [1] The meter may read this much over the turbines' sum, if their sensors read low. */
#define METER_EXCESS 0.05
/* [ratings] The farm's own use, and what the turbines did since their last update. */
#define METER_BAND 0.01
/* [s] Losses change slowly. */
#define LOSSES_TIME 100.0
/* [steps] After so many readings, the losses are known well enough to judge the meter by. */
#define SETTLED_SAMPLES 20.0
/* [1] Losses change with the power, but by less than this. A lower reading is a faulty meter's. */
#define LOSSES_SPREAD 0.02
/* [1/s] The trusted losses rise by 1 % in an hour at most, so a drifting meter is found too. */
#define LOSSES_RISE 3e-6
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
static void learn(windmpc_meter *meter, const windmpc_farm *farm, const windmpc_totals *totals,
                  windmpc_span sum, double power)
{
    const double rating = farm->rating, band = METER_BAND * rating;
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
        if (meter->samples >= SETTLED_SAMPLES) {
            meter->trusted_losses =
                windmpc_clip(meter->losses, windmpc_max(farm->config->losses, 0),
                             meter->trusted_losses + LOSSES_RISE);
        }
    }
}

/* Whether the reading can be used, as `power`. Flags one that is bad, or long implausible. */
static int check_reading(windmpc_state *state, const windmpc_farm *farm,
                         const windmpc_totals *totals, windmpc_span sum, double watts,
                         double *power)
{
    windmpc_meter *meter = &state->meter;
    const double read = watts / farm->base_power, band = METER_BAND * farm->rating;
    /* The meter may see a trip before the turbine tells of it. */
    const double longest = farm->link->measurement_delay + farm->link->refresh + EARLY_MARGIN;
    const int bad =
        is_frozen(meter, farm, watts, sum.value) ||
        !windmpc_within(read, LOWEST_POWER * farm->rating, HIGHEST_POWER * farm->rating);
    const double least = sum.low - totals->may_be_less;
    const double likely_losses = windmpc_min(meter->trusted_losses + LOSSES_SPREAD, MOST_LOSSES);
    const double lowest = (1 - likely_losses) * least - band;
    const int possible =
        !bad && windmpc_within(read, (1 - MOST_LOSSES) * least - band,
                               (1 + METER_EXCESS) * (sum.high + totals->may_be_more) + band);

    meter->implausible = possible && read >= lowest ? 0 : windmpc_count_up(meter->implausible);
    if (bad || meter->implausible > longest) {
        windmpc_flag_farm(state, WINDMPC_REJECTED_METER);
        meter->losses = windmpc_min(meter->losses, meter->trusted_losses);
        return 0;
    }
    /* Leaving a brief dip out would bias the trim, so it counts as far as it is plausible. */
    *power = windmpc_max(read, lowest);
    /* A reading that stands still while the farm moves is left out before it counts as a fault. */
    return possible && meter->repeats < LINK_TIMEOUT;
}

/* Fills `delivery` and returns 1 if the meter's reading can be used. */
static int use_meter(windmpc_state *state, const windmpc_farm *farm, const windmpc_totals *totals,
                     double watts, windmpc_delivery *delivery)
{
    const windmpc_meter *meter = &state->meter;
    double power = 0;
    const double delay = farm->link->setpoint_delay + farm->config->meter_delay;
    windmpc_span sum = windmpc_recall(&totals->modelled, delay, 0);
    sum.value += totals->unmodelled;
    sum.low += totals->unmodelled;
    sum.high += totals->unmodelled;
    if (!check_reading(state, farm, totals, sum, watts, &power)) return 0;

    learn(&state->meter, farm, totals, sum, power - state->trim.offset);
    delivery->power = power;
    delivery->delay = delay;
    delivery->slack = 0;
    if (totals->may_be_less > 0) {
        delivery->unattributed = power - (1 - meter->losses) * (sum.value + meter->unreported);
    }
    return 1;
}

/* Until the meter has shown the losses, they are the design's, if it has any. */
static void start(windmpc_state *state, double losses)
{
    state->meter.trusted_losses = losses < 0 ? MOST_LOSSES : losses;
    if (losses < 0) return;
    state->meter.losses = losses;
    state->meter.samples = SETTLED_SAMPLES;
    state->trim.share = -losses;
}

windmpc_delivery windmpc_read_meter(windmpc_state *state, const windmpc_farm *farm,
                                    const windmpc_totals *totals, double watts)
{
    windmpc_meter *meter = &state->meter;
    windmpc_delivery delivery = {0, windmpc_loop_delay(farm->link), farm->link->refresh - 1, 1, 0};
    if (windmpc_is_first_step(state)) start(state, farm->config->losses);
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
