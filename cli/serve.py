"""`windmpc serve`: be the farm controller of a user's own OpenFAST or FAST.Farm case."""

import math
import re
import shutil
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from windmpc.cli.common import (
    FarmArgument,
    JsonOption,
    atomic_file,
    check_outputs,
    console,
    messages,
    print_json,
)
from windmpc.cli.options import ControllerName, ControllerOption
from windmpc.design.errors import InputError


def serve(
    source: FarmArgument,
    rosco: Annotated[
        str,
        typer.Option(
            metavar="tcp://HOST:PORT", help="Where to listen: the case's ZMQ_CommAddress."
        ),
    ],
    controller: ControllerOption = ControllerName.drmpc,
    library: Annotated[
        Path | None,
        typer.Option(
            metavar="LIB.so", help="First write ROSCO, with ZeroMQ and pitch, to this file."
        ),
    ] = None,
    timeout: Annotated[
        float, typer.Option(min=0.1, help="Seconds of silence that end a case which has begun.")
    ] = 120.0,
    as_json: JsonOption = False,
) -> None:
    """Control the ROSCO turbines of your own OpenFAST or FAST.Farm case, until it ends."""
    check_outputs(library, inputs=(source,))
    address = _address(rosco)
    if math.isnan(timeout):
        raise InputError("--timeout must be a number of seconds")

    from windmpc.cli.contenders import contender
    from windmpc.cli.farm_input import load_farm, note_untold_rosco
    from windmpc.design.interface.signals import Status
    from windmpc.simulation.interface import check_links
    from windmpc.simulation.openfast import serving
    from windmpc.simulation.openfast.exchange import Exchange
    from windmpc.simulation.openfast.rosco_library import rosco_library
    from windmpc.simulation.openfast.scope import own_plant_keys

    farm = load_farm(source, None, library)
    check_links(farm)
    if keys := own_plant_keys(farm):
        messages.print(f"note: the case is the plant, so these have no effect: {', '.join(keys)}")
    note_untold_rosco(farm)
    with closing(Exchange(address, farm.turbines)) as exchange:
        if library:
            built = rosco_library()
            with atomic_file(library) as temporary:
                shutil.copy(built, temporary)
            messages.print(f"wrote {library}; give each turbine a copy of its own")
        make = contender(controller.value, farm).make
        make(farm)  # a design or a build that fails must not wait for the case
        messages.print(f"Listening on {exchange.address} for ZMQ_ID 1 to {farm.turbines} ...")
        served = serving.serve(farm, exchange, make, timeout, messages.print)

    steps, squares = served.statuses.total(), [e * e for e in served.errors if math.isfinite(e)]
    error = math.sqrt(sum(squares) / len(squares)) if squares else math.nan
    counts = {status.name: served.statuses[status] for status in Status}
    if as_json:
        names = {"farm": farm.name, "controller": controller.value, "missing": served.missing}
        print_json(names | {"steps": steps, "status": counts, "farm_error": error})
    else:
        console.print(f"{farm.name}: the case has ended after {steps} steps of {controller.value}")
        if squares:
            statuses = ", ".join(f"{count} {name}" for name, count in counts.items() if count)
            console.print(f"Steps: {statuses}; RMS error {error / 1e3:,.1f} kW, start-up included")


def _address(text: str) -> str:
    """ZeroMQ listens on no host name, and would wrap a port that is too high."""
    found = re.fullmatch(r"tcp://([^\s/]+):([0-9]{1,5})", text)
    if not found or int(found[2]) > 65_535:
        raise InputError(f"--rosco takes an address such as tcp://127.0.0.1:5555, not {text!r}")
    return f"tcp://{'127.0.0.1' if found[1] == 'localhost' else found[1]}:{found[2]}"
