"""Every tuning constant of the step, for both languages.

The reference imports them, and `windmpc_constants.h` is made from this file. Each is followed by
"[unit] reason". `pu` is a share of one turbine's rated power, and `rated` of the rated speed. A
band of the whole farm's power is its value times the number of turbines. Numbers that a user may
change in C are members of the config instead.
"""

# The site

LONGEST_DELAY = 15
"""[s] Each way. A turbine's state cannot be predicted much further."""
LONGEST_LAG = 10
"""[s] A slower turbine cannot follow a demand that moves every second."""
LONGEST_REFRESH = 10
"""[s] Rarer samples no longer show the rotor's motion."""
SOONER_BY = 2
"""[s] An answer may come this much sooner than the site is said to give it."""
LATER_BY = 5
"""[s] And this much later, which covers an ordinary site of which nothing is said."""
SUBSTEPS = 4
"""[1/s] A quarter of a second is short beside the pitch loop's period."""
LEAD_SHARE = 0.9
"""[1] Of the lead that would cancel the lag; less, as the lag may be shorter than it is told."""
MOST_LEAD = 1.5
"""[1] More would make too much of a wrong lag, and of noise."""

# Screening

HIGHEST_WIND = 75.0
"""[m/s] Above the strongest gust that a turbine is built for."""
LOWEST_PITCH = -10.0
"""[deg] Fine pitch is near zero, and may be a little under it."""
HIGHEST_PITCH = 100.0
"""[deg] Feathered is near 90."""
LOWEST_SPEED = -0.05
"""[rated] A parked rotor may rock backwards."""
HIGHEST_SPEED = 1.6
"""[rated] Well beyond the overspeed trip."""
LOWEST_POWER = -0.1
"""[pu] An idle turbine draws some power."""
HIGHEST_POWER = 1.3
"""[pu] More than a converter passes."""
LOWEST_DIRECTION = -360.0
"""[deg] A vane may count one turn back."""
HIGHEST_DIRECTION = 720.0
"""[deg] A vane may count one turn on."""
HIGHEST_DEMAND = 2.0
"""[pu] More asks for nothing more, and would only spoil the arithmetic."""
CALM_WIND = 0.5
"""[m/s] An anemometer may stand still under it."""
RESTING_PITCH = 0.5
"""[deg] The blades may rest this far above their least pitch."""
PARKED_PITCH = 60.0
"""[deg] The blades may rest above it, feathered."""
PITCHING_SPEED = 0.97
"""[rated] Above it the pitch loop works, so the pitch ought to move."""
RESTING_SPEED = 0.05
"""[rated] A rotor may rest this far above standstill, or above its least speed."""
HELD_SPEED = 0.002
"""[rated] So near rated speed, the pitch loop may hold the whole state still."""
RESTING_POWER = 0.01
"""[pu] Power may rest this near to zero, or to its set-point."""
COARSE_PATIENCE = 3
"""[1] In weak wind a rotor keeps within 0.1 rpm for up to a minute."""
SPEED_CLASH = 0.3
"""[rated] The speed filter never lags by this much, so one of the two speeds is wrong."""
LOST_WIND_RATE = 0.1
"""[1/s] A lost wind drifts to the others' mean about as fast as a gust passes."""

# Units

