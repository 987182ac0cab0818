/* Newton's equations. A turbine's unknowns meet no other's, so the matrix is one positive definite
 * block for each turbine, and a border for the farm's unknowns:
 *
 *     [K  B] [dx]   [slope]
 *     [B' C] [dy] = [ rest]
 *
 * Each block is factorised alone. The Schur complement C - sum B' inv(K) B has the same size for
 * any farm, and is negative definite up to NORMS and positive after, so it needs no pivoting. */
#ifndef WINDMPC_NEWTON_H
#define WINDMPC_NEWTON_H

#include "windmpc_turbine.h"

/* A pivot that rounding has taken under this share of its diagonal entry is raised to it. */
#define LEAST_PIVOT 1e-15

typedef struct {
    lanes s[FARM_CONE], z[FARM_CONE], ds[FARM_CONE], dz[FARM_CONE], change[FARM_CONE];
    cone_scaling scaling;
} farm_cone;

typedef struct {
    turbine groups[GROUPS];
    farm_cone cones[LAG_ROOM];
    lanes border[BORDER][UNKNOWNS]; /* one group's rows of L under its block */
    tally sums[TRIANGLE(BORDER)];
    double schur[TRIANGLE(BORDER)]; /* as turbine.factor */
    double y[BORDER], dy[BORDER];   /* y has no part at AXES */
    double total[STEPS], softness, count, degree, pool_weight;
} problem;

WINDMPC_INLINE cone pool_of(problem *p, int lag)
{
    farm_cone *pool = &p->cones[lag];
    const cone c = {pool->s, pool->z, pool->ds, pool->dz, &pool->scaling, FARM_CONE, 1};
    return c;
}

/* The first column of L that is not zero, in a row of a block, and in one of the border. */
WINDMPC_INLINE int first_in(int row)
{
    return row < MARGINS ? 0 : row < PLAN ? row - MARGINS : row == PLAN ? PLAN : row - STEPS;
}

WINDMPC_INLINE int first_under(int row)
{
    return row < AXES ? PLAN + row : row < NORMS ? row - AXES : row - NORMS;
}

/* Where an entry of a block is stored. */
WINDMPC_INLINE int in_block(int row, int column)
{
    const int margins = TRIANGLE(LAGS), plan = margins + LAGS * STEPS;
    const int start = row < MARGINS ? TRIANGLE(row)
                      : row <= PLAN ? margins + (row - MARGINS) * STEPS
                                    : plan + 1 + (row - PLAN - 1) * (STEPS + 1);
    return start + column - first_in(row);
}

/* An entry of an own cone's inverse square scaling. */
WINDMPC_INLINE lanes cone_entry(cone c, int row, int column)
{
    const lanes product = c.scaling->weight * cone_axis(c, row) * cone_axis(c, column);
    return row != column ? product : row ? product + c.scaling->ratio : product - c.scaling->ratio;
}

/* K, in the place of its factor. */
WINDMPC_INLINE void assemble(problem *p, turbine *b)
{
    lanes *k = b->factor;
    EACH(row, ROWS)
        b->per_s[row] = 1 / (row < SOFT ? b->s[row] : b->s[row] + p->softness * b->z[row]);
    UNROLLED for (int entry = TRIANGLE(LAGS); entry < ENTRIES; ++entry) k[entry] = all(0);
    EACH(row, LAGS)
        EACH(column, row + 1) k[in_block(row, column)] = b->gain_cost[AT(row, column)];
    EACH(t, STEPS) {
        const lanes lower = b->z[LOWER + t] * b->per_s[LOWER + t];
        const lanes upper = b->z[UPPER + t] * b->per_s[UPPER + t];
        EACH(column, t + 1) k[in_block(PLAN + t, PLAN + column)] = b->plan_cost[AT(t, column)];
        k[in_block(PLAN + t, PLAN + t)] += lower + upper + b->z[SOFT + t] * b->per_s[SOFT + t];
        if (t == 0) continue;
        k[in_block(PLAN + t, MARGINS + t - 1)] = upper - lower;
        k[in_block(MARGINS + t - 1, MARGINS + t - 1)] = lower + upper;
    }
    EACH(l, LAGS) {
        const cone c = cone_of(b, l);
        const int m = GAINS + l, t = MARGINS + l;
        scale_cone(c);
        k[in_block(m, m)] +=
            b->own * b->own * cone_entry(c, 1, 1) + b->pool * b->pool * p->cones[l].scaling.ratio;
        k[in_block(t, m)] = b->own * cone_entry(c, 0, 1);
        k[in_block(t, t)] += cone_entry(c, 0, 0);
        if (l == 0) continue;
        k[in_block(t - 1, m)] = b->own * cone_entry(c, 2, 1);
        k[in_block(t, t - 1)] = cone_entry(c, 0, 2);
        k[in_block(t - 1, t - 1)] += cone_entry(c, 2, 2);
    }
}

