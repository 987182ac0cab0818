/* What the farm delivers: the meter's reading while that can be believed, or else the turbines'
 * sum less the losses that the meter has shown. */
#ifndef WINDMPC_METER_H
#define WINDMPC_METER_H

#include "windmpc_strays.h"

typedef struct {
    double losses;  /* the share of the turbines' sum that does not reach the meter */
    double samples; /* behind that, as far as it matters */
    double hidden;  /* power of turbines that cannot be heard, beyond what is believed of them */
    double raw, sum_then;    /* the last reading, and the turbines' sum when it changed */
    int32_t repeats, doubts; /* steps in a row in which it was frozen, or beyond belief */
} windmpc_meter;

/* What the turbines say of the farm. */
typedef struct {
    windmpc_trace modelled; /* the power of those that follow their set-points, or are taken to */
    double rest;            /* what the sum of all powers has beyond that */
    double unexplained;     /* the part of `rest` from turbines that were free to follow */
    double free;            /* 0..1: the share of such turbines */
    double less, more;      /* by how much those that cannot be heard may differ */
} windmpc_sum;

typedef struct {
    double power;
    double delay;     /* s by which it answers later than on an ideal link */
    double slack;     /* s by which it may be older still */
    int32_t measured; /* whether it rests on measurements alone */
    double pending;   /* the part of it that `hidden` has yet to take up */
} windmpc_delivery;

/* `watts` is the meter's reading. Sets the bits of a bad meter, and of stopped turbines that the
 * meter shows to be running. */
windmpc_delivery windmpc_read_meter(windmpc_meter *meter, const windmpc_config *config,
                                    windmpc_common *common, const windmpc_sum *sum, double watts);

#endif