KILO = 1000.0
"""[1] W in a kW, and kW in a MW."""
KM_PER_HOUR = 3.6
"""[km/h per m/s] By definition."""
KNOTS_OR_MPH = 2.1
"""[1] Between the knots and the mph in a m/s, which the rotor cannot tell apart."""
RADIAN = 57.3
"""[deg] By definition."""
TELLING_POWER = 0.05
"""[pu] Less is too little to compare anything with."""
UNIT_JUMP = 10.0
"""[1] A demand that fades to nothing does not fall this much in its last step."""
DEMAND_PATIENCE = 3
"""[steps] A tiny demand that lasts longer is no glitch. It may be a real cut, so it is obeyed."""
UNIT_TOLERANCE = 0.3
"""[1] A power in kW is this near to the expected one; a stopped turbine rarely is."""
PARKING_WIND = 1.5
"""[cut-out winds] No turbine is still producing in it."""
MISFIT_TIME = 10.0
"""[s] Averages out the rotor's acceleration and the anemometer's noise."""
MISFIT_FLOOR = 0.2
"""[pu] Added to the power that a misfit is a share of, so that weak wind counts for little."""
WORST_MISFIT = 1.5
"""[1] One wild reading counts for no more, so it is soon forgotten."""
BAD_MISFIT = 0.45
"""[1] More than a biased anemometer and a wrong rotor table make together."""
BETTER_FIT = 0.5
"""[1] Another unit must leave no more than this share of the misfit."""

# Estimating

PITCH_NOISE = 0.1
"""[deg] SCADA's usual resolution."""
SPEED_NOISE = 0.003
"""[rated] The error of a speed that is rounded to 0.1 rotor rpm."""
WIND_NOISE = 0.1
"""[m/s] SCADA's usual resolution."""
NACELLE_SHARE = 0.7
"""[1] Of the told noise. Less, as the gain takes up its slow part; found by a sweep."""
PITCH_DRIFT = 0.2
"""[deg/s] A real pitch controller differs from the model's."""
SPEED_DRIFT = 0.002
"""[rated/s] The wind is not the same all over the rotor."""
OFF_TABLE_DRIFT = 0.1
"""[rated/s] So large that the rotor then says nothing of the wind."""
WIND_MEMORY = 0.96
"""[1] What is left of a gust after a second, as eddies last for some 25 s."""
GAIN_DRIFT = 0.001
"""[1/s] An anemometer's gain changes with the pitch and the wakes, over minutes."""
FIRST_PITCH_DOUBT = 5.0
"""[deg] Of a pitch that has not been seen."""
FIRST_SPEED_DOUBT = 0.05
"""[rated] Of a speed at the start."""
MOST_SPEED_DOUBT = 0.2
"""[rated] Of a speed that has not been seen for long."""
FIRST_WIND_DOUBT = 3.0
"""[m/s] Of a wind that has not been seen."""
FIRST_GAIN_DOUBT = 0.05
"""[1] A nacelle anemometer's usual error."""
SURELY = 3.0
"""[deviations] A turbine is not blamed for what the estimate is unsure of."""
TABLE_MOST_PITCH = 25.0
"""[deg] Beyond it the rotor's torque depends too much on the pitch to show the wind."""
TABLE_LEAST_RATIO = 3.0
"""[1] Under this tip-speed ratio the blades stall, and the table is poor."""
TABLE_MOST_RATIO = 12.0
"""[1] Above this tip-speed ratio the rotor takes too little to show the wind."""
LEAST_GAIN = 0.8
"""[1] A learnt gain under it would mean a faulty sensor, not a model's error."""
MOST_GAIN = 1.25
"""[1] The inverse of the least gain."""
FINE_PITCH = 0.3
"""[deg] Under it the torque curve limits the power."""
CURVE_LEAST_SPEED = 0.4
"""[rated] Under it the torque curve gives too little to compare with."""
CURVE_MOST_SPEED = 0.95
"""[rated] Above it the curve is so steep that the speed's noise would swamp its gain."""
CURVE_GAIN_RATE = 0.2
"""[1/s] Fast, as the curve is seen only in lulls."""
CURVE_GAIN_ERROR = 0.05
"""[1] The most that one second's power is believed."""
CURVE_DEAD_BAND = 0.5
"""[power bands] A shortfall under it is taken for noise."""
NEAR_SHARE = 0.88
"""[1] Of the wind's power. Peak shaving leaves a turbine more."""
FAR_SHARE = 0.8
"""[1] Of the wind's power. A turbine that gives less, and less than asked, is at no limit."""
LOOP_DOUBT = 0.1
"""[pu] The torque loop's model may be off by this; by twice this, something else is at work."""
CEILING_RISE = 0.002
"""[pu/s] A limit that the model lacks is forgotten in minutes; sooner, and it is met too often."""
POWER_BAND = 0.01
"""[pu] Evidence fades in over it, so that a last digit never flips a decision."""
WIND_TIME = 200.0
"""[s] Mean wind and turbulence are taken over several large eddies."""
STORM_TIME = 10.0
"""[s] Quicker than a turbine's own filter, to see a cut-out coming."""
LEAST_MEAN_WIND = 1.0
"""[m/s] Keeps ratios to the wind finite in a calm."""
OLDEST_AGE = 1e6
"""[s] Longer than every averaging time."""

