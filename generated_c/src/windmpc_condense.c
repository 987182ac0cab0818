/* From the stage to the parameters of the generated problem.
 *
 * A turbine's cost is v'Hv + 2g'v in its plan v. With factor * factor' the inverse of H and
 * v = centre + factor * y, it is y'y and a constant. The recourse gains are treated alike. */
#include "windmpc_solve.h"

/* [pu] The most that a unit of the solver's variables moves a set-point; keeps them near 1. */
#define REACH 0.2

enum { LAGS = HORIZON - 1, PACKED = HORIZON * (HORIZON + 1) / 2 };

typedef struct {
    double y[HORIZON][OUTPUTS];
} response;

/* Triangular and symmetric matrices are stored by rows of the lower half. */
static int at(int row, int column) { return row * (row + 1) / 2 + column; }

static inline double dot(const double *x, const double *y, int size)
{
    double sum = 0;
    UNROLLED for (int k = 0; k < size; ++k) sum += x[k] * y[k];
    return sum;
}

static inline void scale_by(double *x, double scale, int size)
{
    UNROLLED for (int k = 0; k < size; ++k) x[k] *= scale;
}

void windmpc_advance(const windmpc_model *model, double *state, double u, double w, double affine)
{
    double next[STATES];
    UNROLLED for (int s = 0; s < STATES; ++s)
    {
        next[s] = dot(model->a[s], state, STATES) + model->b[s] * u + model->e[s] * w +
                  affine * model->drift[s];
    }
    UNROLLED for (int s = 0; s < STATES; ++s) state[s] = next[s];
}

/* The outputs after each step, for an input `pulse` in the first. NULL stands for zeros. */
static inline void respond(const windmpc_model *model, const double *start, double pulse,
                           const double *wind, double affine, response *out)
{
    double state[STATES];
    UNROLLED for (int s = 0; s < STATES; ++s) state[s] = start ? start[s] : 0;
    UNROLLED for (int t = 0; t < HORIZON; ++t)
    {
        const double u = t ? 0 : pulse, w = wind ? wind[t] : 0;
        windmpc_advance(model, state, u, w, affine);
        UNROLLED for (int o = 0; o < OUTPUTS; ++o)
        {
            out->y[t][o] = dot(model->c[o], state, STATES) + model->d[o] * u + model->f[o] * w +
                           affine * model->offset[o];
        }
    }
}

/* How often step t is in the cost. The plan's steps are there once; an innovation acts for t + 1
 * more steps in LAGS - t of the places where it can occur. */
static inline double occurrences(int size, int t) { return size == HORIZON ? 1 : size - t; }

static inline void hessian_of(const response *impulse, int size, double input_weight,
                              double move_weight, double *hessian)
{
    UNROLLED for (int r = 0; r < size; ++r)
    {
        UNROLLED for (int c = 0; c <= r; ++c)
        {
            double sum = 0;
            UNROLLED for (int t = r; t < size; ++t)
            {
                sum += occurrences(size, t) * dot(impulse->y[t - r], impulse->y[t - c], OUTPUTS);
            }
            hessian[at(r, c)] = sum;
        }
        hessian[at(r, r)] += (input_weight + move_weight) * occurrences(size, r);
        if (r > 0) {
            hessian[at(r - 1, r - 1)] += move_weight * occurrences(size, r);
            hessian[at(r, r - 1)] -= move_weight * occurrences(size, r);
        }
    }
}

static inline void gradient_of(const response *impulse, const response *other, int size,
                               double *gradient)
{
    UNROLLED for (int c = 0; c < size; ++c)
    {
        gradient[c] = 0;
        UNROLLED for (int t = c; t < size; ++t)
        {
            gradient[c] += occurrences(size, t) * dot(impulse->y[t - c], other->y[t], OUTPUTS);
        }
    }
}

