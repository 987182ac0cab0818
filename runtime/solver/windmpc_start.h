/* The block solver's first iterate. It depends on this step's problem alone. */
#ifndef WINDMPC_START_H
#define WINDMPC_START_H

#include "windmpc_newton.h"

#define ROOM 0.06     /* a typical bound's distance */
#define SOFT_ROOM 0.2 /* the soft bound yields, so its multiplier is small */
#define FIRST_MU 0.3  /* ROOM times a typical multiplier */

/* A cone's slack on its axis, and the multiplier that centres it. */
static void start_cone(cone c, double room, double mu)
{
    for (int k = 0; k < c.size; ++k) {
        c.s[k] = all(k ? 0 : room);
        c.z[k] = all(k ? 0 : mu / room);
    }
}

/* The unconstrained optimum, with every slack at least ROOM, and all products s z alike. A pool
 * norm's multiplier must balance those of all turbines, so it has less room. Returns the gap. */
static double start(problem *p, int attempt)
{
    const double mu = attempt ? SECOND_START_WEIGHT * FIRST_MU : FIRST_MU;
    const double pool_room = ROOM * p->pool_weight / p->count;
    for (int i = 0; i < BORDER; ++i) p->y[i] = i < NORMS ? 0 : pool_room;
    for (int l = 0; l < LAGS; ++l) start_cone(pool_of(p, l), pool_room, p->pool_weight * mu);
    for (int g = 0; g < GROUPS; ++g) {
        turbine *b = &p->groups[g];
        for (int k = 0; k < UNKNOWNS; ++k) b->x[k] = all(k >= MARGINS && k < PLAN ? ROOM : 0);
        for (int l = 0; l < LAGS; ++l) start_cone(cone_of(b, l), ROOM, mu);
        for (int row = 0; row < ROWS; ++row) {
            b->s[row] =
                larger(linear_row(b->x, row) + b->offset[row], all(row < SOFT ? ROOM : SOFT_ROOM));
            b->z[row] = mu / b->s[row];
        }
    }
    return mu * p->degree;
}

#endif
