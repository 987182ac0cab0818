/* Finds inputs in the wrong unit, where the physics can tell, and rejects them.
 *
 * Speeds in rpm are out of range, and a meter in kW is implausible, so neither is handled here. */
#include "windmpc_sense.h"

/* [km/h per m/s] By definition. */
#define KM_PER_HOUR 3.6
/* [1] Between the knots and the mph in a m/s, which the rotor cannot tell apart. */
#define KNOTS_OR_MPH 2.1
/* [deg] By definition. */
#define RADIAN 57.3
/* [1] A real demand that ramps to zero does not fall by this factor in its last step. */
#define UNIT_JUMP 10.0
/* [steps] A tiny demand that lasts longer is no glitch. It may be a real cut, so it is obeyed. */
#define DEMAND_HOLD 3
/* [1] A power in kW is this near to the expected one; a stopped turbine rarely is. */
#define UNIT_TOLERANCE 0.3
/* [cut-out winds] No turbine still runs in it. */
#define PARKING_WIND 1.5
/* [s] Averages out the rotor's acceleration and the anemometer's noise. */
#define MISFIT_TIME 10.0
/* [pu] Added to the power that a misfit is a share of, so that weak wind counts for little. */
#define MISFIT_FLOOR 0.2
/* [1] One wild reading counts for no more, so it is soon forgotten. */
#define WORST_MISFIT 1.5
/* [1] More than a biased anemometer and a wrong rotor table make together. */
#define BAD_MISFIT 0.45
/* [rated] Above its mean over MISFIT_TIME; a quarter of rated power then goes into the rotor. */
#define SPEEDING_UP 0.04
/* [1] Another unit must leave no more than this share of the misfit. */
#define BETTER_FIT 0.5

/* The guesses: wind and pitch are as they should be; the wind is in km/h, or in knots or mph; the
 * pitch is in radians; and km/h with radians. */
static const double wind_units[UNIT_GUESSES] = {1, KM_PER_HOUR, KNOTS_OR_MPH, 1, KM_PER_HOUR};
static const double pitch_units[UNIT_GUESSES] = {1, 1, 1, RADIAN, RADIAN};

static void reject(windmpc_reading *reading, int32_t bits)
{
    reading->rejected |= bits;
    reading->usable &= ~bits;
}

void windmpc_check_demand_unit(windmpc_state *state, const windmpc_farm *farm)
{
    const double tiny = HIGHEST_DEMAND * farm->rating / KILO;
    const double last = windmpc_is_first_step(state)
                            ? farm->config->design_demand / farm->base_power
                            : state->demand_forecast.past.at[0];
    if (windmpc_is_first_step(state) && !state->has_demand) return;
    const int jumped = state->tiny_demands || last > UNIT_JUMP * tiny;
    if (!(state->demand > 0 && state->demand <= tiny && jumped)) {
        state->tiny_demands = 0;
        return;
    }
    if (state->tiny_demands < DEMAND_HOLD) {
        state->demand = last;
        state->has_demand &= !windmpc_is_first_step(state);
        ++state->tiny_demands;
    }
    windmpc_flag_farm(state, WINDMPC_REJECTED_DEMAND);
}

/* Whether kW or MW would make the power what is expected. */
static int fits_in_thousands(double power, windmpc_span expected)
{
    const double low = (1 - UNIT_TOLERANCE) * expected.low;
    const double high = (1 + UNIT_TOLERANCE) * expected.high;
    return expected.low > SIGNIFICANT_POWER && (windmpc_within(KILO * power, low, high) ||
                                                windmpc_within(KILO * KILO * power, low, high));
}

static double rotor_power(const windmpc_type *type, double wind, double speed, double pitch)
{
    const windmpc_rotor_loads rotor =
        windmpc_aerodynamics(type, windmpc_max(wind, MODEL_LEAST_WIND), speed, pitch);
    return type->efficiency * rotor.torque * speed / type->rated_power;
}

/* The rotor must take from the wind about what the generator gives. This is how far it is from
 * that, as a share of the power, if the units are those of `guess`. */
static double balance_misfit(const windmpc_type *type, const double *value, double power, int guess)
{
    const int could_be_radians = value[PITCH] > 0 && value[PITCH] * RADIAN < HIGHEST_PITCH;
    const double wind = value[WIND] / wind_units[guess], pitch = value[PITCH] * pitch_units[guess];
    /* The right units count as wrong only if the rotor takes too much, even for a high anemometer.
     */
    const double gain = guess || could_be_radians ? 1 : MOST_GAIN;
    const double excess = rotor_power(type, wind / gain, value[ROTOR_SPEED], pitch) - power;
    double misfit = windmpc_max(excess, guess ? -excess : 0) / (power + MISFIT_FLOOR);
    /* Less wind can fit as well as more pitch, but a real pitch does not stay that small. */
    if (guess && could_be_radians && pitch_units[guess] == 1) misfit += BAD_MISFIT;
    return pitch > HIGHEST_PITCH ? WORST_MISFIT : windmpc_min(misfit, WORST_MISFIT);
}

