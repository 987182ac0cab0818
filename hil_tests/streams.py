"""Byte streams to a target: a serial port, or the standard input and output of an emulator."""

import shutil
import socket
import subprocess
from collections.abc import Sequence
from tempfile import TemporaryFile
from typing import Protocol

import serial

from windmpc.design.errors import InputError
from windmpc.hil_tests.target import TargetError

_PATIENCE = 30.0  # s that a write may take
_POLL = 0.05  # s that a read waits


class Stream(Protocol):
    def write(self, data: bytes) -> None: ...

    def read(self) -> bytes:
        """What has arrived, after a short wait if nothing has."""

    def power_cycle(self) -> bool:
        """Restart the other end, if that can be done from here."""

    def close(self) -> None: ...


class PortStream:
    """A serial port with 8 data bits, no parity and one stop bit."""

    def __init__(self, port: str, baud: int) -> None:
        try:
            self._port = serial.Serial(
                port, baud, timeout=_POLL, write_timeout=_PATIENCE, exclusive=True
            )
        except (OSError, ValueError, OverflowError) as error:
            raise InputError(f"cannot use the serial port {port}: {error}") from error

    def write(self, data: bytes) -> None:
        try:
            self._port.write(data)
        except OSError as error:
            raise TargetError(f"cannot write to {self._port.name}: {error}") from error

    def read(self) -> bytes:
        try:
            return self._port.read(max(self._port.in_waiting, 1))
        except OSError as error:
            raise TargetError(f"cannot read from {self._port.name}: {error}") from error

    def power_cycle(self) -> bool:
        return False

    def close(self) -> None:
        self._port.close()


class ProcessStream:
    """A child process, which lives until `close`."""

    def __init__(self, command: Sequence[str]) -> None:
        self._command = list(command)
        self._start()

    def _start(self) -> None:
        # An emulator outlives a harness that is killed, unless the kernel is told to end it too.
        guard = ["setpriv", "--pdeathsig", "KILL"] if shutil.which("setpriv") else []
        self._errors = TemporaryFile()  # noqa: SIM115
        self._socket, theirs = socket.socketpair()
        with theirs:
            self._process = subprocess.Popen(
                guard + self._command,
                stdin=theirs.fileno(),
                stdout=theirs.fileno(),
                stderr=self._errors,
            )

    def write(self, data: bytes) -> None:
        self._socket.settimeout(_PATIENCE)
        try:
            self._socket.sendall(data)
        except OSError as error:
            raise self._gone() from error

    def read(self) -> bytes:
        self._socket.settimeout(_POLL)
        try:
            data = self._socket.recv(65536)
        except TimeoutError:
            return b""
        except OSError as error:
            raise self._gone() from error
        if not data:
            raise self._gone()
        return data

    def power_cycle(self) -> bool:
        self.close()
        self._start()
        return True

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self._socket.close()
        self._errors.close()

    def _gone(self) -> TargetError:
        self._errors.seek(0)
        said = self._errors.read().decode(errors="replace").strip()
        return TargetError(f"{self._command[0]} stopped" + (f": {said}" if said else ""))
