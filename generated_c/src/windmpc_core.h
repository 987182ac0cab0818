/* What every file of the step needs. A turbine's power in `pu` is a share of its own rated power,
 * and a farm's or a sum's is a share of the largest type's. A speed in `rated` is a share of a
 * turbine's rated speed. */
#ifndef WINDMPC_CORE_H
#define WINDMPC_CORE_H

#include "windmpc.h"
#include "windmpc_constants.h"
#include "windmpc_solver.h"

enum { TURBINES = WINDMPC_TURBINES, HORIZON = WINDMPC_HORIZON };

/* The places in a turbine's state. The estimator has the last three as well. */
enum { X_PITCH, X_ROTOR_SPEED, X_GENERATOR_SPEED, X_WIND, X_ANEMOMETER_GAIN, X_MODEL_ERROR };

/* The places in a turbine's loads. */
enum { THRUST, SHAFT_TORQUE };

#define WINDMPC_LARGEST 1.7976931348623157e308
#define WINDMPC_COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* NaN gives `low`. */
static inline double windmpc_clip(double x, double low, double high)
{
    return x > low ? (x < high ? x : high) : low;
}

static inline double windmpc_ramp01(double x) { return windmpc_clip(x, 0, 1); }
static inline double windmpc_square(double x) { return x * x; }
static inline double windmpc_min(double x, double y) { return x < y ? x : y; }
static inline double windmpc_max(double x, double y) { return x > y ? x : y; }

/* False for NaN. */
static inline int windmpc_within(double x, double low, double high)
{
    return x >= low && x <= high;
}

/* How far x lies above `high`, or (negative) under `low`. */
static inline double windmpc_beyond(double x, double low, double high)
{
    return x - windmpc_clip(x, low, high);
}

/* One more, without overflow. */
static inline int32_t windmpc_count_up(int32_t count) { return count + (count < INT32_MAX); }

#endif
