/* Takes in each turbine's readings: checks its link and its units, updates its estimate, and keeps
 * its account. */
#include "windmpc_sense.h"

/* [1] A design for wind with no turbulence looks for frozen signals once it has met this much. */
#define LEAST_INTENSITY 0.03
/* [updates] A rounded wind that rests for longer, in the mean, now and then rests as if frozen. */
#define SMOOTH_REST 1.0

/* As the rounded mean over a rotor is, when a turbine sends that and no anemometer's reading. */
static int is_smooth(const windmpc_reading *reading)
{
    return !(reading->unrounded & WINDMPC_REJECTED_WIND) && reading->wind_rest > SMOOTH_REST;
}

void windmpc_check_link(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                        double frozen_steps)
{
    const windmpc_link *link = turbine->link;
    windmpc_reading *reading = &self->reading;
    windmpc_link_health *health = &self->link;
    const int silent = reading->running && !(reading->changed & reading->usable);
    const int gives = reading->value[POWER] > SIGNIFICANT_POWER;
    const int is_windy =
        reading->raw[WIND] >= turbine->type->cut_in && !(reading->steady & WINDMPC_REJECTED_WIND);
    /* In smooth wind, all rounded signals of a turbine at its set-point may rest together. */
    const int may_rest =
        is_smooth(reading) && WINDMPC_FABS(reading->value[POWER] - self->sent) < RESTING_POWER;
    const int should_vary =
        ((gives && !may_rest) || is_windy) && reading->gusty && frozen_steps > 0;
    /* Of an idle turbine, the wind may be the only signal that moves. */
    const double frozen =
        windmpc_max(frozen_steps * (gives ? 1 : link->refresh), LINK_TIMEOUT * link->refresh);
    const int was_down = health->down;

    health->silent_steps = silent ? windmpc_count_up(health->silent_steps) : 0;
    health->down = reading->usable ? should_vary && health->silent_steps >= frozen
                                   : health->silent_steps >= LINK_TIMEOUT;
    if (health->down && !was_down) {
        windmpc_open_account(self, link, self->account.power);
        self->account.bias = 0; /* it was learnt from frozen readings */
    }
    if (!health->down && was_down)
        windmpc_open_account(self, link, windmpc_ramp01(reading->value[POWER]));
    if (!health->down) return;
    reading->rejected |= reading->usable;
    reading->usable = 0;
}

static void check_signals(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                          windmpc_span sent, double age)
{
    const double in_wind = windmpc_wind_power(turbine->type, self->reading.value[WIND], 1);
    const double assured =
        age < 1 ? windmpc_min(2 * SIGNIFICANT_POWER, in_wind / 2) : self->estimate.assured_power;
    /* A power that is seen to fall away is not one in the wrong unit. */
    const double fall = self->account.power / windmpc_max(self->reading.value[POWER], TINY);
    const int gives_more = self->account.off_setpoint > 0;
    const int falling = (!gives_more && (self->account.off_setpoint || self->account.misses)) ||
                        windmpc_within(fall, MOST_GAIN, KILO / 4);
    const int is_old = age > 0 && !(self->reading.changed & WINDMPC_REJECTED_POWER);
    const double lowest = age < 1 ? sent.low : windmpc_lowest_sent(&self->account, sent);
    sent.low = windmpc_min(lowest, assured);
    if (gives_more) sent.low = sent.high = self->account.power;
    if (falling || is_old) sent.low = 0;
    windmpc_check_units(&self->units, turbine, &self->reading, sent, age);
}

/* Returns the power that turbine i's set-points should give. */
static double observe_turbine(windmpc_state *state, const windmpc_farm *farm, int i)
{
    windmpc_turbine_state *self = &state->turbines[i];
    const windmpc_turbine *turbine = &farm->turbines[i];
    const windmpc_link *link = turbine->link;
    const windmpc_account *account = &self->account;
    windmpc_span sent;

    if (windmpc_is_first_step(state)) {
        windmpc_rest_at(&self->response, windmpc_even_share(state, farm));
        windmpc_start_calibration(self, turbine, farm->config, i);
    }
    windmpc_check_link(self, turbine, farm->config->frozen_steps);
    sent = windmpc_recall(&self->response.means, windmpc_loop_delay(link), link->refresh - 1);
    check_signals(self, turbine, sent, state->age);
    if (windmpc_is_first_step(state)) {
        /* As if the turbine had long been asked for the power that it gives. */
        self->sent = self->planned = windmpc_ramp01(self->reading.value[POWER]);
        windmpc_open_account(self, link, self->sent);
        sent = windmpc_recall(&self->response.means, 0, 0);
    }
    if (self->reading.running && !self->estimate.was_running && !windmpc_is_first_step(state))
        windmpc_open_account(self, link, windmpc_ramp01(self->reading.value[POWER]));
    const double assumed = account->off_setpoint
                               ? account->power
                               : (1 + account->bias) * sent.value + account->residual;
    const windmpc_second past =
        windmpc_update_estimate(self, turbine, farm->config, assumed, state->age);
    windmpc_keep_account(self, turbine, farm->config, &past, sent);
    windmpc_calibrate(self, turbine);
    self->reading.pitch_offset = self->estimate.learnt->pitch_offset;
    /* An anemometer's noise passes for gusts, but moves only a rotor under a torque loop. */
    const double noise =
        turbine->type->torque_kp > 0 ? 0 : windmpc_min(turbine->type->anemometer_noise, CALM_WIND);
    const double gusts = 4 * self->estimate.wind_variance - windmpc_square(CALM_WIND);
    self->reading.steady =
        WINDMPC_REJECTED_WIND * (gusts < 0 || is_smooth(&self->reading) ||
                                 self->estimate.storm_wind < turbine->type->cut_in) |
        SPEED_BITS * (gusts < 2 * windmpc_square(noise));
    self->reading.gusty |=
        farm->config->design_intensity > 0 ||
        (self->estimate.mean_wind > turbine->type->cut_in &&
         self->estimate.wind_variance > windmpc_square(LEAST_INTENSITY * self->estimate.mean_wind));
    return sent.value;
}

