"""Options of the commands that simulate."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class ControllerName(StrEnum):
    drmpc = "drmpc"
    scheduler = "scheduler"
    proportional = "proportional"
    pi = "pi"
    feedback = "feedback"
    pi_share = "pi-share"


class PlantName(StrEnum):
    builtin = "builtin"
    fastfarm = "fastfarm"


ControllerOption = Annotated[
    ControllerName, typer.Option(case_sensitive=False, help="The MPC or a baseline.")
]
PlantOption = Annotated[
    PlantName | None,
    typer.Option(case_sensitive=False, help="The simulator, in place of the farm file's."),
]
FlexibleOption = Annotated[
    bool | None,
    typer.Option("--flexible/--rigid", help="The plant's turbines, in place of the farm file's."),
]
ReportOption = Annotated[
    Path | None, typer.Option(metavar="R.html", help="Write one self-contained HTML page.")
]
SeedsOption = Annotated[
    int, typer.Option(min=1, max=1000, metavar="N", help="How many winds to average over.")
]
FirstSeedOption = Annotated[int, typer.Option(min=0, help="Seed of the first wind.")]
JobsOption = Annotated[
    int | None, typer.Option(min=1, max=512, help="Processes to use; by default, one per core.")
]
DaskOption = Annotated[
    str | None,
    typer.Option(metavar="ADDRESS", help="Run on Dask: a scheduler's tcp://HOST:PORT, or 'local'."),
]