/* Whether an entry of B' can be other than zero, and its value. */
WINDMPC_INLINE int borders(int row, int column)
{
    const int lag = row - NORMS;
    return column == first_under(row) ||
           (lag >= 0 && (column == MARGINS + lag || (lag > 0 && column == MARGINS + lag - 1)));
}

WINDMPC_INLINE lanes border_entry(problem *p, int g, int row, int column)
{
    turbine *b = &p->groups[g];
    const int lag = row < NORMS ? row - AXES : row - NORMS;
    if (row < AXES) return b->on;
    if (row < NORMS) return b->pool * cone_axis(pool_of(p, lag), 1 + g);
    if (column == GAINS + lag) return b->on * b->own * cone_entry(cone_of(b, lag), 3, 1);
    return b->on * cone_entry(cone_of(b, lag), 3, column == MARGINS + lag ? 0 : 2);
}

/* sum - u . l, over the columns from both firsts up to `end`. */
WINDMPC_INLINE lanes less_product(lanes sum, const lanes *u, int first_u, const lanes *l,
                                  int first_l, int end)
{
    UNROLLED for (int k = first_u > first_l ? first_u : first_l; k < end; ++k) sum -= u[k] * l[k];
    return sum;
}

/* Factorises group g's blocks, and adds them to the Schur complement. `u` is a row of L D. */
static void factorise_group(problem *p, int g)
{
    turbine *b = &p->groups[g];
    lanes *f = b->factor, u[UNKNOWNS];
    assemble(p, b);
    EACH(i, UNKNOWNS) {
        lanes *row = f + in_block(i, 0);
        UNROLLED for (int j = first_in(i); j < i; ++j)
        {
            u[j] = less_product(row[j], u, first_in(i), f + in_block(j, 0), first_in(j), j);
            row[j] = u[j] * f[in_block(j, j)];
        }
        row[i] = 1 / larger(LEAST_PIVOT * row[i], less_product(row[i], u, first_in(i), row, 0, i));
    }
    EACH(i, BORDER) {
        UNROLLED for (int j = first_under(i); j < UNKNOWNS; ++j)
        {
            const lanes entry = borders(i, j) ? border_entry(p, g, i, j) : all(0);
            u[j] = less_product(entry, u, first_under(i), f + in_block(j, 0), first_in(j), j);
            p->border[i][j] = u[j] * f[in_block(j, j)];
        }
        EACH(j, i + 1) {
            const lanes own =
                i == j && i >= NORMS ? b->on * cone_entry(cone_of(b, i - NORMS), 3, 3) : all(0);
            add_to(&p->sums[AT(i, j)], g,
                   less_product(own, u, first_under(i), p->border[j], first_under(j), UNKNOWNS));
        }
    }
}

