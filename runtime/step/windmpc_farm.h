/* The config as the step reads it: a farm of turbines, each with its type and its link. */
#ifndef WINDMPC_FARM_H
#define WINDMPC_FARM_H

#include "windmpc_core.h"
#include "windmpc_members.h"
#include "windmpc_state.h"

typedef struct {
    const windmpc_type *type;
    const windmpc_link *link;
    double rating; /* pu of the farm: what its own powers count for in a sum */
} windmpc_turbine;

typedef struct {
    const windmpc_config *config; /* for the members that belong to the whole farm */
    double base_power;            /* W in 1 pu of the farm: the largest type's rated power */
    double first_power;           /* W: the first type's */
    double rating;                /* pu: the sum of the turbines' */
    double mean_rating, least_rating;
    const windmpc_link *link; /* stands for all links, where the farm is taken as a whole */
    double link_spread;       /* s by which a type may answer sooner or later than that */
    windmpc_turbine turbines[TURBINES];
    /* What the turbines point to. */
    windmpc_type types[WINDMPC_TYPES];
    windmpc_link links[WINDMPC_TYPES], mean_link;
} windmpc_farm;

void windmpc_read_config(windmpc_farm *farm, const windmpc_config *config);

/* Seconds by which a measured power answers its set-point later than on an ideal link. */
static inline double windmpc_loop_delay(const windmpc_link *link)
{
    return link->setpoint_delay + link->measurement_delay;
}

/* The same with the turbine's lag: when most of the answer has come. */
static inline double windmpc_response_time(const windmpc_link *link)
{
    return windmpc_loop_delay(link) + link->power_lag;
}

/* The same with the wait for the turbine's next update: when the answer has surely been seen. */
static inline double windmpc_longest_response(const windmpc_link *link)
{
    return windmpc_loop_delay(link) + link->refresh + link->power_lag;
}

/* A power of turbines with this `rating` between them, as a share of each one's own. */
static inline double windmpc_share_of(const windmpc_farm *farm, double power, double rating)
{
    return power / windmpc_max(rating, farm->least_rating);
}

/* Beyond any power, and far from overflow. */
static inline double windmpc_unlimited(const windmpc_farm *farm)
{
    return KILO * HIGHEST_DEMAND * farm->rating;
}

static inline int windmpc_is_first_step(const windmpc_state *state) { return state->age < 1; }

#endif
