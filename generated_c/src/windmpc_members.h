/* The config's members by what they describe, and their ranges. Generated from windmpc's registry;
 * do not edit. */
#ifndef WINDMPC_MEMBERS_H
#define WINDMPC_MEMBERS_H

typedef struct {
    double thrust_scale; /* N; thrust is divided by it in the cost; above 0 */
    double shaft_scale; /* N m; shaft torque is divided by it in the cost; above 0 */
    double rated_power; /* W; of one turbine; 1000 to 1e+09 */
    double rated_speed; /* rad/s; of the generator; 0.01 to 10000 */
    double gear_ratio; /* generator speed over rotor speed; 0.01 to 10000 */
    double design_pitch; /* deg; held until a good reading arrives; -10 to 100 */
    double move_weight; /* cost of changing a set-point; 0 or more */
    double hold_margin; /* share of the torque curve that is counted on; 0 to 2 */
    double ramp; /* W; most that a set-point may change in a step; above 0 */
    double min_power; /* W; least set-point while running; 0 or more */
    double rotor_radius; /* m; 1 to 1000 */
    double swept_pressure; /* kg/m; half the air density times the rotor's area; 1 or more */
    double best_cp; /* highest power coefficient; 0.01 to 1 */
    double efficiency; /* of the generator; 0.1 to 1 */
    double inertia; /* kg m2; rotor and generator, about the main shaft; 1 or more */
    double filter_corner; /* rad/s; of the generator speed filter; above 0 */
    double pitch_kp; /* deg per rad/s; at 0 deg; 0 or more */
    double pitch_ki; /* deg per rad; at 0 deg; 0 or more */
    double pitch_halving; /* deg; at which both pitch gains have halved; above 0 */
    double torque_gain; /* N m per (rad/s)2; below rated; above 0 */
    const double *torque_ramp; /* rad/s at zero torque and slope, just under rated; above 0 */
    double cut_in; /* m/s; 0 to 75 */
    double cut_out; /* m/s; 1 or more */
    const double *rotor_axes; /* first value and step of tip-speed ratio, then pitch; finite, then above 0 */
    const double *rotor_table; /* power and thrust coefficient; finite */
    double pitch_rate; /* deg/s; at most; above 0 */
    double anemometer_noise; /* m/s; 0 or more */
    const double *wind_table; /* every 0.5 m/s: least pitch, share of power left, Ct; finite */
    double rest_pitch; /* deg; the highest at which blades rest under rated power; -10 to 100 */
    double min_speed; /* rad/s; of the generator; no torque under it; 0 or more */
    double best_speed; /* rad/s per m/s; of the generator, at the best Cp; above 0 */
    double torque_kp; /* rated torques per rad/s; 0 for a torque curve; 0 or more */
    double torque_ki; /* rated torques per rad; of that torque loop; 0 or more */
    double torque_bias; /* rad/s per deg; pitch lowers that loop's reference; 0 or more */
    double sway; /* m per deg; the rotor moves upwind as it unbends; 0 or more */
    double inflow_lag; /* m/s per deg; of wind lost until the inflow settles; 0 or more */
    double inflow_time; /* s; in which the inflow settles; 1 or more */
    double damping; /* s; nominal share added per acceleration of the rotor; 0 or more */
    double wind_drift; /* 1/s; share of the mean by which the wind changes; 0 or more */
    double overdraw; /* times its safe power that a turbine may be asked; 1 or more */
    double lull_time; /* s; over which the rotor's spare energy is spread; 1 or more */
    double damping_pitch; /* deg; above the least, at which `damping` has halved; above 0 */
    double pitch_reserve; /* nominal share taken off at the least pitch; 0 or more */
    double gust_gain; /* nominal share added per gust, over the mean wind; 0 or more */
    double settled_thrust; /* counted of the change that pitch will make; 0 or more */
    double hub_height; /* m; 1 to 1000 */
    double hub_wind; /* its free wind over the first type's; 0.2 to 5 */
    double storm_start; /* m/s; from which the turbine derates itself; 0 to 75 */
    double storm_slope; /* s/m; share of rated power that it gives up for each m/s; 0 to 1 */
    double model_error; /* of the wind that a pitched rotor shows: its standard deviation; 0.001 to 0.25 */
} windmpc_type;

