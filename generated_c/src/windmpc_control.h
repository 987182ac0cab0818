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
    double safe; /* it can surely hold this for a second */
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

/* What the farm delivers: by the meter if that can be trusted and is the newer, or else by the
 * turbines. */
typedef struct {
    double power;
    double delay, slack; /* s: how old that is, and by how much more it may be */
    double most;         /* the higher of the two */
} windmpc_delivery;

/* `watts` is the meter's reading. Flags a bad meter, and stopped turbines that it shows to run. */
windmpc_delivery windmpc_read_meter(windmpc_state *state, const windmpc_farm *farm,
                                    const windmpc_totals *totals, double watts);

/* What reaches the meter if the turbines that can be heard give `sum`, and the inverse. */
double windmpc_at_meter(const windmpc_meter *meter, const windmpc_farm *farm, double sum);
double windmpc_before_meter(const windmpc_meter *meter, const windmpc_farm *farm, double power);

/* The most that the set-points may add up to under an export limit. */
double windmpc_most_under(const windmpc_meter *meter, const windmpc_farm *farm, double limit);

typedef struct {
    double of_running; /* what is asked of all turbines that say that they run */
    double of_steered; /* the same, less the power of those that cannot be steered */
    double needed;     /* what the steered ones must really give for the present target */
    double most;       /* the export limit, as the most that all set-points may add up to */
} windmpc_request;

/* `coming` is the target when the set-points take effect. */
windmpc_request windmpc_find_request(windmpc_state *state, const windmpc_farm *farm,
                                     const windmpc_totals *totals, const windmpc_fleet *fleet,
                                     windmpc_target target, double coming);

#endif
