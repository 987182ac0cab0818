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
#define WINDMPC_TYPES 1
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
 * and SWING a farm whose power keeps swinging. DEMAND, DIRECTION, METER, SWING, FREQUENCY, RESERVE
 * and EXPORT_LIMIT are set for every turbine. */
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
    WINDMPC_REJECTED_RESERVE = 8192,
    WINDMPC_REJECTED_EXPORT_LIMIT = 16384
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

/* The limit that a turbine's planned power stands at. NOT_STEERED is a turbine whose link is down or
 * that does not follow, WIND is what its rotor can hold, and BAND is paper mode's. */
enum {
    WINDMPC_BOUND_BY_NOTHING = 0,
    WINDMPC_BOUND_BY_STOPPED = 1,
    WINDMPC_BOUND_BY_NOT_STEERED = 2,
    WINDMPC_BOUND_BY_MIN_POWER = 3,
    WINDMPC_BOUND_BY_RAMP = 4,
    WINDMPC_BOUND_BY_WIND = 5,
    WINDMPC_BOUND_BY_AVAILABLE = 6,
    WINDMPC_BOUND_BY_CUT_OUT = 7,
    WINDMPC_BOUND_BY_RATED_POWER = 8,
    WINDMPC_BOUND_BY_BAND = 9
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
    double export_limit; /* W; the operator's limit at the meter, if has_export_limit */
    int32_t has_export_limit; /* 1 if export_limit is filled in, else 0 */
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
    int32_t limited; /* 1 if the target cannot be met, whatever the status */
    double uncertainty; /* W; standard deviation of the lasting error in available */
} windmpc_output;

/* What the last step found for each turbine. */
typedef struct {
    double wind[WINDMPC_TURBINES]; /* m/s; the estimate of the rotor-effective wind */
    double available[WINDMPC_TURBINES]; /* W; what it would give if the farm were released */
    double lower[WINDMPC_TURBINES]; /* W; the least that could be planned for it */
    double upper[WINDMPC_TURBINES]; /* W; the most */
    double planned[WINDMPC_TURBINES]; /* W; what its set-point is meant to give, after any lag */
    int32_t bound_by[WINDMPC_TURBINES]; /* the limit that `planned` stands at */
} windmpc_diagnostics;

/* The design. To change a weight, a limit or a model, change a copy and initialise with that.
 * Each member has its unit, its meaning and its range. */
