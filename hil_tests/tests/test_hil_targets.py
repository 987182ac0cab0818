"""The closed loop on every target, and proof that it can fail."""

import os
import re
import subprocess
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from windmpc.codegen.programs import Toolchain
from windmpc.design.errors import ToolchainError
from windmpc.design.interface.signals import InputBuffer, SetBy
from windmpc.hil_tests import builds
from windmpc.hil_tests.connect import open_target
from windmpc.hil_tests.daemon import Daemon
from windmpc.hil_tests.driver import Driver
from windmpc.hil_tests.faults import parse_faults
from windmpc.hil_tests.footprint import footprint
from windmpc.hil_tests.harness import verify
from windmpc.hil_tests.serial_target import SerialTarget
from windmpc.hil_tests.streams import ProcessStream
from windmpc.hil_tests.target import Fault
from windmpc.simulation.plant import Plant

PATIENT = 120.0  # s; no test depends on the machine's speed


def run(farm, target, steps=30, **options):
    with closing(target):
        return verify(farm.with_simulation(duration=steps), target, **options)


def emulated(sources):
    return SerialTarget("firmware", ProcessStream(builds.cortex_m7_command(sources)), 5, PATIENT)


@pytest.mark.parametrize("target", ["host", "cortex-m7", "armhf", "modbus"])
@pytest.mark.parametrize("name", ["paper", "row5", "site", "large", "mixed"])
def test_target_agrees_with_the_reference_and_the_host_through_faults(farms, need, name, target):
    need(target)
    faults, steps = parse_faults("all", target != "host"), 12 if name == "large" else 36
    farm = farms(name)
    summary = run(farm, open_target(target, farm, PATIENT), steps, faults=faults).summary()

    assert summary["failures"] == []
    assert summary["passed"] and summary["steps"] == steps and summary["fallbacks"] == 0
    assert set(summary["injected"]) == set(faults)
    assert summary["statuses"]["DEGRADED"] == summary["injected"]["sensor"]
    assert summary["steps_with_host_bits"] == (None if target == "host" else steps)


@pytest.mark.parametrize("target", ["cortex-m7", "modbus"])
def test_the_grid_functions_inputs_and_outputs_cross_the_link(farms, need, target):
    need(target)
    farm, buffer = farms("grid"), InputBuffer(5)
    plant, host, functions = Plant(farm), open_target("host", farm), set()
    with closing(open_target(target, farm, PATIENT)) as device:
        device.whole_structs, driver = True, Driver(device)
        driver.start(host.identify())
        for second in range(24):
            reading = plant.measure() | {"frequency": None if second == 5 else 49.7 + second / 40}
            reading["export_limit"] = {13: 1e6, 14: np.nan, 19: 2e6}.get(second)
            inputs = buffer.fill(**reading | {"reserve": 9e6 if 8 <= second < 16 else None})
            answer, expected = driver.step(inputs), host.exchange(0, inputs, 0)

            assert answer.same_bits(expected) and answer.grid == expected.grid
            assert answer.limited == expected.limited
            functions.add(SetBy(answer.grid.set_by))
            plant.advance(answer.setpoints)
    assert functions >= {SetBy.UNDER_FREQUENCY, SetBy.RESERVE, SetBy.OVER_FREQUENCY}
    assert SetBy.EXPORT_LIMIT in functions


@pytest.mark.parametrize("name", ["paper", "site"])
def test_five_turbines_fit_a_cortex_m7(farms, sources, need, name):
    need("cortex-m7")
    summary = run(farms(name), emulated(sources(name)), steps=20).summary()
    memory = footprint(sources(name))

    assert memory["stack_bound_bytes"] <= 16_000
    # The measured stack adds the link's frames and the C library's to the controller's.
    assert 0 < summary["stack_bytes"] <= min(16_000, memory["stack_bound_bytes"] + 512)
    assert memory["ram_bytes"] + summary["stack_bytes"] <= 256_000
    assert memory["flash_bytes"] <= 1_000_000
    assert summary["target_cost"]["unit"] == "instructions"
    assert 50_000 < summary["target_cost"]["median"] <= summary["target_cost"]["max"] < 10_000_000


def test_the_instruction_count_is_that_of_a_known_loop(sources, farms, need):
    need("cortex-m7")
    plain, padded = sources("paper"), sources("paper")
    loop = r'__asm__ volatile("movw r0, 50000\n 1: subs r0, 1\n bne 1b" ::: "r0", "cc");'
    link = "link/windmpc_serial.c"
    padded[link] = plain[link].replace("windmpc_step(", f"{loop} windmpc_step(")
    runs = [run(farms("paper"), emulated(files), steps=10) for files in (plain, padded)]

    for short, long in zip(*(verdict.record.steps for verdict in runs), strict=True):
        assert long.answer.cost - short.answer.cost == pytest.approx(100_000, abs=100)


