/* One model of the meter. With s the turbines' sum as a share of the rating, it reads
 *
 *     sum + unreported + correction - rating (losses[0] + losses[1] s + losses[2] s^2).
 *
 * A Kalman filter learns the losses, soon at first and then over hours. The correction follows what
 * is left, within a narrow band. What neither explains is put down to turbines that cannot be
 * heard, or else the meter is faulty, and the losses alone hold. */
#include "windmpc_control.h"

/* [ratings] A healthy meter keeps this near to the model, beyond the model's uncertainty. */
#define METER_BAND 0.015
/* [ratings] The uncertainty of each term of the losses, where the design has them. */
#define LOSSES_SIGMA 0.005
/* [s] Once the losses are known, they follow no faster, so that a drifting meter is found. */
#define LOSSES_TIME 3600.0
/* [1/s] Of the correction: slow beside the timing errors of the two kinds of reading. */
#define CORRECTION_RATE 0.03
/* [1/s] Of the estimate of unreported power. It is in no loop, so it can be fast. */
#define UNREPORTED_RATE 0.5

enum { OWN_USE, LINEAR, SQUARE };

static double losses_at(const double *losses, const windmpc_farm *farm, double sum)
{
    const double share = windmpc_ramp01(sum / farm->rating);
    return farm->rating * (losses[OWN_USE] + share * (losses[LINEAR] + share * losses[SQUARE]));
}

/* The sum of which `power` is left after the losses. */
static double with_losses(const double *losses, const windmpc_farm *farm, double power)
{
    double sum = power;
    for (int k = 0; k < 4; ++k) sum = power + losses_at(losses, farm, sum);
    return sum;
}

/* Without the correction. */
static double modelled(const windmpc_meter *meter, const windmpc_farm *farm, double sum)
{
    return sum + meter->unreported - losses_at(meter->losses, farm, sum + meter->unreported);
}

double windmpc_at_meter(const windmpc_meter *meter, const windmpc_farm *farm, double sum)
{
    return modelled(meter, farm, sum) + meter->correction;
}

double windmpc_before_meter(const windmpc_meter *meter, const windmpc_farm *farm, double power)
{
    /* The turbines are not run for the farm's own use alone. */
    const double sum = with_losses(meter->losses, farm, power - meter->correction);
    return windmpc_min(sum, 2 * power) - meter->unreported;
}

double windmpc_most_under(const windmpc_meter *meter, const windmpc_farm *farm, double limit)
{
    const double power = limit + POWER_BAND * farm->rating / 2;
    const double sum = with_losses(meter->losses, farm, power), told = farm->config->losses;
    return (told < 0 ? sum : windmpc_min(sum, power / (1 - told))) -
           windmpc_max(meter->unreported, 0);
}

static void assume_design(windmpc_meter *meter, const windmpc_config *config)
{
    WINDMPC_MEMSET(meter->losses, 0, sizeof meter->losses);
    WINDMPC_MEMSET(meter->covariance, 0, sizeof meter->covariance);
    meter->losses[OWN_USE] = config->own_use;
    meter->losses[LINEAR] = config->losses < 0 ? 0 : config->losses;
    for (int k = 0; k < LOSS_TERMS; ++k) {
        const int unknown = k == LINEAR && config->losses < 0;
        meter->covariance[k][k] = windmpc_square(unknown ? MOST_LOSSES / 3 : LOSSES_SIGMA);
    }
}

/* The variance of the losses at this sum, in ratings^2. Fills their covariance with each term. */
static double uncertainty(const windmpc_meter *meter, const windmpc_farm *farm, double sum,
                          double *cross)
{
    const double share = windmpc_ramp01(sum / farm->rating);
    for (int k = 0; k < LOSS_TERMS; ++k) {
        const double *row = meter->covariance[k];
        cross[k] = row[OWN_USE] + share * (row[LINEAR] + share * row[SQUARE]);
    }
    return windmpc_max(cross[OWN_USE] + share * (cross[LINEAR] + share * cross[SQUARE]), 0);
}

