/* Farm mode's bounds on the set-points. */
#ifndef WINDMPC_LIMITS_H
#define WINDMPC_LIMITS_H

#include "windmpc_estimate.h"

/* The tiers of what a turbine can hold for the next second. Each is at least the one before. */
enum { SAFE, LIKELY, TOP, TIERS };

/* What one turbine can do. */
typedef struct {
    double tiers[TIERS];
    double counted_on;         /* the SAFE tier by the model alone */
    double delivers;           /* what it would probably give if asked, whatever it ought to */
    double least;              /* its minimum power, where that applies */
    double available[HORIZON]; /* the wind's power */
} windmpc_capacity;

/* What the farm can do in this step. */
typedef struct {
    double likely;  /* the power that it will probably be able to hold */
    double room[2]; /* 0..1: how free it is to go down and to go up */
} windmpc_bounds;

void windmpc_find_tiers(windmpc_capacity *capacity, const windmpc_config *config,
                        const windmpc_reading *reading, const windmpc_estimate *turbine,
                        double storm, const windmpc_model *model);

/* Sets task->low, high, target and limited. */
windmpc_bounds windmpc_bound_setpoints(windmpc_capacity *capacities, const windmpc_config *config,
                                       const windmpc_common *common, double request,
                                       windmpc_task *task);

/* The problem's bounds and totals. Beyond the first step the ramp widens the bounds, and the
 * total is what the wind is forecast to allow. */
void windmpc_bound_plan(const windmpc_capacity *capacities, const windmpc_config *config,
                        const windmpc_common *common, double request, double likely,
                        windmpc_task *task);

#endif
