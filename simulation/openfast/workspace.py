"""A scratch folder and the programs that run in it. Neither outlives this process."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from windmpc.design.errors import ToolchainError

LOG_LINES = 15
POLL_SECONDS = 0.2
# The guard waits for the end of a pipe that only this process holds, so it acts however this
# process ends. It is no child of ours, which keeps it from those who kill a worker's whole tree.
_GUARD = 'exec 3<&0; (trap "" TERM HUP; read _ <&3; kill -TERM 0; rm -rf "$0"; kill -KILL 0) &'


class Workspace:
    """Runs one program at a time in `folder`, with its output in a log. Call `close`."""

    def __init__(self) -> None:
        if sys.platform == "win32":
            raise ToolchainError("FAST.Farm and ROSCO are not run on Windows itself; use WSL")
        try:
            self.folder = Path(tempfile.mkdtemp(prefix="windmpc-"))
        except OSError as error:
            raise ToolchainError(
                f"cannot make a scratch folder: {error}; set TMPDIR to one that you can write to"
            ) from error
        self._log = self.folder / "log.txt"
        self._guard = subprocess.Popen(
            ["/bin/sh", "-c", _GUARD, self.folder],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            process_group=0,
        )
        self._guard.wait()
        self._process: subprocess.Popen[bytes] | None = None
        self._name, self._closed = "", False

    def start(self, command: Sequence[str | Path], **variables: str) -> None:
        """Start a program, on one thread unless the user has asked for more."""
        self._name = Path(command[0]).name
        threads = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        try:
            with self._log.open("wb") as log:
                self._process = subprocess.Popen(
                    command,
                    cwd=self.folder,
                    env=threads
                    | dict(os.environ)
                    | {"GFORTRAN_UNBUFFERED_PRECONNECTED": "y"}
                    | variables,
                    stdin=subprocess.DEVNULL,
                    stdout=log,
                    stderr=subprocess.STDOUT,
                    process_group=self._guard.pid,
                )
        except OSError as error:
            raise ToolchainError(f"cannot start {command[0]}: {error.strerror}") from error

    def run(self, command: Sequence[str | Path], patience: float) -> None:
        """Run a program to its end, which must be a good one within `patience` seconds."""
        self.start(command)
        assert self._process is not None
        for _ in range(max(round(patience / POLL_SECONDS), 1)):  # a suspension does not count
            with suppress(subprocess.TimeoutExpired):
                if self._process.wait(POLL_SECONDS):
                    self.check_running()
                return
        raise self.failure(f"hangs: it has not finished in {patience:g} s")

    def check_running(self) -> None:
        """Raise `ToolchainError` if the program has ended."""
        assert self._process is not None
        if (status := self._process.poll()) is not None:
            how = signal.strsignal(-status) if status < 0 else f"exit status {status}"
            raise self.failure(f"stopped before its work was done ({how})")

    def failure(self, problem: str) -> ToolchainError:
        """The error that names the program and its problem, with the end of its log."""
        with self._log.open("rb") as log:
            log.seek(max(self._log.stat().st_size - 4000, 0))
            text = log.read().decode(errors="replace")
        lines = ["".join(filter(str.isprintable, line)).strip() for line in text.splitlines()]
        end = "".join(f"\n  {line}" for line in list(filter(None, lines))[-LOG_LINES:])
        said = f"The end of its log:{end}" if end else "Its log is empty."
        return ToolchainError(f"{self._name} {problem}. {said}")

    def close(self) -> None:
        """End the program and all that it started, and remove the folder."""
        if self._closed:
            return
        self._closed = True
        try:
            if self._process is not None:
                self._process.kill()
                self._process.wait()
            shutil.rmtree(self.folder, ignore_errors=True)
            # Last, since the guard finishes the work if this process is killed on the way.
            with suppress(ProcessLookupError):
                os.killpg(self._guard.pid, signal.SIGKILL)
            shutil.rmtree(self.folder, ignore_errors=True)  # what the program's children wrote
        finally:
            assert self._guard.stdin is not None
            self._guard.stdin.close()
