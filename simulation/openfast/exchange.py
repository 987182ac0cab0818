"""The server that ROSCO's turbines call, which keeps them in step with whole seconds."""

import math
from collections import deque
from collections.abc import Callable

from windmpc.design.errors import InputError
from windmpc.simulation.openfast.message import (
    CHECKPOINT,
    FIRST_CALL,
    Message,
    ProtocolError,
    answer,
    parse,
)
from windmpc.simulation.openfast.tools import check_zmq

POLL_SECONDS = 0.2
TOLERANCE = 1e-3  # s; ROSCO's clock is of single precision
LONGEST_MESSAGE = 65_536  # bytes


class Restarted(ProtocolError):
    """A turbine's clock has gone back. Its message is kept for the run after `reset`."""


class Exchange:
    """Turbines have the ids 1 to n. Call `second` again and again, then `close`.

    FAST.Farm advances its turbines one after another, so a message at a whole second must be
    answered before the others' have come. It is the first message after it that waits for the
    controller.
    """

    def __init__(self, address: str, turbines: int) -> None:
        check_zmq()
        import zmq

        self._context = zmq.Context()
        self._socket = self._context.socket(zmq.ROUTER)
        self._socket.setsockopt(zmq.LINGER, 1000)
        self._socket.setsockopt(zmq.MAXMSGSIZE, LONGEST_MESSAGE)
        self._socket.setsockopt(zmq.RCVTIMEO, round(1000 * POLL_SECONDS))
        self._silence = zmq.Again
        try:
            self._socket.bind(address)
        except zmq.ZMQError as error:
            self.close()
            reason = zmq.strerror(error.errno or 0)
            raise InputError(f"cannot listen on {address}: {reason}") from None
        self.address = self._socket.getsockopt_string(zmq.LAST_ENDPOINT)
        self._turbines = turbines
        self._waiting: list[tuple[list[bytes], Message]] = []
        self.reset()

    def reset(self) -> None:
        """Forget the run so far."""
        self.time = 0  # the last whole second that every turbine has reached
        self.latest: dict[int, Message] = {}  # of those answered, by the turbine's index

    @property
    def waiting(self) -> list[int]:
        """The ids of the turbines that have passed the second, and wait for the others."""
        return sorted(message.turbine for _, message in self._waiting)

    def second(
        self, rating: Callable[[Message], float], idle: Callable[[float], None]
    ) -> list[list[Message]] | None:
        """Each turbine's messages of the next second, or `None` if all have ended their run.

        `rating` gives the answer to a message, as a share of rated power. `idle` is told of the
        seconds that have passed in silence, and may raise.
        """
        end, n = self.time + 1, self._turbines
        heard: list[list[Message]] = [[] for _ in range(n)]
        queue, self._waiting = deque(self._waiting), []
        while queue or not (self._waiting and self._reached(end)):
            sender, message = queue.popleft() if queue else self._receive(idle)
            self._check(sender, message, end)
            if message.time > end + TOLERANCE and not message.last:
                self._waiting.append((sender, message))
                continue
            self._socket.send_multipart([*sender, answer(rating(message))])
            self.latest[message.turbine - 1] = message
            if message.status >= FIRST_CALL:
                heard[message.turbine - 1].append(message)
            elif sum(other.last for other in self.latest.values()) == n:
                return None
        self.time = end
        return heard

    def close(self) -> None:
        self._context.destroy()

    def _reached(self, end: int) -> bool:
        latest = self.latest.values()
        return sum(m.last or m.time > end - TOLERANCE for m in latest) == self._turbines

    def _receive(self, idle: Callable[[float], None]) -> tuple[list[bytes], Message]:
        polls = 0  # counted and not timed, so that a suspension is no silence
        while True:
            try:
                *sender, data = self._socket.recv_multipart()
            except self._silence:
                polls += 1
            else:
                return sender, parse(data)
            idle(polls * POLL_SECONDS)

    def _check(self, sender: list[bytes], message: Message, end: int) -> None:
        number, n = message.turbine, self._turbines
        if not 1 <= number <= n:
            raise ProtocolError(
                f"has a turbine with ZMQ_ID = {number}, but the farm's are 1 to {n};"
                " number them in the order of the farm file"
            )
        before = self.latest.get(number - 1)
        if before is None:
            if message.time > end + TOLERANCE:
                raise ProtocolError(
                    f"is already at {message.time:g} s with turbine {number}; start it from 0 s"
                )
        elif message.status == FIRST_CALL and before.time > TOLERANCE:
            self._waiting = [(sender, message)]
            raise Restarted(f"has started again after {before.time:g} s")
        elif message.last or message.status == CHECKPOINT:  # these repeat the time
            return
        elif before.last or message.time < before.time + TOLERANCE or number in self.waiting:
            raise ProtocolError(
                f"sent {message.time:g} s after {before.time:g} s with ZMQ_ID = {number};"
                " give every turbine a ZMQ_ID of its own"
            )
        elif message.time > math.floor(before.time + TOLERANCE) + 1 + TOLERANCE:
            raise ProtocolError(
                f"went from {before.time:g} s to {message.time:g} s with turbine {number};"
                " set ZMQ_UpdatePeriod to 0.1, or another whole fraction of a second"
            )
