/* windmpc_state and its parts. Generated from windmpc's registry; do not edit. */
#ifndef WINDMPC_STATE_H
#define WINDMPC_STATE_H

#include "windmpc_core.h"

/* A turbine's last inputs, made safe to compute with. The signals are in the order of their
 * WINDMPC_REJECTED_ bits. */
typedef struct {
    double value[SIGNALS]; /* of each signal, or what stands in for it; the power is in pu */
    double reported_available; /* pu; the input `available`; negative if there is no usable one */
    double raw[SIGNALS]; /* each signal as it came */
    double pitch_offset; /* deg; by which the pitch is known to read too high */
    double wind_rest; /* updates; for which the wind's reading has lately stood between changes */
    int32_t repeats[SIGNALS]; /* grows while it stands still although it should vary */
    int32_t unchanged[SIGNALS]; /* steps; for which it has stood still */
    int32_t running; /* 1 if the turbine says that it runs */
    int32_t rejected; /* bits; the faults */
    int32_t usable; /* bits; the signals that the site has, and that are good */
    int32_t changed; /* bits; the signals that changed in this step */
    int32_t unrounded; /* bits; the signals that have been seen to change by very little */
    int32_t steady; /* bits; the signals that may rest for long in such weak gusts, if rounded */
    int32_t wind_fell; /* 1 if it just fell as only a mended unit or a sharp front makes it */
    int32_t gusty; /* 1 if the wind is turbulent, so that its signals cannot all stand still */
} windmpc_reading;

/* The memory of an ARMA wind forecast, newest first. */
typedef struct {
    double winds[AR_ORDER]; /* m/s; the last winds */
    double innovations[MA_ORDER]; /* m/s; by how much the last winds were above forecast */
    double expected; /* m/s; the forecast of the next wind */
} windmpc_wind_filter;

/* The search for signals in a wrong unit. */
typedef struct {
    double misfit[UNIT_GUESSES]; /* 1; of the rotor's power balance under each guess, lately */
    double recent_speed; /* rated; the rotor's, filtered */
    int32_t guess; /* the one that is taken to be right */
    int32_t in_thousands; /* bits; the powers that were last found to be in kW or MW */
} windmpc_units;

/* A signal's recent past. */
typedef struct {
    double at[TRACE_STEPS]; /* pu; one value for each step, newest first */
} windmpc_trace;

/* The power that a turbine's set-points should give, through its lag and ramp. */
typedef struct {
    windmpc_trace means; /* over the second in which each set-point acts */
    double reached; /* pu; at the end of the newest of those seconds */
} windmpc_response;

/* What a turbine learns over many minutes, and takes back after a front or a fault. */
typedef struct {
    double quick_gusts; /* 1; the variance about the wind's trend, over the wind squared */
    double all_over_quick; /* 1; the variance of all its turbulence over that */
    double anemometer_gain; /* 1; the Kalman filter's */
    double model_error; /* 1; likewise */
    double lasting_gain; /* 1; the anemometer's, in the mean while the turbine was not curtailed */
    double curve_gain; /* 1; on the wind, for the power curve to give what the turbine then did */
    double own_gain; /* 1; the mean of `own_ratio` then */
    double released_for; /* s; behind those three */
    double pitch_offset; /* deg; the pitch's reading while the blades rested */
    double rests; /* s; behind that */
    double far_excess; /* 1; the mean by which its far wake exceeds its sources' */
    double near_excess; /* 1; the same for its near wake */
    double log_wind_ratio; /* 1; and for the logarithm of its wind */
    double seconds; /* s; behind those three means */
} windmpc_learnt;

/* The step's model of the turbine's own controller. */
typedef struct {
    double filtered_wind; /* m/s; as the turbine's schedules see it */
    double min_pitch; /* deg; in that wind */
    double shortfall; /* pu; of its limit under the model's, or of its cap under the wind */
    double capped_for; /* steps; for which it is still taken to have a cap that the model lacks */
    double wind_power; /* pu; the power in the filtered wind */
    double integral; /* pu; of the torque loop, if the turbine has one, as power at rated speed */
    double inflow_pitch; /* deg; the pitch that the lagging inflow has caught up with */
    double added_wind; /* 1; the share of wind that the model needs more to move as the rotor does */
} windmpc_governor;

/* A turbine's Kalman filter, at the time of its measurements, and its wind's statistics. */
typedef struct {
    double x[ESTIMATED]; /* pitch, both speeds, wind, anemometer gain, model error */
    double covariance[ESTIMATED][ESTIMATED]; /* of those */
    double power; /* pu; over the last second: measured, or else modelled */
    double assured_power; /* pu; what the turbine could surely hold in the last second */
    double mean_wind; /* m/s; over some minutes */
    double recent_wind; /* m/s; the mean over a minute */
    double wind_variance; /* m2/s2; of its turbulence */
    double storm_wind; /* m/s; the mean over a few seconds, which foretells a cut-out */
    double storm_lag; /* m/s; by which that mean trails the wind, over the same time */
    windmpc_learnt learnt[CHECKPOINTS]; /* now, at the last checkpoint, and at the one before */
    double to_checkpoint; /* steps; until the next one */
    double front; /* deviations s; the signs of one so far; negative if the wind falls */
    double since_front; /* steps; since the start, or since the wind last left its means behind */
    windmpc_governor governor;
    int32_t was_running; /* 1 if it ran in the last step */
    int32_t was_usable; /* bits; its good signals in the last step */
} windmpc_estimate;

