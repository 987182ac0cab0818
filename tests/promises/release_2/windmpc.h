/* windmpc: splits a wind farm's power demand over its turbines, once a second.
 *
 *     static windmpc_controller controller;
 *     windmpc_init(&controller, &windmpc_design);
 *     each second: fill a windmpc_input, call windmpc_step, send output.setpoints
 *
 * The caller owns all memory and nothing is global, so different controllers may run at once.
 * Generated; do not edit. SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_H
#define WINDMPC_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define WINDMPC_INTERFACE_VERSION 1
#define WINDMPC_TURBINES 5
#define WINDMPC_HORIZON 5

/* What the set-points mean. The highest value that applies is reported. */
enum {
    /* A checked optimum that meets the demand. */
    WINDMPC_OPTIMAL = 0,
    /* A checked optimum, but the wind or the turbines' limits cannot cover the demand. */
    WINDMPC_LIMITED = 1,
    /* A checked optimum, but `rejected` names a fault. Rejected inputs were replaced. */
    WINDMPC_DEGRADED = 2,
    /* No checked solution. The set-points are as even a split as the turbines' limits allow. */
    WINDMPC_FALLBACK = 3
};

/* The bits of windmpc_output.rejected. SETPOINT marks a turbine that does not follow its set-point,
 * and SWING a farm whose power keeps swinging. DEMAND, DIRECTION, METER, SWING, FREQUENCY and
 * RESERVE are set for every turbine. */
enum {
    WINDMPC_REJECTED_WIND = 1,
    WINDMPC_REJECTED_PITCH = 2,
    WINDMPC_REJECTED_ROTOR_SPEED = 4,
    WINDMPC_REJECTED_GENERATOR_SPEED = 8,
    WINDMPC_REJECTED_POWER = 16,
    WINDMPC_REJECTED_AVAILABLE = 32,
    WINDMPC_REJECTED_ONLINE = 64,
    WINDMPC_REJECTED_DEMAND = 128,
    WINDMPC_REJECTED_DIRECTION = 256,
    WINDMPC_REJECTED_METER = 512,
    WINDMPC_REJECTED_SETPOINT = 1024,
    WINDMPC_REJECTED_SWING = 2048,
    WINDMPC_REJECTED_FREQUENCY = 4096,
    WINDMPC_REJECTED_RESERVE = 8192
};

/* The grid function that set the target. The highest value that applies is reported. */
enum {
    WINDMPC_SET_BY_DEMAND = 0,
    WINDMPC_SET_BY_FALLBACK_DEMAND = 1,
    WINDMPC_SET_BY_RESERVE = 2,
    WINDMPC_SET_BY_GRADIENT = 3,
    WINDMPC_SET_BY_FREQUENCY_SENSITIVE = 4,
    WINDMPC_SET_BY_UNDER_FREQUENCY = 5,
    WINDMPC_SET_BY_OVER_FREQUENCY = 6,
    WINDMPC_SET_BY_EXPORT_LIMIT = 7
};

/* Any value may be NaN or out of range: it is then rejected. */
typedef struct {
    double demand; /* W; power that the whole farm shall deliver */
    double direction; /* deg; where the wind comes from, if has_direction */
    double wind[WINDMPC_TURBINES]; /* m/s; rotor-effective wind speed */
    double pitch[WINDMPC_TURBINES]; /* deg; collective blade pitch */
    double rotor_speed[WINDMPC_TURBINES]; /* rad/s; rotor speed */
    double generator_speed[WINDMPC_TURBINES]; /* rad/s; filtered generator speed */
    double power[WINDMPC_TURBINES]; /* W; mean electrical output over the last step */
    double available[WINDMPC_TURBINES]; /* W; the turbine's own estimate, if has_available */
    int32_t online[WINDMPC_TURBINES]; /* 1 running, 0 stopped */
    int32_t has_direction; /* 1 if direction is measured, else 0 */
    int32_t has_available; /* 1 if available is filled in, else 0 */
    double meter; /* W; at the grid, if the design has a meter */
    double frequency; /* Hz; of the grid, if the design has a nominal one */
    double reserve; /* W; to keep under the firm power, in place of the design's */
    int32_t has_reserve; /* 1 if reserve is filled in, else 0 */
} windmpc_input;