# The turbine's model

SCHEDULE_STEP = 0.5
"""[m/s] Follows the knee of a peak-shaving table to a tenth of a degree."""
SCHEDULE_TIME = 6.0
"""[s] ROSCO filters its wind over 4.8 s, and its estimator lags too."""
CUT_IN_FADE = 0.5
"""[m/s] The wind's power fades in over it, so that no bound jumps."""
MODEL_LEAST_SPEED = 0.3
"""[rated] Near standstill the model only has to stay finite."""
MODEL_LEAST_WIND = 2.0
"""[m/s] In a calm the model only has to stay finite."""
MOST_SWAY = 0.3
"""[1] Of the wind. Bending and inflow are modelled for a swing, not for feathering."""
PITCH_FADE = 3.0
"""[deg] The pitch loop fades out over it, so one model serves above and below rated."""
PITCH_LOOP_SPEED = 0.99
"""[rated] Above it the pitch loop is about to act, even at fine pitch."""
PITCH_LOOP_SLOPE = 100.0
"""[1/rated] The loop is fully on at rated speed."""
SLOPE_STEP = 0.05
"""[1] Differences this wide make the slopes continuous across the table's cells."""

# Strays

LINK_PATIENCE = 3
"""[updates] Fewer that are missed in a row are a hiccup."""
STRIKES = 2
"""[updates] One wrong power may be a glitch."""
FOLLOWING_SHARE = 0.88
"""[1] Power that is further from what was asked is more than a model's error."""
FOLLOWING_BAND = 0.02
"""[pu] A turbine's own scatter about its set-point."""
STUCK_TIME = 10.0
"""[updates] Several moves of a set-point."""
STUCK_RATIO = 4.0
"""[1] A lag that the site has not told of takes less of a motion away."""
STUCK_MOTION = 0.015
"""[pu] Smaller moves of a set-point may be lost in a turbine's dead band."""
PROBE = 0.06
"""[pu] Well beyond that scatter, so that following it shows that a stray is back."""

# The meter

MOST_LOSSES = 0.12
"""[1] Several times what cables and transformers take."""
METER_EXCESS = 0.05
"""[1] The turbines' own meters read no lower than this."""
METER_BAND = 0.01
"""[pu] The farm's own use, and what the turbines did since their last update."""
LOSSES_TIME = 100.0
"""[s] Losses change slowly."""
HIDDEN_RATE = 0.7
"""[1/s] Quick, as the meter alone sees such power, and no loop goes through it."""
UNSURE_HIDDEN_RATE = 0.3
"""[1/s] For what a wrong delay could explain; stable with one that is wrong by 2 s."""

# The demand

DEMAND_TAPS = 6
"""[steps] Spans a signal that is updated every 2 or 4 s."""
DEMAND_MEMORY = 300.0
"""[s] Many swings of a regulation signal."""
DEMAND_JUMP = 0.02
"""[pu/s] Faster than regulation moves; from twice this, a change counts as a jump."""
DEMAND_RIDGE = 0.01
"""[1] Keeps the gains modest where the changes are much alike."""
DEMAND_PRIOR = 1e-08
"""[pu^2] A few changes, or tiny ones, prove nothing."""
LAG_LEFT = 0.4
"""[1] The share of the lag that the lead does not make up for."""

