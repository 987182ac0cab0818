/* Finds the turbines that cannot be steered: those that do not follow their set-points, and those
 * whose link is down. They are taken out of the problem, and the others make up for them. */
#ifndef WINDMPC_STRAYS_H
#define WINDMPC_STRAYS_H

#include "windmpc_estimate.h"
#include "windmpc_response.h"

typedef struct {
    double held;  /* its power when that was last measured */
    double error; /* that power less the modelled one, while the turbine was free to follow */
    double free;  /* 0..1: how far that was so */
    double means[2],
        motions[2];  /* of the measured and the modelled power: mean, and distance from it */
    double grace;    /* steps until its answer to a probe, or to a mended link, can be judged */
    int32_t strikes; /* updates in a row with too much (positive) or too little power */
    int32_t deaf;    /* 1 if it gives too much, -1 if too little, and 0 if it follows */
    int32_t lost;    /* whether its link is down */
    int32_t silence; /* steps since a good signal last changed */
} windmpc_stray;

/* Rejects all of a turbine's signals while its link seems to be down. It then keeps its power. */
void windmpc_check_link(windmpc_stray *stray, const windmpc_config *config,
                        windmpc_reading *reading, windmpc_response *response);

/* Compares the turbine's power with the `expected` one, and names it if it does not follow. */
void windmpc_check_following(windmpc_stray *stray, const windmpc_config *config,
                             windmpc_reading *reading, const windmpc_estimate *turbine,
                             windmpc_span expected);

/* What to send to a stray: enough to see when it is back, and no more. `share` is an even one. */
double windmpc_probe(windmpc_stray *stray, const windmpc_config *config, double share);

#endif
