/* The grid functions: from the demand to the target. Powers are at the meter.
 *
 * In rising priority: the demand or its fallback, the gradient, the reserve, the response to
 * frequency, and the export limit. */
#ifndef WINDMPC_GRID_H
#define WINDMPC_GRID_H

#include "windmpc_screen.h"

/* What the farm gives, and could. */
typedef struct {
    double delivered;
    double safe, likely; /* it can hold these for a second, surely and probably */
    double available, firm;
} windmpc_supply;

typedef struct {
    double frequency, reserve;
    double without_demand, without_frequency; /* steps */
    double base;                              /* the target before the response to frequency */
    double response;
    double crossed;   /* the power when the frequency left its thresholds */
    double room;      /* by how much the demand could rise before a function holds it back */
    int32_t easing;   /* towards a new goal, after a function has taken over or let go */
    int32_t building; /* a reserve that has been ordered, but is not yet there */
    /* The results. */
    double target;
    int32_t set_by;
    int32_t is_short; /* of the reserve */
} windmpc_grid;

/* Sets the bits of a bad frequency or reserve. `age` is the number of steps before this one. */
void windmpc_set_target(windmpc_grid *grid, const windmpc_config *config, windmpc_common *common,
                        const windmpc_input *in, const windmpc_supply *supply, double age);

/* The target if the demand changes so, as far as the demand alone moves it. */
double windmpc_look_ahead(const windmpc_grid *grid, const windmpc_config *config, double change);

#endif
