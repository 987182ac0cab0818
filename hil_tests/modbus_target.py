"""A target behind the register map, over Modbus TCP."""

import logging
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from time import monotonic, sleep
from typing import Any

import numpy as np
from pymodbus import ModbusException
from pymodbus.client import ModbusTcpClient

from windmpc.design.interface.signals import EXPORT_LIMIT, FIRST_INPUT_FIELDS, SITE_FIELDS
from windmpc.export.registers import (
    HOLDING_FIELDS,
    READING_FIELDS,
    SIGNATURE,
    STALE,
    register_map,
    wire_dtype,
    wire_input,
)
from windmpc.hil_tests.daemon import Daemon
from windmpc.hil_tests.target import (
    Answer,
    GridAnswer,
    Identity,
    LinkedTarget,
    NoAnswerError,
    Struct,
    TargetError,
)

MOST_READ, MOST_WRITTEN = 125, 123  # registers in one request
_POLL = 0.002  # s between looks at a device that is still computing
_WRITE_REFUSALS = {
    1: "this computer must be in its --allow-demand and --allow-measurements",
    6: "another master owns it, so it may be running a farm; stop that and wait for the watchdog",
}

logging.getLogger("pymodbus").setLevel(logging.CRITICAL)  # its errors reach us as exceptions too