def with_wrong_coefficient(files):
    """The input weight in the design's numbers, doubled."""
    design = "src/windmpc_design.c"
    pattern = r"(?m)^(\s*/\* input_weight \*/\s*)([^,]+),"
    files[design], changed = re.subn(pattern, r"\1 2 * \2,", files[design])
    assert changed == 1
    return files


def test_firmware_of_another_design_is_refused_before_any_step(farms, sources, need):
    need("cortex-m7")
    summary = run(farms("paper"), emulated(with_wrong_coefficient(sources("paper")))).summary()

    assert not summary["passed"] and summary["steps"] == 0
    assert "built from another design" in summary["failures"][0]


def test_one_wrong_coefficient_is_caught_even_behind_the_right_checksum(farms, sources, need):
    need("cortex-m7")
    farm, files = farms("paper"), with_wrong_coefficient(sources("paper"))
    checksum = open_target("host", farm).identify().checksum
    session = "link/windmpc_session.c"
    files[session] = files[session].replace("windmpc_checksum(config)", f"{checksum}u")
    verdict = run(farm, emulated(files), steps=10)

    errors = [abs(s.answer.setpoints - s.reference.setpoints).max() for s in verdict.record.steps]
    first = next(k for k, error in enumerate(errors) if error > 100)
    assert not verdict.passed and verdict.first_bad_step == first
    assert verdict.summary()["failures"][0].startswith(f"step {first}: turbine ")
    assert verdict.same_bits < 10


@pytest.mark.parametrize(
    ("file", "right", "wrong", "fault", "complaint"),
    [
        ("serial", "link->crc == CRC_RESIDUE", "1", Fault.CORRUPT, "did not refuse"),
        ("session", "lead == 0 || ", "", Fault.DROP, "used an input twice"),
        ("session", " || lead >= UINT32_C(0x80000000)", "", Fault.LATE, "no answer"),
    ],
)
def test_each_injected_fault_exposes_a_link_that_lacks_its_guard(
    farms, sources, file, right, wrong, fault, complaint
):
    files, path = sources("paper"), f"link/windmpc_{file}.c"
    assert right in files[path]
    files[path] = files[path].replace(right, wrong)
    stream = ProcessStream([str(builds.stdio_runner(Toolchain.host(), files))])
    timeout = 2.0 if complaint == "no answer" else PATIENT
    verdict = run(farms("paper"), SerialTarget("runner", stream, 5, timeout), 10, faults=[fault])

    assert verdict.first_bad_step == 5
    assert complaint in verdict.link.failure


@pytest.fixture
def terminal():
    """(the board's end, the port's name) of a pseudo-terminal."""
    board, port = os.openpty()
    yield board, os.ttyname(port)
    os.close(board)
    os.close(port)


def test_firmware_on_a_serial_port(farms, sources, need, terminal):
    need("cortex-m7")
    board, port = terminal
    farm, command = farms("row5"), builds.cortex_m7_command(sources("row5"))
    target = open_target(f"serial://{port}?baud=921600", farm, PATIENT)
    os.write(board, b"boot loader 1.0\r\n\xc0\xdb noise")
    with subprocess.Popen(command, stdin=board, stdout=board) as emulator:
        try:
            summary = run(farm, target, 12, faults=list(Fault)).summary()
        finally:
            emulator.kill()

    assert summary["failures"] == [] and summary["steps_with_host_bits"] == 12


def test_a_silent_port_times_out(farms, terminal):
    farm = farms("paper")
    verdict = run(farm, open_target(f"serial://{terminal[1]}", farm, timeout=0.05))

    assert not verdict.passed and verdict.retries == 2
    assert "no answer within 0.05 s" in verdict.link.failure


def test_an_emulator_that_dies_is_reported_with_its_last_words(farms):
    stream = ProcessStream(["sh", "-c", "echo no such board >&2"])
    verdict = run(farms("paper"), SerialTarget("emulator", stream, 5, PATIENT))

    assert "stopped: no such board" in verdict.link.failure


def test_a_device_is_reached_by_its_address_and_left_stale(farms, sources, need):
    need("modbus")
    farm = farms("row5")
    with closing(Daemon(builds.modbus_daemon(Toolchain.host(), sources("row5")))) as daemon:
        url = f"modbus://127.0.0.1:{daemon.port}?unit=7"
        first, second = (
            run(farm, open_target(url, farm, PATIENT), 12, faults=list(Fault)) for _ in range(2)
        )
        other = run(farms("large"), open_target(url, farms("large"), PATIENT), 10)

    assert first.passed and second.passed and second.same_bits == 12
    assert "another design: its turbine count and checksum are 5 and" in other.link.failure


@pytest.mark.parametrize(
    ("target", "packages"),
    [
        ("cortex-m7", "gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm"),
        ("armhf", "gcc-arm-linux-gnueabihf libc6-dev-armhf-cross qemu-user"),
    ],
)
def test_missing_tools_are_named_as_packages(farms, monkeypatch, tmp_path: Path, target, packages):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(ToolchainError, match=f"apt-get install {packages}$"):
        open_target(target, farms("paper"))
