"""What changes in farm mode's tuning for a turbine that bends, and whose inflow lags.

All of it was fitted to the NREL 5 MW turbine under ROSCO in FAST.Farm; docs/results.md says how.
The notation is that of `interface/constants.py`.
"""

from windmpc.design.farm.description import Farm

SWAY = 0.0037
"""[rotor radii/deg] Mostly the blades' flap; the tower gives about a sixth."""
INFLOW_LAG = 0.0043
"""[rated tip speeds/deg] Until the inflow has settled, pitch takes more of the lift away."""
DAMPING = 23.0
"""[s] The cost of moves delays this answer to an acceleration into one that opposes the speed."""
WIND_DRIFT = 0.023
"""[mean winds/s] The wind is a mean over the rotor. With more, a swing is taken for gusts."""
OVERDRAFT = 0.06
"""[1] On an ideal link, where a step that follows a swing's trough would ring the drive train."""
THRUST_WEIGHT = 8.0
"""[1] More adds to the shaft's load, and takes nothing from the tower's."""
SHAFT_WEIGHT = 70.0
"""[1] Each step of a set-point also rings the drive train."""
RESERVE_WEIGHT = 4.5
"""[1] Keeps a turbine off the lowest pitches, where its pitch loop is least damped."""
WAKE_WEIGHT = 2.4
"""[pu per unit of wake cost] The cost counts only the nearest rotors."""
SHARE_GAIN = 1.15
"""[1] On an ideal link."""
LATE_SHARE_GAIN = 1.7
"""[1] Behind a slow link a lull is met late, so more wind is left for those downstream."""
SLOW_LINK = 3.0
"""[s] Of delay and lag together, as on an ordinary site."""


def aeroelastic_tuning(farm: Farm) -> dict[str, float]:
    """Members of the config. The farm file's own weights are not yet in them."""
    turbine, site = farm.turbine, farm.site
    late = min(site.measurement_delay + site.setpoint_delay + site.power_lag, SLOW_LINK)
    late /= SLOW_LINK
    return {
        "sway": SWAY * turbine.rotor_radius,
        "inflow_lag": INFLOW_LAG * turbine.rated_rotor_speed * turbine.rotor_radius,
        "damping": DAMPING,
        "wind_drift": WIND_DRIFT,
        "overdraw": 1 + OVERDRAFT * (1 - late),
        "thrust_weight": THRUST_WEIGHT,
        "shaft_weight": SHAFT_WEIGHT,
        "reserve_weight": RESERVE_WEIGHT,
        "wake_weight": WAKE_WEIGHT,
        "share_gain": SHARE_GAIN + (LATE_SHARE_GAIN - SHARE_GAIN) * late,
        "share_filter": 1.0,
        "deep_wakes": 1.0,
    }
