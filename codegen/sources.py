"""Which files a controller is made from."""

from pathlib import Path

from windmpc import design
from windmpc.codegen.files import RUNTIME
from windmpc.codegen.structure import Structure

_HERE = Path(__file__).parent
_BOTH_MODES = (
    "core",
    "config",
    "farm",
    "step",
    "mode",
    "screen",
    "wind",
    "task",
    "solve",
    "condense",
    "check",
)
_EVERY_SOLVER = "solver.h", "progress.h"
_BLOCK_SOLVER = "block.c", "start.h", "load.h", "newton.h", "turbine.h", "cones.h", "lanes.h"

PROBLEM_TEMPLATE = _HERE / "templates" / "windmpc_problem.h.j2"
GENERATOR_SOURCES = (
    Path(design.__file__).parent / "problem" / "reduced.py",
    *(_HERE / f"{name}.py" for name in ("generate", "canonical", "sparse_maps", "structure")),
    *(_HERE / f"{name}.py" for name in ("ordering", "kkt", "unrolled", "c_source", "render")),
    _HERE / "templates" / "windmpc_solver.c.j2",
    PROBLEM_TEMPLATE,
    *sorted((RUNTIME / "solver").glob("*_glue.h")),
)
"""All of windmpc that CVXPYgen's solver depends on."""


def hand_written(structure: Structure) -> dict[str, str]:
    """The step and its solver's own C, as text by path in a package, where all lie in `src/`."""
    solver = *_EVERY_SOLVER, *(_BLOCK_SOLVER if structure.block else ["shared.h"])
    paths = [*RUNTIME.glob("*.h"), *(RUNTIME / "solver" / f"windmpc_{name}" for name in solver)]
    for path in (RUNTIME / "step").rglob("*.[ch]"):
        part = path.stem.removeprefix("windmpc_")
        if part in _BOTH_MODES or (part == "paper_mode") == (structure.mode == "paper"):
            paths.append(path)
    return dict(sorted((f"src/{path.name}", path.read_text("utf-8")) for path in paths))
