"""The daemon and its first map as clients meet them, built with the sanitizers."""

import re
import signal
import socket
import struct
import subprocess
import time
from contextlib import ExitStack, closing

import numpy as np
import pytest
from pymodbus.client import ModbusTcpClient

from windmpc import Controller
from windmpc.codegen.programs import Toolchain
from windmpc.design.interface.signals import InputBuffer, Rejected
from windmpc.export.registers import HOLDING_FIELDS, READING_FIELDS, STALE, register_map
from windmpc.hil_tests.builds import modbus_daemon
from windmpc.hil_tests.connect import open_target
from windmpc.hil_tests.daemon import Daemon
from windmpc.hil_tests.harness import verify
from windmpc.hil_tests.modbus_target import DaemonTarget
from windmpc.hil_tests.target import Fault
from windmpc.simulation.plant import Plant

HOLDING, READINGS = register_map(HOLDING_FIELDS, 5), register_map(READING_FIELDS, 5)
START = HOLDING["sequence"].address


@pytest.fixture(scope="module")
def program(daemon_program):
    return daemon_program("paper")


@pytest.fixture(scope="module")
def reading(farms):
    return Plant(farms("paper"), steps=1).measure()


@pytest.fixture
def daemon(program):
    with closing(Daemon(program)) as running:
        yield running


class Client:
    """Written from docs/modbus.md, without the harness's encoder."""

    def __init__(self, daemon):
        self.link = ModbusTcpClient("127.0.0.1", port=daemon.port, timeout=60, retries=0)

    def close(self):
        self.link.close()

    def write(self, address, words):
        assert not self.link.write_registers(address, list(words)).isError()

    def read(self, name, code="i"):
        register = READINGS[name]
        count = register.end - register.address
        words = self.link.read_input_registers(register.address, count=count).registers
        data = struct.pack(f">{count}H", *words)
        values = [value for (value,) in struct.iter_unpack(f">{code}", data)]
        return values if register.field.per_turbine else values[0]


@pytest.fixture
def client(daemon):
    with closing(Client(daemon)) as connected:
        yield connected


def words(reading, sequence, sequence_end=None):
    names = "wind", "pitch", "rotor_speed", "generator_speed", "power"
    doubles = [reading["demand"], reading["direction"], *np.ravel([reading[n] for n in names])]
    last = sequence if sequence_end is None else sequence_end
    data = struct.pack(">I32d7iI", sequence, *doubles, *[0] * 5, *[1] * 5, 1, 0, last)
    return struct.unpack(f">{len(data) // 2}H", data)


def send(client, reading, sequence, sequence_end=None):
    frame = words(reading, sequence, sequence_end)
    client.write(START, frame[:100])
    client.write(START + 100, frame[100:])


def test_a_step_gives_the_hosts_bits(client, reading, farms):
    assert (client.read("stale"), client.read("status"), client.read("steps")) == (1, STALE, 0)
    send(client, reading, 41)
    expected = Controller(farms("paper")).step(**reading)

    assert client.read("setpoints", "d") == expected.setpoints.tolist()
    assert client.read("watts") == expected.setpoints.astype(int).tolist()
    assert (client.read("stale"), client.read("status")) == (0, expected.status)
    assert client.read("sequence") == client.read("sequence_end") == 41


def test_mbpoll_reads_the_same(daemon, client, reading, farms, need):
    need("mbpoll")
    send(client, reading, 1)
    controller = Controller(farms("paper"))

    def poll(name, count):
        place = f"-p {daemon.port} -r {READINGS[name].address} -c {count}"
        command = f"mbpoll -1 -0 -B -o 10 -t 3:int {place} 127.0.0.1"
        printed = subprocess.run(command.split(), capture_output=True, text=True, check=True).stdout
        return [int(value) for value in re.findall(r"(?m)^\[\d+\]:\s+(-?\d+)", printed)]

    assert poll("checksum", 1)[0] % 2**32 == controller.checksum
    assert poll("watts", 5) == controller.step(**reading).setpoints.astype(int).tolist()


def test_a_half_written_input_is_never_used(daemon, client, reading):
    frame = words(reading, 2)
    send(client, reading, 1)

    send(client, reading, 2, sequence_end=3)
    client.write(START, frame[:50])  # a gap follows
    client.write(START + 60, frame[60:])
    client.write(START + 100, frame[100:])  # the end alone
    client.write(START, frame[:100])  # another client finishes it
    with closing(Client(daemon)) as other:
        other.write(START + 100, frame[100:])
    assert (client.read("sequence"), client.read("steps"), client.read("refused")) == (1, 1, 3)

    for offset, word in enumerate(frame):  # function 6, one register at a time
        assert not client.link.write_register(START + offset, word).isError()
    assert (client.read("sequence"), client.read("steps")) == (2, 2)


