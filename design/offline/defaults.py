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
THRUST_WEIGHT = 40.0
"""[1] Thrust swings are small beside the published scale; found by a sweep."""
SHAFT_WEIGHT = 63.0
"""[1] Trades the two fatigue loads against each other; found by a sweep."""
RESERVE_WEIGHT = 1.0
"""[1] Light, as the rotor's energy covers a lull of a few seconds."""
SHARE_GAIN = 1.15
"""[1] Over 1, since the cost of moves holds the shares back."""
WAKE_WEIGHT = 1.6
"""[pu per unit of a wake's price] What `wake_weight = 1` stands for; found by a sweep."""
LOAD_TIME = 50.0
"""[s] Slower swings of a load add few cycles."""
HOLD_MARGIN = 0.98
"""[1] Leaves room for the error of the learnt torque curve."""
WIND_DRIFT = 0.045
"""[mean winds/s] One second's change in turbulence of 10 to 15 %."""
TRIM_GAIN = 0.3
"""[1/s] Learns a turbine's bias in some twenty steps, without following its noise."""
ESTIMATED_WIND_NOISE = 1.2
"""[m/s] A turbine with a torque loop sends its estimate of the wind, which lags by seconds."""
MISS_AIM = 0.5
"""[1] Of the misses that the probability allows, so that the promise holds over short spans too."""
