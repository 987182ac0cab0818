/* A turbine as the step models it: its own controller, its rotor, its linear model, and how its
 * power answers a set-point. */
#ifndef WINDMPC_PHYSICS_H
#define WINDMPC_PHYSICS_H

#include "windmpc_farm.h"
#include "windmpc_stage.h"

/* Electrical power at the best Cp that is allowed, up to `most`. It fades in just under cut-in. */
double windmpc_wind_power(const windmpc_type *type, double wind, double most);

/* What a turbine that derates itself in a storm still gives. */
static inline double windmpc_storm_cap(const windmpc_type *type, double wind)
{
    return windmpc_ramp01(1 - type->storm_slope * (wind - type->storm_start));
}

/* By the type's schedule, in degrees. */
double windmpc_least_pitch(const windmpc_type *type, double wind);

/* The thrust coefficient of a turbine that gives all that it can. */
double windmpc_released_ct(const windmpc_type *type, double wind);

/* The generator speed at which the torque curve gives this power. */
double windmpc_speed_for(const windmpc_type *type, double power);

/* Takes in a second's wind. The least pitch is never taken to be above the measured one. */
void windmpc_schedule(windmpc_governor *governor, const windmpc_type *type, double wind,
                      double measured_pitch);

/* The power that its torque curve or its torque loop allows, by the model alone. */
double windmpc_torque_limit(const windmpc_governor *governor, const windmpc_type *type,
                            double pitch, double speed);

/* The cap that its account has shown, or more than its rating. */
static inline double windmpc_cap(const windmpc_governor *governor)
{
    return governor->capped_for > 0 ? windmpc_min(governor->wind_power, 1) - governor->shortfall
                                    : 2;
}

/* The most power that the turbine gives in this state, times `margin`. With a torque curve, that
 * fades into rated power over the first `fade` degrees above the least pitch. */
double windmpc_holdable(const windmpc_governor *governor, const windmpc_type *type, double margin,
                        double pitch, double speed, double fade);

/* Moves the torque loop and the inflow on by `time` s, in which `power` was asked for. */
void windmpc_integrate(windmpc_governor *governor, const windmpc_type *type, double pitch,
                       double speed, double power, double time);

typedef struct {
    double torque; /* N m */
    double thrust; /* N */
} windmpc_rotor_loads;

/* Bilinear interpolation in table[rows][columns][depth]; beyond it, the value at its edge. */
void windmpc_lookup(const double *table, const double *axes, int rows, int columns, int depth,
                    double row, double column, double *out);

/* For wind and rotor speed above zero. */
windmpc_rotor_loads windmpc_aerodynamics(const windmpc_type *type, double wind, double speed,
                                         double pitch);

/* How many times the type's `sway` and `inflow_lag` a rotor has under this thrust. */
double windmpc_loading(const windmpc_type *type, double thrust, double wind, double speed);

/* The pitch loop's gain schedule. Below rated speed, the gain fades out over the last `fade`
 * degrees above the least pitch. `speed` is the generator's. */
double windmpc_pitch_gain(const windmpc_type *type, double pitch, double min_pitch, double speed,
                          double fade);

/* The rate of change of the filtered generator speed, in rad/s2. */
static inline double windmpc_acceleration(const windmpc_type *type, const double *state)
{
    return type->filter_corner *
           (type->gear_ratio * state[X_ROTOR_SPEED] - state[X_GENERATOR_SPEED]);
}

/* Runs the turbine for a second in a steady wind, and returns its mean power. That is `power` if it
 * was `measured`; if it is only asked for, the governor may allow less. */
double windmpc_run(const windmpc_type *type, double *state, windmpc_governor *governor, double wind,
                   double power, int measured);

/* Fills the model, unweighted, with x, u and w counted from the given point. So `drift` is the
 * state's change over the next second, and `offset` the loads as the plan counts them now. Returns
 * the rotor's thrust. */
double windmpc_linearise(const windmpc_type *type, const double *state, double min_pitch,
                         double power, double wind, windmpc_model *model);

/* What a trace was at some delay, and the least and most that a wrong delay would make of that. */
typedef struct {
    double value, low, high;
} windmpc_span;

void windmpc_fill(windmpc_trace *trace, double value);
void windmpc_push(windmpc_trace *trace, double value);

/* `slack` is how many seconds older than its delay a reading may rightly be. */
windmpc_span windmpc_recall(const windmpc_trace *trace, double delay, double slack);

/* As if the turbine had been at this power for long. */
void windmpc_rest_at(windmpc_response *response, double power);

/* Takes in the set-point that has just been sent. */
void windmpc_follow(windmpc_response *response, const windmpc_link *link, double setpoint);

/* The most that a type's set-point may change in a step. */
static inline double windmpc_setpoint_ramp(const windmpc_type *type)
{
    return type->ramp / type->rated_power;
}

/* How far from its power a turbine may be asked before its ramp holds it back. */
double windmpc_ramp_reach(const windmpc_link *link);

/* How far to ask beyond a change of power, so that the lag does not hold it back. */
double windmpc_lead(const windmpc_link *link, double change);

/* The seconds of the lag that the lead does not make up for. */
double windmpc_lag_left(const windmpc_link *link);

/* A slow turbine that was measured `ahead` of its set-points' power will still be this far ahead
 * when the next one arrives. A quick one is not expected to be. */
double windmpc_still_ahead(const windmpc_link *link, double ahead);

/* A slow turbine may close on the wind's power no faster than its lag allows, however much it is
 * asked. This is its most in a second; for a quick turbine, more than its rating. */
double windmpc_within_lag(const windmpc_link *link, double power, double wind_power);

#endif
