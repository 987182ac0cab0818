/* Finds the turbines that cannot be steered: those whose link is down, and those that do not follow
 * their set-points. They are taken out of the problem, and the others make up for them. */
#ifndef WINDMPC_HEALTH_H
#define WINDMPC_HEALTH_H

#include "windmpc_response.h"

/* Rejects all of a turbine's signals while its link seems to be down. It is then taken to keep its
 * last power. */
void windmpc_check_link(windmpc_turbine_state *self, const windmpc_link *link, double frozen_steps);

/* Compares the turbine's power with the `expected` one, and flags it if it does not follow. */
void windmpc_check_following(windmpc_turbine_state *self, const windmpc_link *link, int has_meter,
                             windmpc_span expected);

/* What to send to a turbine that cannot be steered: a probe, just far enough from its power to show
 * when it follows again. `share` is an even share of the request. */
double windmpc_probe(windmpc_health *health, const windmpc_link *link, double share);

#endif
