/* Farm mode: follows a moving demand with the power that the wind has. */
#ifndef WINDMPC_FARM_H
#define WINDMPC_FARM_H

#include "windmpc_limits.h"
#include "windmpc_request.h"
#include "windmpc_wakes.h"

typedef struct {
    windmpc_estimate turbines[TURBINES];
    windmpc_wakes wakes;
    windmpc_request request;
    windmpc_bounds bounds; /* the last step's */
    double mean_loads[TURBINES][OUTPUTS];
    double age; /* steps so far, as far as it matters */
    /* Found anew at each step. */
    windmpc_capacity capacities[TURBINES];
    double speed_changes[TURBINES];
} windmpc_mode;

void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                     windmpc_task *task);

/* `plan` is NULL if there is none. */
void windmpc_remember(windmpc_mode *mode, const windmpc_common *common, const windmpc_task *task,
                      const windmpc_plan *plan);

#endif
