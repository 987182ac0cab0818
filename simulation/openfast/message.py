"""What ROSCO sends over ZeroMQ, and what it takes as an answer."""

import math
from typing import NamedTuple

STOCK, WITH_PITCH, EXTENDED = 17, 18, 20  # numbers in a message
FIRST_CALL, LAST_CALL, CHECKPOINT = 0, -1, -8  # statuses


class ProtocolError(Exception):
    """The turbines cannot be served. The message goes on from the name of their case."""


class Message(NamedTuple):
    """One turbine at one moment, in SI units and degrees."""

    turbine: int  # ZMQ_ID
    status: int
    time: float
    power: float  # electrical
    generator_speed: float
    rotor_speed: float
    wind: float
    pitch: float | None
    extended: bool  # the speed is filtered, and the wind is ROSCO's estimate and not the hub's

    @property
    def last(self) -> bool:
        return self.status == LAST_CALL


def parse(data: bytes) -> Message:
    """A message's measurements may be NaN, but not its turbine, status or time."""
    text = data.partition(b"\0")[0]  # ROSCO's own client pads it
    try:
        numbers = [float(part) for part in text.split(b",")]
    except ValueError:
        numbers = []
    if len(numbers) not in (STOCK, WITH_PITCH, EXTENDED):
        raise ProtocolError(
            f"sent a message that is not ROSCO's {STOCK} numbers, nor {WITH_PITCH} or {EXTENDED}"
            f" with the pitch: {text[:60]!r}"
        )
    turbine, status, time, _, power, generator_speed, rotor_speed = numbers[:7]
    if not (turbine.is_integer() and status.is_integer() and 0 <= time < math.inf):
        raise ProtocolError(f"sent a message with no valid turbine, status and time: {text[:60]!r}")
    wind = numbers[10]
    pitch = math.degrees(numbers[STOCK]) if len(numbers) > STOCK else None
    if extended := len(numbers) == EXTENDED:
        wind, generator_speed = numbers[WITH_PITCH:]
    measured = power, generator_speed, rotor_speed, wind, pitch
    return Message(int(turbine), int(status), time, *measured, extended)


def answer(rating: float) -> bytes:
    """No offsets to torque, yaw or pitch; rated speed and fine pitch; `rating` × rated power.

    ROSCO's own client reads up to a zero byte.
    """
    return b"0,0,0,0,0,1,%.9f,1\0" % min(max(rating, 0.0), 1.0)