static void factorise_schur(problem *p)
{
    double *f = p->schur, u[BORDER];
    for (int k = 0; k < TRIANGLE(BORDER); ++k) f[k] = total_of(&p->sums[k]);
    for (int l = 0; l < LAGS; ++l) {
        const cone c = pool_of(p, l);
        const lanes head = cone_axis(c, 0);
        f[AT(AXES + l, AXES + l)] -= 1 / LANE(c.scaling->weight, 0);
        f[AT(NORMS + l, AXES + l)] += LANE(head, 0);
        f[AT(NORMS + l, NORMS + l)] -= LANE(c.scaling->ratio, 0);
    }
    for (int i = 0; i < BORDER; ++i) {
        double *row = f + AT(i, 0), pivot = row[i];
        const double sign = i < NORMS ? -1 : 1, least = LEAST_PIVOT * WINDMPC_FABS(pivot);
        for (int j = 0; j < i; ++j) {
            double sum = row[j];
            for (int k = 0; k < j; ++k) sum -= u[k] * f[AT(j, k)];
            u[j] = sum;
            row[j] = sum * f[AT(j, j)];
            pivot -= sum * row[j];
        }
        row[i] = 1 / (sign * pivot < least ? sign * least : pivot);
    }
}

static void factorise(problem *p)
{
    WINDMPC_MEMSET(p->sums, 0, sizeof p->sums);
    for (int l = 0; l < LAGS; ++l) scale_cone(pool_of(p, l));
    for (int g = 0; g < GROUPS; ++g) factorise_group(p, g);
    factorise_schur(p);
}

/* x = inv(K) x */
WINDMPC_INLINE void solve_block(const lanes *f, lanes *x)
{
    EACH(i, UNKNOWNS) x[i] = less_product(x[i], x, 0, f + in_block(i, 0), first_in(i), i);
    EACH(i, UNKNOWNS) x[i] *= f[in_block(i, i)];
    EACH(back, UNKNOWNS) {
        const int i = UNKNOWNS - 1 - back;
        UNROLLED for (int j = first_in(i); j < i; ++j) x[j] -= f[in_block(i, j)] * x[i];
    }
}

static void solve_schur(const double *f, double *y)
{
    for (int i = 0; i < BORDER; ++i) {
        for (int j = 0; j < i; ++j) y[i] -= f[AT(i, j)] * y[j];
    }
    for (int i = 0; i < BORDER; ++i) y[i] *= f[AT(i, i)];
    for (int i = BORDER - 1; i > 0; --i) {
        for (int j = 0; j < i; ++j) y[j] -= f[AT(i, j)] * y[i];
    }
}

/* Sets the farm cones' ds to what their rows lack. */
static void pool_residuals(problem *p)
{
    for (int l = 0; l < LAGS; ++l) {
        farm_cone *pool = &p->cones[l];
        pool->ds[0] = p->y[NORMS + l] - pool->s[0];
        for (int g = 0; g < GROUPS; ++g) {
            const turbine *b = &p->groups[g];
            pool->ds[1 + g] = b->pool * (b->x[GAINS + l] + b->gain_centre[l]) - pool->s[1 + g];
        }
    }
}

/* Sets ds and dz for dx = 0, and dx to the slope. Adds the group's part of the border's right side
 * to the first of p->sums. */
static void aim_group(problem *p, int g, int corrector, double mu)
{
    turbine *b = &p->groups[g];
    lanes pooled[LAG_ROOM], x[UNKNOWNS];
    EACH(row, ROWS) {
        const lanes aim = corrector ? mu - b->ds[row] * b->dz[row] : all(0);
        b->ds[row] = row_residual(b, p->softness, row);
        b->dz[row] = b->per_s[row] * (aim - b->z[row] * (b->s[row] + b->ds[row]));
    }
    EACH(l, LAGS) {
        const cone c = cone_of(b, l);
        aim_cone(c, corrector, mu);
        cone_residual(b, p->y[NORMS + l], l, c.ds);
        answer_cone(c, c.ds, along_axis(c, c.ds));
        pooled[l] = p->cones[l].z[1 + g] + p->cones[l].dz[1 + g];
    }
    descent(b, 1, pooled, p->y + BALANCE, x);
    EACH(k, UNKNOWNS) b->dx[k] = x[k];
    solve_block(b->factor, x);
    EACH(i, BORDER) {
        lanes sum = all(0);
        if (i < AXES) sum = -b->on * b->x[PLAN + i];
        if (i >= NORMS) sum = b->on * (b->cones[i - NORMS].z[3] + b->cones[i - NORMS].dz[3]);
        EACH(j, UNKNOWNS)
            if (borders(i, j)) sum -= border_entry(p, g, i, j) * x[j];
        add_to(&p->sums[i], g, sum);
    }
}

