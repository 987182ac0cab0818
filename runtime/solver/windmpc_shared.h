/* What QOCO and QOCOGEN use in place of their own parameter update, start, step length and
 * stopping test. */
#include "windmpc_progress.h"

#define qoco_abs(x) WINDMPC_FABS(x)
#define qoco_sqrt(x) WINDMPC_SQRT(x)
#define qoco_min(x, y) (((x) < (y)) ? (x) : (y))
#define qoco_max(x, y) (((x) > (y)) ? (x) : (y))
#define qoco_isnan(x) ((x) != (x))
#define qoco_assert(x)
/* QOCOGEN's own macro returns 1e16 when the numerator is small. A zero divisor gives NaN or
 * infinity here, which fails the solve. */
#define safe_div(x, y) ((x) / (y))

#ifdef __GNUC__
#define WINDMPC_APART __attribute__((noinline))
#else
#define WINDMPC_APART
#endif

/* The solver's own tuning. It has no unit: the variables are near 1. */
#define STATIC_REGULARISATION 1e-13  /* just above rounding, so that no refinement is needed */
#define DYNAMIC_REGULARISATION 1e-13 /* replaces a pivot that rounding has spoilt */
#define LEAST_ROOM 0.1               /* of the start's slacks: a typical bound's distance */
#define FIRST_START_WEIGHT 3         /* a start near the bounds takes the fewest iterations */
#define FIRST_STEP_FRACTION 0.99     /* and so do long steps */

/* How a solve stands. It is the first thing in the workspace. */
typedef struct {
    double best[VARIABLES]; /* the feasible iterate with the least gap */
    double start_weight, step_fraction;
    windmpc_progress state;
} solve_progress;

/* Each back end's glue defines it: solves from the start, and returns the iterations taken. */
static int run_solver(double *workspace, const windmpc_parameters *parameters, int max_iterations);

/* Entries first..first + size - 1 of the solver's data, by CVXPYgen's affine map. */
static void load_entries(const windmpc_parameters *parameters, int first, int size, double *out)
{
    const double *theta = (const double *)parameters;
    for (int k = first; k < first + size; ++k) {
        double sum = 0;
        for (int j = map_start[k]; j < map_start[k + 1]; ++j) {
            sum += map_source[j] < 0 ? map_value[j] : map_value[j] * theta[map_source[j]];
        }
        *out++ = sum;
    }
}

/* A well-centred start at the unconstrained optimum, x = 0, with slacks on the scale of the worst
 * violation. The solvers' own start costs a factorisation and assumes numbers near 1. */
static void start_point(const solve_progress *progress, const double *h, const int *cones,
                        double *x, double *y, double *s, double *z)
{
    double room = LEAST_ROOM, mu;
    int k;
    WINDMPC_MEMSET(x, 0, VARIABLES * sizeof(double));
    WINDMPC_MEMSET(y, 0, EQUALITIES * sizeof(double));
    for (k = 0; k < LINEAR_ROWS; ++k) room = qoco_max(room, -h[k] / 2);
    mu = progress->start_weight * room * room;
    for (k = 0; k < LINEAR_ROWS; ++k) {
        s[k] = qoco_max(h[k], room);
        z[k] = mu / s[k];
    }
    for (int cone = 0; cone < CONES; k += cones[cone++]) {
        for (int j = k + 1; j < k + cones[cone]; ++j) s[j] = z[j] = 0;
        s[k] = room;
        z[k] = mu / room;
    }
}

/* The longest step, at most 1, that goes `fraction` of the way to the cone's boundary.
 *
 * The solvers' own search bisects five times: it costs more, never takes a full step, and gives
 * up when the step is under 1/32. */
static double step_length(const double *u, const double *du, double fraction, const int *cones)
{
    double worst = fraction; /* the inverse of the step to the boundary */
    int k;
    for (k = 0; k < LINEAR_ROWS; ++k) {
        if (-du[k] > worst * u[k]) worst = -du[k] / u[k];
    }
    for (int cone = 0; cone < CONES; k += cones[cone++]) {
        /* In the cone's metric, |u + du / x|^2 = 0 is c x^2 + 2 b x + a = 0. */
        double a = du[k] * du[k], b = u[k] * du[k], c = u[k] * u[k];
        for (int j = k + 1; j < k + cones[cone]; ++j) {
            a -= du[j] * du[j];
            b -= u[j] * du[j];
            c -= u[j] * u[j];
        }
        if (c * worst + b > 0 && (c * worst + 2 * b) * worst + a > 0) continue;
        if (!(c > 0)) return 0;
        const double root = qoco_sqrt(qoco_max(b * b - a * c, 0));
        const double x = b > 0 ? -a / (b + root) : (root - b) / c;
        worst = qoco_max(worst, x);
    }
    return fraction / worst;
}

/* Whether to stop at the iterate x. `residual` is that of the KKT conditions, and `step` the last
 * step's length. */
static unsigned char should_stop(solve_progress *progress, const double *x, const double *residual,
                                 double gap, double step)
{
    int close = windmpc_is_near(&progress->state, gap);
    for (int k = 0; close && k < VARIABLES + EQUALITIES + ROWS; ++k) {
        close = qoco_abs(residual[k]) <= (k < VARIABLES ? DUAL_TOLERANCE : PRIMAL_TOLERANCE);
    }
    if (windmpc_judge_iterate(&progress->state, close, gap, step)) {
        WINDMPC_MEMCPY(progress->best, x, sizeof progress->best);
    }
    return (unsigned char)progress->state.finished;
}

const double *windmpc_solve(double *workspace, const windmpc_parameters *parameters, double gap,
                            int max_iterations, int *iterations)
{
    solve_progress *progress = (solve_progress *)(void *)workspace;
    windmpc_progress *state = &progress->state;
    *state = windmpc_begin(gap, max_iterations);
    while (windmpc_attempt(state)) {
        progress->start_weight = state->attempt ? SECOND_START_WEIGHT : FIRST_START_WEIGHT;
        progress->step_fraction = state->attempt ? SECOND_STEP_FRACTION : FIRST_STEP_FRACTION;
        state->iterations += run_solver(workspace, parameters, max_iterations - state->iterations);
    }
    *iterations = state->iterations;
    return windmpc_is_solved(state) ? progress->best : NULL;
}
