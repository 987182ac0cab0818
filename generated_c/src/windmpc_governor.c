/* A turbine's own controller: the least pitch that it keeps, and the most torque that it gives. */
#include "windmpc_physics.h"

/* [s] ROSCO filters its wind over 4.8 s, and its estimator lags too. */
#define SCHEDULE_TIME 6.0
/* [m/s] The wind's power fades in over it, so that no bound jumps. */
#define CUT_IN_FADE 0.5
/* [rated] A pitched rotor that is slower cannot hold rated power for a second. */
#define HOLDING_SPEED 0.85
/* [1/rated] From 90 % of rated speed it can. */
#define HOLDING_SLOPE 20.0

enum { LEAST_PITCH, POWER_SHARE, RELEASED_CT, COLUMNS }; /* of a type's wind_table */

static inline double scheduled(const windmpc_type *type, int column, double wind)
{
    const int last = SCHEDULE_ROWS - 1;
    const double row = windmpc_clip(wind / SCHEDULE_STEP, 0, last);
    const int i = (int)windmpc_min(row, last - 1);
    const double *entry = type->wind_table + i * COLUMNS + column;
    return entry[0] + (row - i) * (entry[COLUMNS] - entry[0]);
}

double windmpc_wind_power(const windmpc_type *type, double wind, double most)
{
    const double power = type->efficiency * type->swept_pressure * type->best_cp * wind * wind *
                         wind / type->rated_power * scheduled(type, POWER_SHARE, wind);
    return windmpc_clip(power, 0, most) * windmpc_ramp01((wind - type->cut_in) / CUT_IN_FADE + 1);
}

double windmpc_least_pitch(const windmpc_type *type, double wind)
{
    return scheduled(type, LEAST_PITCH, wind);
}

double windmpc_released_ct(const windmpc_type *type, double wind)
{
    return scheduled(type, RELEASED_CT, wind);
}

void windmpc_schedule(windmpc_governor *governor, const windmpc_type *type, double wind,
                      double measured_pitch)
{
    governor->filtered_wind += (wind - governor->filtered_wind) / SCHEDULE_TIME;
    governor->min_pitch =
        windmpc_min(windmpc_least_pitch(type, governor->filtered_wind), measured_pitch);
    governor->wind_power = windmpc_wind_power(type, governor->filtered_wind, AMPLE_POWER);
}

/* The power that the torque curve allows. */
static double curve_power(const windmpc_type *type, double speed)
{
    const double slope = type->torque_ramp[1];
    const double curve =
        windmpc_max(type->torque_gain * speed * speed, slope * (speed - type->torque_ramp[0]));
    const double torque = windmpc_min(curve, slope * windmpc_max(speed - type->min_speed, 0));
    return type->efficiency * torque * windmpc_max(speed, 0) / type->rated_power;
}

/* By bisection, to a thousandth of rated speed. */
double windmpc_speed_for(const windmpc_type *type, double power)
{
    double speed = 0, step = type->rated_speed / 2;
    for (int halving = 0; halving < 10; ++halving, step /= 2) {
        if (curve_power(type, speed + step) < power) speed += step;
    }
    return speed;
}

/* How far the speed is above the torque loop's reference. */
static double overspeed(const windmpc_governor *governor, const windmpc_type *type, double pitch,
                        double speed)
{
    const double best = windmpc_min(type->best_speed * governor->filtered_wind, type->rated_speed);
    const double bias = type->torque_bias * windmpc_max(pitch - governor->min_pitch, 0);
    return speed - windmpc_max(best - bias, type->min_speed);
}

static double relative(const windmpc_type *type, double speed)
{
    return windmpc_max(speed / type->rated_speed, MODEL_LEAST_SPEED);
}

/* What the torque loop would give if it were not capped. */
static double loop_power(const windmpc_governor *governor, const windmpc_type *type, double pitch,
                         double speed)
{
    return relative(type, speed) *
           (governor->integral + type->torque_kp * overspeed(governor, type, pitch, speed));
}

double windmpc_torque_limit(const windmpc_governor *governor, const windmpc_type *type,
                            double pitch, double speed)
{
    return type->torque_kp > 0 ? loop_power(governor, type, pitch, speed)
                               : curve_power(type, speed);
}

double windmpc_holdable(const windmpc_governor *governor, const windmpc_type *type, double margin,
                        double pitch, double speed, double fade)
{
    const double shortfall = governor->capped_for > 0 ? 0 : governor->shortfall;
    double most =
        windmpc_ramp01(margin * (windmpc_torque_limit(governor, type, pitch, speed) - shortfall));
    if (!(type->torque_kp > 0)) {
        most += (1 - most) * windmpc_ramp01((pitch - governor->min_pitch) / fade) *
                windmpc_ramp01(HOLDING_SLOPE * (speed / type->rated_speed - HOLDING_SPEED));
    }
    return windmpc_clip(margin * windmpc_cap(governor), 0, most);
}

void windmpc_integrate(windmpc_governor *governor, const windmpc_type *type, double pitch,
                       double speed, double power, double time)
{
    const double change = time * type->torque_ki * overspeed(governor, type, pitch, speed);
    governor->inflow_pitch += time * (pitch - governor->inflow_pitch) / type->inflow_time;
    governor->integral =
        windmpc_clip(governor->integral + change, 0, power / relative(type, speed));
}
