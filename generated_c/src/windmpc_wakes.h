/* Which turbines stand in whose wakes, what those met a while ago, and what a wake costs.
 *
 * A few turbines are surveyed at each step, in turn, so no step's work grows with all the pairs. */
#ifndef WINDMPC_WAKES_H
#define WINDMPC_WAKES_H

#include "windmpc_estimate.h"

enum { PAST_WIND, PAST_CT, PAST_SIGNALS };

/* One of the strongest wakes on a turbine. */
typedef struct {
    double along; /* m from its source */
    double cover; /* 0..1; fades to 0 as the wake drops out of the list */
    int32_t from;
} windmpc_source;

typedef struct {
    windmpc_source sources[WAKE_SOURCES];
    int32_t count;
    double rest;  /* the strength of all wakes on the turbine, over that of these */
    double price; /* wind that its own wake takes from turbines that need it, per unit of Ct */
    double cost;  /* the mean of that */
    double ct;    /* at the arrival of this step's set-point */
    float past[WAKE_HISTORY / 2][PAST_SIGNALS]; /* a ring of means over two steps */
} windmpc_wake;

typedef struct {
    windmpc_wake of[TURBINES];
    double speed;   /* m/s at which the wakes travel */
    int32_t next;   /* turbine to survey */
    int32_t newest; /* in the rings */
    int32_t full;   /* whether that entry has both of its steps */
} windmpc_wakes;

/* The share of the wind that is missing inside a wake, per unit of Ct. */
static inline double windmpc_deficit(const windmpc_config *config, double along)
{
    return WAKE_DEFICIT / (1 + along / (WAKE_HALVING * config->rotor_radius));
}

/* `age` is the number of steps before this one. */
void windmpc_follow_wakes(windmpc_wakes *wakes, const windmpc_config *config,
                          const windmpc_common *common, const windmpc_estimate *turbines,
                          double age);

/* Adds this step's wind and Ct to the rings. The first step's fill them. */
void windmpc_remember(windmpc_wakes *wakes, const windmpc_estimate *turbines, double age);

/* A signal of turbine `from`, some seconds before the last that is remembered. */
double windmpc_past(const windmpc_wakes *wakes, int from, int signal, double seconds);

#endif