typedef struct {
    double input_weight; /* r: cost of leaving the nominal share; above 0 */
    double thrust_weight; /* cost of thrust swings; 0 or more */
    double shaft_weight; /* cost of shaft torque swings; 0 or more */
    double power_scale; /* W; the first type's powers are divided by it in the cost; above 0 */
    double thrust_scale; /* N; thrust is divided by it in the cost; above 0 */
    double shaft_scale; /* N m; shaft torque is divided by it in the cost; above 0 */
    double margin_factor; /* deviations; from a planned value to its bound; 0 or more */
    double accuracy; /* W; how close the duality gap shall prove each set-point; above 0 */
    double max_iterations; /* cap on solver iterations per step; 0 or more */
    double frozen_steps; /* repeats that mark a sensor frozen; 0 is never; finite */
    double rated_power; /* W; of one turbine; 1000 to 1e+09 */
    double rated_speed; /* rad/s; of the generator; 0.01 to 10000 */
    double gear_ratio; /* generator speed over rotor speed; 0.01 to 10000 */
    double design_demand; /* W; paper mode holds it until a demand comes; 0 or more */
    double design_direction; /* deg; held until a good direction arrives; finite */
    double design_wind; /* m/s; held until a good reading arrives; 0 to 75 */
    double design_pitch; /* deg; held until a good reading arrives; -10 to 100 */
    double move_weight; /* cost of changing a set-point; 0 or more */
    double reserve_weight; /* cost above the soft bound; no grid reserve; above 0 */
    double share_gain; /* how far the nominal shares lean to the wind; 0 or more */
    double wake_weight; /* how far a wake's price lowers a nominal share; 0 or more */
    double load_time; /* s; averages the loads that swings are measured from; 1 or more */
    double hold_margin; /* share of the torque curve that is counted on; 0 to 2 */
    double trim_gain; /* 1/s; rate at which a turbine's bias is learnt; 0 to 2 */
    double ramp; /* W; most that a set-point may change in a step; above 0 */
    double min_power; /* W; least set-point while running; 0 or more */
    double wake_preview; /* not read; finite */
    double design_intensity; /* turbulence intensity until it is measured; 0 or more */
    double rotor_radius; /* m; 1 to 1000 */
    double swept_pressure; /* kg/m; half the air density times the rotor's area; 1 or more */
    double best_cp; /* highest power coefficient; 0.01 to 1 */
    double efficiency; /* of the generator; 0.1 to 1 */
    double inertia; /* kg m2; rotor and generator, about the main shaft; 1 or more */
    double rotor_inertia; /* kg m2; not read; 0 or more */
    double filter_corner; /* rad/s; of the generator speed filter; above 0 */
    double pitch_kp; /* deg per rad/s; at 0 deg; 0 or more */
    double pitch_ki; /* deg per rad; at 0 deg; 0 or more */
    double pitch_halving; /* deg; at which both pitch gains have halved; above 0 */
    double torque_gain; /* N m per (rad/s)2; below rated; above 0 */
    double torque_ramp[2]; /* rad/s at zero torque and slope, just under rated; above 0 */
    double cut_in; /* m/s; 0 to 75 */
    double cut_out; /* m/s; 1 or more */
    double x[5]; /* m; east of the first turbine; finite */
    double y[5]; /* m; north of the first turbine; finite */
    double wind_axes[4]; /* first value and step of mean wind, then of intensity; finite, then above 0 */
    double wind_models[9][7][6]; /* 3 AR, 2 MA, worst-case innovation per deviation; finite */
    double rotor_axes[4]; /* first value and step of tip-speed ratio, then pitch; finite, then above 0 */
    double rotor_table[26][36][2]; /* power and thrust coefficient; finite */
    double pitch_rate; /* deg/s; at most; above 0 */
    double anticipate; /* 1 to forecast a smooth demand through the delay; 0 to 1 */
    double measurement_delay; /* s; from a turbine to the step; 0 to 15 */
    double setpoint_delay; /* s; from the step to a turbine; 0 to 15 */
    double power_lag; /* s; time constant of the power; 0 to 20 */
    double turbine_ramp; /* 1/s; share of rated power that a turbine can move; above 0 */
    double refresh; /* steps; between updates, at most; 1 to 10 */
    double anemometer_noise; /* m/s; 0 or more */
    double meter; /* 1 to read the meter and meet the demand there; 0 to 1 */
    double meter_delay; /* s; from the meter to the step; 0 to 15 */
    double available_caps; /* 1 if available is a limit, 0 if it is an estimate; 0 to 1 */
    double missing; /* WINDMPC_REJECTED_ bits of signals that it lacks; 0 to 15 */
    double revision; /* not read; finite */
    double wind_table[61][3]; /* every 0.5 m/s: least pitch, share of power left, Ct; finite */
    double rest_pitch; /* deg; the highest at which blades rest under rated power; -10 to 100 */
    double min_speed; /* rad/s; of the generator; no torque under it; 0 or more */
    double best_speed; /* rad/s per m/s; of the generator, at the best Cp; above 0 */
    double torque_kp; /* rated torques per rad/s; 0 for a torque curve; 0 or more */
    double torque_ki; /* rated torques per rad; of that torque loop; 0 or more */
    double torque_bias; /* rad/s per deg; pitch lowers that loop's reference; 0 or more */
    double nominal_hz; /* Hz; 0 if the frequency is not read; 0 or more */
    double over_hz; /* Hz; above it, power falls; finite */
    double under_hz; /* Hz; below it, power rises; finite */
    double droop; /* share of nominal_hz that moves power by the reference; above 0 */
    double droop_on_actual; /* 1 if that is the power at the threshold, 0 if rated; 0 to 1 */
    double sensitive_range; /* share of the rating; 0 if that mode is off; 0 or more */
    double sensitive_dead_band; /* Hz; on each side of nominal; 0 or more */
    double sensitive_droop; /* of frequency-sensitive mode, on the rating; above 0 */
    double gradient_up; /* 1/s; share of the farm's rating; 0 for no limit; 0 or more */
    double gradient_down; /* 1/s; share of the farm's rating; 0 for no limit; 0 or more */
    double export_limit; /* W; negative for none; finite */
    double reads_reserve; /* 1 to read the reserve and its flag; 0 to 1 */
    double reserve; /* W; under the firm power, unless the input has one; 0 or more */
    double fallback_demand; /* W; negative to hold the last demand for ever; finite */
    double fallback_after; /* steps; for which the last good demand holds; 0 or more */
    double firm_time; /* s; for which the firm power can be held; 1 or more */
    double firm_factors[3]; /* deviations; of its margin: least, first, and most; finite */
    double firm_misses; /* share of misses at which both margins are aimed; 0 to 1 */
    double sway; /* m per deg; the rotor moves upwind as it unbends; 0 or more */
    double inflow_lag; /* m/s per deg; of wind lost until the inflow settles; 0 or more */
    double inflow_time; /* s; in which the inflow settles; 1 or more */
    double damping; /* s; nominal share added per acceleration of the rotor; 0 or more */
    double deep_wakes; /* not read; finite */
    double wind_drift; /* 1/s; share of the mean by which the wind changes; 0 or more */
    double share_filter; /* 1 to share by a minute's wind, 0 by the forecast; 0 to 1 */
    double overdraw; /* times its safe power that a turbine may be asked; 1 or more */
    double under_droop; /* in under-frequency; 0 for the same as droop; 0 or more */
    double under_droop_on_actual; /* -1 for the same as droop_on_actual; -1 to 1 */
    double return_gradient; /* 1/s; of the rating, after over-frequency; 0 is none; 0 to 1 */
    double return_time; /* steps; after over-frequency for which it applies; 0 or more */
    double losses; /* expected; -1 if not known; -1 to 0.12 */
    double power_lag_down; /* s; of a fall; -1 for the same as power_lag; -1 to 20 */
    double margin_factors[3]; /* worst-case deviations; of the wind under its forecast: least, first, most; 0 or more */
    double lull_time; /* s; over which the rotor's spare energy is spread; 1 or more */
    double damping_pitch; /* deg; above the least, at which `damping` has halved; above 0 */
    double spare_shaft; /* times its weight that the shaft gains in ample wind; 0 or more */
    double shaft_floor; /* pu; the shaft's swings count against its power plus this; above 0 */
    double pitch_reserve; /* nominal share taken off at the least pitch; 0 or more */
    double gust_gain; /* nominal share added per gust, over the mean wind; 0 or more */
    double settled_thrust; /* counted of the change that pitch will make; 0 or more */
    double type_of[5]; /* per turbine: 0 for the first type, or k for other_types[k - 1]; 0 to 7 */
    double hub_height; /* m; 1 to 1000 */
    double hub_wind; /* its free wind over the first type's; 0.2 to 5 */
    double storm_start; /* m/s; from which the turbine derates itself; 0 to 75 */
    double storm_slope; /* s/m; share of rated power that it gives up for each m/s; 0 to 1 */
    double model_error; /* of the wind that a pitched rotor shows: its standard deviation; 0.001 to 0.25 */
    double anemometer_gains[5]; /* per turbine: the reading over the power curve's wind; 0.8 to 1.25 */
    double pitch_offsets[5]; /* deg; per turbine: the reading less the pitch; -5 to 5 */
    double calibrated_for[5]; /* s; per turbine: of released running that those count for; 0 or more */
    double wake_depths[2]; /* expected of the far and the near wake; 0 to 5 */
    double wakes_known_for; /* s; of a waked turbine's running that those count for; 0 or more */
    double own_use; /* share of the rating that the farm is expected to draw; 0 to 0.03 */
} windmpc_config;

/* The controller's state and working memory. Too large for most stacks; it may be copied. */
typedef struct {
    double memory[13153];
} windmpc_controller;

/* The design that this package was exported with. */
extern const windmpc_config windmpc_design;

/* Starts or restarts a controller, which keeps the pointer to `config`. Returns 0, or 1 if the
 * config cannot be used; every step then gives zeros and WINDMPC_FALLBACK. */
int32_t windmpc_init(windmpc_controller *controller, const windmpc_config *config);

/* NULL if windmpc_init accepts `config`, or else the name of a member that is out of range. */
const char *windmpc_check_config(const windmpc_config *config);

/* One control step. Call it once a second. */
void windmpc_step(windmpc_controller *controller, const windmpc_input *in, windmpc_output *out);

/* Gives the diagnostics of the last step, or zeros before the first. */
void windmpc_diagnose(const windmpc_controller *controller, windmpc_diagnostics *diagnostics);

/* CRC-32 of the step's logic, of the problem's size and of every number in `config`. */
uint32_t windmpc_checksum(const windmpc_config *config);

#ifdef __cplusplus
}
#endif

#endif
