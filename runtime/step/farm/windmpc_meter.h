/* What the farm delivers: the meter's reading while the turbines make that plausible, or else the
 * turbines' sum less the losses that the meter has shown. */
#ifndef WINDMPC_METER_H
#define WINDMPC_METER_H

#include "windmpc_observe.h"

typedef struct {
    double power;
    double delay;     /* s by which it answers later than on an ideal link */
    double slack;     /* s by which it may be older still */
    int32_t measured; /* whether it rests on measurements alone */
    double pending;   /* the part of it that the meter's `unreported` has yet to take up */
} windmpc_delivery;

/* `watts` is the meter's reading. Flags a bad meter, and stopped turbines that the meter shows to
 * be running. */
windmpc_delivery windmpc_read_meter(windmpc_state *state, const windmpc_farm *farm,
                                    const windmpc_totals *totals, double watts);

#endif
