"""The step's sizes, and the constants that several of its files, or both languages, need.

`windmpc_constants.h` is made from this file. A constant that one C file needs stands at its top,
and a number that a user may change is a member of the config. Each is followed by "[unit] reason".
`pu` is a share of one turbine's rated power, `ratings` of the farm's, and `rated` of rated speed.
"""

# The site

LONGEST_DELAY = 15
"""[s] Each way. A turbine's state cannot be predicted much further."""
LONGEST_LAG = 20
"""[s] A slower turbine cannot follow a demand that moves every second."""
LONGEST_REFRESH = 10
"""[s] Rarer samples no longer show the rotor's motion."""
EARLY_MARGIN = 2
"""[s] An answer may come this much sooner than [site] says."""
LATE_MARGIN = 5
"""[s] An answer may come this much later, which covers a site that has no [site] table."""
SUBSTEPS = 4
"""[1/s] A quarter of a second is short beside the pitch loop's period."""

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
"""[ratings] A larger demand releases the farm no further, so it is cut to this."""
CALM_WIND = 0.5
"""[m/s] An anemometer may stand still under it."""
RESTING_POWER = 0.01
"""[pu] Power may rest this near to zero, or to its set-point."""
SPEED_CLASH = 0.3
"""[rated] The speed filter never lags by this much, so one of the two speeds is wrong."""
LOST_WIND_RATE = 0.1
"""[1/s] A lost wind drifts to the others' mean about as fast as a gust passes."""
KILO = 1000.0
"""[1] W in a kW, and kW in a MW."""
SIGNIFICANT_POWER = 0.05
"""[pu] A smaller power is too noisy for a ratio or a comparison."""

# A turbine

SPEED_NOISE = 0.003
"""[rated] The error of a speed that is rounded to 0.1 rotor rpm."""

WIND_NOISE = 0.1
"""[m/s] SCADA's usual resolution."""

FIRST_PITCH_SIGMA = 5.0
"""[deg] The uncertainty of a pitch that has not been seen."""

FIRST_WIND_SIGMA = 3.0
"""[m/s] The uncertainty of a wind that has not been seen."""

FIRST_GAIN_SIGMA = 0.05
"""[1] A nacelle anemometer's usual error."""

TABLE_LEAST_RATIO = 3.0
"""[1] Under this tip-speed ratio the blades stall, and the table is poor."""

UNPITCHED_SPEED = 0.992
"""[rated] Under it, the pitch loop drives the blades to their least pitch."""

TABLE_MOST_RATIO = 1.6
"""[best ratios] Above this tip-speed ratio the rotor takes too little to show the wind."""

TABLE_MOST_PITCH = 25.0
"""[deg] Beyond it the rotor's torque depends too much on the pitch to show the wind."""
LEAST_GAIN = 0.8
"""[1] A learnt gain under it would mean a faulty sensor, not a model's error."""
MOST_GAIN = 1.25
"""[1] The inverse of the least gain."""
MOST_PITCH_OFFSET = 2.5
"""[deg] A reading that rests further from the least pitch is not just badly zeroed."""

FINE_PITCH = 0.3
"""[deg] Under it the torque curve limits the power."""
POWER_BAND = 0.01
"""[pu] Decisions on a power fade in over this width, so that rounding cannot flip them."""
WIND_TIME = 200.0
"""[s] Mean wind and turbulence are taken over several large eddies."""
RECENT_TIME = 60.0
"""[s] Gusts are measured about a mean this short, and a front is found within it."""
LEAST_MEAN_WIND = 1.0
"""[m/s] Keeps ratios to the wind finite in a calm."""
SCHEDULE_STEP = 0.5
"""[m/s] Follows the knee of a peak-shaving table to a tenth of a degree."""
MODEL_LEAST_SPEED = 0.3
"""[rated] Near standstill the model only has to stay finite."""
MODEL_LEAST_WIND = 2.0
"""[m/s] In a calm the model only has to stay finite."""
PITCH_FADE = 3.0
"""[deg] The pitch loop fades out over it, so one model serves above and below rated."""

# The farm's power

