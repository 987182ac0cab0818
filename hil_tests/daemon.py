"""Run a package's Modbus daemon on a free loopback port."""

import re
from pathlib import Path
from time import monotonic

from windmpc.hil_tests.streams import ProcessStream
from windmpc.hil_tests.target import TargetError

_START_TIME = 60.0  # s; the daemon runs its self-test first


class Daemon:
    """Listens on `port` from construction until `close`."""

    def __init__(self, program: Path, watchdog_ms: int = 600_000) -> None:
        self._command = [str(program), "--watchdog-ms", str(watchdog_ms)]
        self.port = 0
        self._start()

    def restart(self) -> None:
        """Kill it, and start it again on the same port."""
        self.close()
        self._start()

    def close(self) -> None:
        self._process.close()

    def _start(self) -> None:
        self._process = ProcessStream([*self._command, "--port", str(self.port)])
        said, deadline = b"", monotonic() + _START_TIME
        try:
            while not (found := re.search(rb"listening on 127\.0\.0\.1:(\d+)\n", said)):
                if monotonic() > deadline:
                    raise TargetError(f"the daemon did not listen within {_START_TIME:g} s")
                said += self._process.read()
        except BaseException:
            self.close()
            raise
        self.port = int(found[1])
