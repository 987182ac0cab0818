"""Build the cffi extension for a structure on first use, and load it."""

import hashlib
import importlib.util
import os
import re
import sys
import sysconfig
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import redirect_stdout
from importlib.metadata import version
from io import StringIO
from pathlib import Path
from types import ModuleType

from windmpc.codegen.compiler import C_FLAGS, host_command, run_compiler
from windmpc.codegen.files import write_files
from windmpc.codegen.lanes import host_lanes
from windmpc.codegen.package import code_files
from windmpc.codegen.structure import Structure
from windmpc.design.cache import cached_directory
from windmpc.design.errors import ToolchainError
from windmpc.design.interface.config import Config

_SOLVERS = "src/windmpc_block.c", "src/windmpc_solver.c"
# What the reference and the benchmarks use, beside the public header.
_INNER = """
typedef ... windmpc_state;
typedef ... windmpc_stage;
typedef ... windmpc_parameters;
windmpc_state *windmpc_state_of(windmpc_controller *);
const windmpc_stage *windmpc_begin_step(windmpc_controller *, const windmpc_input *);
void windmpc_end_step(windmpc_controller *, const double *, windmpc_output *);
double windmpc_condense(const windmpc_stage *, windmpc_parameters *);
"""
_loaded: dict[tuple[Structure, tuple[str, ...]], ModuleType] = {}
_lock = threading.Lock()


def load_extension(structure: Structure, config: Config) -> ModuleType:
    """The module with `ffi` and `lib`. It holds no design and no state, so controllers share it."""
    lanes = host_lanes()[1] if structure.block else ()
    with _lock:
        if (structure, lanes) not in _loaded:
            _loaded[structure, lanes] = _load(structure, config, lanes)
        return _loaded[structure, lanes]


def _load(structure: Structure, config: Config, lanes: tuple[str, ...]) -> ModuleType:
    """`lanes` is part of the cache's key, so computers that share it each get their own build."""
    files = code_files(structure, config)
    suffix = sysconfig.get_config_var("EXT_SUFFIX")
    key = [
        suffix,
        version("cffi"),
        os.environ.get("CC", ""),
        _INNER,
        *C_FLAGS,
        *lanes,
        *files.values(),
    ]
    name = "_windmpc_" + hashlib.sha256("\0".join(key).encode()).hexdigest()[:16]
    folder = cached_directory(
        f"extension-{structure.name}",
        [name],
        lambda draft: _build(draft, files, name, suffix, lanes),
    )
    spec = importlib.util.spec_from_file_location(name, folder / (name + suffix))
    assert spec and spec.loader
    try:
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
    except ImportError as error:
        raise ToolchainError(
            f"cannot load the solver: {error}. Delete {folder} to rebuild it."
        ) from error
    return module


def _build(
    folder: Path, files: dict[str, str], name: str, suffix: str, lanes: tuple[str, ...]
) -> None:
    from cffi import FFI

    compiler = host_command()
    include = Path(sysconfig.get_path("include"))
    if not (include / "Python.h").is_file():
        raise ToolchainError(
            f"Python's C headers are not in {include}. Install them"
            " (Debian and Ubuntu: apt install python3-dev; Fedora: dnf install python3-devel)."
        )
    print("Compiling the solver (once; it is cached) ...", file=sys.stderr)
    start = time.perf_counter()
    write_files(folder, files)
    header = files["include/windmpc.h"]
    ffi = FFI()
    ffi.cdef(re.sub(r"(?m)^extern const .*", "", header.split("#endif")[1].split("#ifdef")[0]))
    ffi.cdef(_INNER)
    ffi.set_source(name, '#include "windmpc_solve.h"\n#include "windmpc_step.h"')
    with redirect_stdout(StringIO()):
        ffi.emit_c_code(str(folder / "module.c"))

    def compile_one(source: str) -> str:
        flags = [*lanes, "-fPIC", "-fvisibility=hidden", "-Iinclude", "-Isrc", f"-I{include}"]
        run_compiler([*compiler, *flags, "-c", source, "-o", f"{source}.o"], folder)
        return f"{source}.o"

    # The solver takes longest, so it starts first.
    sources = sorted((n for n in files if n.endswith(".c")), key=lambda n: n not in _SOLVERS)
    with ThreadPoolExecutor(2) as pool:
        objects = list(pool.map(compile_one, [*sources, "module.c"]))
    link = ["-undefined", "dynamic_lookup"] if sys.platform == "darwin" else []
    if sys.platform == "win32":  # a DLL must name the library of every symbol that it takes
        link = ["-static-libgcc", str(Path(sys.base_prefix) / "python3.dll")]
    run_compiler([*compiler, "-shared", *objects, *link, "-lm", "-o", name + suffix], folder)
    for path in objects:
        (folder / path).unlink()
    print(f"Compiled in {time.perf_counter() - start:.0f} s.", file=sys.stderr)
