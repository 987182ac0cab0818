/* Checks a solution against the problem's constraints, taking nothing on the solver's word. */
#include "windmpc_solve.h"

/* Row t of centre + factor * y. */
static double row(const double *centre, const double *factor, const double *y, int t)
{
    double sum = centre[t];
    for (int k = 0; k <= t; ++k) sum += factor[t * (t + 1) / 2 + k] * y[k];
    return sum;
}

int windmpc_check(const windmpc_parameters *p, const double *variables, double *first)
{
    const double *recourse = variables + WINDMPC_RECOURSE_AT;
    double total[HORIZON] = {0};
    double pool[HORIZON] = {0}; /* what each lag adds to every turbine's squared margin */
    int good = 1;

#if WINDMPC_FARM_MODE
    for (int i = 0; i < TURBINES; ++i) {
        for (int lag = 0; lag < HORIZON - 1; ++lag) {
            const double *y = recourse + i * (HORIZON - 1);
            pool[lag] += windmpc_square(row(p->pool_centre[i], p->pool_factor[i], y, lag));
        }
    }
#else
    good = windmpc_within(p->blend_centre[0] + p->blend_factor[0] * variables[WINDMPC_BLEND_AT],
                          -SLACK, 1 + SLACK);
#endif

    for (int i = 0; i < TURBINES; ++i) {
        const double *y = variables + WINDMPC_PLAN_AT + i * HORIZON;
        double squared = 0;
        for (int t = 0; t < HORIZON; ++t) {
            double v = row(p->plan_centre[i], p->plan_factor[i], y, t), margin;
#if !WINDMPC_FARM_MODE
            v += p->blend_shift[i][t] * variables[WINDMPC_BLEND_AT];
#endif
            if (t == 0) {
                first[i] = v;
            } else {
                const double *gains = recourse + i * (HORIZON - 1);
                squared += windmpc_square(row(p->own_centre[i], p->own_factor[i], gains, t - 1));
                squared += pool[t - 1];
            }
            margin = WINDMPC_SQRT(squared) - SLACK;
            good &= windmpc_within(v, p->lower[i][t] + margin, p->upper[i][t] - margin);
            total[t] += v;
        }
    }
    for (int t = 0; t < HORIZON; ++t) good &= windmpc_within(total[t] - p->total[t], -SLACK, SLACK);
    return good;
}