LINK_TIMEOUT = 3
"""[updates] A link counts as down when it has missed this many in a row."""
FOLLOWING_BAND = 0.02
"""[pu] A turbine's own scatter about its set-point."""
MOST_LOSSES = 0.12
"""[1] Several times what cables and transformers take."""
DEMAND_TAPS = 6
"""[steps] Spans a signal that is updated every 2 or 4 s."""
FREQUENCY_RANGE = 0.1
"""[1] Of nominal. Protection has tripped every generator well before."""
HANDOVER = 0.02
"""[ratings/s] With no gradient set, the target moves this fast when a function lets go."""
MISS_FLOOR = 0.003
"""[ratings] The turbines' own scatter is no miss."""

# The problem

HIGHEST_MIN_POWER = 0.9
"""[pu] A higher minimum power would leave a turbine no room to move."""
LEAST_BAND = 1e-3
"""[pu] In paper mode, a narrower band leaves nothing to solve for."""
SLACK = 1e-6
"""[pu] What a checked constraint may be broken by: 5 W for a 5 MW turbine."""
EDGE = 1e-4
"""[pu] The solver's bounds are this much wider than the true ones, as it needs an interior."""
ROUNDING = 1e-9
"""[pu] A demand that is this far out of reach is met."""
TINY = 1e-12
"""[pu] Stands for zero under a fraction bar."""

# Shares and wakes

AMPLE_POWER = 1.2
"""[pu] Wind with more power earns a turbine no larger share."""
LEAST_SUPPLY = 1e-3
"""[pu] Keeps the shares finite in a calm."""
WAKE_DEFICIT = 0.5
"""[1] The share of the wind that is missing just behind a rotor, per Ct, as FOWLTY has it."""
WAKE_HALVING = 4.0
"""[rotor radii] The distance over which that deficit halves, as FOWLTY has it."""
WAKE_GROWTH = 0.5
"""[1/rotor radius] A wake's area grows by this share of the rotor's, as FOWLTY has it."""
USUAL_CT = 0.8
"""[1] The usual thrust coefficient under rated power."""
WAKE_LEVELLING = 0.2
"""[1] The near wake per Ct rises by so much as Ct falls by 1: a deep wake mixes itself out."""
WAKE_MIXING = 5.0
"""[1] A rotor that stands in a near wake makes a shallower one, as that wake is turbulent."""
NEAR_AS_FAR = 0.4
"""[1] The far wake's depth that takes as much from a row of turbines as 1 of the near wake's."""

WAKE_SOURCES = 6
"""[turbines] The strongest wakes on a rotor, which stand for the rest."""
WAKE_SLOTS = 80
"""[2 s] The wind's travel time over some ten rotor diameters."""
PENDING_FORECASTS = 8
"""[1] Forecasts that are followed at a time; more would be much alike."""

# Sizes

MOST_TYPES = 8
"""[1] Of turbines in one farm. Each has a rotor table of 15 kB."""

SIGNALS = 5
"""[1] Wind, pitch, rotor speed, generator speed and power."""
STATES = 3
"""[1] Pitch, rotor speed and filtered generator speed."""
ESTIMATED = STATES + 3
"""[1] The states, the rotor-effective wind, the anemometer's gain and the model's error."""
OUTPUTS = 2
"""[1] Thrust and shaft torque."""
AR_ORDER = 3
"""[1] Of the wind models."""
MA_ORDER = AR_ORDER - 1
"""[1] Of the wind models."""
CHECKPOINTS = 3
"""[1] Of slowly learnt statistics: the present ones, and two older sets to go back to."""
LOSS_TERMS = 3
"""[1] Own use, and losses that grow with the power and with its square."""
UNIT_GUESSES = 5
"""[1] Pairs of units that a turbine's wind and pitch may be in."""
# Only the status adds the lag. With the longest delays too, it calls a slow answer LIMITED early.
TRACE_STEPS = 2 * LONGEST_DELAY + LONGEST_REFRESH + LONGEST_LAG // 2 + LATE_MARGIN + 2
"""[steps] Reaches back to the oldest set-point that a measurement can be the answer to."""
ROTOR_RATIOS = 26
"""[1] Tip-speed ratios in a rotor table, as in ROSCO's."""
ROTOR_PITCHES = 36
"""[1] Pitch angles in a rotor table, as in ROSCO's."""
SCHEDULE_ROWS = 61
"""[1] Of a type's wind table, which then reaches 30 m/s."""
