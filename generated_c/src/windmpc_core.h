/* What the controller's source files share. Powers are per rated power of one turbine. */
#ifndef WINDMPC_CORE_H
#define WINDMPC_CORE_H

#include "windmpc.h"
#include "windmpc_solver.h"

enum {
    TURBINES = WINDMPC_TURBINES,
    HORIZON = WINDMPC_HORIZON,
    ORDER = 3,  /* of the ARMA models */
    STATES = 3, /* pitch, rotor speed, filtered generator speed */
    OUTPUTS = 2 /* thrust, shaft torque */
};

/* The measured signals, in the order of their WINDMPC_REJECTED_ bits. */
enum { WIND, PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER, SIGNALS };

#define SPEED_BITS (WINDMPC_REJECTED_ROTOR_SPEED | WINDMPC_REJECTED_GENERATOR_SPEED)
#define STATE_BITS (WINDMPC_REJECTED_PITCH | SPEED_BITS)

/* One turbine's inputs, made safe to compute with. */
typedef struct {
    double value[SIGNALS];
    double available; /* negative if the turbine gives no usable estimate */
    double raw[SIGNALS];
    int32_t repeats[SIGNALS];
    int32_t running, rejected;
} windmpc_reading;

/* The last winds and innovations, newest first. */
typedef struct {
    double winds[ORDER], errors[ORDER - 1], expected;
} windmpc_wind_filter;

/* x' = a x + b u + e w + drift and y' = c x' + d u + f w + offset, with y weighted for the cost. */
typedef struct {
    double a[STATES][STATES], b[STATES], e[STATES], drift[STATES];
    double c[OUTPUTS][STATES], d[OUTPUTS], f[OUTPUTS], offset[OUTPUTS];
    double start[STATES];
    double pull[STATES];  /* paper mode: the last prediction less `start` */
    double wind[HORIZON]; /* forecast of w */
    double gust[HORIZON]; /* response of w to one worst-case standard deviation of innovation */
    double nominal, previous;
} windmpc_model;

/* What a mode asks of one step: set-points within low..high that add up to `target`. */
typedef struct {
    double low[TURBINES], high[TURBINES], target;
    double base; /* what the problem's inputs are counted from */
    int32_t limited, needs_solve;
    double move_weight; /* per rated power squared, and per step */
    windmpc_model models[TURBINES];
    windmpc_parameters parameters;
} windmpc_task;

/* A checked solution: the first inputs. */
typedef struct {
    double first[TURBINES];
} windmpc_plan;

/* What both modes remember between steps. */
typedef struct {
    double demand, direction;
    windmpc_reading readings[TURBINES];
    double sent[TURBINES]; /* the last set-points */
    int32_t started, running;
} windmpc_common;

/* NaN gives `low`. */
static inline double windmpc_clip(double x, double low, double high)
{
    return x > low ? (x < high ? x : high) : low;
}

static inline double windmpc_min(double x, double y) { return x < y ? x : y; }
static inline double windmpc_max(double x, double y) { return x > y ? x : y; }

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

/* False for NaN. */
static inline int windmpc_within(double x, double low, double high)
{
    return x >= low && x <= high;
}

#define WINDMPC_LARGEST 1.7976931348623157e308

#if WINDMPC_FARM_MODE
#include "windmpc_farm.h"
#else
typedef struct {
    windmpc_wind_filter filters[TURBINES];
    double predicted[TURBINES][STATES];
    int32_t has_prediction[TURBINES];
} windmpc_mode;
#endif

/* windmpc_screen.c */
void windmpc_screen_reset(windmpc_common *common, const windmpc_config *config);
void windmpc_screen(windmpc_common *common, const windmpc_config *config, const windmpc_input *in);

/* windmpc_wind.c. A model is 3 AR and 2 MA coefficients, then the innovation's deviation. */
void windmpc_wind_start(windmpc_wind_filter *filter, double wind);
double windmpc_wind_update(windmpc_wind_filter *filter, double wind);
void windmpc_wind_forecast(windmpc_wind_filter *filter, const double *model, double mean,
                           double push, windmpc_model *out);

/* windmpc_paper.c or windmpc_farm.c. `plan` is NULL if there is none. */
void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                     windmpc_task *task);
void windmpc_remember(windmpc_mode *mode, const windmpc_common *common, const windmpc_task *task,
                      const windmpc_plan *plan);

/* windmpc_condense.c */
void windmpc_advance(const windmpc_model *model, double *state, double u, double w, double affine);
double windmpc_condense(windmpc_task *task, const windmpc_config *config,
                        const windmpc_common *common);

/* windmpc_check.c */
int windmpc_check(const windmpc_parameters *p, const double *variables, windmpc_plan *plan);

#endif