/* Completes dx, ds and dz from dy. Returns the inverse of the longest step within the cones. */
static lanes finish_group(problem *p, int g)
{
    turbine *b = &p->groups[g];
    lanes x[UNKNOWNS], change[OWN_CONE], worst = all(0);
    EACH(k, UNKNOWNS) x[k] = b->dx[k];
    EACH(i, BORDER)
        EACH(j, UNKNOWNS)
            if (borders(i, j)) x[j] -= border_entry(p, g, i, j) * p->dy[i];
    solve_block(b->factor, x);
    EACH(k, UNKNOWNS) b->dx[k] = x[k];
    EACH(row, ROWS) {
        const lanes moved = linear_row(x, row);
        b->dz[row] -= b->z[row] * b->per_s[row] * moved;
        b->ds[row] += row < SOFT ? moved : moved + p->softness * b->dz[row];
        worst = larger(worst, -(row < SOFT ? b->ds[row] * b->per_s[row] : b->ds[row] / b->s[row]));
        worst = larger(worst, -b->dz[row] / b->z[row]);
    }
    EACH(l, LAGS) {
        const cone c = cone_of(b, l);
        cone_rows(b, x, x[GAINS + l], p->dy[NORMS + l], l, change);
        answer_cone(c, change, along_axis(c, change));
        EACH(k, OWN_CONE) c.ds[k] += change[k];
        worst = larger(worst, cone_nearness(c));
        p->cones[l].change[1 + g] = b->pool * x[GAINS + l];
    }
    return b->on * worst;
}

/* Newton's direction towards s o z = mu. Returns the inverse of the longest step along it. */
static double find_direction(problem *p, int corrector, double mu)
{
    lanes worst = all(0);
    for (int l = 0; l < LAGS; ++l) aim_cone(pool_of(p, l), corrector, p->pool_weight * mu);
    pool_residuals(p);
    for (int l = 0; l < LAGS; ++l) {
        const cone c = pool_of(p, l);
        answer_cone(c, c.ds, along_axis(c, c.ds));
    }
    WINDMPC_MEMSET(p->sums, 0, BORDER * sizeof p->sums[0]);
    for (int g = 0; g < GROUPS; ++g) aim_group(p, g, corrector, mu);

    for (int i = 0; i < BORDER; ++i) p->dy[i] = total_of(&p->sums[i]);
    for (int k = 0; k < STEPS; ++k) p->dy[BALANCE + k] += p->total[k];
    for (int l = 0; l < LAGS; ++l) {
        p->dy[NORMS + l] += LANE(p->cones[l].z[0], 0) + LANE(p->cones[l].dz[0], 0);
    }
    solve_schur(p->schur, p->dy);

    for (int g = 0; g < GROUPS; ++g) worst = larger(worst, finish_group(p, g));
    for (int l = 0; l < LAGS; ++l) {
        const cone c = pool_of(p, l);
        lanes *change = p->cones[l].change;
        change[0] = all(p->dy[NORMS + l]);
        answer_cone(c, change, all(p->dy[AXES + l]));
        for (int k = 0; k < FARM_CONE; ++k) c.ds[k] += change[k];
        worst = larger(worst, cone_nearness(c));
    }
    return largest(worst);
}

#endif
