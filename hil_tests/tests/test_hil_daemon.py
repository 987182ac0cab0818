"""Who may write to the daemon, its log, and the files that come with it."""

import csv
import fcntl
import re
import socket
import subprocess
from contextlib import ExitStack, closing
from types import SimpleNamespace

import pytest

from windmpc.export.folder import Measured, package_files
from windmpc.export.register_list import registers_csv
from windmpc.hil_tests.connect import open_target
from windmpc.hil_tests.fuzzing import SHARES, fuzz, fuzzer
from windmpc.hil_tests.harness import verify

SCADA, PLC, STRANGER = "127.0.0.2", "127.0.1.3", "127.0.0.4"
LISTS = "--allow-demand", f"127.0.0.9,{SCADA}", "--allow-measurements", "127.0.1.0/24"
FORBIDDEN, BUSY = 1, 6


def test_scada_writes_the_demand_while_the_plc_writes_the_measurements(serve, master_of):
    daemon = serve("paper", *LISTS)
    scada, plc, stranger = (master_of(daemon, source) for source in (SCADA, PLC, STRANGER))
    scada.write(demand=12e6)
    plc.write(wind=[12] * 5, pitch=[8] * 5, rotor_speed=[1.267] * 5, generator_speed=[122.9] * 5)
    plc.write(power=[2.4e6] * 5)
    for master, name in [(plc, "demand"), (plc, "reserve"), (scada, "meter"), (scada, "reset")]:
        assert master.attempt(**{name: 1}) == stranger.attempt(**{name: 1}) == FORBIDDEN
    for master in (scada, plc, stranger):  # the first map's reset needs both lists
        assert master.link.write_registers(0, [0, 1]).exception_code == FORBIDDEN
    daemon.advance(1000)

    assert stranger.read("status") == 0
    assert sum(stranger.read("setpoints")) == pytest.approx(12e6, abs=100)
    for line in (
        f"{SCADA}: connected",
        f"{SCADA}: owns the demand",
        f"{PLC}: owns the measurements",
        f"{STRANGER}: refused: it is not in --allow-demand",
    ):
        assert f"{line}\n" in daemon.log()


@pytest.mark.parametrize("values", [{"demand": 15e6}, {"meter": 15e6}])
def test_a_second_master_waits_until_the_owner_falls_silent(serve, master_of, values):
    daemon = serve("paper")
    owner, rival = master_of(daemon, SCADA), master_of(daemon, PLC)
    owner.write(**values)
    owner.link.close()
    daemon.advance(3000)
    assert rival.attempt(**values) == BUSY
    daemon.advance(1)
    assert (rival.attempt(**values), owner.attempt(**values)) == (0, BUSY)
    assert f"{PLC}: refused: {SCADA} owns the" in daemon.log()


def test_two_masters_on_one_host_cannot_fight_over_the_demand(serve, master_of):
    daemon = serve("paper", "--demand-watchdog-ms", "900000")
    first, second = master_of(daemon), master_of(daemon)
    first.write(demand=15e6)
    assert (second.attempt(demand=2e6), first.attempt(demand=14e6)) == (BUSY, 0)
    daemon.advance(3001)  # as when a master reboots and leaves its connection open
    assert (second.attempt(demand=2e6), first.attempt(demand=14e6)) == (0, BUSY)
    assert "another open connection" in daemon.log() and "takes the demand over" in daemon.log()


def test_a_new_owner_must_show_its_encoding_again(serve, master_of):
    daemon = serve("paper")
    master_of(daemon, SCADA).write(demand=15e6)
    daemon.advance(3001)
    reversed_8_mw = [0x4B64, 0x4AF4]
    assert master_of(daemon, PLC).link.write_registers(10002, reversed_8_mw).exception_code == 3


@pytest.mark.parametrize(("options", "cause"), [((), "running a farm"), (LISTS, "--allow-demand")])
def test_verify_says_why_it_may_not_write(serve, master_of, farms, options, cause):
    daemon = serve("paper", *options)
    master_of(daemon, SCADA).write(demand=15e6)
    with closing(open_target(f"modbus://127.0.0.1:{daemon.port}", farms("paper"), 60)) as target:
        assert cause in verify(farms("paper"), target).link.failure


