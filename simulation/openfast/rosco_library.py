"""ROSCO's controller, compiled with ZeroMQ. Its control laws are not touched."""

import platform
import shutil
from contextlib import closing
from pathlib import Path

from windmpc.design.cache import cached_directory
from windmpc.design.errors import ToolchainError
from windmpc.simulation.openfast.tools import check_compilers, rosco_files
from windmpc.simulation.openfast.workspace import Workspace

LIBRARY = "libdiscon.so"
BUILD_SECONDS = 900
# Measurements 18 to 20: the collective pitch, the wind estimate and the filtered generator speed.
_ADDED = "BlPitchCMeas", "WE_Vw", "GenSpeedF"


def rosco_library(extended: bool = True) -> Path:
    """The library in the cache. Unless `extended`, its message and its client are ROSCO's own."""
    source = rosco_files() / "rosco" / "controller"
    paths = [source / "CMakeLists.txt", *sorted((source / "src").rglob("*.*"))]
    files = {path.relative_to(source).as_posix(): path.read_text("latin-1") for path in paths}
    if extended:
        files["src/zmq_client.c"] = Path(__file__).with_name("zmq_client.c").read_text("latin-1")
        files["src/ZeroMQInterface.f90"] = _extend(files["src/ZeroMQInterface.f90"])
    key = [platform.machine(), *files, *files.values()]
    return cached_directory("rosco", key, lambda folder: _build(files, folder)) / LIBRARY


def _extend(interface: str) -> str:
    last = "turbine_measurements(17) = LocalVar%Azimuth\n"
    if interface.count(last) != 1 or interface.count("measurements(17)\n") != 2:
        raise ToolchainError("ROSCO's ZeroMQInterface.f90 has been changed; install ROSCO again")
    added = (f"turbine_measurements({i}) = LocalVar%{name}\n" for i, name in enumerate(_ADDED, 18))
    longer = interface.replace("measurements(17)\n", f"measurements({17 + len(_ADDED)})\n")
    return longer.replace(last, last + "".join(added))


def _build(files: dict[str, str], target: Path) -> None:
    check_compilers()
    with closing(Workspace()) as space:
        for name, text in files.items():
            (space.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (space.folder / name).write_text(text, "latin-1")
        options = "-G", "Unix Makefiles", f"-DCMAKE_Fortran_COMPILER={shutil.which('gfortran')}"
        space.run(["cmake", "-S", ".", "-B", "build", *options], BUILD_SECONDS)
        space.run(["cmake", "--build", "build"], BUILD_SECONDS)
        shutil.copy(space.folder / "build" / LIBRARY, target)
