"""Find and run the C compiler."""

import os
import shlex
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from windmpc.design.errors import ToolchainError

# Without contraction, every IEEE 754 target gives the same bits. Vectorising the unrolled solver
# doubles the time to compile it and gains nothing.
C_FLAGS = ("-std=c99", "-O2", "-fno-tree-vectorize", "-ffp-contract=off", "-fno-math-errno")

_CURE = (
    "Install gcc or clang (Debian and Ubuntu: apt install build-essential; Fedora: dnf install gcc;"
    " macOS: xcode-select --install; Windows: mingw-w64), or set CC to your compiler."
)


def host_compiler() -> list[str]:
    """The command in `CC`, or else the first of cc, gcc and clang on the path."""
    # On Windows a backslash parts folders, and escapes nothing.
    if command := shlex.split(os.environ.get("CC", "").replace(os.sep, "/")):
        if shutil.which(command[0]) is None:
            raise ToolchainError(
                f"CC names the C compiler {command[0]!r}, which was not found. {_CURE}"
            )
        return command
    for name in ("cc", "gcc", "clang"):
        if shutil.which(name):
            return [name]
    raise ToolchainError(f"windmpc needs a C compiler and found none. {_CURE}")


def host_command() -> list[str]:
    """The host's compiler with `C_FLAGS`. A level of optimisation in `CC` overrides theirs."""
    compiler = host_compiler()
    return [*compiler, *C_FLAGS, *(word for word in compiler if word.startswith("-O"))]


def run_compiler(command: Sequence[str | Path], cwd: Path) -> str:
    """Run a build tool and return what it printed."""
    try:
        done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, errors="replace")
    except OSError as error:
        raise ToolchainError(f"cannot run {command[0]}: {error.strerror}. {_CURE}") from error
    if done.returncode:
        output = (done.stdout + done.stderr).strip()[-3000:]
        raise ToolchainError(
            f"the compiler {command[0]} failed with status {done.returncode}:\n{output}"
        )
    return done.stdout