/* The meter read `innovation` more than the model, give or take `noise`. Both are in ratings. */
static void learn_losses(windmpc_meter *meter, const windmpc_farm *farm, double sum,
                         double innovation, double noise)
{
    double cross[LOSS_TERMS];
    /* What is far off the model counts for little, or a passing error would bend it for hours. */
    const double variance =
        windmpc_max(uncertainty(meter, farm, sum, cross) + windmpc_square(noise),
                    windmpc_square(2 * innovation));
    for (int r = 0; r < LOSS_TERMS; ++r) {
        meter->losses[r] -= cross[r] * innovation / variance;
        for (int c = 0; c < LOSS_TERMS; ++c)
            meter->covariance[r][c] -= cross[r] * cross[c] / variance;
        meter->covariance[r][r] += windmpc_square(MISS_FLOOR / LOSSES_TIME);
        meter->losses[r] =
            windmpc_clip(meter->losses[r], -2 * LOSSES_SIGMA - (r == LINEAR) * METER_BAND,
                         r == LINEAR ? MOST_LOSSES : 2 * METER_BAND);
    }
}

/* A meter may repeat itself while the farm's power stands still. */
static void count_repeats(windmpc_meter *meter, const windmpc_farm *farm, double watts,
                          const windmpc_totals *totals)
{
    const double gap = watts / farm->base_power - windmpc_at_meter(meter, farm, totals->power);
    const double sum = totals->power - totals->may_be_less; /* of those that are heard */
    const int is_idle = windmpc_max(sum, watts / farm->base_power) < RESTING_POWER * farm->rating;
    if (is_idle || !windmpc_within(watts, meter->raw, meter->raw)) {
        meter->raw = watts;
        meter->sum_at_change = sum;
        meter->repeats = 0;
    } else if (windmpc_min(WINDMPC_FABS(sum - meter->sum_at_change), WINDMPC_FABS(gap)) >
               POWER_BAND * farm->rating + totals->in_doubt) {
        meter->repeats = windmpc_count_up(meter->repeats);
    }
}

/* Seconds by which the meter's reading is newer than the turbines'. */
static double lead_of(const windmpc_farm *farm)
{
    return farm->link->measurement_delay - farm->config->meter_delay;
}

/* Steps for which both traces have held the same seconds, since a start or a turbine's return. */
static double in_step_for(const windmpc_meter *meter, const windmpc_farm *farm)
{
    return meter->compared - WINDMPC_FABS(lead_of(farm)) - farm->link_spread;
}

/* By how much the meter reads more than the model: at their stated delays, and at the least. */
typedef struct {
    double sum, value, surely;
    double spread; /* what wrong delays and held readings may add to it, for some seconds */
} innovation;

static innovation compare(const windmpc_meter *meter, const windmpc_farm *farm)
{
    const windmpc_link *link = farm->link;
    const double lead = lead_of(farm), slack = farm->link_spread - EARLY_MARGIN;
    const windmpc_span read =
        windmpc_recall(&meter->readings, windmpc_max(lead, 0), link->refresh - 1 + slack);
    const windmpc_span sum = windmpc_recall(&meter->sums, windmpc_max(-lead, 0), slack);
    innovation found;
    found.sum = sum.value;
    found.value = read.value - modelled(meter, farm, sum.value);
    found.surely = windmpc_clip(0, read.low - modelled(meter, farm, sum.high),
                                read.high - modelled(meter, farm, sum.low));
    /* The first readings have no past to show how fast the power moves, but a small one moves
     * less. */
    found.spread = meter->compared < 1 ? POWER_BAND * (farm->rating + 3 * sum.value) / 4 *
                                             (WINDMPC_FABS(lead) + link->refresh - 1)
                                       : windmpc_min(read.high - read.low, sum.high - sum.low) *
                                             WINDMPC_SQRT(link->refresh) / 4;
    return found;
}

