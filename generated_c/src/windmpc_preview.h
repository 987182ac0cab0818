/* What upstream turbines met a while ago is about to arrive.
 *
 * The trends of the upstream wind and of its wake (mean wind times Ct), delayed by the travel time,
 * are inputs to each turbine's wind model. How much each is worth is learnt from that turbine's
 * forecast errors. */
#ifndef WINDMPC_PREVIEW_H
#define WINDMPC_PREVIEW_H

#include "windmpc_wakes.h"

typedef struct {
    double trend[PAST_SIGNALS]; /* of what arrives from upstream */
    double product[PAST_SIGNALS], energy[PAST_SIGNALS];
} windmpc_preview;

/* Returns what to add to every step of turbine i's forecast. */
double windmpc_look_upstream(windmpc_preview *preview, const windmpc_config *config,
                             const windmpc_wakes *wakes, const windmpc_estimate *turbines, int i);

#endif
