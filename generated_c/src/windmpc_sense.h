/* Farm mode's checks of each turbine's readings, and what those say of the whole farm. */
#ifndef WINDMPC_SENSE_H
#define WINDMPC_SENSE_H

#include "windmpc_predict.h"
#include "windmpc_screen.h"

/* A demand that jumps to what could be kW or MW is flagged, and the last one holds for a while. */
void windmpc_check_demand_unit(windmpc_state *state, const windmpc_farm *farm);

/* `expected` is what the turbine's power should be. `age` is the number of steps before this one.
 */
void windmpc_check_units(windmpc_units *units, const windmpc_turbine *turbine,
                         windmpc_reading *reading, windmpc_span expected, double age);

/* Rejects all of a turbine's signals while its link seems to be down. It is then taken to keep its
 * last power. */
void windmpc_check_link(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                        double frozen_steps);

/* Starts the turbine's account afresh, as if it had long been asked for this power, and given it.
 */
void windmpc_open_account(windmpc_turbine_state *self, const windmpc_link *link, double power);

/* The least that a turbine may be answering: it may fall faster than [site] says. */
double windmpc_lowest_sent(const windmpc_account *account, windmpc_span sent);

/* Books the `past` second, in which the set-points should have given `sent`. Flags a turbine that
 * does not follow. */
void windmpc_keep_account(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                          const windmpc_config *config, const windmpc_second *past,
                          windmpc_span sent);

/* What to send to a turbine that cannot be steered: a probe, just far enough from its power to show
 * when it follows again. `share` is an even share of the request. */
double windmpc_probe(windmpc_account *account, const windmpc_link *link, double share);

/* What the turbines say of the farm's power. */
typedef struct {
    double power;         /* their sum: measured, or else modelled */
    double reported;      /* the same, from their last readings alone */
    double residual;      /* what those that were free to follow gave beyond what was expected */
    double moved;         /* the squares of their last changes */
    double unconstrained; /* 0..1: the share of those turbines */
    /* By how much the turbines that cannot be heard, or say that they are stopped, may differ. */
    double may_be_less, may_be_more;
    double in_doubt; /* the rating of those whose power may have frozen */
    int32_t unheard; /* whether a running turbine's power is not known */
} windmpc_totals;

/* On the first step, the measured powers stand for the last set-points. */
windmpc_totals windmpc_observe(windmpc_state *state, const windmpc_farm *farm);

#endif
