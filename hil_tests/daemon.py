"""Run a package's Modbus daemon on a free loopback port."""

import re
from collections.abc import Sequence
from pathlib import Path
from time import monotonic

from windmpc.hil_tests.streams import ProcessStream
from windmpc.hil_tests.target import TargetError

_PATIENCE = 60.0  # s; the daemon runs its self-test first


class Daemon:
    """Listens on `port` from construction until `close`."""

    def __init__(
        self, program: Path, watchdog_ms: int = 600_000, options: Sequence[str] = ()
    ) -> None:
        self._command = [str(program), "--watchdog-ms", str(watchdog_ms), *options]
        self.port = 0
        self._start()

    def restart(self) -> None:
        """Kill it, and start it again on the same port."""
        self.close()
        self._start()

    def advance(self, milliseconds: int) -> None:
        """Move a daemon with `--clock stdin` on, and wait for the steps that fall due."""
        self._process.write(b"%d\n" % milliseconds)
        self._expect(rb" ms\n", "move its clock on")

    def log(self) -> str:
        """All that it has logged since it started."""
        return self._process.errors()

    def close(self) -> None:
        self._process.close()

    def _start(self) -> None:
        self._process = ProcessStream([*self._command, "--port", str(self.port)])
        try:
            self.port = int(self._expect(rb"listening on 127\.0\.0\.1:(\d+)\n", "listen")[1])
        except BaseException:
            self.close()
            raise

    def _expect(self, pattern: bytes, action: str) -> re.Match[bytes]:
        said, deadline = b"", monotonic() + _PATIENCE
        while not (found := re.search(pattern, said)):
            if monotonic() > deadline:
                raise TargetError(f"the daemon did not {action} within {_PATIENCE:g} s")
            said += self._process.read()
        return found