class ModbusTarget(LinkedTarget):
    """Any device with the map. `timeout` is the seconds to wait for one answer."""

    def __init__(self, host: str, port: int, turbines: int, timeout: float, unit: int = 1) -> None:
        self.description = f"the Modbus device at {host}:{port}"
        self._turbines, self._timeout, self._unit = turbines, timeout, unit
        self._client = self._new_client(host, port)
        self._holding = register_map(HOLDING_FIELDS, turbines)
        self._readings = register_map(READING_FIELDS, turbines)
        self._driven = False

    def identify(self) -> Identity:
        head = self._read("signature", "stale")
        if head["signature"] != SIGNATURE:
            raise TargetError("the device answers, but not with the windmpc register map")
        if not head["stale"] and not self._driven:
            raise TargetError(
                "another client is sending the device inputs, so it may be running a farm;"
                " stop that client and wait for the watchdog"
            )
        numbers = (head[name] for name in ("interface_version", "checksum", "turbines"))
        return Identity(*(int(number) % 2**32 for number in numbers))

    def reset(self) -> None:
        self._driven = True
        self._write(self._holding["reset"].address, [0, 1])
        block = self._wait(lambda block: block["steps"] == 0)
        if block["status"] != STALE or block["setpoints"].any() or block["watts"].any():
            raise TargetError(
                f"after a reset the device must show the status {STALE} and set-points of 0, and it"
                f" shows {block['status']} and up to {block['setpoints'].max():.9g} W"
                f" ({block['watts'].max()} in watts)"
            )

    def exchange(self, sequence: int, inputs: Struct, latest: int) -> Answer:
        # A stale device rightly takes any number, so it is sent no overtaken input.
        if sequence == latest or not self._read("stale", "stale")["stale"]:
            if self.whole_structs:
                self._write_later(inputs)
            self._write(self._holding["sequence"].address, self._words(sequence, inputs, sequence))
        block = self._wait(lambda block: block["sequence"] == block["sequence_end"] == latest)
        if block["status"] == STALE and sequence == latest:
            raise TargetError("the answer was stale when it was read; lengthen the watchdog time")
        _check_copies(block)
        answer = Answer(
            block["setpoints"].astype(float),
            block["rejected"].astype(np.int32),
            int(block["status"]),
            int(block["iterations"]),
            int(block["steps"]),
            int(block["refused"]),
        )
        if not self.whole_structs:
            return answer
        later = self._read("target", "uncertainty")
        return replace(
            answer,
            grid=GridAnswer.of(later),
            limited=int(later["limited"]),
            uncertainty=float(later["uncertainty"]),
        )

    def send_cut(self, sequence: int, inputs: Struct) -> None:
        words = self._words(sequence, inputs, sequence)
        self._write(self._holding["sequence"].address, words[: len(words) // 2])
        self._disconnect()

    def send_corrupt(self, sequence: int, inputs: Struct) -> None:
        """TCP checks the bytes, so the damage here is an input torn between two steps."""
        words = self._words(sequence, inputs, sequence - 1)
        words[2] ^= 0x10  # halves or doubles the demand
        self._write(self._holding["sequence"].address, words)

    def close(self) -> None:
        if self._driven:
            # Answers to a simulated farm must not stay in the device, marked as good.
            with suppress(TargetError):
                self.reset()
        self._disconnect()

    def _new_client(self, host: str, port: int) -> ModbusTcpClient:
        return ModbusTcpClient(host, port=port, timeout=self._timeout, retries=0)

    def _disconnect(self) -> None:
        self._client.close()  # type: ignore[no-untyped-call]

    def _write_later(self, inputs: Struct) -> None:
        """Those from `meter` on. To write an optional one is to have it."""
        site = SITE_FIELDS if inputs["has_reserve"] else SITE_FIELDS[:-1]
        for fields in [site, (EXPORT_LIMIT,)] if inputs["has_export_limit"] else [site]:
            words = _as_words(wire_input(inputs, fields))
            self._write(self._holding[fields[0].name].address, words)

    def _words(self, sequence: int, inputs: Struct, sequence_end: int) -> list[int]:
        body = wire_input(inputs, FIRST_INPUT_FIELDS)
        data = sequence.to_bytes(4, "big") + body + sequence_end.to_bytes(4, "big")
        return _as_words(data)

    def _wait(self, ready: Callable[[Any], bool]) -> Any:
        deadline = monotonic() + self._timeout
        while not ready(block := self._read("stale", "sequence_end")):
            if monotonic() > deadline:
                raise NoAnswerError(f"no answer within {self._timeout:g} s")
            sleep(_POLL)
        return block

    def _read(self, first: str, last: str) -> Any:
        start, end = self._readings[first].address, self._readings[last].end
        words: list[int] = []
        for address in range(start, end, MOST_READ):
            count = min(MOST_READ, end - address)
            words += self._call(self._client.read_input_registers, address, count=count).registers
        if len(words) != end - start:
            raise TargetError(f"the device sent {len(words)} registers in place of {end - start}")
        fields = tuple(r.field for r in self._readings.values() if start <= r.address < end)
        return np.array(words, ">u2").view(wire_dtype(fields, self._turbines))[0]

    def _write(self, address: int, words: list[int]) -> None:
        for offset in range(0, len(words), MOST_WRITTEN):
            part = words[offset : offset + MOST_WRITTEN]
            self._call(self._client.write_registers, address + offset, values=part)

    def _call(self, request: Callable[..., Any], address: int, **arguments: object) -> Any:
        try:
            reply = request(address, device_id=self._unit, **arguments)
        except (ModbusException, OSError) as error:
            self._disconnect()
            raise NoAnswerError(
                f"no connection, or no answer within {self._timeout:g} s"
            ) from error
        if reply.isError():
            code = reply.exception_code
            cause = _WRITE_REFUSALS.get(code) if "values" in arguments else None
            raise TargetError(
                f"the device refused register {address} with exception {code};"
                f" {cause or 'it does not have the windmpc register map'}"
            )
        return reply


def _as_words(data: bytes) -> list[int]:
    return [int(word) for word in np.frombuffer(data, ">u2")]


def _check_copies(block: Any) -> None:
    """A client may use `stale` in place of the status, and `watts` in place of the set-points."""
    if block["stale"] and block["status"] != STALE:
        raise TargetError(f"the register stale is set, but the status is {block['status']}")
    setpoints, watts = block["setpoints"], block["watts"]
    fits = (setpoints >= 0) & (setpoints < 2**31)  # any other fails the check of the range
    for turbine in np.flatnonzero(fits & (watts != np.floor(setpoints))):
        raise TargetError(
            f"turbine {turbine + 1} has {watts[turbine]} in the register watts, and its set-point"
            f" is {setpoints[turbine]:.9g} W"
        )


class DaemonTarget(ModbusTarget):
    """The package's daemon on loopback. It starts on first contact, where a failure is reported."""

    def __init__(self, program: Path, turbines: int, timeout: float) -> None:
        super().__init__("127.0.0.1", 0, turbines, timeout)
        self.description = "the Modbus daemon on this computer's loopback"
        self._program = program
        self._daemon: Daemon | None = None

    def identify(self) -> Identity:
        if self._daemon is None:
            self._daemon = Daemon(self._program)
            self._client = self._new_client("127.0.0.1", self._daemon.port)
        return super().identify()

    def restart(self) -> None:
        """The connection is left to break, as it would with a real device."""
        assert self._daemon
        self._daemon.restart()

    def close(self) -> None:
        self._disconnect()
        if self._daemon:
            self._daemon.close()