def test_only_a_newer_sequence_number_steps_and_it_may_wrap(client, reading):
    counts = []
    for sequence in (2**32 - 2, 2**32 - 2, 2**32 - 3, 2**32 - 1, 0, 2**32 - 1, 7):
        send(client, reading, sequence)
        counts.append(client.read("steps"))
    client.link.write_register(HOLDING["reset"].address + 1, 1)

    assert counts == [1, 1, 1, 2, 3, 3, 4]
    assert (client.read("steps"), client.read("status")) == (0, STALE)
    assert client.read("setpoints", "d") == [0] * 5


def test_the_watchdog_flags_stale_input_even_if_it_is_repeated(program, reading):
    with closing(Daemon(program, watchdog_ms=20)) as daemon, closing(Client(daemon)) as client:
        send(client, reading, 1)
        time.sleep(0.1)
        send(client, reading, 1)

        assert (client.read("stale"), client.read("status"), client.read("steps")) == (1, STALE, 1)
        assert client.read("age") >= 99


def send_demand(client, reading, sequence, data):
    frame = list(words(reading, sequence))
    frame[2:6] = struct.unpack(">4H", data.ljust(8, b"\0"))
    client.write(START, frame[:100])
    client.write(START + 100, frame[100:])


def reversed_words(data):
    return np.frombuffer(data, ">u2")[::-1].tobytes()


@pytest.mark.parametrize(
    "encode",
    [
        lambda watts: struct.pack(">i", watts),
        lambda watts: struct.pack(">q", watts),
        lambda watts: struct.pack(">f", watts),
        lambda watts: reversed_words(struct.pack(">d", watts)),
    ],
    ids=["DINT", "LINT", "REAL", "words reversed"],
)
def test_a_demand_in_a_wrong_encoding_is_refused_and_counted(daemon, client, reading, encode):
    for k, watts in enumerate([15_000_000, *np.random.default_rng(0).integers(1e3, 1e9, 50)]):
        send_demand(client, reading, k + 1, encode(watts))
    assert (client.read("steps"), client.read("status"), client.read("refused")) == (0, STALE, 51)
    assert "register 4: only a wrong encoding" in daemon.log()
    send(client, reading, 99)
    assert client.read("status") == 0


def test_a_moving_demand_with_reversed_words_is_not_believed_by_chance(client, reading):
    for k, watts in enumerate([15e6, *np.random.default_rng(0).uniform(1e6, 25e6, 300)]):
        send_demand(client, reading, k + 1, reversed_words(struct.pack(">d", watts)))
        assert client.read("status") == STALE or client.read("rejected")[0] & Rejected.DEMAND


def test_a_misencoded_measurement_is_flagged_but_one_that_fades_away_is_not(client, reading):
    def flagged(power):
        send(client, reading | {"power": [power] + [3e6] * 4}, client.read("sequence") + 1)
        return bool(client.read("rejected")[0] & Rejected.POWER)

    assert flagged(struct.unpack(">d", struct.pack(">ii", 3_000_000, 0))[0])
    assert not any(map(flagged, [3e6, 1.0, 1e-9, 1e-60, 5e-324, 0.0]))
    assert client.read("refused") == 1


@pytest.mark.parametrize(("last", "next_"), [(5000, 1), (65535, 0), (32767, 2**32 - 32768)])
def test_once_stale_a_master_may_go_on_from_any_number(serve, reading, last, next_):
    daemon = serve("paper")
    with closing(Client(daemon)) as client:
        send(client, reading, last)
        daemon.advance(3000)
        send(client, reading, next_)
        assert (client.read("steps"), client.read("refused")) == (1, 1)
        daemon.advance(1)
        send(client, reading, next_ + 1)
        assert (client.read("steps"), client.read("stale")) == (2, 0)
    assert "behind the last one" in daemon.log()
    assert re.findall(r"first map: status (\d)", daemon.log()) == ["0", "4", "0"]


