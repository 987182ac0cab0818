"""Compile and link a package's C for any target. Objects and programs are cached by content."""

import os
import posixpath
import re
import shutil
import subprocess
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from windmpc.codegen.compiler import C_FLAGS, host_command, run_compiler
from windmpc.codegen.files import write_files
from windmpc.design.cache import cached_directory

Files = Mapping[str, str]  # relative path → text


@dataclass(frozen=True)
class Toolchain:
    """A compiler with the flags that choose its target, and what it adds when linking."""

    command: tuple[str, ...]
    link_flags: tuple[str, ...] = ("-lm",)

    @classmethod
    def host(cls) -> "Toolchain":
        return cls(tuple(host_command()))


MINGW = Toolchain(("x86_64-w64-mingw32-gcc", *C_FLAGS))  # for 64-bit Windows, from elsewhere


def core_sources(files: Files) -> list[str]:
    """The C files of the controller itself."""
    return sorted(name for name in files if name.startswith("src/") and name.endswith(".c"))


def compile_objects(toolchain: Toolchain, files: Files, sources: Iterable[str]) -> list[Path]:
    """One object file for each of `sources`, with the compiler's other outputs beside it."""
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(lambda source: _compile(toolchain, files, source), sources))


def link_program(toolchain: Toolchain, files: Files, sources: Iterable[str]) -> Path:
    """The executable made of the controller, `sources`, and the C of the headers that they include.

    Linker scripts may be among `files`.
    """
    wanted = dict.fromkeys([*core_sources(files), *_with_their_parts(files, sources)])
    objects = [str(path) for path in compile_objects(toolchain, files, wanted)]
    scripts = {name: text for name, text in files.items() if name.endswith(".ld")}
    for_windows = os.name == "nt" or "mingw" in toolchain.command[0]
    program = "program.exe" if for_windows else "program"

    def build(folder: Path) -> None:
        write_files(folder, scripts)
        run_compiler([*toolchain.command, *objects, *toolchain.link_flags, "-o", program], folder)

    key = [*toolchain.command, *toolchain.link_flags, *objects, *scripts.values()]
    return cached_directory("program", key, build) / program


def _with_their_parts(files: Files, sources: Iterable[str]) -> list[str]:
    found = list(sources)
    for name in found:  # it grows on the way
        for header in re.findall(r'(?m)^#include "(.+)\.h"', files[name]):
            stem = posixpath.normpath(posixpath.join(posixpath.dirname(name), header))
            parts = f"{stem}.h", f"{stem}.c"
            found += [part for part in parts if part in files and part not in found]
    return [name for name in found if name.endswith(".c")]


def _compile(toolchain: Toolchain, files: Files, source: str) -> Path:
    # The controller sees only its own headers, so the slow solver is compiled once for all uses.
    folders = ("src/", "include/") if source.startswith("src/") else ("",)
    needed = {
        name: text
        for name, text in sorted(files.items())
        if name == source or (name.endswith(".h") and name.startswith(folders))
    }
    output = Path(source).with_suffix(".o").name

    def build(folder: Path) -> None:
        with TemporaryDirectory() as scratch:
            write_files(Path(scratch), needed)
            command = [*toolchain.command, "-Iinclude", "-Isrc", "-I.", "-c", source]
            run_compiler([*command, "-o", str(folder.resolve() / output)], Path(scratch))

    key = [_version(toolchain.command[0]), *toolchain.command, source, *needed, *needed.values()]
    return cached_directory("object", key, build) / output


@cache
def _version(compiler: str) -> str:
    path = shutil.which(compiler)
    if path is None:
        return ""
    return subprocess.run([path, "--version"], capture_output=True, text=True, check=False).stdout
