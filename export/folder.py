"""The folder that `windmpc export` writes: the controller and all that a target needs with it."""

import hashlib
import json
import re
import subprocess
from dataclasses import dataclass
from importlib.metadata import distributions, version
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from windmpc.codegen.compiler import C_FLAGS
from windmpc.codegen.files import RUNTIME
from windmpc.codegen.package import core_files
from windmpc.codegen.programs import Files, Toolchain, core_sources, link_program
from windmpc.codegen.structure import Structure
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import (
    FIRST_INPUT_FIELDS,
    FIRST_OUTPUT_FIELDS,
    GRID_FIELDS,
    HAS_RESERVE,
    INPUT_FIELDS,
    INTERFACE_VERSION,
    LATER_OUTPUT_FIELDS,
    LIMIT_FIELDS,
    OUTPUT_FIELDS,
    SITE_FIELDS,
    struct_dtype,
)
from windmpc.design.offline.tolerance import tolerance
from windmpc.export import cyclic_map, registers
from windmpc.export.prefix import DEFAULT_PREFIX, check_prefix, rename
from windmpc.export.publish import MANIFEST, check_destination, publish
from windmpc.export.register_list import registers_csv
from windmpc.export.selftest import selftest_rows

_HERE = Path(__file__).parent
_TEMPLATES = _HERE / "templates" / "package"
_C_FOLDERS = ("codesys", "example", "image", "link", "modbus", "selftest")
_NOT_LIBRARY = ("_main.c", "_example.c", "_modbusd.c", "_cext.c")
_DAEMON = "modbus/daemon/"
_GENERATORS = ("windmpc", "cvxpy", "cvxpygen", "qocogen", "clarabel")
_STRUCTS = {"input": INPUT_FIELDS, "output": OUTPUT_FIELDS}
_FRAMES = {
    "input": FIRST_INPUT_FIELDS,
    "site": SITE_FIELDS,
    "rest": (HAS_RESERVE, *LIMIT_FIELDS),
    "output": FIRST_OUTPUT_FIELDS,
    "grid": GRID_FIELDS,
    "last": LATER_OUTPUT_FIELDS,
}


@dataclass(frozen=True)
class Measured:
    """What the package's own self-test program reports on this computer."""

    checksum: int
    controller_bytes: int
    config_bytes: int


def export(farm: Farm, folder: Path, prefix: str = DEFAULT_PREFIX) -> dict[str, str]:
    """Write the package, once it has passed its self-test, and return its files."""
    check_destination(folder)
    files = tested_package(farm, prefix)
    publish(folder, files)
    return files


def tested_package(farm: Farm, prefix: str = DEFAULT_PREFIX) -> dict[str, str]:
    """The package's files, or `ToolchainError` if it fails its self-test on this computer."""
    check_prefix(prefix)
    sources = source_files(farm, prefix)
    return package_files(farm, sources, run_selftest(sources), prefix)


def library_sources(files: Files) -> list[str]:
    """The C files that need no operating system: the controller, and the ports' shared parts."""
    names = (name for name in sorted(files) if name.endswith(".c"))
    return [n for n in names if not (n.endswith(_NOT_LIBRARY) or n.startswith(_DAEMON))]


def source_files(farm: Farm, prefix: str = DEFAULT_PREFIX) -> dict[str, str]:
    """All of the package's C, and the solver's licences."""
    files = dict(core_files(farm))
    for folder in _C_FOLDERS:
        for path in sorted((RUNTIME / "ports" / folder).rglob("*.[ch]")):
            files[path.relative_to(RUNTIME / "ports").as_posix()] = path.read_text("utf-8")
    files = {rename(name, prefix): rename(text, prefix) for name, text in files.items()}
    inputs, answers = selftest_rows(farm)
    values = {"selftest_inputs": inputs, "selftest_answers": answers, "tolerance": tolerance(farm)}
    return files | _render(_interface(farm) | values, prefix, c_code=True)


def run_selftest(sources: Files) -> Measured:
    """Compile the package for this computer and run its self-test."""
    own = [name for name in sources if name.startswith("selftest/") and name.endswith(".c")]
    program = link_program(Toolchain.host(), sources, own)
    run = subprocess.run([program], capture_output=True, text=True, check=False)
    if run.returncode != 0:
        raise ToolchainError(
            "the compiled controller does not agree with the reference, so nothing was written;"
            f" `windmpc verify` shows more. Its self-test said:\n{run.stdout}{run.stderr}"
        )
    report = dict(line.split(": ", 1) for line in run.stdout.splitlines())
    sizes = int(report["controller bytes"]), int(report["config bytes"])
    return Measured(int(report["checksum"], 16), *sizes)


