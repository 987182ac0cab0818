"""The tuning that reaches the step as members of its config, where a C program may change it.

The notation is that of `interface/constants.py`.
"""

PUBLISHED_THRUST_SCALE = 0.27e6
"""[N] Mark and Liu's, for the NREL 5 MW turbine."""
PUBLISHED_SHAFT_SCALE = 2.5e6
"""[N m] Mark and Liu's, for the NREL 5 MW turbine."""
PUBLISHED_THRUST_WEIGHT = 1.0
"""[1] Mark and Liu's."""
PUBLISHED_SHAFT_WEIGHT = 100.0
"""[1] Mark and Liu's."""
PUBLISHED_BAND = 0.2
"""[pu] Mark and Liu's 1 MW."""
PUBLISHED_BLEND_WEIGHT = 5.0
"""[1] Mark and Liu's."""

POWER_SCALE = 0.1
"""[pu] A typical move away from the nominal share, which then costs about 1."""
HOLD_MARGIN = 0.98
"""[1] Leaves room for the error of the learnt torque curve."""
WIND_DRIFT = 0.035
"""[mean winds/s] With less the estimate trails a front; with more a swing is taken for gusts."""
TRIM_GAIN = 0.3
"""[1/s] Learns a turbine's bias in some twenty steps, without following its noise."""
ESTIMATED_WIND_NOISE = 1.2
"""[m/s] A turbine with a torque loop sends its estimate of the wind, which lags by seconds."""
WAKE_WEIGHT = 7.0
"""[even shares per unit of price] For `wake_weight = 1`; set on `row5`, which lacks wind."""
OVERDRAW = 1.15
"""[1] The safe power swings with the rotor, and set-points that follow it feed that swing."""
TABLE_ERROR = 0.025
"""[1] Of the wind, by a maker's rotor table: about what a pitch that is 0.6 deg off makes."""

SHEET_ERROR = 0.13
"""[1] The same by a guessed surface, as the four rotors that ROSCO ships show it."""

CALIBRATED_FOR = 600.0
"""[s] What SCADA counts for at most, as the air's density changes with the seasons."""

SECONDS_A_PERIOD = 60.0
"""[s] What each of its periods counts for."""

MISS_AIM = 0.5
"""[1] Of the misses that the probability allows, so that the promise holds over short spans too."""

# From `python -m windmpc.benchmarks.tuning`, which searches over all winds and demands. Two differ
# from its result. The shaft's weight is 15 % more, which keeps the worst cells near the rival.
# The inflow's lag is 10 % less, which gives the swing the period that it has in FAST.Farm.

THRUST_WEIGHT = 34.8
"""[1] Thrust swings are small beside the published scale."""
SHAFT_WEIGHT = 53.0
"""[1] At half of rated power. It trades the two fatigue loads against each other."""
SHAFT_FLOOR = 0.205
"""[pu] The blades' passing loads a shaft even at no power."""
SPARE_SHAFT = 38.4
"""[1] With plenty of wind, a move of power gains little."""
MOVE_WEIGHT = 1.56
"""[1] What `move_weight = 1` stands for. It keeps the estimates' noise out of the set-points."""
RESERVE_WEIGHT = 10.8
"""[1] Keeps a turbine under what it can hold in a lull."""
LULL_TIME = 3.32
"""[s] About as long as a lower set-point takes to arrive."""
SHARE_GAIN = 0.753
"""[1] With 1, the shares would follow the power in the wind, but for the other costs."""
SHARE_FILTER = 0.554
"""[1] Keeps gusts, and the swing of pitch and tower, out of the shares."""
GUST_GAIN = 1.82
"""[1] More than a steady thrust needs, as the costs of moves and of the shaft hold it back."""
PITCH_RESERVE = 0.64
"""[1] Keeps a turbine off its least pitch, where its thrust peaks."""
DAMPING = 81.4
"""[s] The cost of moves delays this answer to an acceleration into one that opposes the speed."""
DAMPING_PITCH = 5.39
"""[deg] At more pitch, the loop is damped well enough by itself."""
SETTLED_THRUST = 0.794
"""[1] It counts most in light wind, where the pitch loop is slow."""
LOAD_TIME = 140.0
"""[s] Slower swings of a load add few cycles."""
SWAY = 0.00157
"""[rotor radii/deg] Less than a real rotor's, as too much sway is far worse than too little."""
INFLOW_LAG = 0.0043
"""[rated tip speeds/deg] Until the inflow has settled, pitch takes more of the lift away."""
INFLOW_TIME = 0.627
"""[1] Times the seconds that rated wind needs for one rotor radius."""

SEARCHED = (
    *("thrust_weight", "shaft_weight", "shaft_floor", "spare_shaft", "move_weight"),
    *("reserve_weight", "lull_time", "share_gain", "share_filter", "gust_gain"),
    *("pitch_reserve", "damping", "damping_pitch", "settled_thrust", "load_time"),
    *("sway", "inflow_lag", "inflow_time"),
)
