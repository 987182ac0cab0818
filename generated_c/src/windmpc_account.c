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
/* [s] A turbine's scatter about its set-point averages out over this time. */
#define SCATTER_TIME 10.0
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
    account->misses = account->at_limit = 0;
    account->residual = account->ahead = account->unconstrained = 0;
    account->shortness = account->moved = 0;
    if (verdict) account->bias = 0;
}

void windmpc_open_account(windmpc_turbine_state *self, const windmpc_link *link, double power)
{
    self->account.power = self->account.lowest_sent = self->account.lowest_before = power;
    windmpc_rest_at(&self->response, power);
    set_verdict(&self->account, link, FOLLOWING);
    /* It may still be on its way down from a set-point of rated power. */
    self->account.hold_off +=
        3 * link->power_lag + windmpc_min(1 / link->turbine_ramp, LIMIT_MEMORY);
}

double windmpc_lowest_sent(const windmpc_account *account, windmpc_span sent)
{
    return windmpc_min(sent.low, windmpc_min(account->lowest_sent, account->lowest_before));
}

/* One that spills wind while it is asked for more has a cap that the model lacks. Returns whether
 * the turbine may be at one. */
static int book_cap(windmpc_turbine_state *self, const windmpc_link *link,
                    const windmpc_second *past, double asked)
{
    windmpc_governor *governor = &self->estimate.governor;
    windmpc_account *account = &self->account;
    const double wind = windmpc_min(governor->wind_power, 1), power = account->power;
    const int may_be = past->spills && power >= CAPPED_SHARE * wind &&
                       asked > (governor->capped_for > 0 ? windmpc_cap(governor) : RESTING_POWER);
    const double gap = may_be * (windmpc_min(asked, windmpc_min(past->assured, wind)) - power);
    account->withheld += (gap - account->withheld) / windmpc_max(SCATTER_TIME / link->refresh, 3);
    if (windmpc_min(account->withheld, gap) > FOLLOWING_BAND ||
        (governor->capped_for > 0 && gap > POWER_BAND)) {
        governor->capped_for = LIMIT_MEMORY;
        governor->shortfall = wind - power;
    } else if (governor->capped_for > 0) {
        governor->shortfall = windmpc_min(governor->shortfall, wind - power);
        if (governor->shortfall <= 0) governor->capped_for = governor->shortfall = 0;
    }
    return may_be;
}

/* A turbine that is not `short` of what it was asked shows only that its limit is no lower. */
static void book_torque(windmpc_governor *governor, const windmpc_second *past, double power,
                        int is_short)
{
    const double error = past->torque_limit - power - governor->shortfall;
    if (governor->capped_for > 0 || !past->shows_torque || !(is_short || error < 0)) return;
    governor->shortfall += windmpc_clip(error / 2, -POWER_BAND, POWER_BAND);
}

static void forget_shortfall(windmpc_governor *governor)
{
    if (governor->capped_for <= 0) {
        governor->shortfall -= governor->shortfall / LIMIT_MEMORY;
    } else if (--governor->capped_for <= 0) {
        governor->shortfall = 0;
    }
}

/* What its scatter or a wrong delay could explain of the residual counts for little, which keeps
 * the loop quiet and stable, unless the bias is suspiciously large. A bias that cannot be
 * confirmed is forgotten. */
static void book_bias(windmpc_account *account, windmpc_span asked, int may_be_capped, double rate)
{
    const double sure = !may_be_capped * windmpc_beyond(account->power, asked.low - POWER_BAND,
                                                        asked.high + POWER_BAND);
    const double unsure =
        windmpc_clip(account->power - sure - asked.value, -POWER_BAND, POWER_BAND);
    const double level = windmpc_max(asked.high, SIGNIFICANT_POWER);
    const double weight =
        windmpc_clip(WINDMPC_FABS(account->bias) / SIGNIFICANT_POWER, 1 / SCATTER_TIME, 1);
    account->bias += rate * account->unconstrained *
                     (windmpc_clip(sure, -FOLLOWING_BAND, FOLLOWING_BAND) + weight * unsure) *
                     asked.high / (level * level);
    account->bias -= account->bias * (1 - account->unconstrained) / SCATTER_TIME / 2;
    account->bias = windmpc_clip(account->bias, FOLLOWING_SHARE - 1, 1 / FOLLOWING_SHARE - 1);
}

/* The turbine could surely have given `could.low` to `could.high`, and a flag stays until it gives
 * `could.value`. */