def package_files(
    farm: Farm, sources: Files, measured: Measured, prefix: str = DEFAULT_PREFIX
) -> dict[str, str]:
    """`sources` with the build file, the Structured Text, the documents and the manifest."""
    core = core_sources(sources)
    sizes = {
        f"{name}_bytes": struct_dtype(fields, farm.turbines).itemsize
        for name, fields in _STRUCTS.items()
    }
    # A spare kilobyte holds the glue's two pointers and any target's extra padding.
    plc_kilobytes = (measured.controller_bytes + sum(sizes.values())) // 1024 + 2
    values = {
        "name": _markdown_text(farm.name),
        "prefix": prefix,
        "mode": farm.controller.mode,
        "block": Structure.of(farm).block,
        "horizon": farm.controller.horizon,
        "max_iterations": farm.controller.max_iterations,
        "checksum": measured.checksum,
        "plc_memory_bytes": 1024 * plc_kilobytes,
        "c_flags": C_FLAGS,
        "core_sources": core,
        "support_sources": [name for name in library_sources(sources) if name not in core],
        "daemon_sources": [n for n in sorted(sources) if n.startswith(_DAEMON) and n[-1] == "c"],
        "solver_licences": [Path(n).name for n in sorted(sources) if n.startswith("licenses/")],
    }
    files = dict(sources) | _render(_interface(farm) | values, prefix, c_code=False)
    files["modbus/registers.csv"] = registers_csv(farm.turbines)
    files["licenses/LICENSE"] = _own_licence()
    contents = {name: text.encode("utf-8") for name, text in sorted(files.items())}
    manifest = {
        "generator": "windmpc",
        "farm": farm.name,
        "prefix": prefix,
        "turbines": farm.turbines,
        "names": farm.names,
        "types": [farm.types[k].name for k in farm.fleet.type_of],
        "interface_version": INTERFACE_VERSION,
        "checksum": f"{measured.checksum:08x}",
        "controller": farm.controller.model_dump(mode="json"),
        "versions": {name: version(name) for name in _GENERATORS},
        "sizes": sizes,
        "sizes_on_exporting_host": {
            "controller_bytes": measured.controller_bytes,
            "config_bytes": measured.config_bytes,
        },
        "files": {
            name: {"bytes": len(data), "sha256": hashlib.sha256(data).hexdigest()}
            for name, data in contents.items()
        },
    }
    files[MANIFEST] = json.dumps(manifest, indent=2) + "\n"
    return dict(sorted(files.items()))


def _interface(farm: Farm) -> dict[str, object]:
    n = farm.turbines
    input_slots = cyclic_map.slots(cyclic_map.inputs(n))
    return {
        "turbines": n,
        "interface_version": INTERFACE_VERSION,
        "structs": [{"name": name, "fields": fields} for name, fields in _STRUCTS.items()],
        "frames": [
            {"name": name, "fields": fields, "wire_bytes": registers.wire_dtype(fields, n).itemsize}
            for name, fields in _FRAMES.items()
        ],
        "holding": list(registers.register_map(registers.HOLDING_FIELDS, n).values()),
        "readings": list(registers.register_map(registers.READING_FIELDS, n).values()),
        "cyclic": {
            "inputs": list(cyclic_map.inputs(n).values()),
            "outputs": list(cyclic_map.outputs(n).values()),
            "input_slots": input_slots,
            "output_slots": cyclic_map.slots(cyclic_map.outputs(n), input_slots["end"]),
            "signature": cyclic_map.SIGNATURE,
            "word_test": cyclic_map.WORD_TEST,
            "age_offset": cyclic_map.AGE_OFFSET,
        },
        "signature": registers.SIGNATURE,
        "stale": registers.STALE,
        "iec_types": {"double": "LREAL", "int32_t": "DINT"},
    }


def _render(values: dict[str, object], prefix: str, c_code: bool) -> dict[str, str]:
    """Templates are renamed before they are filled, so that the prefix leaves values alone."""
    jinja = Environment(undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True)
    files = {}
    for path in sorted(_TEMPLATES.rglob("*.j2")):
        name = path.relative_to(_TEMPLATES).with_suffix("").as_posix()
        if name.endswith((".c", ".h")) == c_code:
            template = jinja.from_string(rename(path.read_text("utf-8"), prefix))
            files[rename(name, prefix)] = template.render(values)
    return files


def _markdown_text(text: str) -> str:
    printable = "".join(c if c.isprintable() else " " for c in text)
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", printable)


def _own_licence() -> str:
    # In a checkout, a build's leftover metadata may come first, and it has no licence.
    for installed in distributions(name="windmpc"):
        if text := installed.read_text("licenses/LICENSE"):
            return text
    raise ToolchainError("this install of windmpc lacks its licence file; install it again")
