/* The part of the problem that belongs to one turbine, for a group of turbines at once.
 *
 * The unknowns x are the gains m and the plan v, both less their centres, and the margins t. The
 * cost is x'Px / 2. With t[-1] = 0, and r the farm's pool norms, the constraints are
 *
 *     v[k] - t[k-1] >= lower[k]    v[k] + t[k-1] <= upper[k]    v[k] <= soft_upper[k] + softness * z
 *     t[l] >= |(own * m[l], t[l-1], r[l])|
 *
 * At the optimum the excess is in proportion to its row's multiplier z, so it is no unknown. */
#ifndef WINDMPC_TURBINE_H
#define WINDMPC_TURBINE_H

#include "windmpc_cones.h"

#define TRIANGLE(size) ((size) * ((size) + 1) / 2)
/* Symmetric and triangular matrices are stored by rows of the lower half. */
#define AT(row, column) (TRIANGLE(row) + (column))
#define EACH(k, size) UNROLLED for (int k = 0; k < (size); ++k)

enum { STEPS = WINDMPC_HORIZON, LAGS = STEPS - 1, LAG_ROOM = LAGS + (LAGS == 0) };

/* Where each part starts: in x, in the linear rows, and in the farm's own unknowns. Those are the
 * balance's multipliers, the farm cones' along_axis, and r. */
enum { GAINS = 0, MARGINS = LAGS, PLAN = 2 * LAGS, UNKNOWNS = PLAN + STEPS };
enum { LOWER = 0, UPPER = STEPS, SOFT = 2 * STEPS, ROWS = 3 * STEPS };
enum { BALANCE = 0, AXES = STEPS, NORMS = AXES + LAGS, BORDER = NORMS + LAGS };

/* A block's entries, from each row's first that is not zero to its diagonal. */
enum { ENTRIES = TRIANGLE(LAGS) + LAGS * STEPS + 1 + LAGS * (STEPS + 1) };

typedef struct {
    lanes s[OWN_CONE], z[OWN_CONE], ds[OWN_CONE], dz[OWN_CONE];
    cone_scaling scaling;
} own_cone;

typedef struct {
    /* The data. A lane that is not `on` stays at its start, and adds zero to every sum. */
    lanes on, own, pool;
    lanes plan_cost[TRIANGLE(STEPS)], gain_cost[TRIANGLE(LAG_ROOM)];
    lanes offset[ROWS], gain_centre[LAG_ROOM];
    /* The iterate, and its step. */
    lanes x[UNKNOWNS], dx[UNKNOWNS];
    lanes s[ROWS], z[ROWS], ds[ROWS], dz[ROWS];
    own_cone cones[LAG_ROOM];
    /* The Newton matrix: 1 / (s + softness * z), and L of L D L' with 1 / D on its diagonal. */
    lanes per_s[ROWS], factor[ENTRIES];
} turbine;

WINDMPC_INLINE cone cone_of(turbine *b, int lag)
{
    own_cone *own = &b->cones[lag];
    const cone c = {own->s, own->z, own->ds, own->dz, &own->scaling, OWN_CONE, 0};
    return c;
}

/* The linear rows at x, without their offsets. */
WINDMPC_INLINE lanes linear_row(const lanes *x, int row)
{
    const int k = row % STEPS;
    const lanes v = row < UPPER ? x[PLAN + k] : -x[PLAN + k];
    return row < SOFT && k > 0 ? v - x[MARGINS + k - 1] : v;
}

WINDMPC_INLINE void cone_rows(const turbine *b, const lanes *x, lanes gain, double r, int lag,
                              lanes *rows)
{
    rows[0] = x[MARGINS + lag];
    rows[1] = b->own * gain;
    rows[2] = lag ? x[MARGINS + lag - 1] : all(0);
    rows[3] = r * b->on;
}

/* What each row lacks: its value at x, less its slack. */
WINDMPC_INLINE lanes row_residual(const turbine *b, double softness, int row)
{
    const lanes lack = linear_row(b->x, row) + b->offset[row] - b->s[row];
    return row >= SOFT ? lack + softness * b->z[row] : lack;
}

WINDMPC_INLINE void cone_residual(const turbine *b, double r, int lag, lanes *rows)
{
    cone_rows(b, b->x, b->x[GAINS + lag] + b->gain_centre[lag], r, lag, rows);
    EACH(k, OWN_CONE) rows[k] -= b->cones[lag].s[k];
}

WINDMPC_INLINE lanes symmetric_row(const lanes *matrix, const lanes *x, int size, int row)
{
    lanes sum = matrix[AT(row, 0)] * x[0];
    EACH(k, size)
        if (k) sum += matrix[k < row ? AT(row, k) : AT(k, row)] * x[k];
    return sum;
}

/* The Lagrangian's slope, negated, at the multipliers z + dz if `ahead` and else at z. `pooled` is
 * the same for the turbine's rows of the farm's cones, and `balance` for the balance. */
WINDMPC_INLINE void descent(const turbine *b, int ahead, const lanes *pooled, const double *balance,
                            lanes *slope)
{
#define MULTIPLIER(of, k) (ahead ? (of)->z[k] + (of)->dz[k] : (of)->z[k])
    EACH(k, STEPS) {
        slope[PLAN + k] = MULTIPLIER(b, LOWER + k) - MULTIPLIER(b, UPPER + k) -
                          MULTIPLIER(b, SOFT + k) - balance[k] -
                          symmetric_row(b->plan_cost, b->x + PLAN, STEPS, k);
    }
    EACH(l, LAGS) {
        slope[GAINS + l] = b->own * MULTIPLIER(&b->cones[l], 1) + b->pool * pooled[l] -
                           symmetric_row(b->gain_cost, b->x + GAINS, LAGS, l);
        slope[MARGINS + l] = MULTIPLIER(&b->cones[l], 0) - MULTIPLIER(b, LOWER + l + 1) -
                             MULTIPLIER(b, UPPER + l + 1);
        if (l + 1 < LAGS) slope[MARGINS + l] += MULTIPLIER(&b->cones[l + 1], 2);
    }
#undef MULTIPLIER
}

#endif