# Grid functions

FREQUENCY_RANGE = 0.1
"""[1] Of nominal. Protection has tripped every generator well before."""
FREQUENCY_PATIENCE = 3
"""[steps] A lost frequency holds this long, which bridges a hiccup of its link."""
FREQUENCY_FADE = 0.02
"""[Hz/s] Then it returns to nominal: under 1 % of the rating a second at the usual droop."""
HANDOVER = 0.02
"""[pu/s] Where no gradient is set, the target moves this fast when a function lets go."""
ANCHOR_SLOPE = 50.0
"""[1] A response of 1 % of the rating draws a demand of 50 % beyond the wind down to the wind."""

# The request

MOST_TRIM = 0.15
"""[1] So that a faulty meter cannot take the farm far from its demand."""
UNSURE_RATE = 0.03
"""[1/s] Stable with a delay that is wrong by 20 s."""
GLITCH_BAND = 0.01
"""[pu] One error larger than this may be a glitch."""
MISS_SHARE = 0.01
"""[1] Of the demand; a smaller error is no miss."""
MISS_FLOOR = 0.003
"""[pu] The turbines' own scatter is no miss."""
PATIENCE = 8
"""[steps] A demand that is missed so often in a row is out of reach, whatever the model says."""
WORST_MISS = 2.0
"""[misses] One error counts for no more, so that a trip is soon forgotten."""
SWING_TIME = 30.0
"""[s] About the period of a loop that is unstable through its delay."""
SWING_LEVEL = 0.4
"""[misses] The mean error on each side of a swing that is a little over a miss in height."""
SURPLUS_TIME = 100.0
"""[s] The surplus of accelerating rotors is regressed over many gusts."""
SURPLUS_PRIOR = 1e-7
"""[pu^2] What that regression must outweigh."""
SURPLUS_SHARE = 0.05
"""[1] Of the demand; a larger surplus would be the model's fault."""

# Limits

HIGHEST_MIN_POWER = 0.9
"""[pu] A higher minimum power would leave a turbine no room to move."""
LULL = 0.5
"""[worst-case deviations] The safe tier holds in a wind this far under the forecast."""
HOLDING_SPEED = 0.85
"""[rated] A pitched rotor that is slower cannot hold rated power for a second."""
HOLDING_SLOPE = 20.0
"""[1/rated] From 90 % of rated speed it can."""
LIKELY_GAIN = 1.03
"""[1] Just above the torque curve, so that a turbine on it gives all that it has."""
TOP_GAIN = 1.15
"""[1] Covers a torque curve that is not yet learnt."""
TOP_HEADROOM = 0.03
"""[pu/s^2] Lets a turbine start from no power; more behind slow links, as the wind may rise."""
EDGE = 1e-4
"""[pu] The solver's bounds are this much wider than the true ones, so that they have an inside."""
INSET = 0.01
"""[1] Of their range; later totals keep off their bounds, to leave room for the margins."""
ROUNDING = 1e-9
"""[pu] A demand that is this far out of reach is met."""
TINY = 1e-12
"""[pu] Stands for zero under a fraction bar."""

# Shares and wakes