/* Puts the innovation down to the turbines that cannot be heard, or else learns from it. */
static void explain(windmpc_meter *meter, const windmpc_farm *farm, const windmpc_totals *totals,
                    innovation found, double band)
{
    const double rating = farm->rating, most = METER_BAND * rating;
    const double error = windmpc_clip(found.value - meter->correction, -most, most);
    /* A silent turbine that says that it is stopped is believed until the meter clearly shows more.
     */
    if (totals->unheard || meter->unreported > most / 2) {
        meter->unreported +=
            UNREPORTED_RATE *
            (found.surely +
             windmpc_clip(found.value - found.surely - meter->correction, -most, most));
        return;
    }
    if (totals->may_be_more > 0 && found.surely > most) {
        meter->unreported += found.surely - meter->correction;
        return;
    }
    meter->unreported = 0;
    meter->taught = windmpc_min(meter->taught + 1, LOSSES_TIME * LOSSES_TIME);
    learn_losses(meter, farm, found.sum, windmpc_clip(found.value, -band, band) / rating,
                 MISS_FLOOR + found.spread / rating);
    meter->correction = windmpc_clip(meter->correction + CORRECTION_RATE * error, -most, most);
}

/* Puts the reading and the turbines' sum into their traces. Returns whether the reading is frozen
 * or out of range, and the model stands in for it. */
static int record(windmpc_state *state, const windmpc_farm *farm, const windmpc_totals *totals,
                  double watts)
{
    windmpc_meter *meter = &state->meter;
    const double read = watts / farm->base_power, frozen_steps = farm->config->frozen_steps;
    count_repeats(meter, farm, watts, totals);
    const int bad =
        (frozen_steps > 0 && meter->repeats >= frozen_steps) ||
        !windmpc_within(read, LOWEST_POWER * farm->rating, HIGHEST_POWER * farm->rating);
    const double usable = bad ? windmpc_at_meter(meter, farm, totals->power) : read;
    if (bad) meter->compared = 0; /* what stands in for it teaches nothing */
    if (windmpc_is_first_step(state)) {
        windmpc_fill(&meter->readings, usable);
        windmpc_fill(&meter->sums, totals->power);
    }
    windmpc_push(&meter->readings, usable);
    windmpc_push(&meter->sums, totals->power);
    return bad;
}

/* The first seconds' errors are much alike, and those of held readings, so losses that were not
 * told stay open longer. */
static void keep_losses_open(windmpc_meter *meter, const windmpc_farm *farm)
{
    const double alike = 2 * (LATE_MARGIN + farm->link->refresh - 1);
    const double least = (farm->config->losses < 0) * MOST_LOSSES / 3 / (1 + meter->taught / alike);
    meter->covariance[LINEAR][LINEAR] =
        windmpc_max(meter->covariance[LINEAR][LINEAR], least * least);
}

/* The innovations that a healthy meter may give: the model's own `band`, and more on each side. */
typedef struct {
    double band, lowest, highest;
    int32_t may_be_misled; /* whether the losses may have been learnt from a faulty meter */
} tolerance;

static tolerance find_tolerance(const windmpc_meter *meter, const windmpc_farm *farm,
                                const windmpc_totals *totals, innovation found)
{
    double cross[LOSS_TERMS];
    const double sigma = WINDMPC_SQRT(uncertainty(meter, farm, found.sum, cross));
    /* Each turbine's reading has its own age, so their sum may never have been the farm's power. */
    const double spread = windmpc_max(found.spread, WINDMPC_SQRT(totals->moved) / 2);
    const double held = windmpc_max(spread * (1 - 1 / farm->link->refresh),
                                    WINDMPC_FABS(totals->power - totals->reported));
    tolerance allowed;
    allowed.band = (METER_BAND + 3 * sigma) * farm->rating + (meter->distrust ? 0 : held);
    allowed.lowest = -allowed.band - totals->in_doubt - totals->may_be_less - meter->unreported;
    allowed.highest = allowed.band + totals->in_doubt + totals->may_be_more - meter->unreported;

    /* Losses that are new or very high may be those of a meter that read low, and negative ones of
     * a meter that read high. Once it is flagged, any usual losses then pass. */
    const double losses = losses_at(meter->losses, farm, found.sum), usual = MOST_LOSSES / 2;
    const int read_high = meter->losses[LINEAR] < -METER_BAND;
    allowed.may_be_misled =
        farm->config->losses < 0 && meter->distrust &&
        (meter->taught < RECENT_TIME || meter->losses[LINEAR] > usual || read_high);
    allowed.highest += allowed.may_be_misled * windmpc_max(losses, 0);
    allowed.lowest -= allowed.may_be_misled * read_high * (usual * found.sum - losses);
    return allowed;
}

