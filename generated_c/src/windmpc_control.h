/* The farm's power loop: from the demand to the target, and through the meter to the request. */
#ifndef WINDMPC_CONTROL_H
#define WINDMPC_CONTROL_H

#include "windmpc_predict.h"
#include "windmpc_sense.h"

/* Takes in this step's demand, and returns the change that is forecast. */
double windmpc_forecast_demand(windmpc_state *state, const windmpc_farm *farm);

/* What the farm gives, and could. */
typedef struct {
    double delivered;
    double safe, likely; /* it can hold these for a second, surely and probably */
    double available, firm;
} windmpc_supply;

typedef struct {
    double power;
    double headroom; /* by how much the demand could rise before a function holds it back */
    double limit;    /* the export limit */
    int32_t set_by;
    int32_t lacks_reserve; /* whether less than the reserve is left under the firm power */
} windmpc_target;

/* Flags a bad frequency or reserve. */
windmpc_target windmpc_find_target(windmpc_state *state, const windmpc_farm *farm,
                                   const windmpc_input *in, const windmpc_supply *supply);

/* The target after this change of the demand, as far as the demand alone moves it. */
double windmpc_coming_target(const windmpc_grid *grid, const windmpc_farm *farm,
                             windmpc_target target, double change);

typedef struct {
    double power;
    double delay;        /* s by which it answers later than on an ideal link */
    double slack;        /* s by which it may be older still */
    int32_t measured;    /* whether it rests on measurements alone */
    double unattributed; /* the part of it that the meter's `unreported` has yet to take up */
} windmpc_delivery;

/* `watts` is the meter's reading. Flags a bad meter, and stopped turbines that the meter shows to
 * be running. */
windmpc_delivery windmpc_read_meter(windmpc_state *state, const windmpc_farm *farm,
                                    const windmpc_totals *totals, double watts);

typedef struct {
    double of_running; /* what is asked of all turbines that say that they run */
    double of_steered; /* the same, less the power of those that cannot be steered */
    double needed;     /* what the steered ones must really give for the present target */
    double most;       /* what they would be asked if the target were the export limit */
} windmpc_request;

void windmpc_update_trim(windmpc_state *state, const windmpc_farm *farm,
                         const windmpc_totals *totals, windmpc_delivery delivery);

/* `coming` is the target when the set-points take effect. The surplus of accelerating rotors is
 * taken off the request, as far as measurements have confirmed it. */
windmpc_request windmpc_find_request(windmpc_state *state, const windmpc_farm *farm,
                                     const windmpc_fleet *fleet, windmpc_target target,
                                     double coming);

#endif
