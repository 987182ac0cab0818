/* What the turbines do to each other: the cost of a wake, and the preview that it gives.
 *
 * Preview: what upstream turbines met a while ago is about to arrive. The trends of the upstream
 * wind and of its wake, delayed by the travel time, are inputs to each turbine's wind model. How
 * much each is worth is learnt from that turbine's forecast errors. */
#ifndef WINDMPC_WAKES_H
#define WINDMPC_WAKES_H

#include "windmpc_estimate.h"

/* Wake preview has two signals: the upstream wind, and that wind times Ct. */
enum { PREVIEWS = 2 };

typedef struct {
    double history[PREVIEW_HISTORY][PREVIEWS]; /* a ring */
    double trend[PREVIEWS];                    /* of what arrives from upstream */
    double product[PREVIEWS], energy[PREVIEWS], push;
} windmpc_preview;

typedef struct {
    double cost[TURBINES]; /* wind that a wake takes from turbines that need it, per unit of Ct */
    double ct[TURBINES];   /* in the last step */
    windmpc_preview previews[TURBINES];
    int32_t newest; /* in the previews' rings */
} windmpc_wakes;

/* Updates each turbine's `cost`. `age` is the number of steps before this one. */
void windmpc_price_wakes(windmpc_wakes *wakes, const windmpc_config *config,
                         const windmpc_common *common, const windmpc_estimate *turbines,
                         double age);

/* Sets each preview's `push`, which is added to every step of that turbine's forecast. */
void windmpc_look_upstream(windmpc_wakes *wakes, const windmpc_config *config,
                           const windmpc_common *common, const windmpc_estimate *turbines,
                           double age);

#endif
