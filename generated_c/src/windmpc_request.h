/* What the turbines must give together for the farm to deliver the demand.
 *
 * The delivered power is compared with what the set-points that it answers should have given, as in
 * a Smith predictor. So neither the delay nor a lack of wind winds the trim up. */
#ifndef WINDMPC_REQUEST_H
#define WINDMPC_REQUEST_H

#include "windmpc_meter.h"

typedef struct {
    double trim; /* the share by which the farm delivers more than its turbines are asked */
    windmpc_trace surpluses; /* of accelerating rotors, as predicted */
    double product, energy;  /* to regress the measured surplus on that */
} windmpc_request;

/* `hidden` is the meter's, and `age` the number of steps before this one. */
void windmpc_update_trim(windmpc_request *request, const windmpc_config *config,
                         const windmpc_sum *sum, double hidden, windmpc_delivery delivery,
                         double age);

/* A turbine sets its torque from a filtered speed, so it gives a `surplus` while its rotor speeds
 * up. The request allows for that as far as the measurements have borne it out. */
double windmpc_set_request(windmpc_request *request, double demand, double surplus);

#endif
