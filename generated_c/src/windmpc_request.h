/* What the turbines must give together for the farm to deliver its target.
 *
 * The trim compares the delivered power with what the set-points that it answers should have given,
 * as a Smith predictor does. So neither the delay nor a lack of wind winds it up. */
#ifndef WINDMPC_REQUEST_H
#define WINDMPC_REQUEST_H

#include "windmpc_meter.h"
#include "windmpc_predict.h"

typedef struct {
    double of_running; /* what is asked of all turbines that say that they run */
    double of_steered; /* the same, less the power of those that cannot be steered */
    double needed;     /* what the steered ones must really give for the present target */
} windmpc_request;

void windmpc_update_trim(windmpc_state *state, const windmpc_farm *farm,
                         const windmpc_totals *totals, windmpc_delivery delivery);

/* `coming` is the target when the set-points take effect. The surplus of accelerating rotors is
 * taken off the request, as far as measurements have confirmed it. */
windmpc_request windmpc_find_request(windmpc_state *state, const windmpc_farm *farm,
                                     const windmpc_fleet *fleet, double target, double coming);

#endif
