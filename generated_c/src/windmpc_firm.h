/* The firm power: what the released farm can hold for config->firm_time.
 *
 * The turbines' winds give a forecast of the farm's sum and its spread. The miss, by which the
 * lowest available power of that time falls under the forecast, is counted in spreads; its mean and
 * deviation are learnt. The firm power lies `factor` deviations beyond that mean. */
#ifndef WINDMPC_FIRM_H
#define WINDMPC_FIRM_H

#include "windmpc_available.h"

/* `available` is the sum of the potentials' powers. */
double windmpc_find_firm(windmpc_state *state, const windmpc_farm *farm,
                         const windmpc_potential *potentials, double available);

#endif