typedef struct {
    double setpoints[WINDMPC_TURBINES]; /* W; always finite and within 0..rated */
    int32_t rejected[WINDMPC_TURBINES]; /* bits that name the faults */
    int32_t status; /* 0 OPTIMAL, 1 LIMITED, 2 DEGRADED, 3 FALLBACK */
    int32_t iterations; /* solver iterations in this step */
    double target; /* W; the demand after the grid functions */
    double available; /* W; what the farm would deliver if it were released */
    double firm; /* W; what it can hold with the design's probability */
    int32_t set_by; /* what set the target: 0 DEMAND, 1 FALLBACK_DEMAND, 2 RESERVE, 3 GRADIENT, 4 FREQUENCY_SENSITIVE, 5 UNDER_FREQUENCY, 6 OVER_FREQUENCY, 7 EXPORT_LIMIT */
} windmpc_output;

/* The design. To change a weight, a limit or a model, change a copy and initialise with that. */
typedef struct {
    double input_weight; /* r: cost of leaving the nominal share */
    double thrust_weight; /* cost of thrust swings */
    double shaft_weight; /* cost of shaft torque swings */
    double power_scale; /* W; powers are divided by it in the cost */
    double thrust_scale; /* N; thrust is divided by it in the cost */
    double shaft_scale; /* N m; shaft torque is divided by it in the cost */
    double margin_factor; /* standard deviations between a planned value and its bound */
    double accuracy; /* W; how close the duality gap shall prove each set-point */
    double max_iterations; /* cap on solver iterations per step */
    double frozen_steps; /* repeats that mark a sensor frozen; 0 is never */
    double rated_power; /* W, of one turbine */
    double rated_speed; /* rad/s, of the generator */
    double gear_ratio; /* generator speed over rotor speed */
    double design_demand; /* W; held until a good demand arrives */
    double design_direction; /* deg; held until a good direction arrives */
    double design_wind; /* m/s; held until a good reading arrives */
    double design_pitch; /* deg; held until a good reading arrives */
    double move_weight; /* cost of changing a set-point */
    double reserve_weight; /* cost of planning above the wind's robust power */
    double share_gain; /* how much of a turbine's available power enters its nominal share */
    double wake_weight; /* how much a turbine's wake on others lowers its nominal share */
    double load_time; /* s; averages the loads that swings are measured from */
    double hold_margin; /* share of the torque curve that is counted on */
    double trim_gain; /* share of the farm's power error that is corrected per step */
    double ramp; /* W; most that a set-point may change in a step */
    double min_power; /* W; least set-point while running */
    double wake_preview; /* 1 to forecast from upstream turbines too, else 0 */
    double design_intensity; /* turbulence intensity until it has been measured */
    double rotor_radius; /* m */
    double swept_pressure; /* kg/m; half the air density times the rotor's area */
    double best_cp; /* highest power coefficient */
    double efficiency; /* of the generator */
    double inertia; /* kg m2, rotor and generator, about the main shaft */
    double rotor_inertia; /* kg m2 */
    double filter_corner; /* rad/s, of the generator speed filter */
    double pitch_kp; /* deg per rad/s, at 0 deg */
    double pitch_ki; /* deg per rad, at 0 deg */
    double pitch_halving; /* deg at which both pitch gains have halved */
    double torque_gain; /* N m per (rad/s)2, below rated */
    double torque_ramp[2]; /* rad/s at zero torque and slope of the curve just under rated */
    double cut_in; /* m/s */
    double cut_out; /* m/s */
    double x[5]; /* m east of the first turbine */
    double y[5]; /* m north of the first turbine */
    double wind_axes[4]; /* first value and step of mean wind, then of turbulence intensity */
    double wind_models[9][7][6]; /* 3 AR, 2 MA, worst-case innovation over the wind's deviation */
    double rotor_axes[4]; /* first value and step of tip-speed ratio, then of pitch */
    double rotor_table[26][36][2]; /* power and thrust coefficient */
    double pitch_rate; /* deg/s, at most */
    double anticipate; /* 1 to forecast a smooth demand through the delay, else 0 */
    double measurement_delay; /* s from a turbine to the step */
    double setpoint_delay; /* s from the step to a turbine */
    double power_lag; /* s; time constant with which a turbine follows its set-point */
    double turbine_ramp; /* share of rated power that a turbine can move in a second */
    double refresh; /* steps between a turbine's updates, at most */
    double anemometer_noise; /* m/s */
    double meter; /* 1 to read the meter and meet the demand there, else 0 */
    double meter_delay; /* s from the meter to the step */
    double available_caps; /* 1 if available is a limit, 0 if it is an estimate */
    double missing; /* sum of the WINDMPC_REJECTED_ bits of signals that the site lacks */
    double revision; /* of the step's compiled-in tuning, so that the checksum covers it */
    double wind_table[61][3]; /* every 0.5 m/s from 0: least pitch, share of the power left, and Ct */
    double rest_pitch; /* deg; the highest pitch at which blades rest under rated power */
    double min_speed; /* rad/s, of the generator, under which it gives no torque */
    double best_speed; /* rad/s of the generator per m/s, at the best tip-speed ratio */
    double torque_kp; /* rated torques per rad/s, of a torque loop; 0 for a torque curve */
    double torque_ki; /* rated torques per rad */
    double torque_bias; /* rad/s by which a degree of pitch lowers that loop's reference */
    double nominal_hz; /* Hz; 0 if the frequency is not read */
    double over_hz; /* Hz above which power falls */
    double under_hz; /* Hz below which power rises */
    double droop; /* relative change of frequency that moves power by all of the reference */
    double droop_on_actual; /* 1 if that is the power at the threshold, 0 if the rating */
    double sensitive_range; /* share of the farm's rating; 0 if that mode is off */
    double sensitive_dead_band; /* Hz on each side of nominal */
    double sensitive_droop; /* of frequency-sensitive mode, on the farm's rating */
    double gradient_up; /* share of the farm's rating a second; 0 for no limit */
    double gradient_down; /* share of the farm's rating a second; 0 for no limit */
    double export_limit; /* W; negative for none */
    double reads_reserve; /* 1 to read the reserve and its flag, else 0 */
    double reserve; /* W under the firm power, unless the input has a reserve */
    double fallback_demand; /* W; negative to hold the last demand for ever */
    double fallback_after; /* steps with no good demand for which the last one holds */
    double firm_time; /* s for which the firm power can be held */
    double firm_factors[3]; /* deviations under the forecast: least, at the start, and most */
    double firm_misses; /* share of misses at which that factor is aimed */
    double sway; /* m that the rotor moves upwind for a degree of pitch, as it unbends */
    double inflow_lag; /* m/s that a degree of pitch costs until the inflow has settled */
    double inflow_time; /* s in which the inflow settles */
    double damping; /* rated powers added to the nominal share, per rated speed a second */
    double deep_wakes; /* 1 to price a wake by what the nearest rotors lose per watt, else 0 */
    double wind_drift; /* mean winds by which a rotor's wind changes in a second */
    double share_filter; /* 1 to share by the filtered wind, 0 by the forecast */
    double overdraw; /* times its safe power that a turbine may be asked at any time */
} windmpc_config;

/* The controller's state and working memory. Too large for most stacks; it may be copied. */
typedef struct {
    double memory[12691];
} windmpc_controller;

/* The design that this package was exported with. */
extern const windmpc_config windmpc_design;

/* Starts or restarts a controller, which keeps the pointer to `config`. Returns 0, or 1 if the
 * config cannot be used; every step then gives zeros and WINDMPC_FALLBACK. */
int32_t windmpc_init(windmpc_controller *controller, const windmpc_config *config);

/* One control step. Call it once a second. */
void windmpc_step(windmpc_controller *controller, const windmpc_input *in, windmpc_output *out);

/* CRC-32 of the problem's structure and of every number in `config`. */
uint32_t windmpc_checksum(const windmpc_config *config);


#ifdef __cplusplus
}
#endif

#endif
