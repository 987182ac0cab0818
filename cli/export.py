"""`windmpc export`: the controller as a self-contained C package, or as an FMU."""

import json
import os
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated, Any

import typer

from windmpc.cli.common import (
    FarmArgument,
    JsonOption,
    atomic_file,
    check_outputs,
    messages,
    print_json,
)
from windmpc.design.errors import InputError


def export(
    source: FarmArgument,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="A new folder, or an earlier export that is unchanged."),
    ] = None,
    fmu: Annotated[
        Path | None, typer.Option(metavar="FILE.fmu", help="An FMI 2 co-simulation FMU.")
    ] = None,
    prefix: Annotated[
        str, typer.Option(metavar="NAME", help="Starts every C symbol and file name.")
    ] = "windmpc",
    as_json: JsonOption = False,
) -> None:
    """Write the controller as a C99 package that needs no Python, as an FMU, or both.

    The package comes with a CMake file, an example, a self-test, a Modbus daemon and Structured
    Text.
    """
    from windmpc.design.farm.description import Farm
    from windmpc.export.fmu import fmu_bytes, platforms
    from windmpc.export.folder import tested_package
    from windmpc.export.publish import MANIFEST, check_destination, publish

    _check_choice(out, fmu)
    check_outputs(fmu, inputs=(source,))
    farm = Farm.load(source)
    if out:
        check_destination(out)
    messages.print("Generating the C, compiling it and running its self-test")
    files = tested_package(farm, prefix)
    checksum = json.loads(files[MANIFEST])["checksum"]
    result: dict[str, Any] = {"checksum": checksum}
    with ExitStack() as pending:  # the FMU appears only once the folder has
        if fmu:
            toolchains = platforms()
            messages.print(f"Compiling the FMU for {' and '.join(toolchains)}")
            archive = fmu_bytes(farm, files, int(checksum, 16), prefix, toolchains)
            pending.enter_context(atomic_file(fmu)).write_bytes(archive)
            result |= {"fmu": fmu, "platforms": list(toolchains)}
        if out:
            publish(out, files)
            result |= {"folder": out, "files": list(files)}
    if as_json:
        print_json(result)
        return
    verdict = f"Design checksum {checksum}; self-test passed."
    if fmu:
        print(f"Wrote {fmu}, with sources and binaries for {' and '.join(toolchains)}. {verdict}")
        if "win64" not in toolchains:
            print("For a Windows binary too, install mingw-w64 (gcc-mingw-w64-x86-64-win32).")
    if out:
        print(f"Wrote {len(files)} files to {out}. {verdict}")
        print(f"Start with {out / 'README.md'}")


def _check_choice(out: Path | None, fmu: Path | None) -> None:
    if not (out or fmu):
        raise InputError("say what to write: --out DIR, --fmu FILE.fmu, or both")
    if fmu and fmu.suffix.lower() != ".fmu":
        raise InputError(f"cannot write {fmu}: importers need a name that ends in .fmu")
    if out and fmu and Path(os.path.realpath(fmu)).is_relative_to(os.path.realpath(out)):
        raise InputError(f"cannot write {fmu}: {out} is replaced whole; put the FMU beside it")
