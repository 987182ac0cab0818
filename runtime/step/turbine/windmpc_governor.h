/* A turbine's own controller: the least pitch that it keeps, and the most torque that it gives. */
#ifndef WINDMPC_GOVERNOR_H
#define WINDMPC_GOVERNOR_H

#include "windmpc_farm.h"

/* Electrical power at the best Cp that is allowed, up to `most`. It fades in just under cut-in. */
double windmpc_wind_power(const windmpc_type *type, double wind, double most);

/* The thrust coefficient of a turbine that gives all that it can. */
double windmpc_released_ct(const windmpc_type *type, double wind);

/* Takes in a second's wind. The least pitch is never taken to be above the measured one. */
void windmpc_schedule(windmpc_governor *governor, const windmpc_type *type, double wind,
                      double measured_pitch);

/* The most power that the turbine gives in this state, times `margin`. With a torque curve, that
 * fades into rated power over the first `fade` degrees above the least pitch. */
double windmpc_holdable(const windmpc_governor *governor, const windmpc_type *type, double margin,
                        double pitch, double speed, double fade);

/* Moves the torque loop and the inflow on by `time` s, in which `power` was asked for. */
void windmpc_integrate(windmpc_governor *governor, const windmpc_type *type, double pitch,
                       double speed, double power, double time);

/* Learns a cap that the model lacks from a second's measured `power`. The turbine was `asked` for a
 * power that it could hold by the model. */
void windmpc_learn_cap(windmpc_governor *governor, double power, double asked);

/* Learns the torque curve's gain, or the torque loop's integral, from a second's measured `power`.
 * Whatever the delay, the turbine was asked for `least_asked` or more. */
void windmpc_learn_torque(windmpc_governor *governor, const windmpc_type *type, double pitch,
                          double speed, double power, double least_asked);

#endif