AMPLE_POWER = 1.2
"""[pu] Wind with more power earns a turbine no larger share."""
EASY_LOAD = 0.5
"""[1] A request under this share of the wind's power leaves every turbine room."""
STRAIN_RANGE = 0.35
"""[1] Above the easy load by this, the request needs all of the wind."""
EASY_SHAFT = 12.0
"""[1] With wind to spare, the shaft's weight grows by this many times itself."""
EASY_FADE = 0.3
"""[1/s] Of the delay and lag. Behind them the forecast already smooths the moves."""
LEAST_SUPPLY = 1e-3
"""[pu] Keeps the shares finite in a calm."""
NEEDLESS_POWER = 2.0
"""[pu] A turbine needs all its wind up to rated power, and none of it beyond this."""
PRICED_POWER = 0.1
"""[pu] Added to each of two powers whose ratio prices a wake, so that a calm counts for little."""
WAKE_DEFICIT = 0.5
"""[1] The share of the wind that is missing just behind a rotor, per Ct, as FOWLTY has it."""
WAKE_HALVING = 4.0
"""[rotor radii] The distance over which that deficit halves, as FOWLTY has it."""
WAKE_GROWTH = 0.5
"""[1/rotor radius] A wake's area grows by this share of the rotor's, as FOWLTY has it."""
WAKE_COST_TIME = 30.0
"""[s] Bears a noisy wind direction."""
WAKE_SOURCES = 6
"""[turbines] The strongest wakes on a rotor, which stand for the rest."""
WAKE_SURVEYS = 8
"""[turbines/step] 250 are surveyed in half a minute, which a wake needs to reach the next one."""
WAKE_HISTORY = 160
"""[s] The wind's travel time over some ten rotor diameters."""

# Available and firm power

FAR_WAKE_GAIN = 1.04
"""[1] FOWLTY's deficits multiply, which is a little more than their sum in an exponent."""
NEAR_WAKE = 6.6
"""[rotor radii] Beyond it, a near wake fades with the cube of the distance."""
FIRST_DEPTH = 0.065
"""[1] Of the near wake, per Ct: between FOWLTY's, which has none, and FLORIS's."""
MOST_DEPTH = 0.18
"""[1] A little deeper than FLORIS's and FAST.Farm's."""
DEPTH_PRIOR = 6.0
"""[s] What the regression must outweigh, as turbulence hides a wake for minutes."""
DEPTH_MEMORY = 1800.0
"""[s] Averages out the turbulence, yet follows the weather."""
GUST_TIME = 60.0
"""[s] Over this time to come, half of the present gust is left in the mean."""
INNER_NODE = 1.3556262
"""[deviations] Of Gauss-Hermite quadrature with five points."""
OUTER_NODE = 2.8569700
"""[deviations] The same."""
INNER_WEIGHT = 0.2220759
"""[1] The same."""
OUTER_WEIGHT = 0.0112574
"""[1] The same."""
WIND_DOUBT = 0.01
"""[1] An error that all the released winds share, and that no miss can show."""
DIP_REACH = 5.0
"""[deviations] Of the filtered wind. A second's wind falls further, and the blades overshoot."""
DIP = 0.16
"""[pu] Near rated wind, a short lull drops a turbine from rated power onto its torque curve."""
SCATTER = 0.03
"""[1] Of a turbine's power, which follows the rotor's speed."""
FIRST_CORRELATION = 1.5
"""[1] The variance of the farm's sum over that of independent turbines, until it is measured."""
FIRM_MEMORY = 1800.0
"""[s] Some thirty large eddies."""
PROMISES = 8
"""[1] Forecasts that are followed at a time; more would be much alike."""
FIRST_MISS = 2.0
"""[spreads] The mean miss over a long time, as Kaimal turbulence gives it."""
FIRST_MISS_DEVIATION = 0.9
"""[spreads] Its deviation there."""
FIRST_PROMISES = 160
"""[1] What those two count for: twenty independent misses."""
MOST_PROMISES = 800
"""[1] A hundred independent misses give their deviation to 7 %."""
WILDEST_MISS = 5.0
"""[spreads] One miss counts for no more, so that a trip is soon forgotten."""
BROKEN_BY = 0.1
"""[spreads] A broken promise fades in over it, so that a last digit never flips the count."""
CALIBRATION_RATE = 0.04
"""[deviations] Per broken promise; a lull breaks about four."""

# The problem

LEAST_BAND = 1e-3
"""[pu] In paper mode, a narrower band leaves nothing to solve for."""
REACH = 0.2
"""[pu] The most that a unit of the solver's variables moves a set-point; keeps them near 1."""
SLACK = 1e-6
"""[pu] What a checked constraint may be broken by: 5 W for a 5 MW turbine."""
