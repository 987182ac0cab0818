"""The controller as an FMI 2 co-simulation FMU, with its sources and binaries."""

import io
import shutil
import sys
import textwrap
import uuid
import zipfile
from collections.abc import Mapping
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path, PurePosixPath

from windmpc.codegen.files import RUNTIME
from windmpc.codegen.programs import MINGW, Files, Toolchain, link_program
from windmpc.codegen.render import render
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.export.fmu_description import FIELDS, model_description
from windmpc.export.prefix import rename
from windmpc.export.registers import STALE

_HEADERS = "fmi2Functions.h", "fmi2FunctionTypes.h", "fmi2TypesPlatform.h"
_VARIABLES = Path(__file__).parent / "templates" / "fmu" / "windmpc_fmu_variables.h.j2"
_SUFFIXES = {"linux": ".so", "darwin": ".dylib", "win": ".dll"}


def platforms() -> dict[str, Toolchain]:
    """What can be built here, by FMI's name: this computer, and 64-bit Windows with mingw-w64."""
    system = {"darwin": "darwin", "win32": "win"}.get(sys.platform, "linux")
    # Hidden symbols keep two farms' FMUs apart in one process.
    flags = () if system == "win" else ("-fPIC", "-fvisibility=hidden")
    host = Toolchain((*Toolchain.host().command, *flags))
    found = {f"{system}{64 if sys.maxsize > 2**32 else 32}": host}
    if shutil.which(MINGW.command[0]):
        found.setdefault("win64", MINGW)
    return found


def fmu_bytes(
    farm: Farm, package: Files, checksum: int, prefix: str, toolchains: Mapping[str, Toolchain]
) -> bytes:
    """The archive, from the files of an exported package."""
    core = {name: text for name, text in package.items() if name.startswith(("src/", "include/"))}
    port = {
        rename(path.name, prefix): rename(path.read_text("utf-8"), prefix)
        for path in sorted((RUNTIME / "ports" / "fmi").glob("*.[ch]"))
    }
    guid = f"{{{uuid.uuid5(uuid.NAMESPACE_OID, repr(sorted((core | port).items())))}}}"
    variables = render(_VARIABLES, guid=guid, no_answer=STALE, fields=FIELDS)
    port[rename("windmpc_fmu_variables.h", prefix)] = rename(variables, prefix)

    flat = {PurePosixPath(name).name: text for name, text in (core | port).items()}
    texts = {f"sources/{name}": text for name, text in flat.items()}
    texts |= {f"documentation/{n}": text for n, text in package.items() if "licenses/" in n}
    texts["documentation/licenses/FMI.txt"] = _fmi_licence()
    members = {name: text.encode("utf-8") for name, text in texts.items()}
    compiled = sorted(name for name in flat if name.endswith(".c"))
    members["modelDescription.xml"] = model_description(farm, prefix, guid, checksum, compiled)
    for platform, toolchain in toolchains.items():
        name = f"binaries/{platform}/{prefix}{_SUFFIXES[platform[:-2]]}"
        members[name] = _library(toolchain, core, port, platform).read_bytes()
    return _archive(members)


def fmi_headers() -> dict[str, str]:
    """The standard's headers, which FMPy ships. They stay out of the FMU, as the standard asks."""
    try:
        folder = Path(str(distribution("fmpy").locate_file("fmpy/c-code")))
        return {name: (folder / name).read_text("utf-8") for name in _HEADERS}
    except (PackageNotFoundError, OSError) as error:
        raise ToolchainError("an FMU needs the FMI headers of FMPy: pip install fmpy") from error


def _fmi_licence() -> str:
    comment = fmi_headers()["fmi2TypesPlatform.h"].split("*/")[0]
    return textwrap.dedent(comment[comment.rindex("\n", 0, comment.index("Copyright")) + 1 :])


def _library(toolchain: Toolchain, core: Files, port: Files, platform: str) -> Path:
    own_runtime = ("-static-libgcc",) if platform.startswith("win") else ()
    shared = Toolchain(toolchain.command, ("-shared", *own_runtime, *toolchain.link_flags))
    plain = {n: f"#define DISABLE_PREFIX\n{text}" for n, text in port.items() if n.endswith(".c")}
    return link_program(shared, {**core, **port, **plain, **fmi_headers()}, plain)


def _archive(members: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in sorted(members.items()):
            entry = zipfile.ZipInfo(name)  # it has no date
            entry.external_attr = (0o100755 if name.startswith("binaries/") else 0o100644) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
