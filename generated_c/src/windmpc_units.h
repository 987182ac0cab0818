/* Finds inputs in the wrong unit, where the physics can tell, and rejects them.
 *
 * Speeds in rpm are out of range, and a meter in kW is implausible, so neither is handled here. */
#ifndef WINDMPC_UNITS_H
#define WINDMPC_UNITS_H

#include "windmpc_response.h"

/* A demand that jumps to what could be kW or MW is flagged, and the last one holds for a while. */
void windmpc_check_demand_unit(windmpc_state *state, const windmpc_farm *farm);

/* `expected` is what the turbine's power should be. `age` is the number of steps before this one.
 */
void windmpc_check_units(windmpc_units *units, const windmpc_type *type, windmpc_reading *reading,
                         windmpc_span expected, double age);

#endif
