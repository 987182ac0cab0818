"""From the text of `--target` to a running target."""

import re
from urllib.parse import urlsplit

from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.hil_tests.host import HostTarget
from windmpc.hil_tests.target import Target

CHOICES = "host, cortex-m7, armhf, modbus, modbus://HOST:PORT or serial://PORT"
BUILT_HERE = ("cortex-m7", "armhf", "modbus")
DEFAULT_TIMEOUT = 10.0  # s
_DEFAULT_BAUD, _DEFAULT_PORT = 115_200, 502


def open_target(name: str, farm: Farm, timeout: float = DEFAULT_TIMEOUT) -> Target:
    """Build and start the target, or connect to it. The caller must close it."""
    if name == "host":
        return HostTarget(farm)
    if name in BUILT_HERE:
        return _build_and_start(name, farm, timeout)
    if name.startswith("serial://"):
        return _open_serial(name, farm, timeout)
    if name.startswith("modbus://"):
        return _open_modbus(name, farm, timeout)
    raise InputError(f"there is no target {name!r}; choose {CHOICES}")


def _build_and_start(name: str, farm: Farm, timeout: float) -> Target:
    from windmpc.codegen.programs import Toolchain
    from windmpc.export.folder import source_files
    from windmpc.hil_tests import builds
    from windmpc.hil_tests.modbus_target import DaemonTarget
    from windmpc.hil_tests.serial_target import SerialTarget
    from windmpc.hil_tests.streams import ProcessStream

    builds.require_tools(name)
    sources = source_files(farm)
    if name == "modbus":
        return DaemonTarget(builds.modbus_daemon(Toolchain.host(), sources), farm.turbines, timeout)
    if name == "armhf":
        description, command = "ARM Linux in the emulator qemu-arm", builds.armhf_command(sources)
    else:
        description = "Cortex-M7 firmware in the emulator qemu-system-arm"
        command = builds.cortex_m7_command(sources)
    return SerialTarget(description, ProcessStream(command), farm.turbines, timeout)


def _open_serial(name: str, farm: Farm, timeout: float) -> Target:
    from windmpc.hil_tests.serial_target import SerialTarget
    from windmpc.hil_tests.streams import PortStream

    parts = re.fullmatch(r"serial://([^?]+)(?:\?baud=([1-9][0-9]{1,7}))?", name)
    if parts is None:
        raise InputError(
            f"cannot read the target {name!r}; write serial:///dev/ttyUSB0, or"
            " serial://COM3?baud=921600"
        )
    stream = PortStream(parts[1], int(parts[2] or _DEFAULT_BAUD))
    return SerialTarget(f"the device on {parts[1]}", stream, farm.turbines, timeout)


def _open_modbus(name: str, farm: Farm, timeout: float) -> Target:
    from windmpc.hil_tests.modbus_target import ModbusTarget

    problem = InputError(
        f"cannot read the target {name!r}; write modbus://HOST:PORT, with a port from 1 to 65535,"
        " and add ?unit=N for a unit identifier other than 1"
    )
    try:
        url = urlsplit(name)
        port = _DEFAULT_PORT if url.port is None else url.port
        host = (url.hostname or "").encode("idna").decode()
    except ValueError:
        raise problem from None
    unit = re.fullmatch(r"unit=([0-9]{1,3})", url.query or "unit=1")
    if not (host and port and unit and int(unit[1]) < 256) or url.path.strip("/") or url.username:
        raise problem
    return ModbusTarget(host, port, farm.turbines, timeout, int(unit[1]))