/* Whether a turbine can be heard. */
typedef struct {
    int32_t down; /* 1 while it cannot */
    int32_t may_run_for; /* steps; for which it has said that it is stopped, but not shown it */
    int32_t silent_steps; /* steps; since a good signal last changed */
} windmpc_link_health;

/* What a turbine gives, against what its set-points should. The governor has its shortfall. */
typedef struct {
    double power; /* pu; when that was last measured */
    double moved; /* pu; since the measurement before */
    double unconstrained; /* 1; 0..1: how far it then had the wind to follow its set-point */
    double shortness; /* 1; 0..1: how surely it then gave less than it was asked */
    double residual; /* pu; that power less the expected one, times `unconstrained` */
    double ahead; /* pu; the same, whether or not it had the wind */
    double withheld; /* pu; what it has lately kept back while it spilled wind */
    double bias; /* 1; the share by which it gives more than its set-points ask */
    double lowest_sent; /* pu; the lowest set-point in this spell of one response time */
    double lowest_before; /* pu; and in the spell before */
    double spell_left; /* steps; of this one */
    double probed_from; /* pu; its power when it was flagged */
    double hold_off; /* steps; until its answer to a probe, or to a mended link, can be judged */
    int32_t misses; /* updates; in a row with too much (positive) or too little power */
    int32_t off_setpoint; /* 1 if it is flagged for too much power, -1 for too little, else 0 */
    int32_t has_failed; /* 1 if its power was seen to fall to nothing while it was asked for more */
    int32_t at_limit; /* 1 if it gave all that it could */
} windmpc_account;

/* One of the strongest wakes on a turbine. */
typedef struct {
    double distance; /* m; downwind from the turbine that makes it */
    double cover; /* 1; the share of the rotor in it; fades to 0 as it drops out of the list */
    double core; /* 1; how near the rotor is to its middle: 1 there, and 0 at its edge */
    int32_t from; /* the index of the turbine that makes it */
} windmpc_wake_source;

/* The wakes on a turbine, and the wake that it makes. */
typedef struct {
    windmpc_wake_source sources[WAKE_SOURCES]; /* strongest first */
    int32_t count; /* of the sources */
    double all_over_listed; /* 1; the strength of all wakes on it, over that of the sources */
    double price; /* 1; what its own wake costs the turbines that need their wind */
    double mean_price; /* 1; the same, filtered */
    float past_wind[WAKE_SLOTS]; /* m/s; a ring of means over two steps */
    float past_ct[WAKE_SLOTS]; /* 1; the same, of its thrust coefficient */
} windmpc_wake;

/* The turbine as it would be if the whole farm were released from curtailment. */
typedef struct {
    double wind_ratio; /* 1; its wind then, over its wind now */
    double far_wake; /* 1; the weighted sum of the Ct upstream, for the slowly fading deficit */
    double near_wake; /* 1; the same, for the deficit that fades steeply */
    double near_if_released; /* 1; the same, if the farm were released */
    double shown; /* pu; what it has lately given beyond the model's figure, at its limit */
} windmpc_released;

/* A bound on what a turbine can hold, kept until it can be checked. */
typedef struct {
    double power; /* pu; the bound */
    double steps_left; /* steps; until the second that it was made for has been measured */
} windmpc_kept_bound;

/* All that is remembered of one turbine. */
typedef struct {
    windmpc_reading reading;
    windmpc_wind_filter wind_filter;
    double sent; /* pu; the last set-point */
    double planned; /* pu; the power that the last set-point was meant to give */
    windmpc_units units;
    windmpc_response response;
    windmpc_estimate estimate;
    windmpc_link_health link;
    windmpc_account account;
    windmpc_wake wake;
    windmpc_released released;
    windmpc_kept_bound kept_bound;
    double own_ratio; /* 1; the wind that its own estimate of its power implies, over ours */
    double resting_pitch; /* deg; the reading at which the blades may have come to rest */
    double rested_for; /* steps; for which it has stayed there */
    int32_t at_limit_for; /* steps; for which it has given all that it could */
    double mean_loads[OUTPUTS]; /* thrust in N and shaft torque in N m */
    int32_t was_steered; /* 1 if it was in the last plan */
} windmpc_turbine_state;

/* The regression of the demand's next change on its last ones. */
typedef struct {
    windmpc_trace past; /* the demands */
    double covariance[DEMAND_TAPS][DEMAND_TAPS]; /* pu2; of the last changes */
    double correlation[DEMAND_TAPS]; /* pu2; of each with the change that followed */
    double gains[DEMAND_TAPS]; /* 1; the regression's coefficients */
} windmpc_demand_forecast;