static void guess_units(windmpc_units *units, const windmpc_type *type, const double *value,
                        double power, double age, double refresh)
{
    double *misfits = units->misfit;
    int best = 0;
    for (int k = 0; k < UNIT_GUESSES; ++k) {
        misfits[k] += (balance_misfit(type, value, power, k) - misfits[k]) /
                      windmpc_min(age + 1, MISFIT_TIME + refresh - 1);
        if (misfits[k] < misfits[best] - ROUNDING) best = k;
    }
    /* A guess stays until another fits far better; the right units stay until they fit badly. One
     * held reading is too little. */
    if (age >= 2 * (refresh - 1) &&
        misfits[best] < BETTER_FIT * windmpc_min(misfits[units->guess], 1) &&
        (units->guess || misfits[0] > BAD_MISFIT * (1 + 2 * refresh / (age + refresh)))) {
        units->guess = best;
    }
}

static void check_wind_and_pitch(windmpc_units *units, const windmpc_type *type,
                                 windmpc_reading *reading, double age, const windmpc_link *link)
{
    const double *value = reading->value, power = windmpc_ramp01(value[POWER]);
    const int measured =
        (reading->usable & WINDMPC_REJECTED_WIND) && (reading->usable & WINDMPC_REJECTED_PITCH) &&
        (reading->usable & SPEED_BITS) && (units->guess || !windmpc_doubts_rotor(reading, link));
    const int producing = power > SIGNIFICANT_POWER;
    const double speed = value[ROTOR_SPEED] * type->gear_ratio / type->rated_speed;
    if (age < 1) units->recent_speed = speed < 1 + SPEEDING_UP ? speed : 1;
    units->recent_speed += (speed - units->recent_speed) / MISFIT_TIME;
    /* A rotor that gathers speed takes more than the generator gives. */
    const int turning =
        speed > MODEL_LEAST_SPEED &&
        speed < units->recent_speed + SPEEDING_UP * windmpc_ramp01((age + 2) / MISFIT_TIME);
    const int impossible_wind =
        value[WIND] > PARKING_WIND * type->cut_out && value[PITCH] < TABLE_MOST_PITCH;

    if (measured && ((producing && turning) || (units->guess && speed > MODEL_LEAST_SPEED)))
        guess_units(units, type, value, power, age, link->refresh);
    if (wind_units[units->guess] != 1 || impossible_wind) {
        reject(reading, reading->usable & WINDMPC_REJECTED_WIND);
    }
    if (pitch_units[units->guess] != 1) reject(reading, reading->usable & WINDMPC_REJECTED_PITCH);
}

/* Whether a power is in kW or MW. Once that was `shown`, it holds while the value stays tiny. */
static int is_in_thousands(windmpc_units *units, int32_t bit, double power, int shown)
{
    const int tiny = power > RESTING_POWER / KILO / KILO && power <= HIGHEST_POWER / KILO;
    const int found = tiny && (shown || (units->in_thousands & bit));
    units->in_thousands = found ? units->in_thousands | bit : units->in_thousands & ~bit;
    return found;
}

void windmpc_check_units(windmpc_units *units, const windmpc_turbine *turbine,
                         windmpc_reading *reading, windmpc_span expected, double age)
{
    const windmpc_type *type = turbine->type;
    double *value = reading->value;
    /* A unit may be mended during a stop, or be seen to be. */
    if (!reading->running || reading->wind_fell) {
        WINDMPC_MEMSET(units->misfit, 0, sizeof units->misfit);
        units->guess = 0;
    }
    if (!reading->running) {
        units->recent_speed = value[ROTOR_SPEED] * type->gear_ratio / type->rated_speed;
        return;
    }
    /* A tiny power may be true if it is what was asked. Any other may be a stuck turbine's. */
    if (windmpc_within(value[POWER], expected.value / 2, 2 * expected.high))
        units->in_thousands &= ~WINDMPC_REJECTED_POWER;
    if ((reading->usable & WINDMPC_REJECTED_POWER) &&
        is_in_thousands(units, WINDMPC_REJECTED_POWER, value[POWER],
                        fits_in_thousands(value[POWER], expected))) {
        reject(reading, WINDMPC_REJECTED_POWER);
        value[POWER] = expected.value;
    }
    check_wind_and_pitch(units, type, reading, age, turbine->link);
    if (is_in_thousands(units, WINDMPC_REJECTED_AVAILABLE, reading->reported_available,
                        windmpc_wind_power(type, value[WIND], 1) > SIGNIFICANT_POWER)) {
        reject(reading, WINDMPC_REJECTED_AVAILABLE);
        reading->reported_available = -1;
    }
}
