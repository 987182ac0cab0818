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
"""[deg] The blades may rest under it, at fine pitch."""
PARKED_PITCH = 60.0
"""[deg] The blades may rest above it, feathered."""
PITCHING_SPEED = 0.97
"""[rated] Above it the pitch loop works, so the pitch ought to move."""
RESTING_SPEED = 0.05
"""[rated] A rotor may stand still under it."""
HELD_SPEED = 0.002
"""[rated] So near rated speed, the pitch loop may hold the whole state still."""
RESTING_POWER = 0.01
"""[pu] Power may rest this near to zero, or to its set-point."""
SPEED_CLASH = 0.3
"""[rated] The speed filter never lags by this much, so one of the two speeds is wrong."""
LOST_WIND_RATE = 0.1
"""[1/s] A lost wind drifts to the others' mean about as fast as a gust passes."""

# Estimating

LEAST_GAIN = 0.8
"""[1] A learnt gain under it would mean a faulty sensor, not a model's error."""
MOST_GAIN = 1.25
"""[1] The inverse of the least gain."""
WIND_GAIN_RATE = 0.02
"""[1/s] Slow enough to average the turbulence across the rotor."""
WIND_GAIN_ERROR = 0.2
"""[1] The most that one second's energy balance is believed."""
BALANCE_PITCH = 25.0
"""[deg] Beyond it the rotor's torque depends too much on the pitch to show the wind."""
BALANCE_LEAST_RATIO = 3.0
"""[1] Under this tip-speed ratio the blades stall, and the table is poor."""
BALANCE_MOST_RATIO = 12.0
"""[1] Above this tip-speed ratio the rotor takes too little to show the wind."""
BALANCE_LEAST_POWER = 0.05
"""[pu] Keeps the step of the wind gain finite in weak wind."""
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
POWER_BAND = 0.01
"""[pu] Evidence fades in over it, so that a last digit never flips a decision."""
HELD_DOWN_SHARE = 0.88
"""[1] Power under this share of what was counted on is more than a model's error."""
CEILING_HEADROOM = 0.03
"""[pu] Asked above a held-down turbine's power, to see when it is back."""
CEILING_LIFT = 0.15
"""[pu/s] A turbine that is back has its full range in a few seconds."""
SURE_EVIDENCE = 0.5
"""[1] More likely than not."""
WIND_TIME = 200.0
"""[s] Mean wind and turbulence are taken over several large eddies."""
STORM_TIME = 10.0
"""[s] Quicker than a turbine's own filter, to see a cut-out coming."""
LEAST_MEAN_WIND = 1.0
"""[m/s] Keeps ratios to the wind finite in a calm."""
OLDEST_AGE = 1e6
"""[s] Longer than every averaging time."""

# The turbine's model

CUT_IN_FADE = 0.5
"""[m/s] The wind's power fades in over it, so that no bound jumps."""
MODEL_LEAST_SPEED = 0.3
"""[rated] Near standstill the model only has to stay finite."""
MODEL_LEAST_WIND = 2.0
"""[m/s] In a calm the model only has to stay finite."""
PITCH_FADE = 3.0
"""[deg] The pitch loop fades out over it, so one model serves above and below rated."""
PITCH_LOOP_SPEED = 0.99
"""[rated] Above it the pitch loop is about to act, even at fine pitch."""
PITCH_LOOP_SLOPE = 100.0
"""[1/rated] The loop is fully on at rated speed."""
SLOPE_STEP = 0.05
"""[1] Differences this wide make the slopes continuous across the table's cells."""

# The request

TRIM_SHARE = 0.15
"""[1] Of the demand; so a faulty meter cannot take the farm far from it."""
TRIM_FLOOR = 0.02
"""[pu] Leaves room to trim a small demand."""
GLITCH_BAND = 0.01
"""[pu] One error larger than this may be a glitch."""
ERROR_RATE = 0.5
"""[1/s] An error that lasts two or three steps counts in full."""
MISS_SHARE = 0.01
"""[1] Of the demand; a smaller error is no miss."""
MISS_FLOOR = 0.003
"""[pu] The turbines' own scatter is no miss."""
PATIENCE = 8
"""[steps] A demand that is missed so often in a row is out of reach, whatever the model says."""
SURPLUS_TIME = 100.0
"""[s] The surplus of accelerating rotors is regressed over many gusts."""
SURPLUS_PRIOR = 1e-7
"""[pu^2] What that regression must outweigh."""
SURPLUS_SHARE = 0.05
"""[1] Of the demand; a larger surplus would be the model's fault."""

# Limits

HIGHEST_MIN_POWER = 0.9
"""[pu] A higher minimum power would leave a turbine no room to move."""
HOLDING_SPEED = 0.85
"""[rated] A pitched rotor that is slower cannot hold rated power for a second."""
HOLDING_SLOPE = 20.0
"""[1/rated] From 90 % of rated speed it can."""
LIKELY_GAIN = 1.03
"""[1] Just above the torque curve, so that a turbine on it gives all that it has."""
TOP_GAIN = 1.15
"""[1] Covers a torque curve that is not yet learnt."""
TOP_HEADROOM = 0.03
"""[pu] Lets a turbine start from no power."""
ROOM_BAND = 0.01
"""[pu] The farm's freedom to answer an error fades out over it."""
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
LEAST_SUPPLY = 1e-3
"""[pu] Keeps the shares finite in a calm."""
NEEDLESS_POWER = 2.0
"""[pu] A turbine needs all its wind up to rated power, and none of it beyond this."""
WAKE_DEFICIT = 0.5
"""[1] The share of the wind that is missing just behind a rotor, per Ct, as FOWLTY has it."""
WAKE_HALVING = 4.0
"""[rotor radii] The distance over which that deficit halves, as FOWLTY has it."""
WAKE_GROWTH = 0.5
"""[1/rotor radius] A wake's area grows by this share of the rotor's, as FOWLTY has it."""
WAKE_COST_TIME = 30.0
"""[s] Bears a noisy wind direction."""
PREVIEW_HISTORY = 160
"""[s] The wind's travel time over some ten rotor diameters."""
PREVIEW_WINDOW = 4
"""[s] Averaged on each side of a trend, to bear an uncertain travel time."""
PREVIEW_LEAD = 1.5
"""[s] Centres the trend on what arrives two seconds from now."""
PREVIEW_FADE = 10.0
"""[s] A source fades out over it at the history's end, so that no weight jumps."""
PREVIEW_MEMORY = 600.0
"""[s] The gains are regressed over many eddies."""
PREVIEW_PRIOR = 0.002
"""[(m/s)^2/s^2] The trend that a fit must outweigh."""
PREVIEW_LEAST_WEIGHT = 1e-6
"""[1] Gives a turbine with nothing upstream no trend."""
MOST_PUSH = 1.0
"""[m/s per s] Keeps a wrong gain from spoiling the forecast."""

# The problem

LEAST_BAND = 1e-3
"""[pu] In paper mode, a narrower band leaves nothing to solve for."""
REACH = 0.2
"""[pu] The most that a unit of the solver's variables moves a set-point; keeps them near 1."""
SLACK = 1e-6
"""[pu] What a checked constraint may be broken by: 5 W for a 5 MW turbine."""
