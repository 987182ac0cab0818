/* Takes in each turbine's readings: checks its link and its units, updates its estimate, and sees
 * whether it follows its set-points. */
#include "windmpc_sense.h"

#include "windmpc_predict.h"

static void check_signals(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                          windmpc_span expected, double age)
{
    const double assured = age < 1 ? 2 * SIGNIFICANT_POWER : self->estimate.assured_power;
    /* A power that is seen to fall away is not one in the wrong unit. */
    const int falling = self->health.off_setpoint || self->health.misses;
    expected.low = falling ? 0 : windmpc_min(expected.low, assured);
    windmpc_check_units(&self->units, turbine->type, &self->reading, expected, age);
}

/* As if the turbine had long been asked for the power that it gives. */
static void start_at_rest(windmpc_turbine_state *self)
{
    windmpc_health *health = &self->health;
    self->sent = self->planned = windmpc_ramp01(self->reading.value[POWER]);
    health->measured_mean = health->modelled_mean = health->last_power = self->sent;
    windmpc_rest_at(&self->response, self->sent);
}

/* Returns what turbine i's power should be. */
static double observe_turbine(windmpc_state *state, const windmpc_farm *farm, int i)
{
    windmpc_turbine_state *self = &state->turbines[i];
    const windmpc_turbine *turbine = &farm->turbines[i];
    const windmpc_link *link = turbine->link;
    const windmpc_health *health = &self->health;
    /* The share of their set-points that the turbines have proved to give. */
    const double gain = windmpc_min((1 + state->trim.share) / (1 - state->meter.losses), 1);
    windmpc_span expected;
    windmpc_expectation expectation = {0, 0, 0};

    if (windmpc_is_first_step(state)) windmpc_rest_at(&self->response, windmpc_even_share(state));
    windmpc_check_link(self, link, farm->config->frozen_steps);
    expected = windmpc_recall(&self->response.means, windmpc_loop_delay(link), link->refresh - 1);
    check_signals(self, turbine, expected, state->age);
    if (windmpc_is_first_step(state)) {
        start_at_rest(self);
        expected = windmpc_recall(&self->response.means, 0, 0);
    }
    if (health->off_setpoint) {
        expectation.assumed = health->last_power;
    } else {
        expectation.assumed = expected.value + health->residual;
        expectation.asked = gain * expected.value;
        expectation.least_asked = gain * expected.low;
    }
    /* A cut for frequency is measured from the cap, and keeps the turbine from showing it. */
    if (state->grid.response >= 0) windmpc_forget_cap(&self->estimate.governor);
    windmpc_update_estimate(self, turbine, farm->config, expectation, state->age);
    windmpc_check_following(self, link, farm->config->meter > 0, expected);
    return expected.value;
}

windmpc_totals windmpc_observe(windmpc_state *state, const windmpc_farm *farm)
{
    windmpc_totals totals;
    WINDMPC_MEMSET(&totals, 0, sizeof totals);
    for (int i = 0; i < TURBINES; ++i) {
        const double expected = observe_turbine(state, farm, i), rating = farm->turbines[i].rating;
        const windmpc_turbine_state *self = &state->turbines[i];
        const windmpc_health *health = &self->health;
        const int measured = self->reading.usable & WINDMPC_REJECTED_POWER;
        const int unheard = health->link_down || (health->off_setpoint && !measured);
        const double power = health->link_down ? expected : self->estimate.power;
        totals.unmodelled += power;
        totals.residual += health->residual;
        totals.unconstrained +=
            rating * health->unconstrained / windmpc_max(state->running_rating, 1);
        totals.may_be_more += self->reading.running ? unheard * (rating - power) : rating;
        totals.may_be_less += unheard * power;
        if (!self->reading.running || health->off_setpoint) continue;
        totals.unmodelled -= expected;
        for (int k = 0; k < TRACE_STEPS; ++k) totals.modelled.at[k] += self->response.means.at[k];
    }
    return totals;
}
