/* When a solve ends, for every back end. Its tuning has no unit: the variables are near 1. */
#ifndef WINDMPC_PROGRESS_H
#define WINDMPC_PROGRESS_H

#include "windmpc_solver.h"

#define PRIMAL_TOLERANCE 1e-8    /* well within the slack of the final check */
#define DUAL_TOLERANCE 1e-6      /* well within the distance that the gap proves */
#define LEAST_STEP 1e-8          /* a shorter step is a stall */
#define SECOND_START_WEIGHT 300  /* a stall depends on the path taken, so start deeper */
#define SECOND_STEP_FRACTION 0.8 /* and step shorter */

/* Near the limit of double precision, rounding may end the descent just short of the allowed gap.
 * If two attempts end so, a gap that proves the set-points to ten times the distance will do. */
#define NEAR 100

typedef struct {
    double allowed_gap, best_gap; /* the least gap of a feasible iterate */
    int max_iterations, iterations;
    int attempt;             /* counts from 0 */
    int came_near, finished; /* in this attempt */
} windmpc_progress;

static inline windmpc_progress windmpc_begin(double gap, int max_iterations)
{
    const windmpc_progress progress = {gap, 2 * NEAR * gap, max_iterations, 0, -1, 0, 1};
    return progress;
}

/* Whether to make another attempt. One that ran into the cap has had its turn. */
static inline int windmpc_attempt(windmpc_progress *progress)
{
    if (progress->attempt > 0 || !progress->finished ||
        progress->best_gap <= progress->allowed_gap) {
        return 0;
    }
    ++progress->attempt;
    progress->came_near = progress->finished = 0;
    return 1;
}

static inline int windmpc_is_near(const windmpc_progress *progress, double gap)
{
    return gap >= 0 && gap <= NEAR * progress->allowed_gap;
}

/* Takes in an iterate after a step of some `length`. It is `close` if it is near and feasible.
 * Returns whether it is the best so far. */
static inline int windmpc_judge_iterate(windmpc_progress *progress, int close, double gap,
                                        double length)
{
    const int best = close && gap < progress->best_gap;
    if (best) progress->best_gap = gap;
    progress->finished = close ? gap <= progress->allowed_gap : progress->came_near;
    progress->finished |= !(length > LEAST_STEP && gap > 0);
    progress->came_near |= close;
    return best;
}

static inline int windmpc_is_solved(const windmpc_progress *progress)
{
    return (progress->finished || progress->attempt > 0) &&
           progress->best_gap < 2 * NEAR * progress->allowed_gap;
}

#endif
