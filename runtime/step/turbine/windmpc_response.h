/* How a turbine's power answers its set-points: late, with a lag, and no faster than its ramp.
 *
 * A trace holds one value for each of the last steps, newest first. What is measured `delay`
 * seconds later than on an ideal link answers the entry `delay`. */
#ifndef WINDMPC_RESPONSE_H
#define WINDMPC_RESPONSE_H

#include "windmpc_farm.h"

/* What a trace was at some delay, and the least and most that a wrong delay would make of that. */
typedef struct {
    double value, low, high;
    double oldest; /* at the longest of those delays */
} windmpc_span;

void windmpc_fill(windmpc_trace *trace, double value);
void windmpc_push(windmpc_trace *trace, double value);

/* `slack` is how many seconds older than its delay a reading may rightly be. */
windmpc_span windmpc_recall(const windmpc_trace *trace, double delay, double slack);

/* As if the turbine had been at this power for long. */
void windmpc_rest_at(windmpc_response *response, double power);

/* Takes in the set-point that has just been sent. */
void windmpc_follow(windmpc_response *response, const windmpc_link *link, double setpoint);

/* How far from its power a turbine may be asked before its ramp holds it back. */
double windmpc_ramp_reach(const windmpc_link *link);

/* How far to ask beyond a change of power, so that the lag does not hold it back. `rating` is that
 * of the turbines that make the change. */
double windmpc_lead(const windmpc_link *link, double change, double rating);

#endif