static void judge(windmpc_account *account, const windmpc_link *link, windmpc_span could)
{
    const double power = account->power;
    const double miss = windmpc_beyond(power, FOLLOWING_SHARE * could.low - FOLLOWING_BAND,
                                       could.high / FOLLOWING_SHARE + FOLLOWING_BAND);
    const int is_rising = !account->off_setpoint && account->moved > POWER_BAND;
    const int side = (miss > 0) - (miss < 0 && !is_rising);
    account->misses = side * (int32_t)windmpc_clip(side * account->misses + 1, 1, MISSES_TO_FLAG);
    if (account->hold_off > 0) return;
    if (side != account->off_setpoint && side * account->misses == MISSES_TO_FLAG) {
        set_verdict(account, link, side);
    } else if (account->off_setpoint &&
               windmpc_within(power, could.value - FOLLOWING_BAND, could.high + FOLLOWING_BAND)) {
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

    /* A wrong unit jumps by a factor of a thousand, and a frozen power does not fall at all. */
    if (power >= RESTING_POWER || account->power >= RESTING_POWER)
        account->has_failed =
            power < RESTING_POWER && is_short && (power == 0 || account->power < KILO / 4 * power);
    account->moved = power - account->power;
    account->power = power;
    const int may_be_capped =
        !account->off_setpoint && book_cap(self, turbine->link, past, asked.low);
    if (!account->off_setpoint)
        book_torque(&self->estimate.governor, past, power, is_short && !may_be_capped);
    assured = windmpc_min(assured, windmpc_cap(governor));
    /* A rotor that is only modelled may be much slower, or at its least pitch. */
    if (!(self->reading.usable & SPEED_BITS) || !(self->reading.usable & WINDMPC_REJECTED_PITCH))
        assured = windmpc_min(assured, CAPPED_SHARE * past->wind_power);
    if (!(self->reading.usable & SPEED_BITS) && turbine->type->torque_kp > 0)
        assured -= 2 * FOLLOWING_BAND; /* a torque loop rests until its rotor has recovered */
    if (self->reading.reported_available >= 0)
        assured = windmpc_min(assured, self->reading.reported_available);
    const double lowest = windmpc_lowest_sent(account, sent), least = windmpc_min(lowest, assured);
    /* A second in which the wind is uncertain raises no flag, but clears none either. */
    const double likely =
        windmpc_max(past->wind_power, CAPPED_SHARE * CAPPED_SHARE * governor->wind_power);
    const double sure = windmpc_doubts_rotor(&self->reading, turbine->link) ? 0 : past->wind_power;
    /* Nor does a slow rotor excuse a turbine that spills wind, or gives nothing. */
    const int spills = past->spills && (self->reading.usable & WINDMPC_REJECTED_PITCH) &&
                       self->reading.reported_available < 0;
    const double owed =
        spills || power < RESTING_POWER
            ? windmpc_max(least, CAPPED_SHARE * windmpc_min(lowest, windmpc_cap(governor)))
            : least;
    const windmpc_span could = {windmpc_min(owed, likely), windmpc_min(least, sure), sent.high};
    judge(account, turbine->link, could);

    account->shortness = windmpc_ramp01((asked.value - power) / POWER_BAND - 1);
    const int follows = !account->misses && !account->off_setpoint;
    account->unconstrained = follows * windmpc_ramp01(1 + (assured - asked.value) / POWER_BAND);
    account->ahead = power - asked.value;
    account->residual = account->unconstrained * account->ahead;
    account->at_limit = (is_short && !past->spills && governor->wind_power < AMPLE_POWER) ||
                        power > 1 - FOLLOWING_BAND;
    book_bias(account, asked, may_be_capped, rate);
}

void windmpc_keep_account(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                          const windmpc_config *config, const windmpc_second *past,
                          windmpc_span sent)
{
    windmpc_reading *reading = &self->reading;
    windmpc_account *account = &self->account;
    account->hold_off = windmpc_max(account->hold_off - 1, 0);
    forget_shortfall(&self->estimate.governor);
    /* It may fall faster than [site] says, as far as the set-points that lead its lag. */
    account->lowest_sent = windmpc_min(account->lowest_sent, self->sent);
    if (--account->spell_left <= 0) {
        account->lowest_before = account->lowest_sent;
        account->lowest_sent = self->sent;
        account->spell_left = windmpc_longest_response(turbine->link);
    }

    if (!reading->running) {
        account->power = account->has_failed = 0;
        set_verdict(account, turbine->link, FOLLOWING);
    } else if (windmpc_fresh_signals(reading, turbine->link) & WINDMPC_REJECTED_POWER) {
        book_power(self, turbine, past, sent, account->hold_off > 0 ? 0 : config->trim_gain);
    } else if (!(reading->usable & WINDMPC_REJECTED_POWER) && !self->link.silent_steps) {
        /* Only the power signal is bad, so what it last showed is no reason for a flag. */
        account->power = windmpc_ramp01(self->estimate.power);
        if (!account->off_setpoint || (!config->meter && account->off_setpoint == TOO_MUCH))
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
