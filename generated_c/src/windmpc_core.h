/* What every file of the step needs. Powers are per rated power of one turbine. */
#ifndef WINDMPC_CORE_H
#define WINDMPC_CORE_H

#include "windmpc.h"
#include "windmpc_constants.h"
#include "windmpc_solver.h"

enum {
    TURBINES = WINDMPC_TURBINES,
    HORIZON = WINDMPC_HORIZON,
    STATES = 3, /* pitch, rotor speed, filtered generator speed */
    OUTPUTS = 2 /* thrust, shaft torque */
};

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

/* A config's weight on a power, as it enters one step's cost. */
static inline double windmpc_power_weight(const windmpc_config *config, double weight)
{
    const double ratio = config->rated_power / config->power_scale;
    return weight * ratio * ratio / HORIZON;
}

/* The factor that weights output `o`. */
static inline double windmpc_output_weight(const windmpc_config *config, int o)
{
    return o ? WINDMPC_SQRT(config->shaft_weight / HORIZON) / config->shaft_scale
             : WINDMPC_SQRT(config->thrust_weight / HORIZON) / config->thrust_scale;
}

#endif
