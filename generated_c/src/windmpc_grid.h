/* The grid functions: from the demand to the target. Powers are at the meter.
 *
 * In rising priority: the demand or its fallback, the gradient, the reserve, the response to
 * frequency (FSM, LFSM-U and LFSM-O), and the export limit. */
#ifndef WINDMPC_GRID_H
#define WINDMPC_GRID_H

#include "windmpc_farm.h"

/* What the farm gives, and could. */
typedef struct {
    double delivered;
    double safe, likely; /* it can hold these for a second, surely and probably */
    double available, firm;
} windmpc_supply;

typedef struct {
    double power;
    double headroom; /* by how much the demand could rise before a function holds it back */
    int32_t set_by;
    int32_t lacks_reserve; /* whether the firm power is less than the reserve */
} windmpc_target;

/* Flags a bad frequency or reserve. */
windmpc_target windmpc_find_target(windmpc_state *state, const windmpc_farm *farm,
                                   const windmpc_input *in, const windmpc_supply *supply);

/* The target after this change of the demand, as far as the demand alone moves it. */
double windmpc_coming_target(const windmpc_grid *grid, const windmpc_farm *farm,
                             windmpc_target target, double change);

#endif
