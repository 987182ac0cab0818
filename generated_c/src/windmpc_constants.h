/* The step's sizes, and the constants that several of its files need. `pu` is a share of one
 * turbine's rated power, `ratings` of the farm's, and `rated` of the rated speed.
 * Generated; do not edit. */
#ifndef WINDMPC_CONSTANTS_H
#define WINDMPC_CONSTANTS_H

/* [s] Each way. A turbine's state cannot be predicted much further. */
#define LONGEST_DELAY 15
/* [s] A slower turbine cannot follow a demand that moves every second. */
#define LONGEST_LAG 20
/* [s] Rarer samples no longer show the rotor's motion. */
#define LONGEST_REFRESH 10
/* [s] An answer may come this much sooner than [site] says. */
#define EARLY_MARGIN 2
/* [s] An answer may come this much later, which covers a site that has no [site] table. */
#define LATE_MARGIN 5
/* [1/s] A quarter of a second is short beside the pitch loop's period. */
#define SUBSTEPS 4
/* [m/s] Above the strongest gust that a turbine is built for. */
#define HIGHEST_WIND 75.0
/* [deg] Fine pitch is near zero, and may be a little under it. */
#define LOWEST_PITCH (-10.0)
/* [deg] Feathered is near 90. */
#define HIGHEST_PITCH 100.0
/* [rated] A parked rotor may rock backwards. */
#define LOWEST_SPEED (-0.05)
/* [rated] Well beyond the overspeed trip. */
#define HIGHEST_SPEED 1.6
/* [pu] An idle turbine draws some power. */
#define LOWEST_POWER (-0.1)
/* [pu] More than a converter passes. */
#define HIGHEST_POWER 1.3
/* [deg] A vane may count one turn back. */
#define LOWEST_DIRECTION (-360.0)
/* [deg] A vane may count one turn on. */
#define HIGHEST_DIRECTION 720.0
/* [ratings] A larger demand releases the farm no further, so it is cut to this. */
#define HIGHEST_DEMAND 2.0
/* [m/s] An anemometer may stand still under it. */
#define CALM_WIND 0.5
/* [pu] Power may rest this near to zero, or to its set-point. */
#define RESTING_POWER 0.01
/* [rated] The speed filter never lags by this much, so one of the two speeds is wrong. */
#define SPEED_CLASH 0.3
/* [1/s] A lost wind drifts to the others' mean about as fast as a gust passes. */
#define LOST_WIND_RATE 0.1
/* [1] W in a kW, and kW in a MW. */
#define KILO 1000.0
/* [pu] A smaller power is too noisy for a ratio or a comparison. */
#define SIGNIFICANT_POWER 0.05
/* [rated] The error of a speed that is rounded to 0.1 rotor rpm. */
#define SPEED_NOISE 0.003
/* [m/s] SCADA's usual resolution. */
#define WIND_NOISE 0.1
/* [deg] The uncertainty of a pitch that has not been seen. */
#define FIRST_PITCH_SIGMA 5.0
/* [m/s] The uncertainty of a wind that has not been seen. */
#define FIRST_WIND_SIGMA 3.0
/* [1] A nacelle anemometer's usual error. */
#define FIRST_GAIN_SIGMA 0.05
/* [1] Under this tip-speed ratio the blades stall, and the table is poor. */
#define TABLE_LEAST_RATIO 3.0
/* [rated] Under it, the pitch loop drives the blades to their least pitch. */
#define UNPITCHED_SPEED 0.992
/* [best ratios] Above this tip-speed ratio the rotor takes too little to show the wind. */
#define TABLE_MOST_RATIO 1.6
/* [deg] Beyond it the rotor's torque depends too much on the pitch to show the wind. */
#define TABLE_MOST_PITCH 25.0
/* [1] A learnt gain under it would mean a faulty sensor, not a model's error. */
#define LEAST_GAIN 0.8
/* [1] The inverse of the least gain. */
#define MOST_GAIN 1.25
/* [deg] A reading that rests further from the least pitch is not just badly zeroed. */
#define MOST_PITCH_OFFSET 2.5
/* [deg] Under it the torque curve limits the power. */
#define FINE_PITCH 0.3
/* [pu] Decisions on a power fade in over this width, so that rounding cannot flip them. */
#define POWER_BAND 0.01
/* [s] Mean wind and turbulence are taken over several large eddies. */
#define WIND_TIME 200.0
/* [s] Gusts are measured about a mean this short, and a front is found within it. */
#define RECENT_TIME 60.0
/* [m/s] Keeps ratios to the wind finite in a calm. */
#define LEAST_MEAN_WIND 1.0
/* [m/s] Follows the knee of a peak-shaving table to a tenth of a degree. */
#define SCHEDULE_STEP 0.5
/* [rated] Near standstill the model only has to stay finite. */
#define MODEL_LEAST_SPEED 0.3
/* [m/s] In a calm the model only has to stay finite. */
#define MODEL_LEAST_WIND 2.0
/* [deg] The pitch loop fades out over it, so one model serves above and below rated. */
#define PITCH_FADE 3.0
/* [updates] A link counts as down when it has missed this many in a row. */
#define LINK_TIMEOUT 3
/* [pu] A turbine's own scatter about its set-point. */
#define FOLLOWING_BAND 0.02
/* [1] Several times what cables and transformers take. */
#define MOST_LOSSES 0.12
/* [steps] Spans a signal that is updated every 2 or 4 s. */
#define DEMAND_TAPS 6
/* [1] Of nominal. Protection has tripped every generator well before. */
#define FREQUENCY_RANGE 0.1
/* [ratings/s] With no gradient set, the target moves this fast when a function lets go. */
#define HANDOVER 0.02
/* [ratings] The turbines' own scatter is no miss. */
#define MISS_FLOOR 0.003
/* [pu] A higher minimum power would leave a turbine no room to move. */
#define HIGHEST_MIN_POWER 0.9
/* [pu] In paper mode, a narrower band leaves nothing to solve for. */
#define LEAST_BAND 0.001
/* [pu] What a checked constraint may be broken by: 5 W for a 5 MW turbine. */
#define SLACK 1e-06
/* [pu] The solver's bounds are this much wider than the true ones, as it needs an interior. */
#define EDGE 0.0001
/* [pu] A demand that is this far out of reach is met. */
#define ROUNDING 1e-09
/* [pu] Stands for zero under a fraction bar. */
#define TINY 1e-12
/* [pu] Wind with more power earns a turbine no larger share. */
#define AMPLE_POWER 1.2
/* [pu] Keeps the shares finite in a calm. */
#define LEAST_SUPPLY 0.001
/* [1] The share of the wind that is missing just behind a rotor, per Ct, as FOWLTY has it. */
#define WAKE_DEFICIT 0.5
/* [rotor radii] The distance over which that deficit halves, as FOWLTY has it. */
#define WAKE_HALVING 4.0
/* [1/rotor radius] A wake's area grows by this share of the rotor's, as FOWLTY has it. */
#define WAKE_GROWTH 0.5
/* [1] The usual thrust coefficient under rated power. */
#define USUAL_CT 0.8
/* [1] The near wake per Ct rises by so much as Ct falls by 1: a deep wake mixes itself out. */
#define WAKE_LEVELLING 0.2
/* [1] A rotor that stands in a near wake makes a shallower one, as that wake is turbulent. */
#define WAKE_MIXING 5.0
/* [1] The far wake's depth that takes as much from a row of turbines as 1 of the near wake's. */
#define NEAR_AS_FAR 0.4
/* [turbines] The strongest wakes on a rotor, which stand for the rest. */
#define WAKE_SOURCES 6
/* [2 s] The wind's travel time over some ten rotor diameters. */
#define WAKE_SLOTS 80
/* [1] Forecasts that are followed at a time; more would be much alike. */
#define PENDING_FORECASTS 8
/* [1] Of turbines in one farm. Each has a rotor table of 15 kB. */
#define MOST_TYPES 8
/* [1] Wind, pitch, rotor speed, generator speed and power. */
#define SIGNALS 5
/* [1] Pitch, rotor speed and filtered generator speed. */
#define STATES 3
/* [1] The states, the rotor-effective wind, the anemometer's gain and the model's error. */
#define ESTIMATED 6
/* [1] Thrust and shaft torque. */
#define OUTPUTS 2
/* [1] Of the wind models. */
#define AR_ORDER 3
/* [1] Of the wind models. */
#define MA_ORDER 2
/* [1] Of slowly learnt statistics: the present ones, and two older sets to go back to. */
#define CHECKPOINTS 3
/* [1] Own use, and losses that grow with the power and with its square. */
#define LOSS_TERMS 3
/* [1] Pairs of units that a turbine's wind and pitch may be in. */
#define UNIT_GUESSES 5
/* [steps] Reaches back to the oldest set-point that a measurement can be the answer to. */
#define TRACE_STEPS 57
/* [1] Tip-speed ratios in a rotor table, as in ROSCO's. */
#define ROTOR_RATIOS 26
/* [1] Pitch angles in a rotor table, as in ROSCO's. */
#define ROTOR_PITCHES 36
/* [1] Of a type's wind table, which then reaches 30 m/s. */
#define SCHEDULE_ROWS 61

#endif
