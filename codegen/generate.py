"""Generate the solver's files for one structure: `python -m windmpc.codegen.generate`.

It runs as a process of its own, as CVXPYgen prints, needs a fixed hash seed and uses much memory.
"""

import re
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from windmpc.codegen.c_source import edited, functions_in, needed, plain
from windmpc.codegen.canonical import Canonical, canonicalise
from windmpc.codegen.files import RUNTIME, write_files
from windmpc.codegen.kkt import kkt_tables
from windmpc.codegen.render import render
from windmpc.codegen.structure import Structure
from windmpc.codegen.unrolled import streamlined

_REPLACED = "initialize_ipm", "linesearch", "check_stopping"
_GLUE = RUNTIME / "solver"


@dataclass(frozen=True)
class _Backend:
    types: str
    code: str
    words: int  # doubles of workspace; the C checks that they are enough
    licences: dict[str, str]
    sizes: dict[str, int] = field(default_factory=dict)
    tables: dict[str, Any] = field(default_factory=dict)


def _read(folder: Path, *names: str) -> str:
    return "\n".join(plain((folder / name).read_text("utf-8")) for name in names)


def _qocogen(canonical: Canonical) -> _Backend:
    folder = canonical.sources
    types = _read(folder, "workspace.h")
    status = re.search(r"enum qoco_custom_solve_status \{.*?\};", _read(folder, "utils.h"), re.S)
    assert status
    code = _read(folder, "qoco_custom.c", "kkt.c", "cone.c", "ldl.c", "utils.c")
    # The data comes from the parameters, unscaled, and the solution is read where it is.
    code = edited(code, r" *work->[PcAbGh]\[\d+\] = [-+.\de]+;\n")
    code = edited(code, r" *(unscale|copy)_solution\(work\);\n")
    for member, size in (("n", "VARIABLES"), ("p", "EQUALITIES"), ("m", "ROWS")):
        code = edited(code, rf"work->{member}\b(?! = )", size)
    types, code = streamlined(types, code)
    words = sum(map(int, re.findall(r"\[(\d+)\]", types))) + 64
    licence = (folder / "LICENSE").read_text("utf-8")
    return _Backend(f"{types}\n{status[0]}", code, words, {"QOCOGEN": licence + "\n"})


def _qoco(canonical: Canonical) -> _Backend:
    folder = canonical.sources
    algebra = _read(folder, "include/qoco_linalg.h", "algebra/builtin/builtin_types.h")
    types = [
        "typedef int QOCOInt, QOCOTimer, QDLDL_int;",
        "typedef double QOCOFloat, QDLDL_float;",
        "typedef unsigned char QDLDL_bool;",
        "enum { QDLDL_UNKNOWN = -1, QDLDL_UNUSED, QDLDL_USED };",
        *re.findall(r"^(?:typedef )?struct[^;{]*(?:\{[^}]*\})?[^;]*;", algebra, re.M),
        _read(folder, "include/enums.h", "include/structs.h"),
    ]
    code = _read(folder, "src/qoco_api.c", "src/kkt.c", "src/cone.c")
    code += "\n" + _read(folder, "algebra/builtin/builtin_linalg.c", "lib/qdldl/src/qdldl.c")
    code += "\nunsigned char check_stopping(QOCOSolver* solver) {}"
    code = edited(code, r" *(start|stop)_timer\(.*\n")
    code = edited(code, r" *if \(qoco_validate_settings\(solver->settings\)\) \{[^}]*\}\n")
    code = edited(code, r" *(unscale_variables|copy_solution)\(\w+\);\n")
    code = edited(code, r" *solver->sol->obj =\s+compute_objective\([^;]*;\n")
    sizes, tables = kkt_tables(canonical)
    kkt = len(tables["kkt_order"])
    words = sizes["KKT_SIZE"] + 3 * sizes["FACTOR_SIZE"] // 2 + 6 * kkt + sizes["NUMBERS"] + 256
    licences = {
        name: (folder / path).read_text("utf-8")
        for name, path in (("QOCO", "LICENSE"), ("QDLDL", "lib/qdldl/LICENSE"))
    }
    return _Backend("\n".join(types), code, words, licences, sizes, tables)


def solver_files(structure: Structure) -> dict[str, str]:
    """Text by relative path. The same structure always gives the same bytes."""
    with tempfile.TemporaryDirectory() as scratch:
        canonical = canonicalise(structure, Path(scratch))
        backend = (_qocogen if structure.backend == "QOCOGEN" else _qoco)(canonical)
    glue = (_GLUE / f"windmpc_{structure.backend.lower()}_glue.h").read_text("utf-8")
    code = edited(backend.code, r" *if \(\w+->settings(\.|->)verbose\) \{[^}]*\}\n")
    code = edited(code, r"\bisnan\(", "qoco_isnan(")
    files = {
        "src/windmpc_solver.c": render(
            "windmpc_solver.c.j2",
            backend=structure.backend,
            sizes=canonical.sizes | backend.sizes,
            tables=canonical.tables | backend.tables,
            types=backend.types,
            functions=needed(functions_in(code), glue, _REPLACED),
        ),
        "src/windmpc_problem.h": render(
            "windmpc_problem.h.j2",
            structure=structure,
            solver_words=backend.words + canonical.sizes["VARIABLES"],
            offsets=canonical.offsets,
            parameters=canonical.parameters,
        ),
        "src/windmpc_glue.h": glue,
    }
    return files | {f"licenses/{name}.txt": text for name, text in backend.licences.items()}


if __name__ == "__main__":
    mode: Any = sys.argv[1]
    write_files(
        Path(sys.argv[4]), solver_files(Structure(mode, int(sys.argv[2]), int(sys.argv[3])))
    )
