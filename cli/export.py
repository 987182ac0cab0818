"""`windmpc export`: the controller as a self-contained C package."""

import json
from pathlib import Path
from typing import Annotated

import typer

from windmpc.cli.common import FarmArgument, JsonOption, messages, print_json


def export(
    source: FarmArgument,
    out: Annotated[
        Path,
        typer.Option(metavar="DIR", help="A new folder, or an earlier export that is unchanged."),
    ],
    prefix: Annotated[
        str, typer.Option(metavar="NAME", help="Starts every C symbol and file name.")
    ] = "windmpc",
    as_json: JsonOption = False,
) -> None:
    """Write the controller as a C99 package that needs no Python.

    It comes with a CMake file, an example, a self-test, a Modbus daemon and Structured Text.
    """
    from windmpc.codegen import export as exporter
    from windmpc.codegen.publish import MANIFEST
    from windmpc.design.farm.description import Farm

    farm = Farm.load(source)
    messages.print("Generating the C, compiling it and running its self-test")
    files = exporter.export(farm, out, prefix)
    checksum = json.loads(files[MANIFEST])["checksum"]
    if as_json:
        print_json({"folder": out, "checksum": checksum, "files": list(files)})
    else:
        print(f"Wrote {len(files)} files to {out}. Design checksum {checksum}; self-test passed.")
        print(f"Start with {out / 'README.md'}")
