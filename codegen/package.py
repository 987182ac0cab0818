"""The controller's C sources: the hand-written step around the generated solver."""

import os
import re
import subprocess
import sys
import time
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

import numpy as np

from windmpc.codegen.block import block_header
from windmpc.codegen.files import read_files
from windmpc.codegen.headers import private_headers, public_header
from windmpc.codegen.render import render
from windmpc.codegen.revision import revision
from windmpc.codegen.sources import GENERATOR_SOURCES, hand_written
from windmpc.codegen.structure import Structure
from windmpc.design.cache import cached_directory
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.config import Config
from windmpc.design.interface.diagnostics import DIAGNOSTIC_FIELDS
from windmpc.design.interface.signals import struct_dtype
from windmpc.design.interface.stage import STAGE
from windmpc.design.interface.state import STATES
from windmpc.design.offline.farm_to_config import configure

_GENERATOR_PACKAGES = "cvxpy", "cvxpygen", "qocogen", "qdldl"
_PROBLEM = "src/windmpc_problem.h"


def core_files(farm: Farm) -> dict[str, str]:
    """The whole controller with its design, as text by relative path."""
    config = configure(farm)
    numbers = render("windmpc_design.c.j2", config=config)
    return code_files(Structure.of(farm), config) | {"src/windmpc_design.c": numbers}


def code_files(structure: Structure, config: Config) -> dict[str, str]:
    """All but the design's numbers: only the shapes of `config` matter here."""
    if structure.block:
        files = {_PROBLEM: block_header(structure)}
    else:
        files = read_files(_solver_folder(replace(structure, types=1)))
    words = _memory_words(structure, files[_PROBLEM])
    files |= hand_written(structure) | private_headers(structure.mode)
    files["src/windmpc_revision.h"] = render("windmpc_revision.h.j2", revision=revision(structure))
    return files | {"include/windmpc.h": public_header(structure, config, words)}


def parameter_layout(problem_header: str) -> np.dtype[np.void]:
    """That of `windmpc_parameters`, from the text of `windmpc_problem.h`."""
    members = re.findall(r"double (\w+)\[(.+)\];", problem_header)
    return np.dtype([(name, float, tuple(map(int, sizes.split("][")))) for name, sizes in members])


def _memory_words(structure: Structure, problem_header: str) -> int:
    """Doubles enough for the state, the diagnostics and the scratch. The C checks that they are."""
    solver = re.search(r"WINDMPC_SOLVER_WORDS (\d+)", problem_header)
    assert solver
    n, horizon = structure.turbines, structure.horizon
    structs = (
        STATES[structure.mode].dtype(n, horizon),
        struct_dtype(DIAGNOSTIC_FIELDS, n),
        parameter_layout(problem_header),
    )
    shared = max(int(solver[1]), STAGE.dtype(n, horizon).itemsize // 8)
    # The rest of `windmpc_scratch`, with a few words to spare.
    other_scratch = (
        n * (9 if structure.mode == "paper" else 35 + horizon) + 52 + 72 * structure.types
    )
    return sum(struct.itemsize for struct in structs) // 8 + shared + other_scratch


def _solver_folder(structure: Structure) -> Path:
    def generate(folder: Path) -> None:
        print(
            f"Generating the {structure.backend} solver for {structure.turbines} turbines"
            f" in {structure.mode} mode (once; it is cached) ...",
            file=sys.stderr,
        )
        command = [sys.executable, "-P", "-m", "windmpc.codegen.generate", structure.mode]
        command += [str(structure.turbines), str(structure.horizon), str(folder)]
        start = time.perf_counter()
        environment = os.environ | {"PYTHONHASHSEED": "0"}
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        if done.returncode:
            raise ToolchainError(f"generating the solver failed:\n{done.stderr[-3000:]}")
        print(f"Generated in {time.perf_counter() - start:.0f} s.", file=sys.stderr)

    key = [version(name) for name in _GENERATOR_PACKAGES]
    key += [path.read_text("utf-8") for path in GENERATOR_SOURCES]
    return cached_directory(f"solver-{structure.name}", key, generate)
