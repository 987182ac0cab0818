"""The controller's C sources: the hand-written step around the generated solver."""

import os
import re
import subprocess
import sys
import time
from importlib.metadata import version
from pathlib import Path

from windmpc import design
from windmpc.codegen.block import block_files
from windmpc.codegen.constants import tuning_constants
from windmpc.codegen.files import RUNTIME, read_files
from windmpc.codegen.render import render
from windmpc.codegen.structure import Structure
from windmpc.design.cache import cached_directory
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.config import Config
from windmpc.design.interface.signals import (
    INPUT_FIELDS,
    INTERFACE_VERSION,
    OUTPUT_FIELDS,
    Rejected,
    SetBy,
)
from windmpc.design.offline.farm_to_config import configure

_HERE = Path(__file__).parent
_BOTH_MODES = "step", "screen", "wind", "task", "solve", "condense", "check"
_GENERATOR_PACKAGES = "cvxpy", "cvxpygen", "qocogen", "qdldl"
_GENERATOR_SOURCES = (
    Path(design.__file__).parent / "problem" / "reduced.py",
    *(_HERE / f"{name}.py" for name in ("generate", "canonical", "sparse_maps", "structure")),
    *(_HERE / f"{name}.py" for name in ("ordering", "kkt", "unrolled", "c_source", "render")),
    *(_HERE / "templates" / f"windmpc_{name}.j2" for name in ("solver.c", "problem.h")),
    *sorted((RUNTIME / "solver").glob("*_glue.h")),
)


def core_files(farm: Farm) -> dict[str, str]:
    """The whole controller with its design, as text by relative path."""
    config = configure(farm)
    numbers = render("windmpc_design.c.j2", config=config)
    return code_files(Structure.of(farm), config) | {"src/windmpc_design.c": numbers}


def code_files(structure: Structure, config: Config) -> dict[str, str]:
    """All but the design's numbers: only the shapes of `config` matter here."""
    files = block_files(structure) if structure.block else read_files(_solver_folder(structure))
    own = () if structure.block else ("shared",)
    paths = [
        *RUNTIME.glob("*.h"),
        *(RUNTIME / "solver" / f"windmpc_{n}.h" for n in ("solver", "progress", *own)),
    ]
    for path in (RUNTIME / "step").glob("*.[ch]"):
        part = path.stem.removeprefix("windmpc_")
        if part in _BOTH_MODES or (part == "paper") == (structure.mode == "paper"):
            paths.append(path)
    files |= {f"src/{path.name}": path.read_text("utf-8") for path in sorted(paths)}
    files["src/windmpc_constants.h"] = render(
        "windmpc_constants.h.j2", constants=tuning_constants()
    )
    files["include/windmpc.h"] = render(
        "windmpc.h.j2",
        structure=structure,
        config=config,
        interface_version=INTERFACE_VERSION,
        rejected=list(Rejected),
        functions=list(SetBy),
        input_fields=INPUT_FIELDS,
        output_fields=OUTPUT_FIELDS,
        memory_words=_memory_words(structure, files["src/windmpc_problem.h"]),
    )
    return files


def _memory_words(structure: Structure, problem_header: str) -> int:
    """Doubles enough for the controller's private memory. The C checks that they are."""
    solver = re.search(r"WINDMPC_SOLVER_WORDS (\d+)", problem_header)
    assert solver
    n, horizon = structure.turbines, structure.horizon
    if structure.mode == "paper":
        return int(solver[1]) + n * (104 + 2 * horizon * (horizon + 6)) + 64
    models = n * (37 + 2 * horizon)  # they share the solver's memory
    return max(int(solver[1]), models) + n * (303 + horizon * (3 * horizon + 13) // 2) + 480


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
    key += [path.read_text("utf-8") for path in _GENERATOR_SOURCES]
    return cached_directory(f"solver-{structure.name}", key, generate)