/* The grid functions. Powers are at the meter. */
typedef struct {
    double frequency; /* Hz; the last good one */
    double reserve; /* pu; the last good order of a reserve */
    double built_reserve; /* pu; the part of it that has been reached, and is kept */
    double return_left; /* steps; for which the return gradient still applies */
    double without_demand; /* steps; since a good demand came */
    double without_frequency; /* steps; since a good frequency came */
    double base; /* pu; the target before the response to frequency */
    double cut; /* pu; by which that response lowers it */
    double power_at_threshold; /* pu; when the frequency last crossed a threshold */
    int32_t handing_over; /* 1 while the base ramps, after a function took over or let go */
    int32_t resuming; /* 1 if the return gradient applies only in case it did before the start */
    windmpc_trace targets;
} windmpc_grid;

/* The model of the meter: what it reads for a sum of the turbines' powers. */
typedef struct {
    double losses[LOSS_TERMS]; /* ratings; at no power, and those that grow with it and its square */
    double covariance[LOSS_TERMS][LOSS_TERMS]; /* ratings2; of those */
    double mean_error; /* pu; by which it reads more than the model, over two updates of the link */
    double correction; /* pu; what it has lately read beyond the model */
    double unreported; /* pu; of turbines that cannot be heard, beyond what is assumed of them */
    windmpc_trace readings; /* the usable ones, or what stood in for them */
    windmpc_trace sums; /* the turbines' */
    double raw; /* W; the last reading */
    double sum_at_change; /* pu; the turbines' sum when that last changed */
    double taught; /* steps; from which the losses were learnt */
    double compared; /* steps; for which the two traces have been of the same turbines */
    int32_t repeats; /* steps; for which it has stood still while the farm's power moved */
    int32_t distrust; /* steps; for which it must agree with the model before it is used again */
} windmpc_meter;

/* How far the forecast of what accelerating rotors give beyond their set-points has come true. */
typedef struct {
    windmpc_trace forecasts;
    double correlation; /* pu2; of those with the turbines' residuals */
    double variance; /* pu2; their mean square */
} windmpc_surplus;

/* How well the farm has met its target. Errors count in widths of the band that is no miss. */
typedef struct {
    double misses; /* bands; the sum of the errors beyond the band, less the time within it */
    double over; /* bands; the mean error above the band lately, where nothing warned of it */
    double under; /* bands; the same below it */
    double since_limited; /* steps; since the model last found the target out of reach */
    int32_t limited; /* the last step's output */
} windmpc_tracking;

/* Where the survey of the wakes, and the turbines' rings, have got to. */
typedef struct {
    double speed; /* m/s; at which the wakes travel */
    int32_t next_survey; /* the index of the turbine whose turn it is */
    int32_t newest_slot; /* of the rings */
    int32_t slot_is_full; /* 1 if that slot has both of its steps */
} windmpc_wakes;

/* How far the lowest available power has fallen under its forecasts, in their spreads. */
typedef struct {
    double variance_of_sum; /* m2/s2; of the turbines' gusts */
    double sum_of_variances; /* m2/s2; the same, if they were independent */
    double mean_miss; /* spreads; that shortfall's mean */
    double miss_variance; /* spreads2; and its variance */
    double samples; /* forecasts; behind those two */
    double factor; /* deviations; of the miss, that the firm power keeps beyond its mean */
} windmpc_calibration;

/* A forecast of the available power, kept until its time is over and it can be scored. */
typedef struct {
    double mean; /* pu; the forecast */
    double spread; /* pu; its standard deviation */
    double firm; /* pu; the firm power that was declared */
    double most; /* pu; what the steered turbines could then give in ample wind */
    double lowest; /* pu; the lowest available power since */
    double steps_left; /* steps; of its time */
} windmpc_pending_forecast;

/* The firm power's calibration, and the forecasts that it has yet to learn from. */
typedef struct {
    windmpc_calibration learnt[CHECKPOINTS]; /* now, at the last checkpoint, and the one before */
    double to_checkpoint; /* steps; until the next one */
    windmpc_pending_forecast pending[PENDING_FORECASTS]; /* a ring */
    double steps_to_next; /* steps; until the next forecast is kept */
    int32_t next_slot; /* its place in the ring */
} windmpc_firm;

/* All that is carried from one step to the next. */
typedef struct {
    double age; /* steps; before this one, as far as it matters */
    double demand; /* pu; the last good one */
    double export_limit; /* pu; the last good one of the input; beyond any power if there is none */
    double direction; /* deg; the last good one */
    double running_rating; /* pu; of the turbines that say that they run */
    int32_t has_demand; /* 1 if a good demand came in this step */
    int32_t tiny_demands; /* steps; for which a demand that looks like kW has been held off */
    double margin; /* worst-case deviations; by which the wind is taken to be under its forecast */
    windmpc_turbine_state turbines[TURBINES];
    windmpc_demand_forecast demand_forecast;
    windmpc_grid grid;
    windmpc_meter meter;
    windmpc_surplus surplus;
    windmpc_tracking tracking;
    windmpc_wakes wakes;
    windmpc_firm firm;
} windmpc_state;

#endif
