#include "windmpc_governor.h"

enum { LEAST_PITCH, POWER_SHARE, RELEASED_CT }; /* the columns of config->wind_table */

static inline double scheduled(const windmpc_config *config, int column, double wind)
{
    const int last = WINDMPC_COUNT(config->wind_table) - 1;
    const double row = windmpc_clip(wind / SCHEDULE_STEP, 0, last);
    const int i = (int)windmpc_min(row, last - 1);
    const double first = config->wind_table[i][column];
    return first + (row - i) * (config->wind_table[i + 1][column] - first);
}

double windmpc_wind_power(const windmpc_config *config, double wind, double most)
{
    const double power = config->efficiency * config->swept_pressure * config->best_cp * wind *
                         wind * wind / config->rated_power * scheduled(config, POWER_SHARE, wind);
    return windmpc_clip(power, 0, most) * windmpc_ramp01((wind - config->cut_in) / CUT_IN_FADE + 1);
}

double windmpc_released_ct(const windmpc_config *config, double wind)
{
    return scheduled(config, RELEASED_CT, wind);
}

void windmpc_schedule(windmpc_governor *governor, const windmpc_config *config, double wind,
                      double seen)
{
    governor->wind += (wind - governor->wind) / SCHEDULE_TIME;
    governor->floor = windmpc_min(scheduled(config, LEAST_PITCH, governor->wind), seen);
    governor->supply = windmpc_wind_power(config, governor->wind, AMPLE_POWER);
    governor->ceiling = windmpc_min(governor->ceiling + CEILING_RISE, 1);
}

/* The power that the torque curve allows. */
static double curve_power(const windmpc_config *config, double speed)
{
    const double slope = config->torque_ramp[1];
    const double curve =
        windmpc_max(config->torque_gain * speed * speed, slope * (speed - config->torque_ramp[0]));
    const double torque = windmpc_min(curve, slope * windmpc_max(speed - config->min_speed, 0));
    return config->efficiency * torque * windmpc_max(speed, 0) / config->rated_power;
}

/* How far the speed is above the torque loop's reference. */
static double overspeed(const windmpc_governor *governor, const windmpc_config *config,
                        double pitch, double speed)
{
    const double best = windmpc_min(config->best_speed * governor->wind, config->rated_speed);
    const double bias = config->torque_bias * windmpc_max(pitch - governor->floor, 0);
    return speed - windmpc_max(best - bias, config->min_speed);
}

static double relative(const windmpc_config *config, double speed)
{
    return windmpc_max(speed / config->rated_speed, MODEL_LEAST_SPEED);
}

/* What the torque loop would give if it were not capped. */
static double loop_power(const windmpc_governor *governor, const windmpc_config *config,
                         double pitch, double speed)
{
    return relative(config, speed) *
           (governor->integral + config->torque_kp * overspeed(governor, config, pitch, speed));
}

double windmpc_holdable(const windmpc_governor *governor, const windmpc_config *config,
                        double margin, double pitch, double speed, double fade)
{
    double most = governor->supply + governor->ceiling, curve, fast;
    if (config->torque_kp > 0)
        return windmpc_ramp01(margin *
                              windmpc_min(loop_power(governor, config, pitch, speed), most));
    curve = windmpc_ramp01(margin * governor->gain * curve_power(config, speed));
    fast = windmpc_ramp01(HOLDING_SLOPE * (speed / config->rated_speed - HOLDING_SPEED));
    curve += (1 - curve) * windmpc_ramp01((pitch - governor->floor) / fade) * fast;
    return windmpc_clip(margin * most, 0, curve);
}

void windmpc_integrate(windmpc_governor *governor, const windmpc_config *config, double pitch,
                       double speed, double power, double time)
{
    const double change = time * config->torque_ki * overspeed(governor, config, pitch, speed);
    governor->settled += time * (pitch - governor->settled) / config->inflow_time;
    governor->integral =
        windmpc_clip(governor->integral + change, 0, power / relative(config, speed));
}

/* Only a power near the wind's can be such a limit. Any other shortfall is a stray's or the trim's.
 */
void windmpc_learn_ceiling(windmpc_governor *governor, double power, double due)
{
    const double error = power - governor->supply - governor->ceiling;
    const double lacking = windmpc_ramp01((due - power - FOLLOWING_BAND) / POWER_BAND);
    const double share = power / windmpc_clip(governor->supply, LEAST_SUPPLY, 1);
    const double near = windmpc_ramp01((share - FAR_SHARE) / (NEAR_SHARE - FAR_SHARE));
    governor->ceiling += (error > 0 ? 1 : lacking * near) * error;
}

/* Power that falls short of what is owed is all that the turbine gives, and any other power is at
 * most that. A torque curve holds only while the blades rest. */
void windmpc_learn_torque(windmpc_governor *governor, const windmpc_config *config, double pitch,
                          double speed, double power, double owed)
{
    const double lacking = windmpc_ramp01((owed - power) / POWER_BAND - CURVE_DEAD_BAND);
    if (config->torque_kp > 0) {
        const double error = power - loop_power(governor, config, pitch, speed);
        const double near = windmpc_ramp01(2 + error / LOOP_DOUBT);
        governor->integral += (error > 0 ? 1 : lacking * near) * error / relative(config, speed);
    } else {
        const double outside =
            windmpc_beyond(speed / config->rated_speed, CURVE_LEAST_SPEED, CURVE_MOST_SPEED);
        const double valid = windmpc_ramp01(1 - (pitch - governor->floor) / FINE_PITCH) *
                             windmpc_ramp01(1 - HOLDING_SLOPE * WINDMPC_FABS(outside));
        const double error = power / windmpc_max(curve_power(config, speed), TINY) - governor->gain;
        governor->gain += CURVE_GAIN_RATE * valid * (error > 0 ? 1 : lacking) *
                          windmpc_clip(error, -CURVE_GAIN_ERROR, CURVE_GAIN_ERROR);
        governor->gain = windmpc_clip(governor->gain, LEAST_GAIN, MOST_GAIN);
    }
}
