/* Farm mode: follows a moving demand with the power that the wind has. */
#ifndef WINDMPC_FARM_H
#define WINDMPC_FARM_H

#include "windmpc_demand.h"
#include "windmpc_firm.h"
#include "windmpc_grid.h"
#include "windmpc_limits.h"
#include "windmpc_observe.h"
#include "windmpc_request.h"
#include "windmpc_watch.h"

typedef struct {
    windmpc_observer observer;
    windmpc_demand demand;
    windmpc_grid grid;
    windmpc_trace targets;
    windmpc_meter meter;
    windmpc_request request;
    windmpc_watch watch;
    windmpc_wakes wakes;
    windmpc_available available;
    windmpc_firm firm;
    double mean_loads[TURBINES][OUTPUTS];
    double planned[TURBINES]; /* in the last step */
    int32_t was_steered[TURBINES], tiny_demands;
    double age; /* steps so far, as far as it matters */
    /* Found anew at each step. */
    windmpc_arrival arrivals[TURBINES];
    windmpc_capacity capacities[TURBINES];
    double wanted;  /* of all turbines that say that they are running */
    double held;    /* by the strays among them */
    double reached; /* by the others, when the set-points arrive */
} windmpc_mode;

void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                     const windmpc_input *in, windmpc_task *task);

/* Turns task->planned into common->sent, and keeps what the next step needs. `plan` is NULL if
 * there is none. */
void windmpc_send(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                  const windmpc_task *task, const windmpc_plan *plan);

#endif
