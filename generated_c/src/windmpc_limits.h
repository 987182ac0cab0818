/* Farm mode's bounds on the power that is planned. */
#ifndef WINDMPC_LIMITS_H
#define WINDMPC_LIMITS_H

#include "windmpc_forecast.h"

/* The tiers of what a turbine can hold for a second. Each is at least the one before. */
enum { SAFE, LIKELY, TOP, TIERS };

/* What one turbine can do when the set-point arrives. */
typedef struct {
    double tiers[TIERS];
    double first;              /* what it may be asked at any time: the safe tier, overdrawn */
    double doubtful;           /* the part of that overdraft which it is using */
    double delivers;           /* what it would probably give if asked, whatever it ought to */
    double least, most;        /* the set-point's own limits */
    double available[HORIZON]; /* the wind's power */
} windmpc_capacity;

void windmpc_find_tiers(windmpc_capacity *capacity, const windmpc_config *config,
                        const windmpc_reading *reading, const windmpc_arrival *arrival,
                        double storm, const windmpc_model *model);

/* Sets task->low, high, target and limited, for steered turbines that owe `owed` together and are
 * asked for `request`. Returns the power that they will probably be able to hold. */
double windmpc_bound_setpoints(windmpc_capacity *capacities, const windmpc_config *config,
                               double owed, double request, windmpc_task *task);

/* The problem's bounds and totals. Beyond the first step the ramp widens the bounds, and the
 * total is what the wind is forecast to allow. */
void windmpc_bound_plan(const windmpc_capacity *capacities, const windmpc_config *config,
                        double request, double likely, windmpc_task *task);

#endif
