/* The block solver: Mehrotra's predictor-corrector method, for the farm problem alone. It
 * factorises one small block for each turbine, several turbines to a vector instruction.
 * SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_progress.h"

#include "windmpc_load.h"
#include "windmpc_start.h"

#define FIRST_STEP_FRACTION 0.995 /* of the way to the boundary, after a full predictor step */
#define CAUTION 0.03              /* off that, and added to the centring, after none at all */

enum { VARIABLES = WINDMPC_TURBINES * (STEPS + LAGS), CACHE_LINE = 64 };

WINDMPC_REQUIRE(workspace_fits, VARIABLES * sizeof(double) + CACHE_LINE + sizeof(problem) <=
                                    WINDMPC_SOLVER_WORDS * sizeof(double));

/* Returns the duality gap after it. */
static double take_step(problem *p, double length)
{
    tally gap = {0};
    double pools = 0;
    for (int g = 0; g < GROUPS; ++g) {
        turbine *b = &p->groups[g];
        const lanes own = length * b->on;
        lanes sum = all(0);
        EACH(k, UNKNOWNS) b->x[k] += own * b->dx[k];
        EACH(row, ROWS) {
            b->s[row] += own * b->ds[row];
            b->z[row] += own * b->dz[row];
            sum += b->s[row] * b->z[row];
        }
        EACH(l, LAGS) sum += step_cone(cone_of(b, l), own);
        add_to(&gap, g, b->on * sum);
    }
    for (int l = 0; l < LAGS; ++l) {
        const lanes own = step_cone(pool_of(p, l), all(length));
        pools += LANE(own, 0);
    }
    for (int i = 0; i < BORDER; ++i) p->y[i] += length * p->dy[i];
    return total_of(&gap) + pools;
}

/* Whether the iterate meets the constraints and is stationary, so that the gap proves it. */
static int is_feasible(problem *p)
{
    lanes primal = all(0), dual = all(0);
    WINDMPC_MEMSET(p->sums, 0, BORDER * sizeof p->sums[0]);
    pool_residuals(p);
    for (int g = 0; g < GROUPS; ++g) {
        const turbine *b = &p->groups[g];
        lanes pooled[LAG_ROOM], rows[OWN_CONE], slope[UNKNOWNS];
        EACH(row, ROWS) primal = larger(primal, b->on * size_of(row_residual(b, p->softness, row)));
        EACH(l, LAGS) {
            cone_residual(b, p->y[NORMS + l], l, rows);
            EACH(k, OWN_CONE) primal = larger(primal, b->on * size_of(rows[k]));
            primal = larger(primal, size_of(p->cones[l].ds[1 + g]));
            pooled[l] = p->cones[l].z[1 + g];
            add_to(&p->sums[NORMS + l], g, b->on * b->cones[l].z[3]);
        }
        EACH(k, STEPS) add_to(&p->sums[BALANCE + k], g, b->on * b->x[PLAN + k]);
        descent(b, 0, pooled, p->y + BALANCE, slope);
        EACH(k, UNKNOWNS) dual = larger(dual, b->on * size_of(slope[k]));
    }
    for (int k = 0; k < STEPS; ++k) {
        primal = larger(primal, size_of(all(total_of(&p->sums[BALANCE + k]) - p->total[k])));
    }
    for (int l = 0; l < LAGS; ++l) {
        primal = larger(primal, size_of(p->cones[l].ds[0]));
        dual = larger(dual, size_of(total_of(&p->sums[NORMS + l]) + p->cones[l].z[0]));
    }
    return largest(primal) <= PRIMAL_TOLERANCE && largest(dual) <= DUAL_TOLERANCE;
}

/* One attempt, which keeps its best iterate in `variables`. */
static void descend(problem *p, const windmpc_parameters *parameters, windmpc_progress *progress,
                    double *variables)
{
    double gap = start(p, progress->attempt);
    while (!progress->finished && progress->iterations < progress->max_iterations) {
        double nearness, left, fraction, length;
        factorise(p);
        nearness = find_direction(p, 0, 0);
        left = nearness > 1 ? 1 - 1 / nearness : 0; /* of the gap, by the predictor */
        nearness = find_direction(p, 1, left * (left * left + CAUTION) * gap / p->degree);
        fraction = progress->attempt ? SECOND_STEP_FRACTION : FIRST_STEP_FRACTION - CAUTION * left;
        length = nearness > fraction ? fraction / nearness : 1;
        gap = take_step(p, length);
        ++progress->iterations;
        if (windmpc_judge_iterate(progress, windmpc_is_near(progress, gap) && is_feasible(p), gap,
                                  length)) {
            store(p, parameters, variables);
        }
    }
}

const double *windmpc_solve(double *workspace, const windmpc_parameters *parameters, double gap,
                            int max_iterations, int *iterations)
{
    char *end = (char *)(workspace + VARIABLES);
    problem *p = (problem *)(void *)(end + (CACHE_LINE - (uintptr_t)end % CACHE_LINE));
    windmpc_progress progress = windmpc_begin(gap, max_iterations);
    load(p, parameters);
    while (windmpc_attempt(&progress)) descend(p, parameters, &progress, workspace);
    *iterations = progress.iterations;
    return windmpc_is_solved(&progress) ? workspace : NULL;
}
