/* Takes in each turbine's readings: checks its link and its units, updates its estimate, and sees
 * whether it follows its set-points. */
#ifndef WINDMPC_OBSERVE_H
#define WINDMPC_OBSERVE_H

#include "windmpc_meter.h"
#include "windmpc_units.h"

typedef struct {
    windmpc_units units[TURBINES];
    windmpc_response responses[TURBINES];
    windmpc_estimate turbines[TURBINES];
    windmpc_stray strays[TURBINES];
} windmpc_observer;

/* Fills `sum`. On the first step, the measured powers stand for the last set-points. `age` is the
 * number of steps before this one, and `gain` the share of their set-points that the turbines have
 * proved to give. */
void windmpc_observe(windmpc_observer *observer, const windmpc_config *config,
                     windmpc_common *common, double age, double gain, windmpc_sum *sum);

#endif