/* One reading that is surely off brings distrust, and some that are near end it. */
static void weigh_trust(windmpc_meter *meter, const windmpc_farm *farm, innovation found,
                        tolerance allowed)
{
    const double lowest = allowed.lowest, highest = allowed.highest, far = 2 * allowed.band;
    meter->mean_error +=
        (windmpc_clip(found.value, lowest - far, highest + far) - meter->mean_error) /
        (2 * farm->link->refresh - 1);
    if (in_step_for(meter, farm) > EARLY_MARGIN + farm->link->refresh &&
        !windmpc_within(found.surely, lowest, highest)) {
        meter->distrust = LATE_MARGIN;
    } else if (meter->distrust) {
        const int is_near = windmpc_within(found.value, lowest, highest) ||
                            windmpc_within(meter->mean_error, lowest, highest);
        meter->distrust = is_near ? meter->distrust - 1 : LATE_MARGIN;
        if (allowed.may_be_misled && !meter->distrust) meter->taught = 0;
    }
}

/* Returns whether it can be trusted. */
static int take_reading(windmpc_state *state, const windmpc_farm *farm,
                        const windmpc_totals *totals, double watts)
{
    windmpc_meter *meter = &state->meter;
    /* A reading that stands still while the turbines' move may be frozen, so it teaches nothing. */
    const int is_still = watts == meter->raw && totals->power != meter->sums.at[0] &&
                         !totals->unheard && totals->may_be_more == 0;
    const int bad = record(state, farm, totals, watts);
    keep_losses_open(meter, farm);
    const innovation found = compare(meter, farm);
    const tolerance allowed = find_tolerance(meter, farm, totals, found);
    weigh_trust(meter, farm, found, allowed);

    if (bad || meter->distrust) {
        windmpc_flag_farm(state, WINDMPC_REJECTED_METER);
        meter->correction = 0;
        return 0;
    }
    if (meter->repeats || !windmpc_within(found.value, allowed.lowest, allowed.highest)) return 0;
    if ((in_step_for(meter, farm) > farm->link->refresh - 1 || state->age < 1) && !is_still &&
        (totals->unheard || totals->in_doubt == 0))
        explain(meter, farm, totals, found, allowed.band);
    return 1;
}

windmpc_delivery windmpc_read_meter(windmpc_state *state, const windmpc_farm *farm,
                                    const windmpc_totals *totals, double watts)
{
    windmpc_meter *meter = &state->meter;
    if (windmpc_is_first_step(state)) assume_design(meter, farm->config);
    const double assumed = meter->unreported;
    meter->unreported = windmpc_clip(assumed, -totals->may_be_less, totals->may_be_more);
    if (WINDMPC_FABS(meter->unreported - assumed) > POWER_BAND * farm->rating) meter->compared = 0;
    const int trusted = farm->config->meter > 0 && take_reading(state, farm, totals, watts);
    meter->compared = windmpc_min(meter->compared + 1, TRACE_STEPS);
    meter->unreported = windmpc_clip(meter->unreported, -totals->may_be_less, totals->may_be_more);

    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        const double settled =
            farm->link->refresh + windmpc_max(-lead_of(farm), 0) + farm->link_spread;
        if (self->link.may_run_for > settled && !totals->unheard &&
            meter->unreported > SIGNIFICANT_POWER * farm->turbines[i].rating)
            self->reading.rejected |= WINDMPC_REJECTED_ONLINE;
    }
    const windmpc_link *link = farm->link;
    const double sum = windmpc_at_meter(meter, farm, totals->reported);
    const double read = trusted ? meter->readings.at[0] : sum, most = windmpc_max(read, sum);
    const windmpc_delivery by_turbines = {sum, link->measurement_delay, link->refresh - 1, most};
    const windmpc_delivery by_meter = {read, farm->config->meter_delay, 0, most};
    return trusted && lead_of(farm) + link->refresh + EARLY_MARGIN > 0 ? by_meter : by_turbines;
}