/* Between its updates, a turbine that fell short of its set-point is taken to keep its power. */
static double present_power(const windmpc_turbine_state *self, const windmpc_link *link,
                            double sent)
{
    const windmpc_account *account = &self->account;
    const int32_t held = self->reading.usable & ~windmpc_fresh_signals(&self->reading, link);
    const double kept = windmpc_min(account->power, (1 + account->bias) * sent);
    if (self->link.down) return sent;
    if (!(held & WINDMPC_REJECTED_POWER) || !self->reading.running) return self->estimate.power;
    if (account->off_setpoint) return account->power;
    return kept + (1 - account->shortness) *
                      windmpc_max(self->estimate.power - kept, windmpc_min(account->residual, 0));
}

/* Returns whether a turbine that says that it is stopped may instead be out
 * of touch. With no meter to tell, it is flagged if all its signals froze while it gave power. */
static int check_stopped(windmpc_reading *reading, const windmpc_link *link,
                         const windmpc_config *config)
{
    const int32_t has_power = reading->usable & WINDMPC_REJECTED_POWER;
    const int gives = reading->value[POWER] >= RESTING_POWER;
    double silent = TRACE_STEPS;
    for (int s = 0; s < SIGNALS; ++s) {
        if (reading->usable & 1 << s) silent = windmpc_min(silent, reading->unchanged[s]);
    }
    if (!(config->meter > 0) && has_power && gives && reading->gusty && config->frozen_steps > 0 &&
        silent >= link->refresh + windmpc_min(config->frozen_steps, LONGEST_DELAY))
        reading->rejected |= WINDMPC_REJECTED_ONLINE;
    return !has_power || gives || silent >= link->refresh;
}

windmpc_totals windmpc_observe(windmpc_state *state, const windmpc_farm *farm)
{
    windmpc_totals totals;
    WINDMPC_MEMSET(&totals, 0, sizeof totals);
    for (int i = 0; i < TURBINES; ++i) {
        const double sent = observe_turbine(state, farm, i), rating = farm->turbines[i].rating;
        windmpc_turbine_state *self = &state->turbines[i];
        windmpc_reading *reading = &self->reading;
        const double power = present_power(self, farm->turbines[i].link, sent);
        const double share =
            windmpc_share_of(farm, reading->running * rating, state->running_rating);
        totals.power += rating * power;
        /* A tiny power at a restart may be true, so the target must not start from more. */
        const int may_be_idle =
            windmpc_is_first_step(state) && (self->units.in_thousands & WINDMPC_REJECTED_POWER);
        totals.reported += rating * (reading->running && (reading->usable & WINDMPC_REJECTED_POWER)
                                         ? reading->value[POWER]
                                         : power * !may_be_idle);
        totals.residual += rating * self->account.residual;
        totals.moved += windmpc_square(rating * self->account.moved);
        totals.unconstrained += share * self->account.unconstrained;
        const int may_run =
            !reading->running && check_stopped(reading, farm->turbines[i].link, farm->config);
        self->link.may_run_for = may_run ? windmpc_count_up(self->link.may_run_for) : 0;
        if (!reading->running) {
            totals.may_be_more += may_run * rating;
        } else if (!(reading->usable & WINDMPC_REJECTED_POWER)) {
            totals.may_be_more += rating * (1 - power);
            totals.may_be_less += rating * power;
            totals.unheard = 1;
        } else if (self->account.has_failed) {
            continue;
        } else if ((self->sent > RESTING_POWER || self->account.off_setpoint) &&
                   self->account.power < RESTING_POWER) {
            totals.may_be_more += rating; /* its power may be in a wrong unit */
        } else if (reading->unchanged[POWER] > farm->turbines[i].link->refresh) {
            const int is_silent = reading->gusty && !(reading->steady & WINDMPC_REJECTED_WIND) &&
                                  self->link.silent_steps > farm->turbines[i].link->refresh;
            totals.in_doubt += is_silent || WINDMPC_FABS(power - sent) > RESTING_POWER ? rating : 0;
        }
    }
    return totals;
}
