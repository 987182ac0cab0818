"""What the set-points must add up to for the farm to deliver the demand."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import FarmConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.reference.screen import Readings


class Request:
    """The demand, plus a trim against steady error, less the surplus of accelerating rotors.

    A turbine sets its torque from a filtered speed, so it gives a surplus while its rotor speeds
    up. The request allows for that as far as the measurements have borne it out.
    """

    def __init__(self, config: FarmConfig, demand: float) -> None:
        self._config = config
        self._demands = demand, demand
        self._trim = self._surplus = self._product = self._energy = 0.0
        self._answerable = 0.0  # the farm's recent error, where it had room to answer
        self._misses = 0  # steps in a row under (positive) or over the demand

    def update_trim(
        self, readings: Readings, sent: Floats, room: tuple[float, float], steady: bool
    ) -> None:
        """Take in the farm's power error, as far as the last step had `room` to go down and up."""
        power, limit = readings.power[readings.running].sum(), tuning.GLITCH_BAND * len(sent)
        down, up = room
        measured = np.clip(power - sent.sum(), -limit, limit)
        self._product += (
            steady * up / tuning.SURPLUS_TIME * (self._surplus * measured - self._product)
        )
        self._energy += steady * up / tuning.SURPLUS_TIME * (self._surplus**2 - self._energy)

        # A measurement may be a step late, so anything between the last two demands is no error.
        error = np.clip(power, min(self._demands), max(self._demands)) - power
        sign = 1 if error > 0 else -1
        if not np.any(readings.rejected & Rejected.POWER):
            missed = bool(
                abs(error) > tuning.MISS_SHARE * readings.demand + tuning.MISS_FLOOR * len(sent)
            )
            self._misses = missed * sign * min(max(sign * self._misses + 1, 1), tuning.PATIENCE)
        error *= steady * (up if error > 0 else down)
        # One large error may be a glitch. It counts in full if it lasts, or if it undoes the trim.
        most = limit + max(sign * self._answerable, 0.0) + max(-sign * self._trim, 0.0)
        self._answerable += tuning.ERROR_RATE * (error - self._answerable)
        # While the wind is short a positive trim drains away, so recovery does not overshoot.
        error = np.clip(error, -most, most) - (1 - up) * max(self._trim, 0.0)
        most = _most_trim(readings)
        self._trim = float(np.clip(self._trim + self._config.trim_gain * error, -most, most))
        self._demands = readings.demand, self._demands[0]

    def set_request(self, readings: Readings, speed_change: Floats) -> float:
        """The request, when the generator speeds are about to change by so much in a second."""
        config, most = self._config, tuning.SURPLUS_SHARE * readings.demand
        speed = np.maximum(readings.generator_speed, tuning.MODEL_LEAST_SPEED * config.rated_speed)
        surplus = np.clip(readings.power, 0, 1) * speed_change / config.filter_corner / speed
        self._surplus = surplus[readings.running].sum()
        borne_out = np.clip(
            self._product / (self._energy + tuning.SURPLUS_PRIOR * len(speed)), 0, 1
        )
        return float(readings.demand + self._trim - borne_out * np.clip(self._surplus, -most, most))

    @property
    def keeps_missing(self) -> bool:
        """Whether the demand is out of reach, whatever the model says."""
        return abs(self._misses) >= tuning.PATIENCE


def _most_trim(readings: Readings) -> float:
    """Limited, so that a faulty meter cannot take the farm far from its demand."""
    return min(
        readings.demand,
        tuning.TRIM_SHARE * readings.demand + tuning.TRIM_FLOOR * len(readings.power),
    )
