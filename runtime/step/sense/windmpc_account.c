/* One account of what a turbine gives, against what its set-points should give.
 *
 * Each new power leaves a residual, and the turbine is found to be in one of three states:
 *   following      the residual is its bias, which the request allows for;
 *   at its limit   the residual shows how far that limit is under the model's: its shortfall;
 *   not following  it is flagged and taken out of the problem, and the others make up for it.
 */
#include "windmpc_sense.h"

/* [updates] One wrong power may be a glitch. */
#define MISSES_TO_FLAG 2
/* [1] A turbine that gives less than this share of its set-point is not following. */
#define FOLLOWING_SHARE 0.88
/* [1] Of the wind's power. A turbine that gives less is not at a cap such as peak shaving. */
#define CAPPED_SHARE 0.8
/* [s] A limit that has not been met for so long is tried again. */
#define LIMIT_MEMORY 90.0
/* [pu] Three times a turbine's scatter, so one that follows it is clearly listening again. */
#define PROBE 0.06

enum { TOO_LITTLE = -1, FOLLOWING, TOO_MUCH };

/* No new verdict is given until what is sent from now on has been answered. */
static void set_verdict(windmpc_account *account, const windmpc_link *link, int verdict)
{
    account->off_setpoint = verdict;
    account->hold_off = windmpc_longest_response(link) + LATE_MARGIN;
    account->probed_from = account->power;
    account->misses = 0;
    account->residual = account->unconstrained = 0;
    if (verdict) account->bias = 0;
}

void windmpc_open_account(windmpc_turbine_state *self, const windmpc_link *link, double power)
{
    self->account.power = power;
    windmpc_rest_at(&self->response, power);
    set_verdict(&self->account, link, FOLLOWING);
}

/* The turbine gave `power`, and `is_short` if that is surely less than it was asked. Otherwise it
 * shows only that its limit is no lower. */
static void book_shortfall(windmpc_turbine_state *self, const windmpc_second *past, double power,
                           int is_short)
{
    windmpc_governor *governor = &self->estimate.governor;
    const double wind = windmpc_min(governor->wind_power, 1);
    /* One that spills wind while it is asked for more has a cap that the model lacks. */
    if (is_short && past->spills && power < windmpc_min(past->assured, wind) - FOLLOWING_BAND) {
        if (power < CAPPED_SHARE * wind) return;
        governor->capped_for = LIMIT_MEMORY;
        governor->shortfall = wind - power;
    } else if (governor->capped_for > 0) {
        const int at_cap = is_short && past->spills;
        if (at_cap) governor->capped_for = LIMIT_MEMORY;
        if (at_cap || wind - power < governor->shortfall) governor->shortfall = wind - power;
        if (governor->shortfall <= 0) governor->capped_for = governor->shortfall = 0;
    } else if (past->shows_torque) {
        const double error = past->torque_limit - power - governor->shortfall;
        if (is_short || error < 0)
            governor->shortfall += windmpc_clip(error / 2, -POWER_BAND, POWER_BAND);
    }
}

static void forget_shortfall(windmpc_governor *governor)
{
    if (governor->capped_for <= 0) {
        governor->shortfall -= governor->shortfall / LIMIT_MEMORY;
    } else if (--governor->capped_for <= 0) {
        governor->shortfall = 0;
    }
}

/* What a wrong delay could explain of the residual counts only up to the turbine's scatter, which
 * keeps the loop stable. */
static void book_bias(windmpc_account *account, windmpc_span asked, double rate)
{
    const double beyond_delay = windmpc_beyond(account->power, asked.low, asked.high);
    const double within_delay =
        windmpc_clip(account->power - beyond_delay - asked.value, -POWER_BAND, POWER_BAND);
    const double level = windmpc_max(asked.high, SIGNIFICANT_POWER);
    account->bias += rate * account->unconstrained * (beyond_delay + within_delay / 4) *
                     asked.high / (level * level);
    account->bias = windmpc_clip(account->bias, FOLLOWING_SHARE - 1, 1 / FOLLOWING_SHARE - 1);
}

