"""The nominal shares, and how much the loads count.

With wind to spare the shares are even, and the loads alone move them. The more of the wind's power
the request needs, the more they lean towards turbines with wind, and away from those whose wakes
starve others. A rotor that speeds up gets more, which damps its pitch loop.
"""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.reference.governor import wind_power
from windmpc.design.reference.model import GENERATOR, ROTOR


def share_out(
    config: FarmConfig, wind: Floats, state: Floats, wake_costs: Floats, target: float
) -> tuple[Floats, float]:
    """The nominal shares of the steered turbines, which add up to the target, and the strain.

    The strain is 0 with wind to spare, and 1 when all of it is needed.
    """
    power, count = wind_power(config, wind, tuning.AMPLE_POWER), max(len(wind), 1)
    merit = power - config.wake_weight * wake_costs
    load = target / max(power.sum(), tuning.LEAST_SUPPLY)
    strain = float(np.clip((load - tuning.EASY_LOAD) / tuning.STRAIN_RANGE, 0, 1))
    rising = config.filter_corner * (config.gear_ratio * state[ROTOR] - state[GENERATOR])
    lean = config.share_gain * strain * merit + config.damping * rising / config.rated_speed
    return (target - lean.sum()) / count + lean, strain


def shaft_factor(config: FarmConfig, strain: float) -> float:
    """How many times its weight the shaft's load costs."""
    late = config.loop_delay + config.power_lag
    return 1 + tuning.EASY_SHAFT * (1 - strain) ** 4 / (1 + tuning.EASY_FADE * late)
