/* Takes in each turbine's readings: checks its link and its units, updates its estimate, and sees
 * whether it follows its set-points. */
#ifndef WINDMPC_OBSERVE_H
#define WINDMPC_OBSERVE_H

#include "windmpc_farm.h"

/* What the turbines say of the farm's power. */
typedef struct {
    windmpc_trace modelled; /* the power that their set-points should give, of those that follow */
    double unmodelled;      /* what the sum of all powers has beyond that */
    double residual;        /* the part of `unmodelled` from turbines that were free to follow */
    double unconstrained;   /* 0..1: the share of such turbines */
    /* By how much the turbines that cannot be heard, or say that they are stopped, may differ. */
    double may_be_less, may_be_more;
} windmpc_totals;

/* On the first step, the measured powers stand for the last set-points. */
windmpc_totals windmpc_observe(windmpc_state *state, const windmpc_farm *farm);

#endif
