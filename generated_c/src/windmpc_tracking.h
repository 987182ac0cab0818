/* Judges the farm by what it delivers, whatever the models say. */
#ifndef WINDMPC_TRACKING_H
#define WINDMPC_TRACKING_H

#include "windmpc_control.h"

/* An error under it is no miss. */
double windmpc_miss_band(const windmpc_farm *farm, double target);

/* Returns whether the target keeps being missed, and flags a farm that swings about it.
 * `out_of_reach` is what the model says of this step's target. */
int windmpc_watch_tracking(windmpc_state *state, const windmpc_farm *farm,
                           windmpc_delivery delivery, int out_of_reach);

#endif
