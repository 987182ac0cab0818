/* What both back ends use in place of their own parameter update, step length and stopping test. */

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

/* Both solvers number their statuses so. */
enum { GOING_ON = 0, SOLVED = 1, STALLED = 3 };

#define STATIC_REGULARISATION 1e-13
#define DYNAMIC_REGULARISATION 1e-13
#define PRIMAL_TOLERANCE 1e-8
#define DUAL_TOLERANCE 1e-6
#define STEP_FRACTION 0.99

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

/* `residual` is that of the KKT conditions, and `step` the last step's length. */
static int verdict(const double *residual, double gap, double allowed_gap, double step)
{
    int good = gap <= allowed_gap;
    for (int k = 0; good && k < VARIABLES + EQUALITIES + ROWS; ++k) {
        good = qoco_abs(residual[k]) <= (k < VARIABLES ? DUAL_TOLERANCE : PRIMAL_TOLERANCE);
    }
    if (good) return SOLVED;
    return step > 1e-8 && gap > 0 ? GOING_ON : STALLED;
}