/* A member that this mode's config lacks has the least value of its range, or else zero. */
#define WINDMPC_TYPE_OF(config) { \
    (config)->thrust_scale, \
    (config)->shaft_scale, \
    (config)->rated_power, \
    (config)->rated_speed, \
    (config)->gear_ratio, \
    (config)->design_pitch, \
    (config)->move_weight, \
    (config)->hold_margin, \
    (config)->ramp, \
    (config)->min_power, \
    (config)->rotor_radius, \
    (config)->swept_pressure, \
    (config)->best_cp, \
    (config)->efficiency, \
    (config)->inertia, \
    (config)->filter_corner, \
    (config)->pitch_kp, \
    (config)->pitch_ki, \
    (config)->pitch_halving, \
    (config)->torque_gain, \
    (const double *)&(config)->torque_ramp, \
    (config)->cut_in, \
    (config)->cut_out, \
    (const double *)&(config)->rotor_axes, \
    (const double *)&(config)->rotor_table, \
    (config)->pitch_rate, \
    (config)->anemometer_noise, \
    (const double *)&(config)->wind_table, \
    (config)->rest_pitch, \
    (config)->min_speed, \
    (config)->best_speed, \
    (config)->torque_kp, \
    (config)->torque_ki, \
    (config)->torque_bias, \
    (config)->sway, \
    (config)->inflow_lag, \
    (config)->inflow_time, \
    (config)->damping, \
    (config)->wind_drift, \
    (config)->overdraw, \
    (config)->lull_time, \
    (config)->damping_pitch, \
    (config)->pitch_reserve, \
    (config)->gust_gain, \
    (config)->settled_thrust, \
    (config)->hub_height, \
    (config)->hub_wind, \
    (config)->storm_start, \
    (config)->storm_slope, \
    (config)->model_error }

typedef struct {
    double measurement_delay; /* s; from a turbine to the step; 0 to 15 */
    double setpoint_delay; /* s; from the step to a turbine; 0 to 15 */
    double power_lag; /* s; time constant of the power; 0 to 20 */
    double turbine_ramp; /* 1/s; share of rated power that a turbine can move; above 0 */
    double refresh; /* steps; between updates, at most; 1 to 10 */
    double available_caps; /* 1 if available is a limit, 0 if it is an estimate; 0 to 1 */
    double missing; /* WINDMPC_REJECTED_ bits of signals that it lacks; 0 to 15 */
    double power_lag_down; /* s; of a fall; -1 for the same as power_lag; -1 to 20 */
} windmpc_link;

/* A member that this mode's config lacks has the least value of its range, or else zero. */
#define WINDMPC_LINK_OF(config) { \
    (config)->measurement_delay, \
    (config)->setpoint_delay, \
    (config)->power_lag, \
    (config)->turbine_ramp, \
    (config)->refresh, \
    (config)->available_caps, \
    (config)->missing, \
    (config)->power_lag_down }

