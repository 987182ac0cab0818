/* Finds inputs in the wrong unit, where the physics can tell, and rejects them.
 *
 * Speeds in rpm are out of range, and a meter in kW is beyond belief, so neither is handled here.
 */
#ifndef WINDMPC_UNITS_H
#define WINDMPC_UNITS_H

#include "windmpc_response.h"
#include "windmpc_screen.h"

/* Ways to read a turbine's wind and pitch: as they are; the wind in km/h, or in knots or mph; the
 * pitch in radians; and km/h with radians. */
enum { READINGS = 5 };

typedef struct {
    double misfit[READINGS]; /* of the rotor's power by each reading, over the last seconds */
    int32_t found;           /* the reading that is taken to be right */
    int32_t tiny; /* the WINDMPC_REJECTED_ bits of powers that were last taken to be in kW or MW */
} windmpc_units;

/* `last` is the last demand that was used. `tiny` counts the steps for which it has stood in. */
void windmpc_check_demand(windmpc_common *common, double last, int32_t *tiny);

/* `expected` is what the turbine's power should be. `age` is the number of steps before this one.
 */
void windmpc_check_units(windmpc_units *units, const windmpc_config *config,
                         windmpc_reading *reading, windmpc_span expected, double age);

#endif
