/* The nominal shares, and how much the loads count.
 *
 * With wind to spare the shares are even, and the loads alone move them. The more of the wind's
 * power the request needs, the more they lean towards turbines with wind, and away from those whose
 * wakes starve others. A rotor that speeds up gets more, which damps its pitch loop. */
#ifndef WINDMPC_SHARES_H
#define WINDMPC_SHARES_H

#include "windmpc_forecast.h"
#include "windmpc_wakes.h"

/* Sets the steered turbines' nominal shares, which add up to the target. Returns the strain: 0 with
 * wind to spare, and 1 when all of it is needed. */
double windmpc_share_out(const windmpc_config *config, const windmpc_arrival *arrivals,
                         const windmpc_wakes *wakes, windmpc_task *task);

/* How many times its weight the shaft's load costs. */
double windmpc_shaft_factor(const windmpc_config *config, double strain);

#endif
