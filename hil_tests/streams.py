"""Byte streams to a target: a serial port, or the standard input and output of an emulator."""

import shutil
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from io import BufferedReader, BufferedWriter
from queue import Empty, SimpleQueue
from subprocess import PIPE
from tempfile import TemporaryFile
from threading import Thread
from typing import Protocol

import serial

from windmpc.design.errors import InputError
from windmpc.hil_tests.target import TargetError

_PATIENCE = 30.0  # s that a write may take
_POLL = 0.05  # s that a read waits
_LAST_WORDS = 4000  # characters of a stopped process's errors that are shown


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
    """A child process, which lives until `close`. Threads serve its pipes, which may block."""

    def __init__(self, command: Sequence[str]) -> None:
        self._command = list(command)
        self._start()

    def _start(self) -> None:
        # An emulator outlives a harness that is killed, unless the kernel is told to end it too.
        guard = ["setpriv", "--pdeathsig", "KILL"] if shutil.which("setpriv") else []
        self._errors = TemporaryFile("a+b")  # noqa: SIM115
        self._process = subprocess.Popen(
            guard + self._command, stdin=PIPE, stdout=PIPE, stderr=self._errors
        )
        self._outgoing, self._incoming = SimpleQueue[bytes | None](), SimpleQueue[bytes | None]()
        Thread(target=_send, args=(self._outgoing, self._process.stdin), daemon=True).start()
        Thread(target=_receive, args=(self._process.stdout, self._incoming), daemon=True).start()

    def write(self, data: bytes) -> None:
        self._outgoing.put(data)

    def read(self) -> bytes:
        try:
            data = self._incoming.get(timeout=_POLL)
        except Empty:
            return b""
        if data is None:
            self._incoming.put(None)
            said = self.errors().strip()[-_LAST_WORDS:]
            raise TargetError(f"{self._command[0]} stopped" + (f": {said}" if said else ""))
        return data

    def errors(self) -> str:
        """What the process has written to standard error."""
        self._errors.seek(0)
        return self._errors.read().decode(errors="replace")

    def power_cycle(self) -> bool:
        self.close()
        self._start()
        return True

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self._outgoing.put(None)
        self._errors.close()


def _send(queue: SimpleQueue[bytes | None], pipe: BufferedWriter) -> None:
    with suppress(OSError), pipe:  # the reader reports a process that has gone
        while (data := queue.get()) is not None:
            pipe.write(data)
            pipe.flush()


def _receive(pipe: BufferedReader, queue: SimpleQueue[bytes | None]) -> None:
    with suppress(OSError), pipe:
        while data := pipe.read1():
            queue.put(data)
    queue.put(None)
