/* The demand when this step's set-points take effect.
 *
 * Its change until then is regressed on its last changes, so a signal is anticipated only as far as
 * it has proved smooth. A jump is neither learnt from nor continued. */
#ifndef WINDMPC_DEMAND_H
#define WINDMPC_DEMAND_H

#include "windmpc_farm.h"

/* Takes in this step's demand, and returns the change that is forecast. */
double windmpc_forecast_demand(windmpc_state *state, const windmpc_farm *farm);

#endif
