/* Rejects inputs that are NaN, out of range or frozen, and stands in for them. */
#ifndef WINDMPC_SCREEN_H
#define WINDMPC_SCREEN_H

#include "windmpc_farm.h"

/* The measured signals, in the order of their WINDMPC_REJECTED_ bits. */
enum { WIND, PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER };

#define SPEED_BITS (WINDMPC_REJECTED_ROTOR_SPEED | WINDMPC_REJECTED_GENERATOR_SPEED)
#define WIND_BITS (WINDMPC_REJECTED_WIND | SPEED_BITS) /* the signals that show the wind */
#define SIGNAL_BITS ((1 << SIGNALS) - 1)

/* Sets what stands in for inputs that are bad from the start. */
void windmpc_assume_design_point(windmpc_state *state, const windmpc_farm *farm);

void windmpc_screen(windmpc_state *state, const windmpc_farm *farm, const windmpc_input *in);

/* The WINDMPC_REJECTED_ bits of the signals that are good and no older than their delay. */
int32_t windmpc_fresh_signals(const windmpc_reading *reading, const windmpc_link *link);

/* Whether the pitch or a speed has rested when it should not. Frozen, it shows a wrong wind. */
int windmpc_doubts_rotor(const windmpc_reading *reading, const windmpc_link *link);

/* Sets the bit of a fault of the whole farm, for every turbine. */
void windmpc_flag_farm(windmpc_state *state, int32_t bit);

/* An order to the whole farm in pu, cut where more would ask for nothing more. */
double windmpc_farm_power(const windmpc_farm *farm, double watts);

/* Whether a reserve or a limit can be obeyed. Sets `bit` if not, or if it looks like kW or MW. */
int windmpc_screen_order(windmpc_state *state, const windmpc_farm *farm, double watts, int32_t bit);

/* The share of its rating that each running turbine gives if the demand, within the input's export
 * limit, is split evenly. */
double windmpc_even_share(const windmpc_state *state, const windmpc_farm *farm);

#endif