/* In place: from H to the lower triangular L with H = L'L, and on to its inverse. */
static inline void to_factor(double *m, int size)
{
    UNROLLED for (int r = size - 1; r >= 0; --r)
    {
        UNROLLED for (int c = r; c >= 0; --c)
        {
            double sum = m[at(r, c)];
            UNROLLED for (int k = r + 1; k < size; ++k) sum -= m[at(k, r)] * m[at(k, c)];
            m[at(r, c)] = c == r ? WINDMPC_SQRT(sum) : sum / m[at(r, r)];
        }
    }
    UNROLLED for (int c = 0; c < size; ++c)
    {
        m[at(c, c)] = 1 / m[at(c, c)];
        UNROLLED for (int r = c + 1; r < size; ++r)
        {
            double sum = 0;
            UNROLLED for (int k = c; k < r; ++k) sum -= m[at(r, k)] * m[at(k, c)];
            m[at(r, c)] = sum / m[at(r, r)];
        }
    }
}

/* minimum = -factor * factor' * gradient */
static inline void minimum_of(const double *factor, const double *gradient, int size,
                              double *minimum)
{
    double half[HORIZON] = {0};
    UNROLLED for (int r = 0; r < size; ++r)
    {
        UNROLLED for (int c = 0; c <= r; ++c) half[c] += factor[at(r, c)] * gradient[r];
    }
    UNROLLED for (int r = 0; r < size; ++r) minimum[r] = -dot(&factor[at(r, 0)], half, r + 1);
}

#if !WINDMPC_FARM_MODE
/* Adds a turbine's part of the cost in lambda, square * lambda^2 + 2 * cross * lambda, with its
 * plan at the minimum. That minimum moves by `shift` for each unit of lambda. */
static void add_blend(const windmpc_turbine_stage *part, const response *impulse,
                      const response *unforced, const double *gradient, const double *factor,
                      double *shift, double *square, double *cross)
{
    const windmpc_model *model = &part->model;
    response pull;
    double slope[HORIZON];
    respond(model, part->to_predicted, 0, NULL, 0, &pull);
    gradient_of(impulse, &pull, HORIZON, slope);
    minimum_of(factor, slope, HORIZON, shift);
    *square += dot(slope, shift, HORIZON);
    *cross += dot(gradient, shift, HORIZON);
    for (int t = 0; t < HORIZON; ++t) {
        *square += dot(pull.y[t], pull.y[t], OUTPUTS);
        *cross += dot(pull.y[t], unforced->y[t], OUTPUTS);
    }
    for (int o = 0; o < OUTPUTS; ++o) {
        const double first = dot(model->c[o], part->to_predicted, STATES);
        *square += first * first;
        *cross += first * dot(model->c[o], part->start, STATES);
    }
}
#endif

/* On entry own_factor and own_centre hold each turbine's Hessian and gradient for its own gains.
 * With participation factor `share`, the others' answer to its innovations is added to them. */
static void finish_recourse(const windmpc_stage *stage, double share, double scale,
                            windmpc_parameters *p)
{
    const int packed = at(LAGS, 0);
    double sum[PACKED] = {0};
    for (int i = 0; i < TURBINES; ++i) {
        for (int k = 0; k < packed; ++k) sum[k] += p->own_factor[i][k];
    }
    for (int i = 0; i < TURBINES; ++i) {
        double *centre = p->own_centre[i], *factor = p->own_factor[i];
        if (!stage->turbines[i].steered) continue;
        for (int k = 0; k < packed; ++k) {
            factor[k] = (1 - 2 * share) * factor[k] + share * share * sum[k];
        }
        to_factor(factor, LAGS);
        minimum_of(factor, centre, LAGS, centre);
        scale_by(centre, stage->margin_factor * (1 - share), LAGS);
        scale_by(factor, stage->margin_factor * scale, packed);
#if WINDMPC_FARM_MODE
        for (int k = 0; k < LAGS; ++k) p->pool_centre[i][k] = share * centre[k];
        for (int k = 0; k < packed; ++k) p->pool_factor[i][k] = share * factor[k];
        scale_by(centre, WINDMPC_SQRT(1 - 2 * share), LAGS);
        scale_by(factor, WINDMPC_SQRT(1 - 2 * share), packed);
#endif
    }
}

