/* Second-order cones, x[0] >= |x[1..]|, under Nesterov-Todd scaling. J is diag(1, -1, ..., -1).
 *
 * One code serves both kinds. A turbine's own cone has OWN_CONE rows, and each lane is a cone of
 * its own. The farm's has a row for each group after its head, which all lanes hold alike. */
#ifndef WINDMPC_CONES_H
#define WINDMPC_CONES_H

#include "windmpc_lanes.h"

enum { OWN_CONE = 4, FARM_CONE = 1 + GROUPS };

/* The inverse square of the scaling is weight * p p' - ratio * J, with p = z + ratio * J s. */
typedef struct {
    lanes ratio, weight;
    lanes per_s, per_z; /* 1 / s'Js and 1 / z'Jz */
} cone_scaling;

/* The slack s, the multiplier z, their steps, and the scaling. */
typedef struct {
    lanes *s, *z, *ds, *dz;
    cone_scaling *scaling;
    int size, of_farm;
} cone;

/* Runs over the rows after the head. */
#define EACH_TAIL(c, k) UNROLL(4) for (int k = 1; k < (c).size; ++k)

WINDMPC_INLINE lanes tail_dot(cone c, const lanes *x, const lanes *y)
{
    tally sum = {0};
    if (!c.of_farm) return x[1] * y[1] + x[2] * y[2] + x[3] * y[3];
    for (int g = 0; g < GROUPS; ++g) add_to(&sum, g, x[1 + g] * y[1 + g]);
    return all(total_of(&sum));
}

/* x'y */
WINDMPC_INLINE lanes cone_dot(cone c, const lanes *x, const lanes *y)
{
    return x[0] * y[0] + tail_dot(c, x, y);
}

/* x'Jy */
WINDMPC_INLINE lanes cone_form(cone c, const lanes *x, const lanes *y)
{
    return x[0] * y[0] - tail_dot(c, x, y);
}

WINDMPC_INLINE void scale_cone(cone c)
{
    const lanes s = cone_form(c, c.s, c.s), z = cone_form(c, c.z, c.z);
    const lanes both = s * z, mean = root(both), per_both = 1 / both;
    c.scaling->per_s = z * per_both;
    c.scaling->per_z = s * per_both;
    c.scaling->ratio = mean * c.scaling->per_s;
    c.scaling->weight = 1 / (mean + cone_dot(c, c.s, c.z));
}

/* Row k of p. */
WINDMPC_INLINE lanes cone_axis(cone c, int k)
{
    return k ? c.z[k] - c.scaling->ratio * c.s[k] : c.z[0] + c.scaling->ratio * c.s[0];
}

/* weight * p'x */
WINDMPC_INLINE lanes along_axis(cone c, const lanes *x)
{
    return c.scaling->weight * (cone_dot(c, c.z, x) + c.scaling->ratio * cone_form(c, c.s, x));
}

/* Moves dz as it must when ds moves by `change`, of which `along` is along_axis. */
WINDMPC_INLINE void answer_cone(cone c, const lanes *change, lanes along)
{
    const lanes ratio = c.scaling->ratio;
    c.dz[0] -= along * cone_axis(c, 0) - ratio * change[0];
    EACH_TAIL(c, k) c.dz[k] -= along * cone_axis(c, k) + ratio * change[k];
}

/* Sets dz for ds = 0, aimed at s o z = mu. The corrector also takes off the predictor's
 * second-order term, inv(W) (lambda \ (inv(W) ds o W dz)). As the predictor has inv(W) ds + W dz =
 * -lambda, that is (a - b) dz - (b + y) z + (y - a b) p, which needs no W: a, b and y are the heads
 * of inv(W) ds, of W dz and of the quotient, over that of lambda. */
WINDMPC_INLINE void aim_cone(cone c, int corrector, double mu)
{
    if (corrector) {
        const cone_scaling *w = c.scaling;
        const lanes gap = cone_dot(c, c.s, c.z), z_ds = cone_dot(c, c.z, c.ds);
        const lanes a = w->weight * (z_ds + w->ratio * cone_form(c, c.s, c.ds)), b = -1 - a;
        const lanes beyond =
            w->ratio * w->per_z * (cone_dot(c, c.ds, c.dz) - a * a * gap + (a - b) * z_ds);
        const lanes of_s = mu * w->per_s - beyond * w->ratio, of_dz = a - b, of_z = a * b + b - 1;
        c.dz[0] = of_z * c.z[0] - of_dz * c.dz[0] + of_s * c.s[0];
        EACH_TAIL(c, k) c.dz[k] = of_z * c.z[k] - of_dz * c.dz[k] - of_s * c.s[k];
    } else {
        c.dz[0] = -c.z[0];
        EACH_TAIL(c, k) c.dz[k] = -c.z[k];
    }
}

/* The inverse of the step along dx at which x reaches the boundary. `per_x` is 1 / x'Jx. */
WINDMPC_INLINE lanes nearness(cone c, const lanes *x, const lanes *dx, lanes per_x)
{
    const lanes b = per_x * cone_form(c, x, dx), a = per_x * cone_form(c, dx, dx);
    return root(larger(b * b - a, all(0))) - b;
}

WINDMPC_INLINE lanes cone_nearness(cone c)
{
    return larger(nearness(c, c.s, c.ds, c.scaling->per_s),
                  nearness(c, c.z, c.dz, c.scaling->per_z));
}

/* Returns s'z. */
WINDMPC_INLINE lanes step_cone(cone c, lanes length)
{
    c.s[0] += length * c.ds[0];
    c.z[0] += length * c.dz[0];
    EACH_TAIL(c, k) {
        c.s[k] += length * c.ds[k];
        c.z[k] += length * c.dz[k];
    }
    return cone_dot(c, c.s, c.z);
}

#endif
