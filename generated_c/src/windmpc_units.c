#include "windmpc_units.h"

#include "windmpc_model.h"

static const double wind_units[READINGS] = {1, KM_PER_HOUR, KNOTS_OR_MPH, 1, KM_PER_HOUR};
static const double pitch_units[READINGS] = {1, 1, 1, RADIAN, RADIAN};

static void reject(windmpc_reading *reading, int32_t bits)
{
    reading->rejected |= bits;
    reading->usable &= ~bits;
}

void windmpc_check_demand(windmpc_common *common, double last, int32_t *tiny)
{
    const double most = HIGHEST_DEMAND * TURBINES / KILO;
    if (!(common->demand > 0 && common->demand <= most && (*tiny || last > UNIT_JUMP * most))) {
        *tiny = 0;
        return;
    }
    if (*tiny < DEMAND_PATIENCE) {
        common->demand = last;
        ++*tiny;
    }
    for (int i = 0; i < TURBINES; ++i) common->readings[i].rejected |= WINDMPC_REJECTED_DEMAND;
}

/* Whether kW or MW would make the power what is expected. */
static int in_thousands(double power, windmpc_span expected)
{
    const double low = (1 - UNIT_TOLERANCE) * expected.low;
    const double high = (1 + UNIT_TOLERANCE) * expected.high;
    return expected.low > TELLING_POWER && (windmpc_within(KILO * power, low, high) ||
                                            windmpc_within(KILO * KILO * power, low, high));
}

static double rotor_power(const windmpc_config *config, double wind, double speed, double pitch)
{
    double rotor[2];
    windmpc_aerodynamics(config, windmpc_max(wind, MODEL_LEAST_WIND), speed, pitch, rotor);
    return config->efficiency * rotor[0] * speed / config->rated_power;
}

/* The rotor must take from the wind about what the generator gives. */
static void check_balance(windmpc_units *units, const windmpc_config *config,
                          windmpc_reading *reading, double power, double age)
{
    const double *value = reading->value, speed = value[ROTOR_SPEED];
    const int telling = power > TELLING_POWER && (reading->usable & WINDMPC_REJECTED_WIND) &&
                        (reading->usable & WINDMPC_REJECTED_PITCH) &&
                        (reading->usable & SPEED_BITS) &&
                        speed * config->gear_ratio > MODEL_LEAST_SPEED * config->rated_speed;
    const int could_be_radians = value[PITCH] > 0 && value[PITCH] * RADIAN < HIGHEST_PITCH;
    double *misfits = units->misfit;
    int best = 0;
    for (int k = 0; telling && k < READINGS; ++k) {
        const double wind = value[WIND] / wind_units[k], pitch = value[PITCH] * pitch_units[k];
        /* As they are, they are wrong only if they give too much, even for a high anemometer. */
        const double excess =
            rotor_power(config, wind / (k || could_be_radians ? 1 : MOST_GAIN), speed, pitch) -
            power;
        double misfit = windmpc_max(excess, k ? -excess : 0) / (power + MISFIT_FLOOR);
        /* Less wind can fit as well as more pitch, but a real pitch does not stay that small. */
        if (k && could_be_radians && pitch_units[k] == 1) misfit += BAD_MISFIT;
        if (pitch > HIGHEST_PITCH) misfit = WORST_MISFIT;
        misfits[k] +=
            (windmpc_min(misfit, WORST_MISFIT) - misfits[k]) / windmpc_min(age + 1, MISFIT_TIME);
        if (misfits[k] < misfits[best] - ROUNDING) best = k;
    }
    /* A unit stays until another fits far better; the right one has the benefit of the doubt. */
    if (telling && misfits[best] < BETTER_FIT * windmpc_min(misfits[units->found], 1) &&
        (units->found || misfits[0] > BAD_MISFIT * (1 + 1 / (age + 1)))) {
        units->found = best;
    }
    if (wind_units[units->found] != 1) reject(reading, reading->usable & WINDMPC_REJECTED_WIND);
    if (pitch_units[units->found] != 1) reject(reading, reading->usable & WINDMPC_REJECTED_PITCH);
}

/* Whether a power is in kW or MW. Once that was `shown`, it holds while the value stays tiny. */
static int stays_tiny(windmpc_units *units, int32_t bit, double power, int shown)
{
    const int tiny = power > 0 && power <= HIGHEST_POWER / KILO && (shown || (units->tiny & bit));
    units->tiny = tiny ? units->tiny | bit : units->tiny & ~bit;
    return tiny;
}

void windmpc_check_units(windmpc_units *units, const windmpc_config *config,
                         windmpc_reading *reading, windmpc_span expected, double age)
{
    double *value = reading->value;
    if (!reading->running) return;
    if ((reading->usable & WINDMPC_REJECTED_POWER) &&
        stays_tiny(units, WINDMPC_REJECTED_POWER, value[POWER],
                   in_thousands(value[POWER], expected))) {
        reject(reading, WINDMPC_REJECTED_POWER);
        value[POWER] = expected.value;
    }
    check_balance(units, config, reading, windmpc_ramp01(value[POWER]), age);
    if (value[WIND] > PARKING_WIND * config->cut_out && value[POWER] > TELLING_POWER &&
        value[PITCH] < TABLE_MOST_PITCH) {
        reject(reading, reading->usable & WINDMPC_REJECTED_WIND);
    }
    if (stays_tiny(units, WINDMPC_REJECTED_AVAILABLE, reading->available,
                   windmpc_wind_power(config, value[WIND], 1) > TELLING_POWER)) {
        reject(reading, WINDMPC_REJECTED_AVAILABLE);
        reading->available = -1;
    }
}
