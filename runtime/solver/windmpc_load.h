/* From the parameters of the DPP problem to the block solver's own form, and back.
 *
 * There, a plan is centre + factor * y and costs y'y. Here the unknown is factor * y, so that the
 * bounds need no matrix. A turbine's own and pooled gains are multiples of each other, and the
 * unknown is their sum. A turbine with no factor is stopped. */
#ifndef WINDMPC_LOAD_H
#define WINDMPC_LOAD_H

#include "windmpc_newton.h"

/* Of a farm cone's barrier, for each turbine in it. With none, large farms take more iterations. */
#define POOL_WEIGHT 0.02

/* Entry k of each turbine in group g, from a parameter with `size` entries a turbine. */
static lanes gather(const double *values, int size, int g, int k)
{
    lanes x = all(0);
    UNROLL(8) for (int lane = 0; lane < LANES; ++lane)
    {
        const int i = g * LANES + lane;
        LANE(x, lane) = i < WINDMPC_TURBINES ? values[i * size + k] : 0;
    }
    return x;
}

#define GATHER(name, k) gather(q->name[0], (int)(sizeof q->name[0] / sizeof(double)), g, k)

/* 1 where x is above 0, and else 0. */
static lanes positive(lanes x)
{
    UNROLL(8) for (int lane = 0; lane < LANES; ++lane) LANE(x, lane) = LANE(x, lane) > 0;
    return x;
}

/* A group's factors. Where there is none, the identity stands in. */
static void gather_factors(const windmpc_parameters *q, int g, lanes *plan, lanes *gain)
{
    lanes none;
    for (int k = 0; k < TRIANGLE(STEPS); ++k) plan[k] = GATHER(plan_factor, k);
    none = 1 - positive(plan[0]);
    for (int k = 0; k < STEPS; ++k) plan[AT(k, k)] += none;
    for (int k = 0; k < TRIANGLE(LAG_ROOM); ++k)
        gain[k] = GATHER(own_factor, k) + GATHER(pool_factor, k);
    none = 1 - positive(gain[0]);
    for (int k = 0; k < LAGS; ++k) gain[AT(k, k)] += none;
}

/* cost = 2 inv(factor * factor'). The factor is replaced by its inverse. */
static void to_cost(lanes *factor, int size, lanes *cost)
{
    for (int k = 0; k < size; ++k) factor[AT(k, k)] = 1 / factor[AT(k, k)];
    for (int c = 0; c < size; ++c)
        for (int r = 0; r < size; ++r) {
            lanes sum = all(0);
            if (r <= c) continue;
            for (int k = c; k < r; ++k) sum -= factor[AT(r, k)] * factor[AT(k, c)];
            factor[AT(r, c)] = sum * factor[AT(r, r)];
        }
    for (int r = 0; r < size; ++r)
        for (int c = 0; c < r + 1; ++c) {
            lanes sum = all(0);
            for (int k = r; k < size; ++k) sum += factor[AT(k, r)] * factor[AT(k, c)];
            cost[AT(r, c)] = 2 * sum;
        }
}

/* The softness is that of a cost of excess^2, where a unit of excess allows `excess_factor`. */
static void load(problem *p, const windmpc_parameters *q)
{
    tally count = {0};
    WINDMPC_MEMSET(p->sums, 0, STEPS * sizeof p->sums[0]);
    p->softness = q->excess_factor[0] * q->excess_factor[0] / 2;
    for (int g = 0; g < GROUPS; ++g) {
        turbine *b = &p->groups[g];
        lanes plan[TRIANGLE(STEPS)], gain[TRIANGLE(LAG_ROOM)];
        gather_factors(q, g, plan, gain);
        b->on = positive(GATHER(plan_factor, 0));
        b->own = GATHER(own_factor, 0) / (LAGS > 0 ? gain[0] : all(1));
        b->pool = b->on * GATHER(pool_factor, 0) / (LAGS > 0 ? gain[0] : all(1));
        to_cost(plan, STEPS, b->plan_cost);
        to_cost(gain, LAGS, b->gain_cost);
        for (int l = 0; l < LAGS; ++l)
            b->gain_centre[l] = GATHER(own_centre, l) + GATHER(pool_centre, l);
        for (int k = 0; k < STEPS; ++k) {
            const lanes centre = GATHER(plan_centre, k);
            b->offset[LOWER + k] = centre - GATHER(lower, k);
            b->offset[UPPER + k] = GATHER(upper, k) - centre;
            b->offset[SOFT + k] = GATHER(soft_upper, k) - centre;
            add_to(&p->sums[k], g, centre);
        }
        add_to(&count, g, b->on);
    }
    for (int k = 0; k < STEPS; ++k) p->total[k] = q->total[k] - total_of(&p->sums[k]);
    p->count = total_of(&count);
    p->pool_weight = 1 + POOL_WEIGHT * p->count;
    p->degree = p->count * (ROWS + LAGS) + LAGS * p->pool_weight;
}

/* Writes y, where factor * y = x, for each turbine of group g. */
static void scatter(const lanes *factor, const lanes *x, lanes on, int size, int g, double *out)
{
    lanes y[STEPS];
    for (int r = 0; r < size; ++r) {
        y[r] = on * x[r];
        for (int k = 0; k < r; ++k) y[r] -= factor[AT(r, k)] * y[k];
        y[r] /= factor[AT(r, r)];
        UNROLL(8) for (int lane = 0; lane < LANES; ++lane)
        {
            const int i = g * LANES + lane;
            if (i < WINDMPC_TURBINES) out[i * size + r] = LANE(y[r], lane);
        }
    }
}

static void store(const problem *p, const windmpc_parameters *q, double *variables)
{
    for (int g = 0; g < GROUPS; ++g) {
        const turbine *b = &p->groups[g];
        lanes plan[TRIANGLE(STEPS)], gain[TRIANGLE(LAG_ROOM)];
        gather_factors(q, g, plan, gain);
        scatter(plan, b->x + PLAN, b->on, STEPS, g, variables + WINDMPC_PLAN_AT);
        scatter(gain, b->x + GAINS, b->on, LAGS, g, variables + WINDMPC_RECOURSE_AT);
    }
}

#endif
