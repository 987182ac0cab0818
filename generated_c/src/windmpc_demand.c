/* The demand when this step's set-points take effect.
 *
 * Its change until then is regressed on its last changes, so a signal is anticipated only as far as
 * it has proved smooth. A jump is neither learnt from nor continued. */
#include "windmpc_control.h"

/* [s] Many swings of a regulation signal. */
#define DEMAND_MEMORY 300.0
/* [ratings/s] Faster than regulation moves; from twice this, a change counts as a jump. */
#define DEMAND_JUMP 0.02
/* [1] Keeps the gains modest where the changes are much alike. */
#define DEMAND_RIDGE 0.003
/* [ratings^2] Keeps the gains near zero while there are few changes, or tiny ones. */
#define DEMAND_PRIOR 1e-10

/* The change that ended `age` steps ago. It fades to zero as it grows into a jump. */
static double change(const windmpc_demand_forecast *demand, double rating, int age)
{
    const double step = demand->past.at[age] - demand->past.at[age + 1];
    return step * windmpc_ramp01(2 - WINDMPC_FABS(step) / (DEMAND_JUMP * rating));
}

double windmpc_forecast_demand(windmpc_state *state, const windmpc_farm *farm)
{
    windmpc_demand_forecast *demand = &state->demand_forecast;
    const windmpc_link *link = farm->link;
    const double now = state->demand, rating = farm->rating;
    const double ahead =
        windmpc_clip(link->setpoint_delay + windmpc_lag_left(link), 0, LONGEST_DELAY);
    const int age = (int)ahead + 1;
    double followed = 0, forecast = now;

    if (windmpc_is_first_step(state)) windmpc_fill(&demand->past, now);
    windmpc_push(&demand->past, now);
    /* The regression's newest sample: what followed the changes that ended `age` steps ago. */
    for (int k = 0; k < age; ++k) {
        followed += windmpc_min(ahead - k, 1) * change(demand, rating, age - 1 - k);
    }
    /* One Gauss-Seidel sweep a step keeps up with the normal equations. */
    for (int r = 0; r < DEMAND_TAPS; ++r) {
        const double own = change(demand, rating, age + r);
        double *row = demand->covariance[r], residual;
        demand->correlation[r] += (own * followed - demand->correlation[r]) / DEMAND_MEMORY;
        residual = demand->correlation[r];
        for (int c = 0; c < DEMAND_TAPS; ++c) {
            row[c] += (own * change(demand, rating, age + c) - row[c]) / DEMAND_MEMORY;
            if (c != r) residual -= row[c] * demand->gains[c];
        }
        demand->gains[r] =
            residual / ((1 + DEMAND_RIDGE) * row[r] + DEMAND_PRIOR * rating * rating);
        forecast += demand->gains[r] * change(demand, rating, r);
    }
    return farm->config->anticipate > 0 ? windmpc_clip(forecast, 0, 2 * now) - now : 0;
}
