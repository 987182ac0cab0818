"""What ROSCO sends over ZeroMQ, and what it takes as an answer."""

import math
from typing import NamedTuple

STOCK, WITH_PITCH, EXTENDED = 17, 18, 20  # numbers in a message
_FIRST_CALL, _LAST_CALL = 0, -1


class ProtocolError(Exception):
    """The turbines cannot be served. The message goes on from the name of their case."""


class Message(NamedTuple):
    """One turbine at one moment, in SI units and degrees."""

    turbine: int  # ZMQ_ID
    status: int
    time: float
    power: float  # electrical
    generator_speed: float  # filtered, if the message has that
    rotor_speed: float
    wind: float  # ROSCO's estimate if the message has it, or else the wind at the hub
    pitch: float | None

    @property
    def first(self) -> bool:
        return self.status == _FIRST_CALL

    @property
    def last(self) -> bool:
        return self.status == _LAST_CALL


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
    if len(numbers) == EXTENDED:
        wind, generator_speed = numbers[WITH_PITCH:]
    return Message(
        int(turbine), int(status), time, power, generator_speed, rotor_speed, wind, pitch
    )


def answer(rating: float) -> bytes:
    """No offsets to torque, yaw or pitch; rated speed and fine pitch; `rating` × rated power.

    ROSCO's own client reads up to a zero byte.
    """
    return b"0,0,0,0,0,1,%.9f,1\0" % min(max(rating, 0.0), 1.0)