@pytest.mark.parametrize(
    ("scan", "options", "steps", "too_fast"),
    [(1000, (), 21, 0), (100, (), 21, 20), (100, ("--min-step-ms", "950"), 3, 18)],
)
def test_inputs_that_come_far_too_fast_are_counted_and_logged(
    serve, reading, scan, options, steps, too_fast
):
    daemon = serve("paper", *options)
    with closing(Client(daemon)) as client:
        client.write(0, [0, 1])
        for k in range(21):
            send(client, reading, k + 1)
            daemon.advance(scan)
        assert (client.read("steps"), client.read("too_fast")) == (steps, too_fast)
    assert ("too fast" in daemon.log()) == bool(too_fast)


def test_what_the_first_map_cannot_do_is_logged(daemon, client):
    client.write(HOLDING["demand"].address, struct.unpack(">4H", struct.pack(">d", 2e6)))
    client.link.read_holding_registers(READINGS["setpoints"].address, count=20)
    assert "the cyclic map takes any order" in daemon.log() and "need function 4" in daemon.log()


def test_a_second_master_with_another_demand_is_refused(daemon, client, reading):
    send(client, reading, 1)
    with closing(Client(daemon)) as rival:
        frame = words(reading | {"demand": 2e6}, 2)
        assert rival.link.write_registers(START, list(frame[:100])).exception_code == 6
    assert client.read("steps") == 1 and "owns the demand" in daemon.log()


def test_verify_sends_a_stale_device_no_overtaken_input(serve, farms):
    daemon, farm = serve("paper"), farms("paper").with_simulation(duration=10)
    with closing(open_target(f"modbus://127.0.0.1:{daemon.port}", farm, 60)) as target:
        verdict = verify(farm, target, faults=[Fault.LATE], on_step=lambda: daemon.advance(4000))
    assert verdict.summary()["failures"] == []


def test_a_meter_reading_serves_one_input_if_it_is_whole_and_fresh(sources, sanitized, farms, need):
    need("modbus")
    program, reading = modbus_daemon(sanitized, sources("site")), Plant(farms("site")).measure()
    place, meter = (
        HOLDING["meter"].address,
        struct.unpack(">4H", struct.pack(">d", reading["meter"])),
    )

    def flagged(client, *writes, wait=0.0):
        for offset, part in writes:
            client.write(place + offset, part)
        time.sleep(wait)
        send(client, reading, client.read("sequence") + 1)
        return bool(client.read("rejected")[0] & Rejected.METER)

    with closing(Daemon(program, watchdog_ms=60_000)) as daemon, closing(Client(daemon)) as client:
        assert not flagged(client, (0, meter))
        assert flagged(client)
        assert flagged(client, (0, meter[:2]), (2, meter[2:]))
        assert not flagged(client, (0, meter))
    with closing(Daemon(program, watchdog_ms=20)) as daemon, closing(Client(daemon)) as client:
        assert flagged(client, (0, meter), wait=0.1)


def request(pdu, protocol=0, length=None):
    return struct.pack(">HHHB", 1, protocol, len(pdu) + 1 if length is None else length, 1) + pdu


def connect(daemon):
    return socket.create_connection(("127.0.0.1", daemon.port), timeout=60)


@pytest.mark.parametrize(
    ("frame", "exception"),
    [
        (request(b"\x17\x00\x00\x00\x01\x00\x04\x00\x01\x02\x00\x00"), 1),
        (request(b"\x17\x00\x00\x00\x01"), 3),
        (request(b"\x17\x4e\x20\x00\x7e\x27\x12\x00\x01\x02\x00\x00"), 3),
        (request(b"\x17\x4e\x20\x00\x01\x27\x12\x00\x02\x04\x00\x00"), 3),
        (request(b"\x2b"), 1),
        (request(b"\x04\xff\xff\x00\x02"), 2),
        (request(b"\x06\x7f\x00\x00\x01"), 2),
        (request(b"\x04\x00\x00\x00\x00"), 3),
        (request(b"\x04\x00\x00\x00\x7e"), 3),
        (request(b"\x03\x00"), 3),
        (request(b"\x10\x00\x02\x00\x10\x20\x00\x01"), 3),
        (request(b"\x04\x00\x00\x00\x01", protocol=5), None),
        (request(b"", length=0), None),
        (request(b"", length=5000), None),
    ],
)
def test_a_malformed_frame_gets_an_exception_or_a_hang_up(
    daemon, client, reading, frame, exception
):
    with connect(daemon) as faulty:
        faulty.sendall(frame)
        try:
            reply = faulty.recv(300)
        except ConnectionResetError:
            reply = b""
    send(client, reading, 1)

    assert reply[7:] == (bytes([frame[7] | 0x80, exception]) if exception else b"")
    assert client.read("steps") == 1


