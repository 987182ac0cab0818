"""What changes in farm mode's tuning for a turbine that bends, and whose inflow lags.

All of it was fitted to the NREL 5 MW turbine under ROSCO in FAST.Farm; docs/results.md says how.
The notation is that of `interface/constants.py`. A pair is for an ideal link and a slow one.
"""

import numpy as np

from windmpc.design.farm.description import Farm

SWAY = 0.0037
"""[rotor radii/deg] Mostly the blades' flap; the tower gives about a sixth."""
INFLOW_LAG = 0.0043
"""[rated tip speeds/deg] Until the inflow has settled, pitch takes more of the lift away."""
DAMPING = 23.0
"""[s] The cost of moves delays this answer to an acceleration into one that opposes the speed."""
WIND_DRIFT = 0.023
"""[mean winds/s] The wind is a mean over the rotor. With more, a swing is taken for gusts."""
THRUST_WEIGHT = 8.0
"""[1] More adds to the shaft's load, and takes nothing from the tower's."""
SHAFT_WEIGHT = 70.0
"""[1] Each step of a set-point also rings the drive train."""

SLOW_LINK = 3.0
"""[s] Of delay and lag together, as on an ordinary site."""
OVERDRAW = 1.06, 1.0
"""[1] Steps that follow a swing's troughs ring the drive train, unless a lag rounds them off."""
SHARE_FILTER = 1.0, 0.0
"""[1] Keeps the swing out of the shares; behind a delay, the forecast does that."""
RESERVE_WEIGHT = 4.5, 8.0
"""[1] Keeps a turbine off the lowest pitches, where its pitch loop is least damped."""
SHARE_GAIN = 1.15, 1.6
"""[1] Behind a slow link a lull is met late, so the shares lean sooner."""
WAKE_WEIGHT = 2.4, 4.2
"""[pu per unit of a wake's price] And so more wind is left for the turbines downstream."""


def aeroelastic_tuning(farm: Farm) -> dict[str, float]:
    """Members of the config. The farm file's own weights are not yet in them."""
    turbine, site = farm.turbine, farm.site
    late = site.measurement_delay + site.setpoint_delay + site.power_lag
    pairs = {
        "overdraw": OVERDRAW,
        "share_filter": SHARE_FILTER,
        "reserve_weight": RESERVE_WEIGHT,
        "share_gain": SHARE_GAIN,
        "wake_weight": WAKE_WEIGHT,
    }
    return {name: float(np.interp(late, (0, SLOW_LINK), pair)) for name, pair in pairs.items()} | {
        "sway": SWAY * turbine.rotor_radius,
        "inflow_lag": INFLOW_LAG * turbine.rated_rotor_speed * turbine.rotor_radius,
        "damping": DAMPING,
        "wind_drift": WIND_DRIFT,
        "thrust_weight": THRUST_WEIGHT,
        "shaft_weight": SHAFT_WEIGHT,
    }
