/* Farm mode's checks of each turbine's readings, and what those say of the whole farm. */
#ifndef WINDMPC_SENSE_H
#define WINDMPC_SENSE_H

#include "windmpc_physics.h"
#include "windmpc_screen.h"

/* A demand that jumps to what could be kW or MW is flagged, and the last one holds for a while. */
void windmpc_check_demand_unit(windmpc_state *state, const windmpc_farm *farm);

/* `expected` is what the turbine's power should be. `age` is the number of steps before this one.
 */
void windmpc_check_units(windmpc_units *units, const windmpc_type *type, windmpc_reading *reading,
                         windmpc_span expected, double age);

/* Rejects all of a turbine's signals while its link seems to be down. It is then taken to keep its
 * last power. */
void windmpc_check_link(windmpc_turbine_state *self, const windmpc_link *link, double frozen_steps);

/* Compares the turbine's power with the `expected` one, and flags it if it does not follow. */
void windmpc_check_following(windmpc_turbine_state *self, const windmpc_link *link, int has_meter,
                             windmpc_span expected);

/* What to send to a turbine that cannot be steered: a probe, just far enough from its power to show
 * when it follows again. `share` is an even share of the request. */
double windmpc_probe(windmpc_health *health, const windmpc_link *link, double share);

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
