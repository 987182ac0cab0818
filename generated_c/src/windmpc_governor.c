/* A turbine's own controller: the least pitch that it keeps, and the most torque that it gives. */
#include "windmpc_physics.h"

/* [rated] Under it the torque curve gives too little to compare with. */
#define CURVE_LEAST_SPEED 0.4
/* [rated] Above it the curve is so steep that the speed's noise would swamp its gain. */
#define CURVE_MOST_SPEED 0.95
/* [1/s] Fast, as the curve is seen only in lulls. */
#define CURVE_GAIN_RATE 0.2
/* [1] The most that one second's power is believed. */
#define CURVE_GAIN_ERROR 0.05
/* [power bands] A shortfall under it is taken for noise. */
#define CURVE_DEAD_BAND 0.5
/* [1] Of the wind's power. A turbine at a real cap, such as peak shaving, gives more. */
#define NEAR_SHARE 0.88
/* [1] Of the wind's power. A turbine that gives less is taken to be faulty, not capped. */
#define FAR_SHARE 0.8
/* [pu] The torque loop's model may be off by this. Twice this has another cause. */
#define LOOP_ERROR 0.1
/* [pu/s] A learnt cap is forgotten in minutes; any sooner, and it is hit too often. */
#define CAP_RECOVERY 0.002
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

double windmpc_released_ct(const windmpc_type *type, double wind)
{
    return scheduled(type, RELEASED_CT, wind);
}

void windmpc_schedule(windmpc_governor *governor, const windmpc_type *type, double wind,
                      double measured_pitch)
{
    governor->filtered_wind += (wind - governor->filtered_wind) / SCHEDULE_TIME;
    governor->min_pitch =
        windmpc_min(scheduled(type, LEAST_PITCH, governor->filtered_wind), measured_pitch);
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

double windmpc_holdable(const windmpc_governor *governor, const windmpc_type *type, double margin,
                        double pitch, double speed, double fade)
{
    double most = governor->wind_power + governor->cap_offset, curve, fast_enough;
    if (type->torque_kp > 0)
        return windmpc_ramp01(margin * windmpc_min(loop_power(governor, type, pitch, speed), most));
    curve = windmpc_ramp01(margin * governor->curve_gain * curve_power(type, speed));
    fast_enough = windmpc_ramp01(HOLDING_SLOPE * (speed / type->rated_speed - HOLDING_SPEED));
    curve += (1 - curve) * windmpc_ramp01((pitch - governor->min_pitch) / fade) * fast_enough;
    return windmpc_clip(margin * most, 0, curve);
}

void windmpc_integrate(windmpc_governor *governor, const windmpc_type *type, double pitch,
                       double speed, double power, double time)
{
    const double change = time * type->torque_ki * overspeed(governor, type, pitch, speed);
    governor->inflow_pitch += time * (pitch - governor->inflow_pitch) / type->inflow_time;
    governor->integral =
        windmpc_clip(governor->integral + change, 0, power / relative(type, speed));
}

void windmpc_forget_cap(windmpc_governor *governor)
{
    governor->cap_offset = windmpc_min(governor->cap_offset + CAP_RECOVERY, 1);
}

/* A shortfall counts as a cap only while the power is near the wind's. Any other is left to the
 * trim, or to the check that the turbine follows. */
void windmpc_learn_cap(windmpc_governor *governor, double power, double asked)
{
    const double error = power - governor->wind_power - governor->cap_offset;
    const double short_of_asked = windmpc_ramp01((asked - power - FOLLOWING_BAND) / POWER_BAND);
    const double share = power / windmpc_clip(governor->wind_power, LEAST_SUPPLY, 1);
    const double near = windmpc_ramp01((share - FAR_SHARE) / (NEAR_SHARE - FAR_SHARE));
    governor->cap_offset += (error > 0 ? 1 : short_of_asked * near) * error;
}

/* A turbine that gives less than it was asked is at its torque limit, so the model is moved to the
 * measured power. Otherwise that power is only a lower bound. A torque curve holds only while the
 * blades rest. */
void windmpc_learn_torque(windmpc_governor *governor, const windmpc_type *type, double pitch,
                          double speed, double power, double least_asked)
{
    const double short_of_asked =
        windmpc_ramp01((least_asked - power) / POWER_BAND - CURVE_DEAD_BAND);
    if (type->torque_kp > 0) {
        const double error = power - loop_power(governor, type, pitch, speed);
        const double near = windmpc_ramp01(2 + error / LOOP_ERROR);
        governor->integral +=
            (error > 0 ? 1 : short_of_asked * near) * error / relative(type, speed);
    } else {
        const double outside =
            windmpc_beyond(speed / type->rated_speed, CURVE_LEAST_SPEED, CURVE_MOST_SPEED);
        const double valid = windmpc_ramp01(1 - (pitch - governor->min_pitch) / FINE_PITCH) *
                             windmpc_ramp01(1 - HOLDING_SLOPE * WINDMPC_FABS(outside));
        const double error =
            power / windmpc_max(curve_power(type, speed), TINY) - governor->curve_gain;
        governor->curve_gain += CURVE_GAIN_RATE * valid * (error > 0 ? 1 : short_of_asked) *
                                windmpc_clip(error, -CURVE_GAIN_ERROR, CURVE_GAIN_ERROR);
        governor->curve_gain = windmpc_clip(governor->curve_gain, LEAST_GAIN, MOST_GAIN);
    }
}
