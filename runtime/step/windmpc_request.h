/* What the set-points must add up to for the farm to deliver the demand. */
#ifndef WINDMPC_REQUEST_H
#define WINDMPC_REQUEST_H

#include "windmpc_screen.h"
#include "windmpc_task.h"

typedef struct {
    double trim;            /* added to the demand, to remove steady error */
    double answerable;      /* the farm's recent error, where it had room to answer */
    double misses;          /* steps in a row under (positive) or over the demand */
    double demands[2];      /* the last two */
    double surplus;         /* the turbines' together, as predicted in the last step */
    double product, energy; /* to regress the measured surplus on that */
} windmpc_request;

/* Integrates the farm's power error, but only as far as the last step had `room` to go down and
 * up. `steady` says that no turbine has started or stopped since. */
void windmpc_update_trim(windmpc_request *request, const windmpc_config *config,
                         const windmpc_common *common, const double *room, int steady);

/* A turbine sets its torque from a filtered speed, so it gives a surplus while its rotor speeds up.
 * The request allows for that as far as the measurements have borne it out. `speed_changes` are
 * the generators' over the next second. */
double windmpc_set_request(windmpc_request *request, const windmpc_config *config,
                           const windmpc_common *common, const double *speed_changes);

#endif
