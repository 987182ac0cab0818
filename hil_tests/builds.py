"""Build an exported package's sources for the emulators and as the Modbus daemon."""

import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

from windmpc.codegen.compiler import C_FLAGS
from windmpc.codegen.programs import Files, Toolchain, link_program
from windmpc.design.errors import ToolchainError

CORTEX_M7 = Toolchain(
    (
        "arm-none-eabi-gcc",
        *("-mcpu=cortex-m7", "-mfpu=fpv5-d16", "-mfloat-abi=hard", "-mthumb"),
        *C_FLAGS,
        *("-ffunction-sections", "-fdata-sections", "-fcallgraph-info=su"),
    ),
    ("-nostartfiles", "-Wl,--gc-sections", "-Tmps2_an500.ld", "-lm"),
)
ARMHF = Toolchain(("arm-linux-gnueabihf-gcc", *C_FLAGS), ("-static", "-lm"))

_LINK = ("link/windmpc_session.c", "link/windmpc_serial.c")
DAEMON_SOURCES = (
    "link/windmpc_session.c",
    "modbus/windmpc_registers.c",
    "modbus/windmpc_modbusd.c",
    "selftest/windmpc_selftest.c",
    "selftest/windmpc_selftest_inputs.c",
    "selftest/windmpc_selftest_answers.c",
)


def require_tools(target: str) -> None:
    """Raise `ToolchainError`, naming the Debian packages, if a target cannot be built and run."""
    if target == "cortex-m7":
        present = {
            "gcc-arm-none-eabi": shutil.which(CORTEX_M7.command[0]),
            "libnewlib-arm-none-eabi": _finds_header(CORTEX_M7, "math.h"),
            "qemu-system-arm": shutil.which("qemu-system-arm"),
        }
    elif target == "armhf":
        present = {
            "gcc-arm-linux-gnueabihf": shutil.which(ARMHF.command[0]),
            "libc6-dev-armhf-cross": _finds_header(ARMHF, "math.h"),
            "qemu-user": shutil.which("qemu-arm"),
        }
    else:
        present = {"libmodbus-dev": _finds_header(Toolchain.host(), "modbus/modbus.h")}
    if missing := [package for package, found in present.items() if not found]:
        raise ToolchainError(
            f"the target {target} needs tools that are not installed. On Debian or Ubuntu:"
            f" sudo apt-get install {' '.join(missing)}"
        )


def firmware_files() -> dict[str, str]:
    """The board support and the runner, by name."""
    folder = Path(__file__).parent / "firmware"
    return {path.name: path.read_text("utf-8") for path in sorted(folder.iterdir())}


def cortex_m7_firmware(sources: Files) -> Path:
    """The bare-metal ELF image."""
    return link_program(CORTEX_M7, {**sources, **firmware_files()}, [*_LINK, "mps2_an500.c"])


def cortex_m7_command(sources: Files) -> list[str]:
    """Runs the firmware with its UART on standard input and output."""
    board = "-M mps2-an500 -icount shift=0 -display none -monitor none -nic none -serial stdio"
    return ["qemu-system-arm", *board.split(), "-kernel", str(cortex_m7_firmware(sources))]


def stdio_runner(toolchain: Toolchain, sources: Files) -> Path:
    """A program that serves the serial link on standard input and output."""
    return link_program(toolchain, {**sources, **firmware_files()}, [*_LINK, "stdio_runner.c"])


def armhf_command(sources: Files) -> list[str]:
    """Runs the 32-bit ARM Linux build on an emulated Cortex-A9."""
    return ["qemu-arm", "-cpu", "cortex-a9", str(stdio_runner(ARMHF, sources))]


def modbus_daemon(toolchain: Toolchain, sources: Files) -> Path:
    """The daemon's executable."""
    with_modbus = replace(toolchain, link_flags=("-lmodbus", *toolchain.link_flags))
    return link_program(with_modbus, sources, DAEMON_SOURCES)


def _finds_header(toolchain: Toolchain, header: str) -> bool:
    if shutil.which(toolchain.command[0]) is None:
        return False
    command, text = [*toolchain.command, "-E", "-x", "c", "-"], f"#include <{header}>\n".encode()
    return subprocess.run(command, input=text, capture_output=True, check=False).returncode == 0
