"""Which vector instructions the block solver is built with, on this computer."""

import os
import platform
from importlib import import_module

from windmpc.design.errors import ToolchainError

# Name: the compiler's flag. They are in the order of preference.
_X86 = {"avx512": "-mavx512f", "avx2": "-mavx2", "sse2": "-msse2"}
_FEATURES = {"avx512": "AVX512F", "avx2": "AVX2", "sse2": "SSE2"}


def runnable_lanes() -> dict[str, tuple[str, ...]]:
    """The flags of each build that this processor can run, the widest first."""
    # NumPy has asked both the processor and the operating system.
    found = getattr(import_module("numpy._core._multiarray_umath"), "__cpu_features__", {})
    builds: dict[str, tuple[str, ...]] = {
        name: (flag,) for name, flag in _X86.items() if found.get(_FEATURES[name])
    }
    if platform.machine().lower() in ("aarch64", "arm64"):
        builds["neon"] = ()
    return builds | {"portable": ("-DWINDMPC_PORTABLE",)}


def host_lanes() -> tuple[str, tuple[str, ...]]:
    """The widest build's name and flags, or those of the one in `WINDMPC_LANES`."""
    builds = runnable_lanes()
    name = os.environ.get("WINDMPC_LANES", "").strip().lower() or next(iter(builds))
    if name not in builds:
        raise ToolchainError(
            f"WINDMPC_LANES is {name!r}, which this processor cannot run; unset it, or choose"
            f" from {', '.join(builds)}"
        )
    return name, builds[name]
