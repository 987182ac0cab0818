"""Finding the programs and packages that FAST.Farm runs need, or saying how to install them."""

import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path

from windmpc.design.errors import ToolchainError

OPENFAST_VERSION, ROSCO_VERSION = "5.0.0", "2.10.6"
GET_OPENFAST = (
    f"micromamba create -y -p ~/openfast -c conda-forge openfast={OPENFAST_VERSION}"
    ' && export PATH="$PATH:$HOME/openfast/bin"'
)
GET_ROSCO = f"pip install --no-deps rosco=={ROSCO_VERSION}"
GET_COMPILERS = "sudo apt-get install cmake gfortran libzmq3-dev make pkg-config"


def program(name: str, cure: str = GET_OPENFAST) -> Path:
    """Where a program is on the PATH."""
    if (found := shutil.which(name)) is None:
        raise ToolchainError(f"{name} is not on the PATH; install it with: {cure}")
    return Path(found).absolute()


def check_compilers() -> None:
    """Raise `ToolchainError` unless ROSCO can be built with ZeroMQ."""
    for name in ("cmake", "gfortran", "make", "pkg-config"):
        program(name, GET_COMPILERS)
    if subprocess.call(["pkg-config", "--exists", "libzmq"]):  # cmake would go on without it
        raise ToolchainError(f"ZeroMQ's headers are missing; install them with: {GET_COMPILERS}")


def check_zmq() -> None:
    """Raise `ToolchainError` unless pyzmq can be imported."""
    if find_spec("zmq") is None:
        raise ToolchainError(
            'the link to ROSCO needs pyzmq; in the checkout, pip install ".[openfast]"'
        )


def rosco_files() -> Path:
    """The folder with ROSCO's `rosco/controller` and `Examples`. The package is never imported."""
    from importlib.metadata import PackageNotFoundError, distribution

    try:
        package = distribution("rosco")
    except PackageNotFoundError:
        raise ToolchainError(f"ROSCO is not installed; install it with: {GET_ROSCO}") from None
    if package.version != ROSCO_VERSION:
        raise ToolchainError(
            f"ROSCO {package.version} is installed, but the decks are those of {ROSCO_VERSION};"
            f" install that with: {GET_ROSCO}"
        )
    root = Path(str(package.locate_file("")))
    for part in ("rosco/controller/src", "Examples/Test_Cases/NREL-5MW"):
        if not (root / part).is_dir():
            raise ToolchainError(
                f"ROSCO's {root / part} is missing; install the wheel with: {GET_ROSCO}"
                " --force-reinstall"
            )
    return root
