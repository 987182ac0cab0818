"""The FARM argument: loading it, and keeping the command's outputs off its files."""

from pathlib import Path

from windmpc.cli.common import check_outputs, messages
from windmpc.design.farm.description import Farm
from windmpc.design.farm.file_tables import VERSION, FarmFile
from windmpc.design.farm.loading import examples
from windmpc.design.readers.toml import TomlFile


def load_farm(source: str, duration: int | None, *outputs: Path | None, **keys: object) -> Farm:
    """The farm, unless an output would replace a file that it reads.

    `duration` and further `[simulation]` keys replace the file's, where they are not `None`.
    """
    farm = Farm.load(source)
    if any(outputs):
        check_outputs(*outputs, inputs=farm_files(source))
    given = {k: value for k, value in (keys | {"duration": duration}).items() if value is not None}
    return farm.with_simulation(**given) if given else farm


def announce_plant(farm: Farm) -> None:
    """Explain the wait before a slow plant's first step."""
    if farm.simulation.plant == "fastfarm":
        messages.print(
            "FAST.Farm: ROSCO and each wind are made once, and a run first develops its wakes ..."
        )
        note_untold_rosco(farm)


def note_untold_rosco(farm: Farm) -> None:
    if not farm.turbine.min_pitch and farm.controller.mode == "farm":
        messages.print(
            "note: ROSCO shaves peaks and is slow after a step up; to tell the controller, set"
            ' [farm] turbine = "nrel-5mw-rosco", or [turbine] discon'
        )


def farm_files(source: str, calibrated: bool = True) -> tuple[Path, ...]:
    """The farm file and those that it names."""
    file = TomlFile(Path(source) if Path(source).is_file() else examples()[source.casefold()])
    tables = file.validate(FarmFile, VERSION)
    turbines = filter(None, [tables.turbine, *tables.types.values()])
    names = (
        tables.farm.layout,
        tables.farm.calibration if calibrated else None,
        *(name for own in turbines for name in (own.power_curve, own.rotor_table, own.discon)),
        tables.wind.model,
        tables.wind.record,
        tables.demand.signal,
        tables.year.record,
    )
    return file.path, *(file.resolve(name) for name in names if isinstance(name, str))