def test_stalled_dropped_and_deaf_clients_do_not_displace_the_one_at_work(daemon, client, reading):
    send(client, reading, 1)
    line = client.link.socket
    with ExitStack() as others:
        for k in range(40):  # more than the daemon has room for
            other = others.enter_context(connect(daemon))
            other.sendall(request(b"\x04\x00\x00\x00\x02")[: 1 + k % 11])
            if k % 3 == 0:
                other.close()
        deaf = others.enter_context(connect(daemon))
        deaf.sendall(request(b"\x04\x00\x00\x00\x40") * 2000)
        send(client, reading, 2)
        with closing(Client(daemon)) as newcomer:
            assert newcomer.read("steps") == 2
    assert client.link.socket is line


def test_verify_leaves_alone_a_device_that_another_client_drives(daemon, client, reading, farms):
    send(client, reading, 1)
    farm = farms("paper")
    with closing(open_target(f"modbus://127.0.0.1:{daemon.port}", farm)) as target:
        verdict = verify(farm, target)

    assert "may be running a farm" in verdict.link.failure
    assert (client.read("steps"), client.read("stale")) == (1, 0)


def test_a_port_where_nothing_listens_fails_the_check(farms):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        url = f"modbus://127.0.0.1:{reserved.getsockname()[1]}"
        with closing(open_target(url, farms("paper"))) as target:
            assert "no connection" in verify(farms("paper"), target).link.failure


def test_it_listens_on_loopback_by_default_and_ends_cleanly(program):
    with subprocess.Popen([program, "--port", "0"], stdout=subprocess.PIPE, text=True) as process:
        line = process.stdout.readline()
        process.send_signal(signal.SIGTERM)

    assert " listening on 127.0.0.1:" in line
    assert process.returncode == 0


@pytest.mark.parametrize(
    "options", ["--port 70000", "--port", "--listen plc", "--watchdog-ms 0", "--colour red"]
)
def test_a_bad_option_is_named(program, options):
    run = subprocess.run([program, *options.split()], capture_output=True, text=True, timeout=60)
    assert run.returncode == 2 and f"bad option: {options}" in run.stderr


def test_a_build_that_fails_its_self_test_is_not_served(sources, farms, need):
    need("modbus")
    files, answers = sources("paper"), "selftest/windmpc_selftest_answers.c"
    files[answers] = files[answers].replace("{{", "{{500 + ", 1)
    with closing(DaemonTarget(modbus_daemon(Toolchain.host(), files), 5, 60)) as target:
        verdict = verify(farms("paper"), target)

    assert not verdict.passed and "self-test failed" in verdict.link.failure


@pytest.mark.parametrize(
    ("file", "right", "wrong", "complaint"),
    [
        ("modbus/windmpc_registers.c", "setpoints[i]", "setpoints[0]", "2 has .* register watts"),
        ("modbus/windmpc_registers.c", "(uint32_t)stale)", "1u)", "register stale is set"),
        ("modbus/windmpc_registers.c", "if (stale)", "if (0)", "after a reset .* shows 3"),
        (
            "link/windmpc_session.c",
            "WINDMPC_MEMSET(&session->output, 0, sizeof session->output);",
            "",
            "after a reset .* shows 4 and up to [1-9]",
        ),
    ],
)
def test_a_device_that_would_mislead_a_client_fails(
    sources, farms, need, file, right, wrong, complaint
):
    need("modbus")
    files, farm = sources("paper"), farms("paper").with_simulation(duration=10)
    files[file] = files[file].replace(right, wrong)
    with (
        closing(Daemon(modbus_daemon(Toolchain.host(), files))) as daemon,
        closing(open_target(f"modbus://127.0.0.1:{daemon.port}", farm, 60)) as target,
    ):
        verdict = verify(farm, target, faults=[Fault.RESTART])

    assert not verdict.passed and re.search(complaint, verdict.link.failure)


def test_a_device_is_reset_at_the_end_even_if_the_connection_broke(daemon, client, reading, farms):
    inputs = InputBuffer(5).fill(**reading)
    with closing(open_target(f"modbus://127.0.0.1:{daemon.port}", farms("paper"), 60)) as target:
        target.reset()
        target.exchange(1, inputs, 1)
        target.send_cut(2, inputs)

    assert (client.read("status"), client.read("watts")) == (STALE, [0] * 5)