def test_strangers_cannot_crowd_out_those_who_may_write(serve, master_of):
    daemon = serve("paper", *LISTS)
    standby = master_of(daemon, SCADA)
    standby.read("steps")
    line = standby.link.socket
    for _ in range(20):
        daemon.advance(1)
        master_of(daemon, STRANGER).read("steps")
    assert standby.attempt(demand=15e6) == 0 and standby.link.socket is line


def test_a_flood_neither_fills_the_log_nor_hides_other_news(serve, master_of):
    daemon = serve("paper", *LISTS)
    stranger = master_of(daemon, STRANGER)
    for _ in range(300):
        stranger.attempt(demand=1)
        stranger.link.close()
    master_of(daemon, SCADA).write(demand=15e6)
    assert len(daemon.log().splitlines()) == 41 and "owns the demand" in daemon.log()
    daemon.advance(60_000)
    assert "--allow-demand (279 lines of this kind left out)" in daemon.log()


def test_a_log_that_nobody_reads_does_not_hold_it_up(daemon_program, master_of):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    command = [daemon_program("paper"), "--port", "0", "--clock", "stdin"]
    with subprocess.Popen(command, **pipes) as process, ExitStack() as end:
        end.callback(process.kill)
        fcntl.fcntl(process.stderr, fcntl.F_SETPIPE_SZ, 4096)
        port = int(process.stdout.readline().rsplit(b":")[-1])
        master = master_of(SimpleNamespace(port=port))
        for _ in range(100):
            assert master.link.read_coils(0).exception_code == 1
            process.stdin.write(b"60000\n")
            process.stdin.flush()
        assert master.read("turbines") == 5


@pytest.mark.parametrize(
    "options",
    [
        "--allow-demand 127.0.0.1/33",
        "--allow-demand 127.0.0.1,",
        "--allow-measurements plc",
        "--allow-demand " + ",".join(["127.0.0.1"] * 17),
        "--word-order big",
        "--min-step-ms 1001",
    ],
)
def test_a_bad_option_is_named(daemon_program, options):
    run = subprocess.run(
        [daemon_program("paper"), *options.split()], capture_output=True, text=True
    )
    assert run.returncode == 2 and f"bad option: {options}" in run.stderr


def test_one_allow_list_alone_is_refused(daemon_program):
    run = subprocess.run([daemon_program("paper"), *LISTS[:2]], capture_output=True, text=True)
    assert run.returncode == 2 and "give both" in run.stderr


def test_a_header_that_is_not_modbus_is_logged(serve, master_of):
    daemon = serve("paper")
    with socket.create_connection(("127.0.0.1", daemon.port), timeout=60) as browser:
        browser.sendall(b"GET / H")
        assert browser.recv(1) == b""
    assert "not Modbus TCP" in daemon.log()


def test_every_row_of_the_register_list_can_be_read_and_none_overlaps(serve, master_of):
    link, taken = master_of(serve("paper")).link, set()
    rows = list(csv.DictReader(registers_csv(5).splitlines()))
    for row in rows:
        address, count = int(row["address"]), int(row["registers"])
        function = row["functions"][0]
        read = link.read_input_registers if function == "4" else link.read_holding_registers
        assert len(read(address, count=count).registers) == count
        assert count == {"REAL": 2, "DINT": 2, "LREAL": 4}[row["type"]]
        taken |= {(function, at) for at in range(address, address + count)}
    assert len(taken) == sum(int(row["registers"]) for row in rows)
    assert len({(row["map"], row["access"], row["name"]) for row in rows}) == len(rows) > 150


def test_systemd_accepts_the_unit(farms, sources, daemon_program, need, tmp_path):
    need("systemd-analyze")
    files = package_files(farms("paper"), sources("paper"), Measured(1, 2, 3))
    unit, text = tmp_path / "windmpc_modbusd.service", files["modbus/windmpc_modbusd.service"]
    unit.write_text(re.sub(r"(?<=ExecStart=)\S+", str(daemon_program("paper")), text))
    run = subprocess.run(["systemd-analyze", "verify", unit], capture_output=True, text=True)
    assert (run.returncode, run.stdout + run.stderr) == (0, "")


@pytest.mark.parametrize("target", SHARES)
def test_the_fuzz_targets_still_build_and_run(sources, need, tmp_path, target):
    need("clang")
    program = fuzzer(sources("paper"), target)
    assert fuzz(program, tmp_path, "-runs=2000", "-seed=1") == (2000, None)