/* The turbine could surely have given `least` to `most`. */
static void judge(windmpc_account *account, const windmpc_link *link, double least, double most)
{
    const double power = account->power;
    const double miss = windmpc_beyond(power, FOLLOWING_SHARE * least - FOLLOWING_BAND,
                                       most / FOLLOWING_SHARE + FOLLOWING_BAND);
    const int side = (miss > 0) - (miss < 0);
    account->misses = side * (int32_t)windmpc_clip(side * account->misses + 1, 1, MISSES_TO_FLAG);
    if (account->hold_off > 0) return;
    if (side != account->off_setpoint && side * account->misses == MISSES_TO_FLAG) {
        set_verdict(account, link, side);
    } else if (account->off_setpoint &&
               windmpc_within(power, least - FOLLOWING_BAND, most + FOLLOWING_BAND)) {
        set_verdict(account, link, FOLLOWING);
    }
}

static void book_power(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                       const windmpc_second *past, windmpc_span sent, double rate)
{
    windmpc_account *account = &self->account;
    const windmpc_governor *governor = &self->estimate.governor;
    const double gain = 1 + account->bias, power = windmpc_ramp01(self->estimate.power);
    const windmpc_span asked = {gain * sent.value, gain * sent.low, gain * sent.high};
    const int is_short = power < asked.low - POWER_BAND;
    double assured = past->assured;

    account->power = power;
    if (!account->off_setpoint) book_shortfall(self, past, power, is_short);
    assured = windmpc_min(assured, windmpc_cap(governor));
    if (self->reading.reported_available >= 0)
        assured = windmpc_min(assured, self->reading.reported_available);
    judge(account, turbine->link, windmpc_min(windmpc_min(sent.low, assured), past->wind_power),
          sent.high);

    const int follows = !account->misses && !account->off_setpoint;
    account->unconstrained = follows * windmpc_ramp01(1 + (assured - asked.value) / POWER_BAND);
    account->residual = account->unconstrained * (power - asked.value);
    account->at_limit = (is_short && (!past->spills || governor->capped_for > 0)) ||
                        power > 1 - FOLLOWING_BAND || account->off_setpoint;
    book_bias(account, asked, rate);
}

void windmpc_keep_account(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                          const windmpc_config *config, const windmpc_second *past,
                          windmpc_span sent, double age)
{
    windmpc_reading *reading = &self->reading;
    windmpc_account *account = &self->account;
    account->hold_off = windmpc_max(account->hold_off - 1, 0);
    forget_shortfall(&self->estimate.governor);

    if (!reading->running) {
        account->power = 0;
        set_verdict(account, turbine->link, FOLLOWING);
    } else if (windmpc_fresh_signals(reading, turbine->link) & WINDMPC_REJECTED_POWER) {
        book_power(self, turbine, past, sent, windmpc_max(config->trim_gain, 1 / (age + 1)));
    } else if (!(reading->usable & WINDMPC_REJECTED_POWER) && !self->link.silent_steps) {
        /* Only the power signal is bad, so what it last showed is no reason for a flag. */
        account->power = windmpc_ramp01(self->estimate.power);
        if (!config->meter || !account->off_setpoint)
            set_verdict(account, turbine->link, FOLLOWING);
    }
    /* One that gives nothing has stopped without saying so. */
    if (account->off_setpoint) {
        reading->rejected |=
            account->power < RESTING_POWER ? WINDMPC_REJECTED_ONLINE : WINDMPC_REJECTED_SETPOINT;
    }
}

double windmpc_probe(windmpc_account *account, const windmpc_link *link, double share)
{
    if (!account->off_setpoint) return account->power;
    if (account->off_setpoint == TOO_MUCH) return windmpc_min(share, account->probed_from - PROBE);
    /* A turbine that cannot rise may still be able to fall, so it is tried that way. */
    if (share < account->power - PROBE) {
        set_verdict(account, link, TOO_MUCH);
        return share;
    }
    account->probed_from = windmpc_min(account->probed_from, account->power);
    return account->probed_from + PROBE;
}
