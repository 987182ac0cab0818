/* A turbine's own controller: the least pitch that it keeps, and the most torque that it gives. */
#ifndef WINDMPC_GOVERNOR_H
#define WINDMPC_GOVERNOR_H

#include "windmpc_task.h"

typedef struct {
    double wind;     /* filtered, as behind the turbine's schedules */
    double floor;    /* the least pitch in that wind */
    double gain;     /* corrects the torque curve, if the turbine has one */
    double ceiling;  /* beyond `supply`: a limit that only measurements show */
    double supply;   /* the power in the filtered wind */
    double integral; /* of the torque loop, if it has that: the power at rated speed */
    double settled;  /* the pitch that the inflow has caught up with */
} windmpc_governor;

/* Electrical power at the best Cp that is allowed, up to `most`. It fades in just under cut-in. */
double windmpc_wind_power(const windmpc_config *config, double wind, double most);

/* The thrust coefficient of a turbine that gives all that it can. */
double windmpc_released_ct(const windmpc_config *config, double wind);

/* Takes in a second's wind. The floor is no higher than a pitch that has been `seen`. */
void windmpc_schedule(windmpc_governor *governor, const windmpc_config *config, double wind,
                      double seen);

/* The most power that the turbine gives in this state, times `margin`. With a torque curve, that
 * fades into rated power over the first `fade` degrees above the floor. */
double windmpc_holdable(const windmpc_governor *governor, const windmpc_config *config,
                        double margin, double pitch, double speed, double fade);

/* Moves the torque loop and the inflow on by `time` s, in which `power` was asked for. */
void windmpc_integrate(windmpc_governor *governor, const windmpc_config *config, double pitch,
                       double speed, double power, double time);

/* Takes in a second's measured power, of which `due` was asked for and could be held. */
void windmpc_learn_ceiling(windmpc_governor *governor, double power, double due);

/* Takes in a second's measured power, of which `owed` was surely asked for. */
void windmpc_learn_torque(windmpc_governor *governor, const windmpc_config *config, double pitch,
                          double speed, double power, double owed);

#endif