/* F(member, first number, stride, least, most) */
#define WINDMPC_RANGES(F) \
    F(input_weight, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(thrust_weight, 0, 1, 0, 1.7976931348623157e+308) \
    F(shaft_weight, 0, 1, 0, 1.7976931348623157e+308) \
    F(power_scale, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(thrust_scale, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(shaft_scale, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(margin_factor, 0, 1, 0, 1.7976931348623157e+308) \
    F(accuracy, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(max_iterations, 0, 1, 0, 1.7976931348623157e+308) \
    F(frozen_steps, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(rated_power, 0, 1, 1000.0, 1000000000.0) \
    F(rated_speed, 0, 1, 0.01, 10000.0) \
    F(gear_ratio, 0, 1, 0.01, 10000.0) \
    F(design_demand, 0, 1, 0, 1.7976931348623157e+308) \
    F(design_direction, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(design_wind, 0, 1, 0, 75.0) \
    F(design_pitch, 0, 1, -10.0, 100.0) \
    F(move_weight, 0, 1, 0, 1.7976931348623157e+308) \
    F(reserve_weight, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(share_gain, 0, 1, 0, 1.7976931348623157e+308) \
    F(wake_weight, 0, 1, 0, 1.7976931348623157e+308) \
    F(load_time, 0, 1, 1, 1.7976931348623157e+308) \
    F(hold_margin, 0, 1, 0, 2) \
    F(trim_gain, 0, 1, 0, 2) \
    F(ramp, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(min_power, 0, 1, 0, 1.7976931348623157e+308) \
    F(wake_preview, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(design_intensity, 0, 1, 0, 1.7976931348623157e+308) \
    F(rotor_radius, 0, 1, 1, 1000) \
    F(swept_pressure, 0, 1, 1, 1.7976931348623157e+308) \
    F(best_cp, 0, 1, 0.01, 1) \
    F(efficiency, 0, 1, 0.1, 1) \
    F(inertia, 0, 1, 1, 1.7976931348623157e+308) \
    F(rotor_inertia, 0, 1, 0, 1.7976931348623157e+308) \
    F(filter_corner, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(pitch_kp, 0, 1, 0, 1.7976931348623157e+308) \
    F(pitch_ki, 0, 1, 0, 1.7976931348623157e+308) \
    F(pitch_halving, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(torque_gain, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(torque_ramp, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(cut_in, 0, 1, 0, 75.0) \
    F(cut_out, 0, 1, 1, 1.7976931348623157e+308) \
    F(x, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(y, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(wind_axes, 0, 2, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(wind_axes, 1, 2, 1e-300, 1.7976931348623157e+308) \
    F(wind_models, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(rotor_axes, 0, 2, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(rotor_axes, 1, 2, 1e-300, 1.7976931348623157e+308) \
    F(rotor_table, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(pitch_rate, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(anticipate, 0, 1, 0, 1) \
    F(measurement_delay, 0, 1, 0, 15) \
    F(setpoint_delay, 0, 1, 0, 15) \
    F(power_lag, 0, 1, 0, 20) \
    F(turbine_ramp, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(refresh, 0, 1, 1, 10) \
    F(anemometer_noise, 0, 1, 0, 1.7976931348623157e+308) \
    F(meter, 0, 1, 0, 1) \
    F(meter_delay, 0, 1, 0, 15) \
    F(available_caps, 0, 1, 0, 1) \
    F(missing, 0, 1, 0, 15) \
    F(revision, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(wind_table, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(rest_pitch, 0, 1, -10.0, 100.0) \
    F(min_speed, 0, 1, 0, 1.7976931348623157e+308) \
    F(best_speed, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(torque_kp, 0, 1, 0, 1.7976931348623157e+308) \
    F(torque_ki, 0, 1, 0, 1.7976931348623157e+308) \
    F(torque_bias, 0, 1, 0, 1.7976931348623157e+308) \
    F(nominal_hz, 0, 1, 0, 1.7976931348623157e+308) \
    F(over_hz, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(under_hz, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(droop, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(droop_on_actual, 0, 1, 0, 1) \
    F(sensitive_range, 0, 1, 0, 1.7976931348623157e+308) \
    F(sensitive_dead_band, 0, 1, 0, 1.7976931348623157e+308) \
    F(sensitive_droop, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(gradient_up, 0, 1, 0, 1.7976931348623157e+308) \
    F(gradient_down, 0, 1, 0, 1.7976931348623157e+308) \
    F(export_limit, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(reads_reserve, 0, 1, 0, 1) \
    F(reserve, 0, 1, 0, 1.7976931348623157e+308) \
    F(fallback_demand, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(fallback_after, 0, 1, 0, 1.7976931348623157e+308) \
    F(firm_time, 0, 1, 1, 1.7976931348623157e+308) \
    F(firm_factors, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(firm_misses, 0, 1, 0, 1) \
    F(sway, 0, 1, 0, 1.7976931348623157e+308) \
    F(inflow_lag, 0, 1, 0, 1.7976931348623157e+308) \
    F(inflow_time, 0, 1, 1, 1.7976931348623157e+308) \
    F(damping, 0, 1, 0, 1.7976931348623157e+308) \
    F(deep_wakes, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(wind_drift, 0, 1, 0, 1.7976931348623157e+308) \
    F(share_filter, 0, 1, 0, 1) \
    F(overdraw, 0, 1, 1, 1.7976931348623157e+308) \
    F(under_droop, 0, 1, 0, 1.7976931348623157e+308) \
    F(under_droop_on_actual, 0, 1, -1, 1) \
    F(return_gradient, 0, 1, 0, 1) \
    F(return_time, 0, 1, 0, 1.7976931348623157e+308) \
    F(losses, 0, 1, -1, 0.12) \
    F(power_lag_down, 0, 1, -1, 20) \
    F(margin_factors, 0, 1, 0, 1.7976931348623157e+308) \
    F(lull_time, 0, 1, 1, 1.7976931348623157e+308) \
    F(damping_pitch, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(spare_shaft, 0, 1, 0, 1.7976931348623157e+308) \
    F(shaft_floor, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(pitch_reserve, 0, 1, 0, 1.7976931348623157e+308) \
    F(gust_gain, 0, 1, 0, 1.7976931348623157e+308) \
    F(settled_thrust, 0, 1, 0, 1.7976931348623157e+308) \
    F(type_of, 0, 1, 0, 7) \
    F(hub_height, 0, 1, 1, 1000) \
    F(hub_wind, 0, 1, 0.2, 5) \
    F(storm_start, 0, 1, 0, 75.0) \
    F(storm_slope, 0, 1, 0, 1) \
    F(model_error, 0, 1, 0.001, 0.25) \
    F(anemometer_gains, 0, 1, 0.8, 1.25) \
    F(pitch_offsets, 0, 1, -5, 5) \
    F(calibrated_for, 0, 1, 0, 1.7976931348623157e+308) \
    F(wake_depths, 0, 1, 0, 5) \
    F(wakes_known_for, 0, 1, 0, 1.7976931348623157e+308) \
    F(own_use, 0, 1, 0, 0.03) \

/* F(smaller, factor, larger) */
#define WINDMPC_ORDERS(F) \
    F(min_power, 0.9, rated_power) \
    F(min_speed, 1.0, rated_speed) \
    F(rotor_inertia, 1.0, inertia) \
    F(cut_in, 1.0, cut_out) \
    F(under_hz, 1.0, nominal_hz) \
    F(nominal_hz, 1.0, over_hz) \
    F(firm_factors[0], 1.0, firm_factors[1]) \
    F(firm_factors[1], 1.0, firm_factors[2]) \
    F(margin_factors[0], 1.0, margin_factors[1]) \
    F(margin_factors[1], 1.0, margin_factors[2]) \

/* F(member, first number, stride, least, most) */
#define WINDMPC_TYPE_RANGES(F) \
    F(thrust_scale, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(shaft_scale, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(rated_power, 0, 1, 1000.0, 1000000000.0) \
    F(rated_speed, 0, 1, 0.01, 10000.0) \
    F(gear_ratio, 0, 1, 0.01, 10000.0) \
    F(design_pitch, 0, 1, -10.0, 100.0) \
    F(move_weight, 0, 1, 0, 1.7976931348623157e+308) \
    F(hold_margin, 0, 1, 0, 2) \
    F(ramp, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(min_power, 0, 1, 0, 1.7976931348623157e+308) \
    F(rotor_radius, 0, 1, 1, 1000) \
    F(swept_pressure, 0, 1, 1, 1.7976931348623157e+308) \
    F(best_cp, 0, 1, 0.01, 1) \
    F(efficiency, 0, 1, 0.1, 1) \
    F(inertia, 0, 1, 1, 1.7976931348623157e+308) \
    F(filter_corner, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(pitch_kp, 0, 1, 0, 1.7976931348623157e+308) \
    F(pitch_ki, 0, 1, 0, 1.7976931348623157e+308) \
    F(pitch_halving, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(torque_gain, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(torque_ramp, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(cut_in, 0, 1, 0, 75.0) \
    F(cut_out, 0, 1, 1, 1.7976931348623157e+308) \
    F(rotor_axes, 0, 2, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(rotor_axes, 1, 2, 1e-300, 1.7976931348623157e+308) \
    F(rotor_table, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(pitch_rate, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(measurement_delay, 0, 1, 0, 15) \
    F(setpoint_delay, 0, 1, 0, 15) \
    F(power_lag, 0, 1, 0, 20) \
    F(turbine_ramp, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(refresh, 0, 1, 1, 10) \
    F(anemometer_noise, 0, 1, 0, 1.7976931348623157e+308) \
    F(available_caps, 0, 1, 0, 1) \
    F(missing, 0, 1, 0, 15) \
    F(wind_table, 0, 1, -1.7976931348623157e+308, 1.7976931348623157e+308) \
    F(rest_pitch, 0, 1, -10.0, 100.0) \
    F(min_speed, 0, 1, 0, 1.7976931348623157e+308) \
    F(best_speed, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(torque_kp, 0, 1, 0, 1.7976931348623157e+308) \
    F(torque_ki, 0, 1, 0, 1.7976931348623157e+308) \
    F(torque_bias, 0, 1, 0, 1.7976931348623157e+308) \
    F(sway, 0, 1, 0, 1.7976931348623157e+308) \
    F(inflow_lag, 0, 1, 0, 1.7976931348623157e+308) \
    F(inflow_time, 0, 1, 1, 1.7976931348623157e+308) \
    F(damping, 0, 1, 0, 1.7976931348623157e+308) \
    F(wind_drift, 0, 1, 0, 1.7976931348623157e+308) \
    F(overdraw, 0, 1, 1, 1.7976931348623157e+308) \
    F(power_lag_down, 0, 1, -1, 20) \
    F(lull_time, 0, 1, 1, 1.7976931348623157e+308) \
    F(damping_pitch, 0, 1, 1e-300, 1.7976931348623157e+308) \
    F(pitch_reserve, 0, 1, 0, 1.7976931348623157e+308) \
    F(gust_gain, 0, 1, 0, 1.7976931348623157e+308) \
    F(settled_thrust, 0, 1, 0, 1.7976931348623157e+308) \
    F(hub_height, 0, 1, 1, 1000) \
    F(hub_wind, 0, 1, 0.2, 5) \
    F(storm_start, 0, 1, 0, 75.0) \
    F(storm_slope, 0, 1, 0, 1) \
    F(model_error, 0, 1, 0.001, 0.25) \

/* F(smaller, factor, larger) */
#define WINDMPC_TYPE_ORDERS(F) \
    F(min_power, 0.9, rated_power) \
    F(min_speed, 1.0, rated_speed) \
    F(cut_in, 1.0, cut_out) \

#endif
