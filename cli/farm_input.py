"""The FARM argument: loading it, and keeping the command's outputs off its files."""

from pathlib import Path

from windmpc.cli.common import check_outputs
from windmpc.design.farm.description import Farm
from windmpc.design.farm.file_tables import VERSION, FarmFile
from windmpc.design.farm.loading import examples
from windmpc.design.readers.toml import TomlFile


def load_farm(source: str, duration: int | None, *outputs: Path | None) -> Farm:
    """The farm with `--duration` applied, unless an output would replace a file that it reads."""
    farm = Farm.load(source)
    if any(outputs):
        check_outputs(*outputs, inputs=_files(source))
    return farm if duration is None else farm.with_simulation(duration=duration)


def _files(source: str) -> tuple[Path, ...]:
    """The farm file and those that it names."""
    file = TomlFile(Path(source) if Path(source).is_file() else examples()[source.casefold()])
    tables = file.validate(FarmFile, VERSION)
    names = (
        tables.farm.layout,
        tables.turbine.rotor_table if tables.turbine else None,
        tables.wind.model,
        tables.wind.record,
        tables.demand.signal,
    )
    return file.path, *(file.resolve(name) for name in names if name is not None)
