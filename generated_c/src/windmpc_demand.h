/* The demand when this step's set-points take effect.
 *
 * Its change until then is regressed on its last changes, so a signal is anticipated only as far as
 * it has proved smooth. A jump is neither learnt from nor continued. */
#ifndef WINDMPC_DEMAND_H
#define WINDMPC_DEMAND_H

#include "windmpc_response.h"

typedef struct {
    windmpc_trace past; /* with this step's demand */
    double products[DEMAND_TAPS][DEMAND_TAPS], targets[DEMAND_TAPS], gains[DEMAND_TAPS];
} windmpc_demand;

/* Takes in this step's demand, and returns the forecast. */
double windmpc_anticipate(windmpc_demand *demand, const windmpc_config *config, double now);

#endif
