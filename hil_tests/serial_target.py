"""A target behind the framed link of `windmpc_serial.h`."""

import struct
from collections.abc import Callable
from time import monotonic

import numpy as np

from windmpc.design.interface.signals import (
    FIRST_INPUT_FIELDS,
    FIRST_OUTPUT_FIELDS,
    INPUT_FIELDS,
    OUTPUT_FIELDS,
)
from windmpc.export.registers import wire_dtype, wire_input
from windmpc.hil_tests import frames
from windmpc.hil_tests.streams import Stream
from windmpc.hil_tests.target import (
    Answer,
    GridAnswer,
    Identity,
    LinkedTarget,
    NoAnswerError,
    Struct,
    TargetError,
)

_COST_UNITS = {1: "instructions", 2: "cycles", 3: "microseconds"}
_IDENTITY, _COUNTERS = struct.Struct(">x4I"), struct.Struct(">x5I")


class SerialTarget(LinkedTarget):
    """Owns `stream`. `timeout` is the seconds to wait for one reply."""

    def __init__(self, description: str, stream: Stream, turbines: int, timeout: float) -> None:
        self.description = description
        self._stream, self._timeout = stream, timeout
        self._turbines = turbines
        self._decoder = frames.Decoder()

    def identify(self) -> Identity:
        reply = self._ask(b"I", lambda m: m[:1] == b"i" and len(m) >= _IDENTITY.size)
        version, checksum, turbines, unit = _IDENTITY.unpack_from(reply)
        self.cost_unit = _COST_UNITS.get(unit)
        return Identity(version, checksum, turbines)

    def reset(self) -> None:
        if any(self._ask(b"R", lambda m: m[:1] == b"r")[1:]):
            raise TargetError("windmpc_init refused the design on the target")

    def restart(self) -> None:
        if not self._stream.power_cycle():
            self.reset()

    def exchange(self, sequence: int, inputs: Struct, latest: int) -> Answer:
        start = b"s" + latest.to_bytes(4, "big")
        reply = self._ask(self._request(sequence, inputs), lambda m: m.startswith(start))
        fields = OUTPUT_FIELDS if self.whole_structs else FIRST_OUTPUT_FIELDS
        layout = wire_dtype(fields, self._turbines)
        if len(reply) != (size := _COUNTERS.size + layout.itemsize):
            raise TargetError(f"the target's reply has {len(reply)} bytes in place of {size}")
        _, steps, refused, cost, stack = _COUNTERS.unpack_from(reply)
        output = np.frombuffer(reply, layout, offset=_COUNTERS.size)[0]
        return Answer(
            output["setpoints"].astype(float),
            output["rejected"].astype(np.int32),
            int(output["status"]),
            int(output["iterations"]),
            steps,
            refused,
            cost,
            stack,
            GridAnswer.of(output) if self.whole_structs else None,
            int(output["limited"]) if self.whole_structs else None,
            float(output["uncertainty"]) if self.whole_structs else None,
        )

    def send_cut(self, sequence: int, inputs: Struct) -> None:
        frame = frames.encode(self._request(sequence, inputs))
        self._stream.write(frame[: len(frame) // 2])

    def send_corrupt(self, sequence: int, inputs: Struct) -> None:
        data = bytearray(frames.checksummed(self._request(sequence, inputs)))
        data[6] ^= 0x10  # halves or doubles the demand
        self._stream.write(frames.enclosed(bytes(data)))

    def close(self) -> None:
        self._stream.close()

    def _request(self, sequence: int, inputs: Struct) -> bytes:
        fields = INPUT_FIELDS if self.whole_structs else FIRST_INPUT_FIELDS
        return b"S" + sequence.to_bytes(4, "big") + wire_input(inputs, fields)

    def _ask(self, request: bytes, wanted: Callable[[bytes], bool]) -> bytes:
        """Replies to earlier requests may still be on their way; they are passed over."""
        self._stream.write(frames.encode(request))
        deadline = monotonic() + self._timeout
        while monotonic() < deadline:
            for message in self._decoder.feed(self._stream.read()):
                if wanted(message):
                    return message
        raise NoAnswerError(f"no answer within {self._timeout:g} s")
