/* The robust margin: how far under its forecast the wind is taken to be, in worst-case deviations.
 *
 * It is put on the power that a turbine can hold for some seconds, from the wind and from its
 * rotor's energy. Each turbine keeps one such bound until its time has come. The margin widens when
 * the turbine then has less, and else narrows, so that bounds are missed as often as is allowed. */
#include "windmpc_predict.h"

/* [rated] A pitched rotor may slow down to this before its torque curve holds the power back. */
#define SPARE_SPEED 0.9
/* [deviations] The margin widens by this if every turbine misses a bound. */
#define MARGIN_RATE 0.1

double windmpc_stored_power(const windmpc_type *type, const double *state, double wind)
{
    const double needed = windmpc_min(type->best_speed * wind, SPARE_SPEED * type->rated_speed);
    const double spare =
        windmpc_square(state[X_ROTOR_SPEED]) - windmpc_square(needed / type->gear_ratio);
    return type->inertia / 2 * windmpc_max(spare, 0) / type->lull_time / type->rated_power;
}

/* 1 for a miss, 0 for a bound that held, and -1 if the turbine shows neither. */
static int check_bound(const windmpc_turbine_state *self, const windmpc_type *type, double age)
{
    const double *x = self->estimate.x, bound = self->kept_bound.power;
    const double held =
        windmpc_wind_power(type, x[X_WIND], 1) + windmpc_stored_power(type, x, x[X_WIND]);
    if (!self->was_steered || self->reading.rejected || windmpc_is_in_front(&self->estimate, age))
        return -1;
    return held < windmpc_min(bound, 1) - ROUNDING ? 1 : bound > 0 && bound < 1 ? 0 : -1;
}

void windmpc_calibrate_margin(windmpc_state *state, const windmpc_farm *farm)
{
    const windmpc_config *config = farm->config;
    if (windmpc_is_first_step(state)) state->margin = config->margin_factors[1];
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        if (--self->kept_bound.steps_left > 0) continue;
        const int missed = check_bound(self, farm->turbines[i].type, state->age);
        const double rate = MARGIN_RATE * farm->turbines[i].rating / farm->rating;
        if (missed >= 0) state->margin += rate * (missed - config->firm_misses);
    }
    state->margin =
        windmpc_clip(state->margin, config->margin_factors[0], config->margin_factors[2]);
}