/* A turbine that is not steered keeps factors of zero, so it plans zero, well inside the bounds
 * that it gets here. Returns how many are steered. */
static int copy_bounds(const windmpc_stage *stage, windmpc_parameters *p)
{
    int steered = 0;
    WINDMPC_MEMCPY(p->total, stage->total, sizeof p->total);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_turbine_stage *part = &stage->turbines[i];
        for (int t = 0; t < HORIZON; ++t) {
            p->lower[i][t] = part->steered ? part->lower[t] : -1;
            p->upper[i][t] = part->steered ? part->upper[t] : 1;
#if WINDMPC_FARM_MODE
            p->soft_upper[i][t] = part->steered ? part->soft_upper[t] : 2;
#endif
        }
        steered += part->steered;
    }
    return steered;
}

double windmpc_condense(const windmpc_stage *stage, windmpc_parameters *p)
{
    double largest = 0, scale, reach = REACH, allowed;
#if !WINDMPC_FARM_MODE
    double square = stage->blend_weight, cross = 0;
#endif

    WINDMPC_MEMSET(p, 0, sizeof *p);
    const int steered = copy_bounds(stage, p);
    /* A lone turbine cannot balance any recourse. */
    const int recourse = LAGS > 0 && (!WINDMPC_FARM_MODE || steered > 1);

    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_turbine_stage *part = &stage->turbines[i];
        const double input_weight = part->input_weight, move_weight = part->move_weight;
        response impulse, other;
        double gradient[HORIZON];
        if (!part->steered) continue;
        respond(&part->model, NULL, 1, NULL, 0, &impulse);
        respond(&part->model, part->start, 0, part->wind, 1, &other);
        gradient_of(&impulse, &other, HORIZON, gradient);
        for (int t = 0; t < HORIZON; ++t) gradient[t] -= input_weight * part->nominal;
        gradient[0] -= move_weight * part->previous;
        hessian_of(&impulse, HORIZON, input_weight, move_weight, p->plan_factor[i]);
        to_factor(p->plan_factor[i], HORIZON);
        minimum_of(p->plan_factor[i], gradient, HORIZON, p->plan_centre[i]);
        largest = windmpc_max(largest, p->plan_factor[i][0]);
#if !WINDMPC_FARM_MODE
        add_blend(part, &impulse, &other, gradient, p->plan_factor[i], p->blend_shift[i], &square,
                  &cross);
#endif
        if (recourse) {
            respond(&part->model, NULL, 0, part->gust, 0, &other);
            gradient_of(&impulse, &other, LAGS, p->own_centre[i]);
            hessian_of(&impulse, LAGS, input_weight, move_weight, p->own_factor[i]);
        }
    }

    scale = REACH / largest;
    for (int i = 0; i < TURBINES; ++i) scale_by(p->plan_factor[i], scale, PACKED);
    if (recourse) finish_recourse(stage, WINDMPC_FARM_MODE ? 1.0 / steered : 0.0, scale, p);
#if WINDMPC_FARM_MODE
    p->excess_factor[0] = scale / WINDMPC_SQRT(stage->excess_weight);
#else
    p->blend_centre[0] = -cross / square;
    p->blend_factor[0] = scale / WINDMPC_SQRT(square);
    for (int i = 0; i < TURBINES; ++i) {
        double *shift = p->blend_shift[i];
        for (int t = 0; t < HORIZON; ++t) p->plan_centre[i][t] += shift[t] * p->blend_centre[0];
        scale_by(shift, p->blend_factor[0], HORIZON);
        reach = windmpc_max(reach, WINDMPC_SQRT(REACH * REACH + shift[0] * shift[0]));
    }
#endif
    /* The cost is y'y, so the gap is at least the squared distance from the optimal y. */
    allowed = stage->accuracy / reach;
    return allowed * allowed;
}
